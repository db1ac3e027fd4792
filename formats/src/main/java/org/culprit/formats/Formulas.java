package org.culprit.formats;

import java.util.List;
import java.util.function.Consumer;
import org.culprit.CausalModel;
import org.culprit.Domain;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.formats.internal.causal.LikelySlips;
import org.culprit.internal.syntax.ExpressionParser;
import org.culprit.internal.syntax.Names;

/** Reads the formulas that people type about a model: effects and observations. */
public final class Formulas {
  private Formulas() {}

  /**
   * Parses a formula and resolves it in the model.
   *
   * @param warnings hears of what is valid but probably not meant, such as a date that is read as a
   *     subtraction, or a number that is also the name of a variable
   */
  public static Expression read(String text, CausalModel model, Consumer<String> warnings) {
    LikelySlips slips = new LikelySlips(text);
    Expression formula = model.resolve(ExpressionParser.parse(text, false, slips::constant));
    slips.note(formula, Domain.BOOLEAN, 0);
    slips.report(model, (slip, offset) -> warnings.accept("in '" + text + "', " + slip));
    return formula;
  }

  /**
   * As {@link #topEvent(CausalModel, Consumer)}, with no warning.
   *
   * @deprecated This passes over other top events in silence. Use {@link #topEvent(CausalModel,
   *     Consumer)}.
   */
  @Deprecated(since = "0.4.0")
  public static Expression topEvent(CausalModel model) {
    return topEvent(model, warning -> {});
  }

  /**
   * The effect that is meant when none is given: that the model's top event happens.
   *
   * @param warnings hears if other top events are passed over
   * @throws InvalidInputException unless the model has exactly one top event, or else exactly one
   *     {@linkplain CausalModel#sinks sink}, and that is Boolean
   * @since 0.3.0
   */
  public static Expression topEvent(CausalModel model, Consumer<String> warnings) {
    List<String> declared = model.topEvents();
    List<String> sinks = declared.size() > 1 ? model.sinks() : declared;
    List<String> all = sinks.size() == 1 ? sinks : declared;
    List<String> tops = all.stream().filter(name -> model.domain(name).isBoolean()).toList();
    if (tops.isEmpty() && !all.isEmpty()) {
      String top = all.get(0);
      throw new InvalidInputException(
          "no effect is given, and the outcome "
              + Names.quote(top)
              + " is in "
              + model.domain(top).brief()
              + ", not true or false.",
          "Name the effect, as in '" + Events.of(top, model.domain(top).get(0)) + "'.");
    }
    if (all.size() != 1) {
      throw new InvalidInputException(
          "no effect is given, and the model has "
              + all.size()
              + " top events: "
              + Names.list(all)
              + ".",
          "Name the effect.");
    }
    if (declared.size() > 1) {
      warnings.accept(
          "no effect is given, so this is about "
              + Names.quote(tops.get(0))
              + ", which no other variable reads. The model's top events are "
              + Names.list(declared)
              + ": name the effect to ask about another.");
    }
    return Expression.variable(tops.get(0));
  }
}
