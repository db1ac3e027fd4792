package org.culprit.backend.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.culprit.CausalModel;
import org.culprit.CheckResult;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Situation;
import org.culprit.SolverException;
import org.culprit.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scripts stand in for solvers that misbehave. */
@DisabledOnOs(OS.WINDOWS)
class ExternalSolverTest {
  @TempDir Path folder;

  private CheckResult checkWith(String script, Duration limit) throws IOException {
    Path file = folder.resolve("my solver.sh");
    Files.writeString(file, "echo \"$1\" > '" + folder.resolve("input") + "'\n" + script);
    Situation situation =
        CausalModel.builder().input("A").equation("B", "A").build().in(Context.allTrue());
    return Culprit.builder()
        .backend("external")
        .option("solver-command", "sh '" + file + "'")
        .preprocess(false)
        .timeout(limit)
        .build()
        .check(situation, Events.of("A", true), Expression.parse("B"));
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
        "echo s UNSATISFIABLE; echo s SATISFIABLE  | answered [UNSATISFIABLE, SATISFIABLE]",
        "echo s SATISFIABLE                        | no whole assignment",
        "echo s SATISFIABLE; echo v 1 x 0          | 'x' where a literal belongs",
        "echo s SATISFIABLE; echo v 999 0          | '999' where a literal belongs",
        "echo s SATISFIABLE; echo v -1 -2 0        | breaks a constraint"
      })
  void crashOrGarbageIsAnError(String script, String message) throws IOException {
    assertThatThrownBy(() -> checkWith(script, Duration.ofMinutes(1)))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining(message);
    assertNoFilesLeft();
  }

  @Test
  void deadlineKillsTheSolverAndItsChildren() throws Exception {
    Path survived = folder.resolve("survived");
    CheckResult result =
        checkWith("(sleep 1; touch '" + survived + "') & wait", Duration.ofMillis(500));
    assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
    Thread.sleep(1200);
    assertThat(survived).doesNotExist();
    assertNoFilesLeft();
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
        .hasMessageContaining("--solver-command");
    assertThatThrownBy(
            () -> Culprit.builder().backend("external").option("solver-command", "no-such").build())
        .hasMessageContaining("cannot find a program 'no-such'");
  }
}
