package org.culprit.explain.internal.json;

import java.math.BigDecimal;
import java.math.MathContext;
import org.culprit.Advice;
import org.culprit.Fixes;
import org.culprit.Fraction;
import org.culprit.explain.internal.answer.AdviceAnswer;
import org.culprit.explain.internal.words.Phrases;

/** The fields of advice and of fixes. */
record AdviceJson(JsonOut out, SharedFields shared) {
  void advice(AdviceAnswer answer) {
    Advice advice = answer.advice();
    // That the model's state meets the goal says nothing of an incident which it does not explain.
    out.field("possible", answer.isUnexplained() ? null : advice.possible());
    out.field("complete", advice.isComplete());
    if (advice.isReached()) {
      out.field(answer.isUnexplained() ? "unexplained" : "reached", true);
    }
    out.beginArray("advice");
    for (Advice.Plan plan : advice.plans()) {
      out.beginObject();
      out.field("changes", plan.changes());
      out.field("cost", plan.cost());
      out.field("cheapest", plan.isCheapest());
      out.field("before", plan.before());
      out.field("costs", plan.costs());
      out.field("result", plan.result());
      out.endObject();
    }
    out.endArray();
    advice.costAtLeast().ifPresent(cost -> out.field("costAtLeast", cost));
    advice.obstacle().ifPresent(this::obstacle);
    out.field("goal", advice.goal().toString());
    out.field("actual", advice.actual());
    out.field("rules", answer.rules());
    out.field("defaultCost", answer.atDefaultCost());
    answer.onset().ifPresent(onset -> out.field("time", onset.time().text()));
    shared.presets(answer.presets());
    shared.unlessEmpty("set", answer.model().intervention());
    shared.statistics(advice.statistics());
  }

  private void obstacle(Advice.Obstacle obstacle) {
    out.beginObject("obstacle");
    out.field("wouldDo", obstacle.nearest().map(Advice.Plan::changes));
    out.field("forbidden", obstacle.forbidden());
    out.field("essential", obstacle.essential());
    out.endObject();
  }

  void fixes(Fixes fixes) {
    out.field("incidents", fixes.incidents());
    out.field("happened", fixes.happened());
    out.field("complete", fixes.isComplete());
    out.beginArray("fixes");
    for (Fixes.Step step : fixes.steps()) {
      out.beginObject();
      out.field("changes", step.changes());
      out.field("remaining", number(step.remaining()));
      out.field("prevented", step.prevented());
      out.field("broughtAbout", step.broughtAbout());
      out.field("cost", step.cost());
      out.field("best", step.isBest());
      out.endObject();
    }
    out.endArray();
    out.field("errors", fixes.errors());
    out.field("unexplained", fixes.unexplained());
    if (fixes.isWeighted()) {
      out.field("weight", number(fixes.weight()));
    }
    if (!fixes.doubts().isEmpty()) {
      out.field("doubts", fixes.doubts());
    }
    if (fixes.isCutShort()) {
      out.field("stopped", true);
    }
    out.field("effect", fixes.effect().toString());
    out.field("rules", fixes.rules());
    shared.presets(fixes.presets());
    shared.unlessEmpty("set", fixes.model().intervention());
  }

  private static BigDecimal number(Fraction weight) {
    return Phrases.decimal(weight, MathContext.DECIMAL64);
  }
}
