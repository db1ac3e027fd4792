package org.culprit.internal.probability;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.Literals;
import org.culprit.internal.circuit.ValueSet;
import org.culprit.internal.engine.Cone;
import org.culprit.internal.probability.Network.Kind;
import org.culprit.internal.probability.Network.Node;
import org.jspecify.annotations.Nullable;

/**
 * Builds the diagram of a network, node by node, in one order of the variables.
 *
 * <p>A truth gets two functions: one that holds where it <em>must</em> be true, and one where it
 * <em>may</em> be. They are the same unless something was given up: a comparison that coarse cells
 * leave open, or a gate that did not fit. The root's second function is then a weaker formula than
 * the conditions, which is all that rejection sampling needs. A module whose functions are the same
 * becomes a single variable in the diagrams above it.
 */
final class BddCompiler {
  private static final int MUST = 0;
  private static final int MAY = 1;
  private static final int FIRST_COLLECTION = 1 << 19;

  private final Network network;
  private final IntFunction<Cells> cellsAt;
  private final Bdd diagram;
  private final GuardedValues numbers;
  private final int[] order;
  private final int[] readers;
  // By node: the two functions of a truth, or the guards of a number, while anything needs them.
  private final int[] @Nullable [] functions;
  private final ValueSet[] @Nullable [] values;
  private final Levels levels = new Levels();
  private int done;
  private int nextCollection = FIRST_COLLECTION;

  /** {@code cellsAt} gives the cells of the unknown at a place of the cone. */
  BddCompiler(Network network, Ordering ordering, IntFunction<Cells> cellsAt, Bdd diagram) {
    this.network = network;
    this.cellsAt = cellsAt;
    this.diagram = diagram;
    numbers = new GuardedValues(diagram);
    order = ordering.upward(network);
    readers = network.readers();
    functions = new int[network.size()][];
    values = new ValueSet[network.size()][];
  }

  /** Goes on for some steps. Returns true when it is done, and may be called again if it is not. */
  boolean advance(long steps) {
    diagram.allow(steps);
    try {
      while (done < order.length) {
        finish(compile(order[done]));
      }
      return true;
    } catch (Bdd.TooLarge spent) {
      if (diagram.size() > nextCollection) {
        collect();
      }
      return false;
    }
  }

  /** Comes to the end whatever it takes, by giving up each node that needs more steps than this. */
  void finishLoosely(long stepsEach) {
    while (done < order.length) {
      int node = order[done];
      diagram.allow(stepsEach);
      try {
        finish(compile(node));
      } catch (Bdd.TooLarge spent) {
        collect();
        finish(giveUp(node));
      }
    }
  }

  /** What a conjunction needs of any one child is needed for the whole. */
  private int[] giveUp(int node) {
    Node gate = network.get(node);
    if (isNumber(node)) {
      values[node] = new ValueSet[] {network.cone.range(gate.detail)};
      return new int[] {Bdd.TRUE};
    }
    int may = Bdd.TRUE;
    for (int child : gate.kind == Kind.AND ? gate.children : new int[0]) {
      may = may == Bdd.TRUE ? truth(child)[MAY] : may;
    }
    return new int[] {Bdd.FALSE, may};
  }

  private void finish(int[] result) {
    int node = order[done];
    Node gate = network.get(node);
    boolean replaced =
        network.isModule(node)
            && gate.kind != Kind.UNKNOWN
            && !isNumber(node)
            && result[MUST] == result[MAY]
            && Literals.node(result[MAY]) != 0;
    functions[node] = replaced ? exact(variableFor(result[MAY])) : result;
    done++;
    for (int child : gate.children) {
      if (--readers[Literals.node(child)] == 0) {
        functions[Literals.node(child)] = null;
        values[Literals.node(child)] = null;
      }
    }
    if (diagram.size() > nextCollection) {
      collect();
    }
  }

  private int variableFor(int module) {
    int variable = diagram.variable(levels.size());
    levels.addModule(module);
    return variable;
  }

  private void collect() {
    List<int[]> live = new ArrayList<>(levels.modules());
    Arrays.stream(functions).filter(Objects::nonNull).forEach(live::add);
    diagram.keepOnly(live);
    nextCollection = Math.max(FIRST_COLLECTION, 3 * diagram.size());
  }

