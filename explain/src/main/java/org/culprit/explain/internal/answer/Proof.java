package org.culprit.explain.internal.answer;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.culprit.Cause;
import org.culprit.Events;
import org.culprit.Situation;
import org.culprit.explain.internal.words.EffectItself;
import org.culprit.explain.internal.words.Wording;
import org.jspecify.annotations.Nullable;

/** A cause in one context, which is the actual one or one that is supposed. */
public final class Proof {
  private final IncidentFacts incident;
  private final Cause cause;
  private final Events causeIf;
  // A supposed context costs an evaluation of the model, which JSON seldom needs.
  private final Supplier<Situation> situation;

  /** For a cause in the actual world. */
  public Proof(IncidentFacts incident, Cause cause) {
    this(incident, cause, Events.none(), incident.situation()::orElseThrow);
  }

  Proof(IncidentFacts incident, Cause cause, Events causeIf, Supplier<Situation> situation) {
    this.incident = incident;
    this.cause = cause;
    this.causeIf = causeIf;
    this.situation = causeIf.isEmpty() ? situation : Suppliers.memoize(situation::get);
  }

  /** The incident. */
  public IncidentFacts incident() {
    return incident;
  }

  /** The cause, with its witness. */
  public Cause cause() {
    return cause;
  }

  /** The model, evaluated in the proof's context. */
  public Situation situation() {
    return situation.get();
  }

  /** The value of every unknown in that context. */
  public Events causeIf() {
    return causeIf;
  }

  /** The values that the proof rests on and that nobody knows. */
  public Events supposed() {
    return incident.open(causeIf);
  }

  /** Whether the cause is the effect itself. */
  public boolean isTrivial() {
    return EffectItself.is(cause, incident.effect(), incident.model());
  }

  /** The {@link #supposition} and the {@link #counterfactual}. */
  public String sentences(Wording words) {
    return supposition(words) + counterfactual(words);
  }

  /** A sentence and a space, such as "Suppose that a happened. ", or nothing. */
  public String supposition(Wording words) {
    Events supposed = supposed();
    return supposed.isEmpty() ? "" : "Suppose that " + words.suppositions(supposed) + ". ";
  }

  /** The counterfactual, with none of its events left out. */
  public String counterfactual(Wording words) {
    return words.listingAll().counterfactual(cause.witness(), situation(), incident.effect());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Proof that
        && cause.equals(that.cause)
        && supposed().equals(that.supposed());
  }

  @Override
  public int hashCode() {
    return cause.hashCode();
  }
}
