package org.culprit.internal.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontierTest {
  @ParameterizedTest
  @ValueSource(ints = {300, 5000, 10_000_000})
  void handsOutEachNodeOnceInOrder(int last) {
    Random random = new Random(last);
    Frontier frontier = new Frontier(last);
    TreeSet<Integer> waiting = new TreeSet<>();
    Map<Integer, Integer> slots = new HashMap<>();
    IntConsumer add =
        node -> {
          waiting.add(node);
          assertThat(frontier.add(node))
              .isEqualTo(slots.computeIfAbsent(node, unseen -> slots.size()));
        };
    random.ints(20, 0, 100).forEach(add);
    while (frontier.hasNext()) {
      int node = frontier.node(frontier.next());
      assertThat(node).isEqualTo(waiting.pollFirst());
      random
          .ints(2, node + 1, node + 200)
          .filter(next -> next <= Math.min(last, 5000))
          .forEach(add);
    }
    assertThat(waiting).isEmpty();
    IntStream.rangeClosed(0, 300)
        .forEach(node -> assertThat(frontier.find(node)).isEqualTo(slots.getOrDefault(node, -1)));
  }
}
