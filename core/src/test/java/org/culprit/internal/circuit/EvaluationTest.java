package org.culprit.internal.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.culprit.CausalModel;
import org.culprit.Domain;
import org.culprit.internal.model.Bridge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluationTest {
  @ParameterizedTest
  @CsvSource({"2, 1, false", "90, 1, false", "2, 0, false", "2, 1, true", "90, 1, true"})
  void everyGateHasItsCountAndItsTruth(int percentTrue, int leastThreshold, boolean negates) {
    Random random = new Random(percentTrue);
    CircuitBuilder builder = new CircuitBuilder(400);
    while (builder.size() < 800) {
      int arity = random.nextInt(4) == 0 ? 55 + random.nextInt(200) : 1 + random.nextInt(4);
      for (int i = 0; i < arity; i++) {
        builder.push(Literals.of(random.nextInt(builder.size()), negates && random.nextBoolean()));
      }
      builder.gate(leastThreshold + random.nextInt(2), arity);
    }
    Circuit circuit = builder.build();
    World world = circuit.evaluate(input -> input % 100 < percentTrue ? 1 : 0);
    assertThat(circuit.isMonotone()).isEqualTo(!negates);
    assertConsistent(world);
    // So few inputs are followed from the first world, which must stay as it is.
    World changed =
        world.filled(new Intervention(new int[] {0, 5, 99, 300}, new long[] {0, 1, 1, 0}));
    assertThat(IntStream.of(0, 1, 5, 99, 300).mapToObj(changed::isTrue))
        .containsExactly(false, true, true, true, false);
    assertConsistent(changed);
    assertConsistent(world);
    assertThat(world.isTrue(0)).isTrue();
  }

  @Test
  void changingAFewInputsOfArithmeticGivesTheWorldOfAWholePass() {
    CausalModel.Builder builder = CausalModel.builder();
    Domain digit = Domain.range(0, 9);
    builder.exogenous("x0", digit).equation("s0", digit, "x0");
    for (int i = 1; i < 100; i++) {
      builder
          .exogenous("x" + i, digit)
          .equation("high" + i, "s%d > 4 & x%d != 3".formatted(i - 1, i))
          .equation(
              "s" + i, digit, "if high%d then x%1$d else (s%d + x%1$d) %% 10".formatted(i, i - 1));
    }
    Circuit circuit = Bridge.inside(builder.build()).circuit();
    World world = circuit.evaluate(input -> input % 10);
    Random random = new Random(1);
    for (int round = 0; round < 50; round++) {
      Intervention few =
          Intervention.of(
              random.ints(3, 0, 100).sorted().distinct().toArray(), node -> random.nextInt(10));
      World whole = circuit.evaluate(input -> few.sets(input) ? few.valueOf(input) : input % 10);
      assertThat(IntStream.range(0, circuit.size()).mapToLong(world.filled(few)::value).toArray())
          .isEqualTo(IntStream.range(0, circuit.size()).mapToLong(whole::value).toArray());
    }
  }

  private static void assertConsistent(World world) {
    Circuit circuit = world.circuit();
    for (int gate = circuit.inputCount(); gate < circuit.size(); gate++) {
      int count = 0;
      for (int i = circuit.operandStart(gate); i < circuit.operandEnd(gate); i++) {
        count +=
            world.isTrue(circuit.operandNode(i)) != Literals.isNegated(circuit.operand(i)) ? 1 : 0;
      }
      assertThat(world.count(gate)).isEqualTo(count);
      assertThat(world.value(gate)).isEqualTo(count >= circuit.threshold(gate) ? 1 : 0);
    }
  }
}
