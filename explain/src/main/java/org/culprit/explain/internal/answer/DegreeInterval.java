package org.culprit.explain.internal.answer;

import org.culprit.Fraction;
import org.culprit.explain.internal.words.Phrases;

/** The lowest and the highest value that a degree, or a mean of degrees, can have. */
public record DegreeInterval(Fraction atLeast, Fraction atMost) {
  /** Whether the value is known. */
  public boolean isExact() {
    return atLeast.equals(atMost);
  }

  @Override
  public String toString() {
    return Phrases.range(atLeast, atMost);
  }
}
