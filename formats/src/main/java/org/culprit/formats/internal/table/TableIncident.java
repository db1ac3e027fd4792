package org.culprit.formats.internal.table;

import java.util.function.Supplier;
import org.culprit.Context;
import org.culprit.Fraction;
import org.culprit.Onset;
import org.jspecify.annotations.Nullable;

/**
 * One incident of a table, whose id may be empty. If it is bad, asking for its values throws. Only
 * a journal's incidents have an onset.
 */
public record TableIncident(
    long line,
    String id,
    Supplier<Context> context,
    Supplier<Fraction> weight,
    @Nullable Onset onset) {

  /** What stands for rows that could not be read. */
  public static TableIncident bad(long line, String id, Fault fault) {
    return new TableIncident(
        line,
        id,
        () -> {
          throw fault.error();
        },
        () -> Fraction.ONE,
        null);
  }
}
