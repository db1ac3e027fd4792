package org.culprit.internal.model;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.culprit.Domain;
import org.culprit.InvalidInputException;
import org.culprit.internal.syntax.ChangeRule;
import org.culprit.internal.syntax.Names;
import org.culprit.internal.syntax.Numerals;

/**
 * The rules for changes in one question, checked against a model: its own, and those that replace
 * them. A model keeps its rules as text, because a bad one must not stop any other question.
 */
public final class ChangeRules {
  private final Vocabulary vocabulary;

  private final Map<String, ChangeRule> rules = new HashMap<>();

  /** Checks each rule. */
  public ChangeRules(StructuralModel model, Map<String, String> replacements) {
    vocabulary = model.vocabulary();
    Map<String, String> texts = new LinkedHashMap<>(model.notes().changeRules());
    texts.putAll(replacements);
    texts.forEach((name, text) -> rules.put(name, checked(vocabulary, name, text)));
  }

  private ChangeRules(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** Allows every change, at the default costs. */
  public ChangeRules lifted() {
    return new ChangeRules(vocabulary);
  }

  /**
   * One rule, which must suit its variable. The parts of the rule for {@code *} apply where they
   * can.
   */
  public static ChangeRule checked(Vocabulary vocabulary, String name, String text) {
    Domain domain =
        name.equals(ChangeRule.OTHERS)
            ? null
            : vocabulary.domain(vocabulary.endogenousNode(name, "a rule for changes"));
    try {
      ChangeRule rule = ChangeRule.parse(text);
      if (domain != null) {
        requireFit(rule, domain);
      }
      return rule;
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          "the rule '"
              + text
              + "' for "
              + (domain == null ? name : Names.quote(name))
              + " is wrong: "
              + CharMatcher.is('.').trimTrailingFrom(e.problem())
              + ".",
          ChangeRule.FORM,
          List.of(name));
    }
  }

  private static void requireFit(ChangeRule rule, Domain domain) {
    ChangeRule.Cost cost = rule.cost();
    boolean hasRate = cost != null && cost.rate().signum() > 0;
    if (domain.isSymbolic()
        && (hasRate || rule.least() != null || rule.most() != null || rule.step() != null)) {
      throw new InvalidInputException(
          "symbols have no distance, so only to and a plain cost apply");
    }
    if (domain.isBoolean() && (hasRate || rule.step() != null)) {
      throw new InvalidInputException(
          "a yes-or-no variable has no step, and a plain cost without per");
    }
    Domain to = rule.to();
    for (long i = 0;
        to != null && (to.isSymbolic() || !to.isRange() || to.size() == 1) && i < to.size();
        i++) {
      domain.member(to.get(i));
    }
    if (to != null
        && to.isRange()
        && domain.isSymbolic()
        && !Numerals.isNumber(domain.get(0).symbol())) {
      throw new InvalidInputException("its values are " + domain.brief());
    }
    if (to != null
        && to.isRange()
        && !domain.isSymbolic()
        && (to.get(0).decimal().compareTo(domain.get(domain.size() - 1).decimal()) > 0
            || to.get(to.size() - 1).decimal().compareTo(domain.get(0).decimal()) < 0)) {
      throw new InvalidInputException(to + " lies outside the domain " + domain.brief());
    }
  }

  /** The text of the rule as it applies to a node, if any of it does. */
  public Optional<String> text(int node) {
    return Optional.of(of(node).toString()).filter(text -> !text.isEmpty());
  }

  /** The rule that applies to a node. */
  public ChangeRule of(int node) {
    ChangeRule own = rules.get(vocabulary.nameOf(node));
    return own == null
        ? suited(rules.getOrDefault(ChangeRule.OTHERS, ChangeRule.ANY), vocabulary.domain(node))
        : own;
  }

  /** The parts of the rule for all variables that mean something in a domain. */
  private static ChangeRule suited(ChangeRule rule, Domain domain) {
    Domain to = rule.to();
    if (!domain.isSymbolic() && !domain.isBoolean()) {
      return new ChangeRule(
          rule.never(),
          to == null || to.isSymbolic() ? null : to,
          rule.least(),
          rule.most(),
          rule.step(),
          rule.cost());
    }
    Domain kept =
        to != null
                && LongStream.range(0, domain.size()).mapToObj(domain::get).anyMatch(to::contains)
            ? to
            : null;
    ChangeRule.Cost cost = rule.cost();
    boolean hasDirection = domain.isBoolean() && (rule.least() == null || rule.most() == null);
    // A cost by distance alone says nothing of a change that has none.
    return new ChangeRule(
        rule.never(),
        kept,
        hasDirection ? rule.least() : null,
        hasDirection ? rule.most() : null,
        null,
        cost == null || (cost.fixed().signum() == 0 && cost.rate().signum() > 0)
            ? null
            : new ChangeRule.Cost(cost.fixed(), BigDecimal.ZERO, BigDecimal.ONE));
  }
}
