package org.culprit.batch;

import java.io.IOException;
import java.util.Optional;
import org.culprit.Among;
import org.culprit.CauseOptions;
import org.culprit.Culprit;
import org.culprit.Events;
import org.culprit.Evidence;
import org.culprit.EvidenceRanking;
import org.culprit.Expression;
import org.culprit.Situation;
import org.culprit.explain.Explanation;
import org.culprit.explain.ExplanationWriter;

/** The questions about an incident with unknowns. */
final class EvidenceQuestions extends Questions {
  private final Evidence evidence;
  private final Culprit culprit;
  private final Runnable progress;

  EvidenceQuestions(Evidence evidence, Culprit culprit, Runnable progress) {
    this.evidence = evidence;
    this.culprit = culprit;
    this.progress = progress;
  }

  @Override
  public Questions with(Culprit checker) {
    return new EvidenceQuestions(evidence, checker, progress);
  }

  @Override
  public Optional<Situation> situation() {
    return Optional.empty();
  }

  @Override
  public Explanation check(Events cause, Expression effect) {
    return Explanation.of(culprit.checkAcross(evidence, cause, effect));
  }

  @Override
  public Explanation causes(Expression effect, CauseOptions options) {
    return Explanation.of(culprit.causesAcross(evidence, effect, options, done -> progress.run()));
  }

  @Override
  public Explanation writeCauses(Expression effect, CauseOptions options, ExplanationWriter out)
      throws IOException {
    Explanation answer = causes(effect, options);
    out.write(answer);
    return answer;
  }

  @Override
  public Explanation responsibility(Expression effect, Among among) {
    return Explanation.of(rank(effect, among));
  }

  @Override
  public Finding why(Expression effect, Among among) {
    EvidenceRanking ranking = rank(effect, among);
    return new Finding(
        ranking.possibilities().effectPossible().orElse(true),
        Explanation.why(ranking),
        (summary, weight, name) -> summary.add(ranking, weight));
  }

  private EvidenceRanking rank(Expression effect, Among among) {
    return culprit.responsibilityAcross(evidence, effect, among, done -> progress.run());
  }
}
