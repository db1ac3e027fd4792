package org.culprit.dmn;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.culprit.dmn.Logic.Rule;
import org.culprit.dmn.Translation.Replay;

/** A rule that the request failed, and that would have given the result after some change. */
record NearMiss(Trace trace, int index, Object result) {
  /** The rules that fire in a replay and do not match the request. */
  static List<NearMiss> between(Replay actual, Replay changed) {
    List<NearMiss> misses = new ArrayList<>();
    changed
        .evaluator()
        .traces
        .forEach(
            (site, after) -> {
              Trace before = actual.evaluator().traces.get(site);
              if (before != null && !Values.alike(before.result(), after.result())) {
                after.fired().stream()
                    .filter(rule -> !before.matched(rule))
                    .forEach(rule -> misses.add(new NearMiss(before, rule, after.result())));
              }
            });
    return misses;
  }

  Rule rule() {
    return trace.table().rules().get(index);
  }

  IntStream failedColumns() {
    return trace.failed().get(index).stream();
  }
}
