package org.culprit.batch;

import java.io.IOException;
import java.util.Optional;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.CauseOptions;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Events;
import org.culprit.Evidence;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.Situation;
import org.culprit.explain.Explanation;
import org.culprit.explain.ExplanationWriter;

/**
 * The questions about one incident, answered with explanations. A context either fixes one world or
 * leaves unknowns, and the checker has other methods and results for each. This class makes that
 * choice, so that its callers need not. It is immutable and thread-safe.
 */
public abstract class Questions {
  Questions() {}

  /**
   * Questions about an incident.
   *
   * @throws InvalidInputException if the context does not fit the model
   */
  public static Questions about(CausalModel model, Context context, Culprit culprit) {
    return about(model, context, culprit, () -> {});
  }

  /**
   * Questions that report their progress: each degree that is found and each cause that is written
   * or, with unknowns, each possible context that is done.
   */
  public static Questions about(
      CausalModel model, Context context, Culprit culprit, Runnable progress) {
    if (context.hasUnknowns()) {
      Evidence evidence = model.evidence(context);
      // A context may say *=? and yet name every variable.
      if (!evidence.unknowns().isEmpty()) {
        return new EvidenceQuestions(evidence, culprit, progress);
      }
    }
    return new SituationQuestions(model.in(context), culprit, progress);
  }

  /** The same questions, put to another checker, such as one with another definition. */
  public abstract Questions with(Culprit checker);

  /** The actual world, unless the context leaves unknowns. */
  public abstract Optional<Situation> situation();

  /** Is this a cause? */
  public abstract Explanation check(Events cause, Expression effect);

  /** What are the causes? */
  public abstract Explanation causes(Expression effect, CauseOptions options);

  /**
   * Writes the causes. Without unknowns it does so as they are found, and returns only the first of
   * a long list.
   */
  public abstract Explanation writeCauses(
      Expression effect, CauseOptions options, ExplanationWriter out) throws IOException;

  /** What is each variable's degree of responsibility? */
  public abstract Explanation responsibility(Expression effect, Among among);

  /** The same degrees, to be told as a story or added to a summary. */
  public abstract Finding why(Expression effect, Among among);
}
