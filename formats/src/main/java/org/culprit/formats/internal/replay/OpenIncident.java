package org.culprit.formats.internal.replay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.culprit.Context;
import org.culprit.Moment;
import org.culprit.Onset;

/** An incident that has been found, and may still be gathering the changes that came after it. */
final class OpenIncident {
  static final Comparator<Onset.Change> BY_TIME_AND_NAME =
      Comparator.comparing(Onset.Change::time).thenComparing(Onset.Change::variable);

  private static final int MOST_CHANGES = 50;

  private final long line;
  private final Onset.Builder onset;
  private final Context context;
  private final boolean[] effects;
  private final List<Onset.Change> later = new ArrayList<>();
  private final List<Episode> episodes;
  private boolean complete;

  /** {@code effects} marks those that came on, by their place among the watched ones. */
  OpenIncident(
      long line, Onset.Builder onset, Context context, boolean[] effects, List<Episode> episodes) {
    this.episodes = episodes;
    this.line = line;
    this.onset = onset;
    this.context = context;
    this.effects = effects;
  }

  /** Hears of a later moment, and returns whether no more are wanted. */
  boolean follow(Moment time, List<Onset.Change> changes, boolean[] on) {
    if (later.size() < MOST_CHANGES) {
      later.addAll(changes);
    }
    boolean anyOn = false;
    for (int i = 0; i < effects.length; i++) {
      effects[i] &= on[i];
      anyOn |= effects[i];
    }
    if (!anyOn) {
      onset.end(time);
    }
    complete |= !anyOn;
    return complete;
  }

  void markProvisional() {
    onset.provisional();
  }

  boolean isComplete() {
    return complete;
  }

  /**
   * The incident as far as it is known. It hears of nothing more.
   *
   * @param followed whether it was followed to its end, or to that of the journal
   */
  JournalIncident release(boolean followed) {
    for (Episode episode : followed ? episodes : List.<Episode>of()) {
      episode.anyway.forEach(onset::anyway);
      if (episode.isUnconfirmed()) {
        onset.unconfirmed(episode.effect.expression());
      }
    }
    complete = true;
    later.sort(BY_TIME_AND_NAME);
    return new JournalIncident(line, onset.later(later).build(), context);
  }
}
