package org.culprit.encoding.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.culprit.CheckResult;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.Events;
import org.culprit.Fraction;
import org.culprit.Strategy;
import org.culprit.encoding.Fixtures;
import org.culprit.encoding.Puzzle;
import org.culprit.internal.engine.CircuitQuery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AutoCheckerTest {
  @ParameterizedTest
  @EnumSource(Definition.class)
  void checksAreThoseOfTheDefinition(Definition definition) {
    Culprit auto = Culprit.builder().definition(definition).build();
    Culprit literal =
        Culprit.builder().definition(definition).strategy(Strategy.BRUTE_FORCE).build();
    Random random = new Random(13);
    for (int round = 0; round < 20; round++) {
      Puzzle question = Puzzle.random(random, 4, 3);
      for (Events candidate :
          List.of(
              Events.actual("e0"), Events.actual("e1", "e2"), Events.actual("e0", "e2", "e3"))) {
        assertThat(findings(auto, question, candidate))
            .as("round %d", round)
            .isEqualTo(findings(literal, question, candidate));
      }
    }
  }

  private static List<Object> findings(Culprit culprit, Puzzle question, Events candidate) {
    CheckResult check = culprit.check(question.situation, candidate, question.effect);
    return List.of(
        check.ac2(),
        check.ac3(),
        check.responsibility(),
        check
            .smallerCause()
            .map(cause -> List.of(cause.events().size(), cause.responsibility().isPresent())));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 63, 64, 65, 200})
  void oneHoldBehindManyBackupsIsFoundWithNoSolver(int backups) {
    // A parity reads the source, so the analysis cannot tell that it should be held.
    List<String> equations = new ArrayList<>(List.of("source = !a", "even = source ^ b0"));
    IntStream.range(0, backups).forEach(i -> equations.add("b" + i + " = source"));
    equations.add("out = a | even | " + Puzzle.numbered("b", backups, " | "));
    Puzzle question = Puzzle.of("a", "*=1", equations.toArray(String[]::new));
    CheckResult check =
        Culprit.create().check(question.situation, Events.actual("a"), question.effect);
    assertThat(check.responsibility()).contains(Fraction.of(1, 2));
    assertThat(check.witness().orElseThrow().contingency()).isEqualTo(Events.parse("source=0"));
    assertThat(check.statistics().solverCalls()).isZero();
  }

  @Test
  void aLargeSliceHasABetterWitnessBeforeAnySolverIsCalled() {
    List<String> equations =
        new ArrayList<>(List.of("c0 = a", "odd = left ^ right", "left = !a", "right = !a"));
    IntStream.range(0, 1100).forEach(i -> equations.add("c" + (i + 1) + " = c" + i));
    IntStream.range(0, 12).forEach(i -> equations.add("b" + i + (i < 6 ? " = left" : " = right")));
    equations.add("out = c1100 | odd | " + Puzzle.numbered("b", 12, " | "));
    Puzzle question = Puzzle.of("a", "*=1", equations.toArray(String[]::new));
    CircuitQuery query = question.query;
    SortedMap<Integer, Long> callsBySize = new TreeMap<>();
    try (ContingencySearch search =
        new ContingencySearch(Fixtures.plainTools(), query, query.changing(question.nodes("a")))) {
      search.minimize(
          witness -> callsBySize.putIfAbsent(witness.held().length, query.meter().solverCalls));
    }
    // The first guess holds every backup, and the local search does better by evaluation.
    assertThat(callsBySize).containsKeys(12, 2);
    assertThat(callsBySize.headMap(12)).containsValue(0L);
  }

  @Test
  void suspectsThatCanOnlyHarmLeaveTheSlice() {
    Puzzle question = Puzzle.of("a b", "*=1,b=0", "backup = b", "out = a | backup");
    Suspects all = new Suspects(Fixtures.plainTools(), question.query, question.inputs());
    assertThat(all.slice.free()).hasSize(2);
    assertThat(all.narrowed().slice.free()).hasSize(1);
  }
}
