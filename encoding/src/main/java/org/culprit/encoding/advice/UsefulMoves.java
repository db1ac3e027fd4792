package org.culprit.encoding.advice;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.culprit.encoding.slice.Demand;
import org.culprit.internal.circuit.Literals;
import org.culprit.internal.circuit.Operation;
import org.culprit.internal.engine.AdviceQuery;
import org.culprit.internal.engine.Cone;
import org.culprit.internal.engine.Moves;
import org.jspecify.annotations.Nullable;

/** Drops the moves that no cheapest plan needs. */
public final class UsefulMoves {
  private UsefulMoves() {}

  /**
   * A variable that cannot help is dropped. Of a number that is only compared with constants, as in
   * a scorecard, there remains the nearest value between each two of them.
   */
  public static AdviceQuery of(AdviceQuery query) {
    int[] suspects = Demand.of(query.base(), query.nodes()).suspects();
    AdviceQuery helpful =
        query.with(moves -> Arrays.binarySearch(suspects, moves.node()) < 0 ? null : moves);
    if (query.base().circuit().isBoolean()) {
      return helpful;
    }
    PlanSpace space = new PlanSpace(helpful, List.of());
    return helpful.with(moves -> atThresholds(moves, space));
  }

  private static @Nullable Moves atThresholds(Moves moves, PlanSpace space) {
    Cone cone = space.cone;
    int place = cone.place(moves.node());
    LongStream.Builder positions = LongStream.builder();
    if (!space.isInput(space.variable(place))) {
      // Another change can move it, so it may be worth setting close to where it was.
      positions.add(-1).add(1);
    }
    for (int user : space.users(place)) {
      int[] operands = cone.operands(user);
      boolean isFirst = Literals.node(operands[0]) == place;
      int other = operands[isFirst ? operands.length - 1 : 0];
      if (!cone.isNumber(place)
          || cone.isGate(user)
          || !cone.operation(user).isComparison()
          || cone.varies(Literals.node(other))) {
        return moves;
      }
      long cut = cone.value(Literals.node(other)) ^ Literals.sign(other);
      boolean isEqual = cone.operation(user) == Operation.EQUAL;
      for (long start = isEqual || !isFirst ? cut : cut + 1;
          start <= (isEqual || isFirst ? cut + 1 : cut);
          start++) {
        positions.add(start > moves.actual() ? moves.atLeast(start) : moves.atMost(start - 1));
      }
    }
    long[] kept =
        positions
            .build()
            .filter(
                position ->
                    position != 0 && position >= moves.lowest() && position <= moves.highest())
            .toArray();
    return kept.length == 0 ? null : moves.only(kept);
  }
}
