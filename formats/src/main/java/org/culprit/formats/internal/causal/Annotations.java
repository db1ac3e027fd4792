package org.culprit.formats.internal.causal;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.culprit.CausalModel;
import org.culprit.InvalidInputException;
import org.culprit.internal.model.Bridge;
import org.culprit.internal.model.ChangeRules;
import org.culprit.internal.syntax.ChangeRule;
import org.culprit.internal.syntax.Lexer;
import org.culprit.internal.syntax.Names;
import org.culprit.internal.syntax.Numerals;
import org.culprit.internal.syntax.Token;

/**
 * Reads the comments that start with {@code #@}. An annotation is still a comment, so a faulty one
 * is only a warning.
 */
final class Annotations {
  /** Starts a comment that Culprit itself reads. */
  static final String MARK = "#@ ";

  private static final String KINDS =
      "label, description, unit, top, tops, change, mission-time or prior-problem";
  private static final Pattern ANNOTATION =
      Pattern.compile("#@[\\h\\uFEFF]+(\"\\w+\"|[\\w-]+)\\h*(.*)", Pattern.DOTALL);
  private static final Pattern SPLIT_MARK =
      Pattern.compile(
          "#\\h+@\\h*(?:label|description|unit|tops?|change|mission-time|prior-problem)\\h");
  private static final Pattern MISSION_TIME = Pattern.compile("([^\\h]+)\\h*(.*)");

  private final String text;
  private final Map<Integer, String> comments = new LinkedHashMap<>();
  private final Map<String, String> labels = new LinkedHashMap<>();
  private final Map<String, String> descriptions = new LinkedHashMap<>();
  private final Map<String, String> units = new LinkedHashMap<>();
  private final Map<String, String> priorProblems = new LinkedHashMap<>();
  // By variable, where its rule for changes stands.
  private final Map<String, Integer> rules = new LinkedHashMap<>();
  private final Set<String> exogenous = new HashSet<>();
  private Set<String> defined = Set.of();
  private List<String> tops = List.of();

  Annotations(String text) {
    this.text = text;
  }

  /** As {@link Lexer.Comments#accept}. */
  void note(int start, int end) {
    if (text.startsWith("#@", start) || SPLIT_MARK.matcher(text).region(start, end).lookingAt()) {
      comments.put(start, text.substring(start, end));
    }
  }

  /** Hears that a variable is exogenous. */
  void exogenous(String variable) {
    exogenous.add(variable);
  }

  boolean isEmpty() {
    return comments.isEmpty();
  }

  /** Passes what was noted to a builder that has these variables. */
  void apply(CausalModel.Builder builder, Set<String> variables, ObjIntConsumer<String> warn) {
    defined = variables;
    comments.forEach(
        (offset, comment) -> {
          try {
            read(comment, offset, builder, doubt -> warn.accept(doubt, offset));
          } catch (InvalidInputException e) {
            warn.accept("annotation ignored: " + e.getMessage(), offset);
          }
        });
    labels.forEach(builder::label);
    descriptions.forEach(builder::description);
    priorProblems.forEach(builder::priorProblem);
    builder.topEvents(tops);
  }

  private void read(
      String comment, int offset, CausalModel.Builder builder, Consumer<String> warn) {
    Matcher parts = ANNOTATION.matcher(comment);
    if (!parts.matches()) {
      throw new InvalidInputException("write #@, a space, and then " + KINDS);
    }
    String kind = CharMatcher.is('"').trimFrom(parts.group(1));
    String rest = parts.group(2);
    switch (kind) {
      case "label" -> addLine(labels, rest);
      case "description" -> addLine(descriptions, rest);
      case "prior-problem" -> priorProblem(rest);
      case "unit" -> unit(rest, builder, warn);
      case "top", "tops" -> tops(rest, kind.equals("tops"), warn);
      case "change" -> change(rest, offset, builder, warn);
      case "mission-time" -> missionTime(rest, builder);
      default -> throw new InvalidInputException("use " + KINDS);
    }
  }

  private String checked(String name) {
    if (!defined.contains(name)) {
      throw new InvalidInputException(
          Names.quote(name) + " is not defined.", Names.didYouMean(name, defined).strip());
    }
    return name;
  }

  private void addLine(Map<String, String> texts, String rest) {
    Lexer words = Lexer.ofPhrase(rest);
    String name = checked(words.name());
    texts.merge(name, last(words, words.name()), (first, second) -> first + "\n" + second);
  }

  private static String last(Lexer words, String text) {
    if (words.token() != Token.END) {
      throw words.expected("one text in double quotes");
    }
    return text;
  }

  private void priorProblem(String rest) {
    String name = Lexer.ofPhrase(rest).name();
    if (!exogenous.contains(name) && !exogenous.contains(name + Names.EXOGENOUS_SUFFIX)) {
      throw new InvalidInputException(Names.quote(name) + " is not exogenous");
    }
    addLine(priorProblems, rest);
  }

  private void unit(String rest, CausalModel.Builder builder, Consumer<String> warn) {
    Lexer words = Lexer.ofPhrase(rest);
    if (words.token() != Token.WORD && words.token() != Token.QUOTED) {
      throw words.expected("a name and its unit");
    }
    String name = checked(words.text());
    String unit = last(words, words.looseName());
    builder.unit(name, unit);
    String earlier = units.put(name, unit);
    if (earlier != null && !earlier.equals(unit)) {
      warn.accept("this replaces the unit " + earlier + " of " + Names.quote(name) + "; keep one");
    }
  }

  /** A bad rule is kept, because advice that passed over it could ask for what is forbidden. */
  private void change(String rest, int offset, CausalModel.Builder builder, Consumer<String> warn) {
    Map.Entry<String, String> rule = ChangeRule.split(rest);
    builder.changeRule(rule.getKey(), rule.getValue());
    if (rules.put(rule.getKey(), offset) != null) {
      warn.accept(
          "this replaces an earlier rule for " + rule.getKey() + "; write all its parts in one");
    }
  }

  /** Warns of each rule that advice will refuse. */
  void review(CausalModel model, ObjIntConsumer<String> warn) {
    model
        .changeRules()
        .forEach(
            (name, rule) -> {
              try {
                ChangeRules.checked(Bridge.inside(model).vocabulary(), name, rule);
              } catch (InvalidInputException e) {
                warn.accept(
                    "no advice can be given until this is mended: " + e.getMessage(),
                    rules.getOrDefault(name, 0));
              }
            });
  }

  private void tops(String rest, boolean several, Consumer<String> warn) {
    Lexer words = Lexer.ofPhrase(rest);
    List<String> names = new ArrayList<>();
    do {
      names.add(checked(words.name()));
    } while (several && words.accept(Token.COMMA));
    if (several && names.stream().anyMatch(exogenous::contains)) {
      throw new InvalidInputException("a top event must have an equation");
    }
    if (words.token() != Token.END || (!tops.isEmpty() && !tops.equals(names))) {
      warn.accept(
          "only "
              + Names.list(names)
              + " counts as a top event. For several, write one line such as #@ tops a, b.");
    }
    tops = names;
  }

  private static void missionTime(String rest, CausalModel.Builder builder) {
    Matcher parts = MISSION_TIME.matcher(rest);
    if (!parts.matches() || !Numerals.isNumber(parts.group(1))) {
      throw new InvalidInputException("write a number, as in #@ mission-time 8760 \"hours\"");
    }
    Lexer words = Lexer.ofPhrase(parts.group(2));
    builder.missionTime(
        Double.parseDouble(parts.group(1)),
        words.token() == Token.END ? "" : last(words, words.name()));
  }
}
