package org.culprit;

import java.util.Objects;
import java.util.Optional;
import org.culprit.internal.engine.NodeWitness;
import org.culprit.internal.model.CompiledContext;
import org.culprit.internal.model.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Events that satisfy AC1 and AC2, with the witness. */
public final class Cause {
  private final Events events;
  private final Witness witness;
  private final boolean actual;

  /** Puts a claim that has been replayed in names. */
  Cause(CompiledContext context, NodeWitness proof, boolean actual) {
    Vocabulary vocabulary = context.model().vocabulary();
    events = context.actual(proof.cause());
    witness =
        new Witness(
            vocabulary.events(proof.setting()),
            vocabulary.events(proof.contingency()),
            Math.min(proof.fewest(), proof.contingency().size()));
    this.actual = actual;
  }

  /** The events, with their actual values. */
  public Events events() {
    return events;
  }

  /** The proof of AC2. */
  public Witness witness() {
    return witness;
  }

  /**
   * Whether AC3 is proved too. It always is, except for a {@link CheckResult#smallerCause()} that
   * one of the paper's SAT strategies found or a time limit cut short.
   */
  public boolean isActualCause() {
    return actual;
  }

  /** {@code 1/(|X|+|W|)}, present for an actual cause with a minimal witness. */
  public Optional<Fraction> responsibility() {
    return actual && witness.isMinimal()
        ? Optional.of(Fraction.of(1, events.size() + witness.contingency().size()))
        : Optional.empty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Cause that
            && events.equals(that.events)
            && witness.equals(that.witness)
            && actual == that.actual);
  }

  @Override
  public int hashCode() {
    return Objects.hash(events, witness, actual);
  }

  @Override
  public String toString() {
    return events + " (" + witness + ")";
  }
}
