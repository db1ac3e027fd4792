package org.culprit.bench.contest;

import java.util.HashMap;
import java.util.Map;
import org.culprit.bench.questions.Scenario;
import org.culprit.bench.questions.Task;

/** What the competitors have said of one scenario, which must not conflict. */
final class Consensus {
  private record Claim(String value, Competitor by) {}

  private final Scenario scenario;
  private final Map<String, Claim> claims = new HashMap<>();

  Consensus(Scenario scenario) {
    this.scenario = scenario;
  }

  /** Throws if a finished answer contradicts an earlier one. */
  void add(Competitor competitor, Task.Outcome outcome) {
    if (outcome.finished()) {
      outcome.facts().get().forEach((fact, value) -> compare(fact, new Claim(value, competitor)));
    }
  }

  private void compare(String fact, Claim claim) {
    Claim first = claims.putIfAbsent(fact, claim);
    if (first != null && !first.value().equals(claim.value())) {
      throw new IllegalStateException(
          "on %s, %s is %s for %s but %s for %s. One is wrong, so no times are given."
              .formatted(
                  scenario.id(), fact, first.value(), first.by(), claim.value(), claim.by()));
    }
  }
}
