package org.culprit.internal.syntax;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.culprit.Domain;
import org.culprit.InvalidInputException;
import org.culprit.Value;
import org.jspecify.annotations.Nullable;

/**
 * What advice may do to one variable, as it is written: {@code by 0..500 step 10 cost 2 + 1 per
 * 100}. A part that is left out is null.
 *
 * @param least the least that the new value less the actual one may be
 * @param most the most that it may be
 */
public record ChangeRule(
    boolean never,
    @Nullable Domain to,
    @Nullable BigDecimal least,
    @Nullable BigDecimal most,
    @Nullable BigDecimal step,
    @Nullable Cost cost) {

  /** The name that stands for every variable without a rule of its own. */
  public static final String OTHERS = "*";

  /** Allows any value, at the default cost. */
  public static final ChangeRule ANY = new ChangeRule(false, null, null, null, null, null);

  /** The form of a rule, for an error. */
  public static final String FORM =
      "Write never, or any of these in this order: to DOMAIN; by LOW..HIGH, up or down; step S; cost F, cost R per P or cost F + R per P.";

  /**
   * {@code fixed} for any change, and {@code rate} for each {@code per} that a number moves, or
   * part of it.
   */
  public record Cost(BigDecimal fixed, BigDecimal rate, BigDecimal per) {
    @Override
    public String toString() {
      return rate.signum() == 0
          ? fixed.toPlainString()
          : (fixed.signum() == 0 ? "" : fixed.toPlainString() + " + ")
              + rate.toPlainString()
              + " per "
              + per.toPlainString();
    }
  }

  /** Whether it rules out any value. */
  public boolean restricts() {
    return never || to != null || least != null || most != null || step != null;
  }

  /** Text that {@link #parse} reads back, or nothing for {@link #ANY}. */
  @Override
  public String toString() {
    String by =
        least != null && most != null
            ? " by " + least.toPlainString() + ".." + most.toPlainString()
            : least != null ? " up" : most != null ? " down" : "";
    return ((never ? "never" : "")
            + (to == null ? "" : " to " + to)
            + by
            + (step == null ? "" : " step " + step.toPlainString())
            + (cost == null ? "" : " cost " + cost))
        .strip();
  }

  /**
   * Reads {@code NAME RULE}, and returns the name with the text of the rule, which is not checked.
   */
  public static Map.Entry<String, String> split(String text) {
    Matcher parts =
        Pattern.compile("\\s*(\"(?:[^\"]|\"\")+\"|[^\\s\"]+)(.*)", Pattern.DOTALL).matcher(text);
    if (!parts.matches()) {
      throw new InvalidInputException(
          "a rule for changes needs a variable.", "Write its name and the rule, as in: age never.");
    }
    String name = parts.group(1);
    return Map.entry(
        name.startsWith("\"") ? Lexer.ofPhrase(name).name() : name, parts.group(2).strip());
  }

  /** Reads a rule. The error's problem says what is wrong, without the {@link #FORM}. */
  public static ChangeRule parse(String text) {
    Lexer lexer = Lexer.ofPhrase(text);
    if (lexer.token() == Token.END) {
      throw new InvalidInputException("it is empty");
    }
    ChangeRule rule =
        accept(lexer, "never") ? new ChangeRule(true, null, null, null, null, null) : parts(lexer);
    if (lexer.token() != Token.END) {
      throw new InvalidInputException(
          "'" + text.substring(lexer.offset()).strip() + "' is out of place");
    }
    return rule;
  }

  private static ChangeRule parts(Lexer lexer) {
    Domain to = accept(lexer, "to") ? DomainParser.domain(lexer) : null;
    BigDecimal least = null;
    BigDecimal most = null;
    if (accept(lexer, "by")) {
      if (!DomainParser.isAtRange(lexer)) {
        throw new InvalidInputException("a range such as -5..5 must follow by");
      }
      List<Value> ends = DomainParser.ends(lexer);
      least = ends.get(0).decimal();
      most = ends.get(1).decimal();
    } else if (accept(lexer, "up")) {
      least = BigDecimal.ZERO;
    } else if (accept(lexer, "down")) {
      most = BigDecimal.ZERO;
    }
    BigDecimal step = accept(lexer, "step") ? positive(lexer, "step") : null;
    return new ChangeRule(false, to, least, most, step, accept(lexer, "cost") ? cost(lexer) : null);
  }

  private static Cost cost(Lexer lexer) {
    BigDecimal first = number(lexer, "cost");
    if (accept(lexer, "per")) {
      return new Cost(BigDecimal.ZERO, first, positive(lexer, "per"));
    }
    if (!lexer.accept(Token.PLUS)) {
      return new Cost(first, BigDecimal.ZERO, BigDecimal.ONE);
    }
    BigDecimal rate = number(lexer, "+");
    if (!accept(lexer, "per")) {
      throw new InvalidInputException("per is missing after " + rate.toPlainString());
    }
    return new Cost(first, rate, positive(lexer, "per"));
  }

  private static BigDecimal positive(Lexer lexer, String after) {
    BigDecimal number = number(lexer, after);
    if (number.signum() == 0) {
      throw new InvalidInputException("the number after " + after + " must be above 0");
    }
    return number;
  }

  private static BigDecimal number(Lexer lexer, String after) {
    if (lexer.token() != Token.WORD || !Numerals.isNumeral(lexer.text())) {
      throw new InvalidInputException("a number that is not negative must follow " + after);
    }
    BigDecimal number = Numerals.value(lexer.text()).decimal();
    lexer.advance();
    return number;
  }

  private static boolean accept(Lexer lexer, String word) {
    return lexer.isWord(word) && lexer.accept(Token.WORD);
  }
}
