package org.culprit.internal.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Events;
import org.culprit.Fraction;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.NodeWitness;
import org.culprit.internal.model.Bridge;
import org.culprit.internal.model.CompiledContext;
import org.junit.jupiter.api.Test;

class CauseCounterTest {
  @Test
  void rareCausesAreForgottenAndACommonOneKeepsItsCount() {
    CausalModel.Builder wide = CausalModel.builder();
    IntStream.range(0, 200).forEach(i -> wide.input("e" + i));
    CompiledContext context = Bridge.inside(wide.build().in(Context.allTrue()));
    CauseCounter counter = new CauseCounter(context.model());
    for (int i = 0; i < 200 * 100; i++) {
      for (Events events :
          List.of(Events.of("e0", true), Events.of("e" + i % 200, true).and("e" + i / 200, true))) {
        NodeWitness proof = new NodeWitness(context.intervention(events), Intervention.NONE, 0);
        counter.add(new Recurrence(events, context, proof, "", 1, Fraction.ONE));
      }
    }
    assertThat(counter.isExact()).isFalse();
    assertThat(counter.commonestFirst()).hasSizeLessThanOrEqualTo(8192);
    assertThat(counter.commonestFirst().get(0).incidents()).isEqualTo(200 * 100 + 1);
  }
}
