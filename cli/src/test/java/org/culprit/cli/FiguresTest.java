package org.culprit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each figure keeps the promise that a reader takes it to make. */
class FiguresTest {
  @TempDir Path folder;

  private Run run(String command, String model, String... options) throws IOException {
    String name = model.startsWith("<") ? "tree.xml" : "model.causal";
    List<String> args =
        new ArrayList<>(
            List.of(command, Files.writeString(folder.resolve(name), model).toString()));
    args.addAll(List.of(options));
    return Run.culprit(args.toArray(String[]::new));
  }

  private Run blame(String model, String context, String... more) throws IOException {
    List<String> options =
        new ArrayList<>(
            List.of("--context", context, "--action", "go=1", "--effect", "hit", "--probability"));
    options.addAll(List.of(more));
    return run("blame", model, options.toArray(String[]::new));
  }

  private static final String BYPASS =
      """
      <opsa-mef><define-fault-tree name="line">
      <define-gate name="Stop"><and><basic-event name="Jam"/><gate name="Unguarded"/></and></define-gate>
      <define-gate name="Unguarded"><or><basic-event name="Guard"/><house-event name="Bypass"/></or></define-gate>
      <define-house-event name="Bypass"><constant value="false"/></define-house-event>
      <define-basic-event name="Jam"><float value="0.1"/></define-basic-event>
      <define-basic-event name="Guard"><float value="0.001"/></define-basic-event>
      </define-fault-tree></opsa-mef>
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "why; *=?,Guard=0",
        "why; *=?",
        "why; *=1",
        "causes; *=?",
        "responsibility; Jam=1,Guard=0",
        "check --cause Guard; *=?",
        "blame --action Jam=1 --probability; *=?",
        "blame --action Jam=1; *=1"
      })
  void everyAnswerNamesThePresetThatItRestsOn(String command, String context) throws IOException {
    String tree = Files.writeString(folder.resolve("tree.xml"), BYPASS).toString();
    String line = command + " " + tree + " --context " + context;
    assertThat(Run.line(line).out())
        .containsOnlyOnce("rests on the model's preset")
        .contains("Bypass did not happen");
    assertThat(Run.line(line + " --json").out()).contains("\"presets\":{\"Bypass\":0}");
    assertThat(Run.line(line + ",Bypass=0").out()).doesNotContain("preset");
  }

  @Test
  void aPresetThatWasStatedOrCannotMatterIsNotNamed() throws IOException {
    assertThat(run("why", BYPASS, "--context", "*=0,Jam=1,Guard=1").out())
        .contains("happened because")
        .doesNotContain("preset");
    assertThat(run("why", BYPASS, "--context", "*=?,Jam=0").out())
        .contains("cannot have happened")
        .doesNotContain("preset");
  }

  @Test
  void aLogNamesItsPresetsInEveryForm() throws IOException {
    String log = Files.writeString(folder.resolve("log.csv"), "Jam,Guard\n1,1\n1,0\n").toString();
    assertThat(run("why", BYPASS, "--contexts", log).out()).contains("rests on the model's preset");
    assertThat(run("why", BYPASS, "--contexts", log, "--json").out())
        .contains("\"presets\":{\"Bypass\":0}");
    assertThat(run("why", BYPASS, "--contexts", log, "--csv").out().lines().skip(1))
        .hasSize(3)
        .allMatch(row -> row.endsWith(",Bypass=0,"));
    assertThat(run("check", BYPASS, "--contexts", log, "--cause", "Jam").out().lines())
        .hasSize(2)
        .allMatch(row -> row.endsWith("(preset: Bypass=0)"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"go & wet", "go & !wet"})
  void blameIsUndefinedWhereThePriorsRuleOutWhatWasGiven(String hit) throws IOException {
    String model = "input go, wet\nP(wet) = 0\nhit = " + hit;
    assertThat(blame(model, "go=0,wet=?", "--given", "wet").out())
        .contains("is undefined", "rule out what was given");
    assertThat(blame(model, "go=0,wet=?", "--given", "wet", "--json").json().get(0))
        .containsEntry("blame", null)
        .containsEntry("givenRuledOut", true);
  }

  @Test
  void anObservationWithPriorZeroIsReportedThoughItHasNoBearing() throws IOException {
    String model = "input go\ninput level in 0..99\nP(go) = 0.5\nP(level) = {0..49: 1}\nhit = go";
    assertThat(run("why", model, "--context", "*=?", "--given", "level > 60").out())
        .contains("100%", "rule out what was given");
    assertThat(run("why", model, "--context", "*=?", "--given", "level > 40").out())
        .doesNotContain("rule out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "P(x) = 2/7; go & x; true; 2/7",
        "P(x) = 1/30000007; go & !x; true; 30000006/30000007",
        "P(x) = 1/3; go | x; true; 5/6",
        "P(x) = 1/3; go & x; x | y; 5/7",
        "P(x) = 1/3; go & n > 10; copy <= n; 59/70",
        "P(x) = 1/3; go & n > 10; copy <= n & n < 33; 2/3"
      })
  void aBlameUnderPriorsIsTheExactFraction(String prior, String hit, String given, String blame)
      throws IOException {
    String model =
        "input go, x, y\ninput n in 0..69\nP(n) = uniform\nP(y) = 1/5\ncopy in 0..69 = n\n"
            + prior
            + "\nhit = "
            + hit;
    Run run = blame(model, "*=?,go=0", "--given", given, "--json");
    assertThat(run.json().get(0)).containsEntry("blame", blame);
    assertThat(run.out()).contains("\"method\":\"exact\"");
  }

  @Test
  void aProbabilityTooSmallForADoubleKeepsItsDigits() throws IOException {
    String tiny = "input a, b, c\nP(a) = 2e-180\nP(b) = 3e-180\nP(c) = 0.5\nhit = a & b & c";
    assertThat(run("why", tiny, "--context", "*=?").out()).contains("3e-360");
    assertThat(run("why", tiny, "--context", "*=?", "--json").out()).contains("\"effect\":3E-360");
    String nearlySure = "input a\nP(a) = 0.999999999999999999993\nhit = !a";
    assertThat(run("why", nearlySure, "--context", "*=?").out()).contains("7e-21");
    assertThat(run("convert", nearlySure, "--to", "causal").out())
        .contains("0.999999999999999999993");
  }

  @Test
  void onlyWhatIsCertainIsAHundredPercent() throws IOException {
    String model = "input a, b\nP(a) = 0.5\nP(b) = 1e-20\nhit = a | b";
    assertThat(run("why", model, "--context", "*=?").out())
        .contains("with probability over 99.9%")
        .doesNotContain("100%  ");
  }

  @Test
  void scenariosAreToldApart() throws IOException {
    StringBuilder model = new StringBuilder("input left, right\nP(left) = 0.1\nP(right) = 0.3\n");
    IntStream.range(0, 9).forEach(i -> model.insert(0, "input k" + i + "\n"));
    model.append("hit = k0 & k1 & k2 & k3 & k4 & k5 & k6 & k7 & k8 & (left | right)");
    assertThat(run("why", model.toString(), "--context", "*=1,left=?,right=?").out())
        .contains("%   right, k", "%   left, k", "%  left, right, k");
    String twins =
        "input a, b\n#@ label a \"A seal leaks\"\n#@ label b \"A seal leaks\"\nhit = a | b";
    assertThat(run("why", twins, "--context", "*=?", "--prior", "a=0.2,b=0.01").out())
        .contains("is “A seal leaks” (a), with");
  }

  @Test
  void aCommonCauseGroupThatWasLeftOutIsNamedInTheAnswer() throws IOException {
    String tree =
        """
        <opsa-mef><define-fault-tree name="supply">
        <define-gate name="Dark"><and><basic-event name="East"/><basic-event name="West"/></and></define-gate>
        </define-fault-tree><define-CCF-group name="Feeds" model="beta-factor">
        <members><basic-event name="East"/><basic-event name="West"/></members>
        <distribution><float value="0.02"/></distribution><factor level="2"><float value="0.2"/></factor>
        </define-CCF-group></opsa-mef>
        """;
    assertThat(
            run("why", tree, "--context", "*=?", "--prior", "*=0.02")
                .out()
                .lines()
                .skip(1)
                .findFirst()
                .orElseThrow())
        .startsWith("The common-cause group Feeds was left out");
    assertThat(run("why", tree, "--context", "*=?", "--prior", "*=0.02", "--json").out())
        .contains("\"caveats\":[\"The common-cause group Feeds");
    assertThat(run("why", tree, "--context", "*=?", "--prior", "*=0.02", "--csv").err())
        .contains("The common-cause group Feeds was left out");
  }

  @Test
  void aSummarySaysThatItsSharesOverlap() throws IOException {
    String model = "input a, b, c\nhit = a & b | c";
    Path log = Files.writeString(folder.resolve("log.csv"), "a,b,c\n1,1,0\n1,1,0\n1,1,1\n1,1,1\n");
    assertThat(run("why", model, "--contexts", log.toString()).out())
        .contains("add up to 4, but together they cover only 2 incidents (50%)");
    Files.writeString(log, "a,b,c\n0,1,1\n");
    assertThat(run("why", model, "--contexts", log.toString()).out()).doesNotContain("overlap");
  }

  @Test
  void optionsAboutProbabilitiesWarnWhenTheyAreTurnedOff() throws IOException {
    assertThat(run("why", BYPASS, "--context", "*=?", "--no-probability", "--seed", "3").err())
        .contains("change nothing with --no-probability");
  }

  @Test
  void aJournalThatMayLackEventsNamesThePresetsThatItNeverMentions() throws IOException {
    String rows =
        "Time,Tag,State\n2025-01-01 06:00,Jam,OK\n2025-01-01 07:00,Guard,ALARM\n2025-01-01 08:00,Jam,ALARM\n";
    Path log = Files.writeString(folder.resolve("log.csv"), rows);
    assertThat(run("why", BYPASS, "--contexts", log.toString(), "--missing", "?").out())
        .contains("rests on the model's preset");
    Files.writeString(log, rows.replace("Jam,OK", "Bypass,OK"));
    assertThat(run("why", BYPASS, "--contexts", log.toString(), "--missing", "?").out())
        .contains("came on in 1")
        .doesNotContain("preset");
  }

  private static final String GUARDED =
      "input a, b\nexogenous h=0\nP(a) = 0.5\nP(b) = 0.5\ng = h & b\ne = a";

  @ParameterizedTest
  @ValueSource(strings = {"a=1,b=1", "a=1,b=?"})
  void aCheckNamesAPresetThatOnlyItsSuspectReads(String context) throws IOException {
    assertThat(run("check", GUARDED, "--context", context, "--cause", "g=1", "--effect", "e").out())
        .contains("g=1 did not happen", "preset, not on evidence, that h did not happen");
    assertThat(
            run("check", GUARDED, "--context", context, "--cause", "g=1", "--effect", "e", "--json")
                .out())
        .contains("\"presets\":{\"h\":0}");
    assertThat(run("check", GUARDED, "--context", context, "--cause", "a=1", "--effect", "e").out())
        .contains("is a cause")
        .doesNotContain("preset");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a=1,b=1", "a=?,b=1"})
  void aContradictionNamesThePresetBehindIt(String context) throws IOException {
    assertThat(run("why", GUARDED, "--context", context, "--given", "g").err())
        .contains("with the model's preset h=0 and the values that are known, g=1 cannot hold");
  }

  @Test
  void aJournalNamesAPresetOfZeroThatItNeverMentions() throws IOException {
    String rows =
        "time,event,state\n2025-01-01 10:00,Jam,1\n2025-01-01 11:00,Stop,1\n2025-01-01 12:00,Stop,0\n";
    String log = Files.writeString(folder.resolve("log.csv"), rows).toString();
    assertThat(run("why", BYPASS, "--contexts", log).out())
        .contains("never explains it", "not on evidence, that Bypass did not happen");
    assertThat(run("why", BYPASS, "--contexts", log, "--json").out().lines())
        .hasSize(2)
        .allMatch(line -> line.contains("\"presets\":{\"Bypass\":0}"));
  }

  @Test
  void aNearlyCertainEffectOrBlameIsNotOne() throws IOException {
    String model = "input go, b\nP(b) = 1e-14\nhit = go & !b";
    assertThat(run("why", model, "--context", "go=1,b=?").out())
        .contains("the chance of hit was over 99.9%");
    assertThat(blame(model, "go=0,b=?").out()).contains(" is 0.999999999999 by the priors");
    assertThat(blame(model, "go=0,b=?", "--json").out())
        .contains("\"effect\":0.999999999999,", "\"blame\":0.999999999999}");
    assertThat(blame(model.replace("1e-14", "0"), "go=0,b=?", "--json").out())
        .contains("\"effect\":1,", "\"blame\":1}");
  }

  @Test
  void csvLeavesARuledOutObservationOnStandardError() throws IOException {
    String model = "input a, b, c\nP(b) = 0\nP(c) = 0.5\nhit = a & c";
    assertThat(run("why", model, "--context", "a=1,*=?", "--given", "b", "--csv").err())
        .containsOnlyOnce("rule out what was given");
    String log = Files.writeString(folder.resolve("log.csv"), "a,b,c\n1,?,?\n1,?,?\n").toString();
    assertThat(run("why", model, "--contexts", log, "--given", "b", "--csv").err())
        .containsOnlyOnce("rule out what was given");
    // Nothing is weighed for an effect that cannot have happened.
    assertThat(run("why", model, "--context", "a=0,*=?", "--given", "b", "--json").json().get(0))
        .containsEntry("happened", false)
        .doesNotContainKeys("probability", "givenRuledOut");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"why", "check --cause Jam --probability", "blame --action Jam=1 --probability"})
  void aPriorForAPresetThatIsLeftAloneGetsAWarning(String command) throws IOException {
    String tree = Files.writeString(folder.resolve("tree.xml"), BYPASS).toString();
    String line = command + " " + tree + " --prior Bypass=0.5 --context *=?";
    assertThat(Run.line(line).err()).containsOnlyOnce("Add Bypass=? to the context");
    assertThat(Run.line(line + ",Bypass=?").err()).isEmpty();
  }

  @Test
  void aDoubtfulMissionTimeIsNamedOnlyWithWhatRestsOnIt() throws IOException {
    String tree =
        BYPASS.replace(
            "<float value=\"0.1\"/>",
            "<exponential><float value=\"0.001\"/><system-mission-time/></exponential>");
    String doubt = "The default mission time of 8760 hours gives a prior of over 99% to Jam.";
    assertThat(run("why", tree, "--context", "*=?").out()).contains(doubt);
    assertThat(run("convert", tree, "--to", "causal").err()).contains(doubt);
    assertThat(run("info", tree).err()).contains(doubt);
    for (Run other :
        List.of(
            run("why", tree, "--context", "*=1"),
            run("why", tree, "--context", "*=?,Jam=1"),
            run("why", tree, "--context", "*=?", "--prior", "Jam=0.1"))) {
      assertThat(other.out()).contains("Jam").doesNotContain("default mission time");
      assertThat(other.err()).isEmpty();
    }
  }

  @Test
  void evalSaysThatItHasNoUseForASolver() {
    assertThat(Run.line("eval ROCKS --context *=1 --timeout 5").err()).contains("change nothing");
    assertThat(Run.line("eval ROCKS --context *=1").err()).isEmpty();
  }

  @Test
  void aSummaryNamesAPresetThatOnlyAnObservationReads() throws IOException {
    String model = "input a, b\nexogenous h=0\nP(a)=0.1\nP(b)=0.5\ne = a | b\ng = a | h";
    String log = Files.writeString(folder.resolve("log.csv"), "a,b,g\n?,?,1\n").toString();
    assertThat(run("why", model, "--contexts", log, "--effect", "e", "--json").out())
        .contains("\"presets\":{\"h\":0}");
  }

  @Test
  void aTableDoesNotRoundTheNearlyCertainToOne() throws IOException {
    assertThat(
            run(
                    "why",
                    "input a, b\nP(a)=0.5\nP(b)=1e-7\ne = a | b",
                    "--context",
                    "a=1,b=?",
                    "--csv")
                .out())
        .contains(",0.999999,0.999999,1,");
  }

  @Test
  void anUnknownWithOneValueIsForcedThoughItHasNoBearing() throws IOException {
    assertThat(
            run("why", "input a\ninput k in 3..3\ne = a", "--context", "a=?,k=?", "--json").out())
        .contains("\"forced\":{\"a\":1,\"k\":3}");
  }
}
