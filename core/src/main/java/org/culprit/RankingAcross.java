package org.culprit;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.Inference;

/**
 * A ranking in each possible context, summed up as the lowest and highest degree of each variable.
 */
final class RankingAcross {
  private final EvidenceRun run;
  private final Among among;
  private final Inference inference;
  private final Map<String, PossibleCause> highest = new LinkedHashMap<>();
  // Only the variables that have had a degree in every context so far.
  private final Map<String, Fraction> lowest = new HashMap<>();
  private long done;
  private boolean stopped;

  RankingAcross(EvidenceRun run, Among among) {
    this.run = run;
    this.among = among;
    inference = run.strategies.inference().sharingWork();
    // A wrong name is reported even if no context is possible.
    among.nodes(run.evidence.model(), node -> true);
  }

  EvidenceRanking find(LongConsumer progress) {
    boolean complete =
        run.run(
            fillings -> {
              for (Iterator<Intervention> next = run.list(fillings).iterator();
                  !stopped && next.hasNext(); ) {
                rank(next.next());
                progress.accept(done);
              }
            });
    List<DegreeRange> degrees = new ArrayList<>();
    highest.forEach(
        (name, cause) ->
            degrees.add(new DegreeRange(name, lowest.getOrDefault(name, Fraction.ZERO), cause)));
    degrees.sort(
        Comparator.comparing(DegreeRange::atMost).thenComparing(DegreeRange::atLeast).reversed());
    return new EvidenceRanking(
        run.possibilities(), degrees, complete && !stopped, run.contexts(), run.statistics());
  }

  private void rank(Intervention filling) {
    QueryRun there = run.in(filling);
    int[] nodes = among.nodes(run.evidence.model(), there.query().actual());
    Map<String, Fraction> degrees = new HashMap<>();
    stopped =
        !there.rank(
            inference,
            nodes,
            nodes,
            cause -> {
              for (String name : cause.events().variables()) {
                degrees.putIfAbsent(name, degree(cause));
                highest.merge(
                    name,
                    new PossibleCause(run.evidence, filling, cause, false),
                    (known, next) ->
                        degree(next.cause()).compareTo(degree(known.cause())) > 0 ? next : known);
              }
            });
    if (stopped) {
      return;
    }
    if (done++ == 0) {
      lowest.putAll(degrees);
    }
    lowest.keySet().retainAll(degrees.keySet());
    lowest.replaceAll((name, known) -> Comparators.min(known, requireNonNull(degrees.get(name))));
  }

  private static Fraction degree(Cause cause) {
    return cause.responsibility().orElseThrow();
  }
}
