package org.culprit.internal.query;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Range;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.culprit.Events;
import org.culprit.Fraction;
import org.culprit.InvalidInputException;
import org.culprit.Probabilities;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.evidence.ContextListener;
import org.culprit.internal.evidence.DegreeBounds;
import org.culprit.internal.evidence.DerivedFormulas;
import org.culprit.internal.evidence.Survey;
import org.culprit.internal.evidence.Suspect;
import org.culprit.internal.evidence.Sweep;
import org.culprit.internal.model.CompiledContext;
import org.culprit.internal.model.StructuralModel;
import org.culprit.internal.model.Vocabulary;
import org.culprit.internal.probability.Accuracy;
import org.culprit.internal.probability.Diagrams;
import org.culprit.internal.probability.Expectations;
import org.culprit.internal.probability.Inspections;
import org.culprit.internal.probability.NodePrior;
import org.culprit.internal.probability.SamplingPlan;
import org.culprit.internal.probability.Scenarios;
import org.culprit.internal.probability.Weighing;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/** The weighing in one query: it gives the unknowns their priors, and puts the figures in names. */
final class WeighingRun {
  private static final int MOST_SCENARIOS = 20;
  private static final int MOST_INSPECTIONS = 10;
  private static final int MOST_PROBLEMS = 3;
  private static final MathContext DIGITS = new MathContext(12);
  private static final int BOUND_DIGITS = 8;
  private static final BigDecimal NEARLY_ONE = new BigDecimal("0.999999999999");

  private final CompiledContext evidence;
  private final StructuralModel model;
  private final Vocabulary vocabulary;
  private final Survey survey;
  private final Weighing weighing;
  private final SamplingPlan plan;
  private final List<String> weighed;
  private final List<String> missing;
  private boolean observationsRuledOut;
  private boolean weightsUndefined;
  private boolean effectMustHappen;

  /** {@code also} are formulas besides the effect on which the answer in a context depends. */
  WeighingRun(CompiledContext evidence, Survey survey, List<Formula> also, SamplingPlan plan) {
    this.evidence = evidence;
    model = evidence.model();
    vocabulary = model.vocabulary();
    this.survey = survey;
    weighing = new Weighing(survey, also, plan, this::prior);
    this.plan = plan;
    weighed = List.copyOf(vocabulary.contextNames(weighing.weighed()));
    missing =
        List.copyOf(
            vocabulary.contextNames(
                Arrays.stream(weighing.weighed())
                    .filter(node -> model.prior(vocabulary.nameOf(node)).isEmpty())
                    .toArray()));
  }

  private NodePrior prior(int node) {
    String name = vocabulary.nameOf(node);
    return new NodePrior(
        model.prior(name).orElseThrow().exactParts(vocabulary.domain(node)).stream()
            .map(
                part ->
                    new NodePrior.Part(
                        vocabulary.encode(node, name, part.low()),
                        vocabulary.encode(node, name, part.high()),
                        part.probability()))
            .toList());
  }

  Weighing weighing() {
    return weighing;
  }

  /**
   * Answers and weighs the contexts, as {@link Weighing#run} does. Returns false if it was stopped.
   */
  boolean run(
      Sweep sweep,
      int[] watched,
      @Nullable DegreeBounds bounds,
      Diagrams built,
      ContextListener progress) {
    boolean complete =
        survey.run(
            fillings -> {
              testObservations();
              weighing.run(fillings, sweep, watched, bounds, built, progress);
            });
    // The survey runs nothing for an effect that cannot happen, whose blame is still a mean.
    return complete
        && (!Objects.equals(survey.possible(), false)
            || survey.query().base().deadline().run(this::testObservations));
  }

  private void testObservations() {
    List<Formula> support = model.support().formulas(survey.query().unknowns());
    Predicate<List<Formula>> areRuledOut =
        observations ->
            survey.fillingWhere(ImmutableList.copyOf(Iterables.concat(observations, support)))
                == null;
    Formula absent = DerivedFormulas.negation(survey.query().base().effect());
    effectMustHappen =
        Objects.equals(survey.certain(), true)
            || (!support.isEmpty()
                && areRuledOut.test(Survey.and(weighing.observations(), absent)));
    observationsRuledOut =
        !support.isEmpty()
            && !survey.observations().isEmpty()
            && areRuledOut.test(survey.observations());
    weightsUndefined = observationsRuledOut && areRuledOut.test(weighing.observations());
  }

