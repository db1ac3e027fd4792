package org.culprit.encoding.evidence;

import static java.util.Objects.requireNonNull;
import static org.culprit.encoding.constraint.Constraints.FALSE;
import static org.culprit.encoding.constraint.Constraints.TRUE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.culprit.Definition;
import org.culprit.Domain;
import org.culprit.encoding.constraint.Assignment;
import org.culprit.encoding.lowering.Arithmetic;
import org.culprit.encoding.lowering.Logic;
import org.culprit.encoding.lowering.SymbolicWorld;
import org.culprit.encoding.lowering.Word;
import org.culprit.encoding.solve.RefinementLoop;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.ValueSet;
import org.culprit.internal.engine.Checker;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Defects;
import org.culprit.internal.engine.Findings;
import org.culprit.internal.engine.NodeWitness;
import org.culprit.internal.engine.OpenQuery;
import org.culprit.internal.engine.Verdicts;
import org.jspecify.annotations.Nullable;

/**
 * Finds a possible context in which a candidate is a cause, or one in which it is not, as a {@link
 * RefinementLoop} that never lists the contexts.
 *
 * <p>A cause has a witness, and no strict subset of it has one. "Has a witness" goes to the
 * proposer as a copy of the model with free settings and holds. "Has none" is the second
 * quantifier: the ordinary checker examines each proposed context, and a witness that it finds
 * there becomes a copy of the model, for all contexts at once, that says "this witness fails". A
 * context of the kind that is sought obeys every such copy, so none is lost, and the proposed one
 * does not, so the loop moves on.
 */
final class ContextSearch {

  private static final int MOST_ANCHORS = 4;

  private final SymbolicContext context;
  private final Checker checker;
  private final OpenQuery query;
  private final Intervention candidate;
  private final Arithmetic arithmetic;
  private final Logic logic;
  private final BitSet cone;
  private final boolean mayHold;

  ContextSearch(SymbolicContext context, Checker checker, OpenQuery query, Intervention candidate) {
    this.context = context;
    this.checker = checker;
    this.query = query;
    this.candidate = candidate;
    arithmetic = context.arithmetic;
    logic = arithmetic.logic();
    cone = query.base().effect().cone(query.circuit());
    mayHold = query.base().definition() == Definition.MODIFIED;
  }

  @Nullable Intervention find(boolean cause) {
    // The literal under which the witnesses that are learned must fail.
    int refuted = cause ? TRUE : logic.free();
    if (cause) {
      logic.require(happened());
      logic.require(hasWitness(true));
    } else {
      logic.require(-happened(), candidate.size() == 1 ? FALSE : hasWitness(false), refuted);
    }
    Assignment found =
        new RefinementLoop(
                context.session,
                proposal -> {
                  CircuitQuery there = query.in(context.filling(proposal, query.all()));
                  Findings findings = Verdicts.decide(checker, there, candidate);
                  if (findings.isCause() == cause) {
                    return false;
                  }
                  NodeWitness witness = cause ? findings.smaller() : findings.witness();
                  if (witness == null || !proposal.isTrue(refuted)) {
                    throw Defects.of("two searches disagree about a possible context");
                  }
                  learn(refuted, there, witness);
                  return true;
                })
            .solve();
    return found == null ? null : context.filling(found, query.all());
  }

  /** AC1 for the candidate. The effect is one of the conditions. */
  private int happened() {
    IntList events = new IntList();
    for (int node : candidate.nodes()) {
      if (candidate.valueOf(node) != Intervention.ANY_OTHER) {
        events.add(
            arithmetic.equal(context.actual.get(node), Word.constant(candidate.valueOf(node))));
      }
    }
    return logic.all(events);
  }

