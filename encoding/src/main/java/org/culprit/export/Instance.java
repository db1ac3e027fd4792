package org.culprit.export;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.culprit.AdviceOptions;
import org.culprit.Context;
import org.culprit.Definition;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Inquiry;
import org.culprit.InvalidInputException;
import org.culprit.Situation;
import org.culprit.Value;
import org.culprit.encoding.advice.AdviceEncoding;
import org.culprit.encoding.advice.UsefulMoves;
import org.culprit.encoding.constraint.Constraints;
import org.culprit.encoding.constraint.Objective;
import org.culprit.encoding.slice.Analysis;
import org.culprit.encoding.slice.Slice;
import org.culprit.encoding.slice.SliceEncoding;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.AdviceQuery;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Meter;
import org.culprit.internal.model.Bridge;
import org.culprit.internal.model.CompiledContext;
import org.culprit.internal.model.Vocabulary;

/**
 * AC2, AC3 or the search for advice as a problem for any solver. Comments at the top of the file
 * map numbers to names, as {@code 7 held BH}: a variable is {@code changed} from its actual value,
 * {@code held} at it, or {@code flipped} as part of the smaller cause. A variable that is not
 * Boolean has the last two only. If it is in the candidate, a line such as {@code set speed = 0 +
 * 1*[8] + 2*[9]} gives the value that it is set to, where {@code [8]} is 1 if that literal is true
 * and 0 otherwise. Other numbers are auxiliary. The instance is for the modified definition.
 */
public final class Instance {
  /** Adds the constraints and the comments, and returns the objective. */
  private final BiFunction<Constraints, List<String>, Objective> encoder;

  private Instance(BiFunction<Constraints, List<String>, Objective> encoder) {
    this.encoder = encoder;
  }

  private static Instance of(
      Situation situation, Events cause, Expression effect, Condition condition, boolean sliced) {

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
    int[] candidate = vocabulary.candidateNodes(cause);
    CircuitQuery question =
        new CircuitQuery(
            context.world(),
            vocabulary.effect(effect),
            Definition.MODIFIED,
            Deadline.never(),
            new Meter());
    boolean ac2 = condition == Condition.AC2;
    Slice slice =
        ac2
            ? Slice.ofSetting(question, question.changing(candidate), sliced)
            : Slice.ofChoice(question, candidate, sliced);
    return new Instance(
        (constraints, comments) -> {
          SliceEncoding encoding =
              new SliceEncoding(Analysis.of(slice, ac2, false, Deadline.never()), constraints);
          if (!ac2) {
            encoding.forbidSupersets(candidate);
          }
          comments.add(
              ac2
                  ? "AC2: satisfiable exactly when the full flip has a witness; the optimum is |W|"
                  : "AC3: satisfiable exactly when a smaller cause exists; the optimum is its size");
          comments.addAll(Legend.of(vocabulary.compiled(), question, candidate, encoding));
          return Objective.counting((ac2 ? encoding.holds() : encoding.flips()).literals());
        });
  }

  /**
   * The search for the cheapest {@linkplain Inquiry#advise advice}. A comment says what one unit of
   * its objective costs. A variable is {@code changed} or left alone, and one that is not Boolean
   * has a line for the value that it is set to.
   *
   * @param sliced whether to leave out the changes that no cheapest advice needs
   * @throws InvalidInputException as {@link Inquiry#advise} does, or if the goal holds already
   * @since 0.4.0
   */
  public static Instance ofAdvice(
      Inquiry inquiry, Context context, AdviceOptions options, boolean sliced) {
    AdviceQuery whole = Bridge.inside(inquiry, context, options);
    if (whole.works(Intervention.NONE)) {
      throw new InvalidInputException(
          "the goal holds already, so there is nothing to encode.",
          "Give a context in which it does not.");
    }
    AdviceQuery query = sliced ? UsefulMoves.of(whole) : whole;
    return new Instance(
        (constraints, comments) -> {
          AdviceEncoding encoding = new AdviceEncoding(query, List.of(), constraints);
          comments.add(
              "advice: satisfiable exactly when allowed changes reach the goal; the optimum is their lowest cost, in units of "
                  + query.unit());
          comments.addAll(
              Legend.of(Bridge.inside(inquiry.model()).vocabulary().compiled(), query, encoding));
          return encoding.objective();
        });
  }

  /**
   * The instance for the part of the model that can matter.
   *
   * @throws InvalidInputException if AC1 fails
   */
  public static Instance sliced(
      Situation situation, Events cause, Expression effect, Condition condition) {
    return of(situation, cause, effect, condition, true);
  }

  /**
   * The instance for the whole model.
   *
   * @throws InvalidInputException if AC1 fails
   */
  public static Instance whole(
      Situation situation, Events cause, Expression effect, Condition condition) {
    return of(situation, cause, effect, condition, false);
  }

  /** Writes the instance. */
  public void write(InstanceFormat format, Appendable out) throws IOException {
    Constraints constraints = new Constraints(Deadline.never());
    List<String> comments = new ArrayList<>();
    Objective objective = encoder.apply(constraints, comments);
    if (constraints.size() == 0) {
      // Not every reader accepts a file with no variable or constraint.
      constraints.clause(constraints.newVariable());
    }
    new InstanceWriter(constraints, objective, comments, out).write(format);
  }
}
