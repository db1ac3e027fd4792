package org.culprit;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.culprit.internal.Checker;
import org.culprit.internal.Findings;
import org.culprit.internal.Inference;
import org.culprit.internal.Proof;
import org.culprit.internal.Question;
import org.jspecify.annotations.Nullable;

/** The definition, tried by evaluation: every set of variables and contingency, smallest first. */
final class BruteForce implements Checker, Inference {
  @Override
  public void check(Question question, int[] candidate, Findings findings) {
    findings.witness = witness(question, candidate, candidate);
    // A setting that leaves a variable at its actual value is a smaller flip with it held.
    Subsets subsets = new Subsets(candidate);
    subsets.next();
    for (int[] part = subsets.next(); part.length < candidate.length; part = subsets.next()) {
      Proof smaller = witness(question, part, part);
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

  private static @Nullable Proof witness(Question question, int[] cause, int[] flipped) {
    Subsets contingencies =
        new Subsets(
            Arrays.stream(question.circuit().endogenous())
                .filter(node -> Arrays.binarySearch(cause, node) < 0)
                .toArray());
    while (contingencies.hasNext()) {
      int[] held = contingencies.next();
      if (question.prevents(flipped, Ints.concat(cause, held))) {
        return new Proof(cause, flipped, held, true);
      }
    }
    return null;
  }

  @Override
  public Cursor causes(Question question, int[] among) {
    return new AllCauses(question, among);
  }

  @Override
  public void rank(Question question, int[] among, int[] targets, Consumer<Proof> found) {
    List<Proof> causes = new ArrayList<>();
    AllCauses cursor = new AllCauses(question, among);
    while (cursor.hasMore()) {
      cursor.next(Integer.MAX_VALUE, causes::add);
    }
    causes.sort(Comparator.comparingInt(Proof::cost));
    causes.forEach(found);
  }

  private static final class AllCauses implements Cursor {
    private final Question question;
    private final Subsets candidates;
    private final List<Set<Integer>> causes = new ArrayList<>();
    private @Nullable Proof ahead;

    AllCauses(Question question, int[] among) {
      this.question = question;
      candidates = new Subsets(among);
      candidates.next();
    }

    @Override
    public boolean next(int maxSize, Consumer<Proof> found) {
      Proof next = peek(maxSize);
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

    private @Nullable Proof peek(int maxSize) {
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
