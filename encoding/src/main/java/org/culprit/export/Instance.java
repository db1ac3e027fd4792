package org.culprit.export;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.culprit.Definition;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.Situation;
import org.culprit.Value;
import org.culprit.encoding.constraint.Constraints;
import org.culprit.encoding.slice.Analysis;
import org.culprit.encoding.slice.Slice;
import org.culprit.encoding.slice.SliceEncoding;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.compile.CompiledModel;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Meter;
import org.culprit.internal.model.Bridge;
import org.culprit.internal.model.CompiledContext;
import org.culprit.internal.model.Vocabulary;

/**
 * AC2 or AC3 as a problem for any solver. Comments at the top of the file map numbers to names, as
 * {@code 7 held BH}: a variable is {@code changed} from its actual value, {@code held} at it, or
 * {@code flipped} as part of the smaller cause. A variable that is not Boolean has the last two
 * only. If it is in the candidate, a line such as {@code set speed = 0 + 1*[8] + 2*[9]} gives the
 * value that it is set to, where {@code [8]} is 1 if that literal is true and 0 otherwise. Other
 * numbers are auxiliary. The instance is for the modified definition.
 */
public final class Instance {
  private final CompiledModel model;
  private final Condition condition;
  private final int[] candidate;
  private final CircuitQuery question;
  private final Slice slice;

  private Instance(
      Situation situation, Events cause, Expression effect, Condition condition, boolean sliced) {
    this.condition = condition;

    Map<String, Value> events = situation.resolve(cause).asMap();
    if (!situation.holds(effect) || !events.equals(Maps.toMap(events.keySet(), situation::value))) {
      throw new InvalidInputException(
          "AC1 fails, so there is nothing to encode: "
              + cause
              + " and "
              + effect
              + " do not both hold.",
          "Give the values that they have in this context.");
    }
    CompiledContext context = Bridge.inside(situation);
    Vocabulary vocabulary = context.model().vocabulary();
    model = vocabulary.compiled();
    candidate = vocabulary.candidateNodes(cause);
    question =
        new CircuitQuery(
            context.world(),
            vocabulary.effect(effect),
            Definition.MODIFIED,
            Deadline.never(),
            new Meter());
    slice =
        condition == Condition.AC2
            ? Slice.ofSetting(question, question.changing(candidate), sliced)
            : Slice.ofChoice(question, candidate, sliced);
  }

  /**
   * The instance for the part of the model that can matter.
   *
   * @throws InvalidInputException if AC1 fails
   */
  public static Instance sliced(
      Situation situation, Events cause, Expression effect, Condition condition) {
    return new Instance(situation, cause, effect, condition, true);
  }

  /**
   * The instance for the whole model.
   *
   * @throws InvalidInputException if AC1 fails
   */
  public static Instance whole(
      Situation situation, Events cause, Expression effect, Condition condition) {
    return new Instance(situation, cause, effect, condition, false);
  }

  /** Writes the instance. */
  public void write(InstanceFormat format, Appendable out) throws IOException {
    Constraints constraints = new Constraints(Deadline.never());
    boolean ac2 = condition == Condition.AC2;
    SliceEncoding encoding =
        new SliceEncoding(Analysis.of(slice, ac2, false, Deadline.never()), constraints);
    if (!ac2) {
      encoding.forbidSupersets(candidate);
    }
    if (constraints.size() == 0) {
      // Not every reader accepts a file with no variable or constraint.
      constraints.clause(constraints.newVariable());
    }
    List<String> comments = new ArrayList<>();
    comments.add(
        ac2
            ? "AC2: satisfiable exactly when the full flip has a witness; the optimum is |W|"
            : "AC3: satisfiable exactly when a smaller cause exists; the optimum is its size");
    comments.addAll(Legend.of(model, question, candidate, encoding));
    int[] objective = (ac2 ? encoding.holds() : encoding.flips()).literals();
    new InstanceWriter(constraints, objective, comments, out).write(format);
  }
}
