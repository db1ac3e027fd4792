package org.culprit;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.culprit.internal.syntax.Names;
import org.culprit.internal.syntax.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * The values that a variable can take: a range of integers, a set of integers or a set of symbols.
 * An intervention may choose any of them, so a domain is part of the question.
 */
public final class Domain {
  /** No integer in a model, not even a step inside an equation, may be further from 0 than this. */
  public static final long LIMIT = 4_000_000_000_000_000_000L;

  /** 0 and 1, the domain of a variable that is given no other. */
  public static final Domain BOOLEAN = new Domain(0, 1, ImmutableSet.of());

  private final long min;
  private final long max;
  // Empty for a range.
  private final ImmutableSet<Value> members;

  private Domain(long min, long max, ImmutableSet<Value> members) {
    this.min = min;
    this.max = max;
    this.members = members;
  }

  /** The integers from {@code min} to {@code max}, both included. */
  public static Domain range(long min, long max) {
    if (Numerals.withinLimit(min) > Numerals.withinLimit(max)) {
      throw new InvalidInputException(
          "the range " + min + ".." + max + " is empty. Put the smaller number first.");
    }
    return min == 0 && max == 1 ? BOOLEAN : new Domain(min, max, ImmutableSet.of());
  }

  /** The given integers. */
  public static Domain integers(long... values) {
    return of(Arrays.stream(values).mapToObj(Value::of).toList());
  }

  /** The given symbols, none of which may be the name of a variable. */
  public static Domain symbols(String... names) {
    return of(Arrays.stream(names).map(Value::symbol).toList());
  }

  /** The given values, which are all integers or all symbols. */
  public static Domain of(List<Value> values) {
    if (values.isEmpty()) {
      throw new InvalidInputException("a domain is empty. Give it at least one value.");
    }
    Set<Value> seen = new HashSet<>();
    for (Value value : values) {
      if (!seen.add(value)) {
        throw new InvalidInputException(value + " is in the domain twice. Keep one.");
      }
      if (value.isSymbol() != values.get(0).isSymbol()) {
        throw new InvalidInputException(
            "the domain mixes " + values.get(0) + " and " + value + ". Use integers or symbols.");
      }
    }
    if (values.get(0).isSymbol()) {
      return new Domain(0, 0, ImmutableSet.copyOf(values));
    }
    List<Value> sorted = values.stream().sorted(Comparator.comparingLong(Value::number)).toList();
    Domain hull = range(sorted.get(0).number(), sorted.get(sorted.size() - 1).number());
    return hull.size() == sorted.size()
        ? hull
        : new Domain(hull.min, hull.max, ImmutableSet.copyOf(sorted));
  }

  /** Whether the values are exactly 0 and 1. */
  public boolean isBoolean() {
    return equals(BOOLEAN);
  }

  /** Whether the values are symbols. */
  public boolean isSymbolic() {
    return !members.isEmpty() && members.asList().get(0).isSymbol();
  }

  /** Whether the values are all the integers from the first to the last. */
  public boolean isRange() {
    return members.isEmpty();
  }

  /** The number of values. */
  public long size() {
    return isRange() ? max - min + 1 : members.size();
  }

  /** A value by its place, from 0. Integers are ascending, and symbols as declared. */
  public Value get(long index) {
    Objects.checkIndex(index, size());
    return isRange() ? Value.of(min + index) : members.asList().get((int) index);
  }

  /** Whether this is one of the values. */
  public boolean contains(Value value) {
    return isRange()
        ? !value.isSymbol() && value.number() >= min && value.number() <= max
        : members.contains(value);
  }

  /**
   * Reads one of the values as people type it, with no quotes: {@code 87}, {@code red}, or for a
   * Boolean also true, false, yes, no, y and n in any case.
   *
   * @throws InvalidInputException saying what is wrong and which values there are
   */
  public Value parse(String text) {
    String word = text.strip();
    boolean integer = !isSymbolic() && Numerals.isInteger(word);
    return accept(integer ? Value.of(Numerals.parse(word)) : Value.symbol(word));
  }

  /** The member that a value means: itself, or the truth or symbol that it spells. */
  Value accept(Value value) {
    if (contains(value)) {
      return value;
    }
    if (isBoolean() && value.isSymbol()) {
      Boolean truth = Numerals.truth(value.symbol());
      if (truth != null) {
        return Value.of(truth);
      }
    }
    String text = value.isSymbol() ? value.symbol() : value.toString();
    if (isSymbolic() && contains(Value.symbol(text))) {
      return Value.symbol(text);
    }
    if (isBoolean()) {
      throw new InvalidInputException(
          "'"
              + text
              + "' is not a truth value. Write 1 or 0, true or false, yes or no"
              + (Numerals.isInteger(text)
                  ? ", or give the variable a domain, as in 'input x in 0..100'."
                  : "."));
    }
    if (!isSymbolic() && text.contains("..")) {
      throw new InvalidInputException(
          "'"
              + text
              + "' is a range, not a value. In a context, mark the value unknown with ? and state the range as given.");
    }
    String hint =
        isSymbolic()
            ? Names.didYouMean(text, Iterables.transform(members, Value::symbol))
            : Numerals.isDecimal(text) ? " " + Numerals.SCALE_IT : "";
    throw new InvalidInputException(
        "'"
            + text
            + "' is not in the domain "
            + this
            + "."
            + hint
            + " Give one of those values, or widen the domain.");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Domain that
        && min == that.min
        && max == that.max
        && members.equals(that.members);
  }

  @Override
  public int hashCode() {
    return (Long.hashCode(min) * 31 + Long.hashCode(max)) * 31 + members.hashCode();
  }

  /** The domain as it is written in a model: {@code 0..200} or <code>{red, green}</code>. */
  @Override
  public String toString() {
    return isRange()
        ? min + ".." + max
        : members.stream().map(Value::toString).collect(Collectors.joining(", ", "{", "}"));
  }
}
