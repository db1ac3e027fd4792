package org.culprit;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.culprit.internal.summary.LogTally;
import org.culprit.internal.summary.LogTally.Count;
import org.culprit.internal.summary.LogTally.Share;
import org.culprit.internal.summary.SummaryBytes;
import org.jspecify.annotations.Nullable;

/**
 * The rankings of many incidents, summed up for one effect. Counts are of incidents; means and
 * shares honour their weights, and are over the incidents in which the effect happened.
 *
 * <p>A degree is not always known exactly, because a ranking was stopped or the incident has
 * unknowns. Such an incident counts with the lowest degree that it allows, so every figure is
 * certain as a lower bound, and {@link EventTotal#meanResponsibilityAtMost} is the upper one.
 *
 * <p>The figures of different events overlap, since several can be decisive in one incident. They
 * must not be added up.
 *
 * <p>The parts of a log can be summed up apart, even in different processes, and then {@linkplain
 * #merge merged}.
 */
public final class Summary {

  private final CausalModel model;
  // Never changed again.
  private final LogTally tally;
  private final ImmutableList<EventTotal> events;
  private final ImmutableList<RecurringCause> causes;

  Summary(CausalModel model, LogTally tally) {
    this.model = model;
    this.tally = tally;
    Fraction weight = tally.figures().sum(Share.WEIGHT);
    Fraction unranked = tally.figures().sum(Share.UNRANKED);
    events =
        ImmutableList.sortedCopyOf(
            EventTotal.MOST_RESPONSIBLE_FIRST,
            tally.events().entrySet().stream()
                .map(
                    sum ->
                        new EventTotal(
                            sum.getKey(), sum.getValue(), weight, unranked, weighed() > 0))
                .toList());
    causes =
        tally.causes().commonestFirst().stream()
            .map(cause -> new RecurringCause(model, cause))
            .collect(ImmutableList.toImmutableList());
  }

  LogTally inside() {
    return tally;
  }

  private long count(Count count) {
    return tally.figures().count(count);
  }

  /**
   * Starts a summary of rankings that were made under this definition.
   *
   * @deprecated Use {@link Inquiry#log}.
   */
  @Deprecated(since = "0.4.0")
  public static Builder builder(CausalModel model, Expression effect, Definition definition) {
    return new Builder(model, effect, definition);
  }

  /** The model. That of a what-if has its {@link CausalModel#intervention}. */
  public CausalModel model() {
    return model;
  }

  /** The effect. */
  public Expression effect() {
    return tally.effect();
  }

  /** The definition that the degrees follow. */
  public Definition definition() {
    return tally.definition();
  }

  /** All incidents, those with an error included. */
  public long incidents() {
    return count(Count.INCIDENTS);
  }

  /** The incidents in which the effect happened. */
  public long happened() {
    return count(Count.HAPPENED);
  }

  /**
   * The incidents in which some variable, other than the effect itself, is known to be decisive. An
   * event with no other behind it counts even if the effect is about it alone.
   */
  public long withDecisiveEvent() {
    return count(Count.DECIDED);
  }

  /** The incidents whose ranking was stopped. The degrees that it had proved do count. */
  public long unanswered() {
    return count(Count.UNANSWERED);
  }

  /** The incidents that could not be read or answered. They count in no other figure. */
  public long errors() {
    return count(Count.ERRORS);
  }

  /** Of the incidents in which the effect happened, those that have unknowns. */
  public long withUnknowns() {
    return count(Count.WITH_UNKNOWNS);
  }

  /** Of those, the ones whose evidence allows the effect but does not prove it. */
  public long effectAssumed() {
    return count(Count.EFFECT_ASSUMED);
  }

  /** Whether the log has further incidents that were never read. */
  public boolean isCutShort() {
    return count(Count.CUT_SHORT) > 0;
  }

  /** Whether some weight is not 1. */
  public boolean isWeighted() {
    return count(Count.WEIGHTED) > 0;
  }

  /** The variables that were, or may have been, part of a cause. The highest mean comes first. */
  public List<EventTotal> events() {
    return events;
  }

  /**
   * The causes that attain the degrees, commonest first, by weight. Causes that differ only in
   * their numbers count as one, and incidents with unknowns are left out.
   */
  public List<RecurringCause> causes() {
    return causes;
  }

  /**
   * False if there were too many different causes to remember. The rarest were then dropped, and
   * each count in {@link #causes} is a lower bound.
   */
  public boolean areCauseCountsExact() {
    return tally.causes().isExact();
  }

  /**
   * Of the incidents with unknowns, those that were weighed by their priors.
   *
   * @since 0.3.0
   */
  public long weighed() {
    return count(Count.WEIGHED);
  }

  /**
   * Of the incidents with unknowns, those to which the priors give the probability 0.
   *
   * @since 0.3.0
   */
  public long ruledOut() {
    return count(Count.RULED_OUT);
  }

  /**
   * Of the incidents with unknowns, those with too many possible contexts for ranges. They add to
   * no count and to no lower bound of an event.
   *
   * @since 0.3.0
   */
  public long withoutRanges() {
    return count(Count.WITHOUT_RANGES);
  }

  /**
   * If any incident was weighed, how near the events' expected figures are to the truth, with 99%
   * confidence. An incident that is in doubt but could not be weighed counts with its lowest
   * degrees, and widens the margin by its share.
   *
   * @since 0.3.0
   */
  public OptionalDouble margin() {
    return tally.margin();
  }

