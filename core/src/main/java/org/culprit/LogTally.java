package org.culprit;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.culprit.internal.probability.Margins;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the incidents of a log for one effect. An incident with nothing unknown is the case in
 * which each degree's bounds meet, so all incidents are added the same way. Every total is exact
 * and independent of the order of its terms, so tallies of the parts of a log merge into that of
 * the whole.
 */
final class LogTally {
  private static final int MOST_REMARKS = 16;

  /** A number of incidents. */
  enum Count {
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
    RULED_OUT
  }

  /** A sum over the incidents in which the effect happened. */
  enum Share {
    WEIGHT,
    /** The most that incidents could still give to a variable that they do not list. */
    UNRANKED,
    /** The squared weight of each sampled incident, over its number of samples. */
    SAMPLING_VARIANCE,
    /** How far the expectations of the other incidents may be off, times their weights. */
    SLACK
  }

  /** What a cause could contain: a number for those variables, and how they were named. */
  record Scope(long fingerprint, String among) {
    /** That of rankings among different variables, and of the bytes of release 0.3.0. */
    static final Scope UNKNOWN = new Scope(0, "");

    static Scope of(CausalModel model, Among among) {
      Set<String> always = Set.copyOf(model.vocabulary().names(among.nodes(model, node -> false)));
      List<String> ever = model.vocabulary().names(among.nodes(model, node -> true));
      return new Scope(
          Fingerprint.hash(ever, name -> always.contains(name) ? "" : " if it is 1"),
          among.toString());
    }
  }

  final CausalModel model;
  final Expression effect;
  final Definition definition;
  final Ledger<Count, Share> figures = new Ledger<>(Count.class, Share.class);
  final Map<String, EventSum> events = new HashMap<>();
  final CauseCounter causes;
  final OnsetTotals.Sum onsets = new OnsetTotals.Sum();
  final Set<String> doubts = new TreeSet<>();
  // By its variable, an effect that would ask about each result that was passed over.
  final Map<String, Expression> passedOver = new TreeMap<>();
  // The last effect that was found to be this one, so that the next row need not be resolved.
  private @Nullable Expression written;
  @Nullable Among among;
  // Null until the first incident, unless the log has said what it will be.
  @Nullable Scope scope;
  // The exogenous nodes whose presets some incident rests on, if the effect reads them.
  final BitSet presets = new BitSet();

  LogTally(CausalModel model, Expression resolvedEffect, Definition definition) {
    this.model = model;
    this.effect = resolvedEffect;
    this.definition = definition;
    causes = new CauseCounter(model);
  }

  void add(EvidenceRanking ranking, Fraction weight, String name, @Nullable Onset onset) {
    Possibilities facts = ranking.possibilities();
    if (!facts.asked().written().equals(written) || facts.definition() != definition) {
      requireSame(facts.effect(), facts.definition(), "ranking");
      written = facts.asked().written();
    }
    requireEquations(facts.evidence().model());
    if (!ranking.candidates().among().equals(among)) {
      among = ranking.candidates().among();
      Scope own = Scope.of(model, among);
      scope = scope == null || scope.fingerprint == own.fingerprint ? own : Scope.UNKNOWN;
    }
    if (onset != null && !onset.effects().contains(effect)) {
      return;
    }
    presets.or(facts.evidence().base().presets());
    figures.count(Count.INCIDENTS, 1);
    note(Count.WEIGHTED, !weight.equals(Fraction.ONE));
    if (ranking.allowsEffect()) {
      addHappened(ranking, weight, name);
    }
    if (onset != null) {
      onsets.add(onset, effect, Lists.transform(certain(ranking), DegreeRange::variable));
    }
  }

  /** The degrees that are above 0 whatever is unknown. */
  private static List<DegreeRange> certain(EvidenceRanking ranking) {
    return bounded(ranking).stream().filter(one -> !one.atLeast().equals(Fraction.ZERO)).toList();
  }

  /** Ranges over some of the contexts bound nothing, but a stopped ranking of one world does. */
  private static List<DegreeRange> bounded(EvidenceRanking ranking) {
    return ranking.isComplete() || ranking.known().isPresent() ? ranking.degrees() : List.of();
  }

