package org.culprit;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The rankings of many incidents, summed up for one effect. Counts are of incidents; means and
 * shares honour their weights, and are over the incidents in which the effect happened.
 *
 * <p>A degree is not always known exactly, because a ranking was stopped or the incident has
 * unknowns. Such an incident counts with the lowest degree that it allows, so every figure is
 * certain as a lower bound, and {@link EventTotal#meanResponsibilityAtMost} is the upper one.
 */
public final class Summary {

  private final CausalModel model;
  private final Expression effect;
  private final Definition definition;
  private final long incidents;
  private final long happened;
  private final long decided;
  private final long unanswered;
  private final long errors;
  private final long withUnknowns;
  private final long effectAssumed;
  private final boolean weighted;
  private final boolean cutShort;
  private final boolean causeCountsExact;
  private final ImmutableList<EventTotal> events;
  private final ImmutableList<RecurringCause> causes;

  private Summary(Builder sums) {
    model = sums.model;
    effect = sums.effect;
    definition = sums.definition;
    incidents = sums.incidents;
    happened = sums.happened;
    decided = sums.decided;
    unanswered = sums.unanswered;
    errors = sums.errors;
    withUnknowns = sums.withUnknowns;
    effectAssumed = sums.effectAssumed;
    weighted = sums.weighted;
    cutShort = sums.cutShort;
    events =
        ImmutableList.sortedCopyOf(
            EventTotal.MOST_RESPONSIBLE_FIRST,
            Iterables.transform(
                sums.events.values(), sum -> new EventTotal(sum, sums.weight, sums.unranked)));
    causes = sums.causes.commonestFirst();
    causeCountsExact = sums.causes.isExact();
  }

  /** Starts a summary of rankings that were made under this definition. */
  public static Builder builder(CausalModel model, Expression effect, Definition definition) {
    return new Builder(model, effect, definition);
  }

  /** The model. */
  public CausalModel model() {
    return model;
  }

  /** The effect. */
  public Expression effect() {
    return effect;
  }

  /** The definition that the degrees follow. */
  public Definition definition() {
    return definition;
  }

  /** All incidents, those with an error included. */
  public long incidents() {
    return incidents;
  }

  /** The incidents in which the effect happened. */
  public long happened() {
    return happened;
  }

  /**
   * The incidents in which some variable, other than the effect itself, is known to be decisive. An
   * event with no other behind it counts even if the effect is about it alone.
   */
  public long withDecisiveEvent() {
    return decided;
  }

  /** The incidents whose ranking was stopped. The degrees that it had proved do count. */
  public long unanswered() {
    return unanswered;
  }

  /** The incidents that could not be read or answered. They count in no other figure. */
  public long errors() {
    return errors;
  }

  /** Of the incidents in which the effect happened, those that have unknowns. */
  public long withUnknowns() {
    return withUnknowns;
  }

  /** Of those, the ones whose evidence allows the effect but does not prove it. */
  public long effectAssumed() {
    return effectAssumed;
  }

  /** Whether the log has further incidents that were never read. */
  public boolean isCutShort() {
    return cutShort;
  }

  /** Whether some weight is not 1. */
  public boolean isWeighted() {
    return weighted;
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
    return causeCountsExact;
  }

  @Override
  public String toString() {
    return effect + " in " + happened + " of " + incidents + " incidents: " + events;
  }

  /** Adds up incidents, in memory that does not grow with their number. Not thread-safe. */
  public static final class Builder {
    private final CausalModel model;
    private final Expression effect;
    private final Definition definition;
    private final Map<String, EventTotal.Sum> events = new HashMap<>();
    private final CauseCounter causes;
    private long incidents;
    private long happened;
    private long decided;
    private long unanswered;
    private long errors;
    private long withUnknowns;
    private long effectAssumed;
    private boolean weighted;
    private boolean cutShort;
    private Fraction weight = Fraction.ZERO;
    // The most that the stopped rankings could still give to a variable that they do not list.
    private Fraction unranked = Fraction.ZERO;

    private Builder(CausalModel model, Expression effect, Definition definition) {
      this.model = model;
      this.effect = model.resolve(effect);
      this.definition = requireNonNull(definition);
      causes = new CauseCounter(model);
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
      requireNonNull(name);
      if (!count(ranking.effect(), ranking.definition(), ranking.effectHappened(), weight)) {
        return this;
      }
      List<Degree> degrees = ranking.degrees();
      Fraction open = Fraction.ZERO;
      if (!ranking.isComplete()) {
        open =
            stopped(
                degrees.isEmpty() ? Fraction.ONE : degrees.get(degrees.size() - 1).value(), weight);
      }
      decided +=
          degrees.stream().anyMatch(degree -> decides(degree.variable(), degree.value())) ? 1 : 0;
      Set<Cause> attaining = new LinkedHashSet<>();
      Cause previous = null;
      for (Degree degree : degrees) {
        Fraction value = degree.value();
        sum(degree.variable())
            .add(value, value, weight, open, isAbsent(degree.variable(), degree.cause()));
        if (!degree.cause().equals(previous)) {
          attaining.add(degree.cause());
        }
        previous = degree.cause();
      }
      attaining.forEach(cause -> causes.add(cause, ranking.situation(), name, weight));
      return this;
    }

    /**
     * Adds an incident with unknowns. It counts as one with the effect if the evidence allows that.
     *
     * @throws InvalidInputException if the ranking is for another effect or definition
     */
    public Builder add(EvidenceRanking ranking, Fraction weight) {
      Possibilities facts = ranking.possibilities();
      if (!count(facts.effect(), facts.definition(), facts.effectPossible().orElse(true), weight)) {
        return this;
      }
      withUnknowns++;
      effectAssumed += facts.effectCertain().orElse(false) ? 0 : 1;
      if (!ranking.isComplete()) {
        // Ranges that are not final bound nothing.
        stopped(Fraction.ONE, weight);
        return this;
      }
      decided +=
          ranking.degrees().stream()
                  .anyMatch(degree -> decides(degree.variable(), degree.atLeast()))
              ? 1
              : 0;
      for (DegreeRange degree : ranking.degrees()) {
        sum(degree.variable())
            .add(
                degree.atLeast(),
                degree.atMost(),
                weight,
                Fraction.ZERO,
                isAbsent(degree.variable(), degree.cause()) && facts.isKnown(degree.variable()));
      }
      return this;
    }

    /** Counts an incident that could not be read or answered. */
    public Builder addError() {
      incidents++;
      errors++;
      return this;
    }

    /** Notes that the rest of the log will not be read, so that the summary says so. */
    public Builder cutShort() {
      cutShort = true;
      return this;
    }

    /** Counts an incident, and returns whether the effect happened in it. */
    private boolean count(Expression asked, Definition under, boolean holds, Fraction share) {
      if (under != definition || !asked.equals(effect)) {
        throw new InvalidInputException(
            "this summary is for %s under the %s definition, but the ranking is for %s under the %s one"
                .formatted(effect, definition, asked, under));
      }
      incidents++;
      weighted |= !share.equals(Fraction.ONE);
      if (holds) {
        happened++;
        weight = weight.plus(share);
      }
      return holds;
    }

    private Fraction stopped(Fraction highestLeft, Fraction share) {
      unanswered++;
      Fraction open = highestLeft.times(share);
      unranked = unranked.plus(open);
      return open;
    }

    private boolean decides(String variable, Fraction degree) {
      return degree.equals(Fraction.ONE)
          && (!effect.variables().equals(Set.of(variable)) || !model.isGate(variable));
    }

    private boolean isAbsent(String variable, Cause cause) {
      return model.domain(variable).isBoolean() && !cause.events().isTrue(variable);
    }

    private EventTotal.Sum sum(String variable) {
      return events.computeIfAbsent(variable, EventTotal.Sum::new);
    }

    /** The summary so far. More incidents may be added afterwards. */
    public Summary build() {
      return new Summary(this);
    }
  }
}
