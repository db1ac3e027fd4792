package org.culprit.explain.internal;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.culprit.CausalModel;
import org.culprit.CheckResult;
import org.culprit.Definition;
import org.culprit.Events;
import org.culprit.EvidenceCheck;
import org.culprit.EvidenceCheck.Outcome;
import org.culprit.Expression;
import org.culprit.Verdict;

/** The answer to "is this a cause?" when part of what happened is unknown. */
public final class EvidenceCheckAnswer extends Checked {
  private final EvidenceCheck result;
  private final Unknowns unknowns;

  /** For a check across the possible contexts. */
  public EvidenceCheckAnswer(EvidenceCheck result) {
    this.result = result;
    unknowns = new Unknowns(result.possibilities());
  }

  /** The result. */
  public EvidenceCheck result() {
    return result;
  }

  /** What is unknown. */
  public Unknowns unknowns() {
    return unknowns;
  }

  @Override
  public CausalModel model() {
    return unknowns.model();
  }

  @Override
  public Events suspect() {
    return result.candidate();
  }

  @Override
  public Expression effect() {
    return unknowns.effect();
  }

  @Override
  public Definition definition() {
    return unknowns.definition();
  }

  @Override
  public String finding() {
    return result.outcome().toString().replace('-', ' ');
  }

  @Override
  String assumption() {
    return result.outcome() == Outcome.CAUSE ? unknowns.assumption() : "";
  }

  @Override
  public String verdict(Wording words) {
    String subject = subject(words);
    String cause = aCause(words);
    return switch (result.outcome()) {
      case CAUSE -> subject + cause + ", " + unknowns.whatever() + assumption() + ".";
      case NOT_A_CAUSE -> subject + "not " + cause + " in any possible case.";
      case DEPENDS -> "It depends on " + unknowns.counted() + " whether " + subject + cause + ".";
      case UNKNOWN -> "It is unknown whether " + subject + cause + ".";
    };
  }

  @Override
  public String reason(Wording words) {
    return switch (result.outcome()) {
      case CAUSE -> "It is one " + unknowns.whatever() + assumption() + ".";
      case NOT_A_CAUSE ->
          unknowns.isEffectImpossible()
              ? unknowns.impossible(words)
              : "It is none, " + unknowns.whatever() + ".";
      case DEPENDS -> "Worth finding out: " + words.variables(result.worthFindingOut()) + ".";
      case UNKNOWN -> "The check was stopped before it had a verdict.";
    };
  }

  /** The possible contexts that were looked at, each with the reason for its verdict. */
  public List<String> details(Wording words) {
    List<String> lines = new ArrayList<>();
    boolean depends = result.outcome() == Outcome.DEPENDS;
    if (depends || result.outcome() == Outcome.UNKNOWN || unknowns.isEffectImpossible()) {
      lines.add(reason(words));
    }
    result
        .whenCause()
        .ifPresent(there -> lines.add(example(there, result.causeIf().orElseThrow(), words)));
    result
        .whenNotACause()
        .ifPresent(there -> lines.add(example(there, result.notACauseIf().orElseThrow(), words)));
    if (depends) {
      Events shared = unknowns.open(part(result.causeIf().orElseThrow(), false));
      if (!shared.isEmpty()) {
        lines.add(
            "Both cases suppose that "
                + Unknowns.clauses(shared, words)
                + ". With other values there, other unknowns may matter.");
      }
    }
    if (!result.isComplete() && result.outcome() != Outcome.UNKNOWN) {
      lines.add(
          "The verdict is certain, but the check was stopped before its examples were made minimal.");
    }
    return lines;
  }

  private String example(CheckResult there, Events values, Wording words) {
    boolean cause = there.verdict() == Verdict.CAUSE;
    String reason =
        new CheckAnswer(there, null).reason(words)
            + there.responsibility().map(value -> " Responsibility: " + value + ".").orElse("");
    if (result.outcome() == Outcome.DEPENDS) {
      return "It is "
          + (cause ? "" : "not ")
          + "a cause if "
          + Unknowns.clauses(part(values, true), words)
          + ". "
          + reason;
    }
    Events open = unknowns.open(values);
    return open.isEmpty()
        ? reason
        : "For example, suppose that " + Unknowns.clauses(open, words) + ". " + reason;
  }

  /** The values in which the two examples differ, or those in which they agree. */
  private Events part(Events values, boolean differing) {
    Set<String> differences = Set.copyOf(result.worthFindingOut());
    return Events.ofValues(
        Maps.filterKeys(values.asMap(), name -> differences.contains(name) == differing));
  }

  @Override
  public void write(TextOut out) {
    Wording words = out.words(model());
    out.line(verdict(words) + "\n");
    details(words).forEach(line -> out.line("  " + line));
    out.line("");
    mention(out);
    unknowns.finish(out);
  }

  @Override
  void mention(TextOut out) {
    out.mention(effect().variables());
    out.mention(suspect().variables());
    out.mention(ImmutableSet.copyOf(result.worthFindingOut()));
    result.whenCause().flatMap(CheckResult::witness).ifPresent(out::mention);
  }

  @Override
  public void write(JsonOut out) {
    // The conditions can differ between contexts, so they are given only where they cannot.
    Boolean all = result.outcome() == Outcome.CAUSE ? true : null;
    out.field("verdict", result.outcome());
    out.field("ac1", unknowns.isEffectImpossible() ? (Object) false : all);
    out.field("ac2", all);
    out.field("ac3", all);
    out.field("causeIf", result.causeIf());
    out.field("notACauseIf", result.notACauseIf());
    Optional<CheckResult> cause = result.whenCause();
    if (cause.isPresent()) {
      out.witness(cause.get().witness().orElse(null), cause.get().situation(), definition());
    } else {
      out.field("witness", null);
    }
    out.field("smallerCause", null);
    out.field("responsibility", null);
    out.field("responsibilityIfCause", cause.flatMap(CheckResult::responsibility));
    out.field("worthFindingOut", result.worthFindingOut());
    if (wasStopped()) {
      out.field("stopped", true);
    }
    unknowns.write(out);
    out.statistics(result.statistics());
  }

  @Override
  public boolean wasStopped() {
    return !result.isComplete();
  }
}
