package org.culprit.internal.summary;

import com.google.common.base.Suppliers;
import com.google.common.collect.Comparators;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.culprit.Definition;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.InvalidInputException;
import org.culprit.Onset;
import org.culprit.Probabilities;
import org.culprit.WhatIf;
import org.culprit.internal.engine.NodeWitness;
import org.culprit.internal.evidence.DegreeBounds;
import org.culprit.internal.model.Candidates;
import org.culprit.internal.model.CompiledContext;
import org.culprit.internal.model.StructuralModel;
import org.culprit.internal.probability.Margins;
import org.culprit.internal.query.Odds;
import org.culprit.internal.query.Question;
import org.culprit.internal.query.Ranked;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the incidents of a log for one effect. An incident with nothing unknown is the case in
 * which each degree's bounds meet, so all incidents are added the same way. Every total is exact
 * and independent of the order of its terms, so tallies of the parts of a log merge into that of
 * the whole.
 */
public final class LogTally {
  private static final int MOST_REMARKS = 16;

  /** A number of incidents. */
  public enum Count {
    INCIDENTS,
    HAPPENED,
    DECIDED,
    UNANSWERED,
    ERRORS,
    WITH_UNKNOWNS,
    EFFECT_ASSUMED,
    WEIGHTED,
    CUT_SHORT,
    WEIGHED,
    WITHOUT_RANGES,
    RULED_OUT,
    /** The rows or journals that were set beside their what-if. */
    COMPARED,
    ACTUAL,
    PREVENTED,
    BROUGHT_ABOUT,
    UNDECIDED
  }

  /** A sum over the incidents in which the effect happened. */
  public enum Share {
    WEIGHT,
    /** The most that incidents could still give to a variable that they do not list. */
    UNRANKED,
    /** The squared weight of each sampled incident, over its number of samples. */
    SAMPLING_VARIANCE,
    /** How far the expectations of the other incidents may be off, times their weights. */
    SLACK,
    /** This and the next are over the incidents that a what-if changes. */
    PREVENTED,
    BROUGHT_ABOUT
  }

  final StructuralModel model;
  final Expression effect;
  final Definition definition;
  final Ledger<Count, Share> figures = new Ledger<>(Count.class, Share.class);
  final Map<String, EventSum> events = new HashMap<>();
  final CauseCounter causes;
  final OnsetSum onsets = new OnsetSum();
  final Set<String> doubts = new TreeSet<>();
  // By its variable, an effect that would ask about each result that was passed over.
  final Map<String, Expression> passedOver = new TreeMap<>();
  // The last effect that was found to be this one, so that the next row need not be resolved.
  private @Nullable Expression written;
  private @Nullable Candidates among;
  // Null until the first incident, unless the log has said what it will be.
  @Nullable SuspectSet scope;
  // The exogenous nodes whose presets some incident rests on.
  final BitSet presets = new BitSet();
  private final Supplier<BitSet> behindEffect;

  public LogTally(StructuralModel model, Expression resolvedEffect, Definition definition) {
    this.model = model;
    this.effect = resolvedEffect;
    this.definition = definition;
    causes = new CauseCounter(model);
    behindEffect = Suppliers.memoize(() -> model.vocabulary().effect(effect).cone(model.circuit()));
  }

  /** Says among which variables the incidents will be ranked, even if none comes. */
  public void expect(Candidates candidates, SuspectSet theirs) {
    among = candidates;
    scope = theirs;
  }

  public void add(Ranked ranking, Fraction weight, String name, @Nullable Onset onset) {
    Question asked = ranking.question();
    if (!asked.written().equals(written) || asked.definition() != definition) {
      requireSame(asked.effect(), asked.definition(), "ranking");
      written = asked.written();
    }
    requireEquations(ranking.context().model());
    if (among == null || ranking.only() != null || !among.areSame(ranking.candidates())) {
      among = ranking.only() == null ? ranking.candidates() : null;
      SuspectSet own = SuspectSet.of(model, ranking.candidates(), ranking.only());
      scope = scope == null || scope.fingerprint() == own.fingerprint() ? own : SuspectSet.MIXED;
    }
    if (onset != null && !onset.effects().contains(effect)) {
      return;
    }
    if (!ranking.context().presets().isEmpty()) {
      presets.or(ranking.context().presetsRead(behindEffect.get()));
    }
    figures.count(Count.INCIDENTS, 1);
    note(Count.WEIGHTED, !weight.equals(Fraction.ONE));
    if (ranking.allowsEffect()) {
      addHappened(ranking, weight, name);
    }
    if (onset != null) {
      onsets.add(
          onset,
          effect,
          ranking.proved().stream().filter(one -> one.worstCost() > 0).map(this::name).toList());
    }
  }

