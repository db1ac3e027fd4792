package org.culprit.explain.internal.table;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.Fraction;
import org.culprit.InvalidInputException;
import org.culprit.Moment;
import org.culprit.Probabilities;
import org.culprit.explain.internal.answer.Answer;
import org.culprit.explain.internal.answer.DiagnosisAnswer;
import org.culprit.explain.internal.answer.ErrorAnswer;
import org.culprit.explain.internal.answer.IncidentFacts;
import org.culprit.explain.internal.answer.RankingAnswer;
import org.culprit.explain.internal.answer.Share;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Precision;
import org.culprit.explain.internal.words.Wording;
import org.jspecify.annotations.Nullable;

/**
 * A ranking as rows of a spreadsheet, one for each event. A cell is a text or a {@link BigDecimal}.
 * A degree is a decimal, because 1/2 would be taken for a date; the column {@code one_in} has its
 * exact denominator.
 */
public final class RowRenderer {
  private enum Column {
    ID,
    LINE,
    EFFECT,
    STATUS,
    EVENT,
    LABEL,
    VALUE,
    RESPONSIBILITY,
    ONE_IN,
    RESPONSIBILITY_AT_MOST,
    NOTE,
    UNIT,
    EXPECTED_RESPONSIBILITY,
    EXPECTED_DECISIVE,
    EXPECTED_PART_OF_CAUSE,
    MARGIN,
    TIME,
    TRIGGER,
    SINCE,
    PRESETS,
    WHAT_IF
  }

  /** The titles of the columns. New ones go at the end. */
  public static final ImmutableList<String> TITLES = titles(Column.values());

  private static final MathContext DIGITS = new MathContext(6);

  private final String id;
  private final Object line;
  private final Consumer<List<Object>> out;

  /** For the incident with this id and line, where it has them. */
  public RowRenderer(@Nullable Object id, @Nullable Object line, Consumer<List<Object>> out) {
    this.id = Objects.toString(id, "");
    this.line = line == null ? "" : new BigDecimal(line.toString());
    this.out = out;
  }

  static ImmutableList<String> titles(Enum<?>[] columns) {
    return Stream.of(columns)
        .map(column -> column.name().toLowerCase(Locale.ROOT))
        .collect(ImmutableList.toImmutableList());
  }

  static Object onOneLine(Object cell) {
    return cell instanceof String text
        ? Phrases.printable(text.replace('\r', ' ')).replace('\n', ' ')
        : cell;
  }

  /** The cells of one row, which are empty until they are set. */
  private final class Row {
    private final Map<Column, Object> cells = new EnumMap<>(Column.class);

    private boolean unconfirmed;

    Row(String status) {

      set(Column.ID, id).set(Column.LINE, line).set(Column.STATUS, status);
    }

    Row(IncidentFacts incident, String status) {
      this(status);
      set(Column.EFFECT, Wording.withNames(incident.model()).effect(incident.effect()));
      incident.onset().ifPresent(onset -> set(Column.TIME, onset.time().text()));
      set(Column.PRESETS, incident.presets().toString());
      unconfirmed = incident.isUnconfirmed();
      set(Column.WHAT_IF, incident.model().intervention().toString());
    }

    Row set(Column column, Object cell) {
      cells.put(column, onOneLine(cell));
      return this;
    }

    void write(String note) {
      set(Column.NOTE, unconfirmed ? ("The incident is unconfirmed. " + note).strip() : note);
      out.accept(Stream.of(Column.values()).map(column -> cells.getOrDefault(column, "")).toList());
    }
  }

  /** Writes the rows of a ranking, of a diagnosis or of an error. Other answers have none. */
  public void write(Answer answer) {
    if (answer instanceof RankingAnswer ranking) {
      ranking(ranking);
    } else if (answer instanceof DiagnosisAnswer diagnosis) {
      diagnosis.outcomes().forEach(this::ranking);
      diagnosis.notes().forEach(note -> new Row("passed over").write(note));
    } else if (answer instanceof ErrorAnswer error) {
      new Row("error").write(error.message());
    } else {
      throw new InvalidInputException(
          "only a ranking can be written as CSV or as a workbook.",
          "Choose another form or, for advice and fixes, the table of changes.");
    }
  }

