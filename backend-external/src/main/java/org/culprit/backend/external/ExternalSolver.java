package org.culprit.backend.external;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.culprit.SolverException;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;

/** Runs the program once, on a temporary file. */
final class ExternalSolver implements Solver {
  private static final long POLL_MILLIS = 10;
  private static final long GRACE_MILLIS = 200;

  private final SolverContext context;
  private final SolverCommand command;
  private final StringBuilder clauses = new StringBuilder();
  private int variableCount;
  private int clauseCount;
  private BitSet values = new BitSet();

  ExternalSolver(SolverContext context, SolverCommand command) {
    this.context = context;
    this.command = command;
  }

  @Override
  public void ensureVariables(int count) {
    variableCount = Math.max(variableCount, count);
  }

  @Override
  public void addClause(int[] literals) {
    for (int literal : literals) {
      clauses.append(literal).append(' ');
    }
    clauses.append("0\n");
    clauseCount++;
  }

  @Override
  public boolean solve(int[] assumptions) {
    String program = command.words().get(0);
    try (Scratch input = new Scratch(".cnf");
        Scratch output = new Scratch(".out");
        Scratch errors = new Scratch(".err")) {
      try (Writer out = Files.newBufferedWriter(input.path)) {
        out.append("p cnf " + variableCount + " " + clauseCount + "\n").append(clauses);
      }
      int status =
          await(
              new ProcessBuilder(command.on(input.path))
                  .redirectInput(input.path.toFile())
                  .redirectOutput(output.path.toFile())
                  .redirectError(errors.path.toFile())
                  .start());
      // Ctrl-C reaches the solver too, and must not be mistaken for its crash.
      context.checkDeadline();
      SolverOutput answer = new SolverOutput(program, status, variableCount, errors.path);
      boolean satisfiable = answer.read(output.path);
      values = answer.values();
      return satisfiable;
    } catch (IOException e) {
      throw new SolverException("cannot run the solver " + program + ": " + e.getMessage(), e);
    }
  }

  private int await(Process process) {
    try {
      while (!waitFor(process, POLL_MILLIS)) {
        context.checkDeadline();
      }
      return process.exitValue();
    } finally {
      if (process.isAlive()) {
        // The command may be a wrapper script, whose children do the work.
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        boolean interrupted = Thread.interrupted();
        waitFor(process, GRACE_MILLIS);
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }

  private static boolean waitFor(Process process, long millis) {
    try {
      return process.waitFor(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  @Override
  public boolean value(int variable) {
    return values.get(variable);
  }

  private static final class Scratch implements AutoCloseable {
    final Path path;

    Scratch(String suffix) throws IOException {
      path = Files.createTempFile("culprit-", suffix);
    }

    @Override
    public void close() throws IOException {
      Files.deleteIfExists(path);
    }
  }
}
