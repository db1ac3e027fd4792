package org.culprit.backend.external;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.culprit.InvalidInputException;

/** A command line, split at spaces outside quotes. No shell sees it. */
record SolverCommand(List<String> words) {
  static final String KEY = "solver-command";
  private static final String PLACEHOLDER = "{}";

  static SolverCommand from(Function<String, Optional<String>> options) {
    return parse(
        options
            .apply(KEY)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "the backend external needs a program.",
                        "Give one with Culprit.Builder.option(\"solver-command\", \"cadical\"), or the setting culprit.solver-command.")));
  }

  static SolverCommand parse(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean inWord = false;
    char quote = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ' ';
      if (quote == 0 && Character.isWhitespace(c)) {
        if (inWord) {
          words.add(word.toString());
        }
        word.setLength(0);
        inWord = false;
      } else if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
        quote = quote == 0 ? c : 0;
        inWord = true;
      } else {
        word.append(c);
        inWord = true;
      }
    }
    if (quote != 0) {
      throw new InvalidInputException(KEY + " has a quote that is not closed: " + text);
    }
    return new SolverCommand(List.copyOf(words));
  }

  /** Fails now, not at the first query that happens to need the solver. */
  void requireProgram() {
    String program = words.get(0);
    List<File> places = new ArrayList<>();
    if (new File(program).getParent() != null) {
      places.add(new File(program));
    } else {
      String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
      for (String folder : path.split(File.pathSeparator, -1)) {
        places.add(new File(folder, program));
      }
    }
    if (places.stream()
        .flatMap(place -> Stream.of(place, new File(place + ".exe")))
        .noneMatch(place -> place.isFile() && place.canExecute())) {
      throw new InvalidInputException(
          KEY + ": cannot find a program '" + program + "' to run.",
          "Install it or give its path.");
    }
  }

  /** The command with the file in place of {@code {}}, or else at the end. */
  List<String> on(Path file) {
    Stream<String> all =
        words.contains(PLACEHOLDER)
            ? words.stream()
            : Stream.concat(words.stream(), Stream.of(PLACEHOLDER));
    return all.map(word -> word.equals(PLACEHOLDER) ? file.toString() : word).toList();
  }
}
