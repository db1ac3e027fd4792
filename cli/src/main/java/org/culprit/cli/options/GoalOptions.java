package org.culprit.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.culprit.AdviceOptions;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Culprit;
import org.culprit.Expression;
import org.culprit.Inquiry;
import org.culprit.InvalidInputException;
import org.culprit.cli.streams.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what advice is to achieve, and what it may change. */
public final class GoalOptions implements OptionGroup {
  @Option(
      names = "--goal",
      paramLabel = "FORMULA",
      description =
          "What is to hold, as 'decision = accept'. Default: that the effect does not happen.")
  @Nullable String goal;

  @Option(
      names = "--among",
      paramLabel = "A",
      description =
          "What may be changed: all, inputs, primary, failed, or those words and names separated by commas. Default: primary.")
  List<String> among = new ArrayList<>();

  @Option(
      names = "--change",
      paramLabel = "'NAME RULE'",
      description =
          "A rule that replaces the model's, as 'age never' or 'income by 0..500 step 10 cost 2 + 1 per 100'. The name * covers the rest. May be repeated.")
  List<String> changes = new ArrayList<>();

  /**
   * A question whose goal and rules have been checked.
   *
   * @param effects what makes an incident of a journal, or nothing for the model's top events
   */
  public record Request(Inquiry inquiry, AdviceOptions options, List<Expression> effects) {}

  @Override
  public String heading() {
    return "Advice";
  }

  /** Whether any of these options was given. */
  public boolean areGiven() {
    return goal != null || !among.isEmpty() || !changes.isEmpty();
  }

  /** Adds the goal and the rules to the fields of a query. */
  public void addTo(Map<String, @Nullable Object> fields) {
    fields.put("goal", goal);
    fields.put("changes", changes);
  }

  /** Reads the options, with the text of {@code --effect} if there is one. */
  public Request read(
      @Nullable String effect, Culprit culprit, CausalModel model, Terminal terminal) {
    if (goal != null && effect != null) {
      throw new InvalidInputException(
          "give --goal or --effect, not both.",
          "The goal is what should hold, and the effect what should not.");
    }
    Inquiry inquiry =
        culprit.inquiry(model).among(Arguments.among(among, Among.primary(), model, terminal));
    AdviceOptions options = AdviceOptions.standard();
    List<Expression> effects = List.of();
    if (goal != null) {
      Expression wanted = Arguments.formula("--goal", goal, model, terminal);
      options = options.withGoal(wanted);
      effects =
          List.of(
              wanted.operator() == Expression.Operator.NOT
                  ? wanted.operands().get(0)
                  : Expression.not(wanted));
    } else if (effect != null) {
      inquiry = inquiry.about(Arguments.effect(effect, model, terminal));
      effects = inquiry.outcomes();
    }
    for (String change : changes) {
      options = Arguments.parse("--change", change, options::withRule);
    }
    inquiry.validate(options);
    return new Request(inquiry, options, effects);
  }
}
