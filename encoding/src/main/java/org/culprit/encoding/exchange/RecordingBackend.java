package org.culprit.encoding.exchange;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.culprit.encoding.constraint.Objective;
import org.culprit.export.InstanceFormat;
import org.culprit.internal.circuit.SignedLiterals;
import org.culprit.spi.Backend;
import org.culprit.spi.Capability;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;

/**
 * Passes everything on to another backend, and writes each call to its solvers as a file that
 * stands alone: all the constraints so far, with the call's assumptions as unit clauses. The file
 * is written before the call, so the problem on which a solver hangs or crashes is there too.
 */
public final class RecordingBackend implements Backend {
  private static final int[] NONE = {};

  private final Backend backend;
  private final Recording recording;

  /** Records in a folder, which is made if it does not exist. */
  public RecordingBackend(Backend backend, String folder) {
    this.backend = backend;
    recording = new Recording(folder);
  }

  @Override
  public String name() {
    return backend.name();
  }

  @Override
  public String description() {
    return backend.description();
  }

  @Override
  public Set<Capability> capabilities(Function<String, Optional<String>> options) {
    return backend.capabilities(options);
  }

  @Override
  public Solver open(SolverContext context) {
    return new Recorder(backend.open(context), context);
  }

  private final class Recorder implements Solver {
    private final Solver solver;
    private final SolverContext context;
    private final List<Row> rows = new ArrayList<>();
    private int variables;
    private boolean onlyClauses = true;

    Recorder(Solver solver, SolverContext context) {
      this.solver = solver;
      this.context = context;
    }

    @Override
    public void ensureVariables(int count) {
      variables = Math.max(variables, count);
      solver.ensureVariables(count);
    }

    @Override
    public void addClause(int[] literals) {
      rows.add(new Row(Row.ALWAYS, 1, literals.clone()));
      solver.addClause(literals);
    }

    @Override
    public void addAtLeast(int bound, int[] literals) {
      rows.add(new Row(Row.ALWAYS, bound, literals.clone()));
      onlyClauses = false;
      solver.addAtLeast(bound, literals);
    }

    @Override
    public boolean solve(int[] assumptions) {
      return recorded(assumptions, Objective.NONE, () -> solver.solve(assumptions));
    }

    @Override
    public boolean minimize(int[] literals) {
      return recorded(NONE, Objective.counting(literals), () -> solver.minimize(literals));
    }

    @Override
    public boolean minimize(int[] literals, int[] weights) {
      return recorded(
          NONE, new Objective(literals, weights), () -> solver.minimize(literals, weights));
    }

    private boolean recorded(int[] assumptions, Objective objective, BooleanSupplier call) {
      List<Row> all = new ArrayList<>(rows);
      for (int literal : assumptions) {
        all.add(new Row(Row.ALWAYS, 1, new int[] {literal}));
      }
      ProblemWriter problem = new ProblemWriter(variables, all, objective);
      InstanceFormat clauses = objective.size() > 0 ? InstanceFormat.WCNF : InstanceFormat.DIMACS;
      InstanceFormat format = onlyClauses ? clauses : InstanceFormat.OPB;
      String file = recording.add(problem, format, context::checkDeadline);
      String result = "unknown";
      String optimum = "";
      long start = System.nanoTime();
      try {
        boolean satisfiable = call.getAsBoolean();
        if (!satisfiable) {
          // Some solvers report a search that was cut short as unsatisfiable.
          context.checkDeadline();
        } else if (objective.size() > 0) {
          optimum = String.valueOf(problem.cost(format, trueAmong(objective.literals())));
        }
        result = satisfiable ? "satisfiable" : "unsatisfiable";
        return satisfiable;
      } finally {
        String seconds = String.format(Locale.ROOT, "%.6f", (System.nanoTime() - start) / 1e9);
        recording.addResult(
            List.of(file, name(), "" + variables, "" + all.size(), result, optimum, seconds));
      }
    }

    private BitSet trueAmong(int[] literals) {
      BitSet values = new BitSet();
      for (int literal : literals) {
        int variable = SignedLiterals.variable(literal);
        values.set(variable, solver.value(variable));
      }
      return values;
    }

    @Override
    public boolean value(int variable) {
      return solver.value(variable);
    }

    @Override
    public int[] core() {
      return solver.core();
    }

    @Override
    public void close() {
      solver.close();
    }
  }
}
