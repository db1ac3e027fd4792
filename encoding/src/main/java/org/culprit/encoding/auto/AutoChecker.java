package org.culprit.encoding.auto;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.culprit.encoding.solve.Toolbox;
import org.culprit.internal.Checker;
import org.culprit.internal.Findings;
import org.culprit.internal.Proof;
import org.culprit.internal.Question;

/** Decides AC2 and AC3 first and minimises afterwards, so that a time limit costs the least. */
public final class AutoChecker implements Checker {
  private final Toolbox tools;

  /** A checker on a backend. */
  public AutoChecker(Toolbox tools) {
    this.tools = tools;
  }

  @Override
  public void check(Question question, int[] candidate, Findings findings) {
    try (ContingencySearch fullFlip =
        new ContingencySearch(tools, question, candidate, candidate)) {
      findings.witness = fullFlip.find();
      boolean fullFlipWorks = findings.witness != null;
      Consumer<Proof> noteSmaller =
          smaller -> {
            findings.smaller = smaller;
            if (!fullFlipWorks) {
              findings.witness = smaller.widenedTo(candidate, question);
            }
          };
      Proof smallest = SmallerCauseSearch.find(tools, question, candidate, noteSmaller);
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
