package org.culprit.internal.evidence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.Literals;
import org.culprit.internal.circuit.ValueSet;
import org.culprit.internal.engine.Cone;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the range of an unknown number into <em>classes</em>: stretches of values that the model
 * cannot tell apart, so that one value can stand for each.
 *
 * <p>Copying, choosing, {@code min}, {@code max} and comparing depend on the order of values alone.
 * The numbers that such steps connect to the unknown form its <em>group</em>, and the fixed values
 * that the group can meet are its <em>landmarks</em>. Two values between the same landmarks compare
 * alike with all of them. An intervention can also put the group's {@code k} variables anywhere
 * around the actual value, so the two are interchangeable if each has {@code k} values to spare on
 * either side. This is the Ehrenfeucht-Fraïssé argument for linear orders.
 *
 * <p>Where a number of the group enters arithmetic, its range is halved until interval arithmetic
 * shows that no comparison further on can split a part, and the parts' ends are landmarks too. That
 * fails if the arithmetic mixes in another wide number, and then there are no classes.
 */
public final class ValueClasses {
  // A number with no more values than this is taken value by value.
  private static final int FEW = 32;
  private static final int MOST_STEPS = 100_000;
  private static final int DEEPEST = 200;

  private final Cone cone;
  private final boolean intervening;
  private final IntList[] users;
  private final NavigableSet<Long> landmarks = new TreeSet<>();
  private int steps;

  /**
   * For the unknowns of a cone.
   *
   * @param intervening whether values must be alike under every intervention, as for degrees, or
   *     only in the actual world, as for the probability of a formula
   */
  public ValueClasses(Cone cone, boolean intervening) {
    this.cone = cone;
    this.intervening = intervening;
    users = new IntList[cone.size()];
    Arrays.setAll(users, place -> new IntList());
    for (int place = 0; place < users.length; place++) {
      for (int literal : cone.operands(place)) {
        users[Literals.node(literal)].add(place);
      }
    }
  }

  /** Whether classes are worth looking for in a domain. */
  public static boolean isWide(ValueSet domain) {
    return domain.isRange() && !domain.isSymbolic() && domain.size() > FEW;
  }

  /** The least value of each class of a wide unknown, or null if no classes were found. */
  public @Nullable NavigableSet<Long> starts(int node, ValueSet domain) {
    NavigableSet<Long> starts = new TreeSet<>(List.of(domain.low()));
    landmarks.clear();
    steps = 0;
    int room = cone.place(node) < 0 ? 0 : explore(cone.place(node));
    if (room < 0 || (long) landmarks.size() * room > 10L * MOST_STEPS) {
      return null;
    }
    for (long landmark : landmarks) {
      long last = Math.min(landmark + room + 1, domain.high());
      for (long value = Math.max(landmark - room, domain.low()); value <= last; value++) {
        starts.add(value);
      }
    }
    return starts;
  }

  /** Collects the landmarks. Returns the number of variables in the group, or -1 to give up. */
  private int explore(int unknown) {
    BitSet seen = new BitSet();
    IntList waiting = new IntList();
    waiting.add(unknown);
    int variables = 0;
    while (!waiting.isEmpty()) {
      int place = waiting.pop();
      if (seen.get(place)) {
        continue;
      }
      seen.set(place);
      ValueSet values = values(place);
      if (values.isSingle() || !cone.isNumber(place)) {
        markAll(values);
        continue;
      }
      if (intervening && cone.isVariable(place)) {
        variables++;
        markAll(values.isRange() ? ValueSet.of(ends(values), false) : values);
      }
      if ((place != unknown && !addSources(place, waiting)) || !addUsers(place, waiting)) {
        return -1;
      }
    }
    return variables;
  }

  private static long[] ends(ValueSet values) {
    return new long[] {values.low(), values.high()};
  }

  private void markAll(ValueSet values) {
    Arrays.stream(values.toArray()).forEach(landmarks::add);
  }

  /** The values that a place can have. */
  private ValueSet values(int place) {
    boolean fixed =
        !cone.varies(place)
            && (!intervening || (cone.operands(place).length == 0 && !cone.isVariable(place)));
    return fixed ? ValueSet.of(cone.value(place)) : cone.range(place);
  }

  private boolean addSources(int place, IntList waiting) {
    if (cone.operands(place).length == 0 && !cone.isUnknown(place)) {
      landmarks.add(cone.value(place));
    } else if (!cone.isUnknown(place) && needsOrderOnly(place)) {
      addOperands(place, waiting);
    } else if (cone.range(place).size() <= FEW) {
      markAll(cone.range(place));
    } else {
      return false;
    }
    return true;
  }

  private boolean addUsers(int place, IntList waiting) {
    for (int user : users[place].toArray()) {
      if (!needsOrderOnly(user)) {
        if (!cut(user, place, cone.range(place))) {
          return false;
        }
      } else if (cone.operation(user).isComparison()) {
        addOperands(user, waiting);
      } else {
        waiting.add(user);
      }
    }
    return true;
  }

  private void addOperands(int place, IntList waiting) {
    for (int literal : cone.operands(place)) {
      waiting.add(Literals.node(literal));
      // A truth that is read negated can be either value.
      if (Literals.isNegated(literal)) {
        markAll(ValueSet.TRUTH);
      }
    }
  }

  private boolean needsOrderOnly(int place) {
    return !cone.isGate(place)
        && switch (cone.operation(place)) {
          case COPY, IF, MIN, MAX -> cone.isNumber(place);
          case AT_MOST, EQUAL -> true;
          default -> false;
        };
  }

  /** Halves an operand's values until a user treats each part alike. */
  private boolean cut(int user, int operand, ValueSet values) {
    if (values.isSingle() || treatsAlike(user, operand, values, 0)) {
      return true;
    }
    if (steps > MOST_STEPS) {
      return false;
    }
    ValueSet lower = values.half(false);
    ValueSet upper = values.half(true);
    // Most halvings fall inside a class, and leave no landmark.
    ValueSet seam = ValueSet.of(new long[] {lower.high(), upper.low()}, false);
    if (!treatsAlike(user, operand, seam, 0)) {
      markAll(seam);
    }
    return cut(user, operand, lower) && cut(user, operand, upper);
  }

  /** Whether every truth after a user is the same for all these values of one of its operands. */
  private boolean treatsAlike(int user, int operand, ValueSet values, int depth) {
    if (++steps > MOST_STEPS || cone.isGate(user) || depth > DEEPEST) {
      return false;
    }
    return treatsAlike(user, operand, values, depth, new ValueSet[cone.operands(user).length], 0);
  }

  /** Tries each value of the other operands, or all at once if they are many. */
  private boolean treatsAlike(
      int user, int operand, ValueSet values, int depth, ValueSet[] sets, int next) {
    if (next == sets.length) {
      ValueSet result = cone.bound(user, sets);
      return ++steps <= MOST_STEPS
          && (result.isSingle()
              || (cone.isNumber(user)
                  && Arrays.stream(users[user].toArray())
                      .allMatch(later -> treatsAlike(later, user, result, depth + 1))));
    }
    int place = Literals.node(cone.operands(user)[next]);
    ValueSet options = place == operand ? values : values(place);
    boolean apart = place != operand && options.size() <= FEW;
    for (long i = 0; i < (apart ? options.size() : 1); i++) {
      sets[next] = apart ? ValueSet.of(options.get(i)) : options;
      if (!treatsAlike(user, operand, values, depth, sets, next + 1)) {
        return false;
      }
    }
    return true;
  }
}
