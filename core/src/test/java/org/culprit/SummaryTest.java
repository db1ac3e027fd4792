package org.culprit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation") // The builder was released, so it must keep working.
class SummaryTest {
  private static final Culprit CULPRIT = Culprit.builder().strategy(Strategy.BRUTE_FORCE).build();
  private static final Expression TOP = Expression.variable("top");
  private static final CausalModel MODEL =
      CausalModel.builder()
          .input("a")
          .input("b")
          .input("guard")
          .equation("top", "(a | b) & !guard")
          .build();

  private static Ranking rank(String context) {
    return CULPRIT.responsibility(MODEL.in(Context.parse(context)), TOP, Among.primary());
  }

  private static Summary.Builder sums() {
    return Summary.builder(MODEL, TOP, Definition.MODIFIED);
  }

  @Test
  void countsAreOfIncidentsAndMeansHonourWeights() {
    Summary summary =
        sums()
            .add(rank("*=0,a=1"), Fraction.of(3, 1))
            .add(rank("*=0,a=1,b=1"))
            .add(rank("*=0"), Fraction.of(100, 1))
            .addError()
            .build();
    assertThat(
            List.of(
                summary.incidents(), summary.happened(), summary.unanswered(), summary.errors()))
        .containsExactly(4L, 2L, 0L, 1L);
    assertThat(summary.events()).hasToString("[guard 1, a 7/8, b 1/8]");
    EventTotal a = summary.events().get(1);
    assertThat(List.of(a.partOfCause(), a.decisive(), a.byAbsence())).containsExactly(2L, 1L, 0L);
    assertThat(a.decisiveShare()).contains(Fraction.of(3, 4));
    assertThat(a.meanResponsibilityAtMost()).isEqualTo(a.meanResponsibility());
    assertThat(summary.events().get(0).byAbsence()).isEqualTo(2);
    assertThat(summary.causes()).hasToString("[guard=0 in 2, a=1 in 1, a=1, b=1 in 1]");
  }

  @Test
  void aStoppedRankingWidensEveryMean() {
    Thread.currentThread().interrupt();
    Ranking stopped = rank("*=0,a=1,b=1");
    assertThat(Thread.interrupted()).isTrue();
    Summary summary = sums().add(rank("*=0,a=1,b=1")).add(stopped).build();
    assertThat(summary.unanswered()).isEqualTo(1);
    EventTotal a = summary.events().get(1);
    assertThat(a.meanResponsibility()).contains(Fraction.of(1, 4));
    assertThat(a.meanResponsibilityAtMost()).contains(Fraction.of(3, 4));
  }

  @Test
  void aRankingForAnotherEffectIsRefused() {
    Summary.Builder other = Summary.builder(MODEL, Expression.variable("a"), Definition.MODIFIED);
    assertThatThrownBy(() -> other.add(rank("*=1"))).hasMessageContaining("the ranking is for top");
  }

  @Test
  void rankingsAmongSeveralSetsOrOfOneVariableMergeWithNoOrdinaryOnes() {
    Situation situation = MODEL.in(Context.parse("*=0,a=1"));
    Summary ordinary = sums().add(rank("*=0,a=1")).build();
    Summary mixed =
        sums()
            .add(CULPRIT.responsibility(situation, TOP, Among.parse("a")))
            .add(rank("*=0,a=1"))
            .build();
    Summary ofOne =
        sums().add(CULPRIT.responsibilityOf("a", situation, TOP, Among.primary())).build();
    assertThat(ordinary.merge(ordinary).happened()).isEqualTo(2);
    assertThatThrownBy(() -> ordinary.merge(mixed)).hasMessageContaining("several sets");
    assertThatThrownBy(() -> mixed.merge(ordinary)).hasMessageContaining("several sets");
    assertThatThrownBy(() -> ordinary.merge(ofOne)).hasMessageContaining("for a alone");
  }

  @Test
  void incidentsWithoutWeightHaveCountsAndNoMean() {
    EventTotal event =
        sums().add(rank("*=0,a=1"), Fraction.ZERO).add(rank("*=0")).build().events().get(0);
    assertThat(event.decisive()).isEqualTo(1);
    assertThat(event.meanResponsibility()).isEmpty();
    assertThat(event.decisiveShare()).isEmpty();
  }
}
