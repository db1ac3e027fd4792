package org.culprit;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.World;
import org.culprit.internal.engine.Inference;
import org.culprit.internal.probability.Margins;
import org.culprit.internal.probability.SamplingPlan;
import org.jspecify.annotations.Nullable;

/**
 * The question "why did it happen?", prepared for one model. Its names are checked once, when it is
 * made, and it can then be asked of any number of incidents, from any number of threads. It
 * remembers what it has worked out, in bounded memory, so one inquiry serves a log best.
 *
 * <p>Unless it is told otherwise, it explains the model's top events by its {@linkplain
 * CausalModel#primary primary} events, and weighs unknowns by their priors if each that matters has
 * one.
 *
 * @since 0.3.0
 */
public final class Inquiry {
  private static final int MOST_FORMULAS = 4096;

  private final Culprit culprit;
  private final CausalModel model;
  private final @Nullable Expression effect;
  private final Among among;
  private final Function<World, int[]> amongThere;
  private final @Nullable Sampling sampling;
  private final Supplier<Outcomes> outcomes;
  private final Map<Expression, Formula> formulas = new ConcurrentHashMap<>();
  // Each is used by one thread at a time, and remembers its rankings.
  private final Queue<Inference> idle = new ConcurrentLinkedQueue<>();

  Inquiry(
      Culprit culprit,
      CausalModel model,
      @Nullable Expression effect,
      Among among,
      @Nullable Sampling sampling) {
    this.culprit = culprit;
    this.model = model;
    this.effect = effect;
    this.among = among;
    amongThere = among.in(model);
    this.sampling = sampling;
    outcomes = Suppliers.memoize(() -> new Outcomes(model));
  }

  /**
   * This inquiry about one effect, in place of the top events.
   *
   * @throws InvalidInputException if it is no formula over the model's endogenous variables
   */
  public Inquiry about(Expression effect) {
    model.vocabulary().effect(effect);
    return new Inquiry(culprit, model, effect, among, sampling);
  }

  /**
   * This inquiry with other variables that a cause may contain.
   *
   * @throws InvalidInputException if the model lacks one of them
   */
  public Inquiry among(Among among) {
    return new Inquiry(culprit, model, effect, among, sampling);
  }

  /** This inquiry with another margin, seed or number of threads for weighing unknowns. */
  public Inquiry withSampling(Sampling sampling) {
    return new Inquiry(culprit, model, effect, among, requireNonNull(sampling));
  }

  /** This inquiry with no use for priors: unknowns get ranges of degrees alone. */
  public Inquiry withoutProbability() {
    return new Inquiry(culprit, model, effect, among, null);
  }

  /**
   * Checks a suspect's names and values against the model, so that a slip shows before any incident
   * is read.
   *
   * @throws InvalidInputException as a check of it would
   */
  public void validate(Events suspect) {
    model.vocabulary().candidateNodes(suspect);
    suspect
        .asMap()
        .forEach(
            (name, value) -> model.vocabulary().encode(model.vocabulary().find(name), name, value));
  }

  /** The model. */
  public CausalModel model() {
    return model;
  }

  /**
   * The effects that a {@link #log} sums up.
   *
   * @throws InvalidInputException if the model's only results are numbers of many values
   */
  public List<Expression> outcomes() {
    return outcomes(Optional.empty());
  }

  private List<Expression> outcomes(Optional<Situation> actual) {
    return effect == null ? outcomes.get().in(actual) : List.of(effect);
  }

  private List<Expression> passedOver(Optional<Situation> actual, boolean anyOccurred) {
    return effect == null ? outcomes.get().passedOver(actual, anyOccurred) : List.of();
  }

  /**
   * Explains one incident. The time limit applies to each outcome.
   *
   * @throws InvalidInputException if the context does not fit the model, or its unknowns leave too
   *     many contexts to go through and cannot be weighed
   */
  public Diagnosis why(Context context) {
    return why(context, Progress.NONE);
  }

  /** As {@link #why(Context)}, with reports on the way. */
  public Diagnosis why(Context context, Progress progress) {
    Evidence evidence = model.evidence(context);
    SamplingPlan plan = sampling == null ? null : SamplingPlan.of(sampling);
    return diagnose(evidence, outcomes(evidence.situation()), plan, progress, true);
  }

