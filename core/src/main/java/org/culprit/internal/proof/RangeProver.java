package org.culprit.internal.proof;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.culprit.internal.circuit.Box;
import org.culprit.internal.circuit.CircuitBuilder;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.Literals;
import org.culprit.internal.circuit.ValueSet;
import org.culprit.internal.circuit.World;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a literal of an equation stays within some values wherever its guards hold, for
 * all values of the variables that the equation reads. The answer is a proof, an example to the
 * contrary, or, where the work runs out, neither.
 *
 * <p>Where the variables have few combinations, each is tried. That also gives the literal's node
 * its exact values, which later bounds build on. Otherwise a {@link Search} reasons about them.
 */
public final class RangeProver {
  private static final int MOST_TRIED = 4096;
  // Trying every combination of a larger part, such as a table, is the last resort.
  private static final int LARGEST_TRIED_FIRST = 2000;
  // A row of a table has a guard for each row above it. Mostly, this many at either end do.
  private static final int NEAR_GUARDS = 3;

  private final CircuitBuilder circuit;
  private final int firstNode;
  private final int literal;
  private final ValueSet allowed;

  /** For a literal of the equation whose nodes are those from {@code firstNode} on. */
  public RangeProver(CircuitBuilder circuit, int firstNode, int literal, ValueSet allowed) {
    this.circuit = circuit;
    this.firstNode = firstNode;
    this.literal = literal;
    this.allowed = allowed;
  }

  /**
   * Returns null if the claim is proved.
   *
   * @param guards literals that may be taken to be true, outermost first
   * @param watched literals whose values an example is to include
   */
  public @Nullable Breach check(IntList guards, int... watched) {
    if (narrowByTrying()) {
      return null;
    }
    int count = guards.size();
    if (count > 2 * NEAR_GUARDS) {
      int[] near =
          Ints.concat(guards.toArray(0, NEAR_GUARDS), guards.toArray(count - NEAR_GUARDS, count));
      if (search(cone(near), near).proveByBounds()) {
        return null;
      }
    }
    int[] all = guards.toArray();
    EquationCone cone = cone(Ints.concat(all, watched));
    Search search = search(cone, all);
    if (search.proveByBounds() || search.proveByCases() || proveByTrying(cone, search)) {
      return null;
    }
    World example = search.example();
    return new Breach(search.bounds(), example == null ? null : values(cone, example, watched));
  }

  private EquationCone cone(int... others) {
    int[] literals = Ints.concat(new int[] {literal}, others);
    return new EquationCone(
        circuit, EquationCone.Extent.of(circuit, firstNode, literals), literals);
  }

  private Search search(EquationCone cone, int[] guards) {
    return new Search(
        cone.circuit(),
        cone.node(literal),
        allowed,
        Arrays.stream(guards).map(cone::node).toArray());
  }

  /** Whether the literal's exact values, guards aside, are few to work out and are all allowed. */
  private boolean narrowByTrying() {
    int node = Literals.node(literal);
    if (node < firstNode || !circuit.isNumber(node)) {
      return false;
    }
    EquationCone.Extent extent = EquationCone.Extent.of(circuit, firstNode, new int[] {literal});
    ValueSet[] sides =
        Arrays.stream(extent.variables()).mapToObj(circuit::range).toArray(ValueSet[]::new);
    Box box = new Box(extent.variables(), sides);
    if (box.size() > MOST_TRIED || extent.parts().length > LARGEST_TRIED_FIRST) {
      return false;
    }
    EquationCone cone = cone();
    long[] values =
        LongStream.range(0, box.size())
            .mapToObj(box::get)
            .map(point -> cone.circuit().evaluate(input -> point.values()[input]))
            .mapToLong(world -> world.value(cone.node(literal)))
            .toArray();
    circuit.setRange(node, ValueSet.of(values, circuit.range(node).isSymbolic()));
    return allowed.containsAll(circuit.range(node));
  }

  private static boolean proveByTrying(EquationCone cone, Search search) {
    Box box = Box.whole(cone.circuit(), IntStream.range(0, cone.circuit().inputCount()).toArray());
    return search.example() == null
        && box.size() <= MOST_TRIED
        && LongStream.range(0, box.size())
            .mapToObj(box::get)
            .noneMatch(point -> search.tryPoint(input -> point.values()[input]));
  }

  private Map<Integer, Long> values(EquationCone cone, World example, int[] watched) {
    Map<Integer, Long> values = new HashMap<>();
    for (int input = 0; input < cone.circuit().inputCount(); input++) {
      values.put(cone.variable(input), example.value(input));
    }
    for (int shown : Ints.concat(new int[] {literal}, watched)) {
      values.put(Literals.node(shown), example.value(cone.node(shown)) ^ Literals.sign(shown));
    }
    return values;
  }
}
