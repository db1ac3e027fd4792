package org.culprit;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * What happened: values for a model's exogenous variables. A name {@code e} that is not itself
 * exogenous stands for {@code e_exo}. Names are checked by {@link CausalModel#in}.
 */
public final class Context {
  private final Assignments values;

  private Context(Assignments values) {
    this.values = values;
  }

  /** Every exogenous variable is 1, except those for which the model has a preset. */
  public static Context allTrue() {
    return of(Map.of()).otherwise(true);
  }

  /** Every exogenous variable is 0, except those for which the model has a preset. */
  public static Context allFalse() {
    return of(Map.of()).otherwise(false);
  }

  /** The given values and no others. */
  public static Context of(Map<String, Boolean> values) {
    return new Context(new Assignments(ImmutableMap.copyOf(values), null));
  }

  /** Reads text such as {@code *=0,a=1}, where {@code *} covers the variables not named. */
  public static Context parse(String text) {
    return new Context(Assignments.parse(text, true));
  }

  /** This context with one value added or replaced. */
  public Context with(String variable, boolean value) {
    ImmutableMap<String, Boolean> named =
        ImmutableMap.<String, Boolean>builder()
            .putAll(values.named())
            .put(variable, value)
            .buildKeepingLast();
    return new Context(new Assignments(named, values.others()));
  }

  /** This context with a value for the variables that it does not name and that have no preset. */
  public Context otherwise(boolean value) {
    return new Context(new Assignments(values.named(), value));
  }

  /** Writes the value of each exogenous node, which are the first nodes. */
  void assign(CausalModel model, byte[] nodes) {
    Circuit circuit = model.circuit();
    byte missing = -1;
    Boolean others = values.others();
    Arrays.fill(nodes, 0, circuit.inputCount(), others == null ? missing : bit(others));
    model.presets().forEach((name, value) -> nodes[model.find(name)] = bit(value));
    values.named().forEach((name, value) -> nodes[resolve(model, name, value)] = bit(value));
    if (others != null) {
      return;
    }
    List<String> unset = new ArrayList<>();
    for (int node = 0; node < circuit.inputCount(); node++) {
      if (nodes[node] == missing) {
        unset.add(model.nameOf(node));
      }
    }
    if (!unset.isEmpty()) {
      throw new InvalidInputException(
          "the context gives no value to "
              + Names.list(unset)
              + ". Name each, or add *=0 or *=1 to cover the rest.");
    }
  }

  private int resolve(CausalModel model, String name, Boolean value) {
    int node = model.find(name);
    if (model.isExogenous(node)) {
      return node;
    }
    String full = name + Names.EXOGENOUS_SUFFIX;
    int meant = model.find(full);
    if (!model.isExogenous(meant)) {
      String hint = Names.didYouMean(name, model.exogenous());
      throw new InvalidInputException(
          "the context names "
              + Names.quote(name)
              + (node < 0 ? ", which is not in the model." : ", which has an equation.")
              + (hint.isEmpty() ? Names.didYouMean(full, model.exogenous()) : hint)
              + " A context sets exogenous variables: "
              + Names.list(model.exogenous())
              + ".");
    }
    if (!values.named().getOrDefault(full, value).equals(value)) {
      throw new InvalidInputException(
          Names.quote(name)
              + " stands for "
              + Names.quote(full)
              + ", so "
              + Assignments.conflict("it"));
    }
    return meant;
  }

  private static byte bit(boolean value) {
    return (byte) (value ? 1 : 0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Context that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  /** Text that {@link #parse} reads back. */
  @Override
  public String toString() {
    return values.toString();
  }
}
