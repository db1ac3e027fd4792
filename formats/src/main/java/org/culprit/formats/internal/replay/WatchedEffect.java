package org.culprit.formats.internal.replay;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.culprit.Expression;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.Literals;
import org.culprit.internal.circuit.ValueSet;

/**
 * An effect whose onsets are sought. It is on while it follows from the known values, or while the
 * journal reports it.
 *
 * <p>Three-valued evaluation tells exactly what follows in a circuit of and, or and vote gates.
 * With negation or numbers it can leave open what is certain, as in {@code u | !u}. There the
 * unknowns are split into cases, as in the Davis-Putnam-Logemann-Loveland procedure, until a case
 * goes the other way or none is left. That is exponential at worst, so the number of cases is
 * limited.
 */
final class WatchedEffect {
  private static final int MOST_CASES = 4096;

  /** An unknown input that is supposed to be in the lower or the upper half of its values. */
  private record Split(int input, ValueSet whole, boolean upper) {}

  private final Expression expression;
  private final Formula formula;
  private final PartialWorld parts;
  private final boolean monotone;
  private boolean gaveUp;
  private boolean everReported;

  WatchedEffect(Expression expression, Formula formula, Circuit model) {
    this.expression = expression;
    this.formula = formula;
    parts = new PartialWorld(formula.circuit());
    BitSet cone = formula.cone(model);
    monotone =
        cone.stream().allMatch(node -> isMonotone(model, node))
            && IntStream.range(0, formula.circuit().size())
                .allMatch(node -> isMonotone(formula.circuit(), node));
  }

  private static boolean isMonotone(Circuit circuit, int node) {
    return node < circuit.inputCount()
        || (circuit.isGate(node)
            && circuit.threshold(node) != Circuit.PARITY
            && IntStream.range(circuit.operandStart(node), circuit.operandEnd(node))
                .noneMatch(index -> Literals.isNegated(circuit.operand(index))));
  }

  Expression expression() {
    return expression;
  }

  boolean names(int node) {
    return IntStream.range(0, formula.circuit().inputCount())
        .anyMatch(input -> formula.variable(input) == node);
  }

  /** Whether there was a state with too many cases to tell what followed from it. */
  boolean gaveUp() {
    return gaveUp;
  }

  /** Notes that the journal reports a gate at some time. */
  void hearOf(int gate) {
    everReported |= names(gate);
  }

  boolean isEverReported() {
    return everReported;
  }

  /** Whether the known values give the effect with no need to try the unknowns case by case. */
  boolean isImplied(PartialWorld world) {
    return unreported(world).low() == 1;
  }

  boolean isOn(PartialWorld world) {
    return isReported(world) || follows(world, true);
  }

  boolean isReported(PartialWorld world) {
    for (int input = 0; input < formula.circuit().inputCount(); input++) {
      if (world.isReported(formula.variable(input))) {
        ValueSet truth =
            truth(node -> world.isReported(node) ? world.stated(node) : world.get(node));
        return truth.low() == 1;
      }
    }
    return false;
  }

  /** Whether the effect has this truth whatever the unknowns are. It leaves the world as it was. */
  boolean follows(PartialWorld world, boolean wanted) {
    ValueSet truth = unreported(world);
    if (truth.isSingle() || monotone) {
      return truth.isSingle() && (truth.low() == 1) == wanted;
    }
    Deque<Split> splits = new ArrayDeque<>();
    int cases = 0;
    do {
      if (!truth.isSingle()) {
        int unknown = world.unknownBehind(formula.variable(parts.unknownBehind(formula.output())));
        enter(new Split(unknown, world.get(unknown), false), splits, world);
      } else if ((truth.low() == 1) != wanted || ++cases > MOST_CASES) {
        gaveUp |= cases > MOST_CASES;
        splits.forEach(split -> world.state(split.input(), split.whole()));
        world.settle();
        return false;
      } else {
        nextCase(splits, world);
      }
      world.settle();
      truth = unreported(world);
    } while (!splits.isEmpty());
    return true;
  }

  private static void nextCase(Deque<Split> splits, PartialWorld world) {
    while (!splits.isEmpty()) {
      Split done = splits.pop();
      if (!done.upper()) {
        enter(new Split(done.input(), done.whole(), true), splits, world);
        return;
      }
      world.state(done.input(), done.whole());
    }
  }

  private static void enter(Split split, Deque<Split> splits, PartialWorld world) {
    splits.push(split);
    world.state(split.input(), split.whole().half(split.upper()));
  }

  /** The effect's truth, leaving aside what was reported for the variables that it names. */
  private ValueSet unreported(PartialWorld world) {
    return truth(node -> world.isReported(node) ? world.computed(node) : world.get(node));
  }

  private ValueSet truth(IntFunction<ValueSet> model) {
    for (int input = 0; input < formula.circuit().inputCount(); input++) {
      parts.state(input, model.apply(formula.variable(input)));
    }
    parts.settle();
    return parts.get(formula.output());
  }
}