  /** A literal that implies a witness for the whole candidate, or else for a strict subset. */
  private int hasWitness(boolean whole) {
    IntList needs = new IntList();
    IntList spared = new IntList();
    Map<Integer, Integer> chosen = new HashMap<>();
    Map<Integer, Word> setting = new HashMap<>();
    for (int node : candidate.nodes()) {
      int member = whole ? TRUE : logic.free();
      Word word =
          query.circuit().isNumber(node)
              ? arithmetic.free(query.circuit().range(node))
              : flipped(node);
      chosen.put(node, member);
      setting.put(node, word);
      spared.add(-member);
      needs.add(logic.or(-member, differs(node, word)));
    }
    needs.add(whole ? TRUE : logic.any(spared));
    needs.add(
        prevents(
            (node, equation) -> {
              int member = chosen.getOrDefault(node, FALSE);
              Word was = context.actual.get(node);
              Word follows = member == TRUE ? was : equation.get();
              Word unset =
                  mayHold && follows != was
                      ? arithmetic.choose(logic.free(), was, follows)
                      : follows;
              return member == FALSE
                  ? unset
                  : arithmetic.choose(member, requireNonNull(setting.get(node)), unset);
            }));
    return logic.all(needs);
  }

  private Word flipped(int node) {
    long value = candidate.valueOf(node);
    return value == Intervention.ANY_OTHER
        ? Word.truth(-context.actual.get(node).literal())
        : Word.constant(1 - value);
  }

  private int differs(int node, Word word) {
    return -arithmetic.equal(word, context.actual.get(node));
  }

  private int prevents(SymbolicWorld.Rule intervention) {
    return -context.actual.under(cone, intervention).holds(query.base().effect());
  }

  /**
   * Any setting makes a sound lesson, and the witness's own makes sure of progress. A wide variable
   * may need another value in every context, so it is also tried at the ends of its domain and at
   * its present distance from the wide unknowns.
   */
  private void learn(int refuted, CircuitQuery there, NodeWitness witness) {
    Intervention values = witness.setting();
    refute(refuted, witness, node -> Word.constant(values.valueOf(node)));
    if (Arrays.stream(witness.cause()).noneMatch(this::isWide)) {
      return;
    }
    refute(
        refuted,
        witness,
        node -> {
          ValueSet domain = query.circuit().range(node);
          long value = values.valueOf(node);
          return Word.constant(
              !isWide(node)
                  ? value
                  : value < there.actual().value(node) ? domain.low() : domain.high());
        });
    for (int anchor :
        Arrays.stream(query.unknowns())
            .filter(node -> cone.get(node) && isWide(node))
            .limit(MOST_ANCHORS)
            .toArray()) {
      refute(
          refuted,
          witness,
          node -> {
            Word own = Word.constant(values.valueOf(node));
            long offset = values.valueOf(node) - there.actual().value(anchor);
            return isWide(node) && Math.abs(offset) <= Domain.LIMIT
                ? arithmetic.shiftedWithin(
                    context.actual.get(anchor), offset, query.circuit().range(node), own)
                : own;
          });
    }
  }

  /** Whether a variable has too many values to be learned one at a time. */
  private boolean isWide(int node) {
    ValueSet domain = query.circuit().range(node);
    return domain.isRange() && !domain.isSymbolic() && domain.size() > Arithmetic.MOST_UNARY;
  }

  /** Says that the witness fails, with these values for its numbers. */
  private void refute(int refuted, NodeWitness witness, IntFunction<Word> number) {
    IntList works = new IntList();
    Map<Integer, Word> setting = new HashMap<>();
    for (int node : witness.cause()) {
      Word word = query.circuit().isNumber(node) ? number.apply(node) : flipped(node);
      setting.put(node, word);
      // Under but-for, a variable that keeps its value would be held, which is not allowed.
      works.add(mayHold ? TRUE : differs(node, word));
    }
    works.add(
        prevents(
            (node, equation) -> {
              Word set =
                  witness.contingency().sets(node) ? context.actual.get(node) : setting.get(node);
              return set == null ? equation.get() : set;
            }));
    logic.require(-refuted, -logic.all(works));
  }
}
