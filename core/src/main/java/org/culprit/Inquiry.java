package org.culprit;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.culprit.internal.evidence.DegreeBounds;
import org.culprit.internal.model.Candidates;
import org.culprit.internal.model.ChangeRules;
import org.culprit.internal.model.CompiledContext;
import org.culprit.internal.model.Vocabulary;
import org.culprit.internal.probability.Margins;
import org.culprit.internal.probability.SamplingPlan;
import org.culprit.internal.query.AdviceRun;
import org.culprit.internal.query.Comparison;
import org.culprit.internal.query.EvidenceRun;
import org.culprit.internal.query.FixRun;
import org.culprit.internal.query.Odds;
import org.culprit.internal.query.Outcomes;
import org.culprit.internal.query.QueryRun;
import org.culprit.internal.query.Ranked;
import org.culprit.internal.query.SharedWork;
import org.culprit.internal.summary.LogTally;
import org.culprit.internal.summary.SuspectSet;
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
 * <p>A model comes from {@link CausalModel#builder}, or from a file through {@code ModelReader} in
 * the module {@code culprit-formats}. Each outcome gets an {@link EvidenceRanking}, whether or not
 * anything is unknown.
 *
 * <pre>{@code
 * Inquiry inquiry = Culprit.create().inquiry(model);
 * for (EvidenceRanking outcome : inquiry.why(Context.parse("*=0,Grid=1,Diesel=?")).rankings()) {
 *   System.out.println(outcome.possibilities().effect() + ": " + outcome.degrees());
 * }
 * }</pre>
 *
 * @since 0.3.0
 */
public final class Inquiry {

  private final Culprit culprit;
  private final CausalModel original;
  // The one that is asked: the original, or a what-if of it.
  private final CausalModel model;
  private final @Nullable Expression effect;
  private final Among among;
  private final Candidates candidates;
  private final @Nullable Sampling sampling;
  private final Supplier<Outcomes> outcomes;
  private final SharedWork shared;

  Inquiry(
      Culprit culprit,
      CausalModel original,
      CausalModel model,
      @Nullable Expression effect,
      Among among,
      @Nullable Sampling sampling) {
    this.culprit = culprit;
    this.original = original;
    this.model = model;
    this.effect = effect;
    this.among = among;
    candidates = among.in(model.inside());
    shared = new SharedWork(model.inside(), culprit.inferring().strategies().inference());
    this.sampling = sampling;
    outcomes = Suppliers.memoize(() -> new Outcomes(model.inside()));
  }

  /**
   * This inquiry about one effect, in place of the top events.
   *
   * @throws InvalidInputException if it is no formula over the model's endogenous variables
   */
  public Inquiry about(Expression effect) {
    Inquiry narrower = new Inquiry(culprit, original, model, effect, among, sampling);
    narrower.shared.formula(effect);
    return narrower;
  }

  /**
   * This inquiry with other variables that a cause may contain.
   *
   * @throws InvalidInputException if the model lacks one of them
   */
  public Inquiry among(Among among) {
    return new Inquiry(culprit, original, model, effect, among, sampling);
  }

  /**
   * This inquiry as a what-if, in which some variables have these values in place of their
   * equations. A context still says what really happened, and so do its observations. The summary
   * of a {@link #log} also {@linkplain Summary#whatIf compares} each incident with the real one.
   *
   * @throws InvalidInputException if a variable is not endogenous, or has no value of its domain
   * @since 0.4.0
   */
  public Inquiry under(Events intervention) {
    CausalModel changed = model.derived(model.inside().under(intervention));
    return new Inquiry(culprit, original, changed, effect, among, sampling);
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isWhatIf() {
    return model != original;
  }

  private Evidence asAsked(Evidence actual) {
    return isWhatIf() ? new Evidence(actual, model) : actual;
  }

  Evidence evidence(Context context) {
    return asAsked(original.evidence(context));
  }

  /** This inquiry with another margin, seed or number of threads for weighing unknowns. */
  public Inquiry withSampling(Sampling sampling) {
    return new Inquiry(culprit, original, model, effect, among, requireNonNull(sampling));
  }

  /** This inquiry with no use for priors: unknowns get ranges of degrees alone. */
  public Inquiry withoutProbability() {
    return new Inquiry(culprit, original, model, effect, among, null);
  }

  /**
   * Checks a suspect's names and values against the model, so that a slip shows before any incident
   * is read.
   *
   * @throws InvalidInputException as a check of it would
   */
  public void validate(Events suspect) {
    Vocabulary vocabulary = model.inside().vocabulary();
    vocabulary.candidateNodes(suspect);
    suspect.asMap().forEach((name, value) -> vocabulary.encode(vocabulary.find(name), name, value));
  }

  /** The model, as it is without a what-if. */
  public CausalModel model() {
    return original;
  }

  /**
   * The effects that a {@link #log} sums up.
   *
   * @throws InvalidInputException if the model's only results are numbers of many values
   */
  public List<Expression> outcomes() {
    return outcomes(Optional.empty());
  }

  private List<Expression> outcomes(Optional<CompiledContext> actual) {
    return effect == null ? outcomes.get().in(actual) : List.of(effect);
  }

  private List<Expression> passedOver(Optional<CompiledContext> actual, boolean anyOccurred) {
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
    Evidence evidence = evidence(context);
    SamplingPlan plan = sampling == null ? null : SamplingPlan.of(sampling);
    return diagnose(
        evidence, outcomes(evidence.situation().map(Situation::inside)), plan, progress, true);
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
    Optional<CompiledContext> actual = evidence.situation().map(Situation::inside);
    Collection<Expression> told =
        actual.isEmpty() || effects.size() == 1
            ? effects
            : Set.copyOf(
                Outcomes.occurred(
                    effects, one -> shared.formula(one).holds(actual.get().world()::value)));
    List<EvidenceRanking> rankings = new ArrayList<>();
    for (Expression one : effects) {
      Progress heard = actual.isEmpty() || told.contains(one) ? progress : Progress.NONE;
      rankings.add(rank(evidence, one, plan, heard));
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
    List<String> warnings = new ArrayList<>(evidence.warnings());
    // Only the word "failed" can select nothing in one world and something in another.
    if (anyOccurred
        && actual.isPresent()
        && candidates.in(actual.get().world()).length == 0
        && candidates.ever().length > 0) {
      warnings.add(
          "Among.failed() selects nothing here, because no yes-or-no primary event happened. Leave it out to rank them all.");
    }
    return new Diagnosis(evidence, rankings, plan, passedOver, warnings, List.of());
  }

  EvidenceRanking rank(
      Evidence evidence, Expression outcome, @Nullable SamplingPlan plan, Progress progress) {
    QueryRun run =
        culprit.start(culprit.inferring(), evidence.inside(), outcome, shared.formula(outcome));
    Optional<Situation> told = progress == Progress.NONE ? Optional.empty() : evidence.situation();
    Consumer<DegreeBounds.Range> proved = range -> {};
    if (told.isPresent()) {
      progress.started(told.get(), outcome);
      Function<DegreeBounds.Range, Degree> naming = Degree.naming(evidence.inside());
      proved = range -> progress.proved(naming.apply(range));
    }
    Ranked ranked = EvidenceRun.rank(run, candidates, plan, shared, proved, progress::contexts);
    EvidenceRanking ranking = new EvidenceRanking(evidence, ranked, new Statistics(run));
    if (told.isPresent()) {
      ranking.known().ifPresent(progress::finished);
    }
    return ranking;
  }

  /**
   * Says what to change so that the effect does not happen, with the {@linkplain
   * AdviceOptions#standard standard} options.
   *
   * @since 0.4.0
   */
  public Advice advise(Context context) {
    return advise(context, AdviceOptions.standard());
  }

  /**
   * Finds the cheapest changes to this inquiry's suspects that reach a goal. The definition of
   * cause plays no part.
   *
   * @throws InvalidInputException if a rule is bad, if the goal depends on an unknown, or if there
   *     is no goal and the outcome has more than two values
   * @since 0.4.0
   */
  public Advice advise(Context context, AdviceOptions options) {
    Evidence evidence = evidence(context);
    return new Advice(evidence, startAdvice(evidence, options), options.limit);
  }

  AdviceRun startAdvice(Evidence evidence, AdviceOptions options) {
    ChangeRules rules = new ChangeRules(model.inside(), options.rules);
    Expression missed = missed(options, evidence.situation().map(Situation::inside));
    return new AdviceRun(
        culprit.start(culprit.inferring(), evidence.inside(), missed, shared.formula(missed)),
        candidates,
        rules);
  }

  /** The effect that the goal is missed. */
  private Expression missed(AdviceOptions options, Optional<CompiledContext> actual) {
    if (options.goal != null) {
      model.inside().vocabulary().goal(options.goal);
      return Advice.opposite(model.resolve(options.goal));
    }
    return effect == null ? outcomes.get().unwanted(actual) : effect;
  }

  /**
   * Checks the goal and the rules against the model, so that a slip shows before any incident is
   * read.
   *
   * @throws InvalidInputException as {@link #advise} would
   * @since 0.4.0
   */
  public void validate(AdviceOptions options) {
    new ChangeRules(model.inside(), options.rules);
    // An outcome with two values has a default goal in each incident, though none for all of them.
    if (options.goal != null
        || model.topEvents().stream().anyMatch(top -> model.domain(top).size() > 2)) {
      shared.formula(missed(options, Optional.empty()));
    }
  }

  /**
   * Starts to gather a log, for the fixes that would have left the fewest incidents.
   *
   * @throws InvalidInputException as {@link #advise} does
   * @since 0.4.0
   */
  public Fixes.Log fixes(AdviceOptions options) {
    Expression missed = model.resolve(missed(options, Optional.empty()));
    return new Fixes.Log(
        culprit,
        this,
        missed,
        new FixRun(
            model.inside(),
            shared.formula(missed),
            candidates,
            new ChangeRules(model.inside(), options.rules)));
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
    private final List<LogTally> sums;

    private Log(Inquiry inquiry) {
      this.inquiry = inquiry;
      effects = inquiry.outcomes();
      sums =
          effects.stream()
              .map(
                  one ->
                      new LogTally(
                          inquiry.model.inside(),
                          inquiry.model.resolve(one),
                          inquiry.culprit.definition()))
              .toList();
      SuspectSet scope = SuspectSet.of(inquiry.model.inside(), inquiry.candidates, null);
      sums.forEach(sum -> sum.expect(inquiry.candidates, scope));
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
      Evidence actual = inquiry.original.evidence(context);
      Evidence asked = inquiry.asAsked(actual);
      Diagnosis diagnosis = inquiry.diagnose(asked, effects, plan, Progress.NONE, false);
      return inquiry.isWhatIf()
          ? diagnosis.comparedBy(effects.stream().map(one -> compare(actual, asked, one)).toList())
          : diagnosis;
    }

    private WhatIf compare(Evidence actual, Evidence asked, Expression effect) {
      Culprit culprit = inquiry.culprit;
      return Comparison.of(
          culprit.start(
              culprit.inferring(), actual.inside(), effect, inquiry.shared.formula(effect)),
          asked.inside());
    }

    /** Adds a row that this log has diagnosed, under a name that a page can quote. */
    public Log add(Diagnosis row, Fraction weight, String name) {
      return add(row, weight, name, null);
    }

    /** Adds an incident of a journal. It counts for the effects that came on, and for no other. */
    public Log add(Diagnosis row, Fraction weight, String name, @Nullable Onset onset) {
      if (row.all().size() != sums.size()
          || !sums.get(0).expects(row.all().get(0).inside(), inquiry.candidates)) {
        throw new InvalidInputException(
            "the diagnosis is not of this log's model, outcomes and suspects.",
            "Get it from the log's diagnose.");
      }
      for (int i = 0; i < sums.size(); i++) {
        LogTally tally = sums.get(i);
        tally.add(withEnoughSamples(row, i, weight, tally::weight).inside(), weight, name, onset);
        row.passedOver().forEach(tally::passedOver);
        // An incident of a journal lasts, so one moment does not show whether it is prevented.
        if (onset == null && !row.comparisons().isEmpty()) {
          tally.add(row.comparisons().get(i), weight);
        }
      }
      return this;
    }

    /**
     * Adds what the replay of a journal found a what-if to change, as {@code ContextTable.whatIf}
     * gives it by resolved effect. The rows of other logs are compared as they are added.
     *
     * @since 0.4.0
     */
    public Log addWhatIf(Map<Expression, WhatIf> byEffect) {
      for (LogTally sum : sums) {
        Optional.ofNullable(byEffect.get(sum.effect()))
            .ifPresent(one -> sum.add(one, Fraction.ONE));
      }
      return this;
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
      Odds odds = ranking.inside().odds();
      if (plan == null
          || !ranking.isComplete()
          || weight.equals(Fraction.ZERO)
          || odds == null
          || !odds.independent()) {
        return ranking;
      }
      Fraction earlier = before.get();
      double share = weight.dividedBy(weight.plus(earlier).plus(earlier)).doubleValue();
      long needed = (long) Math.ceil(share * Margins.enough(plan.margin()));
      if (needed <= plan.samples()) {
        return ranking;
      }
      EvidenceRanking finer =
          inquiry.rank(
              row.evidence(), effects.get(outcome), plan.forRow(outcome, needed), Progress.NONE);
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
          .filter(sum -> sum.effect().equals(part.effect()))
          .findFirst()
          .orElse(sums.get(0))
          .add(part.inside());
      return this;
    }

    /** Counts a row that could not be read or answered. */
    public Log addError() {
      sums.forEach(LogTally::addError);
      return this;
    }

    /** Notes, in a sentence, a reason to think that the log was misread. */
    public Log addDoubt(String doubt) {
      sums.forEach(sum -> sum.addDoubt(doubt));
      return this;
    }

    /** Notes that the rest of the log will not be read. */
    public Log cutShort() {
      sums.forEach(LogTally::cutShort);
      return this;
    }

    /** The summary so far of each of the inquiry's {@linkplain Inquiry#outcomes outcomes}. */
    public List<Summary> summaries() {
      return sums.stream().map(sum -> new Summary(inquiry.model, sum.copy())).toList();
    }

    /** The summaries of the outcomes that occurred or were prevented, or else all of them. */
    public List<Summary> occurred() {
      return Outcomes.occurred(
          summaries(),
          summary ->
              summary.happened() > 0
                  || summary.onsets().isPresent()
                  || summary
                      .whatIf()
                      .filter(change -> change.actual() + change.undecided() > 0)
                      .isPresent());
    }
  }
}
