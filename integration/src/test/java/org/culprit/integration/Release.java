package org.culprit.integration;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The releases whose programs and files must keep working, oldest first. Each is built from its
 * commit. A new one needs a constant here and a file {@code stored/commands-VERSION.txt}.
 */
enum Release {
  V0_1("0.1.0", "05eaab2", "core", "encoding", "formats", "backend-kit"),
  V0_2("0.2.0", "d0940ed", "explain", "report", "batch"),
  V0_3("0.3.0", "95cc159");

  final String version;
  private final String commit;
  private final ImmutableList<String> addedModules;

  Release(String version, String commit, String... addedModules) {
    this.version = version;
    this.commit = commit;
    this.addedModules = ImmutableList.copyOf(addedModules);
  }

  /** This release and those before it, all of whose promises it took over. */
  Stream<Release> withEarlier() {
    return Stream.of(values()).filter(other -> other.compareTo(this) <= 0);
  }

  /** The modules that have public packages. */
  List<String> modules() {
    return withEarlier().flatMap(release -> release.addedModules.stream()).toList();
  }

  Path launcher() throws IOException, InterruptedException {
    return distribution(checkout(), version).resolve("bin/culprit");
  }

  /** The class path of a program that uses a built checkout as a library. */
  static String classPath(Path checkout, String version) {
    return distribution(checkout, version) + "/lib/*";
  }

  private static Path distribution(Path checkout, String version) {
    return checkout.resolve("cli/target/culprit-%1$s/culprit-%1$s".formatted(version));
  }

  @Override
  public String toString() {
    return version;
  }

  /**
   * The built checkout. Skips the test without the history, unless the build demands everything.
   */
  synchronized Path checkout() throws IOException, InterruptedException {
    Path folder = Command.ROOT.resolve("integration/target/release-" + commit);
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
              commit);
      assumeTrue(
          archive.status() == 0 || Boolean.getBoolean("culprit.test.required"),
          "git has no commit " + commit);
      archive.succeeded();
      Command.run(
              folder,
              Map.of("MAVEN_BASEDIR", folder.toString(), "MAVEN_OPTS", "-XX:TieredStopAtLevel=1"),
              Command.maven(),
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
