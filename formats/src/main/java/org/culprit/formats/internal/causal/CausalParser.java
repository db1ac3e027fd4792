package org.culprit.formats.internal.causal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.culprit.CausalModel;
import org.culprit.InvalidInputException;
import org.culprit.formats.internal.reading.Definitions;
import org.culprit.formats.internal.reading.Source;
import org.culprit.internal.syntax.ExpressionParser;
import org.culprit.internal.syntax.Lexer;
import org.culprit.internal.syntax.Lexer.Token;
import org.culprit.internal.syntax.Names;

/** Reads the {@code .causal} format. */
final class CausalParser {
  /** Starts a comment that Culprit itself reads. */
  static final String ANNOTATION = "#@ ";

  private final Source source;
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
    return model.build(0);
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
    if (lexer.isKeyword("exogenous")) {
      lexer.advance();
      do {
        exogenous();
      } while (lexer.accept(Token.COMMA));
      return "a comma or ";
    }
    String name = lexer.name();
    if (!lexer.accept(Token.EQUALS)) {
      throw lexer.expected("= and an equation for " + Names.quote(name));
    }
    model.equation(name, ExpressionParser.parse(lexer), start);
    return "an operator or ";
  }

  private void exogenous() {
    int start = lexer.offset();
    String name = lexer.name();
    if (lexer.accept(Token.EQUALS)) {
      boolean value = lexer.value();
      model.define(name, start, () -> model.builder.preset(name, value));
    } else {
      model.define(name, start, () -> model.builder.exogenous(name));
    }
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
      } while (statement.token() != Token.END && !names(statement, variables.get(1)));
      offset += statement.offset();
    }
    return lexer.errorAt(offset, problem);
  }

  private static boolean names(Lexer lexer, String variable) {
    return (lexer.token() == Token.WORD || lexer.token() == Token.QUOTED)
        && lexer.text().equals(variable);
  }
}
