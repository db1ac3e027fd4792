package org.culprit.explain.internal.table;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.Fixes;
import org.culprit.Fraction;
import org.culprit.InvalidInputException;
import org.culprit.Value;
import org.culprit.explain.internal.answer.AdviceAnswer;
import org.culprit.explain.internal.answer.Answer;
import org.culprit.explain.internal.answer.Change;
import org.culprit.explain.internal.answer.ErrorAnswer;
import org.culprit.explain.internal.answer.FixesAnswer;
import org.culprit.explain.internal.words.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * Advice or fixes as rows of a spreadsheet, one for each change. Cells are as in {@link
 * RowRenderer}.
 */
public final class ChangeRows {
  private enum Column {
    ID,
    LINE,
    STATUS,
    PLAN,
    VARIABLE,
    LABEL,
    FROM,
    TO,
    UNIT,
    COST,
    PLAN_COST,
    PREVENTED,
    BROUGHT_ABOUT,
    REMAINING,
    NOTE,
    PRESETS
  }

  /** The titles of the columns. New ones go at the end. */
  public static final ImmutableList<String> TITLES = RowRenderer.titles(Column.values());

  private final Map<Column, Object> shared = new EnumMap<>(Column.class);
  private final Consumer<List<Object>> out;

  /** For the incident with this id and line, where it has them. */
  public ChangeRows(@Nullable Object id, @Nullable Object line, Consumer<List<Object>> out) {
    shared.put(Column.ID, Objects.toString(id, ""));
    shared.put(Column.LINE, line == null ? "" : new BigDecimal(line.toString()));
    this.out = out;
  }

  /** Writes the rows of advice, of fixes or of an error. Other answers have none. */
  public void write(Answer answer) {
    if (answer instanceof AdviceAnswer advice) {
      advice(advice);
    } else if (answer instanceof FixesAnswer fixes) {
      fixes(fixes);
    } else if (answer instanceof ErrorAnswer error) {
      note("error", error.message());
    } else {
      throw new InvalidInputException(
          "only advice and fixes can be written in a table of changes.", "Choose another form.");
    }
  }

  private void advice(AdviceAnswer answer) {
    shared.put(Column.PRESETS, answer.presets().toString());
    int number = 0;
    for (AdviceAnswer.Option option : answer.options()) {
      String status = number++ > 0 ? "alternative" : "cheapest";
      for (Change change : option.changes()) {
        Map<Column, Object> row =
            change(answer.model(), change.variable(), change.to(), number, option.plan().cost());
        row.put(Column.FROM, change.from());
        row.put(Column.COST, change.cost());
        row.put(Column.NOTE, option.result());
        write(option.plan().isCheapest() ? status : "found", row);
      }
    }
    if (answer.wasStopped()) {
      note("unanswered", String.join(" ", answer.lead()));
    } else if (number == 0) {
      String status =
          answer.isUnexplained()
              ? "unexplained"
              : answer.advice().isReached() ? "reached" : "impossible";
      note(status, (answer.headline() + " " + String.join(" ", answer.lead())).strip());
    }
  }

  private void fixes(FixesAnswer answer) {
    Fixes fixes = answer.fixes();
    shared.put(Column.PRESETS, fixes.presets().toString());
    for (FixesAnswer.Gain gain : answer.gains()) {
      Fixes.Step step = gain.step();
      for (String variable : step.changes().variables()) {
        Map<Column, Object> row =
            change(
                fixes.model(), variable, step.changes().get(variable), gain.allowed(), step.cost());
        row.put(Column.PREVENTED, BigDecimal.valueOf(step.prevented()));
        row.put(Column.BROUGHT_ABOUT, BigDecimal.valueOf(step.broughtAbout()));
        row.put(Column.REMAINING, step.remaining());
        write(step.isBest() ? "best" : "found", row);
      }
    }
    note(answer.wasStopped() ? "unanswered" : "summary", answer.headline());
    fixes.doubts().forEach(doubt -> note("doubt", doubt));
  }

  private static Map<Column, Object> change(
      CausalModel model, String variable, Value to, int plan, Fraction cost) {
    return new EnumMap<>(
        Map.of(
            Column.PLAN,
            BigDecimal.valueOf(plan),
            Column.PLAN_COST,
            cost,
            Column.VARIABLE,
            variable,
            Column.TO,
            to,
            Column.LABEL,
            model.label(variable).orElse(""),
            Column.UNIT,
            model.unit(variable).orElse("")));
  }

  private void note(String status, String note) {
    write(status, Map.of(Column.NOTE, note));
  }

  private void write(String status, Map<Column, Object> cells) {
    shared.put(Column.STATUS, status);
    out.accept(
        Stream.of(Column.values())
            .map(column -> cell(cells.getOrDefault(column, shared.getOrDefault(column, ""))))
            .toList());
  }

  private static Object cell(Object content) {
    if (content instanceof Fraction amount) {
      return Phrases.decimal(amount, MathContext.DECIMAL64);
    }
    return RowRenderer.onOneLine(
        content instanceof Value value
            ? value.isSymbol() ? value.symbol() : value.decimal()
            : content);
  }
}
