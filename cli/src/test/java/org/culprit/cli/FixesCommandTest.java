package org.culprit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The best fixes for a log, as their reader sees them. */
class FixesCommandTest {
  private static final String ANY = "input a, b, c\nout = a | b | c\n";
  private static final String LOG = "a,b,c\n1,0,0\n1,0,0\n" + "0,1,1\n".repeat(3) + "0,0,0\n";
  private static final String JOURNAL = "time,event,state\n";

  @TempDir Path folder;

  private Run ask(String model, String log, String question) throws IOException {
    return Run.line(
        question
            + " "
            + Files.writeString(folder.resolve("m.causal"), model)
            + " --contexts "
            + Files.writeString(folder.resolve("log.csv"), log));
  }

  @Test
  void theBestTwoNeedNotContainTheBestOne() throws IOException {
    Path page = folder.resolve("p.html");
    Run run = ask(ANY, LOG, "advise --fixes 2 --report " + page);
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .startsWith(
            "The best 2 fixes are to rule out b and c, which would have prevented 3 of the 5 incidents")
        .containsPattern("2 +3 +2 +1 +2 +rule out b and c")
        .contains("do not contain the best single one: they do not rule out a.");
    assertThat(page)
        .content()
        .contains("class='bar' style='width:40.0%'", "class='bar shared' style='width:20.0%'");
    assertThat(ask(ANY, LOG, "advise --fixes 2 --json").out())
        .startsWith(
            "{\"incidents\":6,\"happened\":5,\"complete\":true,\"fixes\":[{\"changes\":{\"a\":0},\"remaining\":3,");
    assertThat(ask(ANY, LOG, "advise --fixes 2 --csv").out())
        .contains(",best,2,c,,,0,,,2,3,0,2,", ",summary,");
    assertThat(ask(ANY, LOG, "why --report " + page).status()).isZero();
    assertThat(page).content().contains("culprit advise --fixes");
  }

  @Test
  void onlyJsonKeepsStepsThatAddNothing() throws IOException {
    String log = "a,b,c\n0,1,1\n";
    assertThat(ask(ANY, log, "advise --fixes 3").out())
        .containsOnlyOnce("  rule out")
        .contains(
            "Allowing 1 fix does no better than none.", "Allowing 3 fixes does no better than 2.");
    assertThat((List<?>) ask(ANY, log, "advise --fixes 3 --json").json().get(0).get("fixes"))
        .hasSize(3);
    assertThat(ask(ANY, log, "advise --fixes 1").out()).contains("no single fix that is allowed");
  }

  @Test
  void harmWeightsAndErrorsShow() throws IOException {
    String model = "input a, b\nout = (a & !b) | (!a & b)\n";
    String log = "a,b,weight\n1,0,2.5\n1,1,0.5\n?,1,1\nx,1,1\n";
    Run run = ask(model, log, "advise --fixes 1 --among a");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).contains("and brought about 1; 2 rows had an error.", "Remaining weight");
    assertThat(run.err()).contains("log.csv:4", "log.csv:5");
    assertThat(ask(model, log, "advise --fixes 1 --among a --json").out())
        .contains("\"remaining\":0.5,", "\"errors\":2", "\"weight\":2.5");
    String query =
        "{'task':'advise','model':'m.causal','contexts':'log.csv','fixes':1,'effect':'out','among':'a'}";
    Run batch =
        Run.line("batch " + Files.writeString(folder.resolve("q.jsonl"), query.replace('\'', '"')));
    assertThat(batch.out()).contains("\"remaining\":0.5,", "\"errors\":2");
    assertThat(batch.err()).contains("log.csv:4");
  }

  @Test
  void aStoppedSearchIsNotCalledTheBest() throws IOException {
    Run run = ask(ANY, LOG, "advise --fixes 2 --timeout 0.000000001");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out().lines().findFirst().orElseThrow()).contains("the search was stopped");
  }

  @Test
  void anIncidentOfAJournalIsPreventedOnlyIfItStaysOff() throws IOException {
    // Both incidents begin with a, but b takes over in the first.
    String log = JOURNAL + "1,a,1\n2,b,1\n3,a,0\n4,b,0\n5,a,1\n6,a,0\n";
    assertThat(ask(ANY, log, "advise --fixes 2 --json").out())
        .contains(
            "\"incidents\":2,\"happened\":2,",
            "{\"a\":0},\"remaining\":1,",
            "{\"a\":0,\"b\":0},\"remaining\":0,");
    assertThat(ask(ANY, log, "why --set a=0").out()).contains("prevented 1 of the 2");
  }

  @Test
  void aFixMayBringTheEffectAboutBetweenIncidents() throws IOException {
    String log = JOURNAL + "1,a,1\n2,a,0\n3,a,1\n4,a,0\n5,a,1\n5,b,1\n6,a,0\n6,b,0\n";
    assertThat(
            ask("input a, b\nout = (a & !b) | (!a & b)\n", log, "advise --fixes 1 --among a").out())
        .contains("prevented 2 of the 2", "brought about or prolonged 1");
  }

  @Test
  void reportsThatTheModelDoesNotExplainRemain() throws IOException {
    String log = JOURNAL + "1,a,1\n2,a,0\n3,out,1\n4,b,1\n5,b,0\n5,out,0\n";
    assertThat(ask(ANY, log, "advise --fixes 2").out())
        .contains(
            "prevented 1 of the 1 incident",
            "1 reported incident that the model does not explain would remain");
    assertThat(ask(ANY, log, "advise --fixes 2 --json").out())
        .contains("\"incidents\":2,\"happened\":1,", "\"unexplained\":1");
    assertThat(ask(ANY, log, "advise").out())
        .containsSubsequence("1: The cheapest", "3: There is no advice");
    assertThat(ask(ANY, JOURNAL + "1,a,1\n1,out,1\n2,a,0\n3,out,0\n", "advise --fixes 1").out())
        .contains("still reported when the state no longer explained it");
  }

  @Test
  void aLogThatBreaksOffIsSaidToBeCutShort() throws IOException {
    InputStream badDisk =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("bad disk");
          }

          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            return read();
          }
        };
    byte[] rows = (LOG + "1,0,0\n".repeat(50_000)).getBytes(StandardCharsets.UTF_8);
    String model = Files.writeString(folder.resolve("m.causal"), ANY).toString();
    Run run =
        Run.withInput(
            new SequenceInputStream(new ByteArrayInputStream(rows), badDisk),
            "advise",
            model,
            "--contexts",
            "-",
            "--fixes",
            "1");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).contains("rule out a", "the log was not read to its end");
    assertThat(run.err()).contains("bad disk");
  }

  @Test
  void anUnknownWithNoBearingHidesNoMomentOfAJournal() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("k.causal"),
            "input Mains, Bypass, Valve\ninput temp in 0..100\ninput hum in 0..100\nDown = Mains & !Bypass | Bypass & Valve | temp > 90\n");
    Path log =
        Files.writeString(
            folder.resolve("k.csv"),
            "time,event,state\n1,Valve,1\n2,temp,20\n3,Valve,0\n4,Mains,1\n5,Mains,0\n");
    assertThat(
            Run.line(
                    "advise "
                        + model
                        + " --contexts "
                        + log
                        + " --time-column time --events-column event --state-column state --effect Down --fixes 1 --among Bypass")
                .out())
        .contains("no single fix that is allowed would have left fewer");
  }
}
