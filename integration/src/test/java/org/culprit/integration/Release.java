package org.culprit.integration;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The release whose programs and files must keep working, built from its commit. */
final class Release {
  static final String VERSION = "0.1.0";
  private static final String COMMIT = "05eaab2";

  private Release() {}

  /**
   * The built checkout. Skips the test without the history, unless the build demands everything.
   */
  static synchronized Path checkout() throws IOException, InterruptedException {
    Path folder = Command.ROOT.resolve("integration/target/release-" + COMMIT);
    Path built = folder.resolve("built");
    if (!Files.exists(built)) {
      Files.createDirectories(folder);
      Command archive =
          Command.run(
              Command.ROOT,
              Map.of(),
              "sh",
              "-c",
              "git archive -o \"$0/sources.tar\" $1 && cd \"$0\" && tar xf sources.tar",
              folder.toString(),
              COMMIT);
      assumeTrue(
          archive.status() == 0 || Boolean.getBoolean("culprit.test.required"),
          "git has no commit " + COMMIT);
      archive.succeeded();
      Command.run(
              folder,
              Map.of("MAVEN_BASEDIR", folder.toString(), "MAVEN_OPTS", "-XX:TieredStopAtLevel=1"),
              Command.MAVEN,
              "-B",
              "-q",
              "-Dquick",
              "-DskipTests",
              "-Dmaven.repo.local=" + System.getProperty("culprit.test.cache"),
              "-pl=cli,backend-kit",
              "-am",
              "package")
          .succeeded();
      Files.createFile(built);
    }
    return folder;
  }
}
