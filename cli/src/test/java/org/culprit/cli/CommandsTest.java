package org.culprit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.culprit.cli.Run.ROCKS;
import static org.culprit.cli.Run.culprit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.culprit.cli.streams.Terminal;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path folder;

  @Test
  void jsonIsAsSpecified() {
    Run run =
        culprit(
            "check", ROCKS, "--context", "*=1", "--cause", "ST=1", "--effect", "BS=1", "--json");
    assertThat(run.out())
        .startsWith(
            "{'verdict':'cause','ac1':true,'ac2':true,'ac3':true,'witness':{'setting':{'ST':0},'contingency':{'BH':0},'minimal':true},'smallerCause':null,'responsibility':'1/2','stats':{'strategy':'auto','backend':'sat4j','solverCalls':0,'millis':"
                .replace('\'', '"'))
        .endsWith("},\"notAdvice\":true}\n");
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ST=0      | BS=1 | AC1 fails: ST=0 did not happen | --cause 'ST=1'",
        "ST=1      | BS=0 | the effect BS=0 did not happen | culprit eval",
        "BT=1      | BS=1 | AC2 fails                      | culprit causes",
        "ST=1,BT=1 | BS=1 | AC3 fails: ST=1 is enough      | --cause 'ST=1'"
      })
  void notACauseSaysWhyAndWhatToTry(String cause, String effect, String why, String next)
      throws IOException {
    Path page = folder.resolve("page.html");
    Run run =
        culprit(
            "check",
            ROCKS,
            "--context",
            "*=1",
            "--cause",
            cause,
            "--effect",
            effect,
            "--report",
            page.toString());
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("not a cause", why, "Try next", next);
    assertThat(Files.readString(page))
        .contains(cause.contains(",") ? "<b>In part.</b>" : "<b>No.</b>", " fails: ", "role='img'")
        .doesNotContain("Try next");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "check ROCKS --context *=1                               | Missing required option",
        "check ROCKS --cause ST=1                                | say what happened with --context",
        "check ROCKS --context ST=1 --cause ST=1                 | no value to BT.",
        "check ROCKS --context *=1 --cause ST=                   | --cause: in 'ST=', column 4: expected",
        "check ROCKS --context *=1 --cause ST=1 --effect BSS     | Did you mean BS?",
        "check ROCKS --context *=1 --cause ST=1 --backend logcng | Did you mean logicng? Backends present: sat4j,",
        "check ROCKS --context *=1 --cause ST=1 --strategy best  | Choose one of",
        "check ROCKS --context *=1 --cause ST=1 --timeout -1     | seconds above 0",
        "check ROCKS --context *=1 --cause ST=1 --report ROCKS   | is the model itself",
        "check absent.causal --context *=1 --cause ST=1          | no such file",
        "causes ROCKS --context *=1 --limit 0                    | must be 1 or more",
        "causes ROCKS --context *=1 --among ST,XY                | among names XY",
        "convert ROCKS --to causal --format pdf                  | there is no format",
        "convert ROCKS --to dot -o absent/out.dot                | no such folder",
        "check ROCKS --contexts - --cause XY=1                   | the cause names XY",
        "convert ROCKS --to dot -o .                             | it is a folder",
        "why ROCKS --context *=1 --prior ST=2                    | --prior: ",
        "why ROCKS --context *=1 --prior XY=0.1                  | XY",
        "info ROCKS --mission-time 30d                           | with no unit",
        "info ROCKS --mission-time -1                            | --mission-time: ",
        "why ROCKS --contexts - --other-events skip              | ignore or error",
        "why ROCKS --contexts - --true a,,b                      | empty item",
        "backends --report x.html                                | only why, advise, check, causes and responsibility",
        "chekc                                                   | Did you mean check"
      })
  void badInputGetsStatusTwoAndAdvice(String command, String message) {
    Run run = Run.line(command);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).hasLineCount(1);
  }

  @Test
  void aTimeLimitGivesUnknownAndStatusThree() throws IOException {
    Run run =
        culprit(
            "check",
            Run.hardModel(folder),
            "--context",
            "*=1",
            "--cause",
            "X=1",
            "--effect",
            "!out",
            "--timeout",
            "0.2",
            "--json");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.json().get(0))
        .containsEntry("verdict", "unknown")
        .containsEntry("ac1", true)
        .containsEntry("ac2", null);
  }

  @Test
  void textListsTwentyCausesAndJsonAll() {
    String vote = Run.example("voting.causal");
    assertThat(culprit("causes", vote, "--context", "*=1").out())
        .contains("20 causes shown; the list is cut off", "WIN=1 is trivially a cause")
        .doesNotContain(". WIN=1  (");
    Map<String, Object> all = culprit("causes", vote, "--context", "*=1", "--json").json().get(0);
    assertThat((List<?>) all.get("causes")).hasSize(463);
    assertThat(all).containsEntry("complete", true);
    Run small = culprit("causes", vote, "--context", "*=1", "--json", "--max-size", "5");
    assertThat(small.json().get(0))
        .containsEntry("complete", false)
        .containsEntry("cutBy", "max-size");
    assertThat(small.status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sat4j", "logicng", "ilp"})
  void aMarksmanHasATenthOfTheBlame(String backend) {
    Run run =
        culprit(
            "blame",
            Run.example("firing-squad.causal"),
            "--contexts",
            Run.example("firing-squad.csv"),
            "--action",
            "shoots7=1",
            "--effect",
            "dies",
            "--json",
            "--no-preprocess",
            "--backend",
            backend);
    assertThat(run.out()).isEqualTo("{\"blame\":\"1/10\"}\n");
  }

  @Test
  void blameWeighsRowsAndSetsTheAction() {
    String[] command = {"blame", ROCKS, "--contexts", "-", "--action", "BT=1", "--json"};
    assertThat(Run.withInput("ST,BT,weight\n0,0,0.25\n1,0,0.5\n", command).out())
        .isEqualTo("{\"blame\":\"1/3\"}\n");
    Run bad = Run.withInput("ST,BT\n0,\n1,1\n2,1\n", command);
    assertThat(bad.status()).isEqualTo(2);
    assertThat(bad.out()).isEmpty();
    assertThat(bad.err()).contains(":2: BT is empty", ":4: ST is '2'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "3"})
  void aBadRowIsReportedAndTheOthersAnswered(String threads) {
    Run run =
        Run.withInput(
            "id;ST;BT\nboth;1;1\nodd;;1\n;0;1\n",
            "check",
            ROCKS,
            "--contexts",
            "-",
            "--cause",
            "ST=1",
            "--json",
            "--threads",
            threads);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.json())
        .extracting(row -> row.get("id"))
        .containsExactly("both", "odd", "line 4");
    assertThat(run.json())
        .extracting(row -> row.get("verdict"))
        .containsExactly("cause", null, "not-a-cause");
    assertThat(run.err()).contains("standard input:3: ST is empty");
  }

  @Test
  void evalShowsAnIntervention() {
    assertThat(culprit("eval", ROCKS, "--context", "*=1", "--set", "ST=0", "--json").json().get(0))
        .containsEntry("values", Map.of("ST", 0, "BT", 1, "SH", 0, "BH", 1, "BS", 1));
  }

  @Test
  void aConfigurationFileChoosesTheBackendUnlessAFlagDoes() throws IOException {
    String file = Files.writeString(folder.resolve("c.properties"), "backend = ilp\n").toString();
    assertThat(culprit("backends", "--json", "--config", file).json().get(0))
        .containsEntry("selected", "ilp");
    assertThat(
            culprit("backends", "--json", "--config", file, "--backend", "logicng").json().get(0))
        .containsEntry("selected", "logicng");
  }

  @Test
  void backendsShowsTheSignatureOfALibrary() {
    String library = Run.ipasirLibrary();
    assertThat(culprit("backends", "--solver-library", library).out())
        .containsPattern("ipasir .*: cadical");
    assertThat(culprit("backends", "--solver-library", library, "--json").out())
        .contains("\"signature\":\"cadical");
  }

  @Test
  void theProblemsOfAQuestionCanBeRecorded() {
    Path problems = folder.resolve("problems");
    Run run =
        culprit(
            "check",
            ROCKS,
            "--context",
            "*=1",
            "--cause",
            "ST",
            "--no-preprocess",
            "--record",
            problems.toString());
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(problems).isNotEmptyDirectory();
  }

  @Tag("slow")
  @Test
  @Timeout(600)
  void progressGoesToATerminalAlone() throws IOException {
    List<String> slow =
        List.of(
            "causes",
            Run.hardModel(folder),
            "--context",
            "*=1",
            "--effect",
            "!out",
            "--among",
            "X");
    Thread command = Thread.currentThread();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    // The search is stopped by its first sign of progress, however long that takes to come.
    ByteArrayOutputStream err =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int offset, int length) {
            if (size() == 0) {
              command.interrupt();
            }
            super.write(bytes, offset, length);
          }
        };
    int status =
        Main.run(
            new Terminal(InputStream.nullInputStream(), out, err, true),
            slow.toArray(String[]::new));
    Thread.interrupted();
    assertThat(status).isEqualTo(3);
    assertThat(err.toString(StandardCharsets.UTF_8))
        .containsPattern("working for \\d+ s, causes found: 0")
        .endsWith("\r");
    assertThat(out.toString(StandardCharsets.UTF_8))
        .contains("may be incomplete")
        .doesNotContain("working");
    assertThat(
            culprit(
                    Stream.concat(slow.stream(), Stream.of("--timeout", "1.8"))
                        .toArray(String[]::new))
                .err())
        .isEmpty();
  }
}
