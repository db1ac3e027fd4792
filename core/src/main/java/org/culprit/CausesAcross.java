package org.culprit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import org.culprit.CauseSearch.Status;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.Inference;
import org.culprit.internal.engine.Verdicts;
import org.culprit.internal.evidence.PossibleFillings;

/**
 * The causes in each possible context, merged. With a limit, the first causes of each context
 * include the first causes overall; but a cause may then be missing from a context's list only
 * because that was cut, so it is checked there before it is called uncertain.
 */
final class CausesAcross {
  private static final Comparator<PossibleCause> ORDER =
      Comparator.comparingInt((PossibleCause found) -> found.cause().events().size())
          .thenComparingInt(found -> found.cause().witness().contingency().size());

  private final EvidenceRun run;
  private final CauseOptions options;
  private final Inference inference;
  private final Map<Events, PossibleCause> causes = new LinkedHashMap<>();
  // The causes that no context has refuted so far.
  private final Set<Events> unrefuted = new HashSet<>();
  private final List<Intervention> cut = new ArrayList<>();
  private Status status = Status.COMPLETE;
  private boolean refuting;

  CausesAcross(EvidenceRun run, CauseOptions options) {
    this.run = run;
    this.options = options;
    inference = run.strategies.inference().sharingWork();
    // A wrong name is reported even if no context is possible.
    options.among.nodes(run.evidence.model(), node -> true);
  }

  EvidenceCauses find(LongConsumer progress) {
    if (!run.run(fillings -> search(fillings, progress))) {
      status = Status.STOPPED;
    }
    List<PossibleCause> listed = new ArrayList<>();
    for (PossibleCause found : first()) {
      boolean certain = status != Status.STOPPED && unrefuted.contains(found.cause().events());
      listed.add(new PossibleCause(run.evidence, found.filling(), found.cause(), certain));
    }
    return new EvidenceCauses(
        run.possibilities(), listed, status, run.contexts(), run.statistics());
  }

  private List<PossibleCause> first() {
    return causes.values().stream().sorted(ORDER).limit(options.limit).toList();
  }

  private void search(PossibleFillings fillings, LongConsumer progress) {
    long done = 0;
    for (Intervention filling : run.list(fillings)) {
      if (!add(filling)) {
        status = Status.STOPPED;
        return;
      }
      progress.accept(++done);
    }
    if (causes.size() > options.limit) {
      status = Status.LIMIT;
    }
    for (PossibleCause found : first()) {
      Events events = found.cause().events();
      if (unrefuted.contains(events)
          && !cut.stream().allMatch(filling -> isCause(events, filling))) {
        unrefuted.remove(events);
      }
    }
  }

  /** Returns false if the search was stopped. */
  private boolean add(Intervention filling) {
    QueryRun there = run.in(filling);
    int[] among = options.among.nodes(run.evidence.model(), there.query().actual());
    Set<Events> here = new HashSet<>();
    try (CauseSearch search =
        new CauseSearch(there, () -> inference.causes(there.query(), among), options)) {
      while (search.hasNext()) {
        PossibleCause found = new PossibleCause(run.evidence, filling, search.next(), false);
        here.add(found.cause().events());
        causes.merge(
            found.cause().events(),
            found,
            (known, next) -> ORDER.compare(next, known) < 0 ? next : known);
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
      if (!search.isComplete() && status != Status.LIMIT) {
        status = search.status();
      }
      return search.status() != Status.STOPPED;
    }
  }

  private boolean isCause(Events events, Intervention filling) {
    CausalModel model = run.evidence.model();
    Situation there = run.evidence.in(filling);
    Intervention candidate =
        Intervention.of(
            model.vocabulary().candidateNodes(events), node -> there.valueIn(events, node));
    return Verdicts.decide(run.strategies.checker(), run.query().in(filling), candidate).isCause();
  }
}
