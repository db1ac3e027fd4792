package org.culprit;

/**
 * What an {@linkplain Inquiry#under intervention} would have changed in a log, for one effect. An
 * incident counts as prevented or brought about only if that is certain.
 *
 * @param actual the incidents in which the effect is known to have happened as things were
 * @param prevented those of them in which it would not have happened. In a journal, it would have
 *     stayed off for as long as it was on.
 * @param broughtAbout the incidents in which it would have happened but did not. In a journal,
 *     these are the moments at which it would have come on while it was off.
 * @param undecided the incidents that may have been prevented or brought about, but in which an
 *     unknown, a report that the model does not explain or the time limit leaves that open
 * @param preventedWeight the weight of the prevented incidents
 * @param broughtAboutWeight the weight of those that were brought about
 * @since 0.4.0
 */
public record WhatIf(
    long actual,
    long prevented,
    long broughtAbout,
    long undecided,
    Fraction preventedWeight,
    Fraction broughtAboutWeight) {

  /** For incidents that each have the weight 1. */
  public WhatIf(long actual, long prevented, long broughtAbout, long undecided) {
    this(
        actual,
        prevented,
        broughtAbout,
        undecided,
        Fraction.of(prevented, 1),
        Fraction.of(broughtAbout, 1));
  }
}
