package org.culprit.explain.internal;

import com.google.common.collect.Comparators;
import com.google.common.collect.Maps;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Cause;
import org.culprit.CheckResult;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.Degree;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.Verdict;
import org.culprit.Witness;
import org.jspecify.annotations.Nullable;

/** The answer to "is this a cause?". */
public final class CheckAnswer extends Checked {
  private static final Duration QUICKLY = Duration.ofSeconds(1);

  private final CheckResult result;
  private final @Nullable Degree partOf;

  /** {@code partOf} is the suspect's degree, if it has one without being a cause alone. */
  public CheckAnswer(CheckResult result, @Nullable Degree partOf) {
    this.result = result;
    this.partOf = partOf;
  }

  /** The answer, with a larger cause that contains the suspect if one is found quickly. */
  public static CheckAnswer withLargerCause(CheckResult result, Culprit culprit) {
    boolean mayBePart =
        result.candidate().size() == 1
            && result.ac2().equals(Optional.of(false))
            && result.definition() != Definition.ORIGINAL;
    if (!mayBePart) {
      return new CheckAnswer(result, null);
    }
    Duration limit = Comparators.min(culprit.timeout().orElse(QUICKLY), QUICKLY);
    Culprit quick = culprit.withDefinition(result.definition()).withTimeout(limit);
    String suspect = result.candidate().variables().iterator().next();
    Optional<Degree> degree = degree(quick, result, suspect, Among.all());
    if (degree.isPresent() && result.situation().model().primary().contains(suspect)) {
      // Of equally strong causes, one of primary events means more to a reader than one of gates.
      Fraction value = degree.get().value();
      Optional<Degree> plainer =
          degree(quick, result, suspect, Among.primary()).filter(one -> one.value().equals(value));
      degree = plainer.isPresent() ? plainer : degree;
    }
    return new CheckAnswer(result, degree.orElse(null));
  }

  private static Optional<Degree> degree(
      Culprit culprit, CheckResult result, String suspect, Among among) {
    return culprit
        .responsibilityOf(suspect, result.situation(), result.effect(), among)
        .degrees()
        .stream()
        .filter(degree -> degree.variable().equals(suspect))
        .findFirst();
  }

  /** The result. */
  public CheckResult result() {
    return result;
  }

  /** The suspect's degree, if it is known to be part of a larger cause. */
  public Optional<Degree> partOf() {
    return Optional.ofNullable(partOf);
  }

  @Override
  public CausalModel model() {
    return result.situation().model();
  }

  @Override
  public Events suspect() {
    return result.candidate();
  }

  @Override
  public Expression effect() {
    return result.effect();
  }

  @Override
  public Definition definition() {
    return result.definition();
  }

  @Override
  public String verdict(Wording words) {
    String subject = subject(words);
    String cause = aCause(words);
    return switch (result.verdict()) {
      case CAUSE -> subject + cause + ".";
      case NOT_A_CAUSE ->
          subject + "not " + cause + (partOf == null ? "." : " by itself, but it is part of one.");
      case UNKNOWN -> "It is unknown whether " + subject + cause + ".";
    };
  }

  /** A sentence for each of AC1, AC2 and AC3. */
  public List<String> conditions(Wording words) {
    if (!result.ac1()) {
      return List.of("AC1 fails: " + whyAc1Fails(words), "AC2 and AC3 are not evaluated.");
    }
    return List.of(
        "AC1 holds: the suspected cause and the effect both happened.", ac2(words), ac3(words));
  }

  private String whyAc1Fails(Wording words) {
    Events wrong = Wording.changed(result.candidate(), result.situation());
    StringJoiner missing = new StringJoiner(" and ", "", " did not happen in this context");
    // Labels would make a double negative of an event with the value 0.
    Wording names = Wording.withNames(model());
    if (!wrong.isEmpty()) {
      missing.add(names.events(wrong));
    }
    if (!result.effectHappened()) {
      missing.add("the effect " + names.effect(result.effect()));
    }
    Events actual = Events.ofValues(Maps.toMap(wrong.variables(), result.situation()::value));
    return missing + (wrong.isEmpty() ? "." : ", where " + words.facts(actual) + ".");
  }

