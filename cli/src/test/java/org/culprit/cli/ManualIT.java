package org.culprit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs every example in the manual, the help texts and the example models. */
class ManualIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)([^\\n]*)\\n(.*?)^```$");

  @TempDir Path folder;

  static Stream<Path> pages() throws IOException {
    return list("docs", ".md").stream();
  }

  private static List<Path> list(String name, String extension) throws IOException {
    try (Stream<Path> files = Files.list(Run.ROOT.resolve(name))) {
      return files.filter(file -> file.toString().endsWith(extension)).sorted().toList();
    }
  }

  @BeforeEach
  void imitateACheckout() throws IOException {
    Run.needs("sh");
    for (String name : List.of("culprit", "examples")) {
      Files.createSymbolicLink(folder.resolve(name), Run.ROOT.resolve(name));
    }
  }

  private String shell(String command) throws Exception {
    Run run = Run.process(folder, Map.of(), "sh", "-c", command);
    assertThat(run.status()).as(command + "\n" + run.err()).isZero();
    return run.out();
  }

  @Test
  void theReadmeIsTrue() throws Exception {
    examplesPrintWhatThePageShows(Run.ROOT.resolve("README.md"));
  }

  /**
   * A block with a file name after its language is saved; in a console block, "..." is any text.
   */
  @Tag("slow")
  @ParameterizedTest
  @MethodSource("pages")
  void examplesPrintWhatThePageShows(Path page) throws Exception {
    String text = Files.readString(page);
    StringBuilder java = new StringBuilder();
    for (MatchResult block : BLOCK.matcher(text).results().toList()) {
      String file = block.group(2).strip();
      if (file.startsWith("examples/")) {
        assertThat(Run.ROOT.resolve(file)).content().containsIgnoringWhitespaces(block.group(3));
      } else if (!file.isEmpty()) {
        Files.writeString(folder.resolve(file), block.group(3));
      } else if (block.group(1).equals("console")) {
        console(block.group(3));
      } else if (block.group(1).equals("java")) {
        java.append(block.group(3));
      } else {
        // Maven and harness commands have tests of their own.
        assertThat(block.group(3).replace("\\\n", "").lines())
            .as(page.toString())
            .allMatch(line -> line.matches("mvn .*|(CULPRIT_CLASSPATH=\\S+ )?./culprit-bench .*"));
      }
    }
    if (!java.isEmpty()) {
      java(java.toString());
    }
    Pattern.compile("\\]\\(([^)#]+)")
        .matcher(text)
        .results()
        .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
  }

  private void console(String block) throws Exception {
    for (String step :
        Splitter.onPattern("(?m)^\\$ ").omitEmptyStrings().split(block.replace("\\\n", ""))) {
      int end = step.indexOf('\n');
      for (String solver : List.of("cadical", "minisat", "clasp")) {
        if (step.contains(solver)) {
          Run.needs(solver);
        }
      }
      if (step.contains("libcadical")) {
        Run.ipasirLibrary();
      }
      String expected =
          Splitter.on("...")
              .splitToStream(step.substring(end).strip())
              .map(String::strip)
              .map(Pattern::quote)
              .collect(Collectors.joining(".*"));
      assertThat(shell(step.substring(0, end)).strip()).as(step).matches("(?s)" + expected);
    }
  }

  /** A page's snippets are one program, and the comment after each println is what it prints. */
  private void java(String snippets) throws Exception {
    String imports =
        Stream.of(
                "java.io",
                "java.nio.file",
                "java.time",
                "java.util",
                "org.culprit",
                "org.culprit.batch",
                "org.culprit.explain",
                "org.culprit.export",
                "org.culprit.report",
                "org.culprit.formats")
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining());
    Files.writeString(
        folder.resolve("Page.java"),
        imports
            + "class Page { public static void main(String[] a) throws Exception {\n"
            + snippets
            + "}}");
    Run run =
        Run.process(
            folder,
            Map.of(),
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Dfile.encoding=UTF-8",
            "-Dstdout.encoding=UTF-8",
            "-cp",
            System.getProperty("java.class.path"),
            "Page.java");
    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines())
        .isEqualTo(
            Pattern.compile("println.*; +// (.*)")
                .matcher(snippets)
                .results()
                .map(match -> match.group(1))
                .toList());
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "info",
        "why",
        "advise",
        "check",
        "causes",
        "responsibility",
        "blame",
        "batch",
        "eval",
        "encode",
        "convert",
        "backends",
        "completion"
      })
  void helpHasAWorkingExample(String command) throws Exception {
    String help = shell("./culprit " + command + " --help");
    String example = help.substring(help.indexOf("Example:") + "Example:".length()).strip();
    assertThat(example).startsWith("culprit " + command).hasLineCount(1);
    assertThat(shell("./" + example + (command.equals("completion") ? "; cat culprit.bash" : "")))
        .isNotBlank();
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "assassin, is not a cause",
    "braking, had speed been 82",
    "loan, been 32572",
    "trumping, had major been halt",
    "firing-squad, is 1/10",
    "forest-fire, '1. L=1, MD=1'",
    "key-theft, Responsibility: 1/7",
    "parcel, been 5.0 kg",
    "prisoners, is not a cause",
    "railroad, is not a cause",
    "rock-throwing, Responsibility: 1/2",
    "subsea-leak, 4 causes; the list is complete",
    "voting, 1/6     V11=1"
  })
  void eachExampleAnswersItsQuestion(String name, String answer) throws Exception {
    Matcher command =
        Pattern.compile("(?m)^#   (culprit .*)")
            .matcher(Files.readString(Path.of(Run.example(name + ".causal"))));
    assertThat(command.find()).isTrue();
    assertThat(shell("./" + command.group(1))).contains(answer);
  }
}
