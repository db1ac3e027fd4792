package org.culprit;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.culprit.internal.evidence.DegreeBounds;
import org.culprit.internal.query.Ranked;
import org.jspecify.annotations.Nullable;

/**
 * The degrees of responsibility for an effect over the possible contexts. An incident with nothing
 * unknown has one such context, so this is the general shape of a ranking.
 */
public final class EvidenceRanking {
  private final Evidence evidence;
  private final Ranked ranked;
  private final Statistics statistics;
  // Names are put to the nodes only on demand, since most rows of a log are just added up.
  private final Supplier<Optional<Ranking>> known = Suppliers.memoize(this::ranking);
  private final Supplier<List<DegreeRange>> degrees = Suppliers.memoize(this::ranges);
  private final Supplier<Optional<Probabilities>> probabilities = Suppliers.memoize(this::figures);

  EvidenceRanking(Evidence evidence, Ranked ranked, Statistics statistics) {
    this.evidence = evidence;
    this.ranked = ranked;
    this.statistics = statistics;
  }

  Ranked inside() {
    return ranked;
  }

  private Optional<Ranking> ranking() {
    return evidence.situation().map(actual -> new Ranking(actual, ranked, statistics));
  }

  private List<DegreeRange> ranges() {
    List<DegreeRange> ranges = new ArrayList<>();
    for (DegreeBounds.Range range : ranked.degrees()) {
      PossibleCause highest =
          known().isPresent()
              ? new PossibleCause(
                  evidence,
                  range.filling(),
                  known().get().degrees().get(ranges.size()).cause(),
                  false)
              : new PossibleCause(evidence, range.filling(), range.cause(), false);
      ranges.add(
          new DegreeRange(
              evidence.model().inside().vocabulary().nameOf(range.node()),
              range.atLeast(),
              highest));
    }
    return List.copyOf(ranges);
  }

  private Probabilities.Supposition supposition(Ranked.Supposed supposed) {
    Situation there = new Situation(evidence.model(), supposed.ranking().context());
    return new Probabilities.Supposition(
        evidence.inside().everyUnknown(supposed.filling()),
        new Ranking(there, supposed.ranking(), statistics));
  }

  /**
   * The same degrees as a plain ranking, if nothing is unknown.
   *
   * @since 0.3.0
   */
  public Optional<Ranking> known() {
    return known.get();
  }

  /**
   * The figures under the priors. They are absent if the contexts were not weighed, if no context
   * is possible, or if the ranking was stopped before it had any.
   *
   * @since 0.3.0
   */
  public Optional<Probabilities> probabilities() {
    return probabilities.get();
  }

  private Optional<Probabilities> figures() {
    return Optional.ofNullable(ranked.odds())
        .map(
            odds ->
                new Probabilities(
                    odds, Optional.ofNullable(ranked.likeliest()).map(this::supposition)));
  }

  /**
   * False if the contexts were too many to go through, and were sampled. {@link #degrees} is then
   * empty, which clears nobody.
   *
   * @since 0.3.0
   */
  public boolean hasRanges() {
    return ranked.hasRanges();
  }

  /**
   * The unknowns that kept an {@link Inquiry} from weighing the contexts, because they have no
   * prior.
   *
   * @since 0.3.0
   */
  public List<String> missingPriors() {
    return ranked.missingPriors();
  }

  /** Whether the effect happened or was not ruled out. */
  boolean allowsEffect() {
    return ranked.allowsEffect();
  }

  /** What the evidence says of the effect and of the unknowns. */
  public Possibilities possibilities() {
    return new Possibilities(evidence, ranked.question(), ranked.facts());
  }

  /**
   * The variables with a degree above 0 in some context, by falling highest and then lowest degree.
   */
  public List<DegreeRange> degrees() {
    return degrees.get();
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
    return ranked.degree(variable);
  }

  /**
   * False if the time limit or an interrupt stopped the ranking. The ranges are then those of the
   * contexts that were finished: they can still widen, and more variables can join them.
   */
  public boolean isComplete() {
    return ranked.complete();
  }

  /** The number of possible contexts that differ in a relevant unknown; 0 if time ran out first. */
  public long contexts() {
    return ranked.facts().contexts();
  }

  /** What the ranking cost. */
  public Statistics statistics() {
    return statistics;
  }

  private List<Object> parts() {
    return List.of(possibilities(), degrees(), isComplete(), contexts(), probabilities());
  }

  /** Equal results say the same, whatever they cost. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EvidenceRanking that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return degrees() + (isComplete() ? "" : " (not final)");
  }
}