  private void addHappened(EvidenceRanking ranking, Fraction weight, String name) {
    Possibilities facts = ranking.possibilities();
    List<DegreeRange> degrees = bounded(ranking);
    figures.count(Count.HAPPENED, 1);
    figures.add(Share.WEIGHT, weight);
    note(Count.WITH_UNKNOWNS, ranking.known().isEmpty());
    note(Count.EFFECT_ASSUMED, !facts.effectCertain().orElse(false));
    note(Count.UNANSWERED, !ranking.isComplete());
    note(Count.WITHOUT_RANGES, !ranking.hasRanges());
    note(Count.DECIDED, degrees.stream().anyMatch(this::decides));
    Fraction unlisted = Fraction.ZERO;
    if (!ranking.isComplete() || !ranking.hasRanges()) {
      unlisted = degrees.isEmpty() ? Fraction.ONE : degrees.get(degrees.size() - 1).atLeast();
    }
    Fraction open = unlisted.times(weight);
    figures.add(Share.UNRANKED, open);
    boolean inDoubt = !unlisted.equals(Fraction.ZERO);
    for (DegreeRange degree : degrees) {
      Fraction high = degree.atMost();
      event(degree.variable()).add(degree.atLeast(), high, weight, open, isAbsent(degree, ranking));
      inDoubt |= !high.equals(degree.atLeast());
    }
    addExpectations(ranking, weight, inDoubt);
    if (ranking.known().isPresent()) {
      Situation actual = ranking.known().get().situation();
      // The variables of one cause are ranked one after another.
      Cause previous = null;
      for (DegreeRange degree : degrees) {
        if (!degree.cause().equals(previous)) {
          causes.add(degree.cause(), actual, name, weight);
        }
        previous = degree.cause();
      }
    }
  }

  /**
   * An incident that is in doubt and was not weighed counts at its least, and widens the margin.
   */
  private void addExpectations(EvidenceRanking ranking, Fraction weight, boolean inDoubt) {
    Probabilities odds = ranking.probabilities().orElse(null);
    if (odds == null || odds.isRuledOut()) {
      note(Count.RULED_OUT, odds != null);
      figures.add(Share.SLACK, inDoubt ? weight : Fraction.ZERO);
      return;
    }
    note(Count.WEIGHED, !odds.weighed().isEmpty());
    if (odds.isIndependent()) {
      figures.add(
          Share.SAMPLING_VARIANCE, weight.times(weight).times(Fraction.near(1.0 / odds.samples())));
    } else {
      figures.add(Share.SLACK, Fraction.near(odds.margin()).times(weight));
    }
    Map<String, Fraction> lowest = new HashMap<>();
    bounded(ranking).forEach(degree -> lowest.put(degree.variable(), degree.atLeast()));
    for (Probabilities.Event event : odds.events()) {
      event(event.variable())
          .add(event, lowest.getOrDefault(event.variable(), Fraction.ZERO), weight);
    }
  }

  /** The weight of the incidents in which the effect happened. */
  Fraction weight() {
    return figures.sum(Share.WEIGHT);
  }

  /** The margin of the expected figures, if any incident was weighed. */
  OptionalDouble margin() {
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

  private boolean decides(DegreeRange degree) {
    return degree.atLeast().equals(Fraction.ONE)
        && !model.isEffectItself(degree.variable(), effect);
  }

  private boolean isAbsent(DegreeRange degree, EvidenceRanking ranking) {
    String variable = degree.variable();
    return degree.cause().events().get(variable).equals(Value.of(false))
        && model.domain(variable).isBoolean()
        && (ranking.known().isPresent() || ranking.possibilities().isKnown(variable));
  }

  EventSum event(String variable) {
    return events.computeIfAbsent(variable, unseen -> new EventSum());
  }

  void addDoubt(String doubt) {
    if (doubts.size() < MOST_REMARKS) {
      doubts.add(doubt);
    }
  }

  void passedOver(Expression result) {
    passedOver.merge(
        result.variables().iterator().next(),
        result,
        (one, other) ->
            one.equals(other)
                ? one
                : Comparators.max(one, other, Comparator.comparing(Expression::toString)));
  }

  void add(LogTally other) {
    requireSame(other.effect, other.definition, "other summary");
    requireSame(other);
    scope =
        scope == null || Scope.UNKNOWN.equals(scope)
            ? (other.scope == null ? scope : other.scope)
            : scope;
    among = null;
    presets.or(other.presets);
    figures.add(other.figures);
    other.events.forEach((variable, sum) -> event(variable).figures.add(sum.figures));
    causes.add(other.causes);
    onsets.add(other.onsets.build());
    other.doubts.forEach(this::addDoubt);
    other.passedOver.values().forEach(this::passedOver);
  }

  LogTally copy() {
    LogTally copy = new LogTally(model, effect, definition);
    copy.add(this);
    return copy;
  }

  /** A row may have priors or an intervention of its own, but not other equations. */
  private void requireEquations(CausalModel other) {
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
            : model.fingerprint().difference(other.model.fingerprint());
    if (difference.isPresent()) {
      throw new InvalidInputException(
          "the other summary was made with " + difference.get() + ".",
          "Only the parts of one question can be merged.");
    }
    Scope theirs = other.scope;
    if (scope != null
        && theirs != null
        && scope.fingerprint != theirs.fingerprint
        && !scope.equals(Scope.UNKNOWN)
        && !theirs.equals(Scope.UNKNOWN)) {
      throw new InvalidInputException(
          "this summary ranks among " + scope.among + ", but the other among " + theirs.among + ".",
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
