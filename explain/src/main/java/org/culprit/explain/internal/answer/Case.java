package org.culprit.explain.internal.answer;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.culprit.Cause;
import org.culprit.CheckResult;
import org.culprit.Definition;
import org.culprit.Events;
import org.culprit.Verdict;
import org.culprit.Witness;
import org.culprit.explain.internal.answer.ConditionResult.Status;
import org.culprit.explain.internal.words.Wording;

/**
 * A check in one context: the actual one, or an example of those that are possible.
 *
 * @param result the check there
 * @param values the value of every unknown there
 * @param supposed those of the values that are open and can matter
 */
public record Case(CheckResult result, Events values, Events supposed) {
  /** Whether the suspect is a cause here. */
  public boolean isCause() {
    return result.verdict() == Verdict.CAUSE;
  }

  /** The three conditions, or AC1 and one entry for the rest if AC1 fails. */
  public List<ConditionResult> conditions(Wording words) {
    if (!result.ac1()) {
      return List.of(
          new ConditionResult("AC1", Status.FAILS, whyAc1Fails(words)),
          new ConditionResult("AC2 and AC3", Status.NOT_EVALUATED, ""));
    }
    return List.of(
        new ConditionResult(
            "AC1", Status.HOLDS, "the suspected cause and the effect both happened."),
        ac2(words),
        ac3(words));
  }

  /** What settles the verdict here. */
  String reason(Wording words) {
    return isCause()
        ? counterfactual(words, result.witness().orElseThrow())
        : conditions(words).stream()
            .filter(condition -> condition.status() == Status.FAILS)
            .map(ConditionResult::sentence)
            .collect(Collectors.joining(" "));
  }

  private String whyAc1Fails(Wording words) {
    Events wrong = Wording.changed(result.candidate(), result.situation());
    StringJoiner missing =
        new StringJoiner(
            " and ", "", words.either(" did not happen", " did not hold") + " in this context");
    // Labels would make a double negative of an event with the value 0.
    Wording names = Wording.withNames(result.situation().model());
    if (!wrong.isEmpty()) {
      missing.add(names.events(wrong));
    }
    if (!result.effectHappened()) {
      missing.add("the effect " + names.effect(result.effect()));
    }
    Events actual = Events.ofValues(Maps.toMap(wrong.variables(), result.situation()::value));
    return missing + (wrong.isEmpty() ? "." : ", where " + words.facts(actual) + ".");
  }

  private ConditionResult ac2(Wording words) {
    if (result.witness().isPresent()) {
      Witness witness = result.witness().get();
      return new ConditionResult(
          "AC2",
          Status.HOLDS,
          "h" + counterfactual(words, witness).substring(1) + restoration(witness));
    }
    if (result.ac2().isEmpty()) {
      return new ConditionResult("AC2", Status.UNDECIDED, "");
    }
    return new ConditionResult(
        "AC2",
        Status.FAILS,
        switch (result.definition()) {
          case MODIFIED ->
              "the effect happens however the suspected cause is changed, whichever other variables"
                  + " are held at their actual values.";
          case BUT_FOR ->
              result.candidate().size() == 1
                  ? "the effect happens however the suspected cause alone is changed."
                  : "the effect happens however all of the suspected events are changed.";
          case ORIGINAL ->
              "no contingency lets a change of the suspected cause prevent the effect while its"
                  + " actual value still ensures the effect.";
          case UPDATED ->
              "no contingency lets a change of the suspected cause prevent the effect while its"
                  + " actual value still ensures the effect under every part of that contingency.";
        });
  }

  /** AC2(b), which says nothing new when the contingency is empty. */
  private String restoration(Witness witness) {
    Definition definition = result.definition();
    if (witness.contingency().isEmpty() || !definition.changesContingency()) {
      return "";
    }
    return " With the suspected cause as it was, the effect happens under "
        + (definition == Definition.UPDATED ? "any part of " : "")
        + "that contingency, whichever other variables are put back to their actual values.";
  }

  private ConditionResult ac3(Wording words) {
    if (result.smallerCause().isPresent()) {
      Cause smaller = result.smallerCause().get();
      return new ConditionResult(
          "AC3",
          Status.FAILS,
          words.events(smaller.events())
              + " is enough without the rest. "
              + counterfactual(words, smaller.witness()));
    }
    return result.ac3().isEmpty()
        ? new ConditionResult("AC3", Status.UNDECIDED, "")
        : new ConditionResult("AC3", Status.HOLDS, "no smaller part of it would do.");
  }

  private String counterfactual(Wording words, Witness witness) {
    return words.counterfactual(witness, result.situation(), result.effect());
  }
}
