package org.culprit.bench.contest;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.culprit.Culprit;
import org.culprit.InvalidInputException;
import org.culprit.bench.questions.Scenario;

/**
 * Finds out who answers each scenario within the limit, and refuses to go on if any two disagree.
 *
 * <p>A cold JVM can take thirty times as long as a warm one, so a first failure never counts. Each
 * competitor has a warm-up allowance. A query that misses the limit is run again until that
 * allowance is used up, and then once more, and only that last run can be a time-out.
 */
public final class Referee {
  private final Duration limit;
  private final Duration warmUp;
  private final Duration grace;
  private final Map<Competitor, Culprit> checkers = new LinkedHashMap<>();
  private final Map<Competitor, Duration> spent = new HashMap<>();
  private final Set<Competitor> hung = new HashSet<>();

  /** A competitor that is {@code grace} late counts as hung, and is not run again. */
  public Referee(List<Competitor> competitors, Duration limit, Duration warmUp, Duration grace) {
    this.limit = limit;
    this.warmUp = warmUp;
    this.grace = grace;
    competitors.forEach(competitor -> checkers.put(competitor, competitor.checker(limit)));
  }

  /** A cell for each competitor that enters this scenario. */
  public List<Cell> judge(Scenario scenario) throws InterruptedException {
    Scenario.Case question = scenario.load();
    Consensus agreement = new Consensus(scenario);
    List<Cell> cells = new ArrayList<>();
    for (Competitor competitor : checkers.keySet()) {
      if (competitor.enters(question)) {
        cells.add(judge(scenario, question, competitor, agreement));
      }
    }
    return cells;
  }

  private Cell judge(
      Scenario scenario, Scenario.Case question, Competitor competitor, Consensus agreement)
      throws InterruptedException {
    Culprit culprit = requireNonNull(checkers.get(competitor));
    boolean counts = warmUp.isZero();
    while (!hung.contains(competitor)) {
      // Even a warm competitor gets a first run, because this query may reach code that is cold.
      Duration allowed =
          counts ? limit : Comparators.max(allowance(competitor), Comparators.min(limit, warmUp));
      FutureTask<Attempt> run =
          new FutureTask<>(() -> Attempt.run(question, culprit.withTimeout(allowed)));
      Thread thread = new Thread(run, "referee");
      thread.setDaemon(true);
      long start = System.nanoTime();
      thread.start();
      try {
        Attempt attempt = run.get(allowed.plus(grace).toMillis(), TimeUnit.MILLISECONDS);
        spent.merge(competitor, Duration.ofNanos(System.nanoTime() - start), Duration::plus);
        agreement.add(competitor, attempt.outcome());
        Cell cell = attempt.cell(scenario, competitor, limit);
        if (counts || cell.isSolved()) {
          return cell;
        }
        counts = allowance(competitor).compareTo(Duration.ZERO) <= 0;
      } catch (TimeoutException e) {
        run.cancel(true);
        hung.add(competitor);
        return new Cell(
            scenario,
            competitor,
            Cell.Status.TIMEOUT,
            "the backend ignored a deadline",
            null,
            null);
      } catch (ExecutionException e) {
        if (e.getCause() instanceof InvalidInputException invalid) {
          throw invalid.at(scenario.id());
        }
        return new Cell(
            scenario, competitor, Cell.Status.ERROR, String.valueOf(e.getCause()), null, null);
      }
    }
    return new Cell(
        scenario,
        competitor,
        Cell.Status.ERROR,
        "not run, because the backend ignored an earlier deadline",
        null,
        null);
  }

  private Duration allowance(Competitor competitor) {
    return warmUp.minus(spent.getOrDefault(competitor, Duration.ZERO));
  }
}
