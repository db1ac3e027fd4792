package org.culprit.encoding.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.culprit.encoding.Puzzle;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NeighboursTest {
  @ParameterizedTest
  @CsvSource({"3, 0", "3, 2", "64, 63", "130, 0", "130, 64", "130, 129"})
  void aSetIsProvedMinimalOnlyIfEachEventIsNeeded(int events, int spare) {
    // Every event must be flipped, except that the spare one matters only together with another.
    String names = Puzzle.numbered("e", events, " ");
    String all = "|" + Puzzle.numbered("e", events, "|") + "|";
    String equation = all.replace("|e" + spare + "|", "|(e" + spare + " & e1)|");
    Puzzle question = Puzzle.of(names, "*=1", "out = 0" + equation + "0");
    Neighbours neighbours = new Neighbours(question.query, question.slice());
    int[] inputs = question.inputs();
    int node = question.nodes("e" + spare)[0];
    assertThat(neighbours.provesMinimal(inputs)).isFalse();
    assertThat(
            neighbours.provesMinimal(
                Arrays.stream(inputs).filter(other -> other != node).toArray()))
        .isTrue();
  }
}
