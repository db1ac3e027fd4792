package org.culprit.formats.internal.replay;

import java.math.BigDecimal;
import java.util.List;
import org.culprit.Expression;
import org.culprit.Moment;
import org.culprit.Onset;

/** Hears of what a replay had to decide for itself, which its reader should pass on. */
public interface ReplayDoubts {
  /** Rows of one moment give a variable different values. */
  void conflict(long line, String variable);

  /** A gate that is no watched effect is reported with a value that the state rules out. */
  void contradicted(long line, String variable);

  /** An effect is reported anew, although by the state it never went off. */
  void swallowed(long line, Expression effect);

  /** An effect is on in the state before the first row, which is no onset. */
  void onFromTheStart(Expression effect);

  /** In some state there were too many unknowns to tell whether an effect followed. */
  void undecided(Expression effect);

  /** An event that an incident rests on had come back this long after it was cleared. */
  void cameBack(String variable, BigDecimal after);

  /** A report that the state ruled out is explained by changes that came this long after it. */
  void explainedLater(long line, List<String> changed, BigDecimal after);

  /** An incident of an effect that the journal reports is over. It rested on these changes. */
  void concluded(String unit, Moment start, boolean reported, List<Onset.Change> supports);
}
