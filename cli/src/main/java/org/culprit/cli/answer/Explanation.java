package org.culprit.cli.answer;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.culprit.CheckResult;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Situation;
import org.culprit.Verdict;

/** A check's result in sentences. */
public record Explanation(
    Wording words, Situation situation, Events candidate, Expression effect, CheckResult result) {
  /** The verdict. */
  public String verdict() {
    String subject = words.events(candidate) + (candidate.size() == 1 ? " is " : " together are ");
    String cause = "a cause of " + words.effect(effect) + ".";
    return switch (result.verdict()) {
      case CAUSE -> subject + cause;
      case NOT_A_CAUSE -> subject + "not " + cause;
      case UNKNOWN -> "It is unknown whether " + subject + cause;
    };
  }

  /** A sentence for each of AC1, AC2 and AC3. */
  public List<String> conditions() {
    if (!result.ac1()) {
      return List.of("AC1 fails: " + whyAc1Fails(), "AC2 and AC3 are not evaluated.");
    }
    return List.of(
        "AC1 holds: the suspected cause and the effect both happened.",
        result
            .witness()
            .map(witness -> "AC2 holds: h" + words.counterfactual(witness, effect).substring(1))
            .orElse(
                result.ac2().isEmpty()
                    ? "AC2 is undecided."
                    : "AC2 fails: the effect happens however the suspected cause is changed, whichever"
                        + " other variables are held at their actual values."),
        result
            .smallerCause()
            .map(
                smaller ->
                    "AC3 fails: "
                        + words.events(smaller.events())
                        + " is enough without the rest. "
                        + words.counterfactual(smaller.witness(), effect))
            .orElse(
                result.ac3().isEmpty()
                    ? "AC3 is undecided."
                    : "AC3 holds: no smaller part of it would do."));
  }

  private String whyAc1Fails() {
    Events wrong =
        events(name -> candidate.isTrue(name) != situation.isTrue(name), candidate::isTrue);
    StringJoiner missing = new StringJoiner(" and ", "", " did not happen in this context.");
    if (!wrong.isEmpty()) {
      missing.add(words.events(wrong));
    }
    if (!situation.holds(effect)) {
      missing.add("the effect " + words.effect(effect));
    }
    return missing.toString();
  }

  private Events events(Predicate<String> wanted, Predicate<String> value) {
    return Events.of(
        Maps.toMap(Iterables.filter(candidate.variables(), wanted::test), value::test));
  }

  /** The responsibility of a cause, or else what to try next. */
  public String conclusion() {
    if (result.verdict() == Verdict.CAUSE) {
      return "Responsibility: "
          + Wording.responsibility(
              candidate, result.witness().orElseThrow(), result.responsibility())
          + ".";
    }
    if (result.verdict() == Verdict.UNKNOWN) {
      return "The check was stopped before it had a verdict. Try a longer --timeout, or another --backend.";
    }
    if (!situation.holds(effect)) {
      return "Try next: compare the context with what happened; 'culprit eval' shows every value.";
    }
    if (!result.ac1()) {
      return "Try next: check what did happen, with --cause '"
          + events(name -> true, situation::isTrue)
          + "'.";
    }
    return result
        .smallerCause()
        .map(
            smaller ->
                "Try next: check the smaller cause, with --cause '" + smaller.events() + "'.")
        .orElse(
            "Try next: it may still be part of a larger cause. 'culprit causes' lists them all, and"
                + " 'culprit responsibility' ranks each variable.");
  }
}
