package org.culprit.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the release and this build on the same stored files, and compares what they answer. */
@Tag("slow")
@DisabledOnOs(OS.WINDOWS)
class StoredFilesIT {
  private static final Path STORED = Command.ROOT.resolve("integration/src/test/resources/stored");

  @TempDir static Path folder;
  private static Path release;

  @BeforeAll
  static void gatherFiles() throws Exception {
    String name = "culprit-" + Release.VERSION;
    release = Release.checkout().resolve("cli/target/" + name + "/" + name + "/bin/culprit");
    Command.run(folder, Map.of(), "cp", "-R", STORED + "/.", Release.checkout() + "/examples", ".")
        .succeeded();
  }

  static Stream<String> commands() throws IOException {
    return Files.readAllLines(STORED.resolve("commands.txt")).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"));
  }

  private static Command run(Path launcher, String line) throws Exception {
    Map<String, String> environment =
        Map.of("culprit", launcher.toString(), "release", release.toString());
    return Command.run(folder, environment, "sh", "-c", line.replace("culprit ", "\"$culprit\" "));
  }

  private static Command today(String line) throws Exception {
    return run(Command.ROOT.resolve("culprit"), line);
  }

  private static List<String> differences(Command before, Command after) {
    List<String> old = before.out().lines().toList();
    List<String> now = after.out().lines().toList();
    if (before.status() != after.status() || old.size() != now.size()) {
      return List.of(before + " became " + after);
    }
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < old.size(); i++) {
      addDifferences(old.get(i), now.get(i), differences);
    }
    return differences;
  }

  private static void addDifferences(String old, String now, List<String> differences) {
    List<String> places = Meaning.differences(old, now);
    if (!places.isEmpty()) {
      differences.add(places + " of\n" + old + "\nbecame\n" + now + "\n");
    }
  }

  @Execution(ExecutionMode.CONCURRENT)
  @ParameterizedTest
  @MethodSource("commands")
  void aCommandAnswersAsInTheRelease(String line) throws Exception {
    String command = line.substring(2);
    Command before = run(release, command);
    // Two equal refusals would prove nothing about a command that was meant to work.
    assertThat(before.status()).as(before.err()).isEqualTo(line.charAt(0) - '0');
    assertThat(differences(before, today(command))).isEmpty();
  }

  @Test
  void numbersAndNewWordsStayNames() throws Exception {
    String command = "culprit batch " + AwkwardModels.write(1500, folder).getFileName();
    List<String> old = run(release, command).out().lines().toList();
    List<String> now = today(command).out().lines().toList();
    assertThat(now).hasSameSizeAs(old);
    List<String> differences = new ArrayList<>();
    int answered = 0;
    for (int i = 0; i < old.size(); i++) {
      if (!Meaning.parse(old.get(i)).containsKey("error")) {
        answered++;
        addDifferences(old.get(i), now.get(i), differences);
      }
    }
    assertThat(answered).isGreaterThan(old.size() / 2);
    assertThat(differences.stream().limit(5)).as("%d differ", differences.size()).isEmpty();
  }

  @Test
  void theGuardNoticesAModelReadOtherwiseAndAnotherStatus() throws Exception {
    String command = "culprit eval %s --context '*=1' --json";
    String words = Files.readString(folder.resolve("words.causal"));
    Files.writeString(folder.resolve("misread.causal"), words.replace("22 = 10 & 16", "22 = 0"));
    Command before = run(release, command.formatted("words.causal"));
    assertThat(differences(before, today(command.formatted("misread.causal"))))
        .singleElement()
        .asString()
        .startsWith("[/values]");
    assertThat(differences(before, new Command(3, before.out(), ""))).isNotEmpty();
  }
}
