package org.culprit.encoding.paper;

import java.util.Arrays;
import java.util.function.Predicate;
import org.culprit.encoding.constraint.Assignment;
import org.culprit.encoding.constraint.Constraints;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.encoding.solve.SolverSession;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.NodeWitness;
import org.jspecify.annotations.Nullable;

/**
 * The paper's formulas over the whole model. Both say that the effect is false, that the context
 * holds, and that each variable outside the candidate follows its equation or keeps its actual
 * value. F fixes the candidate to a setting; G leaves it free.
 */
final class Formula implements AutoCloseable {
  private final CircuitQuery question;
  private final int[] candidate;
  private final int[] endogenous;
  private final SolverSession session;
  private final int[] values;
  private final int[] equations;

  private Formula(ConfiguredBackend tools, CircuitQuery question, int[] candidate) {
    this.question = question;
    this.candidate = candidate;
    session = tools.open(question);
    Constraints constraints = session.constraints();
    Circuit model = question.circuit();
    endogenous = model.endogenous();
    values = new int[model.size()];
    equations = new int[model.size()];
    for (int node = 0; node < values.length; node++) {
      if (node < model.inputCount()) {
        values[node] = constraints.newVariable();
        constraints.clause(actual(values[node], node));
        continue;
      }
      equations[node] = constraints.define(model, node, values);
      values[node] = model.isEndogenous(node) ? constraints.newVariable() : equations[node];
      if (model.isEndogenous(node) && !contains(candidate, node)) {
        // (V <-> F_V) | f(V = v), which in clause form is this one clause.
        constraints.clause(actual(values[node], node), -actual(equations[node], node));
      }
    }
    Circuit effect = question.effect().circuit();
    int[] parts = new int[effect.size()];
    for (int node = 0; node < parts.length; node++) {
      parts[node] =
          node < effect.inputCount()
              ? values[question.effect().variable(node)]
              : constraints.define(effect, node, parts);
    }
    constraints.clause(-parts[parts.length - 1]);
  }

  /** F, for the setting that flips some of the candidate. The paper flips it all. */
  static Formula f(ConfiguredBackend tools, CircuitQuery question, int[] candidate, int[] flipped) {
    Formula formula = new Formula(tools, question, candidate);
    for (int node : candidate) {
      int unchanged = formula.actual(formula.values[node], node);
      formula.session.constraints().clause(contains(flipped, node) ? -unchanged : unchanged);
    }
    return formula;
  }

  static Formula g(ConfiguredBackend tools, CircuitQuery question, int[] candidate) {
    return new Formula(tools, question, candidate);
  }

  private static boolean contains(int[] nodes, int node) {
    return Arrays.binarySearch(nodes, node) >= 0;
  }

  /** The literal for "this has the node's actual value". */
  private int actual(int literal, int node) {
    return question.actual().value(node) ? literal : -literal;
  }

  @Nullable Assignment solve() {
    return session.solve();
  }

  /** All-SAT over the endogenous variables, until the visitor returns false. */
  void enumerate(Predicate<Assignment> visitor) {
    session.enumerate(Arrays.stream(endogenous).map(node -> values[node]).toArray(), visitor);
  }

  private boolean changed(Assignment assignment, int node) {
    return !assignment.isTrue(actual(values[node], node));
  }

  private boolean defiesEquation(Assignment assignment, int node) {
    return assignment.isTrue(values[node]) != assignment.isTrue(equations[node]);
  }

  /** Whether every event of the candidate is changed, as F would demand. */
  boolean flipsAll(Assignment assignment) {
    return Arrays.stream(candidate).allMatch(node -> changed(assignment, node));
  }

  /** The events that Algorithm 2 counts: changed, and not by their equation. */
  int[] requiredEvents(Assignment assignment) {
    return Arrays.stream(candidate)
        .filter(node -> changed(assignment, node) && defiesEquation(assignment, node))
        .toArray();
  }

  /** Algorithm 1's W: every variable outside the cause that keeps its actual value. */
  int[] unchanged(Assignment assignment, int[] cause) {
    return Arrays.stream(endogenous)
        .filter(node -> !contains(cause, node) && !changed(assignment, node))
        .toArray();
  }

  /** That W without the variables whose equation gives their actual value anyway. */
  int[] reallyHeld(Assignment assignment) {
    return Arrays.stream(unchanged(assignment, candidate))
        .filter(node -> defiesEquation(assignment, node))
        .toArray();
  }

  /** The strict subset that an assignment of G shows to satisfy AC2, or null. */
  @Nullable NodeWitness smallerCause(Assignment assignment) {
    int[] required = requiredEvents(assignment);
    return required.length < candidate.length
        ? new NodeWitness(required, required, unchanged(assignment, required), false)
        : null;
  }

  @Override
  public void close() {
    session.close();
  }
}
