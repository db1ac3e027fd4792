package org.culprit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.culprit.internal.circuit.Intervention;
import org.jspecify.annotations.Nullable;

/**
 * The degrees of responsibility for an effect over the possible contexts. An incident with nothing
 * unknown has one such context, so this is the general shape of a ranking.
 */
public final class EvidenceRanking {
  private final Possibilities possibilities;
  private final Candidates candidates;
  private final List<DegreeRange> degrees;
  private final boolean complete;
  private final long contexts;
  private final Statistics statistics;
  private final Extras extras;

  /** What only some rankings have. */
  record Extras(
      @Nullable Ranking known,
      @Nullable Probabilities probabilities,
      boolean hasRanges,
      List<String> missingPriors) {
    static final Extras NONE = new Extras(null, null, true, List.of());
  }

  EvidenceRanking(
      Possibilities possibilities,
      Candidates candidates,
      List<DegreeRange> degrees,
      boolean complete,
      long contexts,
      Statistics statistics,
      Extras extras) {
    this.possibilities = possibilities;
    this.candidates = candidates;
    this.degrees = List.copyOf(degrees);
    this.complete = complete;
    this.contexts = contexts;
    this.statistics = statistics;
    this.extras = extras;
  }

  /** The ranking of the one context that some evidence leaves. */
  static EvidenceRanking of(Evidence evidence, Ranking known) {
    List<DegreeRange> degrees = new ArrayList<>();
    for (Degree degree : known.degrees()) {
      PossibleCause cause = new PossibleCause(evidence, Intervention.NONE, degree.cause(), false);
      degrees.add(new DegreeRange(degree.variable(), degree.value(), cause));
    }
    return new EvidenceRanking(
        new Possibilities(evidence, known.asked()),
        known.candidates(),
        degrees,
        known.isComplete(),
        known.effectHappened() ? 1 : 0,
        known.statistics(),
        new Extras(known, null, true, List.of()));
  }

  /**
   * The same degrees as a plain ranking, if nothing is unknown.
   *
   * @since 0.3.0
   */
  public Optional<Ranking> known() {
    return Optional.ofNullable(extras.known());
  }

  /**
   * The figures under the priors. They are absent if the contexts were not weighed, if no context
   * is possible, or if the ranking was stopped before it had any.
   *
   * @since 0.3.0
   */
  public Optional<Probabilities> probabilities() {
    return Optional.ofNullable(extras.probabilities());
  }

  /**
   * False if the contexts were too many to go through, and were sampled. {@link #degrees} is then
   * empty, which clears nobody.
   *
   * @since 0.3.0
   */
  public boolean hasRanges() {
    return extras.hasRanges();
  }

  /**
   * The unknowns that kept an {@link Inquiry} from weighing the contexts, because they have no
   * prior.
   *
   * @since 0.3.0
   */
  public List<String> missingPriors() {
    return extras.missingPriors();
  }

  /** Whether the effect happened or was not ruled out. */
  boolean allowsEffect() {
    return possibilities.effectPossible().orElse(true);
  }

  /** What the evidence says of the effect and of the unknowns. */
  public Possibilities possibilities() {
    return possibilities;
  }

  /**
   * The variables with a degree above 0 in some context, by falling highest and then lowest degree.
   */
  public List<DegreeRange> degrees() {
    return degrees;
  }

  /**
   * A variable's degree, if that is proved to be the same in every possible context. It is empty if
   * it depends on the unknowns, if the variable was not among those ranked, or if the ranking was
   * stopped or sampled.
   *
   * @throws InvalidInputException if the model has no such endogenous variable
   * @since 0.4.0
   */
  public Optional<Fraction> degree(String variable) {
    if (extras.known() != null) {
      return extras.known().degree(variable);
    }
    if (!candidates.include(possibilities.evidence().model(), variable)
        || !complete
        || !hasRanges()) {
      return Optional.empty();
    }
    return degrees.stream()
        .filter(range -> range.variable().equals(variable))
        .map(range -> Optional.of(range.atLeast()).filter(range.atMost()::equals))
        .findAny()
        .orElse(Optional.of(Fraction.ZERO));
  }

  Candidates candidates() {
    return candidates;
  }

  /**
   * False if the time limit or an interrupt stopped the ranking. The ranges are then those of the
   * contexts that were finished: they can still widen, and more variables can join them.
   */
  public boolean isComplete() {
    return complete;
  }

  /** The number of possible contexts that differ in a relevant unknown; 0 if time ran out first. */
  public long contexts() {
    return contexts;
  }

  /** What the ranking cost. */
  public Statistics statistics() {
    return statistics;
  }

  /** Equal results say the same, whatever they cost. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EvidenceRanking that
        && possibilities.equals(that.possibilities)
        && degrees.equals(that.degrees)
        && complete == that.complete
        && contexts == that.contexts
        && probabilities().equals(that.probabilities());
  }

  @Override
  public int hashCode() {
    return Objects.hash(possibilities, degrees, complete, contexts);
  }

  @Override
  public String toString() {
    return degrees + (complete ? "" : " (not final)");
  }
}
