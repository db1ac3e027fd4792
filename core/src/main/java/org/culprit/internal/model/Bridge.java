package org.culprit.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.culprit.AdviceOptions;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Inquiry;
import org.culprit.Situation;
import org.culprit.internal.engine.AdviceQuery;
import org.jspecify.annotations.Nullable;

/**
 * Gives the project's other modules the inside of a model or a situation, which the public types
 * hide. {@code CausalModel} installs it when that class is loaded, so it is there before anybody
 * can have a model to ask about.
 */
public final class Bridge {
  private static volatile @Nullable Function<CausalModel, StructuralModel> models;
  private static volatile @Nullable Function<Situation, CompiledContext> situations;

  private static volatile @Nullable AdviceMaker advice;

  /** Puts a request for advice in nodes. */
  public interface AdviceMaker {
    AdviceQuery query(Inquiry inquiry, Context context, AdviceOptions options);
  }

  private Bridge() {}

  public static void install(
      Function<CausalModel, StructuralModel> ofModel,
      Function<Situation, CompiledContext> ofSituation,
      AdviceMaker ofAdvice) {
    advice = ofAdvice;
    models = ofModel;
    situations = ofSituation;
  }

  public static StructuralModel inside(CausalModel model) {
    return requireNonNull(models).apply(model);
  }

  public static CompiledContext inside(Situation situation) {
    return requireNonNull(situations).apply(situation);
  }

  public static AdviceQuery inside(Inquiry inquiry, Context context, AdviceOptions options) {
    return requireNonNull(advice).query(inquiry, context, options);
  }
}
