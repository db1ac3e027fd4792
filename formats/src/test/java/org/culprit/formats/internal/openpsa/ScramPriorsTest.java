package org.culprit.formats.internal.openpsa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.culprit.CausalModel;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every operator, law and deviate has the value that SCRAM gives it. */
@Tag("slow")
class ScramPriorsTest extends StochasticTestCase {
  private static final Pattern REPORTED =
      Pattern.compile("<basic-event name=\"(e\\d+)\"[^>]* probability=\"([^\"]+)\"");

  // SCRAM prints six digits.
  private static final double TOLERANCE = 6e-6;

  // Each P is a random probability, R a rate, D a time, S a short time and B a truth value.
  private static final List<String> TERMS =
      List.of(
          "(neg (neg P))",
          "(add P P P)",
          "(sub 1 P P)",
          "(mul P P 2)",
          "(div P 2 3)",
          "(div (pi) 7)",
          "(abs (neg P))",
          "(div (acos P) 2)",
          "(asin P)",
          "(atan P)",
          "(cos P)",
          "(sin P)",
          "(tan P)",
          "(div (cosh P) 2)",
          "(sinh P)",
          "(tanh P)",
          "(exp (neg P))",
          "(log (add 1 P))",
          "(log10 (add 1 P))",
          "(div (add 1 (mod D 7.5)) 9)",
          "(pow P P)",
          "(sqrt P)",
          "(div (ceil S) 99)",
          "(div (floor S) 99)",
          "(min P P P)",
          "(max P P)",
          "(mean P P P)",
          "(ite (not B) P P)",
          "(ite (and B B) P P)",
          "(ite (or B B) P P)",
          "(ite (eq B B) P P)",
          "(ite (df B B) P P)",
          "(ite (lt B B) P P)",
          "(ite (gt B B) P P)",
          "(ite (leq B B) P P)",
          "(ite (geq B B) P P)",
          "(switch (case B P) (case B P) P)",
          "(exponential $rate T)",
          "(GLM P R R T)",
          "(Weibull (mul 9 D) (add 1 P) S T)",
          "(periodic-test R D D T)",
          "(periodic-test R 20 0 T)",
          "(periodic-test R R D D T)",
          "(periodic-test $rate $rate D D T)",
          "(periodic-test R P D S T)",
          "(periodic-test R R R D D P S B (sub 1 P) P T)",
          "(periodic-test R R P 20 S P (add 10 (mul 20 P)) B (sub 1 P) P T)",
          "(uniform-deviate P 0.5)",
          "(normal-deviate P 0.0001)",
          "(lognormal-deviate R 3 0.95)",
          "(lognormal-deviate -5 P)",
          "(gamma-deviate 2 R)",
          "(exponential (beta-deviate P 9000) T)",
          "(histogram 0 (bin P S) (bin 0.5 S) (bin 0.9 S))");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {100, 1000, 8760})
  void agree(int missionTime) throws IOException, InterruptedException {
    Random random = new Random(missionTime);
    List<String> terms = new ArrayList<>();
    // SCRAM refuses a term whose range it cannot prove to be within 0 and 1.
    IntStream.range(0, 10)
        .forEach(
            round ->
                TERMS.forEach(term -> terms.add(fill("(min 1 (max 0 " + term + "))", random))));
    Path file =
        Files.writeString(folder.resolve("m.xml"), tree(terms, parameter("rate", "", "2e-4")));
    List<MatchResult> reported = REPORTED.matcher(scram(file, missionTime)).results().toList();
    CausalModel model = reader.withMissionTime(missionTime).read(file);
    assertThat(reported).hasSameSizeAs(terms);
    for (MatchResult event : reported) {
      double expected = Double.parseDouble(event.group(2));
      assertThat(probability(model, event.group(1)))
          .as(terms.get(Integer.parseInt(event.group(1).substring(1))))
          .isCloseTo(expected, within(expected * TOLERANCE));
    }
  }

  private static String fill(String term, Random random) {
    return Pattern.compile("\\b[PRDSB]\\b")
        .matcher(term)
        .replaceAll(
            letter ->
                Double.toString(
                    switch (letter.group()) {
                      case "P" -> random.nextDouble(0.01, 0.3);
                      case "R" -> random.nextDouble(1e-5, 1e-3);
                      case "D" -> random.nextDouble(100, 1000);
                      case "S" -> random.nextDouble(1, 90);
                      default -> random.nextInt(2);
                    }));
  }

  private String scram(Path file, int missionTime) throws IOException, InterruptedException {
    Path output = folder.resolve("report");
    ProcessBuilder command =
        new ProcessBuilder(
                "scram",
                "--mocus",
                "--rare-event",
                "--importance",
                "true",
                "--mission-time",
                "" + missionTime,
                file.toString())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    Process process;
    try {
      process = command.start();
    } catch (IOException missing) {
      assumeTrue(Boolean.getBoolean("culprit.test.required"), "scram is not installed");
      throw missing;
    }
    int status = process.waitFor();
    String report = Files.readString(output);
    assertThat(status).as(report).isZero();
    return report;
  }
}
