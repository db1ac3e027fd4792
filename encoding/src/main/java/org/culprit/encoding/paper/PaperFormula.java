package org.culprit.encoding.paper;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.culprit.encoding.constraint.Assignment;
import org.culprit.encoding.lowering.Arithmetic;
import org.culprit.encoding.lowering.Logic;
import org.culprit.encoding.lowering.SymbolicWorld;
import org.culprit.encoding.lowering.Word;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.encoding.solve.SolverSession;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.NodeWitness;
import org.jspecify.annotations.Nullable;

/**
 * The paper's formulas over the whole model. Both say that the effect is false, that the context
 * holds, and that each variable outside the candidate follows its equation or keeps its actual
 * value. F fixes the candidate to a setting; G leaves it free. The paper has Boolean variables; a
 * number is a word that takes their place.
 */
final class PaperFormula implements AutoCloseable {
  private final CircuitQuery question;
  private final int[] candidate;
  private final int[] endogenous;
  private final SolverSession session;
  private final Arithmetic arithmetic;
  // By node, for the endogenous variables.
  private final Word[] values;
  private final Word[] equations;

  private PaperFormula(ConfiguredBackend tools, CircuitQuery question, int[] candidate) {
    this.question = question;
    this.candidate = candidate;
    session = tools.open(question);
    arithmetic = new Arithmetic(Logic.over(session.constraints()));
    Circuit model = question.circuit();
    endogenous = model.endogenous();
    values = new Word[model.size()];
    equations = new Word[model.size()];
    BitSet all = new BitSet();
    all.set(0, model.size());
    SymbolicWorld world =
        SymbolicWorld.of(question.actual(), arithmetic).under(all, this::variable);
    session.constraints().clause(-world.holds(question.effect()));
  }

  private Word variable(int node, Supplier<Word> equation) {
    equations[node] = equation.get();
    values[node] = arithmetic.free(question.circuit().range(node));
    if (!contains(candidate, node)) {
      // (V <-> F_V) | f(V = v). For a Boolean that differs from v, F_V then just has to differ too.
      int follows =
          question.circuit().isNumber(node) ? obeys(node) : -isActual(equations[node], node);
      session.constraints().clause(isActual(values[node], node), follows);
    }
    return values[node];
  }

  /** F, for a setting. The paper changes every event. */
  static PaperFormula f(ConfiguredBackend tools, CircuitQuery question, Intervention setting) {
    PaperFormula formula = new PaperFormula(tools, question, setting.nodes());
    for (int node : setting.nodes()) {
      Word value = formula.values[node];
      formula
          .session
          .constraints()
          .clause(
              setting.valueOf(node) == Intervention.ANY_OTHER
                  ? -formula.isActual(value, node)
                  : formula.arithmetic.equal(value, Word.constant(setting.valueOf(node))));
    }
    return formula;
  }

  static PaperFormula g(ConfiguredBackend tools, CircuitQuery question, int[] candidate) {
    return new PaperFormula(tools, question, candidate);
  }

  private static boolean contains(int[] nodes, int node) {
    return Arrays.binarySearch(nodes, node) >= 0;
  }

  private int isActual(Word word, int node) {
    if (!question.circuit().isNumber(node)) {
      return question.actual().isTrue(node) ? word.literal() : -word.literal();
    }
    return arithmetic.equal(word, Word.constant(question.actual().value(node)));
  }

  private int obeys(int node) {
    return arithmetic.equal(values[node], equations[node]);
  }

  @Nullable Assignment solve() {
    return session.solve();
  }

  /**
   * All-SAT over the endogenous variables, until the visitor returns false. The algorithms ask only
   * which variables are changed and which obey their equations, so solutions that differ in nothing
   * but the values of numbers count as one.
   */
  void enumerate(Predicate<Assignment> visitor) {
    IntList projection = new IntList();
    for (int node : endogenous) {
      projection.add(isActual(values[node], node));
      if (!question.circuit().isBoolean()) {
        projection.add(obeys(node));
      }
    }
    session.enumerate(projection.toArray(), visitor);
  }

  private boolean changed(Assignment assignment, int node) {
    return values[node].decode(assignment::isTrue) != question.actual().value(node);
  }

  private boolean defiesEquation(Assignment assignment, int node) {
    return values[node].decode(assignment::isTrue) != equations[node].decode(assignment::isTrue);
  }

  /** Whether every event of the candidate is changed, as F would demand. */
  boolean flipsAll(Assignment assignment) {
    return Arrays.stream(candidate).allMatch(node -> changed(assignment, node));
  }

  /** Algorithm 1's witness, whose W is every variable outside the cause that keeps its value. */
  NodeWitness witness(Assignment assignment, int[] cause) {
    int[] unchanged =
        Arrays.stream(endogenous)
            .filter(node -> !contains(cause, node) && !changed(assignment, node))
            .toArray();
    return new NodeWitness(
        Intervention.of(cause, node -> values[node].decode(assignment::isTrue)),
        question.holding(unchanged),
        0);
  }

  /** That witness without the variables whose equation gives their actual value anyway. */
  NodeWitness reducedWitness(Assignment assignment) {
    NodeWitness witness = witness(assignment, candidate);
    return new NodeWitness(
        witness.setting(),
        witness.contingency().filter(node -> defiesEquation(assignment, node)),
        0);
  }

  /** The strict subset that an assignment of G shows to satisfy AC2, or null. */
  @Nullable NodeWitness smallerCause(Assignment assignment) {
    // The events that Algorithm 2 counts: changed, and not by their equation.
    int[] required =
        Arrays.stream(candidate)
            .filter(node -> changed(assignment, node) && defiesEquation(assignment, node))
            .toArray();
    return required.length < candidate.length ? witness(assignment, required) : null;
  }

  @Override
  public void close() {
    session.close();
  }
}