  /** Adds what a what-if changes, with its weights multiplied by another. */
  public void add(WhatIf change, Fraction weight) {
    figures.count(Count.COMPARED, 1);
    figures.count(Count.ACTUAL, change.actual());
    figures.count(Count.PREVENTED, change.prevented());
    figures.count(Count.BROUGHT_ABOUT, change.broughtAbout());
    figures.count(Count.UNDECIDED, change.undecided());
    figures.add(Share.PREVENTED, change.preventedWeight().times(weight));
    figures.add(Share.BROUGHT_ABOUT, change.broughtAboutWeight().times(weight));
  }

  public StructuralModel model() {
    return model;
  }

  private String name(DegreeBounds.Range degree) {
    return model.vocabulary().nameOf(degree.node());
  }

  private void addHappened(Ranked ranking, Fraction weight, String name) {
    List<DegreeBounds.Range> degrees = ranking.proved();
    boolean known = ranking.context().isKnown();
    figures.count(Count.HAPPENED, 1);
    figures.add(Share.WEIGHT, weight);
    note(Count.WITH_UNKNOWNS, !known);
    note(Count.EFFECT_ASSUMED, !Objects.equals(ranking.facts().certain(), true));
    note(Count.UNANSWERED, !ranking.complete());
    note(Count.WITHOUT_RANGES, !ranking.hasRanges());
    note(
        Count.DECIDED,
        degrees.stream()
            .anyMatch(one -> one.worstCost() == 1 && !model.isEffectItself(name(one), effect)));
    Fraction unlisted = Fraction.ZERO;
    if (!ranking.complete() || !ranking.hasRanges()) {
      unlisted = degrees.isEmpty() ? Fraction.ONE : degrees.get(degrees.size() - 1).atLeast();
    }
    Fraction open = unlisted.times(weight);
    figures.add(Share.UNRANKED, open);
    boolean inDoubt = !unlisted.equals(Fraction.ZERO);
    for (DegreeBounds.Range degree : degrees) {
      event(name(degree))
          .add(degree.atLeast(), degree.atMost(), weight, open, isAbsent(degree, ranking));
      inDoubt |= degree.worstCost() != degree.cause().cost();
    }
    addExpectations(ranking, weight, inDoubt);
    // The variables of one cause are ranked one after another.
    for (int i = 0; known && i < degrees.size(); i++) {
      NodeWitness cause = degrees.get(i).cause();
      if (i == 0 || !cause.equals(degrees.get(i - 1).cause())) {
        causes.add(
            new Recurrence(
                ranking.context().actual(cause.cause()),
                ranking.context(),
                cause,
                name,
                1,
                weight));
      }
    }
  }

  /**
   * An incident that is in doubt and was not weighed counts at its least, and widens the margin.
   */
  private void addExpectations(Ranked ranking, Fraction weight, boolean inDoubt) {
    Odds odds = ranking.odds();
    if (odds == null || odds.isRuledOut()) {
      note(Count.RULED_OUT, odds != null);
      figures.add(Share.SLACK, inDoubt ? weight : Fraction.ZERO);
      return;
    }
    note(Count.WEIGHED, !odds.weighed().isEmpty());
    if (odds.independent()) {
      figures.add(
          Share.SAMPLING_VARIANCE,
          weight.times(weight).times(EventSum.near(1.0 / odds.accuracy().samples())));
    } else {
      figures.add(Share.SLACK, EventSum.near(odds.accuracy().margin()).times(weight));
    }
    Map<String, Fraction> lowest = new HashMap<>();
    ranking.proved().forEach(degree -> lowest.put(name(degree), degree.atLeast()));
    for (Probabilities.Event event : odds.figures().events()) {
      event(event.variable())
          .add(event, lowest.getOrDefault(event.variable(), Fraction.ZERO), weight);
    }
  }

  public void addError() {
    figures.count(Count.INCIDENTS, 1);
    figures.count(Count.ERRORS, 1);
  }

  public void cutShort() {
    figures.count(Count.CUT_SHORT, 1);
  }

  public Expression effect() {
    return effect;
  }

  public Definition definition() {
    return definition;
  }

  public Ledger<Count, Share> figures() {
    return figures;
  }

  public Map<String, EventSum> events() {
    return events;
  }

  public CauseCounter causes() {
    return causes;
  }

  public OnsetSum onsets() {
    return onsets;
  }

  public List<String> doubts() {
    return List.copyOf(doubts);
  }

  /** For each result that some incident passed over, an effect that would ask about it. */
  public List<Expression> resultsPassedOver() {
    return List.copyOf(passedOver.values());
  }

