package org.culprit;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/** What a variable can be: an integer or a symbol. False and true are the integers 0 and 1. */
public final class Value {
  private static final Value FALSE = new Value(0, null);
  private static final Value TRUE = new Value(1, null);

  private final long number;
  private final @Nullable String symbol;

  private Value(long number, @Nullable String symbol) {
    this.number = number;
    this.symbol = symbol;
  }

  /** 1 for true and 0 for false. */
  public static Value of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  /** An integer. */
  public static Value of(long number) {
    return number == 0 || number == 1 ? of(number == 1) : new Value(number, null);
  }

  /** A symbol, such as {@code red}. The name is taken as it is, with no quoting. */
  public static Value symbol(String name) {
    return new Value(0, requireNonNull(name));
  }

  /** Whether this is a symbol, and not an integer. */
  public boolean isSymbol() {
    return symbol != null;
  }

  /** The integer, if this is not a symbol. */
  public long number() {
    checkState(symbol == null, "%s is a symbol, not a number", this);
    return number;
  }

  /** The symbol's name, if this is one. */
  public String symbol() {
    checkState(symbol != null, "%s is a number, not a symbol", this);
    return symbol;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Value that
        && number == that.number
        && Objects.equals(symbol, that.symbol);
  }

  @Override
  public int hashCode() {
    return symbol == null ? Long.hashCode(number) : symbol.hashCode();
  }

  /** The value as it is written in a model or a list of events. */
  @Override
  public String toString() {
    return symbol == null ? Long.toString(number) : Names.quoteUnlikeANumber(symbol);
  }
}
