package org.culprit.formats.internal.causal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.culprit.CausalModel;
import org.culprit.Domain;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.Prior;
import org.culprit.Value;
import org.culprit.formats.internal.reading.Definitions;
import org.culprit.formats.internal.reading.Source;
import org.culprit.internal.syntax.DomainParser;
import org.culprit.internal.syntax.ExpressionParser;
import org.culprit.internal.syntax.Lexer;
import org.culprit.internal.syntax.Names;
import org.culprit.internal.syntax.PriorParser;
import org.culprit.internal.syntax.Token;
import org.jspecify.annotations.Nullable;

/** Reads the {@code .causal} format. */
final class CausalParser {
  private static final String SOURCE = "the model's file";

  private final Source source;
  private final LikelySlips slips;
  private final Consumer<String> warnings;
  private final Annotations annotations;
  private final Map<String, Prior> priors = new LinkedHashMap<>();
  private final Map<String, Integer> priorOffsets = new HashMap<>();
  private final Definitions<Integer> model = new Definitions<>(this::locate);
  private final Lexer lexer;
  private boolean named;

  CausalParser(Source source, Consumer<String> warnings) {
    this.source = source;
    this.warnings = warnings;
    slips = new LikelySlips(source.text());
    annotations = new Annotations(source.text());
    lexer = Lexer.ofFile(source.text(), source.name(), annotations::note);
  }

  CausalModel parse() {
    while (lexer.token() != Token.END) {
      String follows = statement();
      if (lexer.token() != Token.END && !lexer.accept(Token.NEWLINE)) {
        throw lexer.expected(follows + "the end of the line");
      }
    }
    if (!annotations.isEmpty()) {
      annotations.apply(model.builder, model.names(), this::warn);
    }
    CausalModel built = withPriors(model.build(0));
    slips.report(built, this::warn);
    annotations.review(built, this::warn);
    return built;
  }

  private void warn(String doubt, int offset) {
    warnings.accept(lexer.errorAt(offset, doubt).getMessage());
  }

  /** Returns what else could have come next. */
  private String statement() {
    int start = lexer.offset();
    if (lexer.isKeyword("model")) {
      if (named) {
        throw lexer.errorAt(start, "the model is named twice; keep one model line");
      }
      named = true;
      model.builder.name(lexer.looseName());
      return "";
    }
    boolean input = lexer.isKeyword("input");
    // A variable may be called input, and have a domain.
    if ((input || lexer.isKeyword("exogenous")) && !DomainParser.isAtDomain(lexer.peek())) {
      lexer.advance();
      declarations(input);
      return "a comma, 'in' with a domain, or ";
    }
    boolean probability = lexer.isWord("P");
    String name = lexer.name();
    if (probability && lexer.accept(Token.OPEN)) {
      prior(start);
      return lexer.token() == Token.COMMA ? "a number with a decimal point, and then " : "";
    }
    Domain domain = lexer.isWord("in") ? domain() : Domain.BOOLEAN;
    if (!lexer.accept(Token.EQUALS)) {
      throw lexer.expected("= and an equation for " + Names.quote(name));
    }
    Expression equation = ExpressionParser.parse(lexer, !domain.isBoolean(), slips::constant);
    slips.note(equation, domain, start);
    model.define(name, start, () -> model.builder.equation(name, domain, equation));
    return "an operator or ";
  }

  /** Reads what follows {@code P(}. */
  private void prior(int start) {
    String name = lexer.name();
    if (!lexer.accept(Token.CLOSE) || !lexer.accept(Token.EQUALS)) {
      throw lexer.expected("a prior such as P(" + Names.quote(name) + ") = 0.01,");
    }
    if (priors.put(name, PriorParser.prior(lexer).from(SOURCE)) != null) {
      throw lexer.errorAt(start, Names.quote(name) + " has two priors.", "Keep one.");
    }
    priorOffsets.put(name, start);
  }

