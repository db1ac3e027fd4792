package org.culprit.encoding.slice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.culprit.encoding.Puzzle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SliceTest {
  static List<Integer> description(Slice slice) {
    List<Integer> numbers = new ArrayList<>();
    slice.describe(numbers::add);
    return numbers;
  }

  private static List<String> variables(Puzzle question, Slice slice) {
    return question.names(slice.modelNodes(slice::mayHold));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSlicePreventsTheEffectWhenTheModelDoes(boolean prune) {
    Random random = new Random(4);
    for (int round = 0; round < 30; round++) {
      Puzzle question = Puzzle.random(random, 7, 3);
      int[] all = question.query.circuit().endogenous();
      int[] among = Arrays.stream(all).filter(node -> random.nextBoolean()).toArray();
      Slice slice = Slice.ofChoice(question.query, among, prune);
      for (int attempt = 0; attempt < 20; attempt++) {
        int[] flips = Arrays.stream(among).filter(node -> random.nextInt(3) == 0).toArray();
        int[] holds =
            Arrays.stream(all)
                .filter(node -> Arrays.binarySearch(flips, node) < 0 && random.nextInt(5) == 0)
                .toArray();
        boolean onSlice =
            slice.size() > 0
                && slice.simulate(
                        node -> Arrays.binarySearch(flips, slice.modelNode(node)) >= 0,
                        node -> Arrays.binarySearch(holds, slice.modelNode(node)) >= 0)
                    != null;
        assertThat(onSlice)
            .isEqualTo(
                question.query.prevents(
                    question.query.changing(flips), question.query.holding(holds)));
      }
    }
  }

  @Test
  void whatCannotChangeOrLeadsElsewhereIsLeftOut() {
    Puzzle question =
        Puzzle.of("a b", "*=1", "stuck = a | b", "aside = !a", "on = a", "out = stuck & on");
    int[] a = question.nodes("a");
    assertThat(variables(question, Slice.ofChoice(question.query, a, true)))
        .containsExactly("a", "on", "out");
    assertThat(variables(question, Slice.ofChoice(question.query, a, false))).hasSize(6);
  }

  @ParameterizedTest
  @CsvSource({"a | b, true", "a & !c, true", "a | c, false", "a ^ c, false"})
  void itIsMonotoneIfEveryDeviationHelps(String equation, boolean monotone) {
    assertThat(Puzzle.of("a b c", "*=1,c=0", "out = " + equation).slice().isMonotone())
        .isEqualTo(monotone);
  }

  @Test
  void aHoldIsDroppedOnlyIfTheNextVariableDoesAsWell() {
    Puzzle question =
        Puzzle.of(
            "a",
            "*=1",
            "chained = !a",
            "backup = chained",
            "shared = a",
            "odd = a",
            "parity = odd ^ shared",
            "out = shared | backup | parity");
    assertThat(variables(question, question.slice().withFewerHolds()))
        .containsExactlyInAnyOrder("a", "backup", "shared", "odd", "parity", "out");
  }

  @Test
  void slicesThatDifferInAnythingAreDescribedDifferently() {
    assertThat(
            List.of(
                    "a & b & c",
                    "a | b | c",
                    "atleast(2, a, b, c)",
                    "a & b",
                    "a & c",
                    "a | !b",
                    "a ^ b ^ c")
                .stream()
                .map(
                    equation ->
                        description(Puzzle.of("a b c", "*=1", "out = " + equation).slice())))
        .doesNotHaveDuplicates();
  }
}
