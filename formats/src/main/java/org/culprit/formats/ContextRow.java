package org.culprit.formats;

import java.util.Optional;
import org.culprit.Context;
import org.culprit.InvalidInputException;
import org.culprit.WeightedContext;
import org.culprit.formats.internal.table.Incident;

/** One incident of a {@link ContextTable}. A bad row throws when its values are asked for. */
public final class ContextRow {
  private final Incident incident;

  ContextRow(Incident incident) {
    this.incident = incident;
  }

  /** The row's line in the file, from 1. For an incident of several rows, it is the first one's. */
  public long line() {
    return incident.line();
  }

  /** The {@code id} cell, if there is one and it is not empty. */
  public Optional<String> id() {
    return incident.id().isEmpty() ? Optional.empty() : Optional.of(incident.id());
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
