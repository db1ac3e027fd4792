package org.culprit.internal.bruteforce;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.culprit.internal.engine.Checker;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Findings;
import org.culprit.internal.engine.Inference;
import org.culprit.internal.engine.NodeWitness;
import org.jspecify.annotations.Nullable;

/** The definition, tried by evaluation: every set of variables and contingency, smallest first. */
public final class BruteForce implements Checker, Inference {
  @Override
  public void check(CircuitQuery question, int[] candidate, Findings findings) {
    findings.witness = witness(question, candidate, candidate);
    // A setting that leaves a variable at its actual value is a smaller flip with it held.
    Subsets subsets = new Subsets(candidate);
    subsets.next();
    for (int[] part = subsets.next(); part.length < candidate.length; part = subsets.next()) {
      NodeWitness smaller = witness(question, part, part);
      if (smaller != null) {
        findings.smaller = smaller;
        findings.smallest = true;
        if (findings.witness == null) {
          int[] flipped = smaller.widenedTo(candidate, question).flipped();
          findings.witness = witness(question, candidate, flipped);
        }
        return;
      }
    }
    findings.noSmaller = true;
  }

  private static @Nullable NodeWitness witness(CircuitQuery question, int[] cause, int[] flipped) {
    Subsets contingencies =
        new Subsets(
            Arrays.stream(question.circuit().endogenous())
                .filter(node -> Arrays.binarySearch(cause, node) < 0)
                .toArray());
    while (contingencies.hasNext()) {
      int[] held = contingencies.next();
      if (question.prevents(flipped, Ints.concat(cause, held))) {
        return new NodeWitness(cause, flipped, held, true);
      }
    }
    return null;
  }

  @Override
  public Cursor causes(CircuitQuery question, int[] among) {
    return new AllCauses(question, among);
  }

  @Override
  public void rank(CircuitQuery question, int[] among, int[] targets, Consumer<NodeWitness> found) {
    List<NodeWitness> causes = new ArrayList<>();
    AllCauses cursor = new AllCauses(question, among);
    while (cursor.hasMore()) {
      cursor.next(Integer.MAX_VALUE, causes::add);
    }
    causes.sort(Comparator.comparingInt(NodeWitness::cost));
    causes.forEach(found);
  }

  private static final class AllCauses implements Cursor {
    private final CircuitQuery question;
    private final Subsets candidates;
    private final List<Set<Integer>> causes = new ArrayList<>();
    private @Nullable NodeWitness ahead;

    AllCauses(CircuitQuery question, int[] among) {
      this.question = question;
      candidates = new Subsets(among);
      candidates.next();
    }

    @Override
    public boolean next(int maxSize, Consumer<NodeWitness> found) {
      NodeWitness next = peek(maxSize);
      if (next == null || next.cause().length > maxSize) {
        return false;
      }
      ahead = null;
      found.accept(next);
      return true;
    }

    @Override
    public boolean hasMore() {
      return peek(Integer.MAX_VALUE) != null;
    }

    private @Nullable NodeWitness peek(int maxSize) {
      while (ahead == null && candidates.hasNext() && candidates.nextSize() <= maxSize) {
        question.deadline().check();
        int[] candidate = candidates.next();
        Set<Integer> set = Set.copyOf(Ints.asList(candidate));
        if (causes.stream().noneMatch(set::containsAll)) {
          ahead = witness(question, candidate, candidate);
          if (ahead != null) {
            causes.add(set);
          }
        }
      }
      return ahead;
    }
  }
}
