package org.culprit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.culprit.cli.Run.ROCKS;
import static org.culprit.cli.Run.culprit;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.culprit.cli.streams.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands do with input that is nearly right. */
class GuidanceTest {
  @TempDir Path folder;

  private String model(String text) throws IOException {
    return Files.writeString(folder.resolve("m.causal"), text).toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"causes", "responsibility", "why"})
  void thePageIsWrittenThoughTheOutputIsClosed(String command) {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    Path page = folder.resolve("page.html");
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), closed, OutputStream.nullOutputStream(), false);
    assertThat(Main.run(terminal, command, ROCKS, "--context", "*=1", "--report", page.toString()))
        .isZero();
    assertThat(page).content().contains("Suzy throws").endsWith("</html>\n");
  }

  @ParameterizedTest
  @CsvSource({"1, out & 1", "true, out & true", "22, n < 22"})
  void aConstantThatIsAlsoAVariableGetsAWarning(String name, String effect) throws IOException {
    String file = model("input n in 0..30\n\"" + name + "\" = n > 3\nout = n > 2\n");
    assertThat(culprit("causes", file, "--context", "n=5", "--effect", effect).err())
        .contains("also has a variable \"" + name + "\"");
    assertThat(culprit("causes", file, "--context", "n=5", "--effect", "out=1").err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"causes", "responsibility", "why"})
  void exogenousVariablesAreSaidNotToBeCauses(String command) throws IOException {
    assertThat(culprit(command, model("exogenous p, q\nboth = p & q\n"), "--context", "*=1").out())
        .contains("Exogenous variables cannot be causes", "p and q", "'input'");
    assertThat(culprit(command, ROCKS, "--context", "*=1").out()).doesNotContain("Exogenous");
  }

  @Test
  void listsMayBeSpreadOverRepeatedOptions() {
    assertThat(
            culprit(
                    "check",
                    ROCKS,
                    "--context",
                    "ST=1",
                    "--context",
                    "*=1",
                    "--cause",
                    "ST",
                    "--cause",
                    "BT")
                .out())
        .startsWith("ST=1 and BT=1 together are not");
    Run conflict = culprit("eval", ROCKS, "--context", "*=1,ST=1", "--context", "ST=0");
    assertThat(conflict.status()).isEqualTo(2);
    assertThat(conflict.err()).contains("ST");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "why ROCKS --context log.csv                       | use --contexts log.csv",
        "eval ROCKS --context log.csv                      | use --contexts log.csv",
        "why ROCKS log.csv                                 | Give it as --contexts log.csv",
        "why ROCKS --contexts ST=1                         | Give values with --context",
        "why ROCKS --context *=1 --row x                   | Give the table with --contexts",
        "eval ROCKS --contexts log.csv                     | Choose it with --row",
        "causes ROCKS --contexts log.csv --report out.html | use 'culprit why'",
        "why ROCKS --context *=1 --definition all          | only check takes",
        "encode ROCKS --context *=1 --cause ST --condition ac2 --to lp --definition updated | modified definition only"
      })
  void aNearMissPointsToTheRightOption(String command, String message) {
    Run run = Run.line(command);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message).hasLineCount(1);
  }

  @Test
  void adviceNeverChangesTheQuestionUnannounced() throws IOException {
    assertThat(culprit("why", ROCKS).err()).doesNotContain("*=0");
    assertThat(culprit("causes", Run.example("voting.causal"), "--context", "*=1").out())
        .contains("raise --limit")
        .doesNotContain("--among");
    assertThat(
            culprit(
                    "responsibility",
                    Run.example("cooling.xml"),
                    "--context",
                    "*=1",
                    "--among",
                    "inputs")
                .err())
        .contains("such as Maintenance", "--among primary");
    assertThat(culprit("eval", ROCKS, "--context", "*=1", "--missing", "0").err())
        .contains("ignored here");
    assertThat(
            culprit(
                    "check",
                    model("input \"it's\"\nout = \"it's\"\n"),
                    "--context",
                    "*=1",
                    "--cause",
                    "\"it's\"=0")
                .out())
        .contains("--cause '\"it'\\''s\"=1'");
  }

  @Test
  void aSuspectThatBearsResponsibilityIsNeverClearedInText() throws IOException {
    String file = model("input x, y, z\nout = x | y | z\n");
    assertThat(culprit("check", file, "--context", "x=1,y=1,z=?", "--cause", "x").out())
        .contains("part of");
    for (String definition : List.of("modified", "all")) {
      assertThat(
              Run.withInput(
                      "x,y,z\n1,1,0\n1,1,?\n",
                      "check",
                      file,
                      "--contexts",
                      "-",
                      "--cause",
                      "x",
                      "--definition",
                      definition)
                  .out()
                  .lines())
          .hasSize(2)
          .allMatch(line -> line.contains("part of"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1"})
  void anOutcomeThatIsPassedOverIsNamed(String leak) throws IOException {
    String file =
        model(
            "input leak\ninput heat in 0..9\nwet = leak\nvalve in {shut, open} = if heat > 4 then open else shut\n");
    assertThat(culprit("why", file, "--context", "heat=7,leak=" + leak).out())
        .contains("valve=open", "as the effect");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "why",
        "check --cause x",
        "causes",
        "responsibility",
        "eval",
        "blame --action y=1",
        "encode --cause x --condition ac2 --to lp"
      })
  void aValueThatThePriorsRuleOutGetsAWarning(String command) throws IOException {
    List<String> words = Lists.newArrayList(Splitter.on(' ').split(command));
    words.addAll(List.of(model("input x, y\nout = x | y\nP(x) = 0\n"), "--context", "*=1"));
    assertThat(culprit(words.toArray(String[]::new)).err())
        .contains("x=1", "contradicts")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"why", "responsibility"})
  void aWarningAboutManyRowsIsGivenOnce(String command) throws IOException {
    String file = model("input x, y\nout = x | y\nP(x) = 0\n");
    assertThat(Run.withInput("x,y\n0,1\n1,1\n0,1\n1,0\n", command, file, "--contexts", "-").err())
        .contains("standard input:3", "contradicts")
        .hasLineCount(1);
  }

  @Test
  void anErrorInARowNamesOneLine() {
    assertThat(
            Run.withInput(
                    "id,e\n1,ST\n1,XY\n", "why", ROCKS, "--contexts", "-", "--events-column", "e")
                .err())
        .contains("culprit: standard input:3: 'XY'");
    assertThat(
            Run.withInput("ST,BT\n1,1\n", "why", ROCKS, "--contexts", "-", "--given", "!BS").err())
        .contains("culprit: standard input:2: the evidence contradicts");
  }

  @Test
  void optionsThatACommandHasAlwaysIgnoredAreStillAccepted() {
    assertThat(Run.line("info ROCKS --blank 0 --events-column x").status()).isZero();
    assertThat(Run.line("convert ROCKS --to dot --blank 0").status()).isZero();
  }

  @Test
  void aPageNeverReplacesTheLog() throws IOException {
    Path log = Files.writeString(folder.resolve("log.csv"), "ST,BT\n1,1\n");
    assertThat(
            culprit("why", ROCKS, "--contexts", log.toString(), "--report", log.toString()).err())
        .contains("is the table itself");
    assertThat(log).hasContent("ST,BT\n1,1\n");
  }

  @Test
  void aSettingForAnotherBackendGetsAWarning() {
    Run run = Run.line("check ROCKS --context *=1 --cause ST=1 --solver-command minisat");
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("solver-command has no effect", "Choose the backend external");
  }
}
