package org.culprit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The zip, unpacked far from the checkout, as real processes. */
class DistributionIT {
  @TempDir static Path folder;
  private static Path home;
  private static String launcher;

  @BeforeAll
  static void unpack() throws Exception {
    Run.needs("sh");
    String name = "culprit-" + System.getProperty("culprit.test.version");
    Path place = Files.createDirectory(folder.resolve("with space"));
    String jar = Path.of(System.getProperty("java.home"), "bin", "jar").toString();
    assertThat(
            Run.process(
                    place,
                    Map.of(),
                    jar,
                    "xf",
                    Run.ROOT.resolve("cli/target/" + name + ".zip").toString())
                .status())
        .isZero();
    home = place.resolve(name);
    launcher =
        Files.createSymbolicLink(folder.resolve("culprit"), home.resolve("bin/culprit")).toString();
  }

  private static Run shell(Map<String, String> environment, String script) throws Exception {
    return Run.process(
        folder, environment, "sh", "-c", script.replace("culprit ", "sh '" + launcher + "' "));
  }

  @Test
  void hasLaunchersCompletionAndReports() throws Exception {
    assertThat(home.resolve("bin/culprit.cmd")).content().contains("org.culprit.cli.Main", "\r\n");
    assertThat(home.resolve("completion/culprit.bash"))
        .content()
        .contains("--max-size", "responsibility");
    Run run =
        shell(
            Map.of(),
            "culprit check with*/*/examples/rock-throwing.causal --context '*=1' --cause ST=1 --report out.html");
    assertThat(run.out()).startsWith("ST=1 is a cause of BS=1.");
    assertThat(run.err()).isEmpty();
    assertThat(folder.resolve("out.html")).content().contains("<svg");
  }

  @Test
  void theReadmesCommandsWork() throws Exception {
    // The JDK's jar tool drops the modes that unzip would keep.
    try (FileSystem zip =
        FileSystems.newFileSystem(
            Run.ROOT.resolve("cli/target/" + home.getFileName() + ".zip"),
            Map.of("enablePosixFileAttributes", true))) {
      Files.setPosixFilePermissions(
          home.resolve("culprit"),
          Files.getPosixFilePermissions(zip.getPath(home.getFileName() + "/culprit")));
    }
    String readme = Files.readString(home.resolve("README.md"));
    assertThat(readme).doesNotContain("```sh");
    List<MatchResult> steps =
        Pattern.compile("(?m)^\\$ (.*)\\n(.*?)(\\.\\.\\.)?$").matcher(readme).results().toList();
    assertThat(steps).isNotEmpty();
    for (MatchResult step : steps) {
      Run run = Run.process(home, Map.of(), "sh", "-c", step.group(1));
      assertThat(run.status()).as(run.err()).isZero();
      assertThat(run.out()).startsWith(step.group(2));
    }
  }

  @Test
  void everyLinkLeadsToAFileThatIsThere() throws Exception {
    try (Stream<Path> files = Files.walk(home)) {
      List<Path> targets = new ArrayList<>();
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
        Pattern.compile("\\]\\((?!https?:)([^)#]+)")
            .matcher(Files.readString(page))
            .results()
            .forEach(link -> targets.add(page.resolveSibling(link.group(1))));
      }
      assertThat(targets)
          .contains(home.resolve("CHANGELOG.md"))
          .allSatisfy(target -> assertThat(target).exists());
    }
  }

  @Tag("slow")
  @Test
  void cpSatIsLeftOutUntilItsFolderIsCopiedIn() throws Exception {
    String check =
        "culprit check '"
            + Run.ROCKS
            + "' --context '*=1' --cause ST=1 --backend cpsat --no-preprocess";
    Run without = shell(Map.of(), check);
    assertThat(without.status()).isEqualTo(2);
    assertThat(without.err()).contains("cpsat is not installed", "docs/backends.md");
    assertThat(home.resolve("lib")).isDirectoryNotContaining("glob:**ortools*");

    String jars = Run.ROOT.resolve("backend-cpsat/target/cpsat").toString();
    assertThat(Run.process(home, Map.of(), "cp", "-R", jars, "lib").status()).isZero();
    assertThat(shell(Map.of(), check).out()).startsWith("ST=1 is a cause of BS=1.");
  }

  @Test
  void aPropertyOverridesTheEnvironment() throws Exception {
    assertThat(shell(Map.of("CULPRIT_BACKEND", "ilp"), "culprit backends --json").json().get(0))
        .containsEntry("selected", "ilp");
    assertThat(
            shell(
                    Map.of(
                        "CULPRIT_BACKEND",
                        "ilp",
                        "JAVA_OPTS",
                        "-Dculprit.backend=logicng -XX:+UseSerialGC"),
                    "culprit backends --json")
                .json()
                .get(0))
        .containsEntry("selected", "logicng");
  }

  @Test
  void nonLatinNamesWorkInAnAsciiLocale() throws Exception {
    Files.writeString(
        folder.resolve("run.sh"),
        "printf 'exogenous u\\nпричина = u\\n结果 = причина\\n' > модель; sh \"$1\" check модель --context u=1 --cause причина=1; rm модель");
    assertThat(Run.process(folder, Map.of("LC_ALL", "C"), "sh", "run.sh", launcher).out())
        .startsWith("причина=1 is a cause of 结果=1.");
  }

  @Tag("slow")
  @Test
  void runningOutOfMemoryGivesAdvice() throws Exception {
    Files.write(
        folder.resolve("big.causal"),
        IntStream.range(0, 500_000).mapToObj(i -> "variable" + i + " = 1").toList());
    Run run = shell(Map.of("JAVA_OPTS", "-Xmx24m"), "culprit eval big.causal");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("out of memory", "JAVA_OPTS=-Xmx").hasLineCount(1);
  }

  @Tag("slow")
  @Test
  void aTableIsStreamedInASmallHeap() throws Exception {
    Run run =
        shell(
            Map.of("JAVA_OPTS", "-Xmx24m"),
            "(echo ST,BT; yes 1,1 | head -n 400000) | culprit check '"
                + Run.ROCKS
                + "' --contexts - --cause ST=1 --json | grep -c '\"cause\"'");
    assertThat(run.out().strip()).isEqualTo("400000");
  }

  @Test
  @Timeout(60)
  void aSignalKeepsWhatWasFound() throws Exception {
    String votes = IntStream.range(0, 41).mapToObj(i -> "v" + i).collect(Collectors.joining(", "));
    String model =
        "exogenous u\n"
            + votes.replace(", ", " = u\n")
            + " = u\nout = atleast(21, "
            + votes
            + ")\n";
    Path file = Files.writeString(folder.resolve("vote.causal"), model);
    Process process =
        new ProcessBuilder("sh", launcher, "causes", file.toString(), "--context", "u=1", "--json")
            .start();
    String start = new String(process.getInputStream().readNBytes(2000), StandardCharsets.UTF_8);
    process.toHandle().destroy();
    String out =
        start + new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).isEqualTo(3);
    Map<String, Object> answer = new Run(3, out, "").json().get(0);
    assertThat(answer).containsEntry("complete", false).containsEntry("cutBy", "time");
    assertThat((List<?>) answer.get("causes")).hasSizeGreaterThan(1);
  }
}
