package org.culprit;

import com.google.common.collect.Range;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.culprit.internal.probability.Accuracy;
import org.culprit.internal.query.Odds;
import org.jspecify.annotations.Nullable;

/**
 * An answer over the possible contexts, weighed by the model's {@linkplain Prior priors}. Except
 * for {@link #effect} and {@link #blame}, each figure is conditional on the known values, the
 * observations and the effect.
 *
 * @since 0.3.0
 */
public final class Probabilities {
  /**
   * One variable's figures.
   *
   * @param happened the probability that it was 1, if it is Boolean
   * @param decisive the probability that its degree was 1
   * @param partOfCause the probability that its degree was above 0
   * @param expectedResponsibility its mean degree
   */
  public record Event(
      String variable,
      OptionalDouble happened,
      double decisive,
      double partOfCause,
      double expectedResponsibility) {}

  /**
   * A way in which the effect can have come about.
   *
   * @param variables those with a degree above 0, in the model's order. There may be none.
   * @param probability the probability that exactly these have one
   * @param values the values that they had in one context of the scenario
   */
  public record Scenario(List<String> variables, double probability, Events values) {
    /** Keeps its own copy of the variables. */
    public Scenario {
      variables = List.copyOf(variables);
    }
  }

  /**
   * What finding out one unknown would be worth.
   *
   * @param unknown its {@linkplain CausalModel#contextName name in a context}
   * @param happened the probability that it is 1, if it is Boolean
   * @param settles the share of the doubt about who is responsible that knowing it would remove, on
   *     average. The doubt is the sum of the variances of the variables' degrees or, for a check,
   *     the variance of its verdict.
   */
  public record Inspection(String unknown, OptionalDouble happened, double settles) {}

  /**
   * A context that is supposed, not known.
   *
   * @param values the unknowns' values, with no failure that the scenario can do without
   * @param ranking the degrees and counterfactuals there
   */
  public record Supposition(Events values, Ranking ranking) {}

  private final Odds odds;
  private final Accuracy method;
  private final Optional<Supposition> likeliest;

  Probabilities(Odds odds, Optional<Supposition> likeliest) {
    this.odds = odds;
    method = odds.accuracy();
    this.likeliest = likeliest;
  }

  static Optional<Probabilities> of(@Nullable Odds odds) {
    return Optional.ofNullable(odds).map(figures -> new Probabilities(figures, Optional.empty()));
  }

  /** Whether the priors give what happened the probability 0. There are no other figures then. */
  public boolean isRuledOut() {
    return odds.isRuledOut();
  }

  /**
   * Whether the priors give the {@linkplain Context#given observations} the probability 0, so that
   * one or the other is wrong. There are figures all the same if the observations at fault have no
   * bearing on the effect.
   *
   * @since 0.4.0
   */
  public boolean areObservationsRuledOut() {
    return odds.observationsRuledOut();
  }

  /** Whether every possible context was weighed, so that the margin is 0. */
  public boolean isExact() {
    return !method.sampled() && method.margin() == 0;
  }

  /**
   * Each figure, except what an inspection settles, is this near to the truth with 99% confidence.
   * It is wider than was asked for only if the query was stopped.
   */
  public double margin() {
    return method.margin();
  }

  /** The number of contexts that were answered. */
  public long samples() {
    return method.samples();
  }

  /**
   * The {@link #effectAsDecimal probability of the effect} as a double, which is 0 only if that is.
   */
  public double effect() {
    return aboveZero(effectAsDecimal());
  }

  /**
   * The probability of the effect, given the known values and the observations, to at least nine
   * digits however small it is.
   *
   * @since 0.4.0
   */
  public BigDecimal effectAsDecimal() {
    return odds.effect();
  }

  private static double aboveZero(BigDecimal figure) {
    return Math.max(figure.signum() * Double.MIN_VALUE, figure.doubleValue());
  }

  /**
   * Whether {@link #effect} was worked out. Otherwise it is an estimate, good to a few percent
   * unless the margin is wide.
   */
  public boolean isEffectExact() {
    return method.effectError() == 0;
  }

  /** The unknowns whose priors were used, by their names in a context. */
  public List<String> weighed() {
    return odds.weighed();
  }

  /**
   * For a ranking: the variables that had a degree in some context that was answered, the highest
   * mean first. Unless the figures are exact, any other variable's are not 0 but within the margin
   * of it.
   */
  public List<Event> events() {
    return odds.figures().events();
  }

  /** For a ranking: the 20 likeliest scenarios, the likeliest first. */
  public List<Scenario> scenarios() {
    return odds.figures().scenarios();
  }

  /**
   * For a ranking or a check: up to 10 unknowns that are worth finding out, the most telling first.
   */
  public List<Inspection> inspections() {
    return List.copyOf(odds.figures().inspections().keySet());
  }

  /**
   * The least that one of the {@link #inspections} settles: for certain, or with 99% confidence if
   * the contexts were sampled.
   *
   * @since 0.4.0
   */
  public double settlesAtLeast(Inspection inspection) {
    return settles(inspection).lowerEndpoint();
  }

  /**
   * Likewise the most. It is 1 for a number with many values, which are only told apart in bands.
   *
   * @since 0.4.0
   */
  public double settlesAtMost(Inspection inspection) {
    return settles(inspection).upperEndpoint();
  }

  private Range<Double> settles(Inspection inspection) {
    return odds.figures().inspections().getOrDefault(inspection, Range.closed(0.0, 1.0));
  }

  /** For a ranking: a context of the likeliest scenario. */
  public Optional<Supposition> likeliest() {
    return likeliest;
  }

  /** For a check: the probability that the suspect is a cause. */
  public OptionalDouble cause() {
    return odds.cause();
  }

  /** For blame: the action's mean degree, which is not conditional on the effect. */
  public OptionalDouble blame() {
    return odds.blame().stream().mapToDouble(Probabilities::aboveZero).findAny();
  }

  /**
   * The {@link #blame}, however small it is.
   *
   * @since 0.4.0
   */
  public Optional<BigDecimal> blameAsDecimal() {
    return odds.blame();
  }

  private List<Object> parts() {
    return List.of(odds, likeliest);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Probabilities that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "effect " + effect() + ", margin " + margin() + ", " + events();
  }
}