  /** The finished diagram, with its probabilities. */
  Distribution distribution(int[] unknowns, Deadline deadline) {
    collect();
    int[] root = truth(network.root());
    return new Distribution(
        diagram, levels, root[MAY], root[MUST] == root[MAY], unknowns, deadline);
  }

  private boolean isNumber(int node) {
    Node gate = network.get(node);
    return (gate.kind == Kind.UNKNOWN || gate.kind == Kind.OPERATION)
        && network.cone.isNumber(gate.detail);
  }

  private int[] compile(int node) {
    Node gate = network.get(node);
    return switch (gate.kind) {
      case TRUE -> exact(Bdd.TRUE);
      case UNKNOWN -> unknown(node, cellsAt.apply(gate.detail));
      case AND -> deepestFirst(gate).reduce(exact(Bdd.TRUE), this::and);
      case PARITY ->
          deepestFirst(gate).reduce(exact(Bdd.FALSE), (a, b) -> or(and(a, not(b)), and(not(a), b)));
      case AT_LEAST -> atLeast(gate.detail, deepestFirst(gate).toList());
      case OPERATION -> operation(node, gate);
    };
  }

  /** Each operand then adds to the top of what there is, and not to all its leaves. */
  private Stream<int[]> deepestFirst(Node gate) {
    return Arrays.stream(gate.children)
        .mapToObj(this::truth)
        .sorted(Comparator.comparingInt(truth -> -diagram.level(truth[MAY])));
  }

  private int[] atLeast(int needed, List<int[]> operands) {
    int[][] reached = new int[needed + 1][];
    Arrays.setAll(reached, count -> exact(count == 0 ? Bdd.TRUE : Bdd.FALSE));
    for (int i = 0; i < operands.size(); i++) {
      int lowest = Math.max(1, needed - (operands.size() - 1 - i));
      for (int count = Math.min(needed, i + 1); count >= lowest; count--) {
        reached[count] = or(reached[count], and(operands.get(i), reached[count - 1]));
      }
    }
    return reached[needed];
  }

  private int[] unknown(int node, Cells cells) {
    int first = levels.add(cells);
    if (!isNumber(node)) {
      return exact(diagram.variable(first));
    }
    GuardedValues.Cases cases = numbers.of(cells, first);
    values[node] = cases.values();
    return cases.guards();
  }

  private int[] operation(int node, Node gate) {
    Cone cone = network.cone;
    List<GuardedValues.Cases> operands = new ArrayList<>();
    for (int i = 0; i < gate.children.length; i++) {
      int operand = cone.operands(gate.detail)[i];
      int child = Literals.node(gate.children[i]);
      if (!cone.varies(Literals.node(operand))) {
        operands.add(GuardedValues.constant(cone.value(Literals.node(operand))));
      } else if (isNumber(child)) {
        operands.add(
            new GuardedValues.Cases(
                requireNonNull(values[child]), requireNonNull(functions[child])));
      } else {
        // The cone applies the operand's own sign.
        int[] truth = truth(Literals.substitute(operand, gate.children[i]));
        operands.add(numbers.ofTruth(truth[MUST], truth[MAY]));
      }
    }
    GuardedValues.Cases result = numbers.apply(operands, sets -> cone.bound(gate.detail, sets));
    if (isNumber(node)) {
      values[node] = result.values();
      return result.guards();
    }
    return new int[] {
      numbers.where(result, set -> set.low() == 1), numbers.where(result, set -> set.high() == 1)
    };
  }

  private int[] truth(int literal) {
    int node = Literals.node(literal);
    int[] truth = node == 0 ? exact(Bdd.TRUE) : requireNonNull(functions[node]).clone();
    return Literals.isNegated(literal) ? not(truth) : truth;
  }

  private static int[] exact(int function) {
    return new int[] {function, function};
  }

  private static int[] not(int[] truth) {
    return new int[] {Literals.negate(truth[MAY]), Literals.negate(truth[MUST])};
  }

  private int[] and(int[] a, int[] b) {
    int may = diagram.and(a[MAY], b[MAY]);
    return a[MUST] == a[MAY] && b[MUST] == b[MAY]
        ? exact(may)
        : new int[] {diagram.and(a[MUST], b[MUST]), may};
  }

  private int[] or(int[] a, int[] b) {
    return not(and(not(a), not(b)));
  }
}
