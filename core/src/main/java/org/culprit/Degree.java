package org.culprit;

import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.Function;
import org.culprit.internal.engine.NodeWitness;
import org.culprit.internal.evidence.DegreeBounds;
import org.culprit.internal.model.CompiledContext;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/** A variable's degree of responsibility, with the cause that attains it. */
public final class Degree {
  private final String variable;
  private final Cause cause;

  Degree(String variable, Cause cause) {
    this.variable = variable;
    this.cause = cause;
  }

  /** Puts the degrees of a known context in names. Those that have one cause share it. */
  static Function<DegreeBounds.Range, Degree> naming(CompiledContext context) {
    IdentityHashMap<NodeWitness, Cause> causes = new IdentityHashMap<>(4);
    return range ->
        new Degree(
            context.model().vocabulary().nameOf(range.node()),
            causes.computeIfAbsent(range.cause(), proof -> new Cause(context, proof, true)));
  }

  /** The variable. */
  public String variable() {
    return variable;
  }

  /** Its degree, above 0. */
  public Fraction value() {
    return cause.responsibility().orElseThrow();
  }

  /** An actual cause that contains the variable and has this responsibility. */
  public Cause cause() {
    return cause;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Degree that
        && variable.equals(that.variable)
        && cause.equals(that.cause);
  }

  @Override
  public int hashCode() {
    return Objects.hash(variable, cause);
  }

  @Override
  public String toString() {
    return Names.quote(variable) + " " + value();
  }
}
