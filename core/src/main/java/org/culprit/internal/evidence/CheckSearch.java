package org.culprit.internal.evidence;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.Defects;
import org.culprit.internal.engine.EvidenceSolver;
import org.culprit.internal.engine.Findings;
import org.culprit.internal.engine.NodeWitness;
import org.culprit.internal.engine.OpenQuery;
import org.culprit.internal.engine.Verdicts;
import org.jspecify.annotations.Nullable;

/** A check over all possible contexts: it looks for one context with each verdict. */
public final class CheckSearch {
  /** A context with a verdict, and what the check found there. */
  public record Example(Intervention filling, Findings findings) {}

  private final Survey survey;
  private final Suspect suspect;
  private final Map<Boolean, Example> examples = new HashMap<>();
  private boolean decided;

  /** For a suspect. */
  public CheckSearch(Survey survey, Suspect suspect) {
    this.survey = survey;
    this.suspect = suspect;
  }

  /** Settles the verdict, and then makes the examples plain. The survey must have begun. */
  public void run(PossibleFillings fillings) {
    OpenQuery query = survey.query();
    Intervention first = requireNonNull(fillings.first());
    Findings findings = decide(query, first);
    examples.put(findings.isCause(), new Example(first, findings));
    Intervention other = find(!findings.isCause(), query);
    if (other != null) {
      examples.put(!findings.isCause(), new Example(other, decide(query, other)));
    }
    decided = true;
    for (boolean changed = true; changed; ) {
      for (boolean cause : List.copyOf(examples.keySet())) {
        FewestFailures.of(query, filling(cause), node -> true, plainer -> replaces(cause, plainer));
      }
      // The examples should differ in no number or state needlessly. That can free a failure.
      changed = false;
      for (int node : worthFindingOut()) {
        changed |= query.circuit().isNumber(node) && (borrows(false, node) || borrows(true, node));
      }
    }
  }

  /** Gives one example the other's value of an unknown, if that leaves its verdict as it is. */
  private boolean borrows(boolean cause, int node) {
    Intervention nearer = filling(cause).with(node, filling(!cause).valueOf(node));
    return survey.query().allows(nearer) && replaces(cause, nearer);
  }

  private Intervention filling(boolean cause) {
    return requireNonNull(examples.get(cause)).filling();
  }

  private boolean replaces(boolean cause, Intervention filling) {
    Findings findings = decide(survey.query(), filling);
    if (findings.isCause() == cause) {
      examples.put(cause, new Example(filling, findings));
    }
    return findings.isCause() == cause;
  }

  /** The verdict in a possible filling. */
  Findings decide(OpenQuery query, Intervention filling) {
    return Verdicts.decide(
        survey.prover().strategies().checker(), query.in(filling), suspect.events());
  }

  /** A possible filling of a query, or of a part of it, that has a verdict. */
  @Nullable Intervention find(boolean cause, OpenQuery query) {
    EvidenceSolver solver = survey.prover().strategies().evidence();
    if (solver.decides(query.base().definition())) {
      Intervention found = solver.fillingWhere(cause, query, suspect.events());
      if (found != null && (!query.allows(found) || decide(query, found).isCause() != cause)) {
        throw Defects.of("the search gave a context with the wrong verdict");
      }
      return found;
    }
    try (PossibleFillings fillings = survey.open(query)) {
      if (fillings.first() == null) {
        return null;
      }
      Partition classes = Partition.of(query, suspect.happened());
      BitSet relevant = survey.relevant(suspect.happened());
      for (Intervention filling : survey.listOrRefuse(fillings, relevant, classes)) {
        if (decide(query, filling).isCause() == cause) {
          return filling;
        }
      }
      return null;
    }
  }

  /** Whether a verdict that has no example is proved to have none. */
  public boolean isDecided() {
    return decided;
  }

  /** The example of a verdict, if one was found. */
  public @Nullable Example example(boolean cause) {
    return examples.get(cause);
  }

  /** The unknowns in which the two examples differ. */
  public int[] worthFindingOut() {
    if (examples.size() < 2) {
      return new int[0];
    }
    Intervention yes = filling(true);
    Intervention no = filling(false);
    return yes.filter(node -> yes.valueOf(node) != no.valueOf(node)).nodes();
  }

  /** Where the verdict depends on an unknown number, the stretches in which it stays the same. */
  public List<Thresholds.Stretch> stretches() {
    return examples.size() < 2
        ? List.of()
        : Thresholds.around(this, survey, survey.relevant(suspect.happened()), filling(true));
  }

  /** A judge that reports the suspect, with no contingency, where it is a cause. */
  public Sweep.Judge judge() {
    NodeWitness whole = new NodeWitness(suspect.events(), Intervention.NONE, 0);
    return (there, found) -> {
      boolean settled = decided && examples.size() == 1;
      if (settled
          ? examples.containsKey(true)
          : Verdicts.decide(survey.prover().strategies().checker(), there, suspect.events())
              .isCause()) {
        found.accept(whole);
      }
    };
  }
}
