package org.culprit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.culprit.cli.streams.Terminal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** That every command with a table reads a journal, under the same options. */
@Tag("slow")
class JournalOptionsTest {
  // Every option is needed: none of these titles, words and dates is understood without it.
  private static final String JOURNAL =
      """
      hall,cell,seen,what,how
      A,1,01/02/25 06h00,Seal,leaky
      A,2,01/02/25 07h00,Drain,leaky
      A,1,01/02/25 08h00,Door,leaky
      A,1,03/02/25 09h00,Drain,leaky
      A,1,03/02/25 10h00,Seal,tight
      """;
  private static final List<String> OPTIONS =
      List.of(
          "--events-column",
          "what",
          "--state-column",
          "how",
          "--time-column",
          "seen",
          "--time-format",
          "dd/MM/yy HH'h'mm",
          "--id-column",
          "hall,cell",
          "--true",
          "leaky",
          "--false",
          "tight",
          "--other-events",
          "ignore");
  private static final String INCIDENT = "A 1 03/02/25 09h00";

  @TempDir Path folder;
  private String model;
  private String log;

  @BeforeEach
  void writeTheFiles() throws IOException {
    model = file("m.causal", "input Seal, Drain\nWet = Seal | Drain\nFlood = Wet & Seal & Drain\n");
    log = file("log.csv", JOURNAL);
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private Run run(String command, String... more) {
    List<String> words = Lists.newArrayList(Splitter.on(' ').split(command));
    words.addAll(List.of(model, "--contexts", log));
    words.addAll(OPTIONS);
    words.addAll(List.of(more));
    return Run.culprit(words.toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({"why", "check --cause Seal", "causes", "responsibility"})
  void eachAnswerSaysWhenAndWhatTriggeredIt(String command) {
    for (Run run : List.of(run(command, "--json"), run(command, "--json", "--row", INCIDENT))) {
      assertThat(run.status()).as(run.err()).isZero();
      assertThat(run.json().get(0))
          .containsEntry("id", INCIDENT)
          .containsEntry("time", "03/02/25 09h00")
          .containsEntry("trigger", List.of("Drain"));
    }
  }

  @Test
  void whyEndsItsIncidentsWithTheirSummary() {
    List<Map<String, Object>> lines = run("why", "--json").json();
    assertThat(lines).hasSize(2);
    assertThat(lines.get(1)).containsEntry("incidents", 1).containsEntry("happened", 1);
  }

  @Test
  void theEffectDecidesWhatAnIncidentIs() {
    assertThat(run("responsibility", "--json", "--effect", "Wet").json())
        .extracting(answer -> answer.get("id"))
        .containsExactly("A 1 01/02/25 06h00", "A 2 01/02/25 07h00");
    assertThat(
            run("eval", "--effect", "Wet", "--row", "A 2 01/02/25 07h00", "--json").json().get(0))
        .containsEntry("values", Map.of("Seal", 0, "Drain", 1, "Wet", 1, "Flood", 0));
    assertThat(run("causes", "--effect", "Flood & !Wet").err()).contains("has no incident");
  }

  @Test
  void blameAndEncodeAndBatchReadItToo() throws IOException {
    assertThat(run("blame --action Seal=1 --effect Flood --json").json().get(0))
        .containsEntry("blame", "1");
    assertThat(run("encode --cause Seal --condition ac2 --to dimacs", "--row", INCIDENT).out())
        .contains("p cnf");
    String query =
        "{'task':'blame','model':'m.causal','contexts':'log.csv','action':'Seal=1','effect':'Wet'}";
    List<String> words = Lists.newArrayList("batch", file("q.jsonl", query.replace('\'', '"')));
    words.addAll(OPTIONS);
    assertThat(Run.culprit(words.toArray(String[]::new)).json().get(0))
        .containsEntry("blame", "3/4");
  }

  @Test
  void aWrongIdListsTheIncidents() {
    assertThat(run("why", "--row", "A 1").err())
        .contains("has no incident 'A 1'", "'" + INCIDENT + "'");
  }

  @Test
  void oneIncidentIsNotToldWithoutTheRowsThatWereLost() throws IOException {
    log = file("log.csv", JOURNAL.replace("Door,leaky", "Seal,mended"));
    assertThat(run("why", "--row", INCIDENT).err())
        .contains("log.csv:4", "may alter this incident");
  }

  @Test
  void rowsMayHoldUntilATime() {
    Run run =
        Run.withInput(
            "a,z,what\n1,2,Seal\n3,,Drain\n5,6,Seal\n",
            "responsibility",
            model,
            "--contexts",
            "-",
            "--json",
            "--events-column",
            "what",
            "--time-column",
            "a",
            "--until-column",
            "z");
    assertThat(run.json()).extracting(answer -> answer.get("id")).containsExactly("5");
  }

  @ParameterizedTest
  @CsvSource({"why, 1", "why, 2", "responsibility, 1"})
  @Timeout(120)
  void aFeedGetsEachIncidentBeforeItEnds(String command, String threads) throws Exception {
    PipedOutputStream feed = new PipedOutputStream();
    PipedOutputStream answers = new PipedOutputStream();
    Terminal terminal =
        new Terminal(new PipedInputStream(feed), answers, OutputStream.nullOutputStream(), false);
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(new PipedInputStream(answers, 1 << 16), UTF_8));
    FutureTask<Integer> status =
        new FutureTask<>(
            () ->
                Main.run(
                    terminal,
                    command,
                    model,
                    "--contexts",
                    "-",
                    "--json",
                    "--threads",
                    threads,
                    "--events-column",
                    "tag",
                    "--time-column",
                    "time"));
    new Thread(status).start();
    feed.write("time,tag,state\n1,Seal,ALARM\n".getBytes(UTF_8));
    for (int time = 10; time <= 20; time += 10) {
      feed.write((time + ",Drain,ALARM\n" + (time + 1) + ",Drain,RTN\n").getBytes(UTF_8));
      feed.flush();
      assertThat(lines.readLine()).startsWith("{\"id\":\"" + time + "\"");
    }
    feed.close();
    assertThat(status.get()).isZero();
  }
}
