package org.culprit.internal.evidence;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.culprit.InvalidInputException;
import org.culprit.internal.circuit.Box;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.OpenQuery;
import org.culprit.internal.engine.Prover;
import org.jspecify.annotations.Nullable;

/**
 * What every question about a context with unknowns starts with: whether the effect can have
 * happened, whether it must have, and which unknowns are forced. What has been learned survives the
 * time limit.
 */
public final class Survey {
  /** Puts the errors into words, since nodes have no names here. */
  public interface Errors {
    /** For some of the observations, which cannot hold together. */
    InvalidInputException contradiction(List<Formula> conflict);

    /** For unknowns that leave too many contexts to list. */
    InvalidInputException tooMany(int[] unknowns);
  }

  private final OpenQuery query;
  private final List<Formula> observations;
  private final Prover prover;
  private final Errors errors;
  private final BitSet cone;
  private @Nullable Boolean possible;
  private @Nullable Boolean certain;
  private Intervention forced = Intervention.NONE;
  private boolean surveyed;
  private long contexts;

  /** For a query's effect, with these unknowns and observations. */
  public Survey(
      CircuitQuery base, int[] unknowns, List<Formula> observations, Prover prover, Errors errors) {
    this.observations = observations;
    this.prover = prover;
    this.errors = errors;
    query =
        new OpenQuery(base, Box.whole(base.circuit(), unknowns), and(observations, base.effect()));
    cone = base.effect().cone(base.circuit());
  }

  /** Some formulas and one more. */
  public static List<Formula> and(List<Formula> formulas, Formula another) {
    return ImmutableList.<Formula>builder().addAll(formulas).add(another).build();
  }

  /** The query whose conditions are the observations and then the effect. */
  public OpenQuery query() {
    return query;
  }

  /** What was observed besides the effect. */
  public List<Formula> observations() {
    return observations;
  }

  /** The strategies. */
  public Prover prover() {
    return prover;
  }

  /**
   * Runs some work if any context is possible, and returns false if it was stopped. It may be
   * called again.
   */
  public boolean run(Consumer<PossibleFillings> work) {
    return query
        .base()
        .deadline()
        .run(
            () -> {
              try (PossibleFillings fillings = open(query)) {
                if (surveyed) {
                  work.accept(fillings);
                  return;
                }
                if (fillings.first() == null) {
                  refuseContradiction();
                  possible = false;
                  certain = false;
                  return;
                }
                possible = true;
                Formula absent = DerivedFormulas.negation(query.base().effect());
                certain = fillingWhere(and(observations, absent)) == null;
                forced = fillings.forced();
                surveyed = true;
                work.accept(fillings);
              }
            });
  }

  /** The fillings of a query with other conditions. */
  public PossibleFillings open(OpenQuery other) {
    return new PossibleFillings(other, prover.strategies().evidence());
  }

  /** A filling in which some formulas hold, if there is one. */
  public @Nullable Intervention fillingWhere(List<Formula> conditions) {
    try (PossibleFillings fillings = open(query.where(conditions))) {
      return fillings.first();
    }
  }

  /** Names observations that cannot hold together, and none that the conflict can do without. */
  private void refuseContradiction() {
    List<Formula> conflict = observations;
    if (conflict.isEmpty() || fillingWhere(conflict) != null) {
      return;
    }
    for (Formula observation : observations) {
      List<Formula> rest = new ArrayList<>(conflict);
      rest.remove(observation);
      conflict = fillingWhere(rest) != null ? conflict : rest;
    }
    throw errors.contradiction(conflict);
  }

  /** The nodes that the effect or one of some other formulas depends on. */
  public BitSet relevant(List<Formula> also) {
    BitSet relevant = query.where(also).cone();
    relevant.or(cone);
    return relevant;
  }

  /** The possible contexts that differ in a relevant unknown, or null if they are too many. */
  public @Nullable Listing list(PossibleFillings fillings, BitSet relevant, Partition classes) {
    Listing listing = fillings.list(relevant, forced, classes, PossibleFillings.LIMIT);
    contexts = listing == null ? 0 : listing.contexts(query.all());
    return listing;
  }

  /** As {@link #list}, but too many contexts are an error. */
  Listing listOrRefuse(PossibleFillings fillings, BitSet relevant, Partition classes) {
    Listing listing = list(fillings, relevant, classes);
    if (listing == null) {
      throw errors.tooMany(
          Arrays.stream(query.unknowns())
              .filter(node -> relevant.get(node) && !forced.sets(node))
              .toArray());
    }
    return listing;
  }

  /** Whether the effect can have happened, or null if time ran out first. */
  public @Nullable Boolean possible() {
    return possible;
  }

  /** Whether the effect must have happened, or null if time ran out first. */
  public @Nullable Boolean certain() {
    return certain;
  }

  /** The unknowns that have one value in every possible context. */
  public Intervention forced() {
    return forced;
  }

  /** The unknowns that the effect depends on. */
  public int[] relevantUnknowns() {
    return Arrays.stream(query.unknowns()).filter(cone::get).toArray();
  }

  /** How many contexts the last listing stands for. */
  public long contexts() {
    return contexts;
  }
}
