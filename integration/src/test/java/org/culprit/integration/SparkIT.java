package org.culprit.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Builds examples/spark, submits it in local mode, and compares each row and each summary with the
 * command line. Spark's own launcher starts it, so Spark's jars come before the job's.
 */
@Tag("slow")
@DisabledOnOs(OS.WINDOWS)
class SparkIT {
  private static final int ROWS = 600;
  private static final String PARCEL_SCHEMA =
      "id LONG, weight DOUBLE, value DECIMAL(9,2), fuel FLOAT, zone STRING, credit INT, held BOOLEAN";

  /** Spark's Maven artifacts have no scripts. This does what its bin/spark-submit does. */
  private static final String SPARK_SUBMIT =
      """
      #!/usr/bin/env bash
      mapfile -d '' words < <("$JAVA_HOME/bin/java" -cp "$SPARK_HOME/jars/*" \\
        org.apache.spark.launcher.Main org.apache.spark.deploy.SparkSubmit "$@" | tail -n +2)
      exec "${words[@]:?the launcher failed}"
      """;

  /** Spark alone, so that Maven does not give it Culprit's versions of their common libraries. */
  private static final String SPARK_POM =
      """
      <project><modelVersion>4.0.0</modelVersion>
        <groupId>example</groupId><artifactId>spark-home</artifactId><version>1</version>
        <dependencies><dependency>
          <groupId>org.apache.spark</groupId><artifactId>spark-sql_2.13</artifactId>
          <version>%s</version>
        </dependency></dependencies>
      </project>
      """;

  @TempDir static Path folder;
  private static Command plant;
  private static String rehearsal;

  @BeforeAll
  static void buildAndSubmit() throws Exception {
    Files.createDirectory(folder.resolve(".mvn"));
    Files.copy(Command.ROOT.resolve(".mvn/jvm.config"), folder.resolve(".mvn/jvm.config"));
    OutsideProject.build("spark", folder, "-Plint");
    installSpark();
    for (String model : List.of("cooling.xml", "parcel.causal")) {
      Files.copy(Command.ROOT.resolve("examples/" + model), folder.resolve(model));
    }
    Files.write(folder.resolve("plant.csv"), plantLog());
    Files.write(folder.resolve("parcels.csv"), parcelLog());
    Files.write(folder.resolve("pandas.csv"), withAwkwardTitles(plantLog()));
    Files.writeString(folder.resolve("twice.csv"), "Grid,Valve,Grid\n1,1,0\n");
    for (String name : List.of("same", "swapped")) {
      Path parts = Files.createDirectory(folder.resolve(name + ".csv"));
      Files.writeString(parts.resolve("a.csv"), ",Grid,Valve\n0,0,1\n1,1,1\n");
      Files.writeString(
          parts.resolve("b.csv"),
          (name.equals("same") ? ",Grid,Valve" : ",Valve,Grid") + "\n0,1,1\n");
    }
    plant = shell("sh try.sh cooling.xml plant.csv plant --partitions 4");
    plant.succeeded();
    // Each task may fail three times.
    rehearsal =
        shell(
                "\"$JAVA_HOME/bin/jar\" cf rehearsal.jar -C target/test-classes . && spark-submit"
                    + " --master 'local[2,4]' --conf spark.driver.host=127.0.0.1"
                    + " --conf spark.ui.enabled=false --jars target/why-on-spark-1.jar"
                    + " --class example.spark.Rehearsal rehearsal.jar '%s'"
                        .formatted(PARCEL_SCHEMA))
            .succeeded();
  }

  private static void installSpark() throws Exception {
    Path home = Files.createDirectory(folder.resolve("spark"));
    String version =
        Files.readString(folder.resolve("pom.xml"))
            .replaceFirst("(?s).*<spark.version>(.*)</spark.version>.*", "$1");
    Files.writeString(home.resolve("pom.xml"), SPARK_POM.formatted(version));
    OutsideProject.maven(
        home,
        "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy-dependencies",
        "-DoutputDirectory=jars");
    Path script = Files.writeString(home.resolve("spark-submit"), SPARK_SUBMIT);
    assertThat(script.toFile().setExecutable(true)).isTrue();
  }