  /**
   * {@code mayPassOver} lets an interrupt leave the outcomes after the current one without a
   * ranking.
   */
  private Diagnosis diagnose(
      Evidence evidence,
      List<Expression> effects,
      @Nullable SamplingPlan plan,
      Progress progress,
      boolean mayPassOver) {
    Optional<Situation> actual = evidence.situation();
    Collection<Expression> told =
        actual.isEmpty() || effects.size() == 1
            ? effects
            : Set.copyOf(
                Outcomes.occurred(effects, one -> formula(one).holds(actual.get().world()::value)));
    List<EvidenceRanking> rankings = new ArrayList<>();
    for (Expression one : effects) {
      Progress heard = actual.isEmpty() || told.contains(one) ? progress : Progress.NONE;
      rankings.add(
          actual.isPresent()
              ? EvidenceRanking.of(evidence, rank(start(evidence, one), heard))
              : new EvidenceRun(evidence, start(evidence, one)).rank(among, plan, heard));
      if (mayPassOver
          && Thread.currentThread().isInterrupted()
          && !rankings.get(rankings.size() - 1).isComplete()) {
        break;
      }
    }
    boolean anyOccurred = rankings.stream().anyMatch(EvidenceRanking::allowsEffect);
    List<Expression> passedOver = new ArrayList<>(passedOver(actual, anyOccurred));
    effects.stream()
        .skip(rankings.size())
        .filter(one -> actual.isEmpty() || told.contains(one))
        .forEach(passedOver::add);
    return new Diagnosis(
        evidence,
        rankings,
        plan,
        passedOver,
        model.warnings().about(evidence, anyOccurred && selectsNothing(actual)));
  }

  /** Only the word {@code failed} can select nothing in one world and something in another. */
  private boolean selectsNothing(Optional<Situation> actual) {
    return actual.isPresent()
        && amongThere.apply(actual.get().world()).length == 0
        && among.nodes(model, node -> true).length > 0;
  }

  private QueryRun start(Evidence evidence, Expression one) {
    return new QueryRun(culprit, culprit.inferenceStrategy(), evidence.base(), one, formula(one));
  }

  private Formula formula(Expression one) {
    // A top variable with many values makes an outcome of each.
    if (formulas.size() > MOST_FORMULAS) {
      formulas.clear();
    }
    return formulas.computeIfAbsent(one, model.vocabulary()::effect);
  }

  private Ranking rank(QueryRun run, Progress progress) {
    Inference inference = idle.poll();
    inference = inference == null ? run.prover().strategies().inference().sharingWork() : inference;
    progress.started(run.asked().situation(), run.asked().written());
    Ranking ranking = run.rank(inference, among, amongThere, null, progress::proved);
    idle.add(inference);
    progress.finished(ranking);
    return ranking;
  }

  /**
   * Starts to sum up a log of incidents.
   *
   * @throws InvalidInputException as {@link #outcomes} does
   */
  public Log log() {
    return new Log(this);
  }

  /**
   * A summary for each outcome of an inquiry. Any thread may {@link #diagnose} a row, but only one
   * at a time may use the other methods.
   */
  public static final class Log {
    private static final long SAMPLES_IN_A_ROW = 128;

    private final Inquiry inquiry;
    private final List<Expression> effects;
    private final List<Summary.Builder> sums;

    private Log(Inquiry inquiry) {
      this.inquiry = inquiry;
      effects = inquiry.outcomes();
      sums =
          effects.stream()
              .map(one -> Summary.builder(inquiry.model, one, inquiry.culprit.definition()))
              .toList();
      LogTally.Scope scope = LogTally.Scope.of(inquiry.model, inquiry.among);
      for (Summary.Builder sum : sums) {
        sum.tally().among = inquiry.among;
        sum.tally().scope = scope;
      }
    }

    /**
     * Explains a row, with a ranking for each of the log's outcomes. If it is weighed by sampling,
     * the inquiry's margin applies to the means of the summary, and the row's own margin is wider.
     *
     * @param row a number that no other row of the log has, such as its line. It makes the samples
     *     of one row independent of the others'.
     * @throws InvalidInputException as {@link Inquiry#why(Context)} does
     */
    public Diagnosis diagnose(Context context, long row) {
      Sampling sampling = inquiry.sampling;
      SamplingPlan plan =
          sampling == null ? null : SamplingPlan.of(sampling).forRow(row, SAMPLES_IN_A_ROW);
      return inquiry.diagnose(inquiry.model.evidence(context), effects, plan, Progress.NONE, false);
    }

