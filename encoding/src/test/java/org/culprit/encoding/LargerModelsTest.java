package org.culprit.encoding;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Comparators;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Cause;
import org.culprit.CauseOptions;
import org.culprit.CauseSearch;
import org.culprit.CheckResult;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.Degree;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.Ranking;
import org.culprit.Situation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the shortcuts of rankings and lists of causes to the plain encoding, on models too large
 * for brute force. Only those have enough shared gates to reach every shortcut.
 */
class LargerModelsTest {
  private static final double SCALE =
      Double.parseDouble(System.getProperty("culprit.kit.scale", "1"));
  private static final Expression OUT = Expression.variable("out");
  private static final Comparator<Cause> STRONGEST_OF_THE_SMALLEST_FIRST =
      Comparator.comparingInt((Cause cause) -> cause.events().size())
          .thenComparingInt(cause -> cause.witness().contingency().size());

  private final Culprit fast = Fixtures.withCores().build();
  private final Culprit plain = Fixtures.withCores().preprocess(false).build();

  private record Case(Situation situation, Expression effect, Among among) {}

  /**
   * A fault tree built from the top, whose gates sometimes share an earlier gate or event. One
   * operand in {@code negateOneIn} is negated, or none if that is 0.
   */
  private static final class FaultTree {
    final CausalModel.Builder model = CausalModel.builder();
    final Random random;
    final int negateOneIn;
    final double sharing;
    int size;

    FaultTree(Random random, int negateOneIn) {
      this.random = random;
      this.negateOneIn = negateOneIn;
      sharing = 0.1 + 0.5 * random.nextDouble();
    }

    String variable(int budget) {
      if (size > 0 && budget < 4 && random.nextDouble() < sharing) {
        return "v" + random.nextInt(size);
      }
      if (budget <= 1) {
        model.input("v" + size);
      } else {
        String formula = formula(budget);
        model.equation("v" + size, formula);
      }
      return "v" + size++;
    }

    String formula(int budget) {
      int arity = random.nextInt(8) == 0 ? 1 : 2 + random.nextInt(3);
      List<String> operands =
          IntStream.range(0, arity)
              .mapToObj(i -> operand(1 + random.nextInt(2 * budget) / arity * 9 / 10))
              .toList();
      return switch (random.nextInt(7)) {
        case 0 -> "atleast(" + (arity + 1) / 2 + ", " + String.join(", ", operands) + ")";
        case 1, 2 -> String.join(" & ", operands);
        default -> String.join(" | ", operands);
      };
    }

    String operand(int budget) {
      int left = size > 150 ? 1 : budget;
      String text = left > 1 && random.nextInt(6) == 0 ? "(" + formula(left) + ")" : variable(left);
      return negateOneIn > 0 && random.nextInt(negateOneIn) == 0 ? "!" + text : text;
    }
  }

  private static Case faultTree(long seed, int events, int negateOneIn) {
    Random random = new Random(seed * 7919 + events);
    FaultTree tree = new FaultTree(random, negateOneIn);
    CausalModel model = tree.model.equation("out", tree.formula(events)).build();
    Context context = Context.allTrue();
    for (String input : model.exogenous()) {
      context = random.nextInt(8) == 0 ? context.with(input, false) : context;
    }
    Situation situation = model.in(context);
    String some =
        IntStream.range(0, tree.size)
            .filter(i -> i == 0 || random.nextInt(3) > 0)
            .mapToObj(i -> "v" + i)
            .collect(joining(","));
    Among among = List.of(Among.all(), Among.inputs(), Among.parse(some)).get((int) (seed % 3));
    return new Case(situation, situation.holds(OUT) ? OUT : Expression.not(OUT), among);
  }

  private static Map<String, Fraction> degrees(Culprit culprit, Case query) {
    Ranking ranking = culprit.responsibility(query.situation(), query.effect(), query.among());
    assertThat(ranking.degrees())
        .isSortedAccordingTo(Comparator.comparing(Degree::value).reversed());
    return ranking.degrees().stream().collect(toMap(Degree::variable, Degree::value));
  }