  private void ranking(RankingAnswer answer) {
    IncidentFacts incident = answer.incident();
    Wording words = Wording.withNames(incident.model());
    List<Share> shares = answer.shares();
    Map<String, Probabilities.Event> chances =
        Maps.uniqueIndex(
            answer.weighing().map(one -> one.probabilities().events()).orElse(List.of()),
            Probabilities.Event::variable);
    // The ranges of a stopped ranking are not bounds, and a cell has no room to say so.
    boolean bounded = answer.isComplete() || !incident.isOpen();
    boolean warned = false;
    for (Share share : shares) {
      Row row =
          event(
              incident,
              share,
              bounded ? share.atLeast() : Fraction.ZERO,
              bounded ? share.atMost() : Fraction.ONE);
      if (!answer.hasBounds()) {
        // A sampled ranking has no lowest degree, and a 0 there would read as an acquittal.
        row.set(Column.RESPONSIBILITY, "")
            .set(Column.ONE_IN, "")
            .set(Column.RESPONSIBILITY_AT_MOST, "");
      }
      answer
          .weighing()
          .ifPresent(weighing -> weigh(row, chances.get(share.variable()), weighing.precision()));
      String highest =
          bounded && share.atLeast().equals(share.atMost())
              ? ""
              : "This case gives responsibility " + share.atMost() + ", the highest found. ";
      String under = Phrases.under(incident.definition());
      Optional<String> notAdvice =
          warned ? Optional.empty() : incident.notAdvice(share.proof().stream());
      warned |= notAdvice.isPresent();
      row.write(
          (share.proof().map(proof -> highest + proof.sentences(words)).orElse("")
                  + (under.isEmpty() ? "" : " The degree is" + under + ".")
                  + notAdvice.map(sentence -> " " + sentence).orElse(""))
              .strip());
    }
    if (answer.wasStopped()) {
      new Row(incident, "unanswered").write(answer.stop().orElseThrow());
    } else if (incident.isUnexplained()) {
      new Row(incident, "unexplained").write(answer.headline());
    } else if (answer.anyWeighing().isPresent() && answer.weighing().isEmpty()) {
      new Row(incident, "ruled out").write(answer.headline());
    } else if (shares.isEmpty()) {
      new Row(incident, incident.isEffectImpossible() ? "did not happen" : "no cause")
          .write(
              answer.isOwnCause()
                  ? "The only cause found is the effect itself."
                  : incident.isEffectImpossible() ? "" : answer.headline());
    }
  }

  private Row event(IncidentFacts incident, Share share, Fraction lowest, Fraction highest) {
    CausalModel model = incident.model();
    String variable = share.variable();
    Row row =
        new Row(incident, incident.effectCertain().orElse(false) ? "happened" : "may have happened")
            .set(Column.EVENT, variable)
            .set(Column.LABEL, model.label(variable).orElse(""))
            .set(
                Column.VALUE,
                share
                    .value()
                    .<Object>map(value -> value.isSymbol() ? value.symbol() : value.decimal())
                    .orElse("?"))
            .set(Column.UNIT, model.unit(variable).orElse(""))
            .set(Column.RESPONSIBILITY, decimal(lowest))
            .set(
                Column.ONE_IN,
                lowest.equals(Fraction.ZERO) ? "" : new BigDecimal(lowest.denominator()))
            .set(Column.RESPONSIBILITY_AT_MOST, decimal(highest));
    incident
        .onset()
        .ifPresent(
            onset ->
                row.set(
                        Column.TRIGGER,
                        onset.trigger().contains(variable) ? BigDecimal.ONE : BigDecimal.ZERO)
                    .set(Column.SINCE, onset.since(variable).map(Moment::text).orElse("")));
    return row;
  }

  /** An event that no context showed has no figures of its own, and is within the margin of 0. */
  private static void weigh(Row row, Probabilities.@Nullable Event event, Precision precision) {
    Function<ToDoubleFunction<Probabilities.Event>, BigDecimal> cell =
        figure -> rounded(precision.number(event == null ? 0 : figure.applyAsDouble(event)));
    row.set(Column.EXPECTED_RESPONSIBILITY, cell.apply(Probabilities.Event::expectedResponsibility))
        .set(Column.EXPECTED_DECISIVE, cell.apply(Probabilities.Event::decisive))
        .set(Column.EXPECTED_PART_OF_CAUSE, cell.apply(Probabilities.Event::partOfCause))
        .set(
            Column.MARGIN,
            BigDecimal.valueOf(precision.margin()).round(DIGITS).stripTrailingZeros());
  }

  /** Rounding must not make a certainty of what is only nearly certain. */
  private static BigDecimal rounded(BigDecimal share) {
    BigDecimal near = share.round(DIGITS);
    return (near.compareTo(BigDecimal.ONE) == 0
            ? share.round(new MathContext(DIGITS.getPrecision(), RoundingMode.DOWN))
            : near)
        .stripTrailingZeros();
  }

  private static BigDecimal decimal(Fraction value) {
    return Phrases.decimal(value, DIGITS);
  }
}
