package org.culprit.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.culprit.Domain;
import org.culprit.Value;

/** Reads domains and their values. */
public final class DomainParser {
  // A dot may stand in a name, so a range does not split into tokens where one would expect.
  private static final Pattern RANGE =
      Pattern.compile("(-?\\d+)\\h*\\.\\.\\h*(-?\\d+)(?![\\p{L}\\d_.])");
  private static final Pattern DECIMAL_RANGE = Pattern.compile("[-\\d. ]*\\d\\.\\d");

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
      values.add(value(lexer));
    } while (lexer.accept(Token.COMMA));
    if (!lexer.accept(Token.CLOSE_SET)) {
      throw lexer.expected("a comma or }");
    }
    return lexer.at(start, () -> Domain.of(values));
  }

  static Domain range(Lexer lexer) {
    int start = lexer.offset();
    MatchResult range = lexer.accept(RANGE);
    if (range != null) {
      return lexer.at(
          start,
          () -> Domain.range(Numerals.parse(range.group(1)), Numerals.parse(range.group(2))));
    }
    if (lexer.accept(DECIMAL_RANGE) != null) {
      throw lexer.errorAt(start, "this range has a decimal. " + Numerals.SCALE_IT);
    }
    throw lexer.expected("a range such as 0..100, or a set such as {red, green},");
  }

  /** Reads an integer, a truth value or a symbol. */
  public static Value value(Lexer lexer) {
    int start = lexer.offset();
    String sign = lexer.accept(Token.MINUS) ? "-" : "";
    if (lexer.token() == Token.WORD && Numerals.isDecimal(lexer.text())) {
      throw lexer.errorAt(start, lexer.text() + " is a decimal. " + Numerals.SCALE_IT);
    }
    if (lexer.token() == Token.WORD && Numerals.isDigits(lexer.text())) {
      Value number = lexer.at(start, () -> Value.of(Numerals.parse(sign + lexer.text())));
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
