package org.culprit.integration;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.output.OutputFilter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A program written against a release still links and still compiles. */
@DisabledOnOs(OS.WINDOWS)
class PublicApiIT {
  private static final String PUBLIC_CLASS =
      "org\\.culprit(\\.(spi|export|formats|kit|explain|report|batch))?\\.[A-Z][^.]*";

  // A new constant in one of these would break a caller's exhaustive switch.
  private static final List<String> RETURNED_ENUMS =
      List.of(
          "org.culprit.Verdict",
          "org.culprit.CauseSearch$Status",
          "org.culprit.EvidenceCheck$Outcome");

  @TempDir Path folder;

  private static List<JApiClass> compare(List<Path> before, List<Path> after) {
    Options options = Options.newDefault();
    options.setAccessModifier(AccessModifier.PROTECTED);
    List<JApiClass> classes =
        new JarArchiveComparator(JarArchiveComparatorOptions.of(options))
            .compare(archives(before), archives(after));
    // Only this drops the members that no outsider can see.
    new OutputFilter(options).filter(classes);
    classes.forEach(PublicApiIT::allowSealingOfAClosedClass);
    return classes.stream()
        .filter(type -> type.getFullyQualifiedName().matches(PUBLIC_CLASS))
        .toList();
  }

  /** Nobody outside could extend a class that had no constructor for them to call. */
  private static void allowSealingOfAClosedClass(JApiClass type) {
    if (type.getOldClass().stream()
        .flatMap(old -> Stream.of(old.getConstructors()))
        .noneMatch(one -> (one.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)) {
      type.getCompatibilityChanges()
          .removeIf(
              change -> change.getType() == JApiCompatibilityChangeType.CLASS_NOW_NOT_EXTENDABLE);
    }
  }

  private static List<JApiCmpArchive> archives(List<Path> jars) {
    return jars.stream().map(jar -> new JApiCmpArchive(jar.toFile(), "0.0.0")).toList();
  }

  /** One line for each class that broke. */
  private static List<String> breaks(List<JApiClass> classes) {
    return classes.stream()
        .filter(type -> !isCompatible(type) || grew(type))
        .map(PublicApiIT::describe)
        .toList();
  }

  private static boolean isCompatible(JApiCompatibility part) {
    return part.isBinaryCompatible() && part.isSourceCompatible();
  }

  private static String describe(JApiClass type) {
    return Stream.of(
            List.of(type, type.getSuperclass()),
            type.getInterfaces(),
            type.getConstructors(),
            type.getMethods(),
            type.getFields())
        .<JApiCompatibility>flatMap(List::stream)
        .filter(part -> !isCompatible(part))
        .map(String::valueOf)
        .collect(Collectors.joining("\n", grew(type) ? "a new constant in " + type : "", "\n"));
  }

  private static boolean grew(JApiClass type) {
    return RETURNED_ENUMS.contains(type.getFullyQualifiedName())
        && type.getOldClass().isPresent()
        && type.getFields().stream().anyMatch(one -> one.getChangeStatus() == JApiChangeStatus.NEW);
  }

  private static List<Path> jars(Release release, Path checkout, String version) {
    return release.modules().stream()
        .map(name -> checkout.resolve(name + "/target/culprit-" + name + "-" + version + ".jar"))
        .toList();
  }

  private static void tool(String name, Stream<?> arguments) {
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said, true);
    int status =
        ToolProvider.findFirst(name)
            .orElseThrow()
            .run(out, out, arguments.map(String::valueOf).toArray(String[]::new));
    assertThat(status).as(said.toString()).isZero();
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource
  void noPublicClassBreaks(Release release) throws Exception {
    List<JApiClass> classes =
        compare(
            jars(release, release.checkout(), release.version),
            jars(release, Command.ROOT, System.getProperty("culprit.test.version")));
    assertThat(classes).extracting(JApiClass::getFullyQualifiedName).containsAll(RETURNED_ENUMS);
    assertThat(classes)
        .filteredOn(type -> type.getOldClass().isPresent())
        .extracting(type -> type.getOldClass().orElseThrow().getPackageName())
        .containsAll(exported(release));
    assertThat(breaks(classes)).isEmpty();
  }

  /** The packages that the release's modules export to everyone. None may escape the guard. */
  private static List<String> exported(Release release) throws Exception {
    return ModuleFinder.of(jars(release, release.checkout(), release.version).toArray(Path[]::new))
        .findAll()
        .stream()
        .flatMap(module -> module.descriptor().exports().stream())
        .filter(export -> !export.isQualified())
        .map(export -> export.source())
        .toList();
  }

  /** Going back from today to a release takes away what was added since, which must show. */
  @Tag("slow")
  @ParameterizedTest
  @EnumSource
  void theGuardNoticesRealRemovals(Release release) throws Exception {
    List<JApiClass> backwards =
        compare(
            jars(release, Command.ROOT, System.getProperty("culprit.test.version")),
            jars(release, release.checkout(), release.version));
    assertThat(breaks(backwards)).anyMatch(text -> text.contains("priorCaveat"));
  }

  /** A new overload can make a call ambiguous, which only a compiler sees. */
  @Tag("slow")
  @ParameterizedTest
  @EnumSource
  void theReleasesOwnClientsStillCompile(Release release) throws Exception {
    List<Path> sources = new ArrayList<>();
    for (String client : List.of("examples", "backend-kit/src/main")) {
      try (Stream<Path> files = Files.walk(release.checkout().resolve(client))) {
        files.filter(file -> file.toString().matches(".*/[A-Z]\\w*\\.java")).forEach(sources::add);
      }
    }
    // Spark is not on this class path. The stored program makes the same kinds of call.
    Path spark = release.checkout().resolve("examples/spark");
    if (sources.removeIf(file -> file.startsWith(spark))) {
      sources.add(StoredFilesIT.STORED.resolve("Investigator.java"));
    }
    assertThat(sources).hasSizeGreaterThan(5);
    String classPath = System.getProperty("java.class.path");
    tool(
        "javac",
        Stream.concat(Stream.of("-proc:none", "-cp", classPath, "-d", folder), sources.stream()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "true  | class Verdict { public void a() {} }     | class Verdict {}",
        "true  | class Verdict { protected void a() {} }  | class Verdict { void a() {} }",
        "true  | interface Verdict { int a(); }           | interface Verdict { long a(); }",
        "true  | interface Verdict {}                     | interface Verdict { void a(); }",
        "true  | interface Verdict { void a(); }          | interface Verdict { void a() throws Exception; }",
        "true  | enum Verdict { A }                       | enum Verdict { A, B }",
        "false | class Verdict { Verdict(int a) {} }      | class Verdict { public void b() {} }",
        "true  | class Verdict { protected Verdict() {} } | class Verdict { private Verdict() {} }",
        "false | class Verdict { Verdict() {} }           | class Verdict { private Verdict() {} }",
        "false | class Verdict { public void a() {} }     | class Verdict { @Deprecated public void a() {} }",
        "false | interface Verdict {}                     | interface Verdict { default void a() {} }"
      })
  void theGuardTellsABreakFromAnAddition(boolean broken, String before, String after)
      throws IOException {
    assertThat(breaks(compare(jar("before", before), jar("after", after)))).hasSize(broken ? 1 : 0);
  }

  private List<Path> jar(String name, String type) throws IOException {
    Path classes = Files.createDirectory(folder.resolve(name));
    Path source =
        Files.writeString(folder.resolve("Verdict.java"), "package org.culprit; public " + type);
    tool("javac", Stream.of("-proc:none", "-cp", classes, "-d", classes, source));
    Path jar = folder.resolve(name + ".jar");
    tool("jar", Stream.of("cf", jar, "-C", classes, "."));
    return List.of(jar);
  }
}
