package org.culprit.internal.circuit;

import org.jspecify.annotations.Nullable;

/**
 * A formula's truth for a whole {@link Box} of interventions, by interval arithmetic. Each node
 * gets a set that contains its value under every one of them. The sets may be too wide but are
 * never too narrow, so a formula whose set is one truth has that truth throughout the box. For a
 * box of one intervention they are exact.
 *
 * <p>The nodes between the box and the formula are found once, so that a search can ask about many
 * boxes on the same nodes. Only the sets that differ from the last box's are worked out again.
 */
public final class Bounds {
  private static final ValueSet[] TRUTHS = {ValueSet.of(0), ValueSet.of(1)};

  private final Formula formula;
  private final Region model;
  private final Region parts;
  private final ValueSet[] inputs;

  /** For boxes on these nodes, in a world. */
  public Bounds(Formula formula, World actual, int[] nodes, Deadline deadline) {
    this.formula = formula;
    inputs = new ValueSet[formula.circuit().inputCount()];
    int[] sources = new int[inputs.length];
    int[] variables = new int[inputs.length];
    for (int input = 0; input < inputs.length; input++) {
      sources[input] = input;
      variables[input] = formula.variable(input);
    }
    model = new Region(actual, nodes, variables, deadline);
    parts =
        new Region(
            formula.evaluate(actual::value), sources, new int[] {formula.output()}, deadline);
  }

  /** The truths that the formula can have in a box. */
  public ValueSet in(Box box) {
    return in(box.sides(), false);
  }

  /**
   * The truths that the formula can have when each node has one of some values.
   *
   * @param sides the values of each node, or null for an endogenous one that follows its equation
   * @param mayHold whether any variables that are given no values may be held
   */
  public ValueSet in(@Nullable ValueSet[] sides, boolean mayHold) {
    model.evaluate(sides, mayHold);
    for (int input = 0; input < inputs.length; input++) {
      inputs[input] = model.target(input);
    }
    parts.evaluate(inputs, false);
    return parts.target(0);
  }

  /** The truths that a formula can have in a box if any other variables may be held as well. */
  public static ValueSet holdingAny(Formula formula, World actual, Box box, Deadline deadline) {
    return new Bounds(formula, actual, box.nodes(), deadline).in(box.sides(), true);
  }

  Formula formula() {
    return formula;
  }

  World actual() {
    return model.actual;
  }

  /** The set that the last box gave to a node of the model that the formula depends on. */
  public ValueSet of(int node) {
    return model.set(node);
  }

  /** The same for a node of the formula. */
  ValueSet ofPart(int node) {
    return parts.set(node);
  }

  private static ValueSet single(long value) {
    return value == 0 || value == 1 ? TRUTHS[(int) value] : ValueSet.of(value);
  }

  /**
   * The nodes of one circuit that lie on a path from some sources to some targets. Each has a slot,
   * and so has each constant that they read. The sources have the first slots.
   */
  private static final class Region {
    private final World actual;
    private final Circuit circuit;
    private final Deadline deadline;
    private final Frontier reached;
    // The slots to work out, last first, and where the literals over slots that each reads start.
    private final IntList order = new IntList();
    private final IntList firstOperand = new IntList();
    private final IntList operands = new IntList();
    private final int[] targetSlots;
    private final @Nullable ValueSet[] given;
    // By slot: its set, and the number of the evaluation that last changed it.
    private final ValueSet[] sets;
    private final long[] changed;
    private long evaluation;
    private boolean holding;

    Region(World actual, int[] sources, int[] targets, Deadline deadline) {
      this.actual = actual;
      this.deadline = deadline;
      circuit = actual.circuit();
      reached = new Frontier(circuit.size() - 1);
      IntList forward = reach(sources, targets);
      int variables = forward.size();
      boolean[] needed = new boolean[variables];
      IntList constants = new IntList();
      targetSlots = new int[targets.length];
      for (int i = 0; i < targets.length; i++) {
        targetSlots[i] = need(targets[i], needed, constants);
      }
      while (!forward.isEmpty()) {
        int slot = forward.pop();
        if (needed[slot]) {
          order.add(slot);
          firstOperand.add(operands.size());
          int node = reached.node(slot);
          for (int i = circuit.operandStart(node); i < circuit.operandEnd(node); i++) {
            int operand = need(circuit.operandNode(i), needed, constants);
            operands.add(Literals.withNode(circuit.operand(i), operand));
          }
        }
      }
      firstOperand.add(operands.size());
      given = new ValueSet[sources.length];
      sets = new ValueSet[variables + constants.size()];
      changed = new long[sets.length];
      for (int i = 0; i < constants.size(); i++) {
        ValueSet range = circuit.range(constants.get(i));
        sets[variables + i] = range.isSingle() ? range : single(actual.value(constants.get(i)));
      }
    }