  int threads() {
    return plan.threads();
  }

  /** The unknowns that matter and have no prior. */
  List<String> missing() {
    return missing;
  }

  /** Whether each unknown that matters has a prior. If none matters, some other must have one. */
  boolean applies() {
    return missing.isEmpty()
        && vocabulary.names(evidence.unknowns()).stream()
            .anyMatch(name -> model.prior(name).isPresent());
  }

  /** This weighing, for a question that cannot do without. */
  WeighingRun required() {
    if (!missing.isEmpty()) {
      throw new InvalidInputException(
          "a probability needs a prior for each unknown that matters, but " + lack(),
          offer() + ".");
    }
    return this;
  }

  /** A sentence, with no capital, on the priors that are missing. */
  String lack() {
    return Names.list(missing)
        + (missing.size() == 1 ? " has" : " have")
        + " no prior probability."
        + missing.stream()
            .flatMap(name -> model.priorProblem(name).stream())
            .distinct()
            .limit(MOST_PROBLEMS)
            .map(problem -> " " + problem)
            .collect(Collectors.joining());
  }

  /** How to supply the priors that are missing, with no full stop. */
  String offer() {
    List<String> examples = new ArrayList<>();
    missing.stream()
        .filter(name -> !isBoolean(name))
        .limit(MOST_PROBLEMS)
        .forEach(name -> examples.add(Names.quote(name) + "=uniform"));
    if (missing.stream().anyMatch(this::isBoolean)) {
      examples.add("*=0.01");
    }
    return "Give priors in the model, or as in CausalModel.withPriors("
        + String.join(",", examples)
        + ")";
  }

  private boolean isBoolean(String contextName) {
    return vocabulary.domain(vocabulary.contextNode(contextName)).isBoolean();
  }

  /** The likeliest scenario, in a context with no needless failure, or null if there is none. */
  Scenarios.@Nullable Scenario likeliest(Sweep sweep) {
    List<Scenarios.Scenario> first =
        weighing.accuracy() == null ? List.of() : weighing.expectations().scenarios(1);
    return first.isEmpty() ? null : weighing.plainest(first.get(0), sweep);
  }

  /** The figures of a ranking, or null if it has none. */
  @Nullable Odds ofRanking(Scenarios.@Nullable Scenario likeliest) {
    Accuracy method = weighing.accuracy();
    if (method == null) {
      return null;
    }
    Expectations tally = weighing.expectations();
    List<Scenarios.Scenario> scenarios = new ArrayList<>(tally.scenarios(MOST_SCENARIOS));
    if (likeliest != null) {
      scenarios.set(0, likeliest);
    }
    Odds.Figures figures =
        new Odds.Figures(
            tally.events().stream().map(this::event).toList(),
            scenarios.stream().map(this::scenario).toList(),
            inspections(method));
    return result(method, figures, OptionalDouble.empty(), Optional.empty());
  }

  private Probabilities.Event event(Expectations.Event event) {
    return new Probabilities.Event(
        vocabulary.nameOf(event.node()),
        ifBoolean(event.node(), event.happened()),
        event.decisive(),
        event.partOfCause(),
        event.mean());
  }

  private Probabilities.Scenario scenario(Scenarios.Scenario scenario) {
    int[] nodes = scenario.nodes().toArray();
    return new Probabilities.Scenario(
        vocabulary.names(nodes),
        scenario.probability(),
        evidence.filled(scenario.filling()).actual(nodes));
  }

  private Map<Probabilities.Inspection, Range<Double>> inspections(Accuracy accuracy) {
    return weighing.expectations().inspections(MOST_INSPECTIONS, accuracy).stream()
        .collect(
            ImmutableMap.toImmutableMap(
                this::inspection, one -> Range.encloseAll(List.of(one.atLeast(), one.atMost()))));
  }

