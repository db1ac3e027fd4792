package org.culprit;

import java.util.Objects;
import org.culprit.internal.summary.Recurrence;
import org.jspecify.annotations.Nullable;

/** A cause in the incidents of a {@link Summary}, with the incident in which it was strongest. */
public final class RecurringCause {
  private final Cause example;
  private final Situation situation;
  private final String incident;
  private final long incidents;
  private final Fraction weight;

  RecurringCause(CausalModel model, Recurrence found) {
    example = new Cause(found.example(), found.proof(), true);
    situation = new Situation(model, found.example());
    incident = found.exampleName();
    incidents = found.incidents();
    weight = found.weight();
  }

  /** The cause in one incident. In others, its numbers and its witness may differ. */
  public Cause example() {
    return example;
  }

  /** The actual world of that incident. */
  public Situation situation() {
    return situation;
  }

  /** The name under which that incident was added, or "" if it was given none. */
  public String exampleIncident() {
    return incident;
  }

  /** The incidents in which it attains some variable's degree. */
  public long incidents() {
    return incidents;
  }

  /** Their total weight. */
  public Fraction weight() {
    return weight;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RecurringCause that
        && example.equals(that.example)
        && incident.equals(that.incident)
        && incidents == that.incidents
        && weight.equals(that.weight);
  }

  @Override
  public int hashCode() {
    return Objects.hash(example, incident, incidents, weight);
  }

  @Override
  public String toString() {
    return example.events() + " in " + incidents;
  }
}