  private static Command shell(String line) throws Exception {
    String home = folder.resolve("spark").toString();
    return Command.run(
        folder,
        Map.of(
            "PATH",
            home + File.pathSeparator + System.getenv("PATH"),
            "JAVA_HOME",
            System.getProperty("java.home"),
            "SPARK_HOME",
            home,
            "SPARK_SCALA_VERSION",
            "2.13",
            "SPARK_LOCAL_IP",
            "127.0.0.1",
            "SPARK_SUBMIT_OPTS",
            "-XX:TieredStopAtLevel=1",
            "culprit",
            Command.ROOT.resolve("culprit").toString()),
        "sh",
        "-c",
        line);
  }

  /**
   * Has weights, unknowns, an observed gate, and each kind of bad row. Maintenance has a preset.
   */
  private static List<String> plantLog() {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>();
    lines.add(
        "id,weight,PumpA,PumpB,Grid,Diesel,Valve,Sensor1,Sensor2,Sensor3,Maintenance,NoPower,note");
    for (int row = 0; row < ROWS; row++) {
      StringBuilder line = new StringBuilder("%04d,".formatted(row));
      line.append(pick(random, "1", "2", "0.25", "1/3", "10%", "0"));
      for (int event = 0; event < 9; event++) {
        boolean unknown = event < 8 && random.nextInt(25) == 0;
        line.append(',').append(unknown ? "?" : pick(random, "0", "0", "no", "1", " TRUE"));
      }
      lines.add(line + "," + pick(random, "", "", "0", "1") + ",\"a, \"\"b\"\"\"");
    }
    lines.addAll(
        100,
        List.of(
            "empty,1,1,,0,0,0,0,0,0,0,,",
            "empty-preset,1,1,0,0,0,0,0,0,0,,,",
            "word,1,1,maybe,0,0,0,0,0,0,0,,",
            "short,1,1,1,0,0,0,0,0,0,0",
            "long,1,1,1,0,0,0,0,0,0,0,,,1"));
    return lines;
  }

  /** With an untitled index first, as pandas writes it, and a second column called note. */
  private static List<String> withAwkwardTitles(List<String> lines) {
    List<String> wider = new ArrayList<>(List.of(",note," + lines.get(0)));
    lines.subList(1, ROWS / 3).forEach(line -> wider.add("i" + wider.size() + ",x," + line));
    return wider;
  }

