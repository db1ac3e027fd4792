package org.culprit.explain.internal;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.culprit.CausalModel;
import org.culprit.Cause;
import org.culprit.Definition;
import org.culprit.Degree;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.Situation;
import org.culprit.Value;

/**
 * The answer to "why?" for one incident. Degrees arrive highest first, and those of one degree wait
 * for each other: the first group makes the opening sentence, and in each group what happened is
 * told before what did not.
 */
public final class Story {
  private static final int INDENT = 8;

  /** Naming a few events of a larger cause would single them out for no reason. */
  private static final int MOST_NAMED = 6;

  private final Situation situation;
  private final Expression effect;
  private final Definition definition;
  private final TextOut out;
  private final List<Degree> waiting = new ArrayList<>();
  private final Set<String> ranked = new HashSet<>();
  private boolean begun;
  private boolean isOwnCause;

  /** Starts a story, and writes nothing yet. */
  public Story(Situation situation, Expression effect, Definition definition, TextOut out) {
    this.situation = situation;
    this.effect = effect;
    this.definition = definition;
    this.out = out;
  }

  /** Takes the next degree. */
  public void add(Degree degree) {
    ranked.add(degree.variable());
    if (EffectItself.is(degree.variable(), effect, situation.model())) {
      isOwnCause = true;
      return;
    }
    if (!waiting.isEmpty() && !waiting.get(0).value().equals(degree.value())) {
      tellWaiting(true);
    }
    waiting.add(degree);
  }

  /** Tells the degrees that wait. {@code more} says that others do or may follow. */
  public void tellWaiting(boolean more) {
    if (waiting.isEmpty()) {
      return;
    }
    CausalModel model = situation.model();
    List<Degree> group = inOrder(waiting, model);
    waiting.clear();
    Wording words = Wording.withLabels(model);
    if (!begun) {
      begun = true;
      out.line(headline(situation, effect, definition, group, more));
      Bottleneck.sentence(situation, effect, group.get(0)).ifPresent(out::line);
      out.line("\nResponsibility");
    }
    for (int i = 0; i < group.size(); i++) {
      Degree degree = group.get(i);
      out.line(
          Strings.padEnd("  " + degree.value() + " ", INDENT, ' ')
              + words.variable(degree.variable())
              + " "
              + words.state(degree.variable(), situation.value(degree.variable()))
              + ".");
      // The events of one cause share its counterfactual.
      if (i + 1 == group.size() || !group.get(i + 1).cause().equals(degree.cause())) {
        out.line(
            " ".repeat(INDENT)
                + Wording.plain(model)
                    .listingAll()
                    .counterfactual(degree.cause().witness(), situation, effect));
      }
    }
    out.flush();
  }

  /** Tells the rest. */
  public void finish(boolean happened, boolean complete) {
    tellWaiting(!complete);
    if (!begun) {
      out.line(withoutCause(situation, effect, definition, happened, complete, isOwnCause));
    } else {
      out.line("\n" + Phrases.scale(definition));
      if (!complete) {
        out.line(RankingAnswer.STOPPED);
      }
    }
    if (happened && complete) {
      bystanders(situation, ranked).ifPresent(out::line);
      Wording.withLabels(situation.model()).exogenousNote().ifPresent(out::line);
    }
  }

  static List<Degree> inOrder(List<Degree> degrees, CausalModel model) {
    Wording words = Wording.withNames(model);
    return ImmutableList.sortedCopyOf(
        Comparator.comparing(Degree::value)
            .reversed()
            .thenComparing(
                degree ->
                    words.isAbsence(
                        degree.variable(), degree.cause().events().get(degree.variable()))),
        degrees);
  }

  /** The answer in one sentence, from the events of the highest degree. */
  static String headline(
      Situation situation,
      Expression effect,
      Definition definition,
      List<Degree> highest,
      boolean more) {
    Wording words = Wording.plain(situation.model());
    Map<String, Value> events = new LinkedHashMap<>();
    highest.forEach(degree -> events.put(degree.variable(), situation.value(degree.variable())));
    Cause first = highest.get(0).cause();
    Fraction value = highest.get(0).value();
    int size = events.size();
    boolean oneCause = first.events().variables().equals(events.keySet());
    String weight;
    if (value.equals(Fraction.ONE)) {
      weight =
          "changing "
              + (size == 1 ? "that" : size == 2 ? "either one" : "any one of these")
              + " alone would have prevented it";
    } else if (oneCause && first.witness().contingency().isEmpty()) {
      weight =
          "changing "
              + (size == 2 ? "both" : "all " + Phrases.number(size))
              + " at once would have prevented it, so each has responsibility "
              + value;
    } else {
      weight =
          size == 1
              ? "it was not decisive alone, and has responsibility " + value
              : "none was decisive alone, and each has responsibility " + value;
    }
    return words.effect(effect)
        + (more ? " happened chiefly because " : " happened because ")
        + (oneCause && size > MOST_NAMED ? together(words, events) : because(words, events))
        + "; "
        + weight
        + Phrases.inBrackets(definition)
        + ".";
  }

  /** The words after "because" for a cause with too many events to name. */
  private static String together(Wording words, Map<String, Value> events) {
    long absent =
        events.entrySet().stream()
            .filter(event -> words.isAbsence(event.getKey(), event.getValue()))
            .count();
    String all = Phrases.number(events.size());
    if (absent == events.size()) {
      return all + " events did not happen";
    }
    return "of "
        + all
        + " events together"
        + (absent == 0 ? "" : ", counting " + Phrases.number(absent) + " that did not happen");
  }

  /** The words after "because": what happened, and then what did not. */
  private static String because(Wording words, Map<String, Value> events) {
    Map<String, Value> absent =
        Maps.filterEntries(events, event -> words.isAbsence(event.getKey(), event.getValue()));
    Events present = Events.ofValues(Maps.filterKeys(events, name -> !absent.containsKey(name)));
    StringJoiner clauses = new StringJoiner(", and because ");
    if (!present.isEmpty()) {
      clauses.add("of " + words.events(present));
    }
    if (!absent.isEmpty()) {
      clauses.add(words.variables(absent.keySet()) + " did not happen");
    }
    return clauses.toString();
  }

  static String withoutCause(
      Situation situation,
      Expression effect,
      Definition definition,
      boolean happened,
      boolean complete,
      boolean isOwnCause) {
    String subject = Wording.plain(situation.model()).effect(effect);
    if (!happened) {
      return subject + " did not happen, so there is nothing to explain.";
    }
    return complete
        ? subject
            + " happened, but none of the events asked about"
            + EffectItself.excepted(isOwnCause)
            + " is part of a cause"
            + Phrases.under(definition)
            + "."
        : subject
            + " happened, but the search was stopped before it found a cause"
            + (isOwnCause ? " other than the effect itself." : ".");
  }

  static Optional<String> bystanders(Situation situation, Set<String> ranked) {
    CausalModel model = situation.model();
    List<String> idle =
        model.primary().stream()
            .filter(name -> model.domain(name).isBoolean() && situation.isTrue(name))
            .filter(name -> !ranked.contains(name))
            .toList();
    return idle.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Also happened, but in no cause found, or not asked about: "
                + Wording.withLabels(model).variables(idle)
                + ".");
  }
}
