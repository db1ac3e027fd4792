package org.culprit.batch;

import java.io.IOException;
import java.util.Optional;
import org.culprit.Among;
import org.culprit.CauseOptions;
import org.culprit.Culprit;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Ranking;
import org.culprit.Situation;
import org.culprit.explain.Explanation;
import org.culprit.explain.ExplanationWriter;

/** The questions about one known world. */
final class SituationQuestions extends Questions {
  private final Situation situation;
  private final Culprit culprit;
  private final Runnable progress;

  SituationQuestions(Situation situation, Culprit culprit, Runnable progress) {
    this.situation = situation;
    this.culprit = culprit;
    this.progress = progress;
  }

  @Override
  public Questions with(Culprit checker) {
    return new SituationQuestions(situation, checker, progress);
  }

  @Override
  public Optional<Situation> situation() {
    return Optional.of(situation);
  }

  @Override
  public Explanation check(Events cause, Expression effect) {
    return Explanation.of(culprit.check(situation, cause, effect));
  }

  @Override
  public Explanation causes(Expression effect, CauseOptions options) {
    return Explanation.of(culprit.causes(situation, effect, options));
  }

  @Override
  public Explanation writeCauses(Expression effect, CauseOptions options, ExplanationWriter out)
      throws IOException {
    return out.write(culprit.causes(situation, effect, options), cause -> progress.run());
  }

  @Override
  public Explanation responsibility(Expression effect, Among among) {
    return Explanation.of(rank(effect, among));
  }

  @Override
  public Finding why(Expression effect, Among among) {
    Ranking ranking = rank(effect, among);
    return new Finding(
        ranking.effectHappened(),
        Explanation.why(ranking),
        (summary, weight, name) -> summary.add(ranking, weight, name));
  }

  private Ranking rank(Expression effect, Among among) {
    return culprit.responsibility(situation, effect, among, degree -> progress.run());
  }
}
