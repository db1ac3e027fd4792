package example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.culprit.spi.Solver;
import org.culprit.spi.SolverContext;

/** Branches on a literal of the shortest open clause, which also propagates unit clauses. */
final class DpllSolver implements Solver {
  private final SolverContext context;
  private final List<int[]> clauses = new ArrayList<>();
  private final Set<Integer> chosen = new HashSet<>();

  DpllSolver(SolverContext context) {
    this.context = context;
  }

  @Override
  public void ensureVariables(int count) {}

  @Override
  public void addClause(int[] literals) {
    clauses.add(literals);
  }

  @Override
  public boolean solve(int[] assumptions) {
    int[] shortest = null;
    for (int[] clause : clauses) {
      context.checkDeadline();
      if (Arrays.stream(clause).noneMatch(chosen::contains)) {
        int[] open = Arrays.stream(clause).filter(literal -> !chosen.contains(-literal)).toArray();
        shortest = shortest == null || open.length < shortest.length ? open : shortest;
      }
    }
    return shortest == null
        || (shortest.length > 0
            && (tries(shortest[0]) || (shortest.length > 1 && tries(-shortest[0]))));
  }

  private boolean tries(int literal) {
    chosen.add(literal);
    if (solve(new int[0])) {
      return true;
    }
    chosen.remove(literal);
    return false;
  }

  @Override
  public boolean value(int variable) {
    return chosen.contains(variable);
  }
}
