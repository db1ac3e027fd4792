package org.culprit.kit;

import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Situation;

/** Models that preprocessing cannot settle, so that the solver has to work. */
final class Puzzles {
  static final Events SWITCH = Events.of("X", true);
  static final Expression UNSOLVED = Expression.parse("!ALL");

  private Puzzles() {}

  /**
   * X=1 causes ALL=0 exactly if the pigeons fit the holes one to each. Flipping X puts every pigeon
   * in every hole, and a contingency takes them out.
   */
  static Situation pigeons(int pigeons, int holes) {
    CausalModel.Builder model = CausalModel.builder().input("X");
    StringJoiner all = new StringJoiner(" & ");
    for (int pigeon = 0; pigeon < pigeons; pigeon++) {
      StringJoiner somewhere = new StringJoiner(" | ", "(", ")");
      for (int hole = 0; hole < holes; hole++) {
        model.equation("p" + pigeon + "_" + hole, "!X");
        somewhere.add("p" + pigeon + "_" + hole);
        for (int other = 0; other < pigeon; other++) {
          all.add("!(p" + pigeon + "_" + hole + " & p" + other + "_" + hole + ")");
        }
      }
      all.add(somewhere.toString());
    }
    return model.equation("ALL", all.toString()).build().in(Context.allTrue());
  }

  /**
   * X=1 causes ALL=0 exactly if 3,600 random clauses over 800 variables can all be met. Some
   * solvers count pigeons at once, but these have no structure to exploit.
   */
  static Situation randomClauses() {
    int variables = 800;
    Random random = new Random(1);
    CausalModel.Builder model = CausalModel.builder().input("X");
    for (int i = 0; i < variables; i++) {
      model.equation("v" + i, "!X");
    }
    StringJoiner all = new StringJoiner(" & ");
    for (int clause = 0; clause < 3600; clause++) {
      all.add(
          random
              .ints(0, variables)
              .distinct()
              .limit(3)
              .mapToObj(i -> (random.nextBoolean() ? "v" : "!v") + i)
              .collect(Collectors.joining(" | ", "(", ")")));
    }
    return model.equation("ALL", all.toString()).build().in(Context.allTrue());
  }

  /** A unanimous vote against ALL, in which every bare majority is a cause. */
  static Situation vote(int voters) {
    CausalModel.Builder model = CausalModel.builder();
    StringJoiner majority = new StringJoiner(", ", "!atleast(" + (voters / 2 + 1) + ", ", ")");
    for (int i = 0; i < voters; i++) {
      model.input("v" + i);
      majority.add("v" + i);
    }
    return model.equation("ALL", majority.toString()).build().in(Context.allTrue());
  }
}
