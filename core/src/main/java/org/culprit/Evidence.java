package org.culprit;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.culprit.internal.circuit.Bounds;
import org.culprit.internal.circuit.Box;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.OpenQuery;
import org.culprit.internal.evidence.PossibleFillings;

/**
 * A model with a context that may have unknowns: what is known of an incident. For an effect, its
 * <em>possible contexts</em> are the ways to fill in the unknowns so that the observations and the
 * effect all hold. {@link Culprit} answers over all of them, and reports observations that
 * contradict the model when it is asked.
 */
public final class Evidence {
  /**
   * The most possible contexts that a ranking or a list of causes goes through. Contexts that
   * differ only in unknowns that cannot matter count as one, and so, for a ranking, do values of a
   * number that the model cannot tell apart. A check does not go through them, except under brute
   * force and the original and updated definitions.
   */
  public static final int MAX_CONTEXTS = PossibleFillings.LIMIT;

  private final CausalModel model;
  private final Supplier<Context> context;
  private final int[] unknowns;
  private final Situation base;
  private final List<Expression> stated;
  private final ImmutableList<Formula> observations;

  Evidence(CausalModel model, Context context) {
    this.model = model;
    this.context = () -> context;
    ExogenousValues values = new ExogenousValues(model, context);
    unknowns = values.unknowns();
    base = new Situation(model, values.evaluate(unknowns), values.presets());
    // The parts of a conjunction count apart, so that a contradiction can name just those at fault.
    stated =
        context.observations().stream()
            .flatMap(
                given ->
                    given.operator() == Expression.Operator.AND
                        ? given.operands().stream()
                        : Stream.of(given))
            .toList();
    observations = ImmutableList.copyOf(Lists.transform(stated, model.vocabulary()::observation));
  }

  /** The evidence that leaves just this world possible. */
  Evidence(Situation actual) {
    model = actual.model();
    context = () -> Context.ofValues(Maps.toMap(model.exogenous(), actual::value));
    unknowns = new int[0];
    base = actual;
    stated = List.of();
    observations = ImmutableList.of();
  }

  /** The model. */
  public CausalModel model() {
    return model;
  }

  /** The context, with its observations. */
  public Context context() {
    return context.get();
  }

  /** The unknown variables, each by its {@linkplain CausalModel#contextName name in a context}. */
  public List<String> unknowns() {
    return List.copyOf(model.vocabulary().contextNames(unknowns));
  }

  /**
   * The actual world, if nothing is unknown.
   *
   * @throws InvalidInputException if nothing is unknown and an observation does not hold
   * @since 0.3.0
   */
  public Optional<Situation> situation() {
    if (unknowns.length > 0) {
      return Optional.empty();
    }
    for (Formula observation : observations) {
      if (!observation.holds(base.world()::value)) {
        throw contradiction(List.of(observation));
      }
    }
    return Optional.of(base);
  }

  /**
   * A sentence for each known value to which the model's priors give the probability 0. Some tools
   * write a constant that way, so the value may be a slip.
   *
   * @since 0.3.0
   */
  public List<String> warnings() {
    return model.warnings().aboutValues(this);
  }

  Situation in(Intervention filling) {
    return filling.size() == 0
        ? base
        : new Situation(model, OpenQuery.filled(base.world(), filling), base.presets());
  }

  /**
   * The presets that an answer about an effect rests on, as {@link Situation#presetsBehind} has
   * them. Those that only an observation reads count too.
   *
   * @since 0.4.0
   */
  public Events presetsBehind(Expression effect) {
    if (base.presets().isEmpty()) {
      return Events.none();
    }
    Formula formula = model.vocabulary().effect(effect);
    int[] open =
        IntStream.concat(Arrays.stream(unknowns), base.presets().stream()).sorted().toArray();
    if (new Bounds(formula, base.world(), open, Deadline.never())
            .in(Box.whole(model.circuit(), open))
            .high()
        == 0) {
      return Events.none();
    }
    BitSet read = formula.cone(model.circuit());
    if (unknowns.length > 0) {
      observations.forEach(observation -> read.or(observation.cone(model.circuit())));
    }
    return presetsBehind(read);
  }

  /** The presets among some nodes, of which the context says nothing. */
  Events presetsBehind(BitSet nodes) {
    nodes.and(base.presets());
    return model.presetEvents(nodes);
  }

  /** Values of unknowns under the names that a context uses. */
  Events events(Intervention filling) {
    Map<String, Value> named = new LinkedHashMap<>();
    model
        .vocabulary()
        .events(filling)
        .asMap()
        .forEach((name, value) -> named.put(model.contextName(name), value));
    return Events.ofValues(named);
  }

  /** The world in which each unknown has its least value. */
  Situation base() {
    return base;
  }

  int[] unknownNodes() {
    return unknowns;
  }

  List<Formula> observations() {
    return observations;
  }

  /** The error for some of the {@link #observations()}, which cannot hold together. */
  InvalidInputException contradiction(List<Formula> conflict) {
    return contradiction(
        model, Lists.transform(conflict, part -> stated.get(observations.indexOf(part))));
  }

  static InvalidInputException contradiction(CausalModel model, List<Expression> observations) {
    String listed =
        observations.stream()
            .map(observation -> shown(model.resolve(observation)))
            .collect(Collectors.joining(" and "));
    return new InvalidInputException(
        "the evidence contradicts the model: with the values that are known, "
            + listed
            + (observations.size() == 1 ? " cannot hold" : " cannot hold together")
            + ". Correct an observation or a value, or mark a doubtful value as unknown with ?.");
  }

  private static String shown(Expression observation) {
    boolean negated = observation.operator() == Expression.Operator.NOT;
    Expression inner = negated ? observation.operands().get(0) : observation;
    return inner.operator() == Expression.Operator.VARIABLE
        ? inner + (negated ? "=0" : "=1")
        : "(" + observation + ")";
  }
}
