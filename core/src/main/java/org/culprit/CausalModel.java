package org.culprit;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.compile.CompiledModel;
import org.culprit.internal.compile.NameTable;
import org.culprit.internal.compile.PackedExpressions;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * An acyclic model of Boolean variables: exogenous variables, and an equation for each endogenous
 * one. It is compiled once, when built, and serves any number of queries and threads.
 */
public final class CausalModel {
  private record Notes(
      @Nullable String name,
      @Nullable String topEvent,
      ImmutableMap<String, Boolean> presets,
      ImmutableMap<String, String> labels,
      ImmutableMap<String, String> descriptions) {}

  private final CompiledModel compiled;
  private final Notes notes;
  private final Circuit circuit;
  private final ImmutableMap<Integer, Boolean> fixed;
  private final Supplier<int[]> endogenous;
  private final Supplier<int[]> inputs;

  private CausalModel(CompiledModel compiled, Notes notes, ImmutableMap<Integer, Boolean> fixed) {
    this.compiled = compiled;
    this.notes = notes;
    this.fixed = fixed;
    circuit =
        fixed.isEmpty()
            ? compiled.circuit()
            : compiled
                .circuit()
                .fixing(Ints.toArray(fixed.keySet()), node -> fixed.getOrDefault(node, false));
    endogenous = Suppliers.memoize(circuit::endogenous);
    inputs =
        Suppliers.memoize(
            () -> compiled.readersOf(node -> !notes.presets().containsKey(compiled.name(node))));
  }

  /** Starts an empty model. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Evaluates the model in a context. Keep the result to ask several questions of it.
   *
   * @throws InvalidInputException if the context is incomplete or names an unknown variable
   */
  public Situation in(Context context) {
    byte[] values = new byte[circuit.size()];
    context.assign(this, values);
    return new Situation(this, circuit.evaluate(values));
  }

  /** The model's name. */
  public Optional<String> name() {
    return Optional.ofNullable(notes.name());
  }

  /** The exogenous variables, as declared. */
  public List<String> exogenous() {
    return names(IntStream.range(0, circuit.inputCount()).toArray());
  }

  /** The endogenous variables, each after those that its equation uses. */
  public List<String> endogenous() {
    return names(endogenous.get());
  }

  /**
   * The variables whose equation names an exogenous variable without a preset: a fault tree's basic
   * events, but not its house events. An intervention does not change this list.
   */
  public List<String> inputs() {
    return names(inputs.get());
  }

  /** Whether the model has an exogenous variable of this name. */
  public boolean isExogenous(String variable) {
    return isExogenous(find(variable));
  }

  boolean isExogenous(int node) {
    return node >= 0 && node < circuit.inputCount();
  }

  /** Whether the model has an endogenous variable of this name. */
  public boolean isEndogenous(String variable) {
    return find(variable) >= circuit.inputCount();
  }

  /** The right side of an endogenous variable's equation. */
  public Expression equation(String variable) {
    int node = endogenousNode(variable, "the request for an equation");
    Boolean value = fixed.get(node);
    return value == null ? compiled.equation(node) : Expression.constant(value);
  }

  /** The value that an exogenous variable has unless a context names it. */
  public Optional<Boolean> preset(String variable) {
    return Optional.ofNullable(notes.presets().get(variable));
  }

  /** A variable's short title for people. */
  public Optional<String> label(String variable) {
    return Optional.ofNullable(notes.labels().get(variable));
  }

  /** A variable's longer explanation. */
  public Optional<String> description(String variable) {
    return Optional.ofNullable(notes.descriptions().get(variable));
  }

  /**
   * The declared top event, or else the endogenous variables that no equation uses. Among those, a
   * plain copy of an exogenous variable (an unused basic event) counts only if there is no other.
   */
  public List<String> topEvents() {
    if (notes.topEvent() != null) {
      return List.of(notes.topEvent());
    }
    int[] unused =
        Arrays.stream(endogenous.get())
            .filter(node -> circuit.userStart(node) == circuit.userEnd(node))
            .toArray();
    int[] gates = Arrays.stream(unused).filter(node -> !isBasicEvent(node)).toArray();
    return names(gates.length > 0 ? gates : unused);
  }

  private boolean isBasicEvent(int node) {
    int first = circuit.operandStart(node);
    return circuit.operandEnd(node) == first + 1 && isExogenous(circuit.operand(first) >> 1);
  }

  @Override
  public String toString() {
    return name().orElse("model") + " (" + endogenous.get().length + " endogenous variables)";
  }

  /** This model with the given variables' equations replaced by constants. */
  CausalModel under(Events intervention, String role) {
    ImmutableMap.Builder<Integer, Boolean> values = ImmutableMap.builder();
    values.putAll(fixed);
    for (String variable : intervention.variables()) {
      values.put(endogenousNode(variable, role), intervention.isTrue(variable));
    }
    return new CausalModel(compiled, notes, values.buildKeepingLast());
  }

  Circuit circuit() {
    return circuit;
  }

  ImmutableMap<String, Boolean> presets() {
    return notes.presets();
  }

  int[] endogenousNodes() {
    return endogenous.get();
  }

  int[] inputNodes() {
    return inputs.get();
  }

  int find(String variable) {
    return compiled.find(variable);
  }

  String nameOf(int node) {
    return compiled.name(node);
  }

