package org.culprit.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.culprit.integration.Answers.Difference;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each release and this build on the same stored files, and compares what they answer. */
@Tag("slow")
@DisabledOnOs(OS.WINDOWS)
class StoredFilesIT {
  static final Path STORED = Command.ROOT.resolve("integration/src/test/resources/stored");

  private static final Pattern CORRECTED = Pattern.compile("corrected ([^:]+): .+");

  @TempDir static Path folder;

  /** A command, the status that the release gives, and the fields that it got wrong. */
  record Case(Release release, int status, String command, List<String> corrected) {}

  @BeforeAll
  static void gatherFiles() throws Exception {
    for (Release release : Release.values()) {
      Path own = Files.createDirectory(folder.resolve(release.version));
      Command.run(own, Map.of(), "cp", "-R", STORED + "/.", release.checkout() + "/examples", ".")
          .succeeded();
    }
  }

  static Stream<Case> commands() throws IOException {
    List<Case> cases = new ArrayList<>();
    for (Release release : Release.values()) {
      for (Release origin : release.withEarlier().toList()) {
        List<String> corrected = List.of();
        for (String line : Files.readAllLines(STORED.resolve("commands-" + origin + ".txt"))) {
          Matcher correction = CORRECTED.matcher(line);
          if (correction.matches()) {
            corrected = List.of(correction.group(1).split(" "));
          } else if (!line.isBlank() && !line.startsWith("#")) {
            cases.add(new Case(release, line.charAt(0) - '0', line.substring(2), corrected));
            corrected = List.of();
          }
        }
      }
    }
    return cases.stream();
  }

  private static Command run(Release release, Path launcher, String jars, String line)
      throws Exception {
    return Command.run(
        folder.resolve(release.version),
        Map.of(
            "culprit",
            launcher.toString(),
            "release",
            release.launcher().toString(),
            "jars",
            jars,
            "release_jars",
            jars(release)),
        "sh",
        "-c",
        line.replace("culprit ", "\"$culprit\" "));
  }

  private static String jars(Release release) throws Exception {
    return Release.classPath(release.checkout(), release.version);
  }

  private static Command then(Release release, String line) throws Exception {
    return run(release, release.launcher(), jars(release), line);
  }

  private static Command today(Release release, String line) throws Exception {
    String jars = Release.classPath(Command.ROOT, System.getProperty("culprit.test.version"));
    return run(release, Command.ROOT.resolve("culprit"), jars, line);
  }

  @Execution(ExecutionMode.CONCURRENT)
  @ParameterizedTest
  @MethodSource("commands")
  void aCommandAnswersAsInTheRelease(Case stored) throws Exception {
    Command before = then(stored.release(), stored.command());
    // Two equal refusals would prove nothing about a command that was meant to work.
    assertThat(before.status()).as("%s: %s", stored, before).isEqualTo(stored.status());
    List<Difference> differences =
        Answers.differences(before, today(stored.release(), stored.command()));
    assertThat(differences.stream().map(Difference::place).distinct())
        .as(() -> stored + ": " + differences)
        .containsExactlyInAnyOrderElementsOf(stored.corrected());
  }

  @Execution(ExecutionMode.CONCURRENT)
  @ParameterizedTest
  @EnumSource
  void numbersAndNewWordsStayNames(Release release) throws Exception {
    for (Path queries : AwkwardModels.write(release, folder.resolve(release.version))) {
      assertAnsweredAlike(release, "culprit batch " + queries.getFileName());
    }
  }

  private static void assertAnsweredAlike(Release release, String command) throws Exception {
    List<String> old = then(release, command).out().lines().toList();
    List<String> now = today(release, command).out().lines().toList();
    assertThat(now).hasSameSizeAs(old);
    List<Difference> differences = new ArrayList<>();
    int answered = 0;
    for (int i = 0; i < old.size(); i++) {
      if (!Meaning.parse(old.get(i)).containsKey("error")) {
        answered++;
        differences.addAll(Answers.differences(old.get(i), now.get(i)));
      }
    }
    assertThat(answered).isGreaterThan(old.size() / 2);
    assertThat(differences.stream().limit(5)).as("%d differ", differences.size()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void theGuardNoticesAModelReadOtherwiseAndAnotherStatus(Release release) throws Exception {
    String command = "culprit eval %s --context '*=1' --json";
    Path own = folder.resolve(release.version);
    String words = Files.readString(own.resolve("words.causal"));
    Files.writeString(own.resolve("misread.causal"), words.replace("22 = 10 & 16", "22 = 0"));
    Command before = then(release, command.formatted("words.causal"));
    assertThat(Answers.differences(before, today(release, command.formatted("misread.causal"))))
        .extracting(Difference::place)
        .containsExactly("/values");
    assertThat(Answers.differences(before, new Command(3, before.out(), "")))
        .extracting(Difference::place)
        .containsExactly("status");
  }
}
