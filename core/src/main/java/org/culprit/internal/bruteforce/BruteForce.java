package org.culprit.internal.bruteforce;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.culprit.Definition;
import org.culprit.internal.circuit.Box;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.ValueSet;
import org.culprit.internal.engine.Checker;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.EvidenceSolver;
import org.culprit.internal.engine.Findings;
import org.culprit.internal.engine.Inference;
import org.culprit.internal.engine.NodeWitness;
import org.culprit.internal.engine.OpenQuery;
import org.jspecify.annotations.Nullable;

/** Each definition, tried by evaluation: every set, contingency and value, smallest first. */
public final class BruteForce implements Checker, Inference, EvidenceSolver {
  @Override
  public void check(CircuitQuery question, int[] candidate, Findings findings) {
    // Under the modified definition, a setting that leaves a variable at its actual value is one of
    // a smaller cause with that variable held, so it is found with the smaller causes.
    boolean widens = question.definition() == Definition.MODIFIED;
    NodeWitness whole = witness(question, candidate);
    if (whole != null) {
      findings.ac2Holds(whole);
    } else if (!widens) {
      findings.ac2Fails();
    }
    Subsets subsets = new Subsets(candidate);
    subsets.next();
    for (int[] part = subsets.next(); part.length < candidate.length; part = subsets.next()) {
      NodeWitness smaller = witness(question, part);
      if (smaller != null) {
        findings.ac3Fails(smaller);
        findings.smallerIsSmallest();
        if (whole == null && widens) {
          Intervention setting = smaller.widenedTo(candidate, question).setting();
          findings.ac2Holds(
              requireNonNull(
                  smallest(
                      question,
                      candidate,
                      held -> question.prevents(setting, held) ? setting : null)));
        }
        return;
      }
    }
    findings.ac3Holds();
    if (whole == null) {
      findings.ac2Fails();
    }
  }

  private static @Nullable NodeWitness witness(CircuitQuery question, int[] cause) {
    boolean changeAll = !question.definition().changesContingency();
    return smallest(
        question,
        cause,
        held ->
            Assignments.find(
                question, cause, changeAll, setting -> question.prevents(setting, held)));
  }

  /** The witness with the smallest contingency for which a setting that meets AC2(a) is found. */
  private static @Nullable NodeWitness smallest(
      CircuitQuery question,
      int[] cause,
      Function<Intervention, @Nullable Intervention> settingFor) {
    int[] others =
        Arrays.stream(question.circuit().endogenous())
            .filter(node -> Arrays.binarySearch(cause, node) < 0)
            .toArray();
    Subsets contingencies =
        new Subsets(question.definition() == Definition.BUT_FOR ? new int[0] : others);
    while (contingencies.hasNext()) {
      int[] nodes = contingencies.next();
      Intervention held =
          question.definition().changesContingency()
              ? Assignments.find(
                  question,
                  nodes,
                  false,
                  w -> settingFor.apply(w) != null && suffices(question, cause, w, others))
              : question.holding(nodes);
      Intervention setting = held == null ? null : settingFor.apply(held);
      if (held != null && setting != null) {
        return new NodeWitness(setting, held, nodes.length);
      }
    }
    return null;
  }

  /** AC2(b): with the cause as it was, no allowed part of W and Z makes the effect false. */
  private static boolean suffices(
      CircuitQuery question, int[] cause, Intervention contingency, int[] others) {
    boolean allOfW = question.definition() == Definition.ORIGINAL;
    Intervention always = question.holding(cause).and(allOfW ? contingency : Intervention.NONE);
    Subsets parts = new Subsets(Arrays.stream(others).filter(node -> !always.sets(node)).toArray());
    while (parts.hasNext()) {
      Intervention part =
          Intervention.of(
              parts.next(),
              node ->
                  contingency.sets(node)
                      ? contingency.valueOf(node)
                      : question.actual().value(node));
      if (question.prevents(always, part)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Fillings fillings(OpenQuery query) {
    // Unknowns that no condition depends on need not be tried.
    BitSet cone = query.cone();
    return box -> {
      Box tried = box;
      for (int node : box.nodes()) {
        tried = cone.get(node) ? tried : tried.with(node, ValueSet.of(box.side(node).low()));
      }
      for (long index = 0; index < tried.size(); index++) {
        if (query.allows(query.in(tried.get(index)).actual()::value)) {
          return tried.get(index);
        }
      }
      return null;
    };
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
    // Causes of one size that are found and not yet reported, strongest first.
    private final List<NodeWitness> ahead = new ArrayList<>();

    AllCauses(CircuitQuery question, int[] among) {
      this.question = question;
      candidates = new Subsets(among);
      candidates.next();
    }

    @Override
    public boolean next(int maxSize, Consumer<NodeWitness> found) {
      if (!peek(maxSize) || ahead.get(0).cause().length > maxSize) {
        return false;
      }
      // The rest of this size may have a stronger cause, unless this one holds nothing.
      int size = ahead.get(0).cause().length;
      while (ahead.get(0).held().length > 0 && hasCandidate(size)) {
        tryCandidate();
      }
      found.accept(ahead.remove(0));
      return true;
    }

    @Override
    public boolean hasMore() {
      return peek(Integer.MAX_VALUE);
    }

    private boolean peek(int maxSize) {
      while (ahead.isEmpty() && hasCandidate(maxSize)) {
        tryCandidate();
      }
      return !ahead.isEmpty();
    }

    private boolean hasCandidate(int maxSize) {
      return candidates.hasNext() && candidates.nextSize() <= maxSize;
    }

    private void tryCandidate() {
      question.deadline().check();
      int[] candidate = candidates.next();
      Set<Integer> set = Set.copyOf(Ints.asList(candidate));
      NodeWitness cause =
          causes.stream().anyMatch(set::containsAll) ? null : witness(question, candidate);
      if (cause != null) {
        causes.add(set);
        ahead.add(cause);
        ahead.sort(Comparator.comparingInt(NodeWitness::cost));
      }
    }
  }
}
