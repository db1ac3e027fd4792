package org.culprit;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.culprit.internal.engine.DecisiveGates;
import org.culprit.internal.engine.NodeWitness;
import org.culprit.internal.model.StructuralModel;
import org.culprit.internal.model.Vocabulary;
import org.culprit.internal.query.Question;
import org.culprit.internal.query.Ranked;
import org.jspecify.annotations.Nullable;

/**
 * The degrees of responsibility for an effect in one known world. An {@link Inquiry} gives the more
 * general {@link EvidenceRanking}, which has {@linkplain EvidenceRanking#known one of these} if
 * nothing is unknown.
 */
public final class Ranking {
  private final Situation situation;
  private final Ranked ranked;
  private final Question asked;
  private final List<Degree> degrees;
  private final Statistics statistics;

  Ranking(Situation situation, Ranked ranked, Statistics statistics) {
    this.situation = situation;
    this.ranked = ranked;
    this.statistics = statistics;
    asked = ranked.question();
    degrees =
        ImmutableList.copyOf(
            Lists.transform(ranked.degrees(), Degree.naming(ranked.context())::apply));
  }

  /** The situation that was asked about. */
  public Situation situation() {
    return situation;
  }

  /** The effect, {@linkplain CausalModel#resolve resolved} in the model. */
  public Expression effect() {
    return asked.effect();
  }

  /** The definition that was applied. */
  public Definition definition() {
    return asked.definition();
  }

  /** Whether the effect holds in the situation. If it does not, nothing is a cause of it. */
  public boolean effectHappened() {
    return asked.happened();
  }

  /** The variables with a degree above 0, highest first. Each degree is exact. */
  public List<Degree> degrees() {
    return degrees;
  }

  /**
   * A variable's degree. It is empty if the variable was not among those ranked, or the ranking was
   * stopped before it came to it.
   *
   * @throws InvalidInputException if the model has no such endogenous variable
   * @since 0.4.0
   */
  public Optional<Fraction> degree(String variable) {
    return ranked.degree(variable);
  }

  /**
   * A listed variable's degree; for any other name 0, or empty if the ranking is incomplete or is
   * that of another variable alone.
   *
   * @deprecated Its 0 for a misspelt name clears a suspect. Use {@link #degree}.
   */
  @Deprecated(since = "0.4.0")
  public Optional<Fraction> degreeOf(String variable) {
    Set<String> only = ranked.only();
    boolean isCleared = isComplete() && (only == null || only.contains(variable));
    return degrees.stream()
        .filter(degree -> degree.variable().equals(variable))
        .map(Degree::value)
        .findAny()
        .or(() -> Optional.of(Fraction.ZERO).filter(zero -> isCleared));
  }

  /**
   * False if the time limit or an interrupt stopped the ranking. A variable that is not listed then
   * has an unknown degree, no higher than the last one listed.
   */
  public boolean isComplete() {
    return ranked.complete();
  }

  /**
   * Where no ranked variable is decisive, some gates that are: changing one of them alone would
   * have prevented the effect. They lie between the strongest cause and the effect, the nearest to
   * the cause first, and there may be others. Each call evaluates the model up to 25 times.
   *
   * @since 0.3.0
   */
  public List<String> decisiveGates() {
    if (degrees.isEmpty() || degrees().get(0).value().equals(Fraction.ONE)) {
      return List.of();
    }
    StructuralModel model = situation.model().inside();
    NodeWitness strongest = ranked.degrees().get(0).cause();
    Vocabulary vocabulary = model.vocabulary();
    Expression effect = effect();
    Function<Expression, List<Integer>> gatesIn =
        formula ->
            formula.variables().stream().filter(model::isGate).map(vocabulary::find).toList();
    return DecisiveGates.after(
            strongest.setting().and(strongest.contingency()),
            situation.inside().world(),
            vocabulary.effect(effect),
            gatesIn.apply(effect),
            gate -> gatesIn.apply(model.equation(vocabulary.nameOf(gate))))
        .stream()
        .map(vocabulary::nameOf)
        .filter(gate -> !model.isEffectItself(gate, effect))
        .toList();
  }

  Ranked inside() {
    return ranked;
  }

  /** What the ranking cost. */
  public Statistics statistics() {
    return statistics;
  }

  /** Equal results say the same, whatever they cost. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ranking that
        && asked.isAlike(that.asked)
        && degrees.equals(that.degrees)
        && isComplete() == that.isComplete()
        && Objects.equals(ranked.only(), that.ranked.only());
  }

  @Override
  public int hashCode() {
    return Objects.hash(degrees, isComplete(), ranked.only());
  }

  @Override
  public String toString() {
    return degrees() + (isComplete() ? "" : " (incomplete)");
  }
}
