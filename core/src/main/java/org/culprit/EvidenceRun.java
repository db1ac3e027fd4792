package org.culprit;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.Engine;
import org.culprit.internal.engine.OpenQuery;
import org.culprit.internal.evidence.PossibleFillings;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * One query about evidence in progress. It finds out which contexts are possible, and asks ordinary
 * questions in some or all of them, on one budget. What it has learned survives the time limit.
 */
final class EvidenceRun {
  final Evidence evidence;
  final Engine.Strategies strategies;
  private final QueryRun base;
  private final OpenQuery query;
  private final BitSet cone;
  private @Nullable Boolean possible;
  private @Nullable Boolean certain;
  private Intervention forced = Intervention.NONE;
  private long contexts;

  EvidenceRun(Evidence evidence, QueryRun base, Engine.Strategies strategies) {
    this.evidence = evidence;
    this.base = base;
    this.strategies = strategies;
    Formula effect = base.query().effect();
    query = new OpenQuery(base.query(), evidence.unknownNodes(), withObservations(effect));
    cone = effect.cone(query.circuit());
  }

  private List<Formula> withObservations(Formula formula) {
    return ImmutableList.<Formula>builder().addAll(evidence.observations()).add(formula).build();
  }

  OpenQuery query() {
    return query;
  }

  QueryRun in(Intervention filling) {
    return base.in(evidence.in(filling));
  }

  /** Runs some work if any context is possible, and returns false if it was stopped. */
  boolean run(Consumer<PossibleFillings> work) {
    return base.run(
        () -> {
          try (PossibleFillings fillings = new PossibleFillings(query, strategies.evidence())) {
            if (fillings.first() == null) {
              refuseContradiction();
              possible = false;
              certain = false;
              return;
            }
            possible = true;
            Formula absent =
                evidence.model().vocabulary().effect(Expression.not(base.asked().written()));
            certain = !canHold(withObservations(absent));
            forced = fillings.forced();
            work.accept(fillings);
          }
        });
  }

  private boolean canHold(List<Formula> conditions) {
    try (PossibleFillings fillings =
        new PossibleFillings(query.where(conditions), strategies.evidence())) {
      return fillings.first() != null;
    }
  }

  /** Names observations that cannot hold together, and none that the conflict can do without. */
  private void refuseContradiction() {
    List<Formula> conflict = evidence.observations();
    if (conflict.isEmpty() || canHold(conflict)) {
      return;
    }
    for (Formula observation : evidence.observations()) {
      List<Formula> rest = new ArrayList<>(conflict);
      rest.remove(observation);
      conflict = canHold(rest) ? conflict : rest;
    }
    throw evidence.contradiction(conflict);
  }

  /**
   * The possible contexts that differ in an unknown that the effect or one of these nodes reads.
   */
  Iterable<Intervention> list(PossibleFillings fillings, int[] nodes, String remedy) {
    BitSet relevant = (BitSet) cone.clone();
    Arrays.stream(nodes).forEach(relevant::set);
    query.circuit().markAncestors(relevant);
    PossibleFillings.Listing listing = fillings.list(relevant, forced);
    if (listing == null) {
      int[] open =
          Arrays.stream(query.unknowns())
              .filter(node -> relevant.get(node) && !forced.sets(node))
              .toArray();
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "the unknowns %s leave more than %,d possible contexts, too many to go through. %s",
              Names.list(evidence.model().vocabulary().contextNames(open)),
              Evidence.MAX_CONTEXTS,
              remedy));
    }
    contexts = listing.count();
    return listing;
  }

  /** For a ranking or a list of causes. */
  Iterable<Intervention> list(PossibleFillings fillings) {
    return list(
        fillings,
        new int[0],
        "Find some of them out, or use check, which takes any number of unknowns.");
  }

  long contexts() {
    return contexts;
  }

  Possibilities possibilities() {
    int[] relevant = Arrays.stream(query.unknowns()).filter(cone::get).toArray();
    return new Possibilities(
        evidence,
        base.asked(),
        possible,
        certain,
        evidence.events(forced),
        evidence.model().vocabulary().contextNames(relevant));
  }

  Statistics statistics() {
    return base.statistics();
  }
}
