package org.culprit.encoding.exchange;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.culprit.encoding.constraint.Objective;
import org.culprit.export.InstanceFormat;
import org.culprit.internal.circuit.SignedLiterals;

/** Writes rows, and an objective, in the solvers' file formats. */
public final class ProblemWriter {
  // CPLEX LP limits the length of a line.
  private static final int TERMS_PER_LINE = 12;

  private final int variableCount;
  private final List<Row> rows;
  private final Objective objective;

  public ProblemWriter(int variableCount, List<Row> rows, Objective objective) {
    this.variableCount = variableCount;
    this.rows = rows;
    this.objective = objective;
  }

  /** Whether the format holds any row. The others hold only clauses without a guard. */
  public static boolean isLinear(InstanceFormat format) {
    return format == InstanceFormat.OPB || format == InstanceFormat.LP;
  }

  /**
   * Writes a file with no comments. That can take seconds, so the deadline is checked meanwhile.
   */
  public void write(InstanceFormat format, Path file, Runnable checkDeadline) throws IOException {
    try (OutputStream bytes = Files.newOutputStream(file)) {
      Writer out =
          new BufferedWriter(
              new OutputStreamWriter(bytes, StandardCharsets.US_ASCII) {
                @Override
                public void write(char[] text, int offset, int length) throws IOException {
                  checkDeadline.run();
                  super.write(text, offset, length);
                }
              });
      write(format, List.of(), out);
      out.flush();
    }
  }

  public void write(InstanceFormat format, List<String> comments, Appendable out)
      throws IOException {
    switch (format) {
      case DIMACS -> {
        comments("c ", comments, out);
        out.append("p cnf " + variableCount + " " + rows.size() + "\n");
        clauses("", out);
      }
      case WCNF -> {
        int hard = objective.total() + 1;
        comments("c ", comments, out);
        out.append("p wcnf " + variableCount + " " + (rows.size() + objective.size()));
        out.append(" " + hard + "\n");
        weightedClauses(hard + " ", out);
      }
      case WCNF2022 -> {
        comments("c ", comments, out);
        weightedClauses("h ", out);
      }
      case OPB -> opb(comments, out);
      case LP -> lp(comments, out);
    }
  }

  /** The variables that a row or the objective mentions. */
  public BitSet usedVariables() {
    BitSet used = new BitSet();
    Arrays.stream(objective.literals()).map(SignedLiterals::variable).forEach(used::set);
    for (Row row : rows) {
      for (int literal : row.literals()) {
        used.set(SignedLiterals.variable(literal));
      }
      used.set(SignedLiterals.variable(row.guard()));
    }
    used.clear(Row.ALWAYS);
    return used;
  }

  /** What the objective, as this format states it, comes to when these variables are true. */
  public int cost(InstanceFormat format, BitSet values) {
    // A linear objective has -x for 1 - x.
    return objective.cost(
            literal ->
                values.get(SignedLiterals.variable(literal)) == SignedLiterals.isPositive(literal))
        - objective.cost(literal -> literal < 0 && isLinear(format));
  }

  private static void comments(String mark, List<String> comments, Appendable out)
      throws IOException {
    for (String comment : comments) {
      out.append(mark).append(comment).append('\n');
    }
  }

  private void clauses(String weight, Appendable out) throws IOException {
    for (Row row : rows) {
      checkArgument(row.bound() == 1 && row.guard() == Row.ALWAYS, "a row is not a clause");
      out.append(weight).append(Ints.join(" ", row.literals())).append(" 0\n");
    }
  }

  private void weightedClauses(String hard, Appendable out) throws IOException {
    clauses(hard, out);
    for (int i = 0; i < objective.size(); i++) {
      out.append(objective.weights()[i] + " " + -objective.literals()[i] + " 0\n");
    }
  }

  private void opb(List<String> comments, Appendable out) throws IOException {
    // The competition added "#equal=" and "intsize=" in 2024, but clasp 3.3 refuses them.
    out.append("* #variable= " + variableCount + " #constraint= " + rows.size() + "\n");
    comments("* ", comments, out);
    if (objective.size() > 0) {
      out.append("min:");
      terms(objective.literals(), i -> objective.weights()[i], false, out);
      out.append(" ;\n");
    }
    for (Row row : rows) {
      inequality(row, false, out);
      out.append(" ;\n");
    }
  }

  private void lp(List<String> comments, Appendable out) throws IOException {
    comments("\\ ", comments, out);
    out.append("Minimize\n cost:").append(objective.size() == 0 ? " 0 x1" : "");
    terms(objective.literals(), i -> objective.weights()[i], true, out);
    out.append("\nSubject To\n");
    for (int i = 0; i < rows.size(); i++) {
      out.append(" c" + (i + 1) + ":");
      inequality(rows.get(i), true, out);
      out.append('\n');
    }
    out.append("Binary\n");
    BitSet used = usedVariables();
    if (objective.size() == 0) {
      used.set(1);
    }
    for (int variable : used.stream().toArray()) {
      out.append(" x" + variable + "\n");
    }
    out.append("End\n");
  }

  /** The literals plus the bound times the negated guard, which alone can meet the bound. */
  private static void inequality(Row row, boolean wrap, Appendable out) throws IOException {
    int right = row.bound() - terms(row.literals(), i -> 1, wrap, out);
    if (row.guard() != Row.ALWAYS) {
      right -= term(row.bound(), -row.guard(), out);
    }
    out.append(" >= " + right);
  }

  private static int terms(int[] literals, IntUnaryOperator weight, boolean wrap, Appendable out)
      throws IOException {
    int constant = 0;
    for (int i = 0; i < literals.length; i++) {
      out.append(wrap && i > 0 && i % TERMS_PER_LINE == 0 ? "\n  " : "");
      constant += term(weight.applyAsInt(i), literals[i], out);
    }
    return constant;
  }

  /** Writes a weighted literal, and returns the constant left over from {@code 1 - x}. */
  private static int term(int weight, int literal, Appendable out) throws IOException {
    out.append(
        (SignedLiterals.isPositive(literal) ? " +" : " -")
            + weight
            + " x"
            + SignedLiterals.variable(literal));
    return SignedLiterals.isPositive(literal) ? 0 : weight;
  }
}
