package org.culprit.encoding.slice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.culprit.encoding.Puzzle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrialsTest {
  private static boolean has(long trials, int trial) {
    return (trials & (1L << trial)) != 0;
  }

  @Test
  void eachTrialIsAnInterventionOfItsOwn() {
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      Puzzle question = Puzzle.random(random, 8, 3);
      Slice slice = question.slice();
      if (slice.size() == 0) {
        continue;
      }
      Trials trials = new Trials(slice, question.query.deadline());
      long[] flips = new long[slice.size()];
      long[] holds = new long[slice.size()];
      for (int node = 0; node < flips.length; node++) {
        flips[node] = slice.role(node) == Role.FREE ? random.nextLong() : 0;
        holds[node] = slice.mayHold(node) && random.nextBoolean() ? random.nextLong() : 0;
        trials.flip(node, flips[node]);
        trials.hold(node, holds[node]);
      }
      long prevented = trials.run();
      long expected = 0;
      for (int i = 0; i < Trials.COUNT; i++) {
        int trial = i;
        boolean works =
            slice.simulate(node -> has(flips[node], trial), node -> has(holds[node], trial))
                != null;
        expected |= works ? 1L << trial : 0;
      }
      assertThat(prevented).isEqualTo(expected);
      long might = trials.mightPrevent(false);
      assertThat(prevented & ~might).as("trials that work but were ruled out").isZero();
      assertThat(might & ~trials.mightPrevent(true)).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 8, 9, 19})
  void aVoteIsCountedInEveryTrial(int needed) {
    Puzzle vote =
        Puzzle.of(
            Puzzle.numbered("v", 20, " "),
            "*=0",
            "out = !atleast(" + needed + ", " + Puzzle.numbered("v", 20, ", ") + ")");
    Slice slice = vote.slice();
    Trials trials = new Trials(slice, vote.query.deadline());
    int[] free = slice.free();
    // Trial t flips t voters.
    IntStream.range(0, free.length).forEach(i -> trials.flip(free[i], ~Trials.first(i + 1)));
    assertThat(trials.run()).isEqualTo(~Trials.first(needed));
  }

  @Test
  void onlyANamedBackupMightBeHeld() {
    assertThat(mightFlipAlone(Puzzle.of("a b", "*=1", "c = !a & b", "out = a | c"))).isTrue();
    assertThat(mightFlipAlone(Puzzle.of("a b", "*=1", "out = a | (!a & b)"))).isFalse();
  }

  private static boolean mightFlipAlone(Puzzle question) {
    Slice slice = question.slice();
    Trials trials = new Trials(slice, question.query.deadline());
    BitSet first = new BitSet();
    first.set(slice.free()[0]);
    assertThat(question.names(slice.modelNodes(first::get))).containsExactly("a");
    return !trials.eachFlipped(first, () -> trials.mightPrevent(false)).isEmpty();
  }
}