  /** Here weight is an input. Some cells are null, out of range, or have too many places. */
  private static List<String> parcelLog() {
    Random random = new Random(2);
    List<String> lines = new ArrayList<>(List.of("id,weight,value,fuel,zone,credit,held"));
    for (int row = 0; row < ROWS / 4; row++) {
      lines.add(
          String.join(
              ",",
              String.valueOf(row),
              row == 7 ? "2.25" : BigDecimal.valueOf(1 + random.nextInt(330), 1).toString(),
              BigDecimal.valueOf(random.nextInt(30_000), 2).toString(),
              BigDecimal.valueOf(random.nextInt(400), 1).toString(),
              pick(random, "home", "europe", "world"),
              row % 40 == 0 ? "" : String.valueOf(random.nextInt(100)),
              pick(random, "true", "false", "")));
    }
    return lines;
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static Map<Object, Map<String, Object>> reasonsById(String output) throws IOException {
    Map<Object, Map<String, Object>> rows = new HashMap<>();
    try (Stream<Path> files = Files.list(folder.resolve(output + "/json"))) {
      for (Path file : files.filter(one -> one.toString().endsWith(".json")).toList()) {
        for (String line : Files.readAllLines(file)) {
          Map<String, Object> row = Meaning.parse(line);
          assertThat(row.get("incident")).isEqualTo(row.get("id").toString());
          assertThat(rows.put(row.get("incident"), row)).as("a row written twice").isNull();
        }
      }
    }
    return rows;
  }

  @ParameterizedTest
  @CsvSource({
    "plant,   cooling.xml --contexts plant.csv",
    "gaps,    cooling.xml --contexts plant.csv --blank \\?",
    "pandas,  cooling.xml --contexts pandas.csv",
    "parcels, parcel.causal --contexts parcels.csv"
  })
  void eachRowAndTheSummaryAreTheCommandLines(String output, String arguments) throws Exception {
    Map<Object, Map<String, Object>> rows = reasonsById(output);
    List<String> expected =
        shell("\"$culprit\" responsibility --among primary --json " + arguments)
            .out()
            .lines()
            .toList();
    assertThat(expected).hasSize(rows.size()).hasSizeGreaterThanOrEqualTo(ROWS / 4);
    for (String line : expected) {
      Map<String, Object> answer = Meaning.parse(line);
      Map<String, Object> row = rows.get(answer.get("id"));
      assertThat(row.containsKey("error")).as(line + row).isEqualTo(answer.containsKey("error"));
      if (!answer.containsKey("error")) {
        Map<String, Object> reasons = Meaning.parse((String) row.get("json"));
        for (String field : List.of("happened", "responsibility", "responsibilityAtMost")) {
          assertThat(reasons.get(field)).as(line + row).isEqualTo(answer.get(field));
        }
      }
    }

    String summary = shell("\"$culprit\" why --json " + arguments).out().strip();
    String merged = Files.readString(folder.resolve(output + "/summary.jsonl")).strip();
    assertThat(Answers.differences(summary, merged)).isEmpty();
    assertThat(summary).doesNotContain("\"happened\":0,", "\"errors\":0,");
    assertThat(folder.resolve(output + "/summary.html")).content().contains("<svg");
    try (Stream<Path> parts = Files.list(folder.resolve(output + "/rows"))) {
      assertThat(parts.filter(part -> part.toString().endsWith(".parquet"))).hasSizeGreaterThan(1);
    }
  }

  @Test
  void aNullIsAnErrorEvenWhereThereIsAPreset() throws IOException {
    assertThat(reasonsById("plant").get("empty-preset").get("error"))
        .asString()
        .contains("Maintenance", "--blank");
    assertThat(reasonsById("parcels").get("40").get("error")).asString().contains("credit");
    assertThat(reasonsById("gaps").get("empty-preset")).doesNotContainKey("error");
  }

  @Test
  void theComparisonIncludesTasksThatWereRetried() {
    assertThat(rehearsal).containsPattern("failed attempts: [1-9]");
  }

  @Test
  void aFailedRunLeavesNothingToBlockTheNext() {
    assertThat(rehearsal).contains("broken failed: ");
    assertThat(folder.resolve("pandas/summary.html"))
        .content()
        .contains("ignored: column 1, note, note");
  }

  @Test
  void titlesThatLeaveAnInputInDoubtAreRefused() {
    assertThat(rehearsal)
        .contains("InvalidInputException: columns 1 and 3 both give Grid", "same ran")
        .containsPattern("swapped failed: .*InvalidInputException: .* have different titles");
    assertThat(folder.resolve("same/summary.jsonl")).content().contains("\"incidents\":3,");
  }

  @Test
  void bytesAreReadAsTextOrShownInHex() {
    assertThat(rehearsal).contains("incident A7, error null", "incident 00ff, error null");
  }

  @Test
  void thePageSaysWhatWasIgnored() {
    assertThat(plant.err()).contains("ignored: note");
    assertThat(folder.resolve("plant/summary.html")).content().contains("ignored: note");
  }

  @Test
  void aSlipInTheQuestionIsOneSentence() throws Exception {
    Command slip = shell("sh try.sh cooling.xml plant.csv slip --among Gird");
    assertThat(slip.status()).as(slip.err()).isEqualTo(2);
    assertThat(slip.err()).contains("Gird").doesNotContain("\tat ");
  }

  @Test
  void theJarHasNoClassThatSparkCouldReplace() throws IOException {
    try (ZipFile jar = new ZipFile(folder.resolve("target/why-on-spark-1.jar").toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
          .contains(
              "example/shaded/google/common/collect/ImmutableList.class",
              "example/shaded/jackson/core/JsonFactory.class")
          .allMatch(name -> name.matches("(example|org/(culprit|eclipse|sat4j|jspecify))/.*"));
    }
  }
}
