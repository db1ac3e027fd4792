package org.culprit.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.culprit.Culprit;
import org.culprit.Strategy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HarnessTest {
  private static final Path ROOT = Path.of(System.getProperty("culprit.test.root"));
  private static final String NO_TIME = "--timeout=1e-9";
  private static final String AMPLE_TIME = "--timeout=60";

  @TempDir Path folder;

  private int compare(String... options) {
    return Harness.run(
        ObjectArrays.concat(new String[] {"compare", "--out=" + folder}, options, String.class));
  }

  @Test
  void aQueryThatRunsOutOfTimeIsRecordedAndNotTimed() {
    assertThat(compare("--scenarios=abt-row1", "--strategies=brute-force", NO_TIME)).isZero();
    assertThat(folder.resolve("results.csv"))
        .content()
        .contains("\nabt-row1,paper,none,brute-force,true,timeout,,");
    assertThat(folder.resolve("results.md")).content().contains("| abt-row1 | time-out |");
  }

  @Test
  void oneCommandGivesAllFourFiles() throws Exception {
    int status =
        compare(
            "--scenarios=smk-3-row3",
            "--backends=sat4j,logicng",
            "--strategies=auto",
            "--preprocess=false",
            AMPLE_TIME);
    assertThat(status).isZero();
    assertThat(folder.resolve("results.csv"))
        .content()
        .containsPattern(
            "\nsmk-3-row3,paper,sat4j,auto,false,answered,[\\d.]+,[\\d.]*(,[1-9][\\d.]*){6},\n");
    assertThat(folder.resolve("results.md")).content().containsPattern("\\| smk-3-row3 \\| \\d");
    assertThat(folder.resolve("jmh.json"))
        .content()
        .contains("\"primaryMetric\"", "gc.alloc.rate.norm");
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("cactus.svg").toFile())
                .getElementsByTagName("polyline")
                .getLength())
        .isEqualTo(4);
  }

  @Test
  void timesAUsersQueriesAndKeepsTheirNamesText() throws Exception {
    Files.copy(ROOT.resolve("examples/rock-throwing.causal"), folder.resolve("m.causal"));
    Path queries =
        Files.writeString(
            folder.resolve("q.jsonl"),
            "{\"id\":\"=1|<b>,x\",\"task\":\"causes\",\"model\":\"m.causal\",\"context\":{\"*\":1}}\n");
    assertThat(compare("--queries=" + queries, "--backends=logicng", AMPLE_TIME)).isZero();
    assertThat(folder.resolve("results.csv"))
        .content()
        .contains("\n\"'=1|<b>,x\",q.jsonl,logicng,auto,true,answered,");
    assertThat(folder.resolve("results.md")).content().contains("| =1\\|\\<b\\>,x |");
  }

  @Test
  void timesEachQueryOfAFileAndSaysWhichWereStopped() throws Exception {
    Files.copy(ROOT.resolve("examples/rock-throwing.causal"), folder.resolve("m.causal"));
    String queries =
        Files.writeString(
                folder.resolve("q.jsonl"),
                """
                {"id":"a","model":"m.causal","context":{"*":1},"cause":{"ST":1},"definition":"updated"}
                {"id":"b","model":"m.causal","context":{"*":"?"},"cause":{"ST":1}}
                {"id":"c","model":"m.causal","context":{"*":"?"},"task":"causes"}
                {"id":"d","model":"m.causal","context":{"*":"?"},"task":"responsibility"}
                """)
            .toString();
    String out = "--out=" + folder;
    assertThat(Harness.run("times", queries, "--scenarios=smk-8", "--warm-up=0", out)).isZero();
    assertThat(folder.resolve("times.md"))
        .content()
        .contains("| q.jsonl | sat4j | 4 of 4 |", "\n| smk-8 | ");
    assertThat(folder.resolve("times.csv")).content().containsPattern("\nb,q.jsonl,sat4j,true,\\d");

    assertThat(Harness.run("times", "--scenarios=3sat-180", NO_TIME, out)).isZero();
    assertThat(folder.resolve("times.md")).content().contains("| 0 of 1 |", "stopped at");
  }

  @Test
  void nothingIsTimedIfCompetitorsDisagree() {
    assertThat(
            compare(
                "--scenarios=3sat-40",
                "--backends=sat4j,naysayer",
                "--strategies=auto",
                AMPLE_TIME))
        .isEqualTo(1);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void noTimesArePublishedIfBackendsDisagree() {
    String[] both = {
      "times", "--scenarios=3sat-40", "--backends=sat4j,naysayer", "--warm-up=0", "--out=" + folder
    };
    assertThat(Harness.run(both)).isEqualTo(1);
    assertThat(folder).isEmptyDirectory();
    both[2] = "--backends=sat4j,logicng";
    assertThat(Harness.run(both)).isZero();
  }

  @Test
  void aBackendThatIgnoresItsDeadlineIsRecordedAndLeftBehind() throws Exception {
    Duration brief = Duration.ofMillis(200);
    Referee referee =
        new Referee(
            brief,
            brief,
            who ->
                Culprit.builder()
                    .backend(who.backend())
                    .preprocess(false)
                    .option("naysayer.hang", "yes")
                    .build());
    List<Competitor> stubborn =
        Competitor.all(List.of("naysayer"), List.of(Strategy.AUTO), List.of(false));
    assertThat(referee.judge(Scenario.find("smk-8", ""), stubborn))
        .singleElement()
        .extracting(Cell::note)
        .isEqualTo("the backend ignored a deadline");
  }

  /** In full these take many minutes, so their options are only parsed. */
  @Test
  void theManualsCommandsAreValid() throws IOException {
    List<String> commands =
        Files.readAllLines(ROOT.resolve("docs/benchmarks.md")).stream()
            .filter(line -> line.startsWith("./culprit-bench "))
            .toList();
    assertThat(commands).isNotEmpty();
    for (String command : commands) {
      String[] words = Splitter.on(' ').splitToStream(command).skip(1).toArray(String[]::new);
      assertThat(Harness.parser().parseArgs(words).hasSubcommand()).isTrue();
    }
  }

  @Tag("slow")
  @Test
  void targetsAreRatiosWithinOneRun() {
    assertThat(Harness.run("targets", "--profile", "quick", "--out", folder.toString())).isZero();
    assertThat(folder.resolve("targets.md"))
        .content()
        .contains("Query / pass", "Geometric mean", "| abt-row5 |", "| vote-25-ranking |");
  }
}
