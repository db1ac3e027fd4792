package org.culprit.internal.model;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.Value;
import org.culprit.internal.circuit.Bounds;
import org.culprit.internal.circuit.Box;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.World;
import org.culprit.internal.syntax.EventList;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * A context applied to a model: the inside of a {@code Situation} if nothing is unknown, and of an
 * {@code Evidence} in any case.
 */
public final class CompiledContext {
  private static final int[] NO_NODES = {};

  private final StructuralModel model;
  private final World world;
  private final BitSet presets;
  private final int[] unknowns;
  private final List<Expression> stated;
  private final List<Formula> observations;
  private volatile @Nullable ImmutableMap<String, Integer> unknownsByName;
  // The unknowns that were filled in to make this known world.
  private final int[] supposed;

  /** A world that is known. See {@link #presets}. */
  public CompiledContext(StructuralModel model, World world, BitSet presets) {
    this(model, world, presets, NO_NODES);
  }

  private CompiledContext(StructuralModel model, World world, BitSet presets, int[] supposed) {
    this.model = model;
    this.world = world;
    this.presets = presets;
    this.supposed = supposed;
    unknowns = NO_NODES;
    stated = List.of();
    observations = List.of();
  }

  private CompiledContext(
      StructuralModel model,
      World world,
      BitSet presets,
      int[] unknowns,
      List<Expression> stated,
      List<Formula> observations) {
    this.model = model;
    this.world = world;
    this.presets = presets;
    this.unknowns = unknowns;
    this.stated = stated;
    this.observations = observations;
    supposed = NO_NODES;
  }

  /**
   * Checks a context against a model, and evaluates it.
   *
   * @param replaced the names in {@code given} whose values were replaced under another spelling
   */
  public static CompiledContext of(
      StructuralModel model, EventList given, Set<String> replaced, List<Expression> observations) {
    ExogenousValues values = new ExogenousValues(model, given, replaced);
    int[] unknowns = given.hasUnknowns() ? values.unknowns() : NO_NODES;
    // The parts of a conjunction count apart, so that a contradiction can name just those at fault.
    List<Expression> parts = new ArrayList<>();
    observations.forEach(
        one ->
            parts.addAll(
                one.operator() == Expression.Operator.AND ? one.operands() : List.of(one)));
    return new CompiledContext(
        model,
        values.evaluate(unknowns),
        values.presets(),
        unknowns,
        parts,
        parts.isEmpty() ? List.of() : parts.stream().map(model.vocabulary()::observation).toList());
  }

  public StructuralModel model() {
    return model;
  }

  /** The actual world, or the one in which each unknown has its least value. */
  public World world() {
    return world;
  }

  /** The exogenous nodes that have their presets because the context says nothing else of them. */
  public BitSet presets() {
    return presets;
  }

  /** The unknown nodes, ascending. */
  public int[] unknowns() {
    return unknowns;
  }

  /** The unknown nodes, by their names in a context. */
  public ImmutableMap<String, Integer> unknownsByName() {
    ImmutableMap<String, Integer> named = unknownsByName;
    if (named == null) {
      Vocabulary vocabulary = model.vocabulary();
      named =
          Maps.uniqueIndex(
              Ints.asList(unknowns), node -> vocabulary.contextName(vocabulary.nameOf(node)));
      unknownsByName = named;
    }
    return named;
  }

  public boolean isKnown() {
    return unknowns.length == 0;
  }

  /** The {@link #observations} as they were written. */
  public List<Expression> stated() {
    return stated;
  }

  public List<Formula> observations() {
    return observations;
  }

  /** This context, for a question that takes no unknowns. */
  public CompiledContext requireKnown() {
    if (!isKnown()) {
      throw new InvalidInputException(
          "this needs one known world, but the context leaves "
              + Names.list(model.vocabulary().contextNames(unknowns))
              + " unknown.",
          "Give each a value, or check a cause or rank responsibility, which allow unknowns.");
    }
    for (Formula observation : observations) {
      if (!observation.holds(world::value)) {
        throw contradiction(List.of(observation));
      }
    }
    return this;
  }

