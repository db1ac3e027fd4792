package org.culprit.cli.answer;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.culprit.Cause;
import org.culprit.CauseSearch;
import org.culprit.CheckResult;
import org.culprit.Degree;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Ranking;
import org.culprit.Situation;
import org.culprit.Statistics;

/** Writes an answer on one line, for a row of a table. */
public final class RowAnswers implements Answers {
  private final String prefix;
  private final Situation situation;
  private final Expression effect;
  private final Writer out;
  private final Wording words;
  private final List<String> parts = new ArrayList<>();

  /** For one row, whose line starts with the prefix. */
  public RowAnswers(String prefix, Situation situation, Expression effect, Writer out) {
    this.prefix = prefix;
    this.situation = situation;
    this.effect = effect;
    this.out = out;
    words = Wording.withLabels(situation.model()).listingAll();
  }

  private void line(String text) throws IOException {
    out.write(prefix + Wording.printable(text).replace('\n', ' ') + "\n");
  }

  @Override
  public void check(Events candidate, CheckResult result) throws IOException {
    line(
        switch (result.verdict()) {
          case CAUSE ->
              "cause"
                  + result.responsibility().map(value -> ", responsibility " + value).orElse("")
                  + ". "
                  + words.counterfactual(result.witness().orElseThrow(), effect);
          case NOT_A_CAUSE ->
              "not a cause. "
                  + new Explanation(words, situation, candidate, effect, result)
                      .conditions().stream()
                          .filter(condition -> condition.startsWith(" fails", "AC1".length()))
                          .collect(Collectors.joining(" "));
          case UNKNOWN -> "unknown. The check was stopped before it had a verdict.";
        });
  }

  @Override
  public void cause(Cause cause) {
    parts.add(
        words.events(cause.events())
            + cause.responsibility().map(value -> " [" + value + "]").orElse(""));
  }

  @Override
  public void endCauses(CauseSearch.Status status, boolean withoutTrivial, Statistics statistics)
      throws IOException {
    finish(
        status == CauseSearch.Status.COMPLETE,
        words.ending(status, parts.size(), withoutTrivial, situation, effect));
  }

  @Override
  public void ranking(Ranking ranking) throws IOException {
    for (Degree degree : ranking.degrees()) {
      parts.add(
          words.event(degree.variable(), situation.isTrue(degree.variable()))
              + " ["
              + degree.value()
              + "]");
    }
    finish(ranking.isComplete(), words.ending(ranking, situation, effect));
  }

  private void finish(boolean complete, String ending) throws IOException {
    if (parts.isEmpty() || !complete) {
      parts.add(ending);
    }
    line(String.join("; ", parts));
  }
}
