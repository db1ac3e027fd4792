package org.culprit.bench.contest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.culprit.InvalidInputException;
import org.culprit.Strategy;
import org.junit.jupiter.api.Test;

class CompetitorTest {
  @Test
  void aSolversCommandKeepsItsCommasOnTheWayToAnotherJvm() {
    Competitor competitor =
        Competitor.parse(
            "a b: backend=naysayer, solver-command=clasp --opt-strategy=usc,oll,my.seed=3");
    Map<String, String> options =
        Map.of("solver-command", "clasp --opt-strategy=usc,oll", "my.seed", "3");
    assertThat(competitor)
        .isEqualTo(new Competitor("a b", "naysayer", Strategy.AUTO, true, options));
    assertThat(Competitor.settings(competitor.otherSettings())).isEqualTo(options);
  }

  @Test
  void aMistakeNamesItself() {
    Map.of(
            "backend=sat4j", "a name, a colon and settings",
            "a:bakend=sat4j", "'bakend=sat4j' is not a setting",
            "a:timeout=5", "'timeout=5' is not a setting",
            "a:backend=sat4j,backend=ilp", "backend is set twice",
            "a:backend=ipasir", "solver-library",
            "a:backend=", "'backend=' is not a setting",
            "a:backend=sat4j,sat4j.seed=2", "sat4j.seed has no effect",
            "a:solver-command=minisat", "Choose the backend external",
            "a:backend=naysayer,logicng.seed=2", "logicng.seed has no effect",
            "a:strategy=brute-force,backend=ilp", "brute-force uses no backend")
        .forEach(
            (text, message) ->
                assertThatThrownBy(() -> Competitor.parse(text))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining(message));
  }
}
