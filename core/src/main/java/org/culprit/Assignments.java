package org.culprit;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.culprit.internal.syntax.Lexer;
import org.culprit.internal.syntax.Lexer.Token;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/** The text {@code a=1,b=0} that contexts and events share. */
record Assignments(ImmutableMap<String, Boolean> named, @Nullable Boolean others) {
  static Assignments parse(String text, boolean allowStar) {
    Lexer lexer = Lexer.ofPhrase(text);
    Map<String, Boolean> named = new LinkedHashMap<>();
    Boolean others = null;
    while (lexer.token() != Token.END) {
      int offset = lexer.offset();
      String name = allowStar && lexer.accept(Token.STAR) ? null : lexer.name();
      if (!lexer.accept(Token.EQUALS)) {
        throw lexer.expected("=1 or =0");
      }
      boolean value = lexer.value();
      Boolean earlier = name == null ? others : named.put(name, value);
      if (earlier != null && earlier != value) {
        throw lexer.errorAt(offset, conflict(name == null ? "*" : Names.quote(name)));
      }
      if (name == null) {
        others = value;
      }
      if (lexer.token() != Token.END && !lexer.accept(Token.COMMA) && !lexer.accept(Token.AND)) {
        throw lexer.expected("a comma");
      }
    }
    return new Assignments(ImmutableMap.copyOf(named), others);
  }

  static String conflict(String name) {
    return name + " is given as both 0 and 1; keep one";
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ");
    if (others != null) {
      text.add(others ? "*=1" : "*=0");
    }
    named.forEach((name, value) -> text.add(Names.quote(name) + (value ? "=1" : "=0")));
    return text.toString();
  }
}
