package org.culprit.cli;

import java.io.IOException;
import org.culprit.Cause;
import org.culprit.CauseSearch;
import org.culprit.CheckResult;
import org.culprit.Degree;
import org.culprit.Events;
import org.culprit.Ranking;
import org.culprit.Statistics;
import org.culprit.cli.answer.Answers;
import org.jspecify.annotations.Nullable;

/** Passes an answer on, to the page too if there is one, and counts its parts as progress. */
record Watched(Answers printed, @Nullable Answers page, Runnable counter) implements Answers {
  @Override
  public void check(Events candidate, CheckResult result) throws IOException {
    printed.check(candidate, result);
    if (page != null) {
      page.check(candidate, result);
    }
  }

  @Override
  public void cause(Cause cause) throws IOException {
    counter.run();
    printed.cause(cause);
    if (page != null) {
      page.cause(cause);
    }
  }

  @Override
  public void endCauses(CauseSearch.Status status, boolean withoutTrivial, Statistics statistics)
      throws IOException {
    printed.endCauses(status, withoutTrivial, statistics);
    if (page != null) {
      page.endCauses(status, withoutTrivial, statistics);
    }
  }

  @Override
  public void ranked(Degree degree) {
    counter.run();
  }

  @Override
  public void ranking(Ranking ranking) throws IOException {
    printed.ranking(ranking);
    if (page != null) {
      page.ranking(ranking);
    }
  }
}
