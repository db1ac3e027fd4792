package org.culprit.explain.internal.words;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.WeakHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.culprit.CausalModel;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Situation;
import org.culprit.Value;
import org.culprit.Witness;

/**
 * How a model's variables, events and counterfactuals are put in words, in the text and the page.
 */
public final class Wording {
  /** How many items a short list has. */
  public static final int FEW = 8;

  static final String ABSENCE = "the absence of ";
  private static final String FALSE = " = false";

  private static final Map<CausalModel, Set<String>> SHARED_LABELS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private enum Style {
    NAMES,
    LABELS_AND_NAMES,
    LABELS
  }

  private final CausalModel model;
  private final Style style;
  private final int mostListed;

  private Wording(CausalModel model, Style style, int mostListed) {
    this.model = model;
    this.style = style;
    this.mostListed = mostListed;
  }

  /** Names alone, and every one of them. */
  public static Wording withNames(CausalModel model) {
    return new Wording(model, Style.NAMES, Integer.MAX_VALUE);
  }

  /** Labels beside the names, with long lists cut short and counted. */
  public static Wording withLabels(CausalModel model) {
    return new Wording(model, Style.LABELS_AND_NAMES, FEW);
  }

  /** For a reader who does not know the model: labels in place of the names, and short lists. */
  public static Wording plain(CausalModel model) {
    return new Wording(model, Style.LABELS, 5);
  }

  /** This wording, with no list cut short. */
  public Wording listingAll() {
    return listing(Integer.MAX_VALUE);
  }

  /** This wording, with lists of at most this many items and a count of the rest. */
  public Wording listing(int most) {
    return new Wording(model, style, most);
  }

  /** This wording, with long lists cut short. */
  public Wording listingFew() {
    return listing(Math.min(mostListed, FEW));
  }

  /** A variable's name as a formula has it. */
  public static String name(String variable) {
    return Expression.variable(variable).toString();
  }

  /** A variable's label and description, as far as it has them. */
  public static String meaning(CausalModel model, String variable) {
    Optional<String> description = model.description(variable);
    return model
        .label(variable)
        .map(label -> label + description.map(text -> ": " + text).orElse(""))
        .orElse(description.orElse(""));
  }

  /** The time for which a model's priors were worked out, if any depends on one. */
  public static Optional<String> missionTime(CausalModel model) {
    return model.missionTime().stream()
        .mapToObj(
            time ->
                String.format(Locale.ROOT, "%,f", time).replaceAll("\\.?0*$", "")
                    + model.missionTimeUnit().map(unit -> " " + unit).orElse(""))
        .findFirst();
  }

  /** The events that differ from the actual world. */
  public static Events changed(Events events, Situation actual) {
    return Events.ofValues(
        Maps.filterEntries(
            events.asMap(), event -> !actual.value(event.getKey()).equals(event.getValue())));
  }

  /** Whether this is a Boolean event that did not happen. */
  public boolean isAbsence(String variable, Value value) {
    return model.domain(variable).isBoolean() && value.number() == 0;
  }

  /** A value with its variable's unit, if that has one. */
  public String value(String variable, Value value) {
    return value + unit(variable);
  }

  /** The numbers from one to another, such as "5,001 to 20,000 EUR". */
  public String span(String variable, Value low, Value high) {
    return Phrases.range(grouped(low), grouped(high)) + unit(variable);
  }

  private static String grouped(Value number) {
    BigDecimal digits = new BigDecimal(number.toString());
    return String.format(Locale.ROOT, "%,." + Math.max(0, digits.scale()) + "f", digits);
  }

  private String unit(String variable) {
    return model.unit(variable).map(unit -> (unit.equals("%") ? "" : " ") + unit).orElse("");
  }

  /**
   * Chooses between the words for events and those for facts. Only a model of logic alone, as a
   * fault tree is, gets the former. Beside amounts and states a Boolean is as likely to be a fact
   * about somebody, and "true" and "false" are right for both.
   */
  public String either(String ofEvents, String ofFacts) {
    return model.isBoolean() ? ofEvents : ofFacts;
  }

  /** A variable that mattered by being 0. */
  public String absence(String variable) {
    return either(ABSENCE + variable(variable), variable(variable) + FALSE);
  }

  /** A headline, after the words that say that its answer is a what-if, if it is one. */
  public String afterWhatIf(String headline) {
    StringJoiner clauses = new StringJoiner(", and ");
    model
        .intervention()
        .asMap()
        .forEach((name, value) -> clauses.add(variable(name) + " had" + been(name, value)));
    return clauses.length() == 0
        ? headline
        : "What if "
            + clauses
            + "? This answer is about that what-if. "
            + Phrases.opening(headline);
  }

  /** What a variable did: "happened", "did not happen", "was false" or "was 87". */
  public String state(String variable, Value value) {
    return state(variable, value, "was ");
  }

  private String state(String variable, Value value, String was) {
    if (!model.domain(variable).isBoolean()) {
      return was + value(variable, value);
    }
    return isAbsence(variable, value)
        ? either("did not happen", was + false)
        : either("happened", was + true);
  }

