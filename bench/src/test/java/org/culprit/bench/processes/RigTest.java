package org.culprit.bench.processes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.culprit.Culprit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class RigTest {
  @TempDir Path folder;

  private Launcher script(String name, String options, String body) throws IOException {
    Path script = Files.writeString(folder.resolve(name + " script"), "#!/bin/sh\n" + body + "\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
    return Launcher.parse(name + ":" + script + options);
  }

  @Test
  void comparesEachLauncherWithTheFirstAndGivesNoRatioForAFailure() throws Exception {
    String answers =
        "for ms in 1 $4; do echo '{\"id\":\"q'$ms'\",\"stats\":{\"millis\":'$ms'}}'; done";
    List<Launcher> launchers =
        List.of(
            script("new", " --wait 3", answers),
            script("old", " --wait 15", answers),
            script("older", "", "exit 2"));
    Rig rig = new Rig(launchers, 3, Duration.ofMinutes(5), folder);
    new QueryWorkloads(rig).suite(Path.of("q.jsonl"));
    assertThat(rig.markdown())
        .contains(
            "| Work | new | old | older |",
            " | refused |\n",
            "| q.jsonl: the queries alone | 4 ms | 16 ms (4× the time) |  |",
            "| q.jsonl: the slowest query | 3 ms for q3 | 15 ms for q15 (5× the time) |  |");
  }

  @Test
  void aProcessThatOutlastsTheLimitIsKilled() throws Exception {
    ProcessRun run = ProcessRun.of(new ProcessBuilder("sleep", "600"), Duration.ofMillis(1));
    assertThat(run.time()).isEqualTo(Measurement.none("over 1 ms"));
  }

  @Test
  void ratesOverLogsOfDifferentLengthsHaveNoRatio() {
    Measurement first = new ProcessRun(1e6, 0, 0).rate(1000);
    assertThat(new ProcessRun(4e6, 0, 0).rate(1000).beside(first))
        .isEqualTo("250 a second over 1,000 (4× the time for 1,000)");
    assertThat(new ProcessRun(1e6, 0, 0).rate(250).beside(first))
        .isEqualTo("250 a second over 250");
  }

  @Test
  void aSumSaysWhatItLeavesOutAndAnotherProgramHasNoLaunchersColumn() throws Exception {
    Launcher launcher = script("new", "", "echo '{\"stats\":{\"millis\":2}}'; echo '{}'");
    Rig rig = new Rig(List.of(launcher), 1, Duration.ofMinutes(5), folder);
    new QueryWorkloads(rig).blank(List.of(Path.of("t.xml")), Optional.of("true"));
    assertThat(rig.markdown())
        .contains(
            "| 2 ms for the 1 of 2 that give a time |",
            "\n\nThe same files, each in one run of `true`: ");
  }

  @Test
  void aLauncherWhoseSettingHasNoEffectIsRefused() throws Exception {
    List<String> warnings = new ArrayList<>();
    Culprit.builder().option("solver-library", "lib.so").warnings(warnings::add).build();
    Launcher launcher =
        script("same", "", "[ $1 = --version ] || echo '" + warnings.get(0) + "' >&2");
    Rig rig = new Rig(List.of(launcher), 1, Duration.ofMinutes(5), folder);
    assertThatThrownBy(() -> new QueryWorkloads(rig).suite(Path.of("q.jsonl")))
        .hasMessageContaining("same said: solver-library has no effect");
  }
}
