package org.culprit.internal.evidence;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.culprit.internal.circuit.Box;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.OpenQuery;
import org.culprit.internal.engine.Prover;
import org.culprit.internal.model.Candidates;
import org.culprit.internal.model.CompiledContext;
import org.jspecify.annotations.Nullable;

/**
 * What every question about a context with unknowns starts with: whether the effect can have
 * happened, whether it must have, and which unknowns are forced. What has been learned survives the
 * time limit.
 */
public final class Survey {
  /**
   * What a survey has learned. A truth is null if time ran out first.
   *
   * @param possible whether the effect can have happened
   * @param certain whether it must have
   * @param forced the unknowns that have one value in every possible context
   * @param relevant the unknowns that the effect depends on
   * @param contexts how many contexts the last listing stands for
   */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, compared or hashed.
  public record Facts(
      @Nullable Boolean possible,
      @Nullable Boolean certain,
      Intervention forced,
      int[] relevant,
      long contexts) {
    private static final Facts HAPPENED = new Facts(true, true, Intervention.NONE, new int[0], 1);
    private static final Facts ABSENT = new Facts(false, false, Intervention.NONE, new int[0], 0);

    /** For a context with no unknowns. */
    public static Facts ofKnown(boolean happened) {
      return happened ? HAPPENED : ABSENT;
    }
  }

  /** The unknowns leave too many contexts to list. The caller knows their names, and the remedy. */
  public static final class TooManyContexts extends RuntimeException {
    public final int[] unknowns;

    private TooManyContexts(int[] unknowns) {
      this.unknowns = unknowns;
    }
  }

  private final OpenQuery query;
  private final List<Formula> observations;
  private final Prover prover;
  private final CompiledContext context;
  private final BitSet cone;
  private @Nullable Boolean possible;
  private @Nullable Boolean certain;
  private Intervention forced = Intervention.NONE;
  private boolean surveyed;
  private long contexts;
  private @Nullable Candidates ranked;

  /** For a query's effect, with the unknowns and observations of a context. */
  public Survey(CircuitQuery base, CompiledContext context, Prover prover) {
    this.context = context;
    observations = context.observations();
    this.prover = prover;
    query =
        new OpenQuery(
            base, Box.whole(base.circuit(), context.unknowns()), and(observations, base.effect()));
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
    throw context.contradiction(conflict);
  }

  /** The nodes that the effect or one of some other formulas depends on. */
  public BitSet relevant(List<Formula> also) {
    BitSet relevant = query.where(also).cone();
    relevant.or(cone);
    return relevant;
  }

  /** Says that only the degrees among some candidates are wanted, which fewer values tell apart. */
  public void rankAmong(Candidates candidates) {
    ranked = candidates;
  }

  /**
   * The classes of values that make no difference to the answer, or to some other formulas.
   *
   * @param cuts by unknown, further values that are to start a class
   */
  public Partition classes(List<Formula> also, IntFunction<long[]> cuts) {
    Partition classes = Partition.of(query, also, cuts);
    return ranked == null ? classes : MonotoneClasses.refine(classes, query, prover, ranked, cuts);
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
      throw new TooManyContexts(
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

  /** What has been learned so far. */
  public Facts facts() {
    return new Facts(
        possible,
        certain,
        forced,
        Arrays.stream(query.unknowns()).filter(cone::get).toArray(),
        contexts);
  }

  /** Takes over what an earlier survey of the same context and effect has finished. */
  public void resume(Facts earlier) {
    if (Objects.equals(earlier.possible(), true) && earlier.certain() != null) {
      possible = true;
      certain = earlier.certain();
      forced = earlier.forced();
      surveyed = true;
    }
  }
}
