package org.culprit.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.culprit.encoding.constraint.Cardinality;
import org.culprit.encoding.constraint.Constraints;
import org.culprit.encoding.constraint.Objective;
import org.culprit.encoding.exchange.ProblemWriter;
import org.culprit.encoding.exchange.Row;

/** Writes constraints, restating as clauses those that a format cannot hold. */
final class InstanceWriter {
  private final Constraints constraints;
  private final Objective objective;
  private final List<String> comments;
  private final Appendable out;

  InstanceWriter(
      Constraints constraints, Objective objective, List<String> comments, Appendable out) {
    this.constraints = constraints;
    this.objective = objective;
    this.comments = comments;
    this.out = out;
  }

  void write(InstanceFormat format) throws IOException {
    List<Row> rows = new ArrayList<>();
    // Restating a constraint adds clauses at the end, which the loop then reaches.
    for (int i = 0; i < constraints.size(); i++) {
      if (constraints.bound(i) == 1 || ProblemWriter.isLinear(format)) {
        int guard = constraints.guard(i) == Constraints.TRUE ? Row.ALWAYS : constraints.guard(i);
        rows.add(new Row(guard, constraints.bound(i), constraints.literals(i)));
      } else {
        Cardinality.addAsClauses(constraints, i);
      }
    }
    new ProblemWriter(constraints.variableCount(), rows, objective).write(format, comments, out);
  }
}