  private static List<Cause> causes(Culprit culprit, Case query, int limit) {
    CauseOptions options = CauseOptions.among(query.among()).limit(limit);
    return culprit.causes(query.situation(), query.effect(), options).stream().toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 12})
  void degreesAreThoseOfThePlainEncoding(int negateOneIn) {
    for (long seed = 0; seed < 120 * SCALE; seed++) {
      Case query = faultTree(seed, negateOneIn == 0 ? 30 : 16, negateOneIn);
      Definition definition = seed % 4 == 3 ? Definition.BUT_FOR : Definition.MODIFIED;
      assertThat(degrees(fast.withDefinition(definition), query))
          .as("seed %d", seed)
          .isEqualTo(degrees(plain.withDefinition(definition), query));
    }
  }

  @Test
  void degreesUnderAWideVoteAreThoseOfThePlainEncoding() {
    for (long seed = 0; seed < 20 * SCALE; seed++) {
      FaultTree tree = new FaultTree(new Random(seed), 0);
      String voters = Stream.generate(() -> tree.variable(5)).limit(10).collect(joining(", "));
      CausalModel model = tree.model.equation("out", "atleast(7, " + voters + ")").build();
      Case query = new Case(model.in(Context.allTrue()), OUT, Among.all());
      assertThat(degrees(fast, query)).as("seed %d", seed).isEqualTo(degrees(plain, query));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4})
  void causesComeStrongestFirstAndGiveTheDegrees(int negateOneIn) {
    int limit = 150;
    for (long seed = 0; seed < 120 * SCALE; seed++) {
      Case query = faultTree(seed, 9, negateOneIn);
      List<Cause> causes = causes(fast, query, limit);
      assertThat(causes).as("seed %d", seed).isSortedAccordingTo(STRONGEST_OF_THE_SMALLEST_FIRST);
      for (Cause cause : causes) {
        assertThat(plain.check(query.situation(), cause.events(), query.effect()).responsibility())
            .as("seed %d", seed)
            .contains(cause.responsibility().orElseThrow());
      }
      if (causes.size() < limit) {
        assertThat(degrees(fast, query)).as("seed %d", seed).isEqualTo(degreesIn(causes));
      }
    }
  }

  private static Map<String, Fraction> degreesIn(List<Cause> causes) {
    Map<String, Fraction> degrees = new HashMap<>();
    for (Cause cause : causes) {
      for (String name : cause.events().variables()) {
        degrees.merge(name, cause.responsibility().orElseThrow(), Comparators::max);
      }
    }
    return degrees;
  }

  @ParameterizedTest
  @CsvSource({"ORIGINAL, 0", "ORIGINAL, 8", "UPDATED, 0", "UPDATED, 8"})
  void polarityChangesNoAnswerOfTheOtherDefinitions(Definition definition, int negateOneIn) {
    Culprit quick = fast.withDefinition(definition);
    Culprit slow = plain.withDefinition(definition);
    for (long seed = 0; seed < 100 * SCALE; seed++) {
      Case query = faultTree(seed, 6, negateOneIn);
      Map<String, Fraction> degrees = degrees(slow, query);
      assertThat(degrees(quick, query)).as("seed %d", seed).isEqualTo(degrees);
      List<Cause> causes = causes(quick, query, Integer.MAX_VALUE);
      assertThat(causes).as("seed %d", seed).isSortedAccordingTo(STRONGEST_OF_THE_SMALLEST_FIRST);
      assertThat(degreesIn(causes)).as("seed %d", seed).isEqualTo(degrees);

      List<String> names = query.situation().model().endogenous();
      Random random = new Random(seed);
      Events pair =
          Events.actual(
              names.get(random.nextInt(names.size())), names.get(random.nextInt(names.size())));
      assertThat(flagsAndSize(quick.check(query.situation(), pair, query.effect())))
          .as("seed %d", seed)
          .isEqualTo(flagsAndSize(slow.check(query.situation(), pair, query.effect())));
    }
  }

  private static List<Object> flagsAndSize(CheckResult check) {
    return List.of(
        check.ac2(), check.ac3(), check.witness().map(witness -> witness.contingency().size()));
  }

  @ParameterizedTest
  @EnumSource(names = {"ORIGINAL", "UPDATED"})
  void theStrongestCauseComesBeforeTheWeakOnesAreSought(Definition definition) {
    CausalModel.Builder model = CausalModel.builder().input("a").input("b");
    IntStream.range(0, 60).forEach(i -> model.input("v" + i));
    String many = IntStream.range(0, 60).mapToObj(i -> "v" + i).collect(joining("|"));
    Situation situation =
        model.equation("out", "(a | b) & (" + many + ")").build().in(Context.allTrue());
    try (CauseSearch search =
        fast.withDefinition(definition)
            .causes(situation, OUT, CauseOptions.among(Among.inputs()))) {
      assertThat(search.next().responsibility()).contains(Fraction.of(1, 2));
      assertThat(search.statistics().solverCalls()).isLessThan(60);
    }
  }

  /** Compares a check with the plain encoding of a ranking, which minimises by cores alone. */
  private void assertMinimalContingency(Situation situation, String cause, long seed) {
    Expression effect = situation.holds(OUT) ? OUT : Expression.not(OUT);
    CheckResult check = fast.check(situation, Events.of(cause, situation.isTrue(cause)), effect);
    Case query = new Case(situation, effect, Among.of(List.of(cause)));
    assertThat(check.responsibility().orElse(null))
        .as("seed %d", seed)
        .isEqualTo(degrees(plain, query).get(cause));
  }

  @Test
  void descendingFindsTheContingencyThatCoresDo() {
    for (long seed = 0; seed < 30 * SCALE; seed++) {
      // A contingency is the false variables of an assignment that satisfies a random formula.
      Random random = new Random(seed);
      CausalModel.Builder model = CausalModel.builder().input("x");
      IntStream.range(0, 60).forEach(i -> model.equation("v" + i, "!x"));
      StringJoiner formula = new StringJoiner(" & ", "!x & ", "");
      for (int clause = 0; clause < 220; clause++) {
        formula.add(operands(random, 3, 60, 60).collect(joining(" | ", "(", ")")));
      }
      model.equation("out", formula.toString());
      assertMinimalContingency(model.build().in(Context.allTrue()), "x", seed);
    }
  }

  @Test
  void localSearchLeavesTheContingencyOfADeepModelMinimal() {
    for (long seed = 0; seed < 20 * SCALE; seed++) {
      Random random = new Random(seed);
      CausalModel.Builder model = CausalModel.builder().input("v0");
      int size = 1500;
      for (int i = 1; i < size; i++) {
        List<String> read = operands(random, 2 + random.nextInt(2), i, 100).toList();
        int kind = random.nextInt(4);
        model.equation(
            "v" + i,
            kind == 3
                ? "atleast(2, " + String.join(", ", read) + ")"
                : String.join(List.of(" & ", " | ", " ^ ").get(kind), read));
      }
      String last = operands(random, 9, size, 30).collect(joining(", "));
      model.equation("out", "atleast(5, " + last + ")");
      assertMinimalContingency(model.build().in(Context.allTrue()), "v0", seed);
    }
  }

  /** Literals of the {@code reach} variables before {@code end}. */
  private static Stream<String> operands(Random random, int count, int end, int reach) {
    return IntStream.range(0, count)
        .map(i -> end - 1 - random.nextInt(Math.min(end, reach)))
        .mapToObj(variable -> (random.nextBoolean() ? "!v" : "v") + variable);
  }

  @Test
  void theStrongestOfAstronomicallyManyCausesOfOneSizeComesFirst() {
    // Each of 40 pairs must lose a member. Losing one of the two needs its backup held.
    CausalModel.Builder model = CausalModel.builder();
    for (int i = 0; i < 40; i++) {
      String weak = (i == 17 ? "b" : "a") + i;
      model.input("a" + i).input("b" + i).equation("backup" + i, "!" + weak);
      model.equation("pair" + i, "(a" + i + " & b" + i + ") | backup" + i);
    }
    model.equation("out", IntStream.range(0, 40).mapToObj(i -> "pair" + i).collect(joining("|")));
    Case query = new Case(model.build().in(Context.allTrue()), OUT, Among.inputs());
    assertThat(causes(fast, query, 43).stream().map(cause -> cause.witness().contingency().size()))
        .containsExactlyElementsOf(
            IntStream.range(0, 43).mapToObj(i -> i == 0 ? 0 : i <= 40 ? 1 : 2).toList());
  }
}
