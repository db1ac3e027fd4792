package org.culprit.encoding.evaluation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.Domain;
import org.culprit.Events;
import org.culprit.Ranking;
import org.culprit.encoding.Fixtures;
import org.culprit.encoding.Puzzle;
import org.culprit.encoding.auto.AutoInference;
import org.culprit.internal.engine.Inference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluationFirstTest {
  private static final Culprit FAST = Culprit.create();

  private static Map<String, Integer> withNoSolver(Puzzle question) {
    Ranking ranking = question.rank(FAST, Among.inputs());
    assertThat(ranking.statistics().solverCalls()).isZero();
    return Puzzle.costs(ranking);
  }

  @ParameterizedTest
  @CsvSource({"9, 0", "9, 4", "24, 5"})
  void degreesAreThoseOfTheSolver(int events, int negateOneIn) {
    Inference solver = new AutoInference(Fixtures.plainTools());
    Random random = new Random(10);
    for (int round = 0; round < 250 / events; round++) {
      Puzzle question = Puzzle.random(random, events, negateOneIn);
      int[] among = question.inputs();
      assertThat(Puzzle.costs(question.rank(FAST, Among.inputs())))
          .as("round %d", round)
          .isEqualTo(question.costs(found -> solver.rank(question.query, among, among, found)));
    }
  }

  @Test
  void fewFailuresNeedNoSolverUnlessPreprocessingIsOff() {
    String rest = Puzzle.numbered("x", 40, " | ");
    Puzzle tree =
        Puzzle.of(
            "a b c " + Puzzle.numbered("x", 40, " "),
            "*=0,a=1,b=1,c=1",
            "out = (a & b) | (b & c) | (a & c) | " + rest);
    assertThat(withNoSolver(tree)).isEqualTo(Map.of("a", 2, "b", 2, "c", 2));
    Ranking plain = tree.rank(Culprit.builder().preprocess(false).build(), Among.inputs());
    assertThat(plain.statistics().solverCalls()).isPositive();
  }

  @Test
  void contingenciesOfFewSuspectsNeedNoSolver() {
    Puzzle question =
        Puzzle.of("a b c", "*=1", "x = !a", "y = !b", "z = !b", "out = (a & b & c) | x | y | z");
    assertThat(withNoSolver(question)).isEqualTo(Map.of("a", 2, "b", 3, "c", 1));
  }

  @Test
  void manyEventsThatEachBreakTheTrueBranchNeedNoSolver() {
    // Every x ends the branch that is true. The first hundred also start a backup.
    List<String> equations = new ArrayList<>();
    equations.add("backup = " + Puzzle.numbered("x", 100, " | "));
    equations.add("twice = " + Puzzle.numbered("!x", 130, " & "));
    equations.add("out = (twice & " + Puzzle.numbered("!x", 130, " & ") + " & (a | b)) | backup");
    Map<String, Integer> costs =
        withNoSolver(
            Puzzle.of(
                "a b " + Puzzle.numbered("x", 130, " "),
                "*=0,a=1,b=1",
                equations.toArray(String[]::new)));
    assertThat(costs).hasSize(132).containsEntry("a", 2).containsEntry("b", 2);
    IntStream.range(0, 130).forEach(i -> assertThat(costs).containsEntry("x" + i, i < 100 ? 2 : 1));
  }

  @Test
  void standInsBringManyFailuresWithinTheTable() {
    Puzzle tree =
        Puzzle.of(
            "a b c " + Puzzle.numbered("x", 30, " "),
            "*=1",
            "line = " + Puzzle.numbered("x", 30, " & "),
            "out = (a & b) | (b & c) | (a & c) | line");
    assertThat(withNoSolver(tree).values()).hasSize(33).containsOnly(3);
  }

  @Test
  void neighboursSaveTheSolverACallForEachVariable() {
    // A vote reads every x, so none stands in for another. Each needs a and two holds.
    String all = Puzzle.numbered("x", 30, " & ");
    Puzzle question =
        Puzzle.of(
            "a " + Puzzle.numbered("x", 30, " "),
            "*=1",
            "p = !(" + all + ")",
            "q = p",
            "r = !a",
            "s = atleast(2, " + Puzzle.numbered("!x", 30, ", ") + ")",
            "out = a | (" + all + ") | q | r | s");
    Ranking ranking = question.rank(FAST, Among.inputs());
    assertThat(Puzzle.costs(ranking).values()).hasSize(31).containsOnly(4);
    assertThat(ranking.statistics().solverCalls()).isBetween(1L, 15L);
  }

  @Test
  void aPolicyIsRankedByBoundsWithTheNearestSettings() {
    CausalModel policy =
        CausalModel.builder()
            .input("pay", Domain.range(0, 1_000_000))
            .input("rent", Domain.range(0, 50_000))
            .input("age", Domain.range(0, 120))
            .input("plan", Domain.symbols("basic", "plus", "family"))
            .equation("strained", "rent * 3 > pay / 12")
            .equation("young", "age < (if plan = plus then 18 else 25)")
            .equation("out", "strained | young")
            .build();
    Puzzle question =
        new Puzzle(policy.in(Context.parse("pay=36000,rent=2000,age=20,plan=basic")), "out");
    assertThat(withNoSolver(question)).isEqualTo(Map.of("pay", 2, "rent", 2, "age", 2, "plan", 2));
    assertThat(
            question
                .rank(FAST, Among.parse("rent,age"))
                .degrees()
                .get(0)
                .cause()
                .witness()
                .setting())
        .isEqualTo(Events.parse("rent=1000,age=25"));
  }

  @ParameterizedTest
  @EnumSource(names = {"MODIFIED", "BUT_FOR"})
  void boundsGiveTheDegreesOfTheDefinitionWhereNumbersAreNotMonotone(Definition definition) {
    List<String> shapes = List.of("? + ? > 3", "? = ?", "abs(? - ?) = 1", "? * ? % 3 = 1", "? < 2");
    Random random = new Random(11);
    for (int round = 0; round < 40; round++) {
      CausalModel.Builder model = CausalModel.builder();
      IntStream.range(0, 3).forEach(i -> model.input("n" + i, Domain.range(0, 3)));
      model.equation("n3", Domain.range(0, 3), "max(n0 - n1, 0)");
      for (String name : List.of("x", "y", "z")) {
        model.equation(
            name,
            shapes
                .get(random.nextInt(shapes.size()))
                .chars()
                .mapToObj(c -> c == '?' ? "n" + random.nextInt(4) : Character.toString(c))
                .collect(joining()));
      }
      model.equation("out", round % 2 == 0 ? "x | y | z" : "(x & y) ^ z");
      String context =
          IntStream.range(0, 3)
              .mapToObj(i -> "n" + i + "=" + random.nextInt(4))
              .collect(joining(","));
      Puzzle question = new Puzzle(model.build().in(Context.parse(context)), "out");
      Among among = round % 3 == 0 ? Among.parse("n0,n1,n2,n3,x,y,z") : Among.inputs();
      assertThat(Puzzle.costs(question.rank(FAST.withDefinition(definition), among)))
          .as("round %d", round)
          .isEqualTo(question.literally(definition, among));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {9, 24})
  void oneVariableAloneHasTheDegreeThatItHasInTheRanking(int events) {
    Random random = new Random(12);
    for (int round = 0; round < 4; round++) {
      Puzzle question = Puzzle.random(random, events, 5);
      Ranking all = question.rank(FAST, Among.inputs());
      for (String name : question.situation.model().inputs()) {
        assertThat(
                FAST.responsibilityOf(name, question.situation, question.effect, Among.inputs())
                    .degree(name))
            .isEqualTo(all.degree(name));
      }
    }
  }
}
