package org.culprit.encoding.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.culprit.Among;
import org.culprit.Cause;
import org.culprit.CauseOptions;
import org.culprit.CauseSearch;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.Strategy;
import org.culprit.encoding.Puzzle;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class CauseListingTest {
  private static void assertListsAsBruteForceDoes(
      Definition definition, Puzzle question, CauseOptions options) {
    Culprit auto = Culprit.builder().definition(definition).build();
    Culprit literal =
        Culprit.builder().definition(definition).strategy(Strategy.BRUTE_FORCE).build();
    try (CauseSearch search = auto.causes(question.situation, question.effect, options);
        CauseSearch reference = literal.causes(question.situation, question.effect, options)) {
      List<Cause> causes = search.stream().toList();
      assertThat(causes)
          .isSortedAccordingTo(
              Comparator.comparingInt((Cause cause) -> cause.events().size())
                  .thenComparingInt(cause -> cause.witness().contingency().size()));
      assertThat(causes.stream().map(CauseListingTest::text))
          .containsExactlyInAnyOrderElementsOf(
              reference.stream().map(CauseListingTest::text).toList());
    }
  }

  private static String text(Cause cause) {
    return cause.events() + " " + cause.responsibility();
  }

  @ParameterizedTest
  @EnumSource(Definition.class)
  void aListUpToASizeHasEachCauseOnce(Definition definition) {
    Random random = new Random(14);
    for (int round = 0; round < 18; round++) {
      Puzzle question = Puzzle.random(random, 4, round % 2 == 0 ? 0 : 3);
      assertListsAsBruteForceDoes(
          definition, question, CauseOptions.among(Among.all()).maxSize(1 + round % 3));
    }
  }

  @Test
  void causesThatNeedAContingencyComeBeforeLargerOnesThatDoNot() {
    // Every cause has k. With a or b it needs a backup held, and with c and d it needs nothing.
    Puzzle question =
        Puzzle.of(
            "k a b c d",
            "*=1",
            "x = !a",
            "y = !b",
            "z = y",
            "out = k | (a & b & (c | d)) | x | y | z");
    assertListsAsBruteForceDoes(Definition.MODIFIED, question, CauseOptions.among(Among.inputs()));
    assertListsAsBruteForceDoes(
        Definition.MODIFIED, question, CauseOptions.among(Among.inputs()).maxSize(2));
  }

  @ParameterizedTest
  @EnumSource(Definition.class)
  void aLimitSaysWhetherCausesAreLeft(Definition definition) {
    Puzzle question = Puzzle.of("a b c", "*=1", "out = a & b & c");
    for (int limit = 1; limit <= 3; limit++) {
      try (CauseSearch search =
          Culprit.builder()
              .definition(definition)
              .build()
              .causes(
                  question.situation,
                  question.effect,
                  CauseOptions.among(Among.inputs()).limit(limit))) {
        assertThat(search.stream()).hasSize(limit);
        assertThat(search.status())
            .isEqualTo(limit < 3 ? CauseSearch.Status.LIMIT : CauseSearch.Status.COMPLETE);
      }
    }
  }
}
