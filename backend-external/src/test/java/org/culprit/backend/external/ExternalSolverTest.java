package org.culprit.backend.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.CheckResult;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.InvalidInputException;
import org.culprit.Situation;
import org.culprit.SolverException;
import org.culprit.Verdict;
import org.culprit.spi.Solver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts stand in for solvers that answer in other styles, or misbehave. */
@DisabledOnOs(OS.WINDOWS)
class ExternalSolverTest {
  private static final int[] ALL = {1, 2, 3};
  private static final Situation ROCKS =
      CausalModel.builder()
          .input("ST")
          .input("BT")
          .equation("BH", "BT & !ST")
          .equation("BS", "ST | BH")
          .build()
          .in(Context.allTrue());

  @TempDir Path folder;

  private String command(String script) throws IOException {
    Path file = folder.resolve("my solver.sh");
    Files.writeString(file, "echo \"$1\" > '" + folder.resolve("input") + "'\n" + script);
    return "sh '" + file + "'";
  }

  /** The clauses 1 or 2, and 2 or 3. */
  private Solver solver(String script, SolverFormat format) throws IOException {
    Solver solver =
        new ExternalSolver(
            new Program(SolverCommand.parse(command(script)), Duration.ZERO), format, () -> {});
    solver.ensureVariables(3);
    solver.addClause(new int[] {1, 2});
    solver.addClause(new int[] {2, 3});
    return solver;
  }

  private static Culprit.Builder external(String command, String format) {
    return Culprit.builder()
        .backend("external")
        .option("solver-command", command)
        .option("solver-format", format)
        .preprocess(false);
  }

  private static CheckResult check(Culprit.Builder builder) {
    return builder.build().check(ROCKS, Events.of("ST", true), Expression.parse("BS"));
  }

