package org.culprit.explain.internal.answer;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.culprit.Advice;
import org.culprit.CausalModel;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.Onset;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/**
 * The answer to "what should change?" for one case.
 *
 * @param onset how the incident came on, if it is from a journal
 */
public record AdviceAnswer(Advice advice, Optional<Onset> onset) implements Answer {
  /**
   * One plan as it is shown.
   *
   * @param result what follows from it, as a sentence
   */
  public record Option(Advice.Plan plan, String title, List<Change> changes, String result) {}

  /** The model. */
  public CausalModel model() {
    return advice.evidence().model();
  }

  /** Whether a journal reports an incident although the goal holds in its state. */
  public boolean isUnexplained() {
    return onset.isPresent() && advice.isReached();
  }

  /** The presets that the answer rests on. */
  public Events presets() {
    return advice.evidence().presetsBehind(advice.goal());
  }

  private String aim(Wording words) {
    Expression goal = advice.goal();
    return goal.operator() == Expression.Operator.NOT
        ? "avoid " + words.effect(goal.operands().get(0))
        : "reach " + words.effect(goal);
  }

  /** The question, as a sentence. */
  public String question() {
    return "What should change to " + aim(Wording.plain(model())) + "?";
  }

  @Override
  public String headline() {
    return headline(Wording.plain(model()));
  }

  private String headline(Wording words) {
    return words.afterWhatIf(verdict(words));
  }

  private String verdict(Wording words) {
    if (isUnexplained()) {
      return "There is no advice: the incident was reported, but the state at that moment does not explain it.";
    }
    if (advice.isReached()) {
      return "No change is needed to " + aim(words) + ": the goal holds already.";
    }
    if (advice.plans().isEmpty()) {
      return advice.possible().isPresent()
          ? "It is impossible to " + aim(words) + " with the changes that are allowed."
          : "It is not known whether any allowed change would " + aim(words) + ".";
    }
    Advice.Plan first = advice.plans().get(0);
    return (first.isCheapest() ? "The cheapest way to " : "One way to ")
        + aim(words)
        + " is to "
        + deeds(first, words)
        + ".";
  }

  private String deeds(Advice.Plan plan, Wording words) {
    return words.list(Change.of(plan, model()), change -> change.deed(words));
  }

  /** The sentences that follow the headline: what blocks advice, or what a stop left open. */
  public List<String> lead() {
    return lead(Wording.withLabels(model()));
  }

  private List<String> lead(Wording words) {
    if (wasStopped()) {
      return List.of(stop());
    }
    if (advice.possible().orElse(true)) {
      return List.of();
    }
    return advice
        .obstacle()
        .map(obstacle -> blockers(obstacle, words))
        .orElse(List.of("The search was stopped before it found what stands in the way."));
  }

  private String stop() {
    List<Advice.Plan> plans = advice.plans();
    String bound =
        advice
            .costAtLeast()
            .filter(cost -> !cost.equals(Fraction.ZERO))
            .map(cost -> " would cost at least " + Phrases.amount(cost) + ".")
            .orElse("");
    if (plans.isEmpty() || !plans.get(0).isCheapest()) {
      return "The search was stopped"
          + (plans.isEmpty() ? "." : ", so there may be a cheaper way.")
          + (bound.isEmpty() ? "" : " Any way" + bound);
    }
    return "The search for alternatives was stopped, so there may be more"
        + (plans.get(plans.size() - 1).isCheapest() ? "." : ", or a cheaper one than the last.")
        + (bound.isEmpty() ? "" : " The first one that is not proved" + bound);
  }

  private List<String> blockers(Advice.Obstacle obstacle, Wording words) {
    if (obstacle.nearest().isEmpty()) {
      return List.of(
          "It would be impossible even with no rules, and with every primary event free to change.");
    }
    Advice.Plan nearest = obstacle.nearest().get();
    List<String> essential = obstacle.essential();
    List<String> sentences = new ArrayList<>();
    if (!essential.isEmpty()) {
      // A rule other than never does allow some changes of its variable, though none that helps.
      boolean limited =
          essential.stream().anyMatch(name -> advice.suspects().contains(name) && !isNever(name));
      sentences.add(
          (nearest.changes().size() > essential.size()
                  ? "Only a plan that includes a change of "
                  : "Only a change of ")
              + (essential.size() > 1 ? "each of " : "")
              + words.variables(essential)
              + (limited
                  ? " beyond what is allowed would do."
                  : " would do, which is not allowed."));
    }
    sentences.add(
        (essential.isEmpty() ? "For example, it" : "It")
            + " would be enough to "
            + deeds(nearest, words)
            + ", but "
            + words.list(obstacle.forbidden(), name -> ban(name, words))
            + ".");
    return sentences;
  }

  private boolean isNever(String variable) {
    return advice.rule(variable).equals(Optional.of("never"));
  }

  private String ban(String variable, Wording words) {
    return advice.suspects().contains(variable)
        ? "the rule for "
            + words.variable(variable)
            + " is '"
            + advice.rule(variable).orElseThrow()
            + "'"
        : words.variable(variable) + " is not among the variables that may be changed";
  }

