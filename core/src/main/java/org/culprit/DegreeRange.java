package org.culprit;

import java.util.Objects;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/** A variable's lowest and highest degree of responsibility over the possible contexts. */
public final class DegreeRange {
  private final String variable;
  private final Fraction atLeast;
  private final PossibleCause highest;

  DegreeRange(String variable, Fraction atLeast, PossibleCause highest) {
    this.variable = variable;
    this.atLeast = atLeast;
    this.highest = highest;
  }

  /** The variable. */
  public String variable() {
    return variable;
  }

  /** Its lowest degree, which is 0 if some possible context has it in no cause. */
  public Fraction atLeast() {
    return atLeast;
  }

  /** Its highest degree, above 0. */
  public Fraction atMost() {
    return highest.cause().responsibility().orElseThrow();
  }

  /** A cause that contains the variable and attains {@link #atMost}. */
  public Cause cause() {
    return highest.cause();
  }

  /** The unknowns' values in the context of that cause. */
  public Events causeIf() {
    return highest.causeIf();
  }

  /** The model evaluated in that context. */
  public Situation situation() {
    return highest.situation();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DegreeRange that
        && variable.equals(that.variable)
        && atLeast.equals(that.atLeast)
        && highest.equals(that.highest);
  }

  @Override
  public int hashCode() {
    return Objects.hash(variable, atLeast, highest);
  }

  @Override
  public String toString() {
    return Names.quote(variable)
        + " "
        + atLeast
        + (atLeast.equals(atMost()) ? "" : " to " + atMost());
  }
}
