package org.culprit.formats.internal.causal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.culprit.CausalModel;
import org.culprit.Domain;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.Value;
import org.culprit.formats.internal.reading.Definitions;
import org.culprit.formats.internal.reading.Source;
import org.culprit.internal.syntax.DomainParser;
import org.culprit.internal.syntax.ExpressionParser;
import org.culprit.internal.syntax.Lexer;
import org.culprit.internal.syntax.Names;
import org.culprit.internal.syntax.Token;
import org.jspecify.annotations.Nullable;

/** Reads the {@code .causal} format. */
final class CausalParser {
  /** Starts a comment that Culprit itself reads. */
  static final String ANNOTATION = "#@ ";

  private final Source source;
  private final LikelySlips slips = new LikelySlips();
  private final Consumer<String> warnings;
  private final Map<Integer, String> annotations = new LinkedHashMap<>();
  private final Definitions<Integer> model = new Definitions<>(this::locate);
  private final Lexer lexer;
  private boolean named;

  CausalParser(Source source, Consumer<String> warnings) {
    this.source = source;
    this.warnings = warnings;
    String text = source.text();
    lexer =
        Lexer.ofFile(
            text,
            source.name(),
            (start, end) -> {
              if (text.startsWith(ANNOTATION, start)) {
                annotations.put(start, text.substring(start + ANNOTATION.length(), end));
              }
            });
  }

  CausalModel parse() {
    while (lexer.token() != Token.END) {
      String follows = statement();
      if (lexer.token() != Token.END && !lexer.accept(Token.NEWLINE)) {
        throw lexer.expected(follows + "the end of the line");
      }
    }
    if (!annotations.isEmpty()) {
      annotate();
    }
    CausalModel built = model.build(0);
    slips.report(
        built, (offset, slip) -> warnings.accept(lexer.errorAt(offset, slip).getMessage()));
    return built;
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
    String name = lexer.name();
    Domain domain = lexer.isWord("in") ? domain() : Domain.BOOLEAN;
    if (!lexer.accept(Token.EQUALS)) {
      throw lexer.expected("= and an equation for " + Names.quote(name));
    }
    Expression equation = ExpressionParser.parse(lexer, !domain.isBoolean());
    slips.note(equation, start);
    model.define(name, start, () -> model.builder.equation(name, domain, equation));
    return "an operator or ";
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

  /** An annotation is still a comment, so a faulty one is only a warning. */
  private void annotate() {
    Set<String> defined = model.names();
    Map<String, String> labels = new LinkedHashMap<>();
    Map<String, String> descriptions = new LinkedHashMap<>();
    annotations.forEach(
        (offset, text) -> {
          try {
            Lexer words = Lexer.ofPhrase(text);
            String kind = words.name();
            String name = words.name();
            if (!defined.contains(name)) {
              throw new InvalidInputException(Names.quote(name) + " is not defined");
            }
            switch (kind) {
              case "top" -> model.builder.topEvent(name);
              case "label" -> labels.merge(name, lastWord(words), CausalParser::joinLines);
              case "description" ->
                  descriptions.merge(name, lastWord(words), CausalParser::joinLines);
              default -> throw new InvalidInputException("use top, label or description");
            }
          } catch (InvalidInputException e) {
            warnings.accept(
                lexer.errorAt(offset, "annotation ignored: " + e.getMessage()).getMessage());
          }
        });
    labels.forEach(model.builder::label);
    descriptions.forEach(model.builder::description);
  }

  private static String lastWord(Lexer words) {
    String text = words.name();
    if (words.token() != Token.END) {
      throw words.expected("one text in double quotes");
    }
    return text;
  }

  private static String joinLines(String first, String second) {
    return first + "\n" + second;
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
