package org.culprit.backend.ilp;

import java.util.Arrays;
import java.util.List;
import org.culprit.spi.DeadlineWatch;
import org.culprit.spi.SolverContext;

/** The variables fixed at a node of the search, closed under what single rows imply. */
final class Domains {
  private final List<Inequality> rows;
  private final DeadlineWatch watch;
  private final int variableCount;
  // By variable: 1, -1, or 0 if free.
  private final int[] sign;
  // By literal, offset by the variable count: the rows that contain it.
  private final int[][] occurrences;
  // By row: how many more of its literals may be 0.
  private final int[] slack;
  private final int[] trail;
  private int fixed;
  private int propagated;

  Domains(int variableCount, List<Inequality> rows, SolverContext context) {
    this.rows = rows;
    watch = new DeadlineWatch(context);
    this.variableCount = variableCount;
    sign = new int[variableCount + 1];
    trail = new int[variableCount];
    slack = new int[rows.size()];
    int[] counts = new int[2 * variableCount + 1];
    for (Inequality row : rows) {
      watch.step();
      for (int literal : row.literals()) {
        counts[variableCount + literal]++;
      }
    }
    occurrences = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int index = 0; index < slack.length; index++) {
      watch.step();
      Inequality row = rows.get(index);
      slack[index] = row.literals().length - row.bound();
      for (int literal : row.literals()) {
        occurrences[variableCount + literal][--counts[variableCount + literal]] = index;
      }
    }
  }

  boolean isFree(int literal) {
    return sign[Math.abs(literal)] == 0;
  }

  boolean isTrue(int literal) {
    return sign[Math.abs(literal)] == Integer.signum(literal);
  }

  /** Returns false if the rows are contradictory on their face. */
  boolean propagateRoot() {
    for (int index = 0; index < slack.length; index++) {
      if (slack[index] == 0) {
        fixRest(index);
      }
    }
    return propagate();
  }

  /** Sets a free literal to 1, and returns false if that breaks a row. */
  boolean fix(int literal) {
    enqueue(literal);
    return propagate();
  }

  int mark() {
    return fixed;
  }

  void undoTo(int mark) {
    while (fixed > mark) {
      int literal = trail[--fixed];
      sign[Math.abs(literal)] = 0;
      if (fixed < propagated) {
        for (int index : occurrences[variableCount - literal]) {
          slack[index]++;
        }
      }
    }
    propagated = mark;
  }

  private void enqueue(int literal) {
    sign[Math.abs(literal)] = Integer.signum(literal);
    trail[fixed++] = literal;
  }

  private void fixRest(int index) {
    for (int literal : rows.get(index).literals()) {
      if (isFree(literal)) {
        enqueue(literal);
      }
    }
  }

  private boolean propagate() {
    boolean consistent = true;
    while (consistent && propagated < fixed) {
      watch.step();
      for (int index : occurrences[variableCount - trail[propagated++]]) {
        consistent &= --slack[index] >= 0;
        if (slack[index] == 0) {
          fixRest(index);
        }
      }
    }
    return consistent;
  }
}
