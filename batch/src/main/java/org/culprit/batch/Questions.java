package org.culprit.batch;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.culprit.Among;
import org.culprit.Blame;
import org.culprit.CausalModel;
import org.culprit.CauseOptions;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Degree;
import org.culprit.Events;
import org.culprit.Evidence;
import org.culprit.EvidenceCheck;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.Inquiry;
import org.culprit.InvalidInputException;
import org.culprit.Progress;
import org.culprit.Sampling;
import org.culprit.Situation;
import org.culprit.WeightedContext;
import org.culprit.explain.Explanation;
import org.culprit.explain.ExplanationWriter;
import org.jspecify.annotations.Nullable;

/**
 * The questions about one incident, answered with explanations. A context either fixes one world or
 * leaves unknowns, and the checker has other methods and results for each. This class makes that
 * choice, so that its callers need not. It is immutable and thread-safe.
 */
public class Questions {
  private final Evidence evidence;
  private final Optional<Situation> actual;
  private final Culprit culprit;
  private final Runnable step;
  private final @Nullable Sampling sampling;
  private final Progress samples;

  private Questions(
      Evidence evidence,
      Culprit culprit,
      Runnable step,
      @Nullable Sampling sampling,
      Progress samples) {
    this.evidence = evidence;
    this.actual = evidence.situation();
    this.culprit = culprit;
    this.step = step;
    this.sampling = sampling;
    this.samples = samples;
  }

  /**
   * Questions about an incident.
   *
   * @throws InvalidInputException if the context does not fit the model
   */
  public static Questions about(CausalModel model, Context context, Culprit culprit) {
    return about(model, context, culprit, () -> {});
  }

  /**
   * Questions that report their progress: each degree that is found and each cause that is written
   * or, with unknowns, each possible context that is done.
   */
  public static Questions about(
      CausalModel model, Context context, Culprit culprit, Runnable progress) {
    return new Questions(model.evidence(context), culprit, progress, null, Progress.NONE);
  }

  /** The same questions, put to another checker, such as one with another definition. */
  public Questions with(Culprit checker) {
    return new Questions(evidence, checker, step, sampling, samples);
  }

  /**
   * The same questions, with checks, blame and {@link #why} that also weigh the unknowns by their
   * priors.
   *
   * @param progress hears of the contexts that a check or a blame weighs
   * @since 0.3.0
   */
  public Questions withProbability(Sampling sampling, Progress progress) {
    return new Questions(evidence, culprit, step, sampling, progress);
  }

  /** The actual world, unless the context leaves unknowns. */
  public Optional<Situation> situation() {
    return actual;
  }

  /**
   * Sentences on what is doubtful about the context: see {@link Evidence#warnings}.
   *
   * @since 0.3.0
   */
  public List<String> warnings() {
    return evidence.warnings();
  }

  /** Is this a cause? */
  public Explanation check(Events cause, Expression effect) {
    return actual.isPresent()
        ? Explanation.of(culprit.check(actual.get(), cause, effect))
        : Explanation.of(checkAcross(cause, effect));
  }

  /**
   * Is this a cause and, if not, does it still bear responsibility as part of one? That search is
   * {@link Culprit#involvement(CheckResult)}. Prefer this for an answer that a person will read.
   *
   * @since 0.3.0
   */
  public Explanation checkInFull(Events cause, Expression effect) {
    return actual.isPresent()
        ? Explanation.of(culprit.check(actual.get(), cause, effect), culprit)
        : Explanation.of(checkAcross(cause, effect), culprit);
  }

  private EvidenceCheck checkAcross(Events cause, Expression effect) {
    return sampling == null
        ? culprit.checkAcross(evidence, cause, effect)
        : culprit.checkAcross(evidence, cause, effect, sampling, samples);
  }

  /** What are the causes? */
  public Explanation causes(Expression effect, CauseOptions options) {
    return actual.isPresent()
        ? Explanation.of(culprit.causes(actual.get(), effect, options))
        : Explanation.of(culprit.causesAcross(evidence, effect, options, done -> step.run()));
  }

  /**
   * Writes the causes. Without unknowns it does so as they are found, and returns only the first of
   * a long list.
   */
  public Explanation writeCauses(Expression effect, CauseOptions options, ExplanationWriter out)
      throws IOException {
    if (actual.isPresent()) {
      return out.write(culprit.causes(actual.get(), effect, options), cause -> step.run());
    }
    Explanation answer = causes(effect, options);
    out.write(answer);
    return answer;
  }

  /** What is each variable's degree of responsibility? */
  public Explanation responsibility(Expression effect, Among among) {
    return actual.isPresent()
        ? Explanation.of(culprit.responsibility(actual.get(), effect, among, degree -> step.run()))
        : Explanation.of(culprit.responsibilityAcross(evidence, effect, among, done -> step.run()));
  }

  /**
   * What is an action's blame? With nothing unknown, it is the action's degree of responsibility.
   *
   * @throws InvalidInputException if there are unknowns, unless {@link #withProbability} weighs
   *     them
   * @since 0.3.0
   */
  public Explanation blame(Events action, Expression effect, Among among) {
    CausalModel model = evidence.model();
    Blame blame;
    if (actual.isPresent()) {
      WeightedContext only = WeightedContext.of(evidence.context(), Fraction.ONE);
      blame = culprit.blame(model, List.of(only), action, effect, among);
    } else if (sampling != null) {
      blame = culprit.blame(evidence, action, effect, among, sampling, samples);
    } else {
      throw new InvalidInputException(
          "the context has unknowns, and blame needs to know how likely each case is.",
          "Add Questions.withProbability() (in a query, \"probability\":true) to weigh them by their priors, or give a table with a weighted row for each case.");
    }
    return Explanation.of(blame, model, action, effect, culprit.definition());
  }

  /**
   * The same degrees, to be told as a story or added to a summary. For many incidents of one model,
   * an {@link Inquiry} is quicker.
   */
  public Finding why(Expression effect, Among among) {
    Inquiry inquiry = culprit.inquiry(evidence.model()).about(effect).among(among);
    Progress steps =
        new Progress() {
          @Override
          public void proved(Degree degree) {
            step.run();
          }

          @Override
          public void contexts(long done, long expected) {
            step.run();
          }
        };
    return new Finding(
        (sampling == null ? inquiry.withoutProbability() : inquiry.withSampling(sampling))
            .why(evidence.context(), steps));
  }
}
