package org.culprit;

import java.util.Objects;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.NodeWitness;
import org.jspecify.annotations.Nullable;

/** An actual cause in at least one possible context. */
public final class PossibleCause {
  private final Evidence evidence;
  private final Intervention filling;
  private final Cause cause;
  private final boolean certain;

  PossibleCause(Evidence evidence, Intervention filling, Cause cause, boolean certain) {
    this.evidence = evidence;
    this.filling = filling;
    this.cause = cause;
    this.certain = certain;
  }

  PossibleCause(Evidence evidence, Intervention filling, NodeWitness proof, boolean certain) {
    this(evidence, filling, new Cause(evidence.inside().filled(filling), proof, true), certain);
  }

  /** The cause, with its witness in the context of {@link #causeIf}. */
  public Cause cause() {
    return cause;
  }

  /** Whether it is proved to be a cause in every possible context. */
  public boolean isCertain() {
    return certain;
  }

  /** The unknowns' values in the possible context in which its responsibility is highest. */
  public Events causeIf() {
    return evidence.inside().everyUnknown(filling);
  }

  /** The model evaluated in that context. */
  public Situation situation() {
    return evidence.in(filling);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PossibleCause that
        && cause.equals(that.cause)
        && certain == that.certain
        && causeIf().equals(that.causeIf());
  }

  @Override
  public int hashCode() {
    return Objects.hash(cause, certain);
  }

  @Override
  public String toString() {
    return cause + (certain ? "" : " if " + causeIf());
  }
}
