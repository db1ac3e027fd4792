package org.culprit.encoding.monotone;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.culprit.encoding.Fixtures;
import org.culprit.encoding.Puzzle;
import org.culprit.encoding.monotone.Landmarks.Landmark;
import org.culprit.encoding.slice.Demand;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.Intervention;
import org.junit.jupiter.api.Test;

/** The two searches share nothing but the skeleton, so each is the other's reference. */
class PivotSearchTest {
  private static Skeleton skeleton(Puzzle question, int[] among) {
    Tree tree = new Tree(Demand.of(question.query, among).slice(), question.query);
    tree.solve(new BitSet(), new BitSet());
    return new Skeleton(tree);
  }

  private static BitSet priced(Skeleton skeleton) {
    BitSet priced = new BitSet();
    IntStream.range(0, skeleton.output())
        .filter(node -> skeleton.price[node] != Skeleton.NOT_FOR_SALE)
        .forEach(priced::set);
    return priced;
  }

  private static boolean prevents(Skeleton skeleton, IntStream flips) {
    Intervention flipped = Intervention.of(flips.sorted().toArray(), node -> 1);
    return skeleton.circuit.fixing(flipped).evaluate(input -> 0).isTrue(skeleton.output());
  }

  /** By pivot that can be critical, the price of its flips, which are checked. */
  private static Map<Integer, Integer> prices(Skeleton skeleton, PivotSearch search) {
    Map<Integer, Integer> prices = new TreeMap<>();
    try (search) {
      for (int next : priced(skeleton).stream().toArray()) {
        while (!search.isSettled(next)) {
          for (int pivot : search.tighten(next)) {
            int[] flips = search.cheapest(pivot);
            assertThat(prevents(skeleton, Arrays.stream(flips))).isTrue();
            assertThat(prevents(skeleton, Arrays.stream(flips).filter(flip -> flip != pivot)))
                .isFalse();
            int price = Arrays.stream(flips).map(flip -> skeleton.price[flip]).sum();
            assertThat(search.atLeast(pivot)).isEqualTo(price - skeleton.price[pivot]);
            prices.put(pivot, price);
          }
        }
      }
    }
    return prices;
  }

  private static BitSet only(int node) {
    BitSet set = new BitSet();
    set.set(node);
    return set;
  }

  @Test
  void theSolverAndTheDiagramAgreeAndLandmarksStayBelowThem() {
    Random random = new Random(7);
    int proved = 0;
    int total = 0;
    for (int round = 0; round < 24; round++) {
      Puzzle question = Puzzle.random(random, round < 20 ? 16 : 45, 0);
      Skeleton skeleton =
          skeleton(
              question, round % 2 == 0 ? question.inputs() : question.query.circuit().endogenous());
      if (skeleton.output() == 0) {
        continue;
      }
      Deadline deadline = question.query.deadline();
      Map<Integer, Integer> prices =
          prices(skeleton, requireNonNull(DiagramPivots.of(skeleton, deadline)));
      assertThat(
              prices(
                  skeleton,
                  new SolverPivots(
                      Fixtures.plainTools(), question.query, skeleton, priced(skeleton))))
          .as("round %d", round)
          .isEqualTo(prices);
      for (Map.Entry<Integer, Integer> pivot : prices.entrySet()) {
        Criticality facts = new Criticality(skeleton, only(pivot.getKey()), deadline);
        assertThat(facts.isImpossible()).isFalse();
        List<Landmark> landmarks = PathRelaxation.landmarks(new Relevance(facts), deadline);
        int bound = landmarks.stream().mapToInt(Landmark::share).sum();
        assertThat(bound).isLessThanOrEqualTo(pivot.getValue());
        proved += bound;
        total += pivot.getValue();
      }
    }
    assertThat(proved).as("what landmarks prove of %d", total).isGreaterThan(total * 3 / 4);
  }

  @Test
  void propagationRulesOutAnEventThatAnotherAbsorbs() {
    Puzzle question = Puzzle.of("a b", "*=1", "both = a & b", "out = a | both");
    Skeleton skeleton = skeleton(question, question.inputs());
    assertThat(
            priced(skeleton).stream()
                .mapToObj(
                    pivot -> new Criticality(skeleton, only(pivot), question.query.deadline()))
                .map(Criticality::isImpossible))
        .containsExactlyInAnyOrder(true, false);
  }

  @Test
  void privateBranchesFoldIntoOneLeafWithTheirPrice() {
    Puzzle question =
        Puzzle.of(
            "a b c d s", "*=1", "left = s | a | b", "right = s & c & d", "out = left | right");
    Skeleton skeleton = skeleton(question, question.inputs());
    assertThat(priced(skeleton).stream().map(node -> skeleton.price[node]))
        .containsExactlyInAnyOrder(1, 1, 2);
  }

  @Test
  void aGateThatIsCheaperToFlipThanToDeriveIsALeaf() {
    Puzzle question =
        Puzzle.of(
            "a b c s",
            "*=1",
            "side = s | c",
            "left = a & s",
            "right = b | left",
            "out = right | side");
    Skeleton skeleton = skeleton(question, question.query.circuit().endogenous());
    long cutOff =
        priced(skeleton).stream()
            .mapToObj(pivot -> new Criticality(skeleton, only(pivot), question.query.deadline()))
            .filter(facts -> !facts.isImpossible())
            .map(Relevance::new)
            .filter(
                relevance ->
                    IntStream.range(0, skeleton.output())
                        .anyMatch(
                            node -> relevance.isLeaf[node] && skeleton.circuit.arity(node) > 0))
            .count();
    assertThat(cutOff).isPositive();
  }
}
