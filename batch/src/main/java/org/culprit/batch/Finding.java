package org.culprit.batch;

import org.culprit.Fraction;
import org.culprit.Summary;
import org.culprit.explain.Explanation;

/** The answer to {@link Questions#why}: one incident's ranking, with or without unknowns. */
public final class Finding {
  /** Adds the ranking to a summary. */
  interface Entry {
    void addTo(Summary.Builder summary, Fraction weight, String name);
  }

  private final boolean effectPossible;
  private final Explanation story;
  private final Entry entry;

  Finding(boolean effectPossible, Explanation story, Entry entry) {
    this.effectPossible = effectPossible;
    this.story = story;
    this.entry = entry;
  }

  /** Whether the effect happened or, with unknowns, was not ruled out. */
  public boolean effectPossible() {
    return effectPossible;
  }

  /** The ranking, told as a story. */
  public Explanation story() {
    return story;
  }

  /** Adds the incident to the summary of its log, under a name that a page can quote. */
  public void addTo(Summary.Builder summary, Fraction weight, String name) {
    entry.addTo(summary, weight, name);
  }
}
