package org.culprit.bench;

import java.util.Optional;
import org.culprit.Statistics;
import org.jspecify.annotations.Nullable;

/** How one competitor did on one scenario. {@code note} says what went wrong, if anything. */
record Cell(
    Scenario scenario,
    Competitor competitor,
    Status status,
    String note,
    @Nullable Statistics size,
    Stopwatch.@Nullable Timing timing) {
  enum Status {
    ANSWERED,
    TIMEOUT,
    ERROR
  }

  Cell timed(Optional<Stopwatch.Timing> measured) {
    return measured.isPresent()
        ? new Cell(scenario, competitor, status, note, size, measured.get())
        : new Cell(
            scenario,
            competitor,
            Status.ERROR,
            "answered once, but failed or ran out of time while timed",
            size,
            null);
  }
}