  private CausalModel withPriors(CausalModel built) {
    CausalModel weighed;
    try {
      weighed = built.withPriors(priors);
    } catch (InvalidInputException e) {
      int offset = priorOffsets.getOrDefault(e.variables().get(0), 0);
      throw lexer.errorAt(offset, e.problem(), e.remedy().orElse(""));
    }
    priors.forEach((name, prior) -> warnOfGaps(built, name, prior));
    return weighed;
  }

  /** Ranges such as 0..49 and 50..99 meet for integers, but leave out 49.5. */
  private void warnOfGaps(CausalModel built, String name, Prior prior) {
    String exogenous = built.isExogenous(name) ? name : name + Names.EXOGENOUS_SUFFIX;
    Domain domain = built.isExogenous(exogenous) ? built.domain(exogenous) : Domain.BOOLEAN;
    List<Prior.Part> parts =
        domain.places() > 0 && domain.isRange() ? prior.parts(domain) : List.of();
    for (int i = 1; i < parts.size(); i++) {
      Value end = parts.get(i - 1).high();
      Value next = parts.get(i).low();
      if (!end.equals(parts.get(i - 1).low())
          && end.isInteger()
          && next.decimal().subtract(end.decimal()).compareTo(BigDecimal.ONE) == 0) {
        warn(
            "the prior of %s gives no probability to the values between %s and %s. If they can occur, end the range at %s."
                .formatted(Names.quote(name), end, next, domain.get(domain.indexOf(next) - 1)),
            priorOffsets.getOrDefault(name, 0));
        return;
      }
    }
  }

  private Domain domain() {
    lexer.passOperator();
    return DomainParser.domain(lexer);
  }

  /** A name in an {@code exogenous} or {@code input} statement, with its preset if it has one. */
  private record Declared(String name, int start, @Nullable Value preset) {}

  /** A domain covers the names since the last one. A preset stands before it or after it. */
  private void declarations(boolean input) {
    List<Declared> waiting = new ArrayList<>();
    do {
      int start = lexer.offset();
      String name = lexer.name();
      Value preset = preset();
      Domain domain = lexer.isWord("in") ? domain() : null;
      waiting.add(new Declared(name, start, preset == null ? preset() : preset));
      if (domain != null) {
        waiting.forEach(variable -> declare(variable, domain, input));
        waiting.clear();
      }
    } while (lexer.accept(Token.COMMA));
    waiting.forEach(variable -> declare(variable, Domain.BOOLEAN, input));
  }

  private @Nullable Value preset() {
    return lexer.accept(Token.EQUALS) ? DomainParser.value(lexer) : null;
  }

  private void declare(Declared variable, Domain domain, boolean input) {
    String name = variable.name();
    String exogenous = input ? name + Names.EXOGENOUS_SUFFIX : name;
    Value preset = variable.preset();
    annotations.exogenous(exogenous);
    if (input) {
      model.define(
          name,
          variable.start(),
          () -> model.builder.equation(name, domain, Expression.variable(exogenous)));
    }
    model.define(
        exogenous,
        variable.start(),
        preset == null
            ? () -> model.builder.exogenous(exogenous, domain)
            : () -> model.builder.preset(exogenous, domain, preset));
  }

  /** Points at the offending use inside the statement, if the error names one. */
  private InvalidInputException locate(int start, String problem, List<String> variables) {
    int offset = start;
    if (variables.size() > 1) {
      Lexer statement = Lexer.ofFile(source.text().substring(start), "", (from, to) -> {});
      do {
        statement.advance();
      } while (statement.token() != Token.END && statement.token() != Token.EQUALS);
      while (statement.token() != Token.END && !names(statement, variables.get(1))) {
        statement.advance();
      }
      offset += statement.token() == Token.END ? 0 : statement.offset();
    }
    return lexer.errorAt(offset, problem);
  }

  private static boolean names(Lexer lexer, String variable) {
    return (lexer.token() == Token.WORD || lexer.token() == Token.QUOTED)
        && lexer.text().equals(variable);
  }
}
