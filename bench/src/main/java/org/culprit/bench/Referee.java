package org.culprit.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.culprit.Culprit;
import org.culprit.InvalidInputException;

/** Has every competitor answer once, and refuses to go on if any two disagree. */
final class Referee {
  private final Duration limit;
  private final Duration grace;
  private final Function<Competitor, Culprit> checkers;
  private final Set<String> hung = new HashSet<>();

  /** A backend that is {@code grace} late counts as hung, and is not run again. */
  Referee(Duration limit, Duration grace, Function<Competitor, Culprit> checkers) {
    this.limit = limit;
    this.grace = grace;
    this.checkers = checkers;
  }

  List<Cell> judge(Scenario scenario, List<Competitor> competitors) throws InterruptedException {
    Scenario.Case question = scenario.load();
    Agreement agreement = new Agreement(scenario);
    List<Cell> cells = new ArrayList<>();
    for (Competitor competitor : competitors) {
      if (competitor.enters(question)) {
        cells.add(attempt(scenario, question, competitor, agreement));
      }
    }
    return cells;
  }

  private Cell attempt(
      Scenario scenario, Scenario.Case question, Competitor competitor, Agreement agreement)
      throws InterruptedException {
    Cell unheeding =
        new Cell(
            scenario,
            competitor,
            Cell.Status.TIMEOUT,
            "the backend ignored a deadline",
            null,
            null);
    if (hung.contains(competitor.backend())) {
      return unheeding;
    }
    Culprit culprit = checkers.apply(competitor);
    FutureTask<Task.Outcome> run = new FutureTask<>(() -> question.run(culprit));
    Thread thread = new Thread(run, "referee");
    thread.setDaemon(true);
    thread.start();
    try {
      Task.Outcome outcome = run.get(limit.plus(grace).toMillis(), TimeUnit.MILLISECONDS);
      agreement.add(competitor, outcome);
      return new Cell(
          scenario,
          competitor,
          outcome.finished() ? Cell.Status.ANSWERED : Cell.Status.TIMEOUT,
          "",
          outcome.statistics(),
          null);
    } catch (TimeoutException e) {
      run.cancel(true);
      hung.add(competitor.backend());
      return unheeding;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof InvalidInputException invalid) {
        throw new InvalidInputException(scenario.id() + ": " + invalid.getMessage(), e);
      }
      return new Cell(
          scenario, competitor, Cell.Status.ERROR, String.valueOf(e.getCause()), null, null);
    }
  }
}
