package org.culprit.encoding.auto;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.internal.engine.Checker;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Findings;
import org.culprit.internal.engine.NodeWitness;

/** Decides AC2 and AC3 first and minimises afterwards, so that a time limit costs the least. */
public final class AutoChecker implements Checker {
  private final ConfiguredBackend tools;

  /** A checker on a backend. */
  public AutoChecker(ConfiguredBackend tools) {
    this.tools = tools;
  }

  @Override
  public void check(CircuitQuery question, int[] candidate, Findings findings) {
    // One event has no strict subset; with more, AC2 and AC3 share a slice.
    Suspects suspects = candidate.length == 1 ? null : new Suspects(tools, question, candidate);
    try (ContingencySearch fullFlip =
        suspects == null
            ? new ContingencySearch(tools, question, candidate, candidate)
            : new ContingencySearch(tools, question, candidate, suspects)) {
      findings.witness = fullFlip.find();
      boolean fullFlipWorks = findings.witness != null;
      Consumer<NodeWitness> noteSmaller =
          smaller -> {
            findings.smaller = smaller;
            if (!fullFlipWorks) {
              findings.witness = smaller.widenedTo(candidate, question);
            }
          };
      NodeWitness smallest =
          suspects == null
              ? null
              : new SmallerCauseSearch(tools, question, candidate, suspects).find(noteSmaller);
      findings.noSmaller = smallest == null;
      if (smallest != null) {
        noteSmaller.accept(smallest);
        findings.smallest = true;
      }
      if (fullFlipWorks) {
        fullFlip.minimize(better -> findings.witness = better);
      }
      if (smallest != null) {
        ContingencySearch.improve(tools, question, smallest, noteSmaller);
        if (!fullFlipWorks) {
          ContingencySearch.improve(
              tools,
              question,
              requireNonNull(findings.witness),
              better -> findings.witness = better);
        }
      }
    }
  }
}
