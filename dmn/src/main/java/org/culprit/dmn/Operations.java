package org.culprit.dmn;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.math.DoubleMath;
import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.culprit.dmn.Term.Case;
import org.culprit.dmn.Term.Fields;
import org.culprit.dmn.Values.Failure;
import org.culprit.dmn.Values.Other;

/** FEEL's operators and translated functions, applied to terms case by case. */
final class Operations {
  private final Dialect dialect;

  /** By input, the strings that its "any other string" was compared with. */
  final SetMultimap<String, String> met = LinkedHashMultimap.create();

  Operations(Dialect dialect) {
    this.dialect = dialect;
  }

  /** For arithmetic, a comparison, {@code and} or {@code or}. */
  Term infix(String operator, Term left, Term right) {
    return left.with(
        right,
        (a, b) -> {
          meet(left, a, b);
          meet(right, b, a);
          return infix(operator, a, b);
        });
  }

  private void meet(Term term, Object own, Object other) {
    if (own instanceof Other && other instanceof String text) {
      term.inputs().forEach(input -> met.put(input, text));
    }
  }

  private Term infix(String operator, Object a, Object b) {
    boolean equality = operator.equals("=") || operator.equals("!=");
    if (equality && isText(a) && isText(b)) {
      return Term.of(Values.concrete(a).equals(Values.concrete(b)) == operator.equals("="));
    }
    boolean numbers = Ratio.isNumber(a) && Ratio.isNumber(b);
    if ((a instanceof Ratio || b instanceof Ratio)
        && (numbers || (Ratio.isDay(a) && Ratio.isDay(b)))) {
      Guard comparison =
          switch (operator) {
            case "<=" -> Ratio.atMost(a, b);
            case ">=" -> Ratio.atMost(b, a);
            case "<" -> Ratio.atMost(b, a).not();
            case ">" -> Ratio.atMost(a, b).not();
            case "=" -> Ratio.equal(a, b);
            case "!=" -> Ratio.equal(a, b).not();
            default -> null;
          };
      if (comparison != null) {
        return Term.truth(comparison, Set.of());
      }
      if (numbers && "+-*/".contains(operator)) {
        return arithmetic(operator, Ratio.from(a), Ratio.from(b));
      }
    }
    return library("a " + operator + " b", a, b);
  }

  private static boolean isText(Object value) {
    return value instanceof String || value instanceof Other;
  }

  private static Term number(Ratio ratio) {
    return ratio.top().isConstant() && ratio.bottom().isConstant()
        ? Term.of(ratio.actual())
        : Term.NULL.only(ratio);
  }

  private Term arithmetic(String operator, Ratio a, Ratio b) {
    return switch (operator) {
      case "+" -> number(a.plus(b));
      case "-" -> number(a.plus(b.negated()));
      case "*" -> number(a.times(b));
      default -> {
        Guard positive = b.top().atMost(Amount.ZERO).not();
        Guard negative = Amount.ZERO.atMost(b.top()).not();
        List<Case> cases = new ArrayList<>();
        if (!positive.never()) {
          cases.add(new Case(positive, a.over(b)));
        }
        if (!negative.never()) {
          cases.add(new Case(negative, a.negated().over(b.negated())));
        }
        cases.add(
            new Case(
                positive.or(negative).not(),
                Feel.apply("a / b", BigDecimal.ONE, BigDecimal.ZERO, dialect)));
        yield Term.of(cases, Set.of());
      }
    };
  }

  /**
   * Leaves an operation to the library. Where one side is null, or a truth value, or a string that
   * meets a number, the result is the same for every value of the other, so any one will do.
   */
  private Term library(String operation, Object a, Object b) {
    if (isOpen(a) || isOpen(b)) {
      Object other = isOpen(a) ? b : a;
      Object open = isOpen(a) ? a : b;
      boolean mismatch =
          Values.isNull(other)
              || other instanceof Boolean
              || (isText(open) && Ratio.isNumber(other))
              || (isText(other) && Ratio.isNumber(open));
      Object result =
          mismatch ? Feel.apply(operation, Term.actual(a), Term.actual(b), dialect) : null;
      if (result == null || !(Values.isVoid(result) || result instanceof Boolean)) {
        throw new Untranslatable("the operation is not translated for such values");
      }
      return Term.of(result);
    }
    return Term.of(Feel.apply(operation, a, b, dialect));
  }

