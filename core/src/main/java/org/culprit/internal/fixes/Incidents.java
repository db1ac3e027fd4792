package org.culprit.internal.fixes;

import com.google.common.primitives.ImmutableLongArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.culprit.Fraction;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.World;

/**
 * The rows of a log, merged where they agree on every input that the effect depends on. A row of a
 * journal is a stretch of time, with a state for each of its moments.
 */
public final class Incidents {
  /** The inputs of one moment: a bit for each that is a truth, and the numbers in their order. */
  record State(BitSet truths, ImmutableLongArray numbers) {}

  /** Equal rows. They have the effect if any of their states has. */
  static final class Row {
    final List<State> states;
    final boolean happened;
    Fraction weight = Fraction.ZERO;
    long count;

    /** Its weight as a share of all the rows'. */
    double share;

    /** What a set of fixes must meet to keep the effect off here, as far as is known. */
    final List<int[]> clauses = new ArrayList<>(0);

    Row(List<State> states, boolean happened) {
      this.states = states;
      this.happened = happened;
    }
  }

  final Circuit circuit;
  final Formula effect;

  /** Whether setting a variable to 0 can only help, and setting it to 1 only harm. */
  final boolean isMonotone;

  private final int[] truths;
  private final int[] numbers;
  private final Map<List<State>, Row> rows = new LinkedHashMap<>();

  public Incidents(Circuit circuit, Formula effect) {
    this.circuit = circuit;
    this.effect = effect;
    isMonotone = circuit.isMonotone() && effect.circuit().isMonotone();
    BitSet inputs = effect.cone(circuit).get(0, circuit.inputCount());
    truths = inputs.stream().filter(node -> !circuit.isNumber(node)).toArray();
    numbers = inputs.stream().filter(circuit::isNumber).toArray();
  }

  /** Adds a row, and returns whether it has the effect. */
  public boolean add(Iterable<World> moments, Fraction weight) {
    Set<State> states = new LinkedHashSet<>();
    boolean happened = false;
    for (World world : moments) {
      boolean on = effect.holds(world::value);
      happened |= on;
      // Where no useful fix can bring the effect about, a moment without it does not matter.
      if (on || !isMonotone) {
        states.add(state(world));
      }
    }
    if (!states.isEmpty()) {
      boolean isIncident = happened;
      Row row = rows.computeIfAbsent(List.copyOf(states), same -> new Row(same, isIncident));
      row.weight = row.weight.plus(weight);
      row.count++;
    }
    return happened;
  }

  private State state(World world) {
    BitSet bits = new BitSet(0);
    for (int i = truths.length - 1; i >= 0; i--) {
      if (world.isTrue(truths[i])) {
        bits.set(i);
      }
    }
    return new State(
        bits, ImmutableLongArray.copyOf(Arrays.stream(numbers).mapToLong(world::value)));
  }

  Collection<Row> rows() {
    return rows.values();
  }

  World world(State state) {
    byte[] truthOf = new byte[circuit.size()];
    long[] numberOf = circuit.newNumbers();
    for (int node = 0; !circuit.isBoolean() && node < circuit.inputCount(); node++) {
      circuit.store(node, circuit.range(node).low(), truthOf, numberOf);
    }
    state.truths.stream().forEach(i -> truthOf[truths[i]] = 1);
    for (int i = 0; i < numbers.length; i++) {
      numberOf[numbers[i]] = state.numbers.get(i);
    }
    return circuit.evaluate(truthOf, numberOf);
  }
}
