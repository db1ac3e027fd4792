package org.culprit.formats;

import java.util.Optional;
import org.culprit.Context;
import org.culprit.InvalidInputException;
import org.culprit.Onset;
import org.culprit.WeightedContext;
import org.culprit.formats.internal.table.TableIncident;

/** One incident of a {@link ContextTable}. A bad row throws when its values are asked for. */
public final class ContextRow {
  private final TableIncident incident;

  ContextRow(TableIncident incident) {
    this.incident = incident;
  }

  /**
   * The row's line in the file, from 1. For an incident of several rows it is the first one's, and
   * in a journal that of the first row at the incident's moment.
   */
  public long line() {
    return incident.line();
  }

  /**
   * The {@code id} cell, if there is one and it is not empty. In a journal, it is the incident's
   * unit, if any, and its time as written.
   */
  public Optional<String> id() {
    return incident.id().isEmpty() ? Optional.empty() : Optional.of(incident.id());
  }

  /**
   * When and how the effect came on, if this is an incident of a journal. A row of a journal that
   * could not be read has none.
   *
   * @since 0.3.0
   */
  public Optional<Onset> onset() {
    return Optional.ofNullable(incident.onset());
  }

  /**
   * What happened. If the row has unknowns, each gate or other endogenous variable that it logs is
   * one of the context's observations.
   *
   * @throws InvalidInputException naming the line and column of a cell that is empty or is not a
   *     value of its variable
   */
  public Context context() {
    return incident.context().get();
  }

  /**
   * The context with its {@code weight} cell, or with weight 1 if the table has no such column.
   *
   * @throws InvalidInputException as {@link #context} does, or if the weight is not a number
   */
  public WeightedContext weighted() {
    return WeightedContext.of(context(), incident.weight().get());
  }
}