  /**
   * The timing of the incidents, if they came from a journal.
   *
   * @since 0.3.0
   */
  public Optional<OnsetTotals> onsets() {
    return Optional.of(new OnsetTotals(tally.onsets())).filter(totals -> totals.incidents() > 0);
  }

  /**
   * Reasons to think that the log was misread. If there is one, the summary is no all-clear.
   *
   * @since 0.3.0
   */
  public List<String> doubts() {
    return tally.doubts();
  }

  /**
   * The results that some incident {@linkplain Diagnosis#passedOver passed over}, with one effect
   * for each that would ask about it.
   *
   * @since 0.3.0
   */
  public List<Expression> passedOver() {
    return tally.resultsPassedOver();
  }

  /**
   * The presets that some incident rests on, as {@link Situation#presetsBehind} has them.
   *
   * @since 0.4.0
   */
  public Events presets() {
    return tally.presets();
  }

  /**
   * What the intervention changes, if this is the summary of a {@linkplain Inquiry#under what-if}.
   * All other figures are then about the log as it would have been.
   *
   * @since 0.4.0
   */
  public Optional<WhatIf> whatIf() {
    return count(Count.COMPARED) == 0 && (incidents() > errors() || model.intervention().isEmpty())
        ? Optional.empty()
        : Optional.of(
            new WhatIf(
                count(Count.ACTUAL),
                count(Count.PREVENTED),
                count(Count.BROUGHT_ABOUT),
                count(Count.UNDECIDED),
                tally.figures().sum(Share.PREVENTED),
                tally.figures().sum(Share.BROUGHT_ABOUT)));
  }

  /**
   * The summary of these incidents and then another summary's. Its exact figures are those of one
   * summary of them all, however they were split. Sampled figures agree within their margin, and
   * the counts of {@link #causes} agree as long as they {@linkplain #areCauseCountsExact are
   * exact}.
   *
   * @throws InvalidInputException if the other is for another model, effect or definition, or has
   *     other priors or another {@link Among}
   * @since 0.3.0
   */
  public Summary merge(Summary other) {
    LogTally both = tally.copy();
    both.add(other.tally);
    return new Summary(model, both);
  }

  /**
   * This summary without its model, for {@link #fromBytes} in another process or a later release.
   *
   * @since 0.3.0
   */
  public byte[] toBytes() {
    return SummaryBytes.write(tally);
  }

  /**
   * Reads what {@link #toBytes} wrote. A what-if's bytes have its intervention. The bytes of
   * release 0.3.0 do not say which priors, presets and {@link Among} they were made with, so those
   * cannot be checked.
   *
   * @throws InvalidInputException if the bytes are damaged, or were made with another model or
   *     other priors
   * @since 0.3.0
   */
  public static Summary fromBytes(CausalModel model, byte[] bytes) {
    LogTally tally = SummaryBytes.read(model.inside(), bytes);
    return new Summary(model.derived(tally.model()), tally);
  }

  private List<Object> figures() {
    return List.of(
        effect(), definition(), tally.figures().figures(), events, causes, onsets(), doubts());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Summary that && figures().equals(that.figures());
  }

  @Override
  public int hashCode() {
    return Objects.hash(effect(), incidents(), events);
  }

  @Override
  public String toString() {
    return effect() + " in " + happened() + " of " + incidents() + " incidents: " + events;
  }

  /**
   * Adds up incidents, in memory that does not grow with their number. Not thread-safe.
   *
   * @deprecated Use {@link Inquiry.Log}, which also keeps a sampled summary within its margin.
   */
  @Deprecated(since = "0.4.0")
  public static final class Builder {
    private final CausalModel model;
    private final LogTally tally;

    private Builder(CausalModel model, Expression effect, Definition definition) {
      this.model = model;
      tally = new LogTally(model.inside(), model.resolve(effect), requireNonNull(definition));
    }

    /** Adds an incident of weight 1. */
    public Builder add(Ranking ranking) {
      return add(ranking, Fraction.ONE);
    }

    /**
     * Adds an incident.
     *
     * @throws InvalidInputException if the ranking is for another effect or definition
     */
    public Builder add(Ranking ranking, Fraction weight) {
      return add(ranking, weight, "");
    }

    /**
     * Adds an incident with a name, which is kept if it becomes the example of a recurring cause.
     *
     * @throws InvalidInputException if the ranking is for another effect or definition
     */
    public Builder add(Ranking ranking, Fraction weight, String name) {
      tally.add(ranking.inside(), weight, requireNonNull(name), null);
      return this;
    }

    /**
     * Adds an incident that may have unknowns. It counts as one with the effect if the evidence
     * allows that.
     *
     * @throws InvalidInputException if the ranking is for another effect or definition
     */
    public Builder add(EvidenceRanking ranking, Fraction weight) {
      return add(ranking, weight, "");
    }

    /**
     * As {@link #add(EvidenceRanking, Fraction)}, with a name.
     *
     * @since 0.3.0
     */
    public Builder add(EvidenceRanking ranking, Fraction weight, String name) {
      tally.add(ranking.inside(), weight, requireNonNull(name), null);
      return this;
    }

    /** Counts an incident that could not be read or answered. */
    public Builder addError() {
      tally.addError();
      return this;
    }

    /** Notes that the rest of the log will not be read, so that the summary says so. */
    public Builder cutShort() {
      tally.cutShort();
      return this;
    }

    /** The summary so far. More incidents may be added afterwards. */
    public Summary build() {
      return new Summary(model, tally.copy());
    }
  }
}