  private void assertNoFilesLeft() throws IOException {
    assertThat(Path.of(Files.readString(folder.resolve("input")).strip())).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "echo out of cheese >&2; exit 3            | (exit status 3): out of cheese",
        "echo hello                                | printed no 's' line",
        "echo s UNKNOWN                            | answered [UNKNOWN]",
        "echo s UNSATISFIABLE; exit 139            | did not end normally",
        "echo s UNSATISFIABLE; exit 10             | did not end normally",
        "echo s UNSATISFIABLE; exit 30             | did not end normally",
        "echo s UNSATISFIABLE; echo s SATISFIABLE  | answered [UNSATISFIABLE, SATISFIABLE]",
        "echo s SATISFIABLE                        | no whole assignment",
        "echo s SATISFIABLE; echo v 1 2            | no whole assignment",
        "echo s SATISFIABLE; echo v 01             | no whole assignment",
        "echo s SATISFIABLE; echo v 1 x 0          | 'x' where a literal belongs",
        "echo s SATISFIABLE; echo v 999 0          | '999' where a literal belongs",
        "echo UNSATISFIABLE                        | printed no 's' line",
        "echo UNSATISFIABLE; echo INDET > $2       | answered [INDET]"
      })
  void crashOrGarbageIsAnError(String script, String message) throws IOException {
    Solver solver = solver(script, SolverFormat.DIMACS);
    assertThatThrownBy(() -> solver.solve(new int[0]))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining(message);
    assertNoFilesLeft();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "WCNF     | v -1 2 -3 0;o 1",
        "WCNF     | o 3;v 1 2 3;o 1;v -1 2;v -3",
        "WCNF2022 | o 1 0.02s;v 010",
        "WCNF2022 | o 2;v 101;o 1;v 010",
        "WCNF2022 | v 01;v 0",
        "OPB      | o 1;v -x1 x2;v -x3"
      })
  void everyStyleOfValueLineIsRead(SolverFormat format, String lines) throws IOException {
    Solver solver =
        solver("echo s OPTIMUM FOUND; echo " + lines.replace(";", "; echo ") + "; exit 30", format);
    assertThat(solver.minimize(ALL)).isTrue();
    assertThat(IntStream.of(ALL).filter(solver::value)).containsExactly(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "echo o 1; echo v 010; echo s SATISFIABLE; exit 10   | before it proved an optimum",
        "echo o 1; echo v 010; echo s SATISFIABLE; exit 30   | before it proved an optimum",
        "echo o 1; echo v 010; echo s UNKNOWN                | answered [UNKNOWN]",
        "echo o 1; echo v 010; echo s OPTIMUM FOUND; exit 11 | did not end normally",
        "echo v 101; echo o 1; echo s OPTIMUM FOUND          | for an assignment that costs 2"
      })
  void anUnprovedOptimumIsAnError(String script, String message) throws IOException {
    Solver solver = solver(script, SolverFormat.WCNF);
    assertThatThrownBy(() -> solver.minimize(ALL))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theFormatOf2022HasNoHeader() throws IOException {
    Path copy = folder.resolve("copy");
    assertThat(
            solver("cp \"$1\" '" + copy + "'; echo s UNSATISFIABLE", SolverFormat.WCNF2022)
                .minimize(new int[] {1, -3}))
        .isFalse();
    assertThat(copy).hasContent("h 1 2 0\nh 2 3 0\n1 -1 0\n1 3 0\n");
  }

  @ParameterizedTest
  @CsvSource({"minisat, dimacs", "clasp, dimacs", "clasp, wcnf", "clasp, opb"})
  void debiansSolversWork(String command, String format) {
    InstalledSolverContract.needs(command);
    assertThat(check(external(command, format)).responsibility()).contains(Fraction.of(1, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "dimacs | echo hello                            | printed no 's' line",
        "dimacs | echo s UNSATISFIABLE                  | missed the one solution",
        "dimacs | echo s SATISFIABLE; echo v -1 -2 0    | missed the one solution",
        "dimacs | echo s SATISFIABLE; echo v -1 2 3 0   | claimed to solve the contradiction",
        "wcnf   | grep -qx '1 -3 0' $1 && grep -qx '1 -2 3 0' $1 && echo s UNSATISFIABLE && exit;"
            + " echo s OPTIMUM FOUND; echo v 011        | missed the optimum",
        "cnf3   | true                                  | Choose dimacs, wcnf, wcnf2022 or opb"
      })
  void aCommandThatCannotWorkIsReportedAtOnce(String format, String script, String message)
      throws IOException {
    Culprit.Builder builder = external(command(script), format).preprocess(true);
    assertThatThrownBy(builder::build)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  /** The solver ends first, in each of the ways that solvers answer Ctrl-C. */
  @ParameterizedTest
  @ValueSource(
      strings = {"exit 130", "echo s UNKNOWN", "echo o 2; echo v 101; echo s SATISFIABLE; exit 11"})
  void aSolverThatGetsCtrlCBeforeTheQueryIsNotBlamed(String script) throws Exception {
    Program program = new Program(SolverCommand.parse(command(script)), Duration.ofHours(1));
    Runnable checkDeadline =
        () -> {
          if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
          }
        };
    Solver solver = new ExternalSolver(program, SolverFormat.WCNF, checkDeadline);
    solver.ensureVariables(3);
    solver.addClause(ALL);
    FutureTask<Boolean> call = new FutureTask<>(() -> solver.minimize(ALL));
    Thread query = new Thread(call);
    query.start();
    while (query.isAlive()
        && Stream.of(query.getStackTrace())
            .noneMatch(frame -> frame.getMethodName().equals("ruleOutInterrupt"))) {
      Thread.sleep(1);
    }
    query.interrupt();
    assertThatThrownBy(call::get).hasCauseInstanceOf(CancellationException.class);
    assertNoFilesLeft();
  }

  @Test
  void aMissingTemporaryFolderIsNamed() throws IOException {
    Culprit.Builder builder = external(command("true"), "dimacs");
    String usual = System.setProperty("java.io.tmpdir", folder.resolve("gone").toString());
    try {
      assertThatThrownBy(builder::build)
          .isInstanceOf(InvalidInputException.class)
          .hasMessageStartingWith("cannot write the solver's files")
          .hasMessageContainingAll("gone: it does not exist", "java.io.tmpdir");
    } finally {
      System.setProperty("java.io.tmpdir", usual);
    }
  }

  @Tag("slow")
  @Test
  void deadlineKillsTheSolverAndItsChildren() throws Exception {
    Path survived = folder.resolve("survived");
    String command = command("(sleep 1; touch '" + survived + "') & wait");
    CheckResult result = check(external(command, "dimacs").timeout(Duration.ofMillis(300)));
    assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
    Thread.sleep(1200);
    assertThat(survived).doesNotExist();
    assertNoFilesLeft();
  }

  @Test
  void aDeadlineThatPassesWhileTheProblemIsWrittenStartsNoSolver() {
    Program absent =
        new Program(SolverCommand.parse("'" + folder.resolve("absent") + "'"), Duration.ZERO);
    Solver solver =
        new ExternalSolver(
            absent,
            SolverFormat.DIMACS,
            () -> {
              throw new CancellationException();
            });
    solver.ensureVariables(3);
    for (int i = 0; i < 10_000; i++) {
      solver.addClause(ALL);
    }
    assertThatThrownBy(() -> solver.solve(new int[0])).isInstanceOf(CancellationException.class);
  }

  @Test
  void commandIsSplitWithoutAShell() {
    assertThat(SolverCommand.parse("a  'b c' \"\" $HOME;x {} -q").on(Path.of("f")))
        .containsExactly("a", "b c", "", "$HOME;x", "f", "-q");
    assertThatThrownBy(() -> SolverCommand.parse("a 'b")).hasMessageContaining("not closed");
  }

  @Test
  void missingProgramIsReportedAtOnce() {
    assertThatThrownBy(() -> Culprit.builder().backend("external").build())
        .hasMessageContaining("culprit.solver-command");
    assertThatThrownBy(() -> external("no-such", "dimacs").build())
        .hasMessageContaining("cannot find a program 'no-such'");
  }
}
