package org.culprit.internal.query;

import java.util.List;
import org.culprit.WhatIf;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.evidence.DerivedFormulas;
import org.culprit.internal.evidence.Survey;
import org.culprit.internal.model.CompiledContext;

/**
 * Sets one incident beside its what-if. Both worlds share their unknowns, so the question is which
 * of the four pairs of truths the effect can have, before and after, in one and the same filling.
 */
public final class Comparison {
  private Comparison() {}

  /**
   * Counts the one incident.
   *
   * @param actual the question in the model as it is
   * @param whatIf the same context in the changed model
   */
  public static WhatIf of(QueryRun actual, CompiledContext whatIf) {
    CompiledContext context = actual.question().context();
    Formula before = actual.query().effect();
    // By the truth before and then after.
    boolean[][] possible = new boolean[2][2];
    if (context.isKnown()) {
      possible[actual.question().happened() ? 1 : 0][before.holds(whatIf.world()::value) ? 1 : 0] =
          true;
    } else if (!actual
        .query()
        .deadline()
        .run(() -> search(actual, whatIf.model().circuit(), possible))) {
      return new WhatIf(0, 0, 0, 1);
    }
    boolean happened = !possible[0][0] && !possible[0][1];
    boolean prevented = happened && !possible[1][1];
    boolean broughtAbout = !possible[1][0] && !possible[1][1] && !possible[0][0];
    boolean open = (possible[1][0] || possible[0][1]) && !prevented && !broughtAbout;
    return new WhatIf(happened ? 1 : 0, prevented ? 1 : 0, broughtAbout ? 1 : 0, open ? 1 : 0);
  }

  private static void search(QueryRun actual, Circuit changed, boolean[][] possible) {
    Survey survey = new Survey(actual.query(), actual.question().context(), actual.prover());
    List<Formula> before = truths(actual.query().effect());
    List<Formula> after = truths(DerivedFormulas.under(changed, actual.query().effect()));
    for (int was = 0; was < 2; was++) {
      List<Formula> known = Survey.and(survey.observations(), before.get(was));
      for (int would = 0; would < 2; would++) {
        possible[was][would] = survey.fillingWhere(Survey.and(known, after.get(would))) != null;
      }
    }
  }

  private static List<Formula> truths(Formula formula) {
    return List.of(DerivedFormulas.negation(formula), formula);
  }
}
