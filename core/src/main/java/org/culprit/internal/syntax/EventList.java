package org.culprit.internal.syntax;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.culprit.InvalidInputException;
import org.culprit.Value;
import org.jspecify.annotations.Nullable;

/**
 * The text {@code a=1,b=red} that contexts and events share.
 *
 * @param named the values by name
 * @param open the names with no value: unknown in a context, and as they happened among events
 * @param others what {@code *} gives, if it is there
 */
public record EventList(Map<String, Value> named, Set<String> open, @Nullable Rest others) {
  /** What {@code *} can give. */
  public enum Rest {
    FALSE("0"),
    TRUE("1"),
    UNKNOWN("?");

    private final String text;

    Rest(String text) {
      this.text = text;
    }

    /** For a truth. */
    public static Rest of(boolean value) {
      return value ? TRUE : FALSE;
    }
  }

  /** Reads a context, which may have {@code *} and {@code ?}, or else events. */
  public static EventList parse(String text, boolean context) {
    Lexer lexer = Lexer.ofPhrase(text);
    Map<String, Value> named = new LinkedHashMap<>();
    Set<String> open = new LinkedHashSet<>();
    Rest others = null;
    while (lexer.token() != Token.END) {
      int offset = lexer.offset();
      if (context && lexer.accept(Token.STAR)) {
        Rest rest = rest(lexer);
        if (others != null && others != rest) {
          throw lexer.errorAt(offset, conflict("*", others.text, rest.text));
        }
        others = rest;
      } else {
        String name = lexer.listedName();
        if (context && Numerals.isNumeral(name) && lexer.token() != Token.EQUALS && offset > 0) {
          throw lexer.errorAt(
              offset,
              name + " has no = and no value.",
              "If it is part of the number before it, write that with a decimal point and no comma.");
        }
        Value value = value(lexer, context);
        lexer.at(offset, () -> put(name, value, named, open, context));
        if (value != null && lexer.token() != Token.END && !isAtSeparator(lexer)) {
          throw afterValue(lexer, name, value);
        }
      }
      if (lexer.token() != Token.END && !lexer.accept(Token.COMMA) && !lexer.accept(Token.AND)) {
        throw lexer.expected("a comma");
      }
    }
    return new EventList(ImmutableMap.copyOf(named), ImmutableSet.copyOf(open), others);
  }

  private static boolean isAtSeparator(Lexer lexer) {
    return lexer.token() == Token.COMMA || lexer.token() == Token.AND;
  }

  /**
   * A space ends a value, so the rest of a symbol or a number's unit is found in a comma's place.
   */
  private static InvalidInputException afterValue(Lexer lexer, String name, Value value) {
    String rest = lexer.textUntil(",&");
    String remedy;
    if (rest.contains("=")) {
      remedy = "Put one between each value and the next name.";
    } else if (value.isSymbol()) {
      remedy =
          "Put a symbol that has a space in double quotes, as in %s=\"%s %s\"."
              .formatted(Names.quote(name), value.symbol(), rest);
    } else {
      remedy = "Write a number with no space and no unit, and a symbol in double quotes.";
    }
    return new InvalidInputException(lexer.expected("a comma").problem() + ".", remedy);
  }

  private static Rest rest(Lexer lexer) {
    int offset = lexer.offset();
    Value value = value(lexer, true);
    if (value == null) {
      return Rest.UNKNOWN;
    }
    Boolean truth = Numerals.truth(value.toString());
    if (truth == null) {
      throw lexer.errorAt(offset, "* takes 0, 1 or ?; name each variable that has another value");
    }
    return Rest.of(truth);
  }

  /** Reads what follows a name, and returns null if that gives it no value. */
  private static @Nullable Value value(Lexer lexer, boolean context) {
    if (!lexer.accept(Token.EQUALS)) {
      if (context) {
        throw lexer.expected("= and a value, as in a=1,");
      }
      return null;
    }
    int offset = lexer.offset();
    if (lexer.token() == Token.QUOTED) {
      return Value.symbol(lexer.name());
    }
    if (lexer.accept(Token.QUESTION)) {
      if (context) {
        return null;
      }
      throw lexer.errorAt(offset, "only a context can have an unknown; give a value");
    }
    String word = lexer.listedValue();
    if (Numerals.isInteger(word)) {
      return lexer.at(offset, () -> Value.of(Numerals.parse(word)));
    }
    // Another spelling, such as 01.5, may be a symbol. The variable's domain decides.
    if (word.matches("-?(0|[1-9]\\d{0,17})\\.\\d{1,18}") && !word.matches("-0\\.0+")) {
      return Numerals.value(word);
    }
    boolean truth = word.equalsIgnoreCase("true");
    return truth || word.equalsIgnoreCase("false") ? Value.of(truth) : Value.symbol(word);
  }

  private static String put(
      String name,
      @Nullable Value value,
      Map<String, Value> named,
      Set<String> open,
      boolean context) {
    Value earlier = named.get(name);
    if ((earlier != null || open.contains(name)) && !Objects.equals(earlier, value)) {
      String none = context ? "?" : "its actual value";
      throw new InvalidInputException(
          conflict(
              Names.quote(name), Objects.toString(earlier, none), Objects.toString(value, none)));
    }
    if (value == null) {
      open.add(name);
    } else {
      named.put(name, value);
    }
    return name;
  }

  /** This list and another, which must not contradict it. */
  public EventList and(EventList other, boolean context) {
    if (others != null && other.others != null && others != other.others) {
      throw new InvalidInputException(conflict("*", others.text, other.others.text));
    }
    Map<String, Value> allNamed = new LinkedHashMap<>(named);
    Set<String> allOpen = new LinkedHashSet<>(open);
    other.named.forEach((name, value) -> put(name, value, allNamed, allOpen, context));
    other.open.forEach(name -> put(name, null, allNamed, allOpen, context));
    return new EventList(
        ImmutableMap.copyOf(allNamed),
        ImmutableSet.copyOf(allOpen),
        others == null ? other.others : others);
  }

  /** Says that something is given two values. */
  public static String conflict(String name, String first, String second) {
    boolean ordered = first.compareTo(second) < 0;
    return name
        + " is given as both "
        + (ordered ? first + " and " + second : second + " and " + first)
        + "; keep one";
  }

  /** Text that {@link #parse} reads back. */
  public String print(boolean context) {
    StringJoiner text = new StringJoiner(", ");
    if (others != null) {
      text.add("*=" + others.text);
    }
    named.forEach((name, value) -> text.add(Names.quote(name) + "=" + value));
    open.forEach(name -> text.add(Names.quote(name) + (context ? "=?" : "")));
    return text.toString();
  }

  /** Whether a context with these events marks a variable as unknown. */
  public boolean hasUnknowns() {
    return !open.isEmpty() || others == Rest.UNKNOWN;
  }
}
