package org.culprit.encoding.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.culprit.internal.circuit.Box;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.Literals;
import org.culprit.internal.circuit.Operation;
import org.culprit.internal.engine.AdviceQuery;
import org.culprit.internal.engine.Cone;
import org.culprit.internal.engine.Moves;
import org.culprit.internal.engine.OpenQuery;

/**
 * What all the {@linkplain Subproblem subproblems} of a search share, and how each place's {@link
 * Reach} is worked out.
 */
final class PlanSpace {
  final Cone cone;

  /** What each <em>variable</em> may do. A variable is an index in this list. */
  final List<Moves> moves;

  /** Sets of variables, of none of which a plan may change all. */
  final List<int[]> earlier = new ArrayList<>();

  /** Roughly the number of intervals that have been worked out. */
  long work;

  private final Reach.Builder builder = new Reach.Builder();
  private final int[] variables;
  private final IntList[] users;

  /** Every variable of the query must be in the goal's cone. */
  PlanSpace(AdviceQuery query, List<int[]> earlierNodes) {
    int[] nodes = query.nodes();
    List<Formula> effect = List.of(query.base().effect());
    cone =
        new Cone(
            new OpenQuery(query.base(), Box.whole(query.base().circuit(), nodes), effect), effect);
    moves = query.moves();
    variables = new int[cone.size()];
    Arrays.fill(variables, -1);
    for (int variable = 0; variable < nodes.length; variable++) {
      variables[place(variable)] = variable;
    }
    users = new IntList[cone.size()];
    Arrays.setAll(users, place -> new IntList());
    for (int place = 0; place < users.length; place++) {
      for (int literal : cone.operands(place)) {
        users[Literals.node(literal)].add(place);
      }
    }
    earlierNodes.stream()
        .map(plan -> Arrays.stream(plan).map(node -> Arrays.binarySearch(nodes, node)).toArray())
        .filter(plan -> Arrays.stream(plan).allMatch(variable -> variable >= 0))
        .forEach(earlier::add);
  }

  /** Every variable. */
  BitSet all() {
    BitSet all = new BitSet();
    all.set(0, moves.size());
    return all;
  }

  int place(int variable) {
    return cone.place(moves.get(variable).node());
  }

  /** The variable at a place, or -1. */
  int variable(int place) {
    return variables[place];
  }

  int[] users(int place) {
    return users[place].toArray();
  }

  void markUsers(int place, BitSet marked) {
    for (int i = 0; i < users[place].size(); i++) {
      marked.set(users[place].get(i));
    }
  }

  /** Whether a variable has its actual value whenever it is left alone. */
  boolean isInput(int variable) {
    return cone.value(place(variable)) == moves.get(variable).actual()
        && Arrays.stream(cone.operands(place(variable)))
            .noneMatch(literal -> cone.varies(Literals.node(literal)));
  }

  long cost(int variable, long position) {
    return moves.get(variable).cost(moves.get(variable).value(position));
  }

  static Reach read(int literal, Reach[] reach) {
    Reach operand = reach[Literals.node(literal)];
    return Literals.isNegated(literal) ? operand.negated() : operand;
  }

  /**
   * The reach of a variable between two positions, for what may be spent beyond the cheapest.
   *
   * @param equation what it reaches if it is left alone
   */
  Reach ladder(int variable, long lowest, long highest, Reach equation, long spare) {
    if (lowest == 0 && highest == 0) {
      return equation;
    }
    Moves own = moves.get(variable);
    long paid = cost(variable, Math.max(lowest, Math.min(0, highest)));
    long most =
        Math.min(
            spare,
            Math.max(
                equation.dearest(),
                Math.max(cost(variable, lowest), cost(variable, highest)) - paid));
    Reach.Builder ladder =
        builder.start(
            most,
            highest - lowest < Reach.Builder.MOST_RUNGS
                    || most / Math.max(1, own.price().rate()) < Reach.Builder.MOST_RUNGS
                ? Reach.Builder.FINEST
                : Reach.Builder.MOST_RUNGS);
    ladder.add(equation, 0, true);
    for (int direction = -1; direction <= 1; direction += 2) {
      long end = direction * (direction > 0 ? highest : lowest);
      // Steps are positions counted away from the actual value.
      for (long step = Math.max(1, direction * (direction > 0 ? lowest : highest));
          step <= end;
          step++) {
        long cost = cost(variable, direction * step) - paid;
        if (cost > most) {
          break;
        }
        long first = own.value(direction * step);
        step =
            Math.min(end, direction * own.furthest(direction > 0, paid + ladder.endOfRung(cost)));
        long last = own.value(direction * step);
        ladder.add(cost, Math.min(first, last), Math.max(first, last));
        work++;
      }
    }
    BitSet support = (BitSet) equation.support.clone();
    support.set(variable);
    return ladder.build(support);
  }

  /** The reach of a place's equation, given that of each place before it. */
  Reach equation(int place, Reach[] reach, long spare) {
    int[] operands = cone.operands(place);
    work += 4 + operands.length;
    if (operands.length == 0) {
      return Reach.of(cone.value(place));
    }
    if (cone.isGate(place)) {
      return gate(
          cone.threshold(place),
          Arrays.stream(operands).mapToObj(one -> read(one, reach)).toList(),
          spare);
    }
    Operation operation = cone.operation(place);
    Reach a = read(operands[0], reach);
    if (operation == Operation.COPY) {
      return a;
    }
    Reach b = operands.length == 1 ? Reach.of(0) : read(operands[1], reach);
    if (operation == Operation.IF) {
      return Reach.choose(a, b, read(operands[2], reach), spare, builder);
    }
    work += (long) a.size() * b.size();
    return Reach.combine(
        a, b, (first, second) -> operation.bound(first, second, second), spare, builder);
  }

  private static Reach gate(int threshold, List<Reach> operands, long spare) {
    BitSet support = new BitSet();
    boolean apart = true;
    int ones = 0;
    for (Reach operand : operands) {
      apart &= !support.intersects(operand.support);
      support.or(operand.support);
      ones += operand.cost(1, 1) < operand.cost(0, 0) ? 1 : 0;
    }
    if (threshold != Circuit.PARITY) {
      return Reach.truth(
          costOf(operands.size() - threshold + 1, 0, operands, apart),
          costOf(threshold, 1, operands, apart),
          support,
          spare);
    }
    // A parity changes only if some operand takes its dearer value.
    long turn =
        operands.stream()
            .mapToLong(one -> Math.max(one.cost(0, 0), one.cost(1, 1)))
            .min()
            .orElseThrow();
    return Reach.truth(ones % 2 == 0 ? 0 : turn, ones % 2 == 0 ? turn : 0, support, spare);
  }

  /** A bound on the cost of giving so many operands a truth. */
  private static long costOf(int count, int truth, List<Reach> operands, boolean apart) {
    List<Reach.Need> able = new ArrayList<>();
    for (Reach operand : operands) {
      long cost = operand.cost(truth, truth);
      if (cost < Reach.NEVER) {
        able.add(new Reach.Need(cost, operand.support));
      }
    }
    if (count <= 0 || count > able.size()) {
      return count <= 0 ? 0 : Reach.NEVER;
    }
    able.sort(Comparator.comparingLong(Reach.Need::cost));
    return apart || count == able.size()
        ? Reach.costOfAll(able.subList(0, count))
        : able.get(count - 1).cost();
  }
}