    /** The slots of the nodes that the sources reach, in topological order. */
    private IntList reach(int[] sources, int[] targets) {
      int last = -1;
      for (int target : targets) {
        last = Math.max(last, target);
      }
      for (int source : sources) {
        reached.add(source);
      }
      IntList forward = new IntList();
      while (reached.hasNext()) {
        deadline.tick();
        int slot = reached.next();
        forward.add(slot);
        int node = reached.node(slot);
        for (int i = circuit.userStart(node);
            i < circuit.userEnd(node) && circuit.userNode(i) <= last;
            i++) {
          reached.add(circuit.userNode(i));
        }
      }
      return forward;
    }

    /** The slot of a node that is read. One that was not reached gets a slot as a constant. */
    private int need(int node, boolean[] needed, IntList constants) {
      int slot = reached.find(node);
      if (slot >= 0) {
        needed[slot] = true;
        return slot;
      }
      constants.add(node);
      return needed.length + constants.size() - 1;
    }

    void evaluate(@Nullable ValueSet[] sources, boolean mayHold) {
      boolean anew = ++evaluation == 1 || mayHold != holding;
      holding = mayHold;
      for (int step = order.size() - 1; step >= 0; step--) {
        deadline.tick();
        int slot = order.get(step);
        ValueSet side = null;
        boolean stale = anew;
        if (slot < sources.length) {
          side = sources[slot];
          stale |= !isSame(side, given[slot]);
          given[slot] = side;
        }
        if (stale || (side == null && readsChange(step))) {
          ValueSet set = side == null ? equation(step) : side;
          if (!isSame(set, sets[slot])) {
            sets[slot] = set;
            changed[slot] = evaluation;
          }
        }
      }
    }

    ValueSet set(int node) {
      int slot = reached.find(node);
      return slot < 0 ? single(actual.value(node)) : sets[slot];
    }

    ValueSet target(int index) {
      return sets[targetSlots[index]];
    }

    /** It may miss that two listed sets are equal, which only costs time. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean isSame(@Nullable ValueSet a, @Nullable ValueSet b) {
      return a == b
          || (a != null
              && b != null
              && a.low() == b.low()
              && a.high() == b.high()
              && a.isRange()
              && b.isRange());
    }

    private boolean readsChange(int step) {
      for (int i = firstOperand.get(step); i < firstOperand.get(step + 1); i++) {
        if (changed[Literals.node(operands.get(i))] == evaluation) {
          return true;
        }
      }
      return false;
    }

    private ValueSet equation(int step) {
      int node = reached.node(order.get(step));
      int first = firstOperand.get(step);
      int end = firstOperand.get(step + 1);
      ValueSet set =
          circuit.isGate(node) ? gate(node, first, end) : operation(node, first, end - 1);
      return holding && circuit.isEndogenous(node) && !set.contains(actual.value(node))
          ? set.union(single(actual.value(node)))
          : set;
    }

    private ValueSet operand(int index) {
      int literal = operands.get(index);
      ValueSet set = sets[Literals.node(literal)];
      return Literals.isNegated(literal) && set.isSingle() ? single(1 - set.low()) : set;
    }

    private ValueSet gate(int node, int first, int end) {
      int least = 0;
      int most = 0;
      for (int i = first; i < end; i++) {
        ValueSet set = operand(i);
        least += (int) set.low();
        most += (int) set.high();
      }
      int threshold = circuit.threshold(node);
      boolean fires = Circuit.fires(threshold, least);
      boolean open =
          threshold == Circuit.PARITY ? least < most : fires != Circuit.fires(threshold, most);
      return open ? ValueSet.TRUTH : single(fires ? 1 : 0);
    }

    private ValueSet operation(int node, int first, int last) {
      if (circuit.operation(node) == Operation.CONSTANT) {
        return single(actual.value(node));
      }
      ValueSet a = operand(first);
      ValueSet c = first == last ? a : operand(last);
      return circuit.bound(node, a, last - first == 2 ? operand(first + 1) : c, c);
    }
  }
}
