package org.culprit.cli;

import com.google.common.collect.Iterators;
import java.io.IOException;
import java.util.Iterator;
import org.culprit.Among;
import org.culprit.Blame;
import org.culprit.CausalModel;
import org.culprit.CauseOptions;
import org.culprit.CauseSearch;
import org.culprit.CheckResult;
import org.culprit.Culprit;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.Ranking;
import org.culprit.Situation;
import org.culprit.WeightedContext;
import org.culprit.cli.answer.Answers;
import org.culprit.formats.ContextRow;
import org.culprit.formats.ContextTable;

/**
 * The questions, as the commands and {@code batch} both ask them. Each returns false if stopped.
 */
final class Tasks {
  private Tasks() {}

  static boolean check(
      Culprit culprit, Situation situation, Events cause, Expression effect, Answers out)
      throws IOException {
    CheckResult result = culprit.check(situation, cause, effect);
    out.check(cause, result);
    return result.isComplete();
  }

  static boolean causes(
      Culprit culprit,
      Situation situation,
      Expression effect,
      CauseOptions options,
      boolean withoutTrivial,
      Answers out)
      throws IOException {
    try (CauseSearch search = culprit.causes(situation, effect, options)) {
      while (search.hasNext()) {
        out.cause(search.next());
      }
      out.endCauses(search.status(), withoutTrivial, search.statistics());
      return search.status() != CauseSearch.Status.STOPPED;
    }
  }

  static boolean responsibility(
      Culprit culprit, Situation situation, Expression effect, Among among, Answers out)
      throws IOException {
    Ranking ranking = culprit.responsibility(situation, effect, among, out::ranked);
    out.ranking(ranking);
    return ranking.isComplete();
  }

  /** A mean without some of its rows would be a wrong answer, so a bad row fails it. */
  static Blame blame(
      Culprit culprit,
      CausalModel model,
      ContextTable table,
      Events action,
      Expression effect,
      Among among,
      Terminal terminal) {
    Iterator<WeightedContext> rows =
        Iterators.transform(
            table,
            row -> {
              terminal.progress();
              try {
                return row.weighted();
              } catch (InvalidInputException first) {
                table.forEachRemaining(later -> reportIfBad(later, terminal));
                throw new InvalidInputException(
                    first.getMessage() + " Blame needs every row.", first);
              }
            });
    return culprit.blame(model, () -> rows, action, effect, among);
  }

  private static void reportIfBad(ContextRow row, Terminal terminal) {
    try {
      row.weighted();
    } catch (InvalidInputException e) {
      terminal.tell(e.getMessage());
    }
  }
}
