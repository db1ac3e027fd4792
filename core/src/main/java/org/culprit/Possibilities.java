package org.culprit;

import java.util.List;
import java.util.Optional;
import org.culprit.internal.evidence.Survey;
import org.culprit.internal.query.Question;
import org.jspecify.annotations.Nullable;

/** What some evidence says of an effect, before any cause is considered. */
public final class Possibilities {
  private final Evidence evidence;
  private final Question asked;
  private final Survey.Facts facts;

  Possibilities(Evidence evidence, Question asked, Survey.Facts facts) {
    this.evidence = evidence;
    this.asked = asked;
    this.facts = facts;
  }

  /** The evidence that was asked about. */
  public Evidence evidence() {
    return evidence;
  }

  /** The effect, {@linkplain CausalModel#resolve resolved} in the model. */
  public Expression effect() {
    return asked.effect();
  }

  /** The definition that was applied. */
  public Definition definition() {
    return asked.definition();
  }

  /**
   * Whether the effect can have happened, so that there is a possible context; empty if time ran
   * out.
   */
  public Optional<Boolean> effectPossible() {
    return Optional.ofNullable(facts.possible());
  }

  /** Whether the evidence alone shows that the effect happened; empty if time ran out. */
  public Optional<Boolean> effectCertain() {
    return Optional.ofNullable(facts.certain());
  }

  /** The unknowns that have the same value in every possible context; none if time ran out. */
  public Events forced() {
    return evidence.inside().events(facts.forced());
  }

  /** Whether an endogenous variable copies an input that is known, or that is {@link #forced}. */
  public boolean isKnown(String variable) {
    return evidence.inside().isKnown(variable, facts.forced());
  }

  /** The unknowns that the effect depends on. The others change no cause of it. */
  public List<String> relevantUnknowns() {
    return List.copyOf(evidence.model().inside().vocabulary().contextNames(facts.relevant()));
  }

  private List<Object> parts() {
    return List.of(
        effect(), definition(), effectPossible(), effectCertain(), forced(), relevantUnknowns());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Possibilities that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }
}
