package org.culprit.encoding.auto;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.culprit.Definition;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.internal.engine.Checker;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Findings;
import org.culprit.internal.engine.NodeWitness;

/** Decides AC2 and AC3 first and minimises afterwards, so that a time limit costs the least. */
public final class AutoChecker implements Checker {
  private final ConfiguredBackend backend;

  /** A checker on a backend. */
  public AutoChecker(ConfiguredBackend backend) {
    this.backend = backend;
  }

  @Override
  public void check(CircuitQuery query, int[] candidate, Findings findings) {
    // One event has no strict subset; with more, AC2 and AC3 share a slice.
    Suspects suspects = candidate.length == 1 ? null : new Suspects(backend, query, candidate);
    try (ContingencySearch changingAll =
        suspects == null
            ? new ContingencySearch(backend, query, query.changing(candidate))
            : new ContingencySearch(backend, query, candidate, suspects)) {
      NodeWitness whole = changingAll.find();
      // Only the modified definition lets a smaller cause stand in for the rest of the candidate.
      boolean widens = whole == null && query.definition() == Definition.MODIFIED;
      if (whole != null) {
        findings.ac2Holds(whole);
      } else if (!widens) {
        findings.ac2Fails();
      }
      Consumer<NodeWitness> noteSmaller =
          smaller -> {
            findings.ac3Fails(smaller);
            if (widens) {
              findings.ac2Holds(smaller.widenedTo(candidate, query));
            }
          };
      NodeWitness smallest =
          suspects == null
              ? null
              : new SmallerCauseSearch(backend, query, candidate, suspects).find(noteSmaller);
      if (smallest != null) {
        noteSmaller.accept(smallest);
        findings.smallerIsSmallest();
      } else {
        findings.ac3Holds();
        if (whole == null) {
          findings.ac2Fails();
        }
      }
      if (!findings.wantsMinimal()) {
        return;
      }
      if (whole != null) {
        changingAll.minimize(findings::ac2Holds);
      }
      if (smallest != null) {
        ContingencySearch.improve(backend, query, smallest, noteSmaller);
        if (widens) {
          ContingencySearch.improve(
              backend, query, requireNonNull(findings.witness()), findings::ac2Holds);
        }
      }
    }
  }
}
