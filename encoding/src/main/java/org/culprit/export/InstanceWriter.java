package org.culprit.export;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.culprit.encoding.constraint.Cardinality;
import org.culprit.encoding.constraint.Constraints;

/** Writes constraints, and an objective of positive literals, in the solvers' file formats. */
final class InstanceWriter {
  // CPLEX LP limits the length of a line.
  private static final int TERMS_PER_LINE = 12;

  private final Constraints constraints;
  private final int[] objective;
  private final List<String> comments;
  private final Appendable out;

  InstanceWriter(Constraints constraints, int[] objective, List<String> comments, Appendable out) {
    this.constraints = constraints;
    this.objective = objective;
    this.comments = comments;
    this.out = out;
  }

  void write(InstanceFormat format) throws IOException {
    switch (format) {
      case DIMACS -> clauses(false);
      case WCNF -> clauses(true);
      case OPB -> opb();
      case LP -> lp();
    }
  }

  private void comments(String mark) throws IOException {
    for (String comment : comments) {
      out.append(mark).append(comment).append('\n');
    }
  }

  private void clauses(boolean weighted) throws IOException {
    int count = weighted ? objective.length : 0;
    for (int i = 0; i < constraints.size(); i++) {
      if (constraints.bound(i) == 1) {
        count++;
      } else {
        Cardinality.addAsClauses(constraints, i);
      }
    }
    comments("c ");
    String size = constraints.variableCount() + " " + count;
    int hard = objective.length + 1;
    out.append(weighted ? "p wcnf " + size + " " + hard + "\n" : "p cnf " + size + "\n");
    for (int i = 0; i < constraints.size(); i++) {
      if (constraints.bound(i) == 1) {
        out.append(weighted ? hard + " " : "");
        out.append(Ints.join(" ", constraints.literals(i))).append(" 0\n");
      }
    }
    for (int i = 0; weighted && i < objective.length; i++) {
      out.append("1 " + -objective[i] + " 0\n");
    }
  }

  private void opb() throws IOException {
    out.append("* #variable= " + constraints.variableCount());
    out.append(" #constraint= " + constraints.size() + "\n");
    comments("* ");
    if (objective.length > 0) {
      out.append("min:");
      terms(objective, false);
      out.append(" ;\n");
    }
    for (int i = 0; i < constraints.size(); i++) {
      inequality(i, false);
      out.append(" ;\n");
    }
  }

  private void lp() throws IOException {
    comments("\\ ");
    out.append("Minimize\n cost:").append(objective.length == 0 ? " 0 x1" : "");
    terms(objective, true);
    out.append("\nSubject To\n");
    for (int i = 0; i < constraints.size(); i++) {
      out.append(" c" + (i + 1) + ":");
      inequality(i, true);
      out.append('\n');
    }
    out.append("Binary\n");
    for (int variable : usedVariables()) {
      out.append(" x" + variable + "\n");
    }
    out.append("End\n");
  }

  private int[] usedVariables() {
    BitSet used = new BitSet();
    used.set(1, objective.length == 0);
    Arrays.stream(objective).forEach(used::set);
    for (int i = 0; i < constraints.size(); i++) {
      Arrays.stream(constraints.literals(i)).map(Math::abs).forEach(used::set);
      if (constraints.guard(i) != Constraints.TRUE) {
        used.set(Math.abs(constraints.guard(i)));
      }
    }
    return used.stream().toArray();
  }

  /** The literals plus the bound times the negated guard, which alone can meet the bound. */
  private void inequality(int index, boolean wrap) throws IOException {
    int bound = constraints.bound(index);
    int right = bound - terms(constraints.literals(index), wrap);
    if (constraints.guard(index) != Constraints.TRUE) {
      right -= term(bound, -constraints.guard(index));
    }
    out.append(" >= " + right);
  }

  private int terms(int[] literals, boolean wrap) throws IOException {
    int constant = 0;
    for (int i = 0; i < literals.length; i++) {
      out.append(wrap && i > 0 && i % TERMS_PER_LINE == 0 ? "\n  " : "");
      constant += term(1, literals[i]);
    }
    return constant;
  }

  /** Writes a weighted literal, and returns the constant left over from {@code 1 - x}. */
  private int term(int weight, int literal) throws IOException {
    out.append((literal > 0 ? " +" : " -") + weight + " x" + Math.abs(literal));
    return literal > 0 ? 0 : weight;
  }
}
