package org.culprit.bench.contest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.culprit.Culprit;
import org.culprit.internal.engine.Configuration;
import org.culprit.internal.engine.Engines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The warnings on which the harness relies, with every backend present. */
class IdleSettingsTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @Test
  void aMisspeltKeyIsAcceptedWithAWarning() {
    Culprit culprit = Culprit.builder().option("bakend", "ilp").warnings(warnings::add).build();
    assertThat(culprit.backend()).isEqualTo("sat4j");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("bakend has no effect", "Did you mean backend?");
  }

  @Test
  void aFilesSettingMayRestWhileItsBackendIsOverridden() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("my.conf"), "solver-command=minisat\nsat4j.seed=1\nnaysayer.cold=1");
    Culprit.Builder builder = Culprit.builder().configFile(file).warnings(warnings::add);
    builder.build();
    assertThat(warnings)
        .hasSize(3)
        .last()
        .asString()
        .contains("solver-command in " + file, "Choose the backend external");
    warnings.clear();
    builder.backend("logicng").build();
    assertThat(warnings).singleElement().asString().startsWith("sat4j.seed in ");
  }

  @Test
  void onlyWhatLooksMeantCountsAmongPropertiesAndInTheEnvironment() {
    Properties system = new Properties();
    system.putAll(Map.of("culprit.terminal", "true", "culprit.timout", "5"));
    Map<String, String> environment =
        Map.of(
            "PATH",
            "x",
            "BAKEND",
            "x",
            "CULPRIT_CLASSPATH",
            "x",
            "CULPRIT_TIMEOUT",
            "5",
            "CULPRIT_SAT4J_SEED",
            "1",
            "CULPRIT_SOLVER_COMAND",
            "x");
    new Configuration(Map.of(), system, environment, null, getClass().getClassLoader())
        .review("sat4j", new Engines().backends(), warnings::add);
    assertThat(warnings)
        .map(warning -> warning.replaceFirst(" has no effect.*?\\. ", ": "))
        .containsExactly(
            "system property culprit.timout: Did you mean timeout?",
            "environment variable CULPRIT_SAT4J_SEED: Remove it.",
            "environment variable CULPRIT_SOLVER_COMAND: Did you mean solver-command?");
  }
}
