package org.culprit.internal.circuit;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/**
 * The ways in which each node may have to move for a formula to become false, within a box of
 * interventions.
 *
 * <p>The formula wants to fall. A walk back from it hands each node's wants on to its operands: a
 * sum that wants to fall wants that of its terms, and a product or a choice looks at the {@link
 * Bounds} of its other operands to decide. If a node is not wanted lower, then raising it never
 * makes the formula true again, whatever else in the box is set or held. A node that is wanted
 * neither way does not matter.
 */
public final class Directions {
  private static final long ORDER = Long.MIN_VALUE;
  private static final Want BOTH = new Want(true, true, ORDER);

  /**
   * Whether a node's rising and its falling can help. Unless the pivot is {@code ORDER}, that is
   * said of the truth of "the node equals the pivot", since a choice among symbols has no order.
   */
  private record Want(boolean up, boolean down, long pivot) {
    Want and(Want other) {
      return pivot == other.pivot ? new Want(up || other.up, down || other.down, pivot) : BOTH;
    }

    Want on(long other) {
      return new Want(up, down, other);
    }

    Want reversed() {
      return new Want(down, up, pivot);
    }

    /** For a factor, whose effect has the sign of the other factor. */
    Want times(ValueSet sign) {
      boolean plus = sign.high() > 0;
      boolean minus = sign.low() < 0;
      return new Want((up && plus) || (down && minus), (down && plus) || (up && minus), pivot);
    }

    ValueSet view(ValueSet set) {
      return pivot == ORDER ? set : Operation.EQUAL.bound(set, ValueSet.of(pivot), set);
    }
  }

  private final Formula formula;
  private final Circuit model;
  // By place: the model's nodes come first, and then the formula's.
  private final NavigableMap<Integer, Want> wants = new TreeMap<>();
  private Bounds from;
  private Bounds to;

  /**
   * For moves from the last box of some bounds to the last box of others, which lies within it. A
   * node that is at its best throughout the second box wants nothing.
   *
   * @param isSet the variables that do not follow their equations in any intervention of the box
   */
  public Directions(Bounds from, Bounds to, IntPredicate isSet) {
    this.from = from;
    this.to = to;
    formula = from.formula();
    model = from.actual().circuit();
    want(place(formula.circuit(), formula.output()), new Want(false, true, ORDER));
    walk(isSet);
  }

  /**
   * Goes on into the actual world, from which the variables that are not set take their values if
   * they are held. The last box of {@code actual} has the contexts that it can come from.
   */
  public void followHolds(Bounds actual, IntPredicate isSet) {
    Map<Integer, Want> earlier = new TreeMap<>(wants.headMap(model.size()));
    wants.clear();
    from = actual;
    to = actual;
    earlier.forEach(
        (node, want) -> {
          if (node < model.inputCount() || (model.isEndogenous(node) && !isSet.test(node))) {
            want(node, want);
          }
        });
    walk(node -> false);
  }

  /** Whether it can help if a node of the model rises, or else if it falls. */
  public boolean helps(int node, boolean rising) {
    Want want = wants.get(node);
    return want != null && (want.pivot != ORDER || (rising ? want.up : want.down));
  }

  /** The variables that can move in a way that harms, ascending. No other is worth holding. */
  public int[] worthHolding() {
    return wants.headMap(model.size()).keySet().stream()
        .mapToInt(node -> node)
        .filter(node -> model.isEndogenous(node) && canHarm(node, from.actual().value(node)))
        .toArray();
  }

  private boolean canHarm(int node, long actual) {
    return (helps(node, true) && from.of(node).low() < actual)
        || (helps(node, false) && from.of(node).high() > actual);
  }

  private void walk(IntPredicate isSet) {
    for (var entry = wants.lastEntry(); entry != null; entry = wants.lowerEntry(entry.getKey())) {
      int place = entry.getKey();
      if (place >= model.size()) {
        spread(formula.circuit(), place - model.size(), entry.getValue());
      } else if (place >= model.inputCount() && !isSet.test(place)) {
        spread(model, place, entry.getValue());
      }
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private int place(Circuit circuit, int node) {
    if (circuit == model) {
      return node;
    }
    return node < circuit.inputCount() ? formula.variable(node) : model.size() + node;
  }

  private ValueSet values(Bounds bounds, int place) {
    return place < model.size() ? bounds.of(place) : bounds.ofPart(place - model.size());
  }

  private void want(int place, Want want) {
    ValueSet before = want.view(values(from, place));
    ValueSet after = want.view(values(to, place));
    boolean up = want.up && after.low() < before.high();
    boolean down = want.down && after.high() > before.low();
    if (up || down) {
      wants.merge(place, new Want(up, down, want.pivot), Want::and);
    }
  }

  private void spread(Circuit circuit, int node, Want want) {
    int first = circuit.operandStart(node);
    ValueSet[] read = new ValueSet[circuit.arity(node)];
    for (int i = 0; i < read.length; i++) {
      ValueSet set = values(from, place(circuit, circuit.operandNode(first + i)));
      boolean turned = Literals.isNegated(circuit.operand(first + i)) && set.isSingle();
      read[i] = turned ? ValueSet.of(1 - set.low()) : set;
    }
    for (int i = 0; i < read.length; i++) {
      int operand = circuit.operandNode(first + i);
      Want own =
          circuit.isGate(node)
              ? (circuit.threshold(node) == Circuit.PARITY ? BOTH : want)
              : share(circuit.operation(node), want, read, i);
      // A number has only one way towards an end of its range.
      if ((own.pivot == read[i].high() || own.pivot == read[i].low())
          && !circuit.range(operand).isSymbolic()) {
        own = own.pivot == read[i].high() ? own.on(ORDER) : own.on(ORDER).reversed();
      }
      boolean negated = Literals.isNegated(circuit.operand(first + i));
      want(place(circuit, operand), negated ? own.reversed() : own);
    }
  }

  /** What an operation wants of one of its operands. */
  private static Want share(Operation operation, Want want, ValueSet[] read, int i) {
    if (want.pivot != ORDER && operation != Operation.IF && operation != Operation.COPY) {
      return BOTH;
    }
    return switch (operation) {
      case CONSTANT, REMAINDER -> BOTH;
      case COPY, ADD, MIN, MAX -> want;
      case SUBTRACT -> i == 0 ? want : want.reversed();
      case AT_MOST -> i == 0 ? want.reversed() : want;
      case MULTIPLY -> want.times(read[1 - i]);
      case DIVIDE -> i == 0 ? want : want.reversed().times(read[0]);
      case ABS -> want.times(read[0]);
      case EQUAL -> read[1 - i].isSingle() ? want.on(read[1 - i].low()) : BOTH;
      case IF ->
          i > 0
              ? want.times(ValueSet.of(read[0].contains(2 - i) ? 1 : 0))
              : want.on(ORDER)
                  .times(Operation.SUBTRACT.bound(want.view(read[1]), want.view(read[2]), read[2]));
    };
  }
}
