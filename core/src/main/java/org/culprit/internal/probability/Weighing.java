package org.culprit.internal.probability;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.culprit.Fraction;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.OpenQuery;
import org.culprit.internal.evidence.ContextListener;
import org.culprit.internal.evidence.DegreeBounds;
import org.culprit.internal.evidence.FewestFailures;
import org.culprit.internal.evidence.Listing;
import org.culprit.internal.evidence.PossibleFillings;
import org.culprit.internal.evidence.RankingSearch;
import org.culprit.internal.evidence.Survey;
import org.culprit.internal.evidence.Sweep;
import org.jspecify.annotations.Nullable;

/**
 * Weighs the possible contexts of a survey by their priors. If they can be listed, each counts with
 * its probability ({@link ListedContexts}). Otherwise they are sampled ({@link SampledContexts}).
 * Either way one tally adds them up, and what it has survives a stop.
 */
public final class Weighing {
  private static final int ALWAYS_EXACT = 4096;
  private static final long MOST_SUMMED_OUT = 50_000_000;

  private final Survey survey;
  private final SamplingPlan plan;
  private final List<Formula> also;
  private final List<Formula> observations = new ArrayList<>();
  private final int[] weighed;
  private final Supplier<UnknownPriors> priors;
  private @Nullable Expectations expectations;
  private @Nullable ContextSource source;
  private boolean listed = true;
  private int agent = -1;
  private @Nullable Fraction exactMean;

  /**
   * Finds out which unknowns matter.
   *
   * @param also formulas besides the effect on which the answer in a context depends
   * @param priorOf is not asked until the weighing is run
   */
  public Weighing(
      Survey survey, List<Formula> also, SamplingPlan plan, IntFunction<NodePrior> priorOf) {
    this.survey = survey;
    this.also = also;
    this.plan = plan;
    int[] nodes = connect();
    weighed = nodes;
    priors = Suppliers.memoize(() -> new UnknownPriors(survey.query(), nodes, priorOf));
  }

  /**
   * An observation changes the weights only if a chain of shared unknowns ties it to the effect.
   */
  private int[] connect() {
    OpenQuery query = survey.query();
    BitSet unknown = new BitSet();
    Arrays.stream(query.unknowns()).forEach(unknown::set);
    BitSet matter = survey.relevant(also);
    matter.and(unknown);
    Map<Formula, BitSet> apart = new LinkedHashMap<>();
    survey.observations().forEach(one -> apart.put(one, one.cone(query.circuit())));
    for (int before = -1; before < observations.size(); ) {
      before = observations.size();
      for (Formula observation : List.copyOf(apart.keySet())) {
        if (requireNonNull(apart.get(observation)).intersects(matter)) {
          matter.or(apart.remove(observation));
          matter.and(unknown);
          observations.add(observation);
        }
      }
    }
    return matter.stream().toArray();
  }

  /** The unknowns that need a prior. */
  public int[] weighed() {
    return weighed;
  }

  /** The observations that change the weights. */
  public List<Formula> observations() {
    return observations;
  }

  /** Asks for one node's {@link #exactMean} as well. */
  public void countExactly(int node) {
    agent = node;
  }

  /**
   * Answers and weighs the contexts. The survey must have begun.
   *
   * @param watched the nodes that can have a degree
   * @param built the diagrams of earlier runs with the same context and effect
   * @param bounds hears of every context if they can all be listed; null if no bounds are wanted
   */
  public void run(
      PossibleFillings fillings,
      Sweep sweep,
      int[] watched,
      @Nullable DegreeBounds bounds,
      Diagrams built,
      ContextListener progress) {
    OpenQuery query = survey.query();
    Intervention first = requireNonNull(fillings.first());
    BitSet relevant = survey.relevant(also);
    Listing listing = survey.list(fillings, relevant, survey.classes(also, priors.get()::steps));
    listed = listing != null;
    Expectations tally =
        new Expectations(query, watched, Arrays.stream(weighed).filter(relevant::get).toArray());
    expectations = tally;
    Likelihood given = new Likelihood(survey, observations, priors.get(), first, built);
    if (listing != null) {
      listing = widened(listing, fillings, given);
      if (!sumsOut(listing) || canSumOut(given, listing)) {
        weighAll(listing, given, sweep, bounds, progress);
        return;
      }
      if (bounds != null) {
        RankingSearch.add(listing, sweep, bounds, progress);
      }
    }
    List<Formula> conditions = Survey.and(observations, query.base().effect());
    source =
        new SampledContexts(
            new Posterior(query.where(conditions), priors.get(), first, built), given, plan);
    source.run(sweep, tally, progress);
  }

