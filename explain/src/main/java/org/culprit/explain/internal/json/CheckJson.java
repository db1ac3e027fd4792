package org.culprit.explain.internal.json;

import java.util.Optional;
import org.culprit.Cause;
import org.culprit.CheckResult;
import org.culprit.EvidenceCheck.Outcome;
import org.culprit.Span;
import org.culprit.Verdict;
import org.culprit.explain.internal.answer.Case;
import org.culprit.explain.internal.answer.CheckAnswer;
import org.culprit.explain.internal.answer.IncidentFacts;
import org.culprit.explain.internal.answer.Share;

/** The fields of a check. */
record CheckJson(JsonOut out, SharedFields shared) {
  void write(CheckAnswer answer) {
    IncidentFacts incident = answer.incident();
    out.field("verdict", answer.outcome());
    if (incident.isOpen()) {
      acrossContexts(answer);
    } else {
      inOneContext(answer.cases().get(0).result(), incident);
    }
    if (answer.partOf().isPresent()) {
      Share share = answer.partOf().get();
      out.beginObject("partOf");
      shared.causeWithContext(share.proof().orElseThrow());
      out.endObject();
    }
    if (answer.wasStopped()) {
      out.field("stopped", true);
    }
    if (incident.isOpen()) {
      out.field("happened", incident.effectPossible());
    }
    shared.incident(incident, answer.suspect()::variables, answer.statistics());
    shared.notAdvice(answer.notAdvice());
  }

  private void inOneContext(CheckResult result, IncidentFacts incident) {
    out.field("ac1", result.ac1());
    out.field("ac2", result.ac2());
    out.field("ac3", result.ac3());
    if (result.ac1() && (result.ac2().isEmpty() || result.ac3().isEmpty())) {
      out.field("complete", false);
    }
    shared.witness(result.witness(), result::situation, incident);
    if (result.smallerCause().isPresent()) {
      Cause smaller = result.smallerCause().get();
      out.beginObject("smallerCause");
      out.field("cause", smaller.events());
      shared.witness(Optional.of(smaller.witness()), result::situation, incident);
      out.endObject();
    } else {
      out.field("smallerCause", null);
    }
    out.field("responsibility", result.responsibility());
  }

  private void acrossContexts(CheckAnswer answer) {
    // The conditions can differ between contexts, so they are given only where they cannot.
    Boolean all = answer.outcome() == Outcome.CAUSE ? true : null;
    out.field("ac1", answer.incident().isEffectImpossible() ? (Object) false : all);
    out.field("ac2", all);
    out.field("ac3", all);
    out.field("causeIf", answer.caseWhere(true).map(Case::values));
    out.field("notACauseIf", answer.caseWhere(false).map(Case::values));
    Optional<CheckResult> cause = answer.caseWhere(true).map(Case::result);
    shared.witness(
        cause.flatMap(CheckResult::witness),
        () -> cause.orElseThrow().situation(),
        answer.incident());
    out.field("smallerCause", null);
    out.field("responsibility", null);
    out.field("responsibilityIfCause", cause.flatMap(CheckResult::responsibility));
    out.field("worthFindingOut", answer.worthFindingOut());
    if (!answer.spans().isEmpty()) {
      out.beginArray("spans");
      for (Span span : answer.spans()) {
        out.beginObject();
        out.field("unknown", span.unknown());
        out.field("from", span.low());
        out.field("to", span.high());
        out.field("verdict", span.isCause() ? Verdict.CAUSE : Verdict.NOT_A_CAUSE);
        out.field("supposing", span.supposing());
        out.endObject();
      }
      out.endArray();
    }
    answer
        .weighing()
        .ifPresent(
            weighing -> ProbabilityJson.single(weighing.probabilities(), weighing.caveats(), out));
  }
}
