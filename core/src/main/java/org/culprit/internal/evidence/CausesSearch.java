package org.culprit.internal.evidence;

import com.google.common.collect.Comparators;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.culprit.CauseSearch.Status;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.World;
import org.culprit.internal.engine.CauseCursor;
import org.culprit.internal.engine.Checker;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Inference;
import org.culprit.internal.engine.NodeWitness;
import org.culprit.internal.engine.Verdicts;

/**
 * The causes in each possible context, merged. With a limit, the first causes of each context
 * include the first causes overall; but a cause may then be missing from a context's list only
 * because that was cut, so it is checked there before it is called uncertain.
 */
public final class CausesSearch {
  private static final Comparator<Found> ORDER =
      Comparator.comparingInt((Found found) -> found.witness().setting().size())
          .thenComparingInt(found -> found.witness().contingency().size());

  /**
   * A cause, in the plainest of the contexts in which it is strongest.
   *
   * @param events its nodes with their actual values
   */
  public record Found(Intervention events, Intervention filling, NodeWitness witness) {
    private List<Object> key() {
      return List.of(Ints.asList(events.nodes()), Longs.asList(events.values()));
    }
  }

  private final Survey survey;
  private final Function<World, int[]> amongThere;
  private final CauseCursor.Limits limits;
  private final Inference inference;
  private final Comparator<Found> plainestOfStrongest;
  private final Map<List<Object>, Found> causes = new LinkedHashMap<>();
  // The causes that no context has refuted so far.
  private final Set<List<Object>> unrefuted = new HashSet<>();
  private final List<Intervention> cut = new ArrayList<>();
  private Status status = Status.COMPLETE;
  private boolean refuting;

  /** For the causes within some limits. */
  public CausesSearch(Survey survey, Function<World, int[]> amongThere, CauseCursor.Limits limits) {
    this.survey = survey;
    this.amongThere = amongThere;
    this.limits = limits;
    inference = survey.prover().strategies().inference().sharingWork();
    plainestOfStrongest =
        ORDER.thenComparingInt(
            one -> FewestFailures.failures(survey.query().circuit(), one.filling()));
  }

  /** Goes through the contexts, and says why the list ends. */
  public Status run(ContextListener progress) {
    if (!survey.run(fillings -> search(fillings, progress))) {
      status = Status.STOPPED;
    }
    return status;
  }

  /** The causes, smallest first. */
  public List<Found> causes() {
    return causes.values().stream().sorted(ORDER).limit(limits.count()).toList();
  }

  /** Whether a cause is proved to be one in every possible context. */
  public boolean isCertain(Found cause) {
    return status != Status.STOPPED && unrefuted.contains(cause.key());
  }

  private void search(PossibleFillings fillings, ContextListener progress) {
    // A cause names its values, so each value of a number has causes of its own.
    Listing listing = survey.listOrRefuse(fillings, survey.relevant(List.of()), Partition.NONE);
    for (int done = 0; done < listing.size(); ) {
      if (!add(listing.get(done))) {
        status = Status.STOPPED;
        return;
      }
      progress.contexts(++done, listing.size());
    }
    if (causes.size() > limits.count()) {
      status = Status.LIMIT;
    }
    for (Found found : causes()) {
      if (isCertain(found) && !cut.stream().allMatch(filling -> isCause(found, filling))) {
        unrefuted.remove(found.key());
      }
    }
  }

  /** Returns false if the search was stopped. */
  private boolean add(Intervention filling) {
    CircuitQuery there = survey.query().in(filling);
    int[] among = amongThere.apply(there.actual());
    Set<List<Object>> here = new HashSet<>();
    try (CauseCursor search = new CauseCursor(survey.prover(), inference, there, among, limits)) {
      while (search.hasNext()) {
        NodeWitness witness = search.next();
        Found found = new Found(there.holding(witness.cause()), filling, witness);
        here.add(found.key());
        causes.merge(
            found.key(), found, (known, next) -> Comparators.min(known, next, plainestOfStrongest));
      }
      if (!refuting) {
        unrefuted.addAll(here);
      }
      if (search.status() == Status.LIMIT) {
        cut.add(filling);
      } else {
        refuting = true;
        unrefuted.retainAll(here);
      }
      if (search.status() != Status.COMPLETE && status != Status.LIMIT) {
        status = search.status();
      }
      return search.status() != Status.STOPPED;
    }
  }

  private boolean isCause(Found found, Intervention filling) {
    Checker checker = survey.prover().strategies().checker();
    return Verdicts.decide(checker, survey.query().in(filling), found.events()).isCause();
  }
}
