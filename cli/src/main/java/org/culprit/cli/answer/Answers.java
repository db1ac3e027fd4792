package org.culprit.cli.answer;

import java.io.IOException;
import org.culprit.Cause;
import org.culprit.CauseSearch;
import org.culprit.CheckResult;
import org.culprit.Degree;
import org.culprit.Events;
import org.culprit.Ranking;
import org.culprit.Statistics;

/** Receives the answer to one question: a check, a list of causes, or a ranking. */
public interface Answers extends AutoCloseable {
  /** The result of a check. */
  void check(Events candidate, CheckResult result) throws IOException;

  /** The next cause of a list, as soon as it is found. */
  void cause(Cause cause) throws IOException;

  /** The end of the list, from which the effect itself may have been left out. */
  void endCauses(CauseSearch.Status status, boolean withoutTrivial, Statistics statistics)
      throws IOException;

  /** A degree, as soon as it is proved. The whole ranking follows. */
  default void ranked(Degree degree) {}

  /** The ranking. */
  void ranking(Ranking ranking) throws IOException;

  @Override
  default void close() throws IOException {}
}
