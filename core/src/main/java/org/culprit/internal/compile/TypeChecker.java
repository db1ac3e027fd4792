package org.culprit.internal.compile;

import com.google.common.base.Ascii;
import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.culprit.Domain;
import org.culprit.InvalidInputException;
import org.culprit.Value;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.CircuitBuilder;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.ValueSet;
import org.culprit.internal.syntax.Names;
import org.culprit.internal.syntax.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * Makes sure that an expression has a meaning for all values of the variables that it reads: that
 * it stays in its domain, divides by no zero, and does no arithmetic on symbols.
 *
 * <p>Bounds decide most cases. They do not see that {@code x - x} is 0, so where they fail and the
 * variables have few combinations, each is tried and the node gets its exact values. An error's
 * {@link InvalidInputException#variables()} has a name near the fault, if there is one.
 */
final class TypeChecker {
  private static final int MOST_TRIED = 4096;
  private static final int MOST_SHOWN = 12;

  private final PackedExpressions code;
  private final Scope scope;
  private final CircuitBuilder circuit;

  TypeChecker(PackedExpressions code, Scope scope, CircuitBuilder circuit) {
    this.code = code;
    this.scope = scope;
    this.circuit = circuit;
  }

  private ValueSet range(Term term) {
    return circuit.range(term.node());
  }

  void requireTruth(Term term) {
    if (range(term).isSymbolic()) {
      throw error(
          term.offset(),
          text(term)
              + " is a symbol where true or false is needed. Compare it with = or in. If it was meant to be Boolean, declare it on a line of its own: a domain covers all the names before it.");
    }
    if (!fits(term, ValueSet.TRUTH)) {
      throw error(
          term.offset(),
          text(term)
              + " can be "
              + show(range(term))
              + ", but only 0 or 1 can stand here. Compare it, as in "
              + text(term)
              + " > 0.");
    }
  }

  void requireNumber(Term term) {
    if (range(term).isSymbolic()) {
      throw error(
          term.offset(),
          text(term)
              + " is a symbol, and symbols have only =, != and in. Use one of those, or give the variable a domain of integers.");
    }
  }

  void requireSymbol(int nameOffset) {
    if (!scope.isSymbol(code.name(nameOffset))) {
      throw error(
          nameOffset,
          Names.quote(scope.name(code.name(nameOffset)))
              + " is used as a symbol but is a variable. Rename one.");
    }
  }

  void requirePositive(Term divisor) {
    if (!fits(divisor, ValueSet.range(1, Domain.LIMIT))) {
      throw error(
          divisor.offset(),
          "the divisor "
              + text(divisor)
              + " can be "
              + show(range(divisor))
              + ", but must be positive throughout, even inside an if. Narrow a domain, or divide by max("
              + text(divisor)
              + ", 1).");
    }
  }

  void requireWithinLimit(Term term) {
    if (range(term).low() < -Domain.LIMIT || range(term).high() > Domain.LIMIT) {
      throw error(
          term.offset(),
          text(term)
              + " can overflow "
              + Numerals.THE_LIMIT
              + ". Narrow the domains, use a coarser unit, or divide earlier.");
    }
  }

  void requireSameKind(Term first, Term second, int at) {
    if (range(first).isSymbolic() != range(second).isSymbolic()) {
      throw error(
          at,
          text(first)
              + " is "
              + show(range(first))
              + " but "
              + text(second)
              + " is "
              + show(range(second))
              + ". Use symbols on both sides, or numbers on both.");
    }
  }

  void requireComparable(Term left, Term right, int at) {
    requireSameKind(left, right, at);
    if (range(left).isSymbolic() && range(left).intersect(range(right)) == null) {
      boolean swapped = range(left).isSingle() && !range(right).isSingle();
      Term subject = swapped ? right : left;
      Term object = swapped ? left : right;
      throw error(
          object.offset(),
          text(subject)
              + " can never be "
              + text(object)
              + ". Its values are "
              + show(range(subject))
              + ": use one of them, or widen its domain.");
    }
  }

  void requireWithin(Term term, String variable, ValueSet domain) {
    boolean sameKind = range(term).isSymbolic() == domain.isSymbolic();
    if (sameKind && fits(term, domain)) {
      return;
    }
    String name = Names.quote(variable);
    ValueSet range = range(term);
    String problem = "its value can be " + show(range) + ", but ";
    if (domain == ValueSet.TRUTH) {
      String suggested =
          range.isSymbolic() ? symbols(range, Long.MAX_VALUE) : range.low() + ".." + range.high();
      throw new InvalidInputException(
          problem
              + "without a domain "
              + name
              + " is 0 or 1. Give it one, as in "
              + name
              + " in "
              + suggested
              + " = ...");
    }
    String clamp =
        sameKind && !domain.isSymbolic() && domain.isRange()
            ? ", or write clamp(..., " + domain.low() + ", " + domain.high() + ")."
            : ", or change the equation.";
    throw new InvalidInputException(
        problem
            + "the domain of "
            + name
            + " is "
            + show(domain)
            + ". "
            + (sameKind ? "Widen" : "Change")
            + " the domain"
            + clamp);
  }

  /** Whether a term stays within some values. It may tighten the term's range to find out. */
  private boolean fits(Term term, ValueSet allowed) {
    if (!allowed.containsAll(range(term))
        && term.node() >= term.firstNode()
        && circuit.isNumber(term.node())) {
      ValueSet exact = tryAll(circuit.part(term.firstNode(), term.node()));
      if (exact != null) {
        circuit.setRange(term.node(), exact);
      }
    }
    return allowed.containsAll(range(term));
  }

  /** Every value that a formula takes, or null if there are too many combinations to try. */
  private static @Nullable ValueSet tryAll(Formula formula) {
    Circuit part = formula.circuit();
    long[] strides = new long[part.inputCount() + 1];
    strides[0] = 1;
    for (int input = 0; input < part.inputCount(); input++) {
      strides[input + 1] = LongMath.saturatedMultiply(strides[input], part.range(input).size());
    }
    if (strides[part.inputCount()] > MOST_TRIED) {
      return null;
    }
    long[] results = new long[(int) strides[part.inputCount()]];
    Arrays.setAll(
        results,
        i ->
            part.evaluate(
                    input -> part.range(input).get(i / strides[input] % part.range(input).size()))
                .value(formula.output()));
    return ValueSet.of(results, part.range(formula.output()).isSymbolic());
  }

  private String show(ValueSet values) {
    if (values.isSymbolic()) {
      return symbols(values, MOST_SHOWN);
    }
    if (values.isSingle()) {
      return Long.toString(values.low());
    }
    return values.isRange() || values.size() > MOST_SHOWN
        ? values.low() + ".." + values.high()
        : "{" + Longs.join(", ", values.toArray()) + "}";
  }

  private String symbols(ValueSet values, long most) {
    return Arrays.stream(values.toArray())
        .limit(most)
        .mapToObj(symbol -> Value.symbol(scope.symbol(symbol)).toString())
        .collect(Collectors.joining(", ", "{", values.size() > most ? ", ...}" : "}"));
  }

  private String text(Term term) {
    return Ascii.truncate(code.unpack(term.offset(), scope).toString(), 80, "...");
  }

  private InvalidInputException error(int offset, String problem) {
    IntList names = new IntList();
    code.namesAt(offset, names);
    return new InvalidInputException(
        problem, names.isEmpty() ? List.of() : List.of(scope.name(names.get(0))));
  }
}
