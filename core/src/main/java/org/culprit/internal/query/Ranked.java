package org.culprit.internal.query;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.culprit.Fraction;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.evidence.DegreeBounds;
import org.culprit.internal.evidence.Survey;
import org.culprit.internal.model.Candidates;
import org.culprit.internal.model.CompiledContext;
import org.jspecify.annotations.Nullable;

/**
 * The one shape of a ranking. A known context is the case in which each variable's bounds meet.
 *
 * @param only the variables that were ranked, if not all the candidates were
 * @param degrees the variables with a degree above 0 in some context, the highest first
 * @param odds the figures under the priors, if the contexts were weighed
 * @param likeliest a context of the likeliest scenario, if there is one
 * @param hasRanges false if the contexts were only sampled
 * @param missingPriors the unknowns that kept the contexts from being weighed
 */
public record Ranked(
    Question question,
    Candidates candidates,
    @Nullable Set<String> only,
    Survey.Facts facts,
    List<DegreeBounds.Range> degrees,
    boolean complete,
    @Nullable Odds odds,
    @Nullable Supposed likeliest,
    boolean hasRanges,
    List<String> missingPriors) {

  /** The ranking in one filling of the unknowns. */
  public record Supposed(Intervention filling, Ranked ranking) {}

  public CompiledContext context() {
    return question.context();
  }

  /** Whether the effect happened or was not ruled out. */
  public boolean allowsEffect() {
    return !Objects.equals(facts.possible(), false);
  }

  /**
   * A variable's degree, if it was ranked and the degree is proved to be the same in every context.
   *
   * @throws InvalidInputException if it is no endogenous variable
   */
  public Optional<Fraction> degree(String variable) {
    int node = context().model().vocabulary().endogenousNode(variable, "the request for a degree");
    if (!candidates.include(node, true) || (only != null && !only.contains(variable))) {
      return Optional.empty();
    }
    for (DegreeBounds.Range range : proved()) {
      if (range.node() == node) {
        return Optional.of(range.atLeast()).filter(range.atMost()::equals);
      }
    }
    return complete && hasRanges ? Optional.of(Fraction.ZERO) : Optional.empty();
  }

  /** Ranges over some of the contexts bound nothing, but a stopped ranking of one world does. */
  public List<DegreeBounds.Range> proved() {
    return complete || context().isKnown() ? degrees : List.of();
  }
}
