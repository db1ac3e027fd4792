package org.culprit.encoding.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.Literals;
import org.culprit.internal.circuit.ValueSet;
import org.culprit.internal.engine.Cone;
import org.culprit.internal.engine.Moves;

/**
 * One part of the search for a plan: a range of {@linkplain Moves positions} for each variable, and
 * a range of values that some places of the goal's cone are required to have.
 *
 * <p>Its <em>corner</em> is the cheapest plan in those ranges. Going forward, each place gets its
 * value at the corner, and its {@link Reach} for what may be spent beyond the corner. Going back
 * from the goal, a requirement is handed on to the operands wherever it leaves no choice. A place
 * that is required to have one value is a constant to its users, so the parts of a model that meet
 * only there come apart, and their costs can be added.
 */
final class Subproblem {
  /** The bound of a subproblem that has no plan within the budget. */
  static final long HOPELESS = Reach.NEVER;

  private final PlanSpace space;
  private final Cone cone;
  // By variable.
  final long[] lowest;
  final long[] highest;
  // By place: what is required, the reach of its equation, the part of that which is as required,
  // and its value at the corner.
  private final long[] least;
  private final long[] most;
  private final Reach[] own;
  private final Reach[] reach;
  private final long[] corner;
  private final BitSet stale;
  private final BitSet open;
  private long bound;

  /** The whole problem. */
  Subproblem(PlanSpace space) {
    this.space = space;
    cone = space.cone;
    lowest = space.moves.stream().mapToLong(Moves::lowest).toArray();
    highest = space.moves.stream().mapToLong(Moves::highest).toArray();
    least = new long[cone.size()];
    most = new long[cone.size()];
    own = new Reach[cone.size()];
    corner = new long[cone.size()];
    open = new BitSet();
    stale = new BitSet();
    for (int place = 0; place < cone.size(); place++) {
      least[place] = cone.range(place).low();
      most[place] = cone.range(place).high();
      corner[place] = cone.value(place);
      own[place] = Reach.of(corner[place]);
      stale.set(place, cone.varies(place));
    }
    reach = own.clone();
    require(cone.output(0), 0, 0);
  }

  Subproblem(Subproblem parent) {
    space = parent.space;
    cone = parent.cone;
    lowest = parent.lowest.clone();
    highest = parent.highest.clone();
    least = parent.least.clone();
    most = parent.most.clone();
    own = parent.own.clone();
    reach = parent.reach.clone();
    corner = parent.corner.clone();
    open = (BitSet) parent.open.clone();
    stale = new BitSet();
    bound = parent.bound;
  }

  /** Leaves a variable only those of its positions that lie in a range. */
  Subproblem restrict(int variable, long low, long high) {
    if (low > lowest[variable] || high < highest[variable]) {
      lowest[variable] = Math.max(low, lowest[variable]);
      highest[variable] = Math.min(high, highest[variable]);
      stale.set(space.place(variable));
      bound = lowest[variable] > highest[variable] ? HOPELESS : bound;
    }
    return this;
  }

  /** Requires that a place's value lie in a range. */
  Subproblem require(int place, long low, long high) {
    if (low > least[place] || high < most[place]) {
      least[place] = Math.max(low, least[place]);
      most[place] = Math.min(high, most[place]);
      stale.set(place);
      open.set(place);
    }
    return this;
  }

  /** No plan here costs less. */
  long bound() {
    return bound;
  }

  boolean mayStay(int variable) {
    return lowest[variable] <= 0 && highest[variable] >= 0;
  }

  /** A variable's position at the corner. */
  long nearest(int variable) {
    return Math.max(lowest[variable], Math.min(0, highest[variable]));
  }

  long cornerCost(BitSet variables) {
    long sum = 0;
    for (int next = variables.nextSetBit(0); next >= 0; next = variables.nextSetBit(next + 1)) {
      sum += space.cost(next, nearest(next));
    }
    return sum;
  }

  /** Whether a place has a requirement that the corner breaks. */
  boolean isBroken(int place) {
    return corner[place] < least[place] || corner[place] > most[place];
  }

  /** Whether a place has a requirement that does not follow from the others. */
  boolean isOpen(int place) {
    return open.get(place);
  }

  Reach own(int place) {
    return own[place];
  }

  Reach reach(int place) {
    return reach[place];
  }

  /**
   * Draws every conclusion about the plans that cost no more than a budget, and works out the
   * bound.
   */
  Subproblem propagate(long budget) {
    do {
      keepFromEarlier();
      long spent = bound == HOPELESS ? HOPELESS : cornerCost(space.all());
      if (spent > budget || !forward(budget - spent)) {
        bound = HOPELESS;
        return this;
      }
      for (int place = open.length() - 1; place >= 0; place = open.previousSetBit(place - 1)) {
        backward(place);
      }
    } while (!stale.isEmpty());
    bound = Math.min(HOPELESS, Math.max(bound, bound(space.all())));
    return this;
  }

  /** What some variables, which no requirement ties to the others, cost at least. */
  long bound(BitSet variables) {
    List<Reach.Need> needs = new ArrayList<>();
    for (int place = open.nextSetBit(0); place >= 0; place = open.nextSetBit(place + 1)) {
      if (own[place].support.intersects(variables)) {
        needs.add(new Reach.Need(own[place].cost(least[place], most[place]), own[place].support));
      }
    }
    return cornerCost(variables) + Reach.costOfAll(needs);
  }