  /** Refuses this context for advice if one of some nodes is unknown. */
  public void requireKnownFor(BitSet nodes) {
    int[] open = Arrays.stream(unknowns).filter(nodes::get).toArray();
    if (open.length > 0) {
      throw new InvalidInputException(
          "advice needs the facts that the goal depends on, but the context leaves "
              + Names.list(model.vocabulary().contextNames(open))
              + " unknown.",
          "Give each a value.");
    }
    for (Formula observation : observations) {
      BitSet read = observation.cone(model.circuit());
      if (Arrays.stream(unknowns).noneMatch(read::get) && !observation.holds(world::value)) {
        throw contradiction(List.of(observation));
      }
    }
  }

  /** The known world in which the unknowns have these values. */
  public CompiledContext filled(Intervention filling) {
    return isKnown() ? this : new CompiledContext(model, world.filled(filling), presets, unknowns);
  }

  /**
   * This context with only the unknowns that an effect or an observation reads. The others keep
   * their least values.
   */
  public CompiledContext openFor(Formula effect) {
    BitSet read = effect.cone(model.circuit());
    observations.forEach(observation -> read.or(observation.cone(model.circuit())));
    // An unknown with one value stays, so that it is reported as forced.
    int[] open =
        Arrays.stream(unknowns)
            .filter(node -> read.get(node) || model.circuit().range(node).isSingle())
            .toArray();
    return new CompiledContext(model, world, presets, open, stated, observations);
  }

  /** The value of every unknown, given a filling of some. */
  public Events everyUnknown(Intervention filling) {
    return Events.ofValues(
        new UnknownValues(
            unknownsByName(),
            node ->
                model
                    .vocabulary()
                    .decode(node, filling.sets(node) ? filling.valueOf(node) : world.value(node))));
  }

  /** The same context in the model where some endogenous nodes are set. */
  public CompiledContext under(Intervention intervention) {
    StructuralModel changed = model.under(intervention);
    return new CompiledContext(
        changed, changed.circuit().evaluate(world::value), presets, supposed);
  }

  /** Whether interval arithmetic shows that a variable has its value whatever was supposed. */
  public boolean isSettled(String variable) {
    Formula same =
        model
            .vocabulary()
            .observation(
                Expression.of(
                    Expression.Operator.EQUAL,
                    Expression.variable(variable),
                    Expression.of(value(variable))));
    int[] read = Arrays.stream(supposed).filter(same.cone(model.circuit())::get).toArray();
    return read.length == 0
        || new Bounds(same, world, read, Deadline.never())
                .in(Box.whole(model.circuit(), read))
                .low()
            == 1;
  }

  /**
   * This context, with its unknowns, in a model in which some variables are set.
   *
   * @param asItWas restates an observation so that it still speaks of the unchanged model
   */
  public CompiledContext in(StructuralModel changed, UnaryOperator<Formula> asItWas) {
    List<Formula> restated = observations.stream().map(asItWas).toList();
    BitSet observed = new BitSet();
    restated.forEach(one -> observed.or(one.cone(changed.circuit())));
    int[] open =
        Arrays.stream(unknowns)
            .filter(node -> observed.get(node) || !changed.isOverridden(node))
            .toArray();
    return new CompiledContext(
        changed, changed.circuit().evaluate(world::value), presets, open, stated, restated);
  }

  public Value value(String variable) {
    int node = model.vocabulary().variableNode(variable, "the request");
    return model.vocabulary().decode(node, world.value(node));
  }

  /** Some events as an intervention on nodes. One with no value keeps its actual value. */
  public Intervention intervention(Events events) {
    int[] nodes = model.vocabulary().endogenousNodes(events.variables(), "the intervention");
    return Intervention.of(nodes, node -> valueIn(events, node));
  }

