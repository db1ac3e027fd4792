package org.culprit.formats.internal.galileo;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.culprit.CausalModel;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.formats.internal.reading.Definitions;
import org.culprit.formats.internal.reading.Source;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/** Reads static fault trees in the Galileo format, in the dialect of Storm and DFTCalc. */
final class GalileoParser {
  private static final Pattern VOTE = Pattern.compile("(\\d{1,9})of(\\d{1,9})|vot(\\d{1,9})");
  private static final Pattern DYNAMIC =
      Pattern.compile("(pand|por|[wch]sp|spare|[fpr]dep|seq|mutex|\\d*insp\\d*)([-<=].*)?");

  private record Word(String text, boolean quoted, int line) {
    boolean is(String keyword) {
      return !quoted && text.equalsIgnoreCase(keyword);
    }
  }

  private final Source source;
  private final String text;
  private final Definitions<Integer> model;
  private @Nullable Word top;
  private int position;
  private int line = 1;

  GalileoParser(Source source) {
    this.source = source;
    text = source.text();
    model = Definitions.byLine(source);
  }

  CausalModel parse() {
    List<Word> statement = new ArrayList<>();
    for (Word word; (word = nextWord()) != null; ) {
      if (!word.is(";")) {
        statement.add(word);
      } else if (!statement.isEmpty()) {
        define(statement);
        statement.clear();
      }
    }
    if (!statement.isEmpty()) {
      throw missingSemicolon(statement.get(0));
    }
    return model.build(top == null ? 1 : top.line());
  }

  private InvalidInputException missingSemicolon(Word first) {
    return source.error(
        first.line(), "the statement for " + Names.quote(first.text()) + " must end with a ;");
  }

  private void define(List<Word> words) {
    Word name = words.get(0);
    if (name.is("toplevel") || (name.is("param") && words.size() == 2 && !isAttribute(words, 1))) {
      declare(words);
      return;
    }
    String kind = words.size() == 1 ? "" : words.get(1).text().toLowerCase(Locale.ROOT);
    if (DYNAMIC.matcher(kind).matches()) {
      throw source.error(
          name.line(),
          Names.quote(name.text())
              + " is a "
              + kind
              + " gate, which is dynamic: it depends on the order"
              + " or timing of failures. Replace it with and, or or k-of-n gates.");
    }
    if (words.size() == 1 || isAttribute(words, 1)) {
      checkAttributes(words);
      model.input(name.text(), name.line());
    } else {
      model.equation(name.text(), gate(name, kind, words.subList(2, words.size())), name.line());
    }
  }

  private void declare(List<Word> words) {
    if (words.get(0).is("param")) {
      return;
    }
    if (words.size() != 2 || top != null) {
      throw source.error(words.get(0).line(), "give toplevel once, with one name and a ;");
    }
    top = words.get(1);
    model.builder.topEvent(top.text());
  }

  private static boolean isAttribute(List<Word> words, int index) {
    return index + 1 < words.size() && words.get(index + 1).is("=");
  }

  private void checkAttributes(List<Word> words) {
    for (int i = 1; i < words.size(); i += 3) {
      if (!isAttribute(words, i) || i + 2 == words.size()) {
        throw source.error(
            words.get(0).line(),
            "the basic event "
                + Names.quote(words.get(0).text())
                + " takes only attributes such as lambda=0.1 and must end with a ;"
                + " but '"
                + words.get(i).text()
                + "' follows");
      }
      if (words.get(i).is("repl") && !words.get(i + 2).is("1")) {
        throw source.error(
            words.get(i).line(),
            "repl makes "
                + Names.quote(words.get(0).text())
                + " several events. Define each on its own.");
      }
    }
  }

  private Expression gate(Word name, String kind, List<Word> children) {
    if (children.stream().anyMatch(child -> child.is("=") || child.is("and") || child.is("or"))) {
      throw missingSemicolon(name);
    }
    List<Expression> inputs =
        children.stream().map(child -> Expression.variable(child.text())).toList();
    Matcher vote = VOTE.matcher(kind);
    if (!kind.equals("and") && !kind.equals("or") && !vote.matches()) {
      throw source.error(
          name.line(), "there is no gate '" + kind + "'. Use and, or, or a vote such as 2of3.");
    }
    String gate = "the " + kind + " gate " + Names.quote(name.text());
    if (inputs.isEmpty()) {
      throw source.error(name.line(), gate + " has no inputs; add some");
    }
    if (!vote.matches()) {
      return kind.equals("and") ? Expression.and(inputs) : Expression.or(inputs);
    }
    int k = Integer.parseInt(vote.group(vote.group(1) == null ? 3 : 1));
    if (k > inputs.size()
        || (vote.group(2) != null && Integer.parseInt(vote.group(2)) != inputs.size())) {
      throw source.error(
          name.line(), gate + " has " + inputs.size() + " inputs; correct its numbers");
    }
    return Expression.atLeast(k, inputs);
  }

  private @Nullable Word nextWord() {
    skipBlanks();
    if (position == text.length()) {
      return null;
    }
    int start = position++;
    char first = text.charAt(start);
    if (first == '"') {
      while (position < text.length() && "\"\r\n".indexOf(text.charAt(position)) < 0) {
        position++;
      }
      if (!text.startsWith("\"", position++)) {
        throw source.error(line, "a quote is not closed; add a \" before the end of the line");
      }
      return new Word(text.substring(start + 1, position - 1), true, line);
    }
    while (first != ';' && first != '=' && !endsWord()) {
      position++;
    }
    return new Word(text.substring(start, position), false, line);
  }

  private boolean endsWord() {
    return position == text.length()
        || ";=\"".indexOf(text.charAt(position)) >= 0
        || CharMatcher.whitespace().matches(text.charAt(position))
        || text.startsWith("//", position)
        || text.startsWith("/*", position);
  }

  private void skipBlanks() {
    while (position < text.length()) {
      if (text.startsWith("//", position) || text.charAt(position) == '#') {
        int end = CharMatcher.anyOf("\r\n").indexIn(text, position);
        position = end < 0 ? text.length() : end;
      } else if (text.startsWith("/*", position)) {
        int end = text.indexOf("*/", position + 2);
        if (end < 0) {
          throw source.error(line, "a comment is not closed; add */");
        }
        passTo(end + 2);
      } else if (CharMatcher.whitespace().matches(text.charAt(position))) {
        passTo(position + 1);
      } else {
        return;
      }
    }
  }

  private void passTo(int end) {
    while (position < end) {
      char c = text.charAt(position++);
      line += c == '\n' || (c == '\r' && !text.startsWith("\n", position)) ? 1 : 0;
    }
  }
}
