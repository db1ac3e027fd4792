package org.culprit.internal.model;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.culprit.Domain;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.Prior;
import org.culprit.Value;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.compile.CompiledModel;
import org.culprit.internal.compile.Declarations;
import org.culprit.internal.syntax.Names;

/**
 * The inside of a {@code CausalModel}: its circuit, its names and what it says beside its
 * equations. Each method means what the public one of the same name does.
 */
public final class StructuralModel {
  private final Vocabulary vocabulary;
  private final Notes notes;
  private final Priors priors;
  private final Intervention fixed;
  private final Circuit circuit;
  private final Supplier<int[]> endogenous;
  private final Supplier<int[]> inputs;
  private final Supplier<int[]> primary;
  private final Supplier<PriorSupport> support = Suppliers.memoize(() -> new PriorSupport(this));
  private final Supplier<Fingerprint> fingerprint = Suppliers.memoize(() -> Fingerprint.of(this));

  public StructuralModel(Vocabulary vocabulary, Notes notes, Priors priors) {
    CompiledModel compiled = vocabulary.compiled();
    this.vocabulary = vocabulary;
    this.notes = notes;
    this.priors = priors;
    fixed = Intervention.NONE;
    circuit = compiled.circuit();
    endogenous = Suppliers.memoize(circuit::endogenous);
    inputs =
        Suppliers.memoize(
            () -> compiled.readersOf(node -> !notes.presets().containsKey(compiled.name(node))));
    primary = Suppliers.memoize(() -> compiled.readersOf(node -> true));
  }

  private StructuralModel(
      StructuralModel model, Priors priors, Intervention fixed, Circuit circuit) {
    vocabulary = model.vocabulary;
    notes = model.notes;
    this.priors = priors;
    this.fixed = fixed;
    this.circuit = circuit;
    endogenous = model.endogenous;
    inputs = model.inputs;
    primary = model.primary;
  }

  /** This model with some variables' equations replaced by constants. */
  public StructuralModel under(Intervention intervention) {
    Intervention all = intervention.and(fixed.filter(node -> !intervention.sets(node)));
    return all.size() == 0
        ? this
        : new StructuralModel(this, priors, all, vocabulary.compiled().circuit().fixing(all));
  }

  /**
   * The same for events as a user gives them.
   *
   * @throws InvalidInputException if one has no value, or is not of an endogenous variable
   */
  public StructuralModel under(Events events) {
    for (String name : events.variables()) {
      if (vocabulary.isExogenous(vocabulary.find(name))) {
        throw new InvalidInputException(
            Names.quote(name) + " is exogenous, and only a variable with an equation can be set.",
            "Declare it with 'input', or give it an equation such as 'cutoff in 0..300 = 180'.");
      }
      if (!events.asMap().containsKey(name)) {
        throw new InvalidInputException(
            "the intervention gives no value to " + Names.quote(name) + ".",
            "Write = and the value after it.");
      }
    }
    return under(
        Intervention.of(
            vocabulary.endogenousNodes(events.variables(), "the intervention"),
            node ->
                vocabulary.encode(
                    node, vocabulary.nameOf(node), events.get(vocabulary.nameOf(node)))));
  }

  /** The variables whose equations were replaced, with their values. */
  public Intervention fixed() {
    return fixed;
  }

  /** This model with every equation as it was written. */
  public StructuralModel withoutIntervention() {
    return fixed.size() == 0
        ? this
        : new StructuralModel(this, priors, Intervention.NONE, vocabulary.compiled().circuit());
  }

  /** Whether an exogenous node has ceased to matter, because all that read it were set. */
  public boolean isOverridden(int input) {
    return fixed.size() > 0
        && circuit.userStart(input) < circuit.userEnd(input)
        && IntStream.range(circuit.userStart(input), circuit.userEnd(input))
            .allMatch(index -> fixed.sets(circuit.userNode(index)));
  }

  public StructuralModel withPriors(Map<String, Prior> more) {
    return new StructuralModel(this, priors.with(vocabulary, more, Map.of()), fixed, circuit);
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  public Circuit circuit() {
    return circuit;
  }

  public Notes notes() {
    return notes;
  }

  public Priors priors() {
    return priors;
  }

  public PriorSupport support() {
    return support.get();
  }

  public Fingerprint fingerprint() {
    return fingerprint.get();
  }

  public int[] endogenousNodes() {
    return endogenous.get();
  }

  public int[] inputNodes() {
    return inputs.get();
  }

  public int[] primaryNodes() {
    return primary.get();
  }

  public List<String> exogenous() {
    return vocabulary.names(IntStream.range(0, circuit.inputCount()).toArray());
  }

  public List<String> endogenous() {
    return vocabulary.names(endogenous.get());
  }

  public Domain domain(String variable) {
    return vocabulary.domain(vocabulary.variableNode(variable, "the request for a domain"));
  }

  public boolean isEndogenous(String variable) {
    return vocabulary.find(variable) >= circuit.inputCount();
  }

  public boolean isGate(String variable) {
    return isEndogenous(variable)
        && equation(variable).variables().stream().anyMatch(this::isEndogenous);
  }

  public boolean isEffectItself(String variable, Expression effect) {
    return effect.variables().equals(Set.of(variable)) && isGate(variable);
  }

  public Expression equation(String variable) {
    int node = vocabulary.endogenousNode(variable, "the request for an equation");
    if (!fixed.sets(node)) {
      return vocabulary.compiled().equation(node);
    }
    long value = fixed.valueOf(node);
    return circuit.isNumber(node)
        ? Expression.of(vocabulary.decode(node, value))
        : Expression.constant(value == 1);
  }

  public Optional<Prior> prior(String variable) {
    return vocabulary.exogenousName(variable).map(priors.known()::get);
  }

  public Optional<String> priorProblem(String variable) {
    return vocabulary.exogenousName(variable).map(priors.problems()::get);
  }

  public List<String> topEvents() {
    return notes.topEvents().isEmpty() ? sinks() : notes.topEvents();
  }

  public List<String> sinks() {
    int[] unused =
        Arrays.stream(endogenous.get())
            .filter(node -> circuit.userStart(node) == circuit.userEnd(node))
            .toArray();
    int[] gates = Arrays.stream(unused).filter(node -> !isBasicEvent(node)).toArray();
    return vocabulary.names(gates.length > 0 ? gates : unused);
  }

  private boolean isBasicEvent(int node) {
    int first = circuit.operandStart(node);
    return circuit.operandEnd(node) == first + 1
        && vocabulary.isExogenous(circuit.operandNode(first));
  }

  /** The presets of some exogenous nodes, by their names in a context. */
  public Events presetEvents(BitSet nodes) {
    Map<String, Value> values = new LinkedHashMap<>();
    nodes.stream()
        .filter(node -> !isOverridden(node))
        .mapToObj(vocabulary::nameOf)
        .forEach(
            name ->
                values.put(
                    vocabulary.contextName(name), requireNonNull(notes.presets().get(name))));
    return Events.ofValues(values);
  }

  /** The variables and equations, from which another model can be built. */
  public Declarations declarations() {
    Declarations copy = new Declarations();
    exogenous().forEach(name -> copy.exogenous(name, domain(name)));
    endogenous().forEach(name -> copy.equation(name, domain(name), equation(name)));
    return copy;
  }
}
