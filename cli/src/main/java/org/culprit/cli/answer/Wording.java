package org.culprit.cli.answer;

import com.google.common.base.CharMatcher;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.culprit.CausalModel;
import org.culprit.CauseSearch;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.Ranking;
import org.culprit.Situation;
import org.culprit.Witness;

/** The phrases that the text and the page share. */
public final class Wording {
  private final CausalModel model;
  private final boolean labelled;
  private final int mostListed;

  private Wording(CausalModel model, boolean labelled, int mostListed) {
    this.model = model;
    this.labelled = labelled;
    this.mostListed = mostListed;
  }

  /** Names alone, and every one of them. */
  public static Wording withNames(CausalModel model) {
    return new Wording(model, false, Integer.MAX_VALUE);
  }

  /** Labels beside the names, with long lists cut short and counted. */
  public static Wording withLabels(CausalModel model) {
    return new Wording(model, true, 8);
  }

  /** This wording, with no list cut short. */
  public Wording listingAll() {
    return new Wording(model, labelled, Integer.MAX_VALUE);
  }

  /** Text with the control characters that could drive a terminal replaced. */
  public static String printable(String text) {
    return CharMatcher.javaIsoControl().and(CharMatcher.noneOf("\n\t")).replaceFrom(text, '\uFFFD');
  }

  /** A number and its noun. */
  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** A fraction with its approximate value. */
  public static String fraction(Fraction value) {
    boolean whole = value.denominator().equals(BigInteger.ONE);
    return value + (whole ? "" : String.format(Locale.ROOT, " (%.3g)", value.doubleValue()));
  }

  /** The variable of an effect that is one event, which is trivially a cause of itself. */
  public static Optional<String> trivialCause(Expression effect) {
    Expression inner =
        effect.operator() == Expression.Operator.NOT ? effect.operands().get(0) : effect;
    return inner.operator() == Expression.Operator.VARIABLE
        ? Optional.of(inner.name())
        : Optional.empty();
  }

  /** One event. */
  public String event(String name, boolean value) {
    String event = Events.of(name, value).toString();
    return label(name)
        .map(label -> (value ? "" : "not ") + label + " (" + event + ")")
        .orElse(event);
  }

  /** A conjunction of events. */
  public String events(Events events) {
    return list(events.variables(), name -> event(name, events.isTrue(name)));
  }

  /** An effect. */
  public String effect(Expression effect) {
    return trivialCause(effect)
        .map(name -> event(name, effect.operator() == Expression.Operator.VARIABLE))
        .orElseGet(() -> "(" + effect + ")");
  }

  /** The intervention of a witness, as in "ST been 0, with BH held at 0". */
  private String intervention(Witness witness) {
    Events held = witness.contingency();
    return byValue(witness.setting(), " been ")
        + (held.isEmpty() ? "" : ", with " + byValue(held, " held at "));
  }

  private String byValue(Events events, String verb) {
    StringJoiner groups = new StringJoiner(", and ");
    for (boolean value : new boolean[] {false, true}) {
      List<String> names =
          events.variables().stream().filter(name -> events.isTrue(name) == value).toList();
      if (!names.isEmpty()) {
        groups.add(
            list(names, this::variable)
                + verb
                + (labelled ? String.valueOf(value) : value ? "1" : "0"));
      }
    }
    return groups.toString();
  }

  /** The whole counterfactual, as a sentence. */
  public String counterfactual(Witness witness, Expression effect) {
    return "Had " + intervention(witness) + ", " + effect(effect) + " would not have happened.";
  }

  /** A cause's responsibility and how it comes about. */
  public static String responsibility(Events cause, Witness witness, Optional<Fraction> value) {
    return value
        .map(
            degree ->
                degree
                    + " ("
                    + count(cause.size(), "event")
                    + " changed, "
                    + count(witness.contingency().size(), "variable")
                    + " held)")
        .orElse("not known, since fewer held variables might do");
  }

  /** Why a list of causes ends where it does. */
  public String ending(
      CauseSearch.Status status,
      long found,
      boolean withoutTrivial,
      Situation situation,
      Expression effect) {
    boolean trivial = withoutTrivial && situation.holds(effect);
    String causes = count(found, "cause");
    return switch (status) {
          case COMPLETE ->
              found == 0 ? noCause(situation, effect) : causes + "; the list is complete.";
          case LIMIT ->
              causes
                  + " shown; the list is cut off and there are more. Raise --limit, or narrow it with --among.";
          case MAX_SIZE ->
              causes
                  + " of the size asked for; the list is cut off and there are larger ones. Raise --max-size.";
          case STOPPED, UNFINISHED ->
              causes + " found before the search was stopped; the list may be incomplete.";
        }
        + (trivial ? " Not listed: " + effect(effect) + " is trivially a cause of itself." : "");
  }

  /** What can be said of the variables that a ranking leaves out. */
  public String ending(Ranking ranking, Situation situation, Expression effect) {
    if (!ranking.isComplete()) {
      return "The ranking was stopped and is incomplete. The degrees shown are exact; the rest are unknown, and no higher.";
    }
    return ranking.degrees().isEmpty()
        ? noCause(situation, effect)
        : "Every other variable asked about has degree 0.";
  }

  private String noCause(Situation situation, Expression effect) {
    return situation.holds(effect)
        ? "No causes: no change to the variables that a cause may contain prevents "
            + effect(effect)
            + "."
        : "No causes: " + effect(effect) + " did not happen in this context.";
  }

  private String variable(String name) {
    String quoted = Expression.variable(name).toString();
    return label(name).map(label -> label + " (" + quoted + ")").orElse(quoted);
  }

  private Optional<String> label(String name) {
    return labelled ? model.label(name).map(label -> "“" + label + "”") : Optional.empty();
  }

  private String list(Collection<String> names, UnaryOperator<String> phrase) {
    List<String> parts =
        names.stream()
            .limit(mostListed)
            .map(phrase)
            .collect(Collectors.toCollection(ArrayList::new));
    if (names.size() > mostListed) {
      parts.add(names.size() - mostListed + " more");
    }
    int last = parts.size() - 1;
    return last < 1
        ? String.join("", parts)
        : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
  }
}
