package org.culprit.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.culprit.Domain;
import org.culprit.InvalidInputException;
import org.culprit.Value;

/** Reads domains and their values. */
public final class DomainParser {
  // A dot may stand in a name, so a range does not split into tokens where one would expect.
  private static final String NUMBER = "(-?\\d+(?:\\.\\d+)?)";
  private static final Pattern RANGE =
      Pattern.compile(NUMBER + "\\h*\\.\\.\\h*" + NUMBER + "(?![\\p{L}\\d_.])");

  private DomainParser() {}

  /** Whether the lexer is at the word {@code in}, with what looks like a domain after it. */
  public static boolean isAtDomain(Lexer lexer) {
    if (!lexer.isWord("in")) {
      return false;
    }
    Lexer next = lexer.peek();
    return next.token() == Token.OPEN_SET
        || next.token() == Token.MINUS
        || (next.token() == Token.WORD && Character.isDigit(next.text().charAt(0)));
  }

  /** Reads a range or a set. */
  public static Domain domain(Lexer lexer) {
    int start = lexer.offset();
    if (!lexer.accept(Token.OPEN_SET)) {
      return range(lexer);
    }
    List<Value> values = new ArrayList<>();
    do {
      values.add(member(lexer));
    } while (lexer.accept(Token.COMMA));
    if (!lexer.accept(Token.CLOSE_SET)) {
      throw lexer.expected("a comma or }");
    }
    return lexer.at(start, () -> Domain.of(values));
  }

  /** Reads a value in a set. A symbol such as part-time is several tokens unless it is quoted. */
  private static Value member(Lexer lexer) {
    int start = lexer.offset();
    String written = lexer.textUntil(",}:#");
    Value value = value(lexer);
    boolean goesOn =
        switch (lexer.token()) {
          case COMMA, CLOSE_SET, COLON, EQUALS, END -> false;
          default -> !lexer.isOnALaterLineThan(start) && !written.contains("\"");
        };
    if (goesOn) {
      throw new InvalidInputException(
          lexer.expected("a comma or }").problem() + ".",
          "Put a symbol that has a space or a sign in double quotes, as in \"" + written + "\".");
    }
    return value;
  }

  private static Domain range(Lexer lexer) {
    int start = lexer.offset();
    List<Value> ends = ends(lexer);
    return lexer.at(start, () -> Domain.range(ends.get(0).decimal(), ends.get(1).decimal()));
  }

  /** Reads the two ends of a range. */
  static List<Value> ends(Lexer lexer) {
    int start = lexer.offset();
    MatchResult range = lexer.accept(RANGE);
    if (range == null) {
      throw lexer.expected("a range such as 0..100, or a set such as {red, green},");
    }
    List<Value> ends =
        lexer.at(
            start, () -> List.of(Numerals.value(range.group(1)), Numerals.value(range.group(2))));
    if (ends.get(0).decimal().compareTo(ends.get(1).decimal()) > 0) {
      throw lexer.errorAt(
          start,
          "the range " + ends.get(0) + ".." + ends.get(1) + " is empty.",
          "Put the smaller number first.");
    }
    return ends;
  }

  static boolean isAtRange(Lexer lexer) {
    return lexer.isAt(RANGE);
  }

  /** Reads one value, or the two ends of a range. */
  static List<Value> valueOrRange(Lexer lexer) {
    return isAtRange(lexer) ? ends(lexer) : List.of(value(lexer));
  }

  /** Reads a number, a truth value or a symbol. */
  public static Value value(Lexer lexer) {
    int start = lexer.offset();
    String sign = lexer.accept(Token.MINUS) ? "-" : "";
    if (lexer.token() == Token.WORD && Numerals.isNumeral(lexer.text())) {
      Value number = lexer.at(start, () -> Numerals.value(sign + lexer.text()));
      lexer.advance();
      return number;
    }
    if (!sign.isEmpty()) {
      throw lexer.expected("a number");
    }
    if (lexer.token() == Token.WORD && Numerals.startsRange(lexer.text())) {
      throw lexer.errorAt(start, "a range takes no braces; write it as in x in 0..100");
    }
    return lexer.isValue() ? Value.of(lexer.value()) : Value.symbol(lexer.name());
  }
}
