package org.culprit.kit;

import java.util.StringJoiner;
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
