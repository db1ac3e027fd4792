package org.culprit.backend.external;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.culprit.SolverException;

/** Reads the SAT competition's output: an {@code s} line, and {@code v} lines that end in 0. */
final class SolverOutput {
  private static final String SATISFIABLE = "SATISFIABLE";
  private static final String UNSATISFIABLE = "UNSATISFIABLE";
  private static final int SATISFIABLE_STATUS = 10;
  private static final int UNSATISFIABLE_STATUS = 20;
  private static final int MOST_QUOTED = 300;

  private final String program;
  private final int status;
  private final int variableCount;
  private final Path errors;
  private final BitSet values = new BitSet();
  private boolean ended;

  SolverOutput(String program, int status, int variableCount, Path errors) {
    this.program = program;
    this.status = status;
    this.variableCount = variableCount;
    this.errors = errors;
  }

  /** Whether the solver found an assignment. Anything doubtful is an error. */
  boolean read(Path output) throws IOException {
    List<String> answers = new ArrayList<>();
    try (BufferedReader in = Files.newBufferedReader(output, StandardCharsets.ISO_8859_1)) {
      for (String line; (line = in.readLine()) != null; ) {
        if (line.startsWith("s ")) {
          answers.add(line.substring(2).strip());
        } else if (line.startsWith("v ")) {
          readValues(line.substring(2).strip());
        }
      }
    }
    boolean satisfiable = answers.equals(List.of(SATISFIABLE));
    if (!satisfiable && !answers.equals(List.of(UNSATISFIABLE))) {
      throw failure(answers.isEmpty() ? "printed no 's' line" : "answered " + answers);
    }
    if (status != 0 && status != (satisfiable ? SATISFIABLE_STATUS : UNSATISFIABLE_STATUS)) {
      throw failure("answered " + answers.get(0) + " but did not end normally");
    }
    if (satisfiable && !ended && variableCount > 0) {
      throw failure("printed no whole assignment");
    }
    return satisfiable;
  }

  BitSet values() {
    return values;
  }

  private void readValues(String line) throws IOException {
    for (String word : line.isEmpty() ? new String[0] : line.split("\\s+", -1)) {
      if (!word.matches("-?\\d{1,9}") || Math.abs(Integer.parseInt(word)) > variableCount) {
        throw failure("printed '" + word + "' where a literal belongs");
      }
      int literal = Integer.parseInt(word);
      values.set(Math.abs(literal), literal > 0);
      ended = literal == 0;
    }
  }

  private SolverException failure(String what) throws IOException {
    String said;
    try (InputStream in = Files.newInputStream(errors)) {
      said = new String(in.readNBytes(MOST_QUOTED), StandardCharsets.UTF_8).strip();
    }
    return new SolverException(
        "the solver "
            + program
            + " "
            + what
            + " (exit status "
            + status
            + ")"
            + (said.isEmpty() ? "" : ": " + said)
            + ". It must read DIMACS CNF and answer in the SAT competition's format.");
  }
}
