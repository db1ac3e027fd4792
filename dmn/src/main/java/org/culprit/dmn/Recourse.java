package org.culprit.dmn;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.culprit.Advice;
import org.culprit.AdviceOptions;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Culprit;
import org.culprit.Domain;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.InvalidInputException;
import org.culprit.dmn.Logic.Formula;
import org.culprit.dmn.Logic.Output;
import org.culprit.dmn.Logic.Table;
import org.culprit.dmn.Term.Case;
import org.culprit.dmn.Translation.Model;
import org.culprit.dmn.Translation.Replay;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;
import org.kie.dmn.feel.lang.ast.NameDefNode;

/** What to change in a request so that a goal holds. Each plan has been replayed. */
record Recourse(
    Translation translation,
    String goal,
    @Nullable Boolean possible,
    boolean reached,
    boolean complete,
    List<Plan> plans) {
  static final String GOAL = "the goal";

  record Plan(Map<Input, Object> changes, Fraction cost, boolean isCheapest, Replay replay) {}

  /** Whether the goal is neither reached nor ruled out. Inputs not examined may still reach it. */
  boolean isOpen() {
    return plans.isEmpty()
        && !reached
        && (possible == null || possible || !translation.fixed.isEmpty());
  }

  /** Reads a goal, which may name the inputs, the decisions and in Camunda their outputs. */
  static Formula parse(String text, Element decision, Survey survey, Dialect dialect) {
    Map<String, ItemType> names = new TreeMap<>();
    survey.inputs.forEach(input -> names.put(input.path.get(0), ItemType.ANY));
    for (Element element : decision.withRequired()) {
      names.put(element.name, element.type);
      if (dialect == Dialect.CAMUNDA) {
        (element.logic instanceof Table table
                ? Lists.transform(table.outputs(), Output::name)
                : List.of(element.variable))
            .forEach(name -> names.putIfAbsent(name, ItemType.ANY));
      }
    }
    names.remove("");
    try {
      Syntax syntax = Feel.parseAsCamunda(text, false, names);
      for (String name :
          Sets.difference(syntax.names(), Sets.union(names.keySet(), syntax.calls()))) {
        if (syntax
            .all()
            .noneMatch(part -> part.node() instanceof NameDefNode && part.text().equals(name))) {
          throw new InvalidInputException(
              name
                  + " is no decision or input behind "
                  + decision.name
                  + "."
                  + Names.didYouMean(name, names.keySet()),
              "Write a string in double quotes.");
        }
      }
      return new Formula(0, text, syntax, GOAL);
    } catch (InvalidInputException e) {
      throw e.at(GOAL);
    }
  }

  /** The model with a variable for each input that cannot change, which a rule may still name. */
  private static CausalModel withFixed(Translation translation, Model model) {
    CausalModel.Builder all = model.model().toBuilder();
    for (Input input : translation.survey.inputs) {
      if (!model.model().isEndogenous(input.name)) {
        all.equation(
            input.name, Domain.range(-Integer.MAX_VALUE, Integer.MAX_VALUE), Expression.number(0));
      }
    }
    return all.build();
  }

  /** The goal that a decision with two results has the other one. */
  static String otherResult(Translation translation) {
    Object own = translation.actual.result();
    List<Object> others =
        translation.ask(
            model ->
                model.result().cases().stream()
                    .map(Case::value)
                    .filter(value -> !Values.isVoid(value) && !Values.alike(value, own))
                    .toList());
    String name = translation.decision.name;
    List<String> shown =
        others.stream().filter(value -> !Operations.isOpen(value)).map(Values::show).toList();
    if (others.size() != 1 || shown.size() != 1) {
      throw new InvalidInputException(
          name
              + " does not have just one other result"
              + (shown.isEmpty()
                  ? "."
                  : ": it may be " + Ascii.truncate(String.join(", ", shown), 300, "...") + "."),
          "Give a goal, such as " + name + " = " + Iterables.getFirst(shown, "...") + ".");
    }
    return (name.matches("\\p{L}[\\p{L}\\p{N} _]*") ? name : "`" + name + "`")
        + " = "
        + shown.get(0);
  }

  /** The goal is FEEL over the decisions and the inputs. */
  static Recourse of(Translation translation, Culprit culprit, String goal, AdviceOptions options) {
    Formula formula = parse(goal, translation.decision, translation.survey, translation.dialect);
    return translation.ask(
        model -> {
          Guard reached = model.evaluator().holds(formula);
          if (reached.holds() != translation.actual.evaluator().holds(formula).holds()) {
            throw Translation.disagreement(GOAL, model.result().inputs());
          }
          if (reached.holds() || reached.never()) {
            return new Recourse(
                translation, goal, reached.holds(), reached.holds(), true, List.of());
          }
          Advice advice =
              culprit
                  .inquiry(withFixed(translation, model))
                  .among(Among.of(model.model().inputs()))
                  .advise(model.variables().context(), options.withGoal(reached.formula()));
          List<Plan> plans = new ArrayList<>();
          for (Advice.Plan plan : advice.plans()) {
            Replay replay = translation.replay(model.variables().meanings(plan.changes()));
            if (!replay.evaluator().holds(formula).holds()) {
              throw Translation.disagreement(GOAL, plan.changes().variables());
            }
            plans.add(
                new Plan(
                    translation.changes(model, plan.changes()),
                    plan.cost(),
                    plan.isCheapest(),
                    replay));
          }
          return new Recourse(
              translation, goal, advice.possible().orElse(null), false, advice.isComplete(), plans);
        });
  }
}