  /** Whether a value stands for many. */
  static boolean isOpen(Object value) {
    return Values.contains(value, part -> !Term.isConstant(part) || part instanceof Other);
  }

  /** For {@code not}, {@code abs}, {@code floor}, {@code ceiling}, or a minus sign. */
  Term unary(String function, Term operand) {
    return operand.map(
        value -> {
          if (value instanceof Ratio x && !x.isDate() && !function.equals("not")) {
            return number(
                switch (function) {
                  case "abs" -> Ratio.choose(Amount.ZERO.atMost(x.top()), x, x.negated());
                  case "floor" -> x.floor();
                  case "ceiling" -> x.negated().floor().negated();
                  default -> x.negated();
                });
          }
          return library(function + "(a)", value, Values.NULL);
        });
  }

  /** For {@code min}, {@code max} or {@code decimal}. */
  Term binary(String function, Term left, Term right) {
    return left.with(
        right,
        (a, b) -> {
          if ((a instanceof Ratio || b instanceof Ratio)
              && Ratio.isNumber(a)
              && Ratio.isNumber(b)) {
            if (!function.equals("decimal")) {
              Guard first = function.equals("min") ? Ratio.atMost(a, b) : Ratio.atMost(b, a);
              return number(Ratio.choose(first, Ratio.from(a), Ratio.from(b)));
            }
            if (b instanceof BigDecimal places && places.abs().compareTo(BigDecimal.TEN) <= 0) {
              return number(Ratio.from(a).rounded(places.intValue()));
            }
          }
          return library(function + "(a, b)", a, b);
        });
  }

  Term field(Term whole, String name) {
    if (whole.cases().size() == 1 && whole.constant() instanceof Fields fields) {
      return fields.entries().getOrDefault(name, Term.NULL);
    }
    return whole.map(
        value -> {
          if (value instanceof Fields fields) {
            return fields.entries().getOrDefault(name, Term.NULL);
          }
          if (value instanceof Map<?, ?> fields) {
            return fields.containsKey(name) ? Term.of(requireNonNull(fields.get(name))) : Term.NULL;
          }
          if (value instanceof List<?> items) {
            return Term.of(
                items.stream().map(item -> field(Term.of(item), name).constant()).toList());
          }
          if (isOpen(value)) {
            throw new Untranslatable("the property " + name + " is not translated");
          }
          return Values.isNull(value)
              ? Term.NULL
              : Term.of(Feel.apply("a." + name, value, Values.NULL, dialect));
        });
  }

  /** Converts a value as Camunda does for the type of a table's column. */
  Term converted(Term term, String type) {
    if (dialect != Dialect.CAMUNDA
        || !Set.of("string", "boolean", "integer", "long", "double").contains(type)) {
      return term;
    }
    Failure wrong = new Failure("a value does not have the type " + type + " of its column");
    return term.map(
        value -> {
          if (Values.isNull(value) || (type.equals("string") && isText(value))) {
            return Term.of(value);
          }
          if (value instanceof Ratio x
              && !x.isDate()
              && !type.equals("string")
              && !type.equals("boolean")) {
            Guard fits =
                type.equals("double") || (x.isDecimal() && x.top().places() == 0)
                    ? Guard.TRUE
                    : Ratio.equal(x, x.floor());
            return term.only(x).onlyIf(fits, Term.of(wrong), term.inputs());
          }
          if (isOpen(value)) {
            throw new Untranslatable("a value is converted to the type " + type, term.inputs());
          }
          return Term.of(converted(value, type).orElse(wrong));
        });
  }

  private static Optional<Object> converted(Object value, String type) {
    if (type.equals("string")) {
      return Optional.of(Values.show(value));
    }
    if (type.equals("boolean")) {
      return value instanceof Boolean || value.equals("true") || value.equals("false")
          ? Optional.of(Boolean.valueOf(value.toString()))
          : Optional.empty();
    }
    Double real =
        value instanceof BigDecimal || value instanceof String
            ? Doubles.tryParse(value.toString())
            : null;
    if (real == null || !Double.isFinite(real)) {
      return Optional.empty();
    }
    if (type.equals("double")) {
      return Optional.of(BigDecimal.valueOf(real));
    }
    return DoubleMath.isMathematicalInteger(real)
            && (type.equals("long") || Math.abs(real) <= Integer.MAX_VALUE)
        ? Optional.of(value instanceof BigDecimal ? value : BigDecimal.valueOf(real))
        : Optional.empty();
  }
}
