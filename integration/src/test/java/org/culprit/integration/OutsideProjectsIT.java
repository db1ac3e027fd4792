package org.culprit.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The example projects and the libraries' jars, as an outsider gets them. */
@Tag("slow")
@DisabledOnOs(OS.WINDOWS)
class OutsideProjectsIT {
  private static final Path ROOT = Command.ROOT;
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  @TempDir Path folder;

  private String run(Map<String, String> environment, String... command) throws Exception {
    return Command.run(folder, environment, command).succeeded();
  }

  private String build(String project, String... arguments) throws Exception {
    return OutsideProject.build(project, folder, arguments);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sat4j", "logicng", "ilp"})
  void oneDependencyChoosesTheSolver(String solver) throws Exception {
    build("embedding", "dependency:copy-dependencies", "-Dsolver=" + solver);
    String answer = ": cause: set ST=0 and hold BH=0\nthreads left: 0\n";
    String classPath = "target/embedding-1.jar:target/dependency/*";
    String modulePath = "target/embedding-1.jar:target/dependency";
    assertThat(run(Map.of(), JAVA, "-cp", classPath, "example.WhoBrokeIt"))
        .isEqualTo(solver + answer);
    assertThat(run(Map.of(), JAVA, "-p", modulePath, "-m", "example/example.WhoBrokeIt"))
        .isEqualTo(solver + answer);
    if (solver.equals("sat4j")) {
      assertThat(folder.resolve("target/dependency"))
          .isDirectoryNotContaining("glob:**culprit-cli*");
      for (String how : List.of("-cp " + classPath + " ", "-p " + modulePath + " -m example/")) {
        assertThat(run(Map.of(), "sh", "-fc", "exec \"$0\" " + how + "example.ExplainIt", JAVA))
            .contains("frayed 1", "Load in kg", "been 600", "{\"verdict\":\"cause\"");
        assertThat(folder.resolve("cable.html")).content().contains("load = 900 → 600");
        Files.delete(folder.resolve("cable.html"));
      }
    }
    if (solver.equals("logicng")) {
      assertThat(
              run(
                  Map.of(),
                  JAVA,
                  "-Dculprit.backend=logicng-glucose",
                  "-p",
                  modulePath,
                  "-m",
                  "example/example.WhoBrokeIt"))
          .isEqualTo("logicng-glucose" + answer);
    }
  }

  @Test
  void anOutsideBackendPassesTheContractAndIsBenchmarked() throws Exception {
    assertThat(build("backend"))
        .containsPattern("Tests run: [1-9]\\d+, Failures: 0, Errors: 0, Skipped: 0");
    Map<String, String> plugged =
        Map.of("CULPRIT_CLASSPATH", folder.resolve("target/dpll-backend-1.jar").toString());
    assertThat(run(plugged, ROOT.resolve("culprit").toString(), "backends"))
        .contains("a textbook DPLL solver");
    run(
        plugged,
        ROOT.resolve("culprit-bench").toString(),
        "compare",
        "--scenarios",
        "smk-3-row3",
        "--strategies",
        "auto",
        "--warm-up",
        "0",
        "--preprocess",
        "false");
    assertThat(folder.resolve("target/bench/results.csv"))
        .content()
        .contains("smk-3-row3,paper,dpll,auto,false,answered");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "core",
        "encoding",
        "formats",
        "explain",
        "report",
        "batch",
        "dmn",
        "backend-sat4j",
        "backend-logicng",
        "backend-ilp",
        "backend-cpsat",
        "backend-external",
        "backend-ipasir",
        "backend-kit"
      })
  void librariesHaveSourcesJavadocAndAModuleName(String module) {
    String stem = "culprit-" + module + "-" + System.getProperty("culprit.test.version");
    Path target = ROOT.resolve(module).resolve("target");
    assertThat(target.resolve(stem + "-sources.jar")).exists();
    assertThat(target.resolve(stem + "-javadoc.jar")).exists();
    assertThat(
            ModuleFinder.of(target.resolve(stem + ".jar"))
                .findAll()
                .iterator()
                .next()
                .descriptor()
                .name())
        .startsWith("org.culprit.");
  }
}
