package org.culprit.bench.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.culprit.InvalidInputException;
import org.culprit.Sampling;
import org.culprit.bench.questions.Scenario;
import org.culprit.bench.questions.Task;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HarnessCommandsTest {
  private static final Path ROOT = Path.of(System.getProperty("culprit.test.root"));
  private static final String NO_TIME = "--timeout=1e-9";
  private static final String AMPLE_TIME = "--timeout=60";

  @TempDir Path folder;

  private static int run(String... arguments) {
    return HarnessCommands.parser().execute(arguments);
  }

  private int compare(String... options) {
    return run(
        ObjectArrays.concat(
            new String[] {"compare", "--out=" + folder, "--warm-up=0"}, options, String.class));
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
  void oneCommandGivesEveryFile() throws Exception {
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
            "\nsmk-3-row3,paper,sat4j,auto,false,answered,[\\d.]+,[\\d.]*(,[1-9][\\d.]*){6},,\"sat4j \\(auto, no preprocessing\\)\"\n");
    assertThat(folder.resolve("results.md")).content().containsPattern("\\| smk-3-row3 \\| \\d");
    assertThat(folder.resolve("jmh.json"))
        .content()
        .contains("\"primaryMetric\"", "gc.alloc.rate.norm");
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("cactus.svg").toFile())
                .getDocumentElement()
                .getTextContent())
        .contains(
            "sat4j (auto, no preprocessing): 1",
            "logicng (auto, no preprocessing): 1",
            "Virtual best: 1");
    assertThat(folder.resolve("results.html"))
        .content()
        .contains(
            "PAR-2",
            "Cactus plot",
            " was over twice as fast on ",
            System.getProperty("java.runtime.version"))
        .doesNotContain("<script", "http");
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
    assertThat(folder.resolve("results.html"))
        .content()
        .contains("=1|&lt;b&gt;,x")
        .doesNotContain("<b>");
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
                {"id":"e","model":"m.causal","context":{"*":"?"},"task":"why","priors":{"*":0.5}}
                """)
            .toString();
    String out = "--out=" + folder;
    assertThat(run("times", queries, "--scenarios=smk-8", "--warm-up=0", AMPLE_TIME, out)).isZero();
    assertThat(folder.resolve("times.md"))
        .content()
        .contains("| q.jsonl | sat4j | 5 of 5 |", "\n| smk-8 | ");
    assertThat(folder.resolve("times.csv")).content().containsPattern("\nb,q.jsonl,sat4j,true,\\d");

    assertThat(run("times", "--scenarios=3sat-180", NO_TIME, "--warm-up=0", out)).isZero();
    assertThat(folder.resolve("times.md"))
        .content()
        .contains("| 0 of 1 |", "| 3sat-180 | time-out |");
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
    assertThat(run(both)).isEqualTo(1);
    assertThat(folder).isEmptyDirectory();
    both[2] = "--backends=sat4j,logicng";
    assertThat(run(both)).isZero();
  }

  @Test
  void twoSettingsOfOneBackendMeetUnderTheirNames() {
    String[] meeting = {
      "times",
      "--scenarios=smk-3-row3",
      "--competitor=quick:backend=sat4j",
      "--competitor=plain:backend=sat4j,preprocess=false",
      "--warm-up=0",
      AMPLE_TIME,
      "--out=" + folder
    };
    assertThat(run(meeting)).isZero();
    assertThat(folder.resolve("times.csv"))
        .content()
        .hasLineCount(3)
        .containsPattern(",0,0,0,answered,,quick\n")
        .containsPattern("(,[1-9]\\d*){3},answered,,plain\n");
    meeting[3] = "--competitor=quick:backend=logicng";
    assertThat(run(meeting)).isEqualTo(2);
  }

  @Test
  void badOptionsAreBadInput() {
    assertThat(compare("--timeout=-1")).isEqualTo(2);
    assertThat(compare("--scenarios=abt-causes", "--strategies=sat", "--backends=sat4j"))
        .isEqualTo(2);
    assertThat(run("processes", "--beside=old:" + folder.resolve("missing"), "--out=" + folder))
        .isEqualTo(2);
    assertThat(run("processes", "--parts=suites", "--out=" + folder)).isEqualTo(2);
  }

  @Test
  void saysWhoAndWhatDidNotTakePart() {
    String out = "--out=" + folder;
    String reason = " did not take part, because the SAT strategies do not rank";
    assertThat(run("times", "--scenarios=abt-causes", "--strategies=auto,sat", "--warm-up=0", out))
        .isZero();
    assertThat(folder.resolve("times.md")).content().contains("sat4j (sat)" + reason);
    assertThat(folder.resolve("times.html")).content().contains("sat4j (sat)" + reason);
    assertThat(
            run(
                "times",
                "--scenarios=abt-causes,smk-3-row3",
                "--strategies=sat",
                "--warm-up=0",
                out))
        .isZero();
    assertThat(folder.resolve("times.md")).content().contains("abt-causes" + reason);
  }

  @ParameterizedTest
  @CsvSource({
    "times --scenarios=smk-8 --solver-command=minisat, --solver-command has no effect",
    "times --scenarios=smk-8 --backends=ilp --solver-library=lib.so, --solver-library has no effect",
    "times --scenarios=smk-8 --strategies=brute-force --backends=ilp, no effect on brute-force",
    "times --scenarios=smk-8 --strategies=brute-force --preprocess=false, no effect on brute-force",
    "processes --parts=start --reference=scram, --reference has no effect",
    "processes --parts=start --size=10, --size has no effect",
    "processes --parts=journal --runs=5, --runs has no effect",
    "processes --parts=vote --log-seconds=1, --log-seconds has no effect",
    "processes --parts=vote --suites=q.jsonl, --suites has no effect",
    "processes --suites=q.jsonl --trees=t.xml, --trees has no effect"
  })
  void anOptionWithNoEffectIsRefused(String command, String message) {
    List<Exception> errors = new ArrayList<>();
    try {
      HarnessCommands.parser()
          .setExecutionExceptionHandler((e, line, parsed) -> errors.add(e) ? 2 : 1)
          .execute(ObjectArrays.concat(command.split(" ", -1), "--out=" + folder));
    } finally {
      System.clearProperty("culprit.solver-command");
      System.clearProperty("culprit.solver-library");
    }
    assertThat(errors)
        .singleElement()
        .isInstanceOf(InvalidInputException.class)
        .asString()
        .contains(message);
  }

  @Test
  void aQuerysMarginAndSeedAreThoseThatAreTimed() throws IOException {
    Files.copy(ROOT.resolve("examples/rock-throwing.causal"), folder.resolve("m.causal"));
    Path queries =
        Files.writeString(
            folder.resolve("q.jsonl"),
            """
            {"task":"why","model":"m.causal","context":{"*":"?"},"margin":0.05,"seed":7}
            """);
    Task.Why why = (Task.Why) Scenario.fromFile(queries).get(0).load().task();
    assertThat(why.sampling()).isEqualTo(Sampling.standard().withMargin(0.05).withSeed(7));
  }

  /** In full these take many minutes, so their options are only parsed. */
  @Test
  void theManualsCommandsAreValid() throws IOException {
    List<String> commands =
        Files.readString(ROOT.resolve("docs/benchmarks.md"))
            .replace("\\\n", " ")
            .lines()
            .filter(line -> line.startsWith("./culprit-bench "))
            .toList();
    assertThat(commands).isNotEmpty();
    for (String command : commands) {
      String[] words =
          Pattern.compile("'[^']*'|\\S+")
              .matcher(command)
              .results()
              .skip(1)
              .map(word -> word.group().replace("'", ""))
              .toArray(String[]::new);
      assertThat(HarnessCommands.parser().parseArgs(words).hasSubcommand()).isTrue();
    }
  }

  @Tag("slow")
  @Test
  void targetsAreRatiosWithinOneRun() {
    assertThat(run("targets", "--profile", "quick", "--out", folder.toString())).isZero();
    assertThat(folder.resolve("targets.md"))
        .content()
        .contains("Query / pass", "Geometric mean", "| abt-row5 |", "| vote-25-ranking |");
  }
}