  /** One event. */
  public String event(String variable, Value value) {
    Optional<String> label = label(variable);
    if (style != Style.LABELS) {
      String event = assignment(variable, value);
      return label
          .map(text -> (isAbsence(variable, value) ? "not " : "") + text + " (" + event + ")")
          .orElse(event);
    }
    if (!model.domain(variable).isBoolean()) {
      return label
          .map(text -> text + " = " + value(variable, value))
          .orElseGet(() -> assignment(variable, value));
    }
    return isAbsence(variable, value) ? absence(variable) : variable(variable);
  }

  private String assignment(String variable, Value value) {
    return Events.of(variable, value) + unit(variable);
  }

  /** A conjunction of events. */
  public String events(Events events) {
    Map<String, Value> values = events.asMap();
    return list(
        events.variables(),
        name -> values.containsKey(name) ? event(name, events.get(name)) : variable(name));
  }

  /** Values as clauses, such as "a happened, and b was 3". */
  public String facts(Events values) {
    if (style == Style.NAMES) {
      return events(values);
    }
    StringJoiner clauses = new StringJoiner(", and ");
    byValue(
        values,
        clauses,
        (name, value) -> " " + state(name, value),
        (name, value) -> " " + state(name, value, "were "));
    return clauses.toString();
  }

  /**
   * As {@link #facts}, for values of unknowns. Many events that did not happen are only counted.
   */
  public String suppositions(Events values) {
    Events rest =
        Events.ofValues(
            Maps.filterEntries(
                values.asMap(), event -> !isAbsence(event.getKey(), event.getValue())));
    int absent = values.size() - rest.size();
    if (absent <= FEW) {
      // What happened comes first.
      Map<String, Value> ordered = new LinkedHashMap<>(rest.asMap());
      ordered.putAll(values.asMap());
      return facts(style == Style.NAMES ? values : Events.ofValues(ordered));
    }
    return (rest.isEmpty() ? "" : facts(rest) + ", and ")
        + Phrases.number(absent)
        + (rest.isEmpty() ? "" : " other")
        + either(" unknown events did not happen", " unknowns were false");
  }

  /** Events with commas between them, for a list or a table. */
  public String enumeration(Events events) {
    return events.variables().stream()
        .map(name -> event(name, events.get(name)))
        .collect(Collectors.joining(", "));
  }

  /** An effect. */
  public String effect(Expression effect) {
    return EffectItself.asEvent(effect)
        .map(
            event -> {
              String name = event.variables().iterator().next();
              // "The absence of X happened" is no sentence.
              return style == Style.LABELS && isAbsence(name, event.get(name))
                  ? withLabels(model).events(event)
                  : events(event);
            })
        .orElseGet(() -> "(" + effect + ")");
  }

  /** A variable. */
  public String variable(String variable) {
    return label(variable)
        .map(label -> style == Style.LABELS ? label : label + " (" + name(variable) + ")")
        .orElseGet(() -> name(variable));
  }

  /** Some variables. */
  public String variables(Collection<String> variables) {
    return list(variables, this::variable);
  }

  /** The whole counterfactual, as a sentence. */
  public String counterfactual(Witness witness, Situation actual, Expression effect) {
    Events set = changed(witness.contingency(), actual);
    Events held =
        Events.ofValues(
            Maps.filterKeys(
                witness.contingency().asMap(), name -> !set.variables().contains(name)));
    StringJoiner contingency = new StringJoiner(", and ", ", with ", "").setEmptyValue("");
    byValue(set, contingency, (name, value) -> " changed to " + shown(name, value));
    byValue(held, contingency, (name, value) -> " held at " + shown(name, value));
    StringJoiner setting = new StringJoiner(", and ");
    byValue(witness.setting(), setting, this::been);
    StringJoiner instead = new StringJoiner(", and ", ": ", "").setEmptyValue("");
    Counterfactuals.instead(witness, model, () -> actual, effect)
        .asMap()
        .forEach((name, value) -> instead.add(wouldBe(name, value)));
    Set<String> trading = Counterfactuals.tradeOff(witness, model, () -> actual, effect);
    return "Had "
        + setting
        + contingency
        + ", "
        + effect(effect)
        + " would not have happened"
        + instead
        + "."
        + (trading.isEmpty()
            ? ""
            : " The values of "
                + variables(trading)
                + " trade off: one could change less if "
                + (trading.size() == 2 ? "the other" : "another")
                + " changed more.");
  }

  /** Such as "decision would have been decline". */
  public String wouldBe(String variable, Value value) {
    return variable(variable) + " would have been " + value(variable, value);
  }

  private String been(String variable, Value value) {
    if (style == Style.NAMES || !model.domain(variable).isBoolean()) {
      return " been " + value(variable, value);
    }
    return isAbsence(variable, value)
        ? either(" not happened", " been false")
        : either(" happened", " been true");
  }

  /** As {@link #value}, but beside labels a Boolean is "true" or "false". */
  public String shown(String variable, Value value) {
    return style != Style.NAMES && model.domain(variable).isBoolean()
        ? String.valueOf(value.number() == 1)
        : value(variable, value);
  }

