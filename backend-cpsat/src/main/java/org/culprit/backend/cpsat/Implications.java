package org.culprit.backend.cpsat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.culprit.spi.DeadlineWatch;
import org.culprit.spi.SolverContext;

/**
 * The clauses of two literals, which are most of an encoded circuit. CP-SAT cannot be stopped while
 * it takes a problem in, and that time follows the number of constraints far more than their
 * length. So the clauses {@code a | b} and {@code a | c} are stated as the one constraint {@code !a
 * -> b & c}, each under the commoner of its literals. Literals are CP-SAT's own here.
 */
final class Implications {
  private record Clause(int first, int second) {}

  private final List<Clause> clauses = new ArrayList<>();
  private final Multiset<Integer> uses = HashMultiset.create();

  void add(int first, int second) {
    clauses.add(new Clause(first, second));
    uses.add(first);
    uses.add(second);
  }

  void addTo(CpModelProto.Builder model, SolverContext context) {
    Map<Integer, ConstraintProto.Builder> groups = new LinkedHashMap<>();
    DeadlineWatch watch = new DeadlineWatch(context);
    for (Clause clause : clauses) {
      watch.step();
      boolean underFirst = uses.count(clause.first) >= uses.count(clause.second);
      groups
          .computeIfAbsent(
              underFirst ? clause.first : clause.second,
              shared -> ConstraintProto.newBuilder().addEnforcementLiteral(-shared - 1))
          .getBoolAndBuilder()
          .addLiterals(underFirst ? clause.second : clause.first);
    }
    groups.values().forEach(model::addConstraints);
  }
}