  /** The advice, and then the alternatives. */
  public List<Option> options() {
    List<Option> options = new ArrayList<>();
    for (Advice.Plan plan : advice.plans()) {
      String title =
          (options.isEmpty() ? "Advice" : "Alternative " + options.size())
              + ", at a cost of "
              + Phrases.amount(plan.cost())
              + (plan.isCheapest() ? "" : " (the best found before the stop)");
      options.add(new Option(plan, title, Change.of(plan, model()), result(plan)));
    }
    return options;
  }

  private String result(Advice.Plan plan) {
    Wording words = Wording.withLabels(model());
    Events actual = advice.actual();
    List<String> moved =
        actual.variables().stream()
            .filter(name -> !actual.get(name).equals(plan.result().get(name)))
            .toList();
    return "Then "
        + words.list(
            moved,
            name ->
                words.variable(name)
                    + " is "
                    + words.shown(name, plan.result().get(name))
                    + " in place of "
                    + words.shown(name, actual.get(name)))
        + ".";
  }

  /** The whole answer but its rules, for a row of a table. No list of changes is cut short. */
  public String line() {
    Wording words = Wording.plain(model()).listingAll();
    StringJoiner line = new StringJoiner(" ").add(headline(words));
    for (Advice.Plan plan : advice.plans()) {
      if (!plan.equals(advice.plans().get(0))) {
        line.add("Or " + deeds(plan, words) + ".");
      }
      line.add("[cost " + Phrases.amount(plan.cost()) + "]");
    }
    lead(words.listingFew()).forEach(line::add);
    if (!presets().isEmpty()) {
      line.add("(preset: " + Wording.withNames(model()).listingFew().events(presets()) + ")");
    }
    return line.toString();
  }

  /** The rule of each suspect that has one. */
  public Map<String, String> rules() {
    Map<String, String> rules = new LinkedHashMap<>();
    advice.suspects().forEach(name -> advice.rule(name).ifPresent(rule -> rules.put(name, rule)));
    return rules;
  }

  /** The suspects that could be changed at the default cost. */
  public List<String> atDefaultCost() {
    return advice.suspects().stream().filter(advice::hasDefaultCost).toList();
  }

  /** The rules and costs that were assumed. */
  public List<String> assumptions() {
    if (advice.isReached()) {
      return List.of();
    }
    Wording words = Wording.plain(model());
    Map<String, String> rules = rules();
    List<String> sentences = new ArrayList<>(describe(rules, words));
    List<String> free =
        advice.suspects().stream().filter(name -> !rules.containsKey(name)).toList();
    if (!free.isEmpty()) {
      sentences.add(
          "There is no rule for "
              + words.variables(free)
              + ", so any value was allowed, whether or not it can be brought about.");
    }
    List<String> usual = atDefaultCost();
    if (!usual.isEmpty() && !advice.plans().isEmpty()) {
      long numbers =
          usual.stream()
              .map(model()::domain)
              .filter(domain -> !domain.isBoolean() && !domain.isSymbolic())
              .count();
      sentences.add(
          "No cost is given for "
              + (usual.equals(free) ? usual.size() == 1 ? "it" : "them" : words.variables(usual))
              + ". By default, "
              + (numbers == 0
                  ? "each change costs 1."
                  : "a number costs the share of its range that it moves, rounded up to a hundredth"
                      + (numbers < usual.size() ? ", and any other change costs 1." : ".")));
    }
    return sentences;
  }

  /** A sentence for each different rule, as long as they are few. */
  static List<String> describe(Map<String, String> rules, Wording words) {
    Map<String, List<String>> byRule = new LinkedHashMap<>();
    rules.forEach(
        (name, rule) -> byRule.computeIfAbsent(rule, text -> new ArrayList<>()).add(name));
    List<String> sentences = new ArrayList<>();
    Iterables.limit(byRule.entrySet(), Wording.FEW)
        .forEach(
            rule ->
                sentences.add(
                    "The rule for "
                        + words.variables(rule.getValue())
                        + " is '"
                        + rule.getKey()
                        + "'."));
    if (byRule.size() > Wording.FEW) {
      sentences.add(
          "The JSON has " + Phrases.count(byRule.size() - Wording.FEW, "more rule") + ".");
    }
    return sentences;
  }

  /** What else the reader must know to follow the advice. */
  public List<String> notes() {
    Wording words = Wording.withLabels(model());
    List<String> notes = new ArrayList<>();
    Set<String> computed = new LinkedHashSet<>();
    advice.plans().forEach(plan -> computed.addAll(plan.changes().variables()));
    computed.removeAll(ImmutableSet.copyOf(model().primary()));
    if (!computed.isEmpty()) {
      notes.add(
          "The model works out "
              + words.variables(computed)
              + " from other variables, and a change there overrides the equation.");
    }
    if (onset.isPresent() && !advice.plans().isEmpty()) {
      notes.add(
          "This is for the state at "
              + onset.get().time().text()
              + ". A later change in the journal may bring the incident about all the same.");
    }
    words.presetNoteForAdvice(presets()).ifPresent(notes::add);
    return notes;
  }

  @Override
  public Answer at(Onset moment) {
    return new AdviceAnswer(advice, Optional.of(moment));
  }

  @Override
  public boolean wasStopped() {
    return !advice.isComplete();
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.advice(this);
  }
}
