package org.culprit.bench.results;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableTable;
import com.google.common.collect.Multimaps;
import com.google.common.math.Quantiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.culprit.Statistics;
import org.culprit.bench.contest.Cell;
import org.culprit.bench.contest.Competitor;
import org.culprit.bench.contest.Timing;
import org.culprit.bench.questions.Scenario;

/** The cells of a contest, scored and set out as tables that the Markdown and the page share. */
public final class Results {
  // A table of times with more columns than this is split by strategy.
  private static final int SIDE_BY_SIDE = 8;

  /** A table under a heading, with the sentences that explain it. */
  record Section(String heading, String text, Table table) {}

  private final List<Cell> cells;
  private final Setting setting;
  private final List<String> leftOut;
  private final ImmutableTable<Scenario, Competitor, Cell> grid;
  private final List<Scenario> scenarios;
  private final List<Competitor> ranked;

  /** {@code leftOut} has sentences on the competitors and queries that have no cell. */
  public Results(List<Cell> cells, Setting setting, List<String> leftOut) {
    this.leftOut = List.copyOf(leftOut);
    this.cells = cells;
    this.setting = setting;
    grid =
        cells.stream()
            .collect(
                ImmutableTable.toImmutableTable(Cell::scenario, Cell::competitor, cell -> cell));
    scenarios = grid.rowKeySet().asList();
    ranked =
        grid.columnKeySet().stream()
            .sorted(Comparator.comparingDouble(one -> score(one).par2(setting.limitMicros())))
            .toList();
  }

  List<Cell> cells() {
    return cells;
  }

  Setting setting() {
    return setting;
  }

  List<Scenario> scenarios() {
    return scenarios;
  }

  /** Every competitor's score, the lowest PAR-2 first. */
  List<Score> scores() {
    return ranked.stream().map(this::score).toList();
  }

  Score score(Competitor competitor) {
    return new Score(
        competitor.name(), scenarios.stream().map(one -> micros(one, competitor)).toList());
  }

  private double micros(Scenario scenario, Competitor competitor) {
    Cell cell = grid.get(scenario, competitor);
    return cell == null ? Double.POSITIVE_INFINITY : cell.micros();
  }

  /** The competitors in groups that fit one table or plot. A lone group has no title. */
  Map<String, List<Competitor>> groups() {
    return Multimaps.asMap(
        Multimaps.index(
            grid.columnKeySet(), one -> ranked.size() <= SIDE_BY_SIDE ? "" : one.method()));
  }

  /** Every table. */
  public String markdown() {
    return markdown(Stream.concat(Stream.of(ranking()), details().stream()));
  }

  /** The times alone, for a terminal, where the ranking must come last to stay in view. */
  public String brief() {
    return markdown(Stream.concat(times().stream(), Stream.of(families(), ranking())));
  }

  private static String markdown(Stream<Section> sections) {
    return sections
        .map(
            section ->
                "### "
                    + section.heading()
                    + "\n\n"
                    + (section.text().isEmpty() ? "" : Table.escaped(section.text()) + "\n\n")
                    + section.table().markdown())
        .collect(Collectors.joining("\n"));
  }

  Section ranking() {
    List<Scenario> common = solvedByAll(scenarios);
    Table table = new Table("Competitor", "Solved", "PAR-2", "Total");
    List<Score> scores = scores();
    Score best = Score.virtualBest(scores);
    for (Score score : scores) {
      table.add(standing(score, common));
    }
    String text =
        "PAR-2 is the mean time of a query, where one that was not solved counts as twice the limit of "
            + Table.time(setting.limitMicros())
            + ". The total is over the queries that all competitors solved, which are "
            + common.size()
            + " of "
            + scenarios.size()
            + ".";
    if (scores.size() > 1) {
      table.add(standing(best, common));
      text += " The virtual best solver has the best time of any competitor on each query.";
    }
    if (cells.size() < scenarios.size() * ranked.size()) {
      text +=
          " The paper's SAT strategies enter only checks of one context under the modified definition, and the other queries count as not solved for them.";
    }
    long unaided =
        grid.column(ranked.get(0)).values().stream()
            .filter(cell -> cell.isSolved() && requireNonNull(cell.size()).solverCalls() == 0)
            .count();
    if (unaided > 0) {
      text +=
          " "
              + ranked.get(0)
              + " called no solver on "
              + unaided
              + " of the queries, so those do not test its solver.";
    }
    for (String note : leftOut) {
      text += " " + note;
    }
    return new Section("Ranking", text, table);
  }

  private List<String> standing(Score score, List<Scenario> common) {
    Set<Scenario> counted = Set.copyOf(common);
    double total =
        IntStream.range(0, scenarios.size())
            .filter(query -> counted.contains(scenarios.get(query)))
            .mapToDouble(score.micros()::get)
            .sum();
    return List.of(
        score.name(),
        score.solved() + " of " + scenarios.size(),
        Table.time(score.par2(setting.limitMicros())),
        common.isEmpty() ? "" : Table.time(total));
  }

  private List<Scenario> solvedByAll(List<Scenario> some) {
    return some.stream()
        .filter(
            one -> ranked.stream().allMatch(competitor -> Double.isFinite(micros(one, competitor))))
        .toList();
  }

