package org.culprit.batch;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.culprit.Among;
import org.culprit.Blame;
import org.culprit.CausalModel;
import org.culprit.CauseOptions;
import org.culprit.CheckResult;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Degree;
import org.culprit.Events;
import org.culprit.Evidence;
import org.culprit.EvidenceCheck;
import org.culprit.EvidenceRanking;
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
  /** The checker's methods for one kind of context. */
  private interface Route {
    Explanation check(Events cause, Expression effect, boolean inFull);

    Explanation causes(Expression effect, CauseOptions options);

    Explanation responsibility(Expression effect, Among among);

    Blame blame(Events action, Expression effect, Among among);
  }

  /** Makes one step of every report. */
  private record Steps(Runnable step) implements Progress {
    @Override
    public void proved(Degree degree) {
      step.run();
    }

    @Override
    public void contexts(long done, long expected) {
      step.run();
    }
  }

  private final Evidence evidence;
  private final Optional<Situation> actual;
  private final Culprit culprit;
  private final Progress progress;
  private final @Nullable Sampling sampling;
  private final Progress samples;
  private final Route route;

  private Questions(
      Evidence evidence,
      Culprit culprit,
      Progress progress,
      @Nullable Sampling sampling,
      Progress samples) {
    this.evidence = evidence;
    this.actual = evidence.situation();
    this.culprit = culprit;
    this.progress = progress;
    this.sampling = sampling;
    this.samples = samples;
    route = actual.isPresent() ? new InOneContext(actual.get()) : new AcrossContexts();
  }

  /**
   * Questions about an incident.
   *
   * @throws InvalidInputException if the context does not fit the model
   */
  public static Questions about(CausalModel model, Context context, Culprit culprit) {
    return about(model, context, culprit, Progress.NONE);
  }

  /**
   * Questions whose lists and rankings report their progress: each degree that is proved or, with
   * unknowns, each possible context that is done.
   *
   * @since 0.4.0
   */
  public static Questions about(
      CausalModel model, Context context, Culprit culprit, Progress progress) {
    return new Questions(model.evidence(context), culprit, progress, null, Progress.NONE);
  }

  /**
   * Questions that report their progress: each degree that is found and each cause that is written
   * or, with unknowns, each possible context that is done.
   *
   * @deprecated Use {@link #about(CausalModel, Context, Culprit, Progress)}.
   */
  @Deprecated(since = "0.4.0")
  public static Questions about(
      CausalModel model, Context context, Culprit culprit, Runnable progress) {
    return about(model, context, culprit, new Steps(progress));
  }

  /** The same questions, put to another checker, such as one with another definition. */
  public Questions with(Culprit checker) {
    return new Questions(evidence, checker, progress, sampling, samples);
  }

  /**
   * The same questions, with checks, blame and {@link #why} that also weigh the unknowns by their
   * priors.
   *
   * @param progress hears of the contexts that a check or a blame weighs
   * @since 0.3.0
   */
  public Questions withProbability(Sampling sampling, Progress progress) {
    return new Questions(evidence, culprit, this.progress, sampling, progress);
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
    return route.check(cause, effect, /* inFull= */ false);
  }

  /**
   * Is this a cause and, if not, does it still bear responsibility as part of one? That search is
   * {@link Culprit#involvement(CheckResult)}. Prefer this for an answer that a person will read.
   *
   * @since 0.3.0
   */
  public Explanation checkInFull(Events cause, Expression effect) {
    return route.check(cause, effect, /* inFull= */ true);
  }

  /** What are the causes? */
  public Explanation causes(Expression effect, CauseOptions options) {
    return route.causes(effect, options);
  }

  /**
   * Writes the causes. Without unknowns it does so as they are found, and returns only the first of
   * a long list.
   *
   * @deprecated Write the answer of {@link #causes}. To write the causes in a {@link #situation} as
   *     they are found, pass the search of {@link Culprit#causes} to the {@link ExplanationWriter}.
   */
  @Deprecated(since = "0.4.0")
  public Explanation writeCauses(Expression effect, CauseOptions options, ExplanationWriter out)
      throws IOException {
    if (actual.isPresent()) {
      Runnable step = progress instanceof Steps steps ? steps.step() : () -> {};
      return out.write(culprit.causes(actual.get(), effect, options), cause -> step.run());
    }
    Explanation answer = causes(effect, options);
    out.write(answer);
    return answer;
  }

  /** What is each variable's degree of responsibility? */
  public Explanation responsibility(Expression effect, Among among) {
    return route.responsibility(effect, among);
  }

  /**
   * What is an action's blame? With nothing unknown, it is the action's degree of responsibility.
   *
   * @throws InvalidInputException if there are unknowns, unless {@link #withProbability} weighs
   *     them
   * @since 0.3.0
   */
  public Explanation blame(Events action, Expression effect, Among among) {
    return Explanation.of(
        route.blame(action, effect, among), evidence.model(), action, effect, culprit.definition());
  }

  /**
   * The same degrees, to be told as a story or added to a summary.
   *
   * @deprecated Use {@link Inquiry#why(Context)}, which is also quicker for many incidents of one
   *     model.
   */
  @Deprecated(since = "0.4.0")
  public Finding why(Expression effect, Among among) {
    Inquiry inquiry = culprit.inquiry(evidence.model()).about(effect).among(among);
    return new Finding(
        (sampling == null ? inquiry.withoutProbability() : inquiry.withSampling(sampling))
            .why(evidence.context(), progress));
  }

  private EvidenceRanking rank(Expression effect, Among among) {
    Inquiry inquiry = culprit.inquiry(evidence.model()).about(effect).among(among);
    return inquiry.withoutProbability().why(evidence.context(), progress).rankings().get(0);
  }

  private final class InOneContext implements Route {
    private final Situation situation;

    InOneContext(Situation situation) {
      this.situation = situation;
    }

    @Override
    public Explanation check(Events cause, Expression effect, boolean inFull) {
      CheckResult result = culprit.check(situation, cause, effect);
      return inFull ? Explanation.of(result, culprit) : Explanation.of(result);
    }

    @Override
    public Explanation causes(Expression effect, CauseOptions options) {
      return Explanation.of(culprit.causes(situation, effect, options));
    }

    @Override
    public Explanation responsibility(Expression effect, Among among) {
      // An inquiry evaluates the context again, which the rows of a table should not pay for.
      return Explanation.of(
          progress == Progress.NONE
              ? culprit.responsibility(situation, effect, among)
              : rank(effect, among).known().orElseThrow());
    }

    @Override
    public Blame blame(Events action, Expression effect, Among among) {
      WeightedContext only = WeightedContext.of(evidence.context(), Fraction.ONE);
      return culprit.blame(evidence.model(), List.of(only), action, effect, among);
    }
  }

  private final class AcrossContexts implements Route {
    @Override
    public Explanation check(Events cause, Expression effect, boolean inFull) {
      EvidenceCheck result =
          sampling == null
              ? culprit.checkAcross(evidence, cause, effect)
              : culprit.checkAcross(evidence, cause, effect, sampling, samples);
      return inFull ? Explanation.of(result, culprit) : Explanation.of(result);
    }

    @Override
    public Explanation causes(Expression effect, CauseOptions options) {
      return Explanation.of(culprit.causesAcross(evidence, effect, options, progress));
    }

    @Override
    public Explanation responsibility(Expression effect, Among among) {
      return Explanation.of(rank(effect, among));
    }

    @Override
    public Blame blame(Events action, Expression effect, Among among) {
      if (sampling == null) {
        throw new InvalidInputException(
            "the context has unknowns, and blame needs to know how likely each case is.",
            "Add Questions.withProbability() (in a query, \"probability\":true) to weigh them by their priors, or give a table with a weighted row for each case.");
      }
      return culprit.blame(evidence, action, effect, among, sampling, samples);
    }
  }
}
