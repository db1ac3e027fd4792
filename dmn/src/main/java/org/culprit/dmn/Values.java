package org.culprit.dmn;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.culprit.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * FEEL's values. They are those of the FEEL library, except that null is {@link #NULL}, and that an
 * error is a value too.
 */
final class Values {
  private enum Missing {
    NULL
  }

  static final Object NULL = Missing.NULL;

  /** What an engine reports in place of a result. */
  record Failure(String message) {}

  /** Stands for every string that the file does not mention. The text is one of them. */
  record Other(String text) {}

  private static final Failure ANY_FAILURE = new Failure("");
  private static final MathContext COMPARED = new MathContext(25);
  private static final int DEEPEST = 100;

  private Values() {}

  static boolean isNull(Object value) {
    return value instanceof Missing;
  }

  /** Whether a value is null or an error, neither of which counts as another result. */
  static boolean isVoid(Object value) {
    return isNull(value) || value instanceof Failure;
  }

  /** A form in which equal values are {@code equals}. */
  static Object key(Object value) {
    return deep(value, Values::plainKey);
  }

  private static Object plainKey(Object value) {
    return value instanceof BigDecimal number
        ? number.stripTrailingZeros()
        : value instanceof Failure ? ANY_FAILURE : value;
  }

  /** Whether two values are equal but for the last digits of a quotient. */
  static boolean alike(Object a, Object b) {
    UnaryOperator<Object> rounded =
        value -> plainKey(value instanceof BigDecimal n ? n.round(COMPARED) : value);
    return deep(concrete(a), rounded).equals(deep(concrete(b), rounded));
  }

  /** The value with a real string for each {@link Other}. */
  static Object concrete(Object value) {
    return deep(value, part -> part instanceof Other other ? other.text : part);
  }

  static Object deep(Object value, UnaryOperator<Object> change) {
    if (value instanceof Map<?, ?> fields) {
      Map<Object, Object> changed = new LinkedHashMap<>();
      fields.forEach((name, field) -> changed.put(name, deep(field, change)));
      return changed;
    }
    return value instanceof List<?> items
        ? items.stream().map(item -> deep(item, change)).toList()
        : change.apply(value);
  }

  static boolean contains(Object value, Predicate<Object> wanted) {
    Collection<?> parts =
        value instanceof Map<?, ?> fields
            ? fields.values()
            : value instanceof List<?> items ? items : List.of();
    return wanted.test(value) || parts.stream().anyMatch(part -> contains(part, wanted));
  }

  /** Takes a value from a request or from the FEEL library. */
  static Object fromJava(@Nullable Object value) {
    return fromJava(value, 0);
  }

  private static Object fromJava(@Nullable Object value, int depth) {
    if (depth > DEEPEST) {
      throw new InvalidInputException("a value is nested more than " + DEEPEST + " deep.");
    }
    if (value instanceof Map<?, ?> fields) {
      Map<String, Object> copy = new LinkedHashMap<>();
      fields.forEach((name, field) -> copy.put(String.valueOf(name), fromJava(field, depth + 1)));
      return copy;
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(item -> fromJava(item, depth + 1)).toList();
    }
    if (value instanceof Number number && !(value instanceof BigDecimal)) {
      return Double.isFinite(number.doubleValue()) ? new BigDecimal(number.toString()) : NULL;
    }
    return value == null ? NULL : value;
  }

  /** Gives a value to a caller or to the FEEL library. An error becomes null. */
  static @Nullable Object toJava(Object value) {
    if (value instanceof Map<?, ?> fields) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
      fields.forEach((name, field) -> copy.put(name, toJava(field)));
      return copy;
    }
    if (value instanceof List<?> items) {
      List<@Nullable Object> copy = new ArrayList<>();
      items.forEach(item -> copy.add(toJava(item)));
      return copy;
    }
    return isVoid(value) ? null : value instanceof Other other ? other.text : value;
  }

  /** The value as FEEL writes it. */
  static String show(Object value) {
    if (value instanceof Map<?, ?> fields) {
      return fields.entrySet().stream()
          .map(field -> field.getKey() + ": " + show(field.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof List<?> items) {
      return items.stream().map(Values::show).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof BigDecimal number) {
      BigDecimal plain = number.stripTrailingZeros();
      return Math.abs(plain.scale()) > 50 ? plain.toString() : plain.toPlainString();
    }
    if (value instanceof String text) {
      return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }
    return value instanceof Other ? "any other string" : isVoid(value) ? "null" : value.toString();
  }
}
