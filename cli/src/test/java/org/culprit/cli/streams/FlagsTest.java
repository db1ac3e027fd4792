package org.culprit.cli.streams;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlagsTest {
  private static final Set<String> EXEMPT = Set.of("cli", "bench");

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)//[^\\n]*+|/\\*.*?\\*/|'(?:[^'\\\\]|\\\\.)++'|\"\"\".*?\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "as in Inquiry.about(\"a (b\" = \"c d\").|as in --effect '\"a (b\" = \"c d\"'.",
        "as in CausalModel.withPriors(n=uniform,*=0.01), or|as in --prior 'n=uniform,*=0.01', or",
        "Among.failed() selects nothing|--among failed selects nothing",
        "the file's 'x' needs ModelReader.withEncoding().|the file's 'x' needs --encoding.",
        "add ContextTable.Builder.idColumns().|add --id-column.",
        "add ContextTable.Builder.timeColumn(\"Time ($)\").idColumns(none).|add --time-column \"Time ($)\" --id-column none.",
        "ContextTable.Builder.timeFormat(\"d'T'H)\"\"\") is|--time-format 'd'\\''T'\\''H)\"' is"
      })
  void aCallBecomesItsFlag(String message, String expected) {
    assertThat(Flags.inPlaceOfCalls(message)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a is 'see Among.failed()' in column 2",
        "there is no \"Inquiry.about(x)\"",
        "“It broke in Culprit.withTimeout()” happened",
        "the column timeColumn(x) or MyAmong.failed() or Pump.start()"
      })
  void theUsersOwnTextStays(String message) {
    assertThat(Flags.inPlaceOfCalls(message)).isEqualTo(message);
  }

  @Test
  void theReasonForAMissingPriorIsRewordedAndALabelIsNot() {
    String text = "Give ModelReader.withMissionTime().";
    CausalModel model =
        Flags.inPlaceOfCalls(
            CausalModel.builder().input("a").label("a", text).priorProblem("a_exo", text).build());
    assertThat(model.priorProblem("a")).contains("Give --mission-time.");
    assertThat(model.label("a")).contains(text);
  }

  @Test
  void noLibraryNamesAFlag() throws IOException {
    // The page sets two custom properties of CSS.
    Pattern flag = Pattern.compile("(?<!style=')--[a-z]|^\"--\"$");
    assertThat(literalsOfLibraries()).isNotEmpty().filteredOn(flag.asPredicate()).isEmpty();
  }

  @Test
  void eachCallOfATablesBuilderThatALibraryNamesHasAFlag() throws IOException {
    Pattern call = Pattern.compile("ContextTable\\.Builder\\.\\w+\\(");
    assertThat(literalsOfLibraries().stream().flatMap(text -> call.matcher(text).results()))
        .map(MatchResult::group)
        .isNotEmpty()
        .allMatch(start -> Flags.BY_CALL.keySet().stream().anyMatch(key -> key.startsWith(start)));
  }

  private static List<String> literalsOfLibraries() throws IOException {
    List<String> literals = new ArrayList<>();
    try (Stream<Path> modules = Files.list(Path.of(System.getProperty("culprit.test.root")))) {
      for (Path module : modules.toList()) {
        Path sources = module.resolve("src/main/java");
        if (Files.isDirectory(sources) && !EXEMPT.contains(module.getFileName().toString())) {
          addLiterals(sources, literals);
        }
      }
    }
    return literals;
  }

  private static void addLiterals(Path sources, List<String> literals) throws IOException {
    try (Stream<Path> files = Files.walk(sources)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        TOKEN
            .matcher(Files.readString(file))
            .results()
            .map(MatchResult::group)
            .filter(token -> token.startsWith("\""))
            .forEach(literals::add);
      }
    }
  }
}
