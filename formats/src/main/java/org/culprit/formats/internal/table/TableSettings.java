package org.culprit.formats.internal.table;

import org.culprit.CausalModel;

/** How one table is read: for which model, what its columns and words mean, and what fills gaps. */
public record TableSettings(
    CausalModel model,
    Reading reading,
    StateWords words,
    Tags tags,
    Filler missing,
    Filler blank,
    boolean ignoreOtherEvents,
    ReadingNotes notes) {

  /** The settings for a trial of another reading, of which the user hears nothing. */
  public TableSettings trying(Reading other) {
    ReadingNotes unheard = new ReadingNotes(notes.file(), warning -> {});
    return new TableSettings(
        model, other, new StateWords(other), tags, missing, blank, true, unheard);
  }
}