  /** Everything after the ranking. */
  List<Section> details() {
    List<Section> sections = new ArrayList<>();
    if (!solvedByAll(scenarios).isEmpty()) {
      sections.add(work());
    }
    sections.add(families());
    if (cells.stream().anyMatch(cell -> !cell.note().isEmpty())) {
      sections.add(failures());
    }
    sections.add(competitors());
    Table facts = new Table("What", "This run");
    setting.facts().forEach((title, fact) -> facts.add(title, fact));
    sections.add(new Section("Method, machine and versions", "", facts));
    sections.addAll(times());
    return sections;
  }

  private Section work() {
    List<Scenario> common = solvedByAll(scenarios);
    Table table =
        new Table(
            "Competitor",
            "Encoding",
            "Solving",
            "Solver calls",
            "Variables",
            "Constraints",
            "Allocated");
    for (Competitor competitor : ranked) {
      List<Cell> own =
          common.stream().map(one -> requireNonNull(grid.get(one, competitor))).toList();
      List<Timing> timings = own.stream().map(cell -> requireNonNull(cell.timing())).toList();
      List<Statistics> sizes = own.stream().map(cell -> requireNonNull(cell.size())).toList();
      table.add(
          competitor.name(),
          Table.time(timings.stream().mapToDouble(Timing::encodingMicros).sum()),
          Table.time(timings.stream().mapToDouble(Timing::solvingMicros).sum()),
          Table.count(sizes.stream().mapToLong(Statistics::solverCalls).sum()),
          Table.count(sizes.stream().mapToLong(Statistics::variables).sum()),
          Table.count(sizes.stream().mapToLong(Statistics::constraints).sum()),
          Table.bytes(timings.stream().mapToDouble(Timing::bytes).sum()));
    }
    return new Section(
        "Work",
        "These are totals over the queries that all solved. Encoding and solving are only parts of a query's time. Variables and constraints are those that reached the solver, and a problem that grows between calls counts once.",
        table.withoutEmptyColumns());
  }

  private Section families() {
    Table table =
        new Table("Queries", "Competitor", "Solved", "Median", "Worst", "Worst query", "Total");
    Multimaps.asMap(Multimaps.index(scenarios, Scenario::family))
        .forEach(
            (family, members) -> {
              List<Scenario> common = solvedByAll(members);
              for (Competitor competitor : ranked) {
                List<Scenario> sorted =
                    members.stream()
                        .sorted(Comparator.comparingDouble(one -> micros(one, competitor)))
                        .toList();
                double median =
                    Quantiles.median()
                        .compute(members.stream().map(one -> micros(one, competitor)).toList());
                Scenario worst = sorted.get(sorted.size() - 1);
                table.add(
                    family,
                    competitor.name(),
                    sorted.stream().filter(one -> Double.isFinite(micros(one, competitor))).count()
                        + " of "
                        + members.size(),
                    Double.isFinite(median) ? Table.time(median) : "not solved",
                    time(worst, competitor),
                    worst.id(),
                    common.isEmpty()
                        ? ""
                        : Table.time(
                            common.stream().mapToDouble(one -> micros(one, competitor)).sum()));
              }
            });
    return new Section(
        "Each file or family",
        "The median and the worst count a query that was not solved as slower than any other. A total is over those of its queries that all solved.",
        table);
  }

  private Section failures() {
    Table table = new Table("Query", "Competitor", "What went wrong");
    cells.stream()
        .filter(cell -> !cell.note().isEmpty())
        .forEach(cell -> table.add(cell.scenario().id(), cell.competitor().name(), cell.note()));
    return new Section("Failures", "These count as not solved.", table);
  }

  private Section competitors() {
    Table table = new Table("Competitor", "Backend", "Strategy", "Solver", "Other settings");
    for (Competitor one : ranked) {
      String solver =
          one.checker(setting.limit()).configuredBackends().stream()
              .filter(backend -> backend.name().equals(one.backend()))
              .map(backend -> backend.signature().orElse(backend.description()))
              .findFirst()
              .orElse("");
      table.add(one.name(), one.backend(), one.method(), solver, one.otherSettings());
    }
    return new Section(
        "Competitors",
        "Wherever two of them finished a query, the verdicts, causes and degrees that both proved were the same. Probabilities and sampled degrees are not compared.",
        table.withoutEmptyColumns());
  }

  private List<Section> times() {
    return groups().entrySet().stream()
        .map(group -> times(group.getKey(), group.getValue()))
        .toList();
  }

  private Section times(String title, List<Competitor> group) {
    Table table =
        new Table(Stream.concat(Stream.of("Query"), group.stream().map(Competitor::name)).toList());
    for (Scenario scenario : scenarios) {
      table.add(
          Stream.concat(Stream.of(scenario.id()), group.stream().map(one -> time(scenario, one)))
              .toList());
    }
    return new Section(title.isEmpty() ? "Each query" : "Each query: " + title, "", table);
  }

  private String time(Scenario scenario, Competitor competitor) {
    Cell cell = grid.get(scenario, competitor);
    if (cell == null) {
      return "not entered";
    }
    return switch (cell.status()) {
      case ANSWERED -> Table.time(cell.micros());
      case TIMEOUT -> "time-out";
      case ERROR -> "error";
    };
  }
}