  /**
   * The sets of variables, among some, that requirements tie together, where the corner breaks one
   * of those.
   */
  List<BitSet> brokenComponents(BitSet variables) {
    List<BitSet> ties = new ArrayList<>();
    BitSet broken = new BitSet();
    for (int place = open.nextSetBit(0); place >= 0; place = open.nextSetBit(place + 1)) {
      ties.add(own[place].support);
      if (isBroken(place)) {
        broken.or(own[place].support);
      }
    }
    ties.addAll(undecidedOfEarlier());
    List<BitSet> components = new ArrayList<>();
    for (BitSet tie : ties) {
      BitSet joined = (BitSet) tie.clone();
      components.stream().filter(tie::intersects).forEach(joined::or);
      components.removeIf(tie::intersects);
      components.add(joined);
    }
    broken.and(variables);
    components.removeIf(component -> !component.intersects(broken));
    return components;
  }

  /** For each earlier plan that could still be repeated, its variables that may stay. */
  List<BitSet> undecidedOfEarlier() {
    List<BitSet> undecided = new ArrayList<>();
    for (int[] plan : space.earlier) {
      if (Arrays.stream(plan)
          .allMatch(variable -> lowest[variable] != 0 || highest[variable] != 0)) {
        BitSet free = new BitSet();
        Arrays.stream(plan).filter(this::mayStay).forEach(free::set);
        undecided.add(free);
      }
    }
    return undecided;
  }

  /** The last variable of an earlier plan that may stay must stay. */
  private void keepFromEarlier() {
    for (BitSet free : undecidedOfEarlier()) {
      if (free.isEmpty()) {
        bound = HOPELESS;
      } else if (free.cardinality() == 1) {
        restrict(free.nextSetBit(0), 0, 0);
      }
    }
  }

  private boolean forward(long spare) {
    for (int place = stale.nextSetBit(0); place >= 0; place = stale.nextSetBit(place + 1)) {
      int variable = space.variable(place);
      boolean follows = variable < 0 || mayStay(variable);
      ValueSet range = cone.range(place);
      Reach equation =
          follows
              ? space.equation(place, reach, spare).within(range.low(), range.high())
              : Reach.NONE;
      own[place] =
          variable < 0
              ? equation
              : space.ladder(variable, lowest[variable], highest[variable], equation, spare);
      Reach met = own[place].within(least[place], most[place]);
      if (met.size() == 0) {
        return false;
      }
      long value =
          follows
              ? cone.compute(place, this::assumed)
              : space.moves.get(variable).value(nearest(variable));
      boolean same =
          met.isSingle()
              && reach[place].isSingle()
              && met.low() == reach[place].low()
              && value == corner[place];
      open.set(place, own[place].low() < least[place] || own[place].high() > most[place]);
      reach[place] = met;
      corner[place] = value;
      if (!same) {
        space.markUsers(place, stale);
      }
    }
    stale.clear();
    return true;
  }

  /**
   * What a place's users take it to be at the corner. If it must have one value, whether it does is
   * its own affair.
   */
  private long assumed(int place) {
    return reach[place].isSingle() ? reach[place].low() : corner[place];
  }

  private void backward(int place) {
    int variable = space.variable(place);
    int[] operands = cone.operands(place);
    if (variable >= 0 && space.isInput(variable)) {
      Moves moves = space.moves.get(variable);
      restrict(variable, moves.atLeast(least[place]), moves.atMost(most[place]));
    } else if (operands.length == 0
        || (variable >= 0 && (lowest[variable] != 0 || highest[variable] != 0))) {
      return;
    } else if (cone.isGate(place)) {
      backThroughGate(place, operands);
    } else {
      backThroughOperation(place, operands);
    }
  }

  private void backThroughGate(int place, int[] operands) {
    long wanted = least[place];
    int threshold = cone.threshold(place);
    long able = Arrays.stream(operands).filter(literal -> canBe(literal, wanted, wanted)).count();
    if (threshold != Circuit.PARITY
        && able == (wanted == 1 ? threshold : operands.length - threshold + 1)) {
      Arrays.stream(operands)
          .filter(literal -> canBe(literal, wanted, wanted))
          .forEach(literal -> requireOf(literal, wanted, wanted));
    }
  }

  private void backThroughOperation(int place, int[] operands) {
    long low = least[place];
    long high = most[place];
    Reach a = PlanSpace.read(operands[0], reach);
    Reach b = PlanSpace.read(operands[operands.length - 1], reach);
    switch (cone.operation(place)) {
      case COPY -> requireOf(operands[0], low, high);
      case IF -> {
        for (int truth = 0; truth <= 1; truth++) {
          if (!canBe(operands[0], truth, truth) || !canBe(operands[2 - truth], low, high)) {
            requireOf(operands[0], 1 - truth, 1 - truth);
            requireOf(operands[1 + truth], low, high);
          }
        }
      }
      case AT_MOST -> {
        if (b.isSingle()) {
          requireOf(operands[0], low == 1 ? a.low() : b.low() + 1, low == 1 ? b.low() : a.high());
        } else if (a.isSingle()) {
          requireOf(operands[1], low == 1 ? a.low() : b.low(), low == 1 ? b.high() : a.low() - 1);
        }
      }
      case EQUAL -> {
        if (a.isSingle() || b.isSingle()) {
          Reach other = a.isSingle() ? b : a;
          long value = a.isSingle() ? a.low() : b.low();
          requireOf(
              operands[a.isSingle() ? 1 : 0],
              low == 1 ? value : other.low() + (other.low() == value ? 1 : 0),
              low == 1 ? value : other.high() - (other.high() == value ? 1 : 0));
        }
      }
      default -> {}
    }
  }

  private boolean canBe(int literal, long low, long high) {
    return PlanSpace.read(literal, reach).cost(low, high) < Reach.NEVER;
  }

  private void requireOf(int literal, long low, long high) {
    boolean negated = Literals.isNegated(literal);
    require(Literals.node(literal), negated ? 1 - high : low, negated ? 1 - low : high);
  }
}