  /** The value that some events give to one of their variables. */
  public long valueIn(Events events, int node) {
    String name = model.vocabulary().nameOf(node);
    Value value = events.asMap().get(name);
    return value == null ? world.value(node) : model.vocabulary().encode(node, name, value);
  }

  /** Some nodes with their actual values. */
  public Events actual(int[] nodes) {
    return model.vocabulary().events(Intervention.of(nodes, world::value));
  }

  /** Values of unknowns under the names that a context uses. */
  public Events events(Intervention filling) {
    Map<String, Value> named = new LinkedHashMap<>();
    Vocabulary vocabulary = model.vocabulary();
    vocabulary
        .events(filling)
        .asMap()
        .forEach((name, value) -> named.put(vocabulary.contextName(name), value));
    return Events.ofValues(named);
  }

  /** Whether an endogenous variable was set, or copies an input that is known or in a filling. */
  public boolean isKnown(String variable, Intervention forced) {
    if (model.fixed().sets(model.vocabulary().find(variable))) {
      return true;
    }
    Expression equation = model.equation(variable);
    int input =
        equation.operator() == Expression.Operator.VARIABLE
            ? model.vocabulary().find(equation.name())
            : -1;
    return model.vocabulary().isExogenous(input)
        && (Arrays.binarySearch(unknowns, input) < 0 || forced.sets(input));
  }

  /** The presets that an answer about an effect rests on. */
  public Events presetsBehind(Expression effect) {
    if (presets.isEmpty()) {
      return Events.none();
    }
    Formula formula = model.vocabulary().effect(effect);
    BitSet read = formula.cone(model.circuit());
    int[] open =
        read.stream()
            .filter(node -> presets.get(node) || Arrays.binarySearch(unknowns, node) >= 0)
            .toArray();
    if (new Bounds(formula, world, open, Deadline.never())
            .in(Box.whole(model.circuit(), open))
            .high()
        == 0) {
      return Events.none();
    }
    return model.presetEvents(presetsRead(read));
  }

  /** The nodes of the presets in a cone, and of those that an observation of unknowns reads. */
  public BitSet presetsRead(BitSet cone) {
    BitSet read = (BitSet) cone.clone();
    if (!isKnown()) {
      observations.forEach(observation -> read.or(observation.cone(model.circuit())));
    }
    read.and(presets);
    return read;
  }

  /** The presets among some nodes, of which the context says nothing. It changes its argument. */
  public Events presetsAmong(BitSet nodes) {
    nodes.and(presets);
    return model.presetEvents(nodes);
  }

  /** The error for some of the {@link #observations()}, which cannot hold together. */
  public InvalidInputException contradiction(List<Formula> conflict) {
    String listed =
        conflict.stream()
            .map(part -> shown(model.vocabulary().resolve(stated.get(observations.indexOf(part)))))
            .collect(Collectors.joining(" and "));
    BitSet read = new BitSet();
    conflict.forEach(part -> read.or(part.cone(model.circuit())));
    Events assumed = presetsAmong(read);
    return new InvalidInputException(
        "the evidence contradicts the model: with "
            + (assumed.isEmpty() ? "" : "the model's preset " + assumed + " and ")
            + "the values that are known, "
            + listed
            + (conflict.size() == 1 ? " cannot hold" : " cannot hold together")
            + ". Correct an observation or a value, or mark a doubtful value"
            + (assumed.isEmpty() ? "" : " or preset")
            + " as unknown with ?.");
  }

  private static String shown(Expression observation) {
    boolean negated = observation.operator() == Expression.Operator.NOT;
    Expression inner = negated ? observation.operands().get(0) : observation;
    return inner.operator() == Expression.Operator.VARIABLE
        ? inner + (negated ? "=0" : "=1")
        : "(" + observation + ")";
  }
}
