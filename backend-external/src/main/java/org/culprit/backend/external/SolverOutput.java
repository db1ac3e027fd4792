package org.culprit.backend.external;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one run of a program said, not yet judged.
 *
 * @param answers the text of each {@code s} line
 * @param valueLines the text of each {@code v} line
 * @param cost the text of the last {@code o} line
 * @param bare whether it gave a verdict with no {@code s} before it, as MiniSat does
 * @param complaint the start of its standard error
 */
record SolverOutput(
    int status,
    List<String> answers,
    List<String> valueLines,
    @Nullable String cost,
    boolean bare,
    String complaint) {
  static final String SATISFIABLE = "SATISFIABLE";
  static final String UNSATISFIABLE = "UNSATISFIABLE";
  static final String OPTIMUM = "OPTIMUM FOUND";
  private static final int MOST_QUOTED = 300;

  /** Reads the contests' {@code s}, {@code v} and {@code o} lines. */
  static SolverOutput read(int status, Path output, Path errors) throws IOException {
    List<String> answers = new ArrayList<>();
    List<String> valueLines = new ArrayList<>();
    String cost = null;
    boolean bare = false;
    try (BufferedReader in = Files.newBufferedReader(output, StandardCharsets.ISO_8859_1)) {
      for (String line; (line = in.readLine()) != null; ) {
        if (line.startsWith("s ")) {
          answers.add(line.substring(2).strip());
        } else if (line.startsWith("v ")) {
          valueLines.add(line.substring(2).strip());
        } else if (line.startsWith("o ")) {
          // Some solvers add the time after the cost.
          cost = line.substring(2).strip().replaceFirst("\\s.*", "");
        } else {
          bare |= line.equals(SATISFIABLE) || line.equals(UNSATISFIABLE);
        }
      }
    }
    return new SolverOutput(
        status, answers, valueLines, cost, bare && answers.isEmpty(), complaint(errors));
  }

  /** Reads MiniSat's result file: {@code SAT} and a line of literals, or {@code UNSAT}. */
  static SolverOutput readResultFile(int status, Path result, Path errors) throws IOException {
    List<String> lines = Files.readAllLines(result, StandardCharsets.ISO_8859_1);
    List<String> answers =
        lines.stream()
            .limit(1)
            .map(String::strip)
            .map(word -> word.equals("SAT") || word.equals("UNSAT") ? word + "ISFIABLE" : word)
            .toList();
    List<String> valueLines = lines.stream().skip(1).map(String::strip).toList();
    return new SolverOutput(status, answers, valueLines, null, false, complaint(errors));
  }

  private static String complaint(Path errors) throws IOException {
    try (InputStream in = Files.newInputStream(errors)) {
      return new String(in.readNBytes(MOST_QUOTED), StandardCharsets.UTF_8)
          .strip()
          .replaceAll("\\s+", " ");
    }
  }

  /** Whether this is its one answer. */
  boolean says(String answer) {
    return answers.equals(List.of(answer));
  }
}
