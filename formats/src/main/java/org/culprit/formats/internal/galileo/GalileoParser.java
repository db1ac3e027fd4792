package org.culprit.formats.internal.galileo;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.culprit.CausalModel;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.Prior;
import org.culprit.formats.internal.reading.Definitions;
import org.culprit.formats.internal.reading.ModelFiles;
import org.culprit.formats.internal.reading.Source;
import org.culprit.formats.internal.reading.Votes;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * Reads static fault trees in the Galileo format, in the dialect of Storm and DFTCalc, and the
 * attack trees that borrow it.
 */
final class GalileoParser {
  private static final Pattern VOTE =
      Pattern.compile(
          "(?<k>\\d{1,9})of(?<n>\\d{1,9})|vot(?<relation>[<>]=?|==|)(?<bound>\\d{1,9})");
  private static final Pattern RELATION =
      Pattern.compile("(?i)vot(?:[<>]=|==)\\d++(?=\\s++[^\\s;])");
  private static final Pattern DYNAMIC =
      Pattern.compile("(pand|por|[wch]sp|spare|[fpr]dep|seq|mutex|\\d*insp\\d*)([-<=].*)?");

  private record Word(String text, boolean quoted, int line) {
    boolean is(String keyword) {
      return !quoted && text.equalsIgnoreCase(keyword);
    }
  }

  private final Source source;
  private final String text;
  private final Matcher relation;
  private final Definitions<Integer> model;
  private final OptionalDouble missionTime;
  private final Consumer<String> warnings;
  private final List<Word> sequences = new ArrayList<>();
  private final List<Word> uncovered = new ArrayList<>();
  private final ListMultimap<String, Word> unknownAttributes = LinkedListMultimap.create();
  private final Map<String, Word> gateWordsAsInputs = new LinkedHashMap<>();
  private @Nullable Word top;
  private int position;
  private int line = 1;

  GalileoParser(ModelFiles files) {
    source = files.first();
    missionTime = files.missionTime();
    warnings = files.warnings();
    text = source.text();
    relation = RELATION.matcher(text);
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
    Set<String> defined = model.names();
    gateWordsAsInputs.forEach(
        (word, gate) -> {
          if (!defined.contains(word)) {
            throw missingSemicolon(gate);
          }
        });
    warn(sequences, "a sand gate is read as AND, since the order of steps is not modelled");
    warn(uncovered, "cov is ignored, so a failure that is not covered does no more than any other");
    for (String key : unknownAttributes.keySet()) {
      warn(
          unknownAttributes.get(key),
          "the attribute %s is unknown and is ignored.%s It plays no part in the prior of"
              .formatted(Names.quote(key), Names.didYouMean(key, Attributes.KNOWN)));
    }
    return model.build(top == null ? 1 : top.line());
  }

  private void warn(List<Word> names, String warning) {
    if (!names.isEmpty()) {
      String list = Names.list(names.stream().map(Word::text).toList());
      warnings.accept(source.place(names.get(0).line()) + ": " + warning + ": " + list);
    }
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
              + " or timing of failures.",
          "Replace it with and, or or k-of-n gates.");
    }
    if (words.size() == 1 || isAttribute(words, 1)) {
      basicEvent(name, attributes(words));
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

  private void basicEvent(Word name, Attributes attributes) {
    model.input(name.text(), name.line());
    attributes.values().keySet().stream()
        .filter(key -> !Attributes.KNOWN.contains(key))
        .forEach(key -> unknownAttributes.put(key, name));
    if (attributes.haveImperfectCoverage()) {
      uncovered.add(name);
    }
    if (attributes.statePrior()) {
      model.prior(name.text(), () -> prior(attributes, name.line()));
    }
  }

  private Prior prior(Attributes attributes, int place) {
    try {
      Prior prior = attributes.prior(missionTime, source.path());
      if (attributes.areTimed()) {
        missionTime.ifPresent(time -> model.builder.missionTime(time, ""));
      }
      return prior;
    } catch (InvalidInputException e) {
      throw e.at(source.place(place));
    }
  }

  private Attributes attributes(List<Word> words) {
    if (words.size() > 4 && words.get(1).text().matches("(?i)vot[<>]?") && !isAttribute(words, 4)) {
      throw source.error(
          words.get(0).line(),
          "the vote of " + Names.quote(words.get(0).text()) + " is not clear.",
          "Write vot>=2 for at least two inputs or vot==2 for exactly two, without spaces.");
    }
    ImmutableListMultimap.Builder<String, String> values = ImmutableListMultimap.builder();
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
            "repl makes " + Names.quote(words.get(0).text()) + " several events.",
            "Define each on its own.");
      }
      values.put(words.get(i).text().toLowerCase(Locale.ROOT), words.get(i + 2).text());
    }
    return new Attributes(values.build());
  }

  private Expression gate(Word name, String kind, List<Word> children) {
    if (children.stream().anyMatch(child -> child.is("=") || child.is("and") || child.is("or"))) {
      throw missingSemicolon(name);
    }
    for (Word child : children) {
      String word = child.text().toLowerCase(Locale.ROOT);
      if (!child.quoted() && (isStatic(word) || DYNAMIC.matcher(word).matches())) {
        gateWordsAsInputs.putIfAbsent(child.text(), name);
      }
    }
    List<Expression> inputs =
        children.stream().map(child -> Expression.variable(child.text())).toList();
    if (!isStatic(kind)) {
      throw source.error(
          name.line(), "there is no gate '" + kind + "'.", "Use and, or, or a vote such as 2of3.");
    }
    String gate = "the " + kind + " gate " + Names.quote(name.text());
    if (inputs.isEmpty()) {
      throw source.error(name.line(), gate + " has no inputs; add some");
    }
    Matcher vote = VOTE.matcher(kind);
    if (vote.matches()) {
      return vote(vote, inputs, gate, name.line());
    }
    if (kind.equals("sand")) {
      sequences.add(name);
    }
    return kind.equals("or") ? Expression.or(inputs) : Expression.and(inputs);
  }

  private static boolean isStatic(String kind) {
    return kind.equals("and")
        || kind.equals("or")
        || kind.equals("sand")
        || VOTE.matcher(kind).matches();
  }

  private Expression vote(Matcher vote, List<Expression> inputs, String gate, int place) {
    boolean isOutOf = vote.group("n") != null;
    int bound = Integer.parseInt(vote.group(isOutOf ? "k" : "bound"));
    String relation = isOutOf ? "" : vote.group("relation");
    int min = relation.startsWith("<") ? 0 : relation.equals(">") ? bound + 1 : bound;
    int max =
        switch (relation) {
          case "<" -> bound - 1;
          case "<=", "==" -> bound;
          default -> inputs.size();
        };
    if (min > Math.min(max, inputs.size())
        || (isOutOf && Integer.parseInt(vote.group("n")) != inputs.size())) {
      throw source.error(place, gate + " has " + inputs.size() + " inputs; correct its numbers");
    }
    return Votes.between(
        min,
        max,
        inputs,
        doubt -> warnings.accept(source.place(place) + ": " + gate + " " + doubt));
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
    // Elsewhere = is a word of its own.
    if (relation.region(start, text.length()).lookingAt()) {
      position = relation.end();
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