  private String ac2(Wording words) {
    if (result.witness().isPresent()) {
      Witness witness = result.witness().get();
      return "AC2 holds: h" + counterfactual(words, witness).substring(1) + restoration(witness);
    }
    if (result.ac2().isEmpty()) {
      return "AC2 is undecided.";
    }
    return "AC2 fails: "
        + switch (result.definition()) {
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
        };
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

  private String ac3(Wording words) {
    return result
        .smallerCause()
        .map(
            smaller ->
                "AC3 fails: "
                    + words.events(smaller.events())
                    + " is enough without the rest. "
                    + counterfactual(words, smaller.witness()))
        .orElse(
            result.ac3().isEmpty()
                ? "AC3 is undecided."
                : "AC3 holds: no smaller part of it would do.");
  }

  private String counterfactual(Wording words, Witness witness) {
    return words.counterfactual(witness, result.situation(), result.effect());
  }

  @Override
  public String reason(Wording words) {
    return switch (result.verdict()) {
      case CAUSE -> counterfactual(words, result.witness().orElseThrow());
      case NOT_A_CAUSE ->
          conditions(words).stream()
                  .filter(condition -> condition.startsWith(" fails", "AC1".length()))
                  .collect(Collectors.joining(" "))
              + partOf().map(degree -> " " + larger(degree, words)).orElse("");
      case UNKNOWN -> "The check was stopped before it had a verdict.";
    };
  }

  private static String larger(Degree degree, Wording words) {
    return "It is part of the cause "
        + words.events(degree.cause().events())
        + ", and its degree of responsibility is "
        + degree.value()
        + ".";
  }

  /** What follows the conditions: the responsibility, and what was cut short. */
  public List<String> conclusions(Wording words) {
    List<String> sentences = new ArrayList<>();
    if (result.verdict() == Verdict.CAUSE) {
      sentences.add(
          "Responsibility: "
              + Phrases.responsibility(
                  result.witness().orElseThrow(), result.responsibility(), result.definition())
              + ".");
    }
    if (partOf != null) {
      sentences.add(larger(partOf, words) + " " + counterfactual(words, partOf.cause().witness()));
    }
    if (result.verdict() == Verdict.UNKNOWN) {
      sentences.add(reason(words));
    } else if (!result.isComplete()) {
      sentences.add(
          "The verdict is certain, but the check was stopped before the proof was made minimal.");
    }
    return sentences;
  }

  @Override
  public void write(TextOut out) {
    Wording words = out.words(model());
    out.line(verdict(words) + "\n");
    for (String condition : conditions(words)) {
      out.line("  " + condition);
    }
    List<String> conclusions = conclusions(words);
    if (!conclusions.isEmpty()) {
      out.line("\n" + String.join("\n", conclusions));
    }
    mention(out);
    out.glossary(model());
  }

  @Override
  void mention(TextOut out) {
    out.mention(result.effect().variables());
    out.mention(result.candidate().variables());
    result.witness().ifPresent(out::mention);
    result.smallerCause().map(Cause::witness).ifPresent(out::mention);
    partOf().map(degree -> degree.cause().witness()).ifPresent(out::mention);
  }

  @Override
  public String finding() {
    return result.verdict().toString().replace('-', ' ');
  }

  @Override
  public String shortVerdict() {
    return finding() + result.responsibility().map(value -> ", responsibility " + value).orElse("");
  }

  @Override
  public void write(JsonOut out) {
    out.field("verdict", result.verdict());
    out.field("ac1", result.ac1());
    out.field("ac2", result.ac2());
    out.field("ac3", result.ac3());
    out.witness(result.witness().orElse(null), result.situation(), result.definition());
    if (result.smallerCause().isPresent()) {
      Cause smaller = result.smallerCause().get();
      out.beginObject("smallerCause");
      out.field("cause", smaller.events());
      out.witness(smaller.witness(), result.situation(), result.definition());
      out.endObject();
    } else {
      out.field("smallerCause", null);
    }
    out.field("responsibility", result.responsibility());
    if (partOf != null) {
      out.beginObject("partOf");
      out.cause(partOf.cause(), result.situation(), result.definition());
      out.endObject();
    }
    if (!result.isComplete()) {
      out.field("stopped", true);
    }
    out.definition(result.definition());
    out.statistics(result.statistics());
  }

  @Override
  public boolean wasStopped() {
    return !result.isComplete();
  }
}