  /** Whether a listing leaves out unknowns that only an observation reads. */
  private boolean sumsOut(Listing listing) {
    return !Arrays.stream(weighed).allMatch(listing::varies);
  }

  /** Lists those unknowns too, where no diagram can sum them out or a fraction is wanted. */
  private Listing widened(Listing listing, PossibleFillings fillings, Likelihood given) {
    boolean hasDiagram = given.distribution().isExact();
    if (!sumsOut(listing) || (hasDiagram && agent < 0)) {
      return listing;
    }
    BitSet all = survey.relevant(also);
    Arrays.stream(weighed).forEach(all::set);
    return Objects.requireNonNullElse(
        fillings.list(
            all,
            survey.forced(),
            listing.classes(),
            hasDiagram ? ALWAYS_EXACT : PossibleFillings.LIMIT),
        listing);
  }

  private static boolean canSumOut(Likelihood given, Listing listing) {
    long work = (long) listing.size() * given.distribution().size();
    return given.distribution().isExact()
        && (listing.size() <= ALWAYS_EXACT || work <= MOST_SUMMED_OUT);
  }

  private void weighAll(
      Listing listing,
      Likelihood given,
      Sweep sweep,
      @Nullable DegreeBounds bounds,
      ContextListener progress) {
    UnknownPriors.ExactSum earned = priors.get().new ExactSum(listing);
    Consumer<Sweep.Answer> listener =
        answer -> {
          if (bounds != null) {
            bounds.add(answer);
          }
          int place = agent < 0 ? -1 : Ints.indexOf(answer.ranked(), agent);
          if (place >= 0) {
            earned.add(answer.context().filling(), answer.causes().get(place).cost());
          }
        };
    Deadline deadline = survey.query().base().deadline();
    source =
        new ListedContexts(
            listing, priors.get(), given, sumsOut(listing), plan.seed(), deadline, listener);
    source.run(sweep, expectations(), progress);
    if (agent < 0) {
      return;
    }
    Fraction sum = earned.value();
    if (sum.equals(Fraction.ZERO)) {
      exactMean = sum;
    } else if (!sumsOut(listing)) {
      exactMean = given.exactly().map(sum::dividedBy).orElse(null);
    }
  }

  /** How the figures were found, or null if there are none. */
  public @Nullable Accuracy accuracy() {
    return source == null ? null : source.accuracy(expectations());
  }

  /** The figures, if they have an {@link #accuracy}. */
  public Expectations expectations() {
    return requireNonNull(expectations);
  }

  /**
   * The mean degree that was asked for, over all contexts that the observations allow, or null
   * unless those could be listed.
   */
  public @Nullable Fraction exactMean() {
    return exactMean;
  }

  /** False if the contexts turned out to be too many to list. */
  public boolean wereListed() {
    return listed;
  }

  /**
   * A scenario with a context in which no failure is needless, as far as there is time. A failure
   * that the priors make certain is needed.
   */
  public Scenarios.Scenario plainest(Scenarios.Scenario scenario, Sweep sweep) {
    Scenarios.Scenario[] best = {scenario};
    Predicate<Intervention> serves =
        filling -> {
          Sweep.Answer answer = sweep.answer(Sweep.Case.of(filling));
          ImmutableIntArray nodes =
              ImmutableIntArray.copyOf(Arrays.stream(answer.ranked()).sorted());
          if (!answer.complete() || !nodes.equals(scenario.nodes())) {
            return false;
          }
          best[0] = new Scenarios.Scenario(nodes, scenario.probability(), filling, answer.causes());
          return true;
        };
    IntPredicate droppable =
        node -> {
          NodePrior prior = priors.get().of(node);
          return prior == null || prior.of(0, 0) > 0;
        };
    OpenQuery query = survey.query();
    query
        .base()
        .deadline()
        .run(() -> FewestFailures.of(query, scenario.filling(), droppable, serves));
    return best[0];
  }
}
