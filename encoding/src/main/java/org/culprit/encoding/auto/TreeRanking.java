package org.culprit.encoding.auto;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.culprit.encoding.slice.Role;
import org.culprit.encoding.slice.Slice;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.NodeWitness;

/**
 * Degrees of responsibility in a {@link Tree}: one pass up for costs, and one down for the rest.
 */
final class TreeRanking {
  private TreeRanking() {}

  static void rank(Slice slice, int[] targets, CircuitQuery question, Consumer<NodeWitness> found) {
    Tree tree = new Tree(slice, question);
    tree.solve(new BitSet(), new BitSet());
    int[] elsewhere = flipsElsewhere(tree);
    long[] bySize =
        IntStream.range(0, slice.size())
            .filter(node -> slice.role(node) == Role.FREE)
            .filter(node -> Arrays.binarySearch(targets, slice.modelNode(node)) >= 0)
            .mapToLong(node -> (long) elsewhere[node] << 32 | node)
            .sorted()
            .toArray();
    BitSet ranked = new BitSet();
    for (long entry : bySize) {
      if (!ranked.get((int) entry)) {
        question.deadline().check();
        int[] cause = cheapestWith(tree, (int) entry);
        Arrays.stream(cause).forEach(ranked::set);
        found.accept(tree.proof(cause));
      }
    }
  }

  /** For each node, the fewest flips outside its branch that let its deviation reach the effect. */
  private static int[] flipsElsewhere(Tree tree) {
    int[] elsewhere = new int[tree.slice.size()];
    for (int gate = tree.slice.output(); gate >= 0; gate--) {
      int arity = tree.circuit.operandEnd(gate) - tree.circuit.operandStart(gate);
      int total = arity == 0 ? 0 : elsewhere[gate] + tree.costThroughOperands(gate);
      for (int rank = 0; rank < arity; rank++) {
        int replaced = tree.operand(gate, Math.min(rank, tree.circuit.threshold(gate) - 1));
        elsewhere[tree.operand(gate, rank)] = total - tree.cost[replaced];
      }
    }
    return elsewhere;
  }

  private static int[] cheapestWith(Tree tree, int member) {
    IntList cause = new IntList();
    cause.add(member);
    for (int node = member; node != tree.slice.output(); node = tree.parent(node)) {
      int gate = tree.parent(node);
      int missing = tree.circuit.threshold(gate) - 1;
      for (int rank = 0; missing > 0; rank++) {
        if (tree.operand(gate, rank) != node) {
          tree.collect(tree.operand(gate, rank), cause);
          missing--;
        }
      }
    }
    return cause.toArray();
  }
}
