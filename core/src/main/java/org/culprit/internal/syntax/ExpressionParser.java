package org.culprit.internal.syntax;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.internal.syntax.Lexer.Token;

/** Reads expressions by precedence climbing. */
public final class ExpressionParser {
  /** What to tell someone who exceeds {@link Expression#MAX_DEPTH}. */
  public static final String TOO_DEEP =
      "an expression is nested more than "
          + Expression.MAX_DEPTH
          + " deep; give a part of it an equation of its own, or use one wide operator";

  private static final List<Token> LOOSEST_FIRST =
      List.of(Token.IFF, Token.IMPLIES, Token.OR, Token.XOR, Token.AND);

  private final Lexer lexer;
  private int depth;

  private ExpressionParser(Lexer lexer) {
    this.lexer = lexer;
  }

  /** Reads a text that is one expression. */
  public static Expression parse(String text) {
    Lexer lexer = Lexer.ofPhrase(text);
    Expression expression = parse(lexer);
    if (lexer.token() != Token.END) {
      throw lexer.expected("an operator such as & or |");
    }
    return expression;
  }

  /** Reads an expression and leaves the lexer on the token after it. */
  public static Expression parse(Lexer lexer) {
    return new ExpressionParser(lexer).infix(0);
  }

  /** {@code a -> (b -> c)} for the operands a, b and c. */
  public static Expression implications(List<Expression> operands) {
    return Lists.reverse(operands).stream()
        .reduce((conclusion, premise) -> Expression.implies(premise, conclusion))
        .orElseThrow();
  }

  private Expression infix(int loosest) {
    Expression left = operand();
    for (int level; (level = LOOSEST_FIRST.indexOf(lexer.token())) >= loosest; ) {
      Token operator = lexer.token();
      List<Expression> operands = new ArrayList<>();
      operands.add(left);
      while (lexer.accept(operator)) {
        descend();
        operands.add(infix(level + 1));
        depth--;
      }
      left = apply(operator, 0, operands);
    }
    return left;
  }

  private Expression operand() {
    int negations = 0;
    while (lexer.accept(Token.NOT)) {
      negations++;
    }
    Expression operand;
    int open = lexer.offset();
    if (lexer.accept(Token.OPEN)) {
      descend();
      operand = infix(0);
      close(open);
    } else if (lexer.isValue()) {
      operand = Expression.constant(lexer.value());
    } else if (lexer.token() == Token.WORD || lexer.token() == Token.QUOTED) {
      operand = named();
    } else {
      throw lexer.expected("a name, 0, 1, ! or (");
    }
    for (int i = 0; i < negations; i++) {
      operand = apply(Token.NOT, 0, List.of(operand));
    }
    return operand;
  }

  private Expression named() {
    boolean bare = lexer.token() == Token.WORD;
    String name = lexer.name();
    int open = lexer.offset();
    if (bare && name.equalsIgnoreCase("atleast") && lexer.accept(Token.OPEN)) {
      descend();
      descend();
      Integer k = lexer.token() == Token.WORD ? Ints.tryParse(lexer.text()) : null;
      if (k == null) {
        throw lexer.expected("a whole number, as in atleast(2, a, b, c),");
      }
      lexer.advance();
      List<Expression> operands = new ArrayList<>();
      while (lexer.accept(Token.COMMA)) {
        operands.add(infix(0));
      }
      if (operands.isEmpty()) {
        throw lexer.expected("a comma and the operands of atleast");
      }
      close(open);
      depth--;
      return apply(Token.COMMA, k, operands);
    }
    Expression variable = Expression.variable(name);
    return !lexer.accept(Token.EQUALS) || lexer.value() ? variable : Expression.not(variable);
  }

  // Operators and brackets each count, so a level of an expression is two of these.
  private void descend() {
    if (++depth > 2 * Expression.MAX_DEPTH) {
      throw lexer.errorAt(lexer.offset(), TOO_DEEP);
    }
  }

  private void close(int open) {
    if (!lexer.accept(Token.CLOSE)) {
      throw lexer.token() == Token.END || lexer.isOnALaterLineThan(open)
          ? lexer.errorAt(open, "this bracket is not closed, or an operator is missing inside it")
          : lexer.expected("an operator or a closing bracket");
    }
    depth--;
  }

  private Expression apply(Token operator, int threshold, List<Expression> operands) {
    try {
      return switch (operator) {
        case NOT -> Expression.not(operands.get(0));
        case AND -> Expression.and(operands);
        case XOR -> Expression.xor(operands);
        case OR -> Expression.or(operands);
        case IFF -> operands.stream().reduce(Expression::iff).orElseThrow();
        case IMPLIES -> implications(operands);
        default -> Expression.atLeast(threshold, operands);
      };
    } catch (InvalidInputException tooDeep) {
      throw lexer.errorAt(lexer.offset(), tooDeep.getMessage());
    }
  }
}
