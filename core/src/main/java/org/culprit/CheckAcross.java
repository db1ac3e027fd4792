package org.culprit;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.culprit.EvidenceCheck.Outcome;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.Defects;
import org.culprit.internal.engine.EvidenceSolver;
import org.culprit.internal.engine.Findings;
import org.culprit.internal.engine.OpenQuery;
import org.culprit.internal.engine.Verdicts;
import org.culprit.internal.evidence.Contrast;
import org.culprit.internal.evidence.PossibleFillings;
import org.jspecify.annotations.Nullable;

/** A check over all possible contexts: it looks for one context with each verdict. */
final class CheckAcross {
  private final EvidenceRun run;
  private final Events events;
  private final Intervention candidate;
  // By verdict, a filling that has it and what the check found there.
  private final Map<Boolean, Intervention> examples = new HashMap<>();
  private final Map<Boolean, Findings> findings = new HashMap<>();
  private boolean decided;

  CheckAcross(EvidenceRun run, Events events) {
    this.run = run;
    this.events = events;
    CausalModel model = run.evidence.model();
    candidate =
        Intervention.of(
            model.vocabulary().candidateNodes(events),
            node -> {
              Value value = events.asMap().get(model.vocabulary().nameOf(node));
              return value == null
                  ? Intervention.ANY_OTHER
                  : model.vocabulary().encode(node, model.vocabulary().nameOf(node), value);
            });
  }

  EvidenceCheck find() {
    boolean complete = run.run(this::search);
    EvidenceCheck.Example cause = example(true);
    EvidenceCheck.Example notACause = example(false);
    Outcome outcome;
    if (cause != null && notACause != null) {
      outcome = Outcome.DEPENDS;
    } else if (decided || complete) {
      outcome = cause == null ? Outcome.NOT_A_CAUSE : Outcome.CAUSE;
    } else {
      outcome = Outcome.UNKNOWN;
    }
    complete &=
        Stream.of(cause, notACause)
            .allMatch(example -> example == null || example.result().isComplete());
    return new EvidenceCheck(
        run.possibilities(), resolved(), outcome, cause, notACause, complete, run.statistics());
  }

  private void search(PossibleFillings fillings) {
    OpenQuery query = run.query();
    boolean first = note(requireNonNull(fillings.first()));
    EvidenceSolver solver = run.strategies.evidence();
    if (solver.decides(query.base().definition())) {
      Intervention other = solver.fillingWhere(!first, query, candidate);
      if (other != null
          && (!query.allows(query.in(other).actual()::value) || note(other) == first)) {
        throw Defects.of("the search gave a context with the wrong verdict");
      }
    } else {
      String remedy =
          "Find some of them out, or check under the modified or but-for definition with a solver, which takes any number.";
      for (Intervention filling : run.list(fillings, candidate.nodes(), remedy)) {
        if (note(filling) != first) {
          break;
        }
      }
    }
    decided = true;
    if (examples.size() == 2) {
      Contrast.narrow(
          query,
          this::note,
          requireNonNull(examples.get(true)),
          requireNonNull(examples.get(false)));
    }
  }

  /** Decides the candidate in a possible filling, which becomes the example of its verdict. */
  private boolean note(Intervention filling) {
    Findings found = Verdicts.decide(run.strategies.checker(), run.query().in(filling), candidate);
    examples.put(found.isCause(), filling);
    findings.put(found.isCause(), found);
    return found.isCause();
  }

  /** The full check in an example, or what is known of it if time has run out. */
  private EvidenceCheck.@Nullable Example example(boolean cause) {
    Intervention filling = examples.get(cause);
    if (filling == null) {
      return null;
    }
    QueryRun there = run.in(filling);
    CheckResult result = there.check(events, run.strategies.checker());
    if (result.verdict() == Verdict.UNKNOWN) {
      result = there.result(events, requireNonNull(findings.get(cause)), false);
    }
    return new EvidenceCheck.Example(run.evidence.events(filling), result);
  }

  private Events resolved() {
    Intervention valued =
        candidate.filter(node -> candidate.valueOf(node) != Intervention.ANY_OTHER);
    String[] open =
        Sets.difference(events.variables(), events.asMap().keySet()).toArray(new String[0]);
    return run.evidence.model().vocabulary().events(valued).and(Events.actual(open));
  }
}
