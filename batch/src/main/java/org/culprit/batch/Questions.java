package org.culprit.batch;

import java.util.Optional;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.CauseOptions;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Events;
import org.culprit.Evidence;
import org.culprit.EvidenceRanking;
import org.culprit.Expression;
import org.culprit.Ranking;
import org.culprit.explain.Explanation;

/**
 * Asks a checker about a context and explains the answer, whether or not the context has unknowns.
 * It is immutable and thread-safe.
 */
public final class Questions {
  private final Culprit culprit;
  private final CausalModel model;
  private final Runnable progress;

  private Questions(Culprit culprit, CausalModel model, Runnable progress) {
    this.culprit = culprit;
    this.model = model;
    this.progress = progress;
  }

  /** Questions about a model. */
  public static Questions about(CausalModel model, Culprit culprit) {
    return new Questions(culprit, model, () -> {});
  }

  /**
   * These questions, reporting each degree that is found and each possible context that is done.
   */
  public Questions withProgress(Runnable step) {
    return new Questions(culprit, model, step);
  }

  /** What is known of an incident, if the context leaves any of the model's variables unknown. */
  public Optional<Evidence> unknownsIn(Context context) {
    return context.hasUnknowns()
        ? Optional.of(model.evidence(context)).filter(evidence -> !evidence.unknowns().isEmpty())
        : Optional.empty();
  }

  /** Is this a cause? */
  public Explanation check(Context context, Events cause, Expression effect) {
    Optional<Evidence> open = unknownsIn(context);
    return open.isPresent()
        ? Explanation.of(culprit.checkAcross(open.get(), cause, effect))
        : Explanation.of(culprit.check(model.in(context), cause, effect));
  }

  /** What are the causes? */
  public Explanation causes(Context context, Expression effect, CauseOptions options) {
    Optional<Evidence> open = unknownsIn(context);
    return open.isPresent()
        ? Explanation.of(culprit.causesAcross(open.get(), effect, options, done -> progress.run()))
        : Explanation.of(culprit.causes(model.in(context), effect, options));
  }

  /** What is each variable's degree of responsibility? */
  public Explanation responsibility(Context context, Expression effect, Among among) {
    Optional<Evidence> open = unknownsIn(context);
    return open.isPresent()
        ? Explanation.of(rank(open.get(), effect, among))
        : Explanation.of(rank(context, effect, among));
  }

  /** The same degrees, told as a story. */
  public Explanation why(Context context, Expression effect, Among among) {
    Optional<Evidence> open = unknownsIn(context);
    return open.isPresent()
        ? Explanation.why(rank(open.get(), effect, among))
        : Explanation.why(rank(context, effect, among));
  }

  private EvidenceRanking rank(Evidence evidence, Expression effect, Among among) {
    return culprit.responsibilityAcross(evidence, effect, among, done -> progress.run());
  }

  private Ranking rank(Context context, Expression effect, Among among) {
    return culprit.responsibility(model.in(context), effect, among, degree -> progress.run());
  }
}