  private List<String> names(int[] nodes) {
    return Collections.unmodifiableList(Lists.transform(Ints.asList(nodes), compiled::name));
  }

  /** The ascending nodes of endogenous variables; {@code role} says where they were named. */
  int[] endogenousNodes(Set<String> variables, String role) {
    int[] nodes = new int[variables.size()];
    int next = 0;
    for (String variable : variables) {
      nodes[next++] = endogenousNode(variable, role);
    }
    Arrays.sort(nodes);
    return nodes;
  }

  int endogenousNode(String variable, String role) {
    int node = find(variable);
    if (node >= circuit.inputCount()) {
      return node;
    }
    String problem = role + " names " + Names.quote(variable);
    if (node < 0) {
      throw new InvalidInputException(
          problem
              + ", which is not in the model."
              + Names.didYouMean(variable, endogenous())
              + " Its endogenous variables are "
              + Names.list(endogenous())
              + ".");
    }
    List<String> readers = names(compiled.readersOf(exogenous -> exogenous == node));
    throw new InvalidInputException(
        problem
            + ", which is exogenous. Use an endogenous variable"
            + (readers.isEmpty() ? "." : ", such as " + Names.quote(readers.get(0)) + "."));
  }

  /**
   * Collects a model's parts in any order. A method throws {@link InvalidInputException} as soon as
   * its argument is known to be wrong.
   */
  public static final class Builder {
    private final NameTable symbols = new NameTable();
    private final IntList words = new IntList();
    private final IntList offsets = new IntList();
    private final IntList declared = new IntList();
    private final Map<String, Boolean> presets = new LinkedHashMap<>();
    private final Map<String, String> labels = new LinkedHashMap<>();
    private final Map<String, String> descriptions = new LinkedHashMap<>();
    private @Nullable String name;
    private @Nullable String topEvent;

    private Builder() {}

    /** Names the model. */
    public Builder name(String name) {
      this.name = requireNonNull(name);
      return this;
    }

    /** Declares exogenous variables. */
    public Builder exogenous(String... variables) {
      for (String variable : variables) {
        define(variable, CompiledModel.EXOGENOUS);
      }
      return this;
    }

    /** Declares an exogenous variable that has this value unless a context names it. */
    public Builder preset(String variable, boolean value) {
      exogenous(variable);
      presets.put(variable, value);
      return this;
    }

    /** Adds a basic event: the exogenous {@code e_exo} and the equation {@code e = e_exo}. */
    public Builder input(String variable) {
      String exogenous = variable + Names.EXOGENOUS_SUFFIX;
      return equation(variable, Expression.variable(exogenous)).exogenous(exogenous);
    }

    /** Defines an endogenous variable by expression text, such as {@code BT & !SH}. */
    public Builder equation(String variable, String expression) {
      return equation(variable, Expression.parse(expression));
    }

    /** Defines an endogenous variable. */
    public Builder equation(String variable, Expression expression) {
      requireNonNull(expression);
      define(variable, words.size());
      PackedExpressions.pack(expression, symbols, words);
      return this;
    }

    /** Gives a variable a short title for people. */
    public Builder label(String variable, String label) {
      labels.put(variable, label);
      return this;
    }

    /** Gives a variable a longer explanation. */
    public Builder description(String variable, String description) {
      descriptions.put(variable, description);
      return this;
    }

    /** Declares the endogenous variable that questions are usually about. */
    public Builder topEvent(String variable) {
      topEvent = requireNonNull(variable);
      return this;
    }

    private void define(String variable, int offset) {
      if (variable.isEmpty() || variable.indexOf('\n') >= 0 || variable.indexOf('\r') >= 0) {
        throw new InvalidInputException(
            "the name " + Names.quote(variable) + " is empty or has a line break; rename it",
            List.of(variable));
      }
      int symbol = symbols.intern(variable);
      coverSymbols();
      if (offsets.get(symbol) != CompiledModel.UNDEFINED) {
        boolean mixed = (offsets.get(symbol) < 0) != (offset < 0);
        throw new InvalidInputException(
            Names.quote(variable)
                + " is defined twice"
                + (mixed ? ", as exogenous and by an equation" : "")
                + ". Remove or rename one.",
            List.of(variable));
      }
      offsets.set(symbol, offset);
      declared.add(symbol);
    }

    private void coverSymbols() {
      while (offsets.size() < symbols.size()) {
        offsets.add(CompiledModel.UNDEFINED);
      }
    }

    /**
     * Validates and compiles the model.
     *
     * @throws InvalidInputException naming a cycle's path or an undefined variable
     */
    public CausalModel build() {
      coverSymbols();
      CausalModel model =
          new CausalModel(
              new CompiledModel(
                  symbols.copy(), words.toArray(), offsets.toArray(), declared.toArray()),
              new Notes(
                  name,
                  topEvent,
                  ImmutableMap.copyOf(presets),
                  ImmutableMap.copyOf(labels),
                  ImmutableMap.copyOf(descriptions)),
              ImmutableMap.of());
      if (topEvent != null) {
        model.endogenousNode(topEvent, "the top event");
      }
      for (String variable : Iterables.concat(labels.keySet(), descriptions.keySet())) {
        if (model.find(variable) < 0) {
          model.endogenousNode(variable, "a label or description");
        }
      }
      return model;
    }
  }
}
