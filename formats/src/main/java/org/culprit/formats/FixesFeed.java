package org.culprit.formats;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.culprit.Context;
import org.culprit.Fixes;
import org.culprit.InvalidInputException;
import org.culprit.WeightedContext;
import org.culprit.formats.internal.replay.Stretches;

/** Hands the rows of a table, or the stretches of a journal, to a log for fixes. */
record FixesFeed(Fixes.Log log, String file, Consumer<InvalidInputException> errors) {
  void read(ContextTable table) {
    boolean any = false;
    try {
      while (!Thread.currentThread().isInterrupted() && table.hasNext()) {
        add(table.next(), table.isJournal());
        any = true;
      }
    } catch (CancellationException stopped) {
      Thread.currentThread().interrupt();
    } catch (InvalidInputException brokeOff) {
      // In a journal, the rows that were not read may belong before those that were.
      if (table.isJournal() || !any) {
        throw brokeOff;
      }
      errors.accept(brokeOff);
      log.cutShort();
    }
    if (Thread.currentThread().isInterrupted()) {
      log.cutShort();
    }
  }

  /** A journal's incidents come as stretches, so its rows matter here only if they are bad. */
  private void add(ContextRow row, boolean ofJournal) {
    WeightedContext read;
    try {
      read = row.weighted();
    } catch (InvalidInputException e) {
      fail(e);
      return;
    }
    try {
      if (!ofJournal) {
        log.add(read.context(), read.weight());
      }
    } catch (InvalidInputException e) {
      fail(e.at(file + ":" + row.line()));
    }
  }

  void add(Stretches.Stretch stretch) {
    List<Context> states = List.copyOf(stretch.states());
    try {
      switch (stretch.kind()) {
        case INHERITED -> {}
        case UNEXPLAINED -> log.addUnexplained();
        case QUIET -> addQuiet(states);
        case INCIDENT -> log.addStretch(states);
        case LINGERING ->
            log.addStretch(states)
                .addDoubt(
                    "An incident was still reported when the state no longer explained it. It counts as prevented if the part that is explained would have been.");
      }
    } catch (InvalidInputException e) {
      fail(e.at(file + ":" + stretch.line()));
    }
  }

  /** Readings are unknown until their first rows, which is no fault of the journal. */
  private void addQuiet(List<Context> states) {
    List<Context> known = states.stream().filter(log::isKnown).toList();
    log.addStretch(known);
    if (known.size() < states.size()) {
      log.addDoubt(
          "At some moments between incidents the state is not known, and a fix might have brought the effect about then.");
    }
  }

  private void fail(InvalidInputException error) {
    log.addError();
    errors.accept(error);
  }
}
