package org.culprit;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.culprit.internal.syntax.Names;
import org.culprit.internal.syntax.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * The values that a variable can take: a range of numbers, a set of numbers or a set of symbols. An
 * intervention may choose any of them, so a domain is part of the question. Numbers are whole
 * unless the domain has {@link #places()}: {@code 0.0..25.0} goes in steps of 0.1.
 */
public final class Domain {
  /**
   * No integer in a model, not even a step inside an equation, may be further from 0 than this. A
   * decimal counts as the integer that its digits spell.
   */
  public static final long LIMIT = 4_000_000_000_000_000_000L;

  /** 0 and 1, the domain of a variable that is given no other. */
  public static final Domain BOOLEAN = new Domain(0, 1, 0, ImmutableMap.of());

  private static final int MOST_SHOWN = 12;
  private static final int LONGEST_SHOWN = 60;

  // In steps: 2.5 is 25 in a domain with one place.
  private final long min;
  private final long max;
  private final int places;
  // Each with its index. Empty for a range.
  private final ImmutableMap<Value, Integer> members;

  private Domain(long min, long max, int places, ImmutableMap<Value, Integer> members) {
    this.min = min;
    this.max = max;
    this.places = places;
    this.members = members;
  }

  /** The integers from {@code min} to {@code max}, both included. */
  public static Domain range(long min, long max) {
    return range(BigDecimal.valueOf(min), BigDecimal.valueOf(max));
  }

  /**
   * The numbers from {@code min} to {@code max}, both included. The greater scale of the two gives
   * the step, so {@code 0.00} to {@code 5} goes in hundredths.
   *
   * @since 0.3.0
   */
  public static Domain range(BigDecimal min, BigDecimal max) {
    return range(min, max, Math.max(0, Math.max(min.scale(), max.scale())));
  }

  private static Domain range(BigDecimal min, BigDecimal max, int places) {
    long low = Numerals.steps(min, places);
    long high = Numerals.steps(max, places);
    if (low > high) {
      throw new InvalidInputException(
          "the range " + min.toPlainString() + ".." + max.toPlainString() + " is empty.",
          "Put the smaller number first.");
    }
    return low == 0 && high == 1 && places == 0
        ? BOOLEAN
        : new Domain(low, high, places, ImmutableMap.of());
  }

  /** The given integers. */
  public static Domain integers(long... values) {
    return of(Arrays.stream(values).mapToObj(Value::of).toList());
  }

  /** The given symbols, none of which may be the name of a variable. */
  public static Domain symbols(String... names) {
    return of(Arrays.stream(names).map(Value::symbol).toList());
  }

  /** The given values, which are all numbers or all symbols. */
  public static Domain of(List<Value> values) {
    if (values.isEmpty()) {
      throw new InvalidInputException("a domain is empty.", "Give it at least one value.");
    }
    Set<Value> seen = new HashSet<>();
    for (Value value : values) {
      if (!seen.add(value)) {
        throw new InvalidInputException(value + " is in the domain twice.", "Keep one.");
      }
      if (value.isSymbol() != values.get(0).isSymbol()) {
        throw new InvalidInputException(
            "the domain mixes " + values.get(0) + " and " + value + ".", "Use numbers or symbols.");
      }
    }
    if (values.get(0).isSymbol()) {
      return new Domain(0, 0, 0, indexed(values));
    }
    int places = values.stream().mapToInt(Value::scale).max().orElseThrow();
    List<BigDecimal> sorted = values.stream().map(Value::decimal).sorted().toList();
    Domain hull = range(sorted.get(0), sorted.get(sorted.size() - 1), places);
    return hull.size() == sorted.size()
        ? hull
        : new Domain(
            hull.min,
            hull.max,
            places,
            indexed(sorted.stream().map(number -> Value.of(number.setScale(places))).toList()));
  }

  private static ImmutableMap<Value, Integer> indexed(List<Value> values) {
    ImmutableMap.Builder<Value, Integer> indices = ImmutableMap.builder();
    for (int i = 0; i < values.size(); i++) {
      indices.put(values.get(i), i);
    }
    return indices.buildOrThrow();
  }

  /** Whether the values are exactly 0 and 1. */
  public boolean isBoolean() {
    return min == 0 && max == 1 && places == 0;
  }

  /** Whether the values are symbols. */
  public boolean isSymbolic() {
    return !members.isEmpty() && get(0).isSymbol();
  }

  /** Whether the values are all the steps from the first to the last. */
  public boolean isRange() {
    return members.isEmpty();
  }

  /**
   * The decimal places of the values, which is 0 for integers and symbols.
   *
   * @since 0.3.0
   */
  public int places() {
    return places;
  }

  /** The number of values. */
  public long size() {
    return isRange() ? max - min + 1 : members.size();
  }

  /** A value by its place, from 0. Numbers are ascending, and symbols as declared. */
  public Value get(long index) {
    Objects.checkIndex(index, size());
    return isRange()
        ? Numerals.ofSteps(min + index, places)
        : members.keySet().asList().get((int) index);
  }

  /**
   * The place of a value, as {@link #get} counts, or -1 if it is not one of the values.
   *
   * @since 0.3.0
   */
  public long indexOf(Value value) {
    if (!isRange()) {
      return members.getOrDefault(value, -1);
    }
    if (value.isSymbol()) {
      return -1;
    }
    if (places == 0 && value.isInteger()) {
      return value.number() >= min && value.number() <= max ? value.number() - min : -1;
    }
    return spans(value.decimal()) && !isFinerThanSteps(value)
        ? Numerals.steps(value.decimal(), places) - min
        : -1;
  }

  private boolean spans(BigDecimal number) {
    return number.compareTo(BigDecimal.valueOf(min, places)) >= 0
        && number.compareTo(BigDecimal.valueOf(max, places)) <= 0;
  }

  private boolean isFinerThanSteps(Value number) {
    return number.scale() > places && Numerals.places(number.decimal()) > places;
  }

  /** Whether this is one of the values. */
  public boolean contains(Value value) {
    return indexOf(value) >= 0;
  }

  /**
   * Reads one of the values as people type it, with no quotes: {@code 87}, {@code 59.5}, {@code
   * red}, or for a Boolean also true, false, yes, no, y and n in any case. Trailing zeros do not
   * matter, but nothing is rounded.
   *
   * @throws InvalidInputException saying what is wrong and which values there are
   */
  public Value parse(String text) {
    String word = text.strip();
    return member(
        !isSymbolic() && Numerals.isNumber(word) ? Numerals.value(word) : Value.symbol(word));
  }

  /**
   * The member that a value means: itself with the places of this domain, or the truth, decimal or
   * symbol that it spells.
   *
   * @throws InvalidInputException saying what is wrong and which values there are
   * @since 0.4.0
   */
  public Value member(Value value) {
    long index = indexOf(value);
    if (index >= 0) {
      return value.scale() == places ? value : get(index);
    }
    String text = value.isSymbol() ? value.symbol() : value.toString();
    if (isSymbolic()) {
      if (contains(Value.symbol(text))) {
        return Value.symbol(text);
      }
    } else if (value.isSymbol()) {
      Boolean truth = isBoolean() ? Numerals.truth(text) : null;
      if (truth != null) {
        return Value.of(truth);
      }
      if (Numerals.isNumber(text) && !Numerals.isInteger(text)) {
        return member(Numerals.value(text));
      }
    }
    throw refusal(value, text);
  }

  private InvalidInputException refusal(Value value, String text) {
    String shown = "'" + Ascii.truncate(text, LONGEST_SHOWN, "...") + "'";
    if (isBoolean()) {
      return new InvalidInputException(
          shown + " is not a truth value.",
          "Write 1 or 0, true or false, yes or no"
              + (Numerals.isNumber(text)
                  ? ", or give the variable a domain, as in 'input x in "
                      + (value.scale() == 0 ? "0..100" : "0.0..100.0")
                      + "'."
                  : "."));
    }
    if (!isSymbolic() && text.contains("..")) {
      return new InvalidInputException(
          shown + " is a range, not a value.",
          "In a context, mark the value unknown with ? and state the range as given.");
    }
    if (isRange() && !value.isSymbol() && spans(value.decimal())) {
      return new InvalidInputException(
          shown + " has more decimal places than the domain " + this + ".",
          Numerals.finerRange(
                  get(0).decimal(), get(size() - 1).decimal(), Numerals.places(value.decimal()))
              .map(finer -> "Give the variable the domain " + finer + ", or round the value.")
              .orElse("Round the value."));
    }
    String hint =
        isSymbolic()
            ? Names.didYouMean(text, Iterables.transform(members.keySet(), Value::symbol))
            : text.matches("[-+]?[\\d.]*\\d,[\\d,.]+")
                ? " Write a number with a decimal point and no commas."
                : "";
    return new InvalidInputException(
        shown + " is not in the domain " + brief() + ".",
        (hint + " Give one of those values, or widen the domain.").strip());
  }

  /**
   * As {@link #toString}, but of a long set only the first few values and the number of the others.
   *
   * @since 0.3.0
   */
  public String brief() {
    return isRange() || size() <= MOST_SHOWN
        ? toString()
        : members.keySet().stream()
            .limit(MOST_SHOWN)
            .map(Value::toString)
            .collect(Collectors.joining(", ", "{", " and " + (size() - MOST_SHOWN) + " more}"));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Domain that
        && min == that.min
        && max == that.max
        && places == that.places
        && members.keySet().equals(that.members.keySet());
  }

  @Override
  public int hashCode() {
    return (Long.hashCode(min) * 31 + Long.hashCode(max)) * 31 + members.keySet().hashCode();
  }

  /** The domain as it is written in a model: {@code 0..200} or <code>{red, green}</code>. */
  @Override
  public String toString() {
    return isRange()
        ? get(0) + ".." + get(size() - 1)
        : members.keySet().stream()
            .map(Value::toString)
            .collect(Collectors.joining(", ", "{", "}"));
  }
}
