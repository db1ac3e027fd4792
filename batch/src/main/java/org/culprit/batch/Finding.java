package org.culprit.batch;

import org.culprit.Diagnosis;
import org.culprit.EvidenceRanking;
import org.culprit.Fraction;
import org.culprit.Summary;
import org.culprit.explain.Explanation;

/**
 * The answer to {@link Questions#why}: one incident's ranking, with or without unknowns.
 *
 * @deprecated Use the {@link Diagnosis} that an {@link org.culprit.Inquiry} gives. {@link
 *     Explanation#why(Diagnosis)} tells its story, and {@link org.culprit.Inquiry#log} sums up a
 *     log.
 */
@Deprecated(since = "0.4.0")
public final class Finding {
  private final Diagnosis diagnosis;

  /** The diagnosis is of one effect. */
  Finding(Diagnosis diagnosis) {
    this.diagnosis = diagnosis;
  }

  private EvidenceRanking ranking() {
    return diagnosis.rankings().get(0);
  }

  /** Whether the effect happened or, with unknowns, was not ruled out. */
  public boolean effectPossible() {
    return ranking().possibilities().effectPossible().orElse(true);
  }

  /** The ranking, told as a story. */
  public Explanation story() {
    return Explanation.why(diagnosis);
  }

  /** Adds the incident to the summary of its log, under a name that a page can quote. */
  public void addTo(Summary.Builder summary, Fraction weight, String name) {
    summary.add(ranking(), weight, name);
  }
}