  private Probabilities.Inspection inspection(Inspections.Inspection inspection) {
    return new Probabilities.Inspection(
        vocabulary.contextName(vocabulary.nameOf(inspection.node())),
        ifBoolean(inspection.node(), inspection.chance()),
        inspection.settles());
  }

  private OptionalDouble ifBoolean(int node, double chance) {
    return vocabulary.domain(node).isBoolean() ? OptionalDouble.of(chance) : OptionalDouble.empty();
  }

  /**
   * The figures of a check, or null if it has none.
   *
   * @param settled whether the verdict is the same in every context, so that samples add nothing
   */
  @Nullable Odds ofCheck(Suspect suspect, boolean settled) {
    Accuracy found = weighing.accuracy();
    if (found == null) {
      return null;
    }
    Accuracy method = settled ? found.withMargin(false, 0) : found;
    OptionalDouble cause =
        method.effect().signum() == 0
            ? OptionalDouble.empty()
            : OptionalDouble.of(weighing.expectations().event(suspect.nodes()[0]).partOfCause());
    return result(
        method,
        new Odds.Figures(List.of(), List.of(), inspections(found)),
        cause,
        Optional.empty());
  }

  /**
   * An action's blame is its mean degree where the effect happens, times the probability that it
   * does. That scales the margin down too.
   */
  Blamed ofAction(int agent, boolean complete, Events presets) {
    boolean never = complete && Objects.equals(survey.possible(), false);
    Accuracy found = never || weightsUndefined ? Accuracy.IMPOSSIBLE : weighing.accuracy();
    if (found == null || weightsUndefined) {
      Odds none =
          found == null
              ? null
              : result(found, Odds.Figures.NONE, OptionalDouble.empty(), Optional.empty());
      return new Blamed(Fraction.ZERO, Fraction.ONE, none, found != null, presets);
    }
    BigDecimal effect = effect(found);
    double degree = effect.signum() == 0 ? 0 : weighing.expectations().event(agent).mean();
    BigDecimal mean = effect.multiply(BigDecimal.valueOf(degree), DIGITS).stripTrailingZeros();
    BigDecimal margin =
        effect.multiply(
            BigDecimal.valueOf(
                found.margin() * (1 + found.effectError()) + degree * found.effectError()));
    Fraction exact = complete ? weighing.exactMean() : null;
    if (exact != null) {
      mean =
          new BigDecimal(exact.numerator())
              .divide(new BigDecimal(exact.denominator()), DIGITS)
              .stripTrailingZeros();
      mean = exact.equals(Fraction.ONE) ? mean : mean.min(NEARLY_ONE);
      margin = BigDecimal.ZERO;
    }
    // The bounds allow for the rounding of doubles, so that they meet only if the blame is exact.
    BigDecimal slack = margin.add(mean.movePointLeft(BOUND_DIGITS));
    Accuracy accuracy =
        found.withMargin(
            found.sampled() || (margin.signum() > 0 && found.effectError() > 0),
            Math.max(margin.signum() * Double.MIN_VALUE, margin.doubleValue()));
    return new Blamed(
        exact != null
            ? exact
            : bound(mean.subtract(slack).max(BigDecimal.ZERO), RoundingMode.FLOOR),
        exact != null ? exact : bound(mean.add(slack).min(BigDecimal.ONE), RoundingMode.CEILING),
        result(accuracy, Odds.Figures.NONE, OptionalDouble.empty(), Optional.of(mean)),
        complete,
        presets);
  }

  private static Fraction bound(BigDecimal value, RoundingMode outward) {
    return Fraction.of(value.round(new MathContext(BOUND_DIGITS + 1, outward)));
  }

  /** Rounding must not turn what is nearly certain into a certainty. */
  private BigDecimal effect(Accuracy found) {
    return effectMustHappen ? found.effect() : found.effect().min(NEARLY_ONE);
  }

  private Odds result(
      Accuracy method, Odds.Figures figures, OptionalDouble cause, Optional<BigDecimal> blame) {
    return new Odds(
        method,
        effect(method),
        plan.samples() > 0 && method.sampled(),
        weighed,
        observationsRuledOut,
        figures,
        cause,
        blame);
  }
}
