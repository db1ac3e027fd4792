package org.culprit.dmn;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.culprit.Among;
import org.culprit.Culprit;
import org.culprit.Degree;
import org.culprit.Fraction;
import org.culprit.InvalidInputException;
import org.culprit.Ranking;
import org.culprit.Witness;
import org.culprit.dmn.Translation.Model;
import org.culprit.dmn.Translation.Replay;

/**
 * Why one decision has its result for one request.
 *
 * @param outcomes one for the result, or one for each item if it is a list
 */
record Finding(Translation translation, List<Outcome> outcomes) {
  /** The inputs that are responsible for a value, from the highest degree down. */
  record Outcome(Object value, boolean isItem, List<Reason> reasons, boolean complete) {}

  /**
   * An input's smallest cause.
   *
   * @param held the rules and decisions that must be kept as they were
   * @param replay what the FEEL library makes of those changes
   */
  record Reason(
      Input input, Fraction degree, Map<Input, Object> changes, List<String> held, Replay replay) {}

  static Finding of(Translation translation, Culprit culprit) {
    return translation.ask(
        model -> {
          Object result = translation.actual.result();
          List<Outcome> outcomes = new ArrayList<>();
          if (result instanceof List<?> items && !items.isEmpty()) {
            items.stream()
                .distinct()
                .forEach(item -> outcomes.add(outcome(translation, model, culprit, item, true)));
          } else {
            outcomes.add(outcome(translation, model, culprit, result, false));
          }
          return new Finding(translation, outcomes);
        });
  }

  /** Where the result is still the value, or has it as an item, or is no result at all. */
  private static Guard stands(Term result, Object value, boolean isItem) {
    return result.where(
        own -> {
          if (Values.isVoid(own) || (Values.isVoid(value) && !isItem)) {
            return Guard.of(Values.isVoid(own));
          }
          return isItem ? Evaluator.has(own, value) : Term.is(own, value);
        });
  }

  private static Outcome outcome(
      Translation translation, Model model, Culprit culprit, Object value, boolean isItem) {
    Guard effect = model.result().isConstant() ? Guard.TRUE : stands(model.result(), value, isItem);
    if (effect.always()) {
      return new Outcome(value, isItem, List.of(), true);
    }
    Ranking ranking;
    try {
      ranking =
          culprit.responsibility(
              model.model().in(model.variables().context()), effect.formula(), Among.inputs());
    } catch (InvalidInputException e) {
      throw new Untranslatable("the result could not be translated: " + e.problem());
    }
    if (!ranking.effectHappened()) {
      throw Translation.disagreement(translation.decision.name, model.result().inputs());
    }
    List<Reason> reasons = new ArrayList<>();
    for (Degree degree : ranking.degrees()) {
      Witness witness = degree.cause().witness();
      Map<String, Object> settings = model.variables().meanings(witness.intervention());
      Replay replay = translation.replay(settings);
      if (stands(Term.of(replay.result()), value, isItem).holds()) {
        throw Translation.disagreement(translation.decision.name, witness.setting().variables());
      }
      reasons.add(
          new Reason(
              translation.suspects().stream()
                  .filter(input -> input.name.equals(degree.variable()))
                  .findFirst()
                  .orElseThrow(),
              degree.value(),
              translation.changes(model, witness.setting()),
              witness.contingency().variables().stream().map(model.variables()::title).toList(),
              replay));
    }
    return new Outcome(value, isItem, reasons, ranking.isComplete());
  }

  List<Reason> reasons() {
    return outcomes.stream().flatMap(outcome -> outcome.reasons.stream()).toList();
  }

  /** The suspects that are proved to bear no responsibility. */
  List<Input> cleared() {
    Set<Input> blamed = Set.copyOf(Lists.transform(reasons(), Reason::input));
    return translation.suspects().stream()
        .filter(input -> isComplete() && !blamed.contains(input))
        .toList();
  }

  boolean isComplete() {
    return outcomes.stream().allMatch(Outcome::complete);
  }
}