  private void byValue(
      Events events, StringJoiner clauses, BiFunction<String, Value, String> predicate) {
    byValue(events, clauses, predicate, predicate);
  }

  /** Adds a clause for each predicate, with all the variables of which it is said. */
  private void byValue(
      Events events,
      StringJoiner clauses,
      BiFunction<String, Value, String> singular,
      BiFunction<String, Value, String> plural) {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    events
        .asMap()
        .forEach(
            (name, value) ->
                groups
                    .computeIfAbsent(plural.apply(name, value), key -> new ArrayList<>())
                    .add(name));
    int listed = 0;
    int left = events.size();
    for (List<String> group : groups.values()) {
      if (listed++ == mostListed) {
        clauses.add("so on for " + Phrases.count(left, "more variable"));
        return;
      }
      String first = group.get(0);
      clauses.add(
          variables(group)
              + (group.size() == 1 ? singular : plural).apply(first, events.get(first)));
      left -= group.size();
    }
  }

  /** Says that an answer rests on some presets, if it does. */
  public Optional<String> presetNote(Events presets) {
    return presetNote(presets, ", or ? for unknown.");
  }

  /** The same, for an answer that takes no unknowns. */
  public Optional<String> presetNoteForAdvice(Events presets) {
    return presetNote(presets, ".");
  }

  private Optional<String> presetNote(Events presets, String ending) {
    return presets.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "This rests on the model's "
                + (presets.size() == 1 ? "preset" : "presets")
                + ", not on evidence, that "
                + withLabels(model).facts(presets)
                + ". Where that is in doubt, give "
                + (presets.size() == 1 ? "it" : "each")
                + " its value"
                + ending);
  }

  /** Says which exogenous variables an effect depends on with no variable to stand for them. */
  public Optional<String> exogenousNote(Expression effect) {
    Set<String> direct = new LinkedHashSet<>();
    Set<String> copied = new HashSet<>();
    for (String reader : model.primaryBehind(effect)) {
      Set<String> read = model.equation(reader).variables();
      (read.size() == 1 ? copied : direct).addAll(Sets.filter(read, model::isExogenous));
    }
    direct.removeIf(name -> copied.contains(name) || !model.contextName(name).equals(name));
    return direct.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Exogenous variables cannot be causes, so nothing is said of "
                + withLabels(model).variables(direct)
                + ". To ask about one, declare it with 'input' in place of 'exogenous'.");
  }

  private Optional<String> label(String variable) {
    return style == Style.NAMES
        ? Optional.empty()
        : model
            .label(variable)
            .map(
                label ->
                    "“"
                        + label
                        + "”"
                        + (style == Style.LABELS && isShared(label)
                            ? " (" + name(variable) + ")"
                            : ""));
  }

  /** A label that several variables have does not say which is meant. */
  private boolean isShared(String label) {
    return SHARED_LABELS.computeIfAbsent(model, Wording::sharedLabels).contains(label);
  }

  private static Set<String> sharedLabels(CausalModel model) {
    Set<String> seen = new HashSet<>();
    return model.endogenous().stream()
        .flatMap(name -> model.label(name).stream())
        .filter(label -> !seen.add(label))
        .collect(Collectors.toSet());
  }

  /**
   * Some lists of phrases, each as one {@link #list}. Where one is cut short, what it shares with
   * the others is cut first, and no two that differ come out in the same words.
   */
  public List<String> apart(List<List<String>> lists) {
    Multiset<String> uses = HashMultiset.create(Iterables.concat(lists));
    long different = lists.stream().map(Set::copyOf).distinct().count();
    for (int most = mostListed; ; most *= 2) {
      List<String> texts = new ArrayList<>();
      for (List<String> phrases : lists) {
        List<String> ordered =
            phrases.size() - 1 > most
                ? ImmutableList.sortedCopyOf(Comparator.comparingInt(uses::count), phrases)
                : phrases;
        texts.add(listing(most).list(ordered, phrase -> phrase));
      }
      if (most >= uses.size() || Set.copyOf(texts).size() >= different) {
        return texts;
      }
    }
  }

  /** A list with commas and a last "and", cut short if this wording does that. */
  public <T> String list(Collection<T> items, Function<T, String> phrase) {
    return list(items, items.size(), phrase);
  }

  /** The same, for items whose number is known. */
  public <T> String list(Iterable<T> items, int size, Function<T, String> phrase) {
    List<String> parts = new ArrayList<>();
    // "And 1 more" would save nothing.
    int listed = size - 1 > mostListed ? mostListed : size;
    for (T item : Iterables.limit(items, listed)) {
      parts.add(phrase.apply(item));
    }
    // "The absence of a and b" would be read as of both, and so would "a and b = false".
    parts.sort(
        Comparator.comparing(part -> part.startsWith(ABSENCE) ? 1 : part.endsWith(FALSE) ? -1 : 0));
    if (size > listed) {
      parts.add(Phrases.number(size - listed) + " more");
    }
    int last = parts.size() - 1;
    return last < 1
        ? String.join("", parts)
        : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
  }
}