    /** Adds a row that this log has diagnosed, under a name that a page can quote. */
    public Log add(Diagnosis row, Fraction weight, String name) {
      return add(row, weight, name, null);
    }

    /** Adds an incident of a journal. It counts for the effects that came on, and for no other. */
    public Log add(Diagnosis row, Fraction weight, String name, @Nullable Onset onset) {
      if (row.all().size() != sums.size() || !isOwn(row.all().get(0))) {
        throw new InvalidInputException(
            "the diagnosis is not of this log's outcomes and suspects.",
            "Get it from the log's diagnose.");
      }
      for (int i = 0; i < sums.size(); i++) {
        LogTally tally = sums.get(i).tally();
        tally.add(withEnoughSamples(row, i, weight, tally::weight), weight, name, onset);
        row.passedOver().forEach(tally::passedOver);
      }
      return this;
    }

    private boolean isOwn(EvidenceRanking ranking) {
      Among theirs = ranking.candidates().among();
      CausalModel model = ranking.possibilities().evidence().model();
      return theirs.equals(inquiry.among)
          || LogTally.Scope.of(model, theirs).fingerprint()
              == LogTally.Scope.of(inquiry.model, inquiry.among).fingerprint();
    }

    /**
     * A log's length is not known in advance, so the means must have their margin after every row.
     * They do if a row that raises the total weight from {@code a} to {@code b} has the share
     * {@code (b - a) / (b + a)} of the samples that one question needs. That is more than a row
     * gets at first only near the start of a log, or if it is heavy.
     */
    private EvidenceRanking withEnoughSamples(
        Diagnosis row, int outcome, Fraction weight, Supplier<Fraction> before) {
      EvidenceRanking ranking = row.all().get(outcome);
      SamplingPlan plan = row.plan();
      if (plan == null
          || !ranking.isComplete()
          || weight.equals(Fraction.ZERO)
          || ranking.probabilities().filter(Probabilities::isIndependent).isEmpty()) {
        return ranking;
      }
      Fraction earlier = before.get();
      double share = weight.dividedBy(weight.plus(earlier).plus(earlier)).doubleValue();
      long needed = (long) Math.ceil(share * Margins.enough(plan.margin()));
      if (needed <= plan.samples()) {
        return ranking;
      }
      EvidenceRanking finer =
          new EvidenceRun(row.evidence(), inquiry.start(row.evidence(), effects.get(outcome)))
              .rank(inquiry.among, plan.forRow(outcome, needed), Progress.NONE);
      return finer.isComplete() ? finer : ranking;
    }

    /**
     * Adds the summary of another part of the log, which may have been made in another process.
     *
     * @throws InvalidInputException if it is not of one of this log's outcomes, or could not be
     *     {@linkplain Summary#merge merged} with it
     */
    public Log add(Summary part) {
      sums.stream()
          .filter(sum -> sum.tally().effect.equals(part.effect()))
          .findFirst()
          .orElse(sums.get(0))
          .add(part);
      return this;
    }

    /** Counts a row that could not be read or answered. */
    public Log addError() {
      sums.forEach(Summary.Builder::addError);
      return this;
    }

    /** Notes, in a sentence, a reason to think that the log was misread. */
    public Log addDoubt(String doubt) {
      sums.forEach(sum -> sum.tally().addDoubt(doubt));
      return this;
    }

    /** Notes that the rest of the log will not be read. */
    public Log cutShort() {
      sums.forEach(Summary.Builder::cutShort);
      return this;
    }

    /** The summary so far of each of the inquiry's {@linkplain Inquiry#outcomes outcomes}. */
    public List<Summary> summaries() {
      return sums.stream().map(Summary.Builder::build).toList();
    }

    /** The summaries of the outcomes that occurred, or all of them if none did. */
    public List<Summary> occurred() {
      return Outcomes.occurred(
          summaries(), summary -> summary.happened() > 0 || summary.onsets().isPresent());
    }
  }
}