  /** The presets that some incident rests on. */
  public Events presets() {
    return model.presetEvents(presets);
  }

  /** The weight of the incidents in which the effect happened. */
  public Fraction weight() {
    return figures.sum(Share.WEIGHT);
  }

  /** The margin of the expected figures, if any incident was weighed. */
  public OptionalDouble margin() {
    Fraction weight = weight();
    if (figures.count(Count.WEIGHED) == 0 || weight.equals(Fraction.ZERO)) {
      return OptionalDouble.empty();
    }
    double variance =
        figures.sum(Share.SAMPLING_VARIANCE).dividedBy(weight.times(weight)).doubleValue();
    double slack = figures.sum(Share.SLACK).dividedBy(weight).doubleValue();
    return OptionalDouble.of(Math.min(1, Margins.ofMean(variance) + slack));
  }

  private void note(Count count, boolean applies) {
    figures.count(count, applies ? 1 : 0);
  }

  /** Whether a variable is a Boolean that is known to have been 0. */
  private boolean isAbsent(DegreeBounds.Range degree, Ranked ranking) {
    CompiledContext context = ranking.context();
    return !model.circuit().isNumber(degree.node())
        && (context.isKnown() || context.isKnown(name(degree), ranking.facts().forced()))
        && !context.world().filled(degree.filling()).isTrue(degree.node());
  }

  EventSum event(String variable) {
    return events.computeIfAbsent(variable, unseen -> new EventSum());
  }

  public void addDoubt(String doubt) {
    if (doubts.size() < MOST_REMARKS) {
      doubts.add(doubt);
    }
  }

  public void passedOver(Expression result) {
    passedOver.merge(
        result.variables().iterator().next(),
        result,
        (one, other) ->
            one.equals(other)
                ? one
                : Comparators.max(one, other, Comparator.comparing(Expression::toString)));
  }

  public void add(LogTally other) {
    requireSame(other.effect, other.definition, "other summary");
    requireSame(other);
    scope =
        scope == null || SuspectSet.UNKNOWN.equals(scope)
            ? (other.scope == null ? scope : other.scope)
            : scope;
    among = null;
    presets.or(other.presets);
    figures.add(other.figures);
    other.events.forEach((variable, sum) -> event(variable).figures.add(sum.figures));
    causes.add(other.causes);
    onsets.add(other.onsets);
    other.doubts.forEach(this::addDoubt);
    other.passedOver.values().forEach(this::passedOver);
  }

  public LogTally copy() {
    LogTally copy = new LogTally(model, effect, definition);
    copy.add(this);
    return copy;
  }

  /** Whether a ranking was made with these candidates, and with this model's presets and priors. */
  @SuppressWarnings("ReferenceEquality") // It spares working out a fingerprint.
  public boolean expects(Ranked ranking, Candidates candidates) {
    StructuralModel other = ranking.context().model();
    return ranking.candidates().areSame(candidates)
        && (other == model || other.fingerprint().equals(model.fingerprint()));
  }

  /** A row may have priors or an intervention of its own, but not other equations. */
  private void requireEquations(StructuralModel other) {
    if (!other.vocabulary().isOfSameEquations(model.vocabulary())
        && other.fingerprint().equations() != model.fingerprint().equations()) {
      throw new InvalidInputException(
          "the ranking was made with another model than this summary.",
          "Sum up each model's incidents apart.");
    }
  }

  @SuppressWarnings("ReferenceEquality") // It spares working out a fingerprint.
  private void requireSame(LogTally other) {
    Optional<String> difference =
        model == other.model
            ? Optional.empty()
            : model
                    .vocabulary()
                    .events(model.fixed())
                    .equals(other.model.vocabulary().events(other.model.fixed()))
                ? model.fingerprint().difference(other.model.fingerprint())
                : Optional.of("another intervention");
    if (difference.isPresent()) {
      throw new InvalidInputException(
          "the other summary was made with " + difference.get() + ".",
          "Only the parts of one question can be merged.");
    }
    SuspectSet theirs = other.scope;
    if (scope != null
        && theirs != null
        && scope.fingerprint() != theirs.fingerprint()
        && !scope.equals(SuspectSet.UNKNOWN)
        && !theirs.equals(SuspectSet.UNKNOWN)) {
      throw new InvalidInputException(
          "this summary ranks among "
              + scope.among()
              + ", but the other among "
              + theirs.among()
              + ".",
          "Only the parts of one question can be merged.");
    }
  }

  private void requireSame(Expression asked, Definition under, String what) {
    if (under != definition || !asked.equals(effect)) {
      throw new InvalidInputException(
          "this summary is for %s under the %s definition, but the %s is for %s under the %s one"
              .formatted(effect, definition, what, asked, under));
    }
  }
}
