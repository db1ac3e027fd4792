package org.culprit.formats.internal;

import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.culprit.Context;
import org.culprit.Domain;
import org.culprit.Events;
import org.culprit.Fraction;
import org.culprit.InvalidInputException;
import org.culprit.Prior;
import org.culprit.Value;
import org.culprit.internal.syntax.Names;
import org.culprit.internal.syntax.Numerals;
import org.jspecify.annotations.Nullable;

/** Turns the JSON objects of a query into contexts, events and priors. */
public final class QueryValues {
  /** The {@linkplain Prior#source() source} of a query's priors. */
  public static final String SOURCE = "the query";

  private static final String UNKNOWN = "?";
  private static final String OTHERS = "*";
  private static final String RANGE = "..";

  private QueryValues() {}

  /** Reads an object from names to values, in which {@code "?"} is unknown. */
  public static Context context(Map<?, ?> json) {
    Map<String, Value> values = new LinkedHashMap<>();
    List<String> unknown = new ArrayList<>();
    json.forEach(
        (name, value) -> {
          if (name.equals(OTHERS)) {
            return;
          }
          if (UNKNOWN.equals(value)) {
            unknown.add((String) name);
          } else {
            values.put((String) name, value(value, name, "context"));
          }
        });
    Context context = Context.ofValues(values);
    if (!unknown.isEmpty()) {
      context = context.withUnknown(unknown.toArray(String[]::new));
    }
    if (!json.containsKey(OTHERS)) {
      return context;
    }
    return UNKNOWN.equals(json.get(OTHERS))
        ? context.otherwiseUnknown()
        : context.otherwise(Json.bit(json.get(OTHERS), "* in the context"));
  }

  /** Reads an object from names to values. Errors call it {@code field}. */
  public static Events events(Map<?, ?> json, String field) {
    Map<String, Value> values = new LinkedHashMap<>();
    json.forEach((name, value) -> values.put((String) name, value(value, name, field)));
    return Events.ofValues(values);
  }

  private static Value value(@Nullable Object json, Object name, String field) {
    if (json instanceof Integer || json instanceof Long) {
      return Value.of(((Number) json).longValue());
    }
    if (json instanceof Boolean truth) {
      return Value.of(truth);
    }
    if (json instanceof String text && !text.isEmpty()) {
      return value(text);
    }
    String what = name + " in the " + field;
    if (!(json instanceof Number number)) {
      throw Json.mismatch(json, what, "a number, or a symbol as a string");
    }
    // The parser gives the digits as written, and never a double.
    BigDecimal exact = new BigDecimal(number.toString());
    Value value = at(what, () -> Value.of(exact));
    return value.isInteger() ? Value.of(value.number()) : value;
  }

  /** A number stands for the symbol that it spells, and 7 does not spell "007". */
  private static Value value(String text) {
    Long number = Longs.tryParse(text);
    return number != null && number.toString().equals(text) ? Value.of(number) : Value.symbol(text);
  }

  /** Reads an object from names to priors. */
  public static Map<String, Prior> priors(Map<?, ?> json) {
    Map<String, Prior> priors = new LinkedHashMap<>();
    json.forEach(
        (key, value) -> {
          String name = (String) key;
          String what = "the prior of " + (name.equals(OTHERS) ? name : Names.quote(name));
          priors.put(name, at(what, () -> prior(value)).from(SOURCE));
        });
    return priors;
  }

  private static Prior prior(@Nullable Object json) {
    if (json instanceof Number probability) {
      return Prior.parse(probability.toString());
    }
    if (json instanceof String text) {
      return Prior.parse(text);
    }
    if (!(json instanceof Map<?, ?> byValue)) {
      throw Json.mismatch(json, "it", "a probability, or an object from values to probabilities");
    }
    List<Prior.ExactPart> parts = new ArrayList<>();
    byValue.forEach((values, probability) -> parts.add(part((String) values, probability)));
    return Prior.ofExact(parts);
  }

  private static Prior.ExactPart part(String values, @Nullable Object json) {
    Prior chance = prior(json);
    if (chance.probability().isEmpty()) {
      throw Json.mismatch(json, "the probability of " + values, "a number");
    }
    List<Prior.ExactPart> parts = chance.exactParts(Domain.BOOLEAN);
    Prior.ExactPart last = parts.get(parts.size() - 1);
    Fraction probability = last.high().equals(Value.of(true)) ? last.probability() : Fraction.ZERO;
    int dots = values.indexOf(RANGE);
    if (dots > 0) {
      String low = values.substring(0, dots).strip();
      String high = values.substring(dots + RANGE.length()).strip();
      if (Numerals.isNumber(low) && Numerals.isNumber(high)) {
        return new Prior.ExactPart(Numerals.value(low), Numerals.value(high), probability);
      }
    }
    return new Prior.ExactPart(value(values), value(values), probability);
  }

  private static <T> T at(String what, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InvalidInputException e) {
      throw e.at(what);
    }
  }
}
