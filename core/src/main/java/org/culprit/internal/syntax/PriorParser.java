package org.culprit.internal.syntax;

import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.culprit.Fraction;
import org.culprit.InvalidInputException;
import org.culprit.Prior;
import org.culprit.Value;

/** Reads priors: one probability, {@code uniform}, or values and ranges with probabilities. */
public final class PriorParser {
  /** In place of a name: the Boolean variables that have no prior. */
  public static final String OTHERS = "*";

  private static final String NUMBER = "(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+]?\\d{1,4})?";
  private static final Pattern PROBABILITY =
      Pattern.compile(
          "(-?"
              + NUMBER
              + ")(?![\\p{L}\\d_.])(?:\\h*/\\h*("
              + NUMBER
              + ")|\\h*(%))?(?![\\p{L}\\d_.])");

  private PriorParser() {}

  /** Reads a text that is one prior. */
  public static Prior parse(String text) {
    Lexer lexer = Lexer.ofPhrase(text);
    Prior prior = prior(lexer);
    if (lexer.token() != Token.END) {
      throw lexer.expected("the end of the prior");
    }
    return prior;
  }

  /** Reads {@code a=0.02,*=0.01}. */
  public static Map<String, Prior> parseAll(String text, String source) {
    Lexer lexer = Lexer.ofPhrase(text);
    Map<String, Prior> priors = new LinkedHashMap<>();
    while (lexer.token() != Token.END) {
      int start = lexer.offset();
      if (lexer.token() == Token.WORD
          && Numerals.isDigits(lexer.text())
          && lexer.peek().token() != Token.EQUALS) {
        throw lexer.expected("a name and =, as in a=0.02 (a decimal takes a point, not a comma),");
      }
      String name = lexer.accept(Token.STAR) ? OTHERS : lexer.listedName();
      if (!lexer.accept(Token.EQUALS)) {
        throw lexer.expected("= and a probability, as in a=0.02 or *=0.01,");
      }
      Prior prior = prior(lexer).from(source);
      Prior earlier = priors.put(name, prior);
      if (earlier != null && !earlier.equals(prior)) {
        throw lexer.errorAt(start, EventList.conflict(name, earlier.toString(), prior.toString()));
      }
      if (lexer.token() != Token.END && !lexer.accept(Token.COMMA)) {
        throw lexer.expected("a comma");
      }
    }
    return ImmutableMap.copyOf(priors);
  }

  /** Reads a prior and leaves the lexer on the token after it. */
  public static Prior prior(Lexer lexer) {
    int start = lexer.offset();
    if (lexer.isWord("uniform")) {
      lexer.advance();
      return Prior.uniform();
    }
    if (!lexer.accept(Token.OPEN_SET)) {
      Fraction probability = probability(lexer);
      return lexer.at(start, () -> Prior.of(probability));
    }
    List<Prior.ExactPart> parts = new ArrayList<>();
    do {
      parts.add(part(lexer));
    } while (lexer.accept(Token.COMMA));
    if (!lexer.accept(Token.CLOSE_SET)) {
      throw lexer.expected("a comma or }");
    }
    return lexer.at(start, () -> Prior.ofExact(parts));
  }

  private static Prior.ExactPart part(Lexer lexer) {
    int start = lexer.offset();
    List<Value> ends = DomainParser.valueOrRange(lexer);
    if (!lexer.accept(Token.COLON)) {
      throw lexer.expected("a colon and a probability, as in {red: 0.4, green: 0.6},");
    }
    Fraction probability = probability(lexer);
    return lexer.at(
        start, () -> new Prior.ExactPart(ends.get(0), ends.get(ends.size() - 1), probability));
  }

  private static Fraction probability(Lexer lexer) {
    int start = lexer.offset();
    MatchResult match = lexer.accept(PROBABILITY);
    if (match == null) {
      throw lexer.expected("a probability such as 0.01, 1e-2, 1/100 or 1%");
    }
    BigDecimal number = new BigDecimal(match.group(1));
    BigDecimal divisor =
        new BigDecimal(
            match.group(3) != null ? "100" : match.group(2) != null ? match.group(2) : "1");
    return lexer.at(start, () -> quotient(number, divisor, match.group()));
  }

  private static Fraction quotient(BigDecimal number, BigDecimal divisor, String text) {
    if (divisor.signum() == 0 || number.signum() < 0 || number.compareTo(divisor) > 0) {
      throw new InvalidInputException(
          text + " is not a probability.",
          "Give a number from 0 to 1, or a percentage such as 5%.");
    }
    Fraction probability = Fraction.of(number).dividedBy(Fraction.of(divisor));
    if (probability.doubleValue() < Double.MIN_NORMAL && number.signum() > 0) {
      throw new InvalidInputException(
          text + " is too small to compute with.", "Write 0, or at least 1e-300.");
    }
    return probability;
  }
}
