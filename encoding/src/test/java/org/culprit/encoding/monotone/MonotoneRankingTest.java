package org.culprit.encoding.monotone;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.culprit.encoding.Fixtures;
import org.culprit.encoding.Puzzle;
import org.culprit.encoding.slice.Demand;
import org.culprit.encoding.slice.Slice;
import org.culprit.internal.circuit.Intervention;
import org.junit.jupiter.api.Test;

class MonotoneRankingTest {
  private static Map<String, Integer> rank(Puzzle question, int[] among) {
    Slice slice = Demand.of(question.query, among).slice();
    return question.costs(
        found -> MonotoneRanking.rank(Fixtures.plainTools(), question.query, slice, among, found));
  }

  /** The size of the smallest set of flips that needs each variable, by trying every set. */
  private static Map<String, Integer> tryEverySet(Puzzle question, int[] among) {
    boolean[] works = new boolean[1 << among.length];
    Map<String, Integer> costs = new TreeMap<>();
    for (int set = 1; set < works.length; set++) {
      int bits = set;
      int[] places = IntStream.range(0, among.length).filter(i -> (bits & (1 << i)) != 0).toArray();
      int[] flips = Arrays.stream(places).map(i -> among[i]).toArray();
      works[set] = question.query.prevents(question.query.changing(flips), Intervention.NONE);
      for (int place : places) {
        if (works[set] && !works[set - (1 << place)]) {
          costs.merge(question.names(among).get(place), places.length, Math::min);
        }
      }
    }
    return costs;
  }

  @Test
  void degreesAreThoseOfTheSmallestSetsThatNeedEachVariable() {
    Random random = new Random(6);
    long solverCalls = 0;
    for (int round = 0; round < 60; round++) {
      Puzzle question = Puzzle.random(random, round % 2 == 0 ? 8 : 5, 0);
      int[] among = round % 2 == 0 ? question.inputs() : question.query.circuit().endogenous();
      // A flip toward the effect would make other flips needed that are in no cause.
      boolean happened = question.situation.isTrue("out");
      among =
          Arrays.stream(among)
              .filter(node -> question.query.actual().isTrue(node) == happened)
              .limit(9)
              .toArray();
      assertThat(rank(question, among))
          .as("round %d", round)
          .isEqualTo(tryEverySet(question, among));
      solverCalls += question.query.meter().solverCalls;
    }
    assertThat(solverCalls).isPositive();
  }

  @Test
  void aTreeNeedsNoSolver() {
    Puzzle tree = Puzzle.of("a b c d e", "*=1", "out = atleast(2, a & b, c | d, e)");
    assertThat(rank(tree, tree.inputs())).isEqualTo(Map.of("a", 2, "b", 2, "c", 3, "d", 3, "e", 2));
    assertThat(tree.query.meter().solverCalls).isZero();
  }

  @Test
  void aWideVoteOfVotersThatShareEventsNeedsNoSolver() {
    // A voter on the ring turns when two neighbouring events do, so eleven need a run of twelve.
    String voters =
        IntStream.range(0, 40)
            .mapToObj(i -> "e" + i + " | e" + (i + 1) % 40)
            .collect(joining(", "));
    Puzzle ring =
        Puzzle.of(Puzzle.numbered("e", 40, " "), "*=1", "out = atleast(30, " + voters + ")");
    assertThat(rank(ring, ring.inputs()).values()).hasSize(40).containsOnly(12);
    assertThat(ring.query.meter().solverCalls).isZero();
  }
}
