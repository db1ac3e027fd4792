package org.culprit.formats.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.culprit.CausalModel;
import org.culprit.Domain;
import org.culprit.Expression;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * Tells which variable a column's title, or an entry in a list of events, stands for. As in a
 * context, {@code e} stands for {@code e_exo}. A looser way of matching is tried only when the
 * stricter ones find nothing, and counts only if it finds exactly one variable.
 */
public final class ColumnNames {
  /** The ways of matching, strictest first. */
  public enum Way {
    NAME,
    CASE,
    WORDS,
    LABEL
  }

  /**
   * An input is exogenous; any other variable is one whose value was observed.
   *
   * @param tag the tag that stands for the variable, or nothing if it goes by its own name
   * @param negated whether the tag is on when the variable is 0
   */
  public record Match(
      String variable, boolean isInput, Domain domain, Way way, String tag, boolean negated) {}

  private static final CharMatcher SEPARATOR =
      CharMatcher.whitespace().or(CharMatcher.anyOf("_-.\u2010\u2011\u2013")).precomputed();
  private static final CharMatcher CLOSING = CharMatcher.anyOf("?:");

  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private record Index(Way way, Map<String, Set<String>> variables) {}

  private final CausalModel model;
  private final Tags tags;
  private final OtherEvents others;
  private final List<String> required;
  private final List<String> requiredBeyondBoolean;
  private final Supplier<List<Index>> indexes = Suppliers.memoize(this::buildIndexes);

  ColumnNames(CausalModel model, Tags tags, ReadingNotes notes) {
    this.tags = tags;
    this.model = model;
    others = new OtherEvents(model, this, notes);
    required =
        model.exogenous().stream().filter(name -> model.presetValue(name).isEmpty()).toList();
    requiredBeyondBoolean =
        required.stream().filter(name -> !model.domain(name).isBoolean()).toList();
  }

  /** The tally of the names that stand for no variable. */
  OtherEvents others() {
    return others;
  }

  boolean hasDecimals() {
    return model.exogenous().stream().anyMatch(name -> model.domain(name).places() > 0);
  }

  /** The exogenous variables that have no preset. */
  List<String> required() {
    return required;
  }

  /** Those of them that 0 or 1 cannot stand in for. */
  List<String> requiredBeyondBoolean() {
    return requiredBeyondBoolean;
  }

  /** Variables under the names that the user's file gives them. */
  List<String> shown(List<String> variables) {
    return Lists.transform(variables, model::contextName);
  }

  /** The variable of this tag, or of exactly this name. */
  @Nullable Match exact(String title) {
    if (tags.lists(title)) {
      return tags.find(title);
    }
    String variable = named(title);
    if (variable == null && !CharMatcher.ascii().matchesAllOf(title)) {
      // Some systems store an accent as a character of its own.
      variable = named(Normalizer.normalize(title, Normalizer.Form.NFC));
      variable =
          variable != null ? variable : named(Normalizer.normalize(title, Normalizer.Form.NFD));
      // A spreadsheet that opened UTF-8 as Windows-1252 has made two letters of each accent.
      if (variable == null && WINDOWS_1252.newEncoder().canEncode(title)) {
        variable = named(new String(title.getBytes(WINDOWS_1252), UTF_8));
      }
    }
    return variable == null ? null : match(variable, Way.NAME);
  }

  /** The variable that fits in the strictest way. */
  @Nullable Match find(String title) {
    Match exact = exact(title);
    if (title.isEmpty() || tags.lists(title) || (exact != null && !isCopy(exact))) {
      return exact;
    }
    String folded = fold(title);
    String words = join(folded);
    for (Index index : indexes.get()) {
      String key = index.way() == Way.CASE ? folded : words;
      Set<String> fitting = index.variables().getOrDefault(key, Set.of());
      Match loose = fitting.size() == 1 ? match(fitting.iterator().next(), index.way()) : null;
      if (exact != null) {
        // With "Rain = rain", a column Rain gives rain, which is the same thing.
        return loose != null && model.equation(exact.variable()).name().equals(loose.variable())
            ? loose
            : exact;
      }
      if (!fitting.isEmpty()) {
        return loose;
      }
    }
    return null;
  }

  private boolean isCopy(Match match) {
    return !match.isInput()
        && model.equation(match.variable()).operator() == Expression.Operator.VARIABLE;
  }

  private @Nullable String named(String name) {
    if (model.isExogenous(name)) {
      return name;
    }
    String exogenous = name + Names.EXOGENOUS_SUFFIX;
    return model.isExogenous(exogenous) ? exogenous : model.isEndogenous(name) ? name : null;
  }

  private Match match(String variable, Way way) {
    return new Match(variable, model.isExogenous(variable), model.domain(variable), way, "", false);
  }

  private List<Index> buildIndexes() {
    Index inputs = new Index(Way.CASE, new HashMap<>());
    Index others = new Index(Way.CASE, new HashMap<>());
    Index words = new Index(Way.WORDS, new HashMap<>());
    Index labels = new Index(Way.LABEL, new HashMap<>());
    for (String variable : model.exogenous()) {
      String event =
          variable.endsWith(Names.EXOGENOUS_SUFFIX)
              ? variable.substring(0, variable.length() - Names.EXOGENOUS_SUFFIX.length())
              : variable;
      for (String name : List.of(variable, event)) {
        add(inputs, name, variable);
        add(words, name, variable);
      }
      model.label(variable).ifPresent(label -> add(labels, label, variable));
    }
    for (String variable : model.endogenous()) {
      String exogenous = variable + Names.EXOGENOUS_SUFFIX;
      boolean isEvent = model.isExogenous(exogenous);
      if (!isEvent) {
        add(others, variable, variable);
        add(words, variable, variable);
      }
      model.label(variable).ifPresent(label -> add(labels, label, isEvent ? exogenous : variable));
    }
    return List.of(inputs, others, words, labels);
  }

  private static void add(Index index, String text, String variable) {
    String key = index.way() == Way.CASE ? fold(text) : words(text);
    if (!key.isEmpty()) {
      index.variables().computeIfAbsent(key, unseen -> new HashSet<>(2)).add(variable);
    }
  }

  /** A text without regard to case or to how its accents are stored. */
  static String fold(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /**
   * A text without regard to how its words are joined. Whatever could change the meaning stays: a
   * sign before the first word, and a break between two digits.
   */
  public static String words(String text) {
    return join(fold(text));
  }

  private static String join(String text) {
    String folded = CLOSING.trimTrailingFrom(text);
    StringBuilder joined = new StringBuilder(folded.length());
    boolean separated = false;
    for (int i = 0; i < folded.length(); i++) {
      char c = folded.charAt(i);
      if (SEPARATOR.matches(c) && !joined.isEmpty()) {
        separated = true;
      } else if (Character.getType(c) != Character.FORMAT) {
        if (separated
            && Character.isDigit(c)
            && Character.isDigit(joined.charAt(joined.length() - 1))) {
          joined.append(' ');
        }
        joined.append(c);
        separated = false;
      }
    }
    return joined.toString();
  }
}
