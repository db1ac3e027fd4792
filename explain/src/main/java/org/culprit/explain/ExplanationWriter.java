package org.culprit.explain;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.culprit.Cause;
import org.culprit.CauseSearch;
import org.culprit.explain.internal.AnswerExplanation;
import org.culprit.explain.internal.answer.Answer;
import org.culprit.explain.internal.json.JsonRenderer;
import org.culprit.explain.internal.table.ChangeRows;
import org.culprit.explain.internal.table.CsvLines;
import org.culprit.explain.internal.table.RowRenderer;
import org.culprit.explain.internal.table.Workbook;
import org.culprit.explain.internal.text.LineRenderer;
import org.culprit.explain.internal.text.TextOut;
import org.culprit.explain.internal.text.TextRenderer;
import org.jspecify.annotations.Nullable;

/**
 * Writes explanations to a stream, which it never closes. Text has no control character that could
 * drive a terminal, whatever a model calls its variables.
 */
public final class ExplanationWriter {
  private static final int CAUSES_KEPT = 200;

  /** How an explanation is written. Later releases may add forms. */
  public enum Form {
    /** Sentences with the model's labels, as {@link Explanation#text()}. */
    TEXT,
    /** Sentences with the variables' names, followed by a table of their labels. */
    TEXT_BY_NAME,
    /** One line of text, for a row of a table. */
    LINE,
    /** One JSON object and a line break. */
    JSON,
    /**
     * For errors and the answers of one {@link Table}: a line for each event or change, under
     * {@link #csvHeader}. A spreadsheet takes no text for a formula, whichever separator it
     * expects. It may still take an id such as 0012 for a number, which {@link #XLSX} prevents.
     */
    CSV,
    /**
     * The rows of {@link #CSV}, for the writer that {@link #workbook} gives.
     *
     * @since 0.3.0
     */
    XLSX
  }

  /**
   * The columns of the forms {@link Form#CSV} and {@link Form#XLSX}. Later releases may add tables.
   *
   * @since 0.4.0
   */
  public enum Table {
    /** A row for each event of a ranking. This is the default. */
    CAUSES,
    /** A row for each change of advice or of fixes. */
    CHANGES;

    private List<String> titles() {
      return this == CAUSES ? RowRenderer.TITLES : ChangeRows.TITLES;
    }

    /** As {@link ExplanationWriter#csvHeader}, for this table. */
    public String csvHeader() {
      return String.join(",", titles());
    }

    /** As {@link ExplanationWriter#workbook}, for this table. */
    public Writer workbook(OutputStream out) throws IOException {
      return new Workbook(out, titles());
    }
  }

  private final Writer out;
  private final Form form;
  private final Table table;
  private final Map<String, @Nullable Object> head;

  private ExplanationWriter(
      Writer out, Form form, Table table, Map<String, @Nullable Object> head) {
    this.out = out;
    this.form = form;
    this.table = table;
    this.head = head;
  }

  /**
   * The first line of a file in the form {@link Form#CSV}, without its line break. Later releases
   * may add columns at its end.
   */
  public static String csvHeader() {
    return Table.CAUSES.csvHeader();
  }

  /**
   * Starts an .xlsx file, which Excel and Calc open in any locale with every text as it is. The
   * writer takes only what is written in the form {@link Form#XLSX}, directly or by way of a
   * string, and adds the titles itself. Closing it completes the file and closes the stream.
   *
   * @since 0.3.0
   */
  public static Writer workbook(OutputStream out) throws IOException {
    return Table.CAUSES.workbook(out);
  }

  /** A writer of one form. */
  public static ExplanationWriter to(Writer out, Form form) {
    return new ExplanationWriter(out, form, Table.CAUSES, Map.of());
  }

  /**
   * This writer, with the columns of another table.
   *
   * @since 0.4.0
   */
  public ExplanationWriter withTable(Table other) {
    return new ExplanationWriter(out, form, other, head);
  }

  /** This writer, starting each answer with an id: a string, number, boolean, list, map or null. */
  public ExplanationWriter withId(@Nullable Object id) {
    return new ExplanationWriter(out, form, table, Collections.singletonMap("id", id));
  }

  /** This writer, starting each answer with the id and the line of a table's row. */
  public ExplanationWriter withRow(String id, long line) {
    return new ExplanationWriter(out, form, table, ImmutableMap.of("id", id, "line", line));
  }

  /**
   * This writer, with the reasons to think that a log was misread after the id of each answer. Only
   * {@link Form#JSON} has a place for them. Call it after {@link #withId} or {@link #withRow}.
   *
   * @since 0.4.0
   */
  public ExplanationWriter withDoubts(List<String> doubts) {
    if (doubts.isEmpty() || form != Form.JSON) {
      return this;
    }
    Map<String, @Nullable Object> longer = new LinkedHashMap<>(head);
    longer.put("doubts", List.copyOf(doubts));
    return new ExplanationWriter(out, form, table, longer);
  }

  /** Writes one explanation. */
  public void write(Explanation explanation) throws IOException {
    Answer answer = AnswerExplanation.answerOf(explanation);
    try {
      switch (form) {
        case TEXT, TEXT_BY_NAME -> answer.accept(new TextRenderer(text()));
        case LINE ->
            LineRenderer.write(head.isEmpty() ? "" : head.get("id") + ": ", answer, text());
        case JSON -> {
          JsonRenderer.write(answer, head, out);
          out.write('\n');
        }
        case CSV, XLSX -> {
          List<List<Object>> rows = new ArrayList<>();
          if (table == Table.CAUSES) {
            new RowRenderer(head.get("id"), head.get("line"), rows::add).write(answer);
          } else {
            new ChangeRows(head.get("id"), head.get("line"), rows::add).write(answer);
          }
          for (List<Object> row : rows) {
            out.write(form == Form.CSV ? CsvLines.line(row) : Workbook.row(row));
          }
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /**
   * Writes each cause as soon as it is found, in constant memory, and closes the search.
   *
   * @param progress hears of each cause
   * @return the answer with no more than its first 200 causes, which is enough for a page
   */
  public Explanation write(CauseSearch search, Consumer<? super Cause> progress)
      throws IOException {
    try {
      if (form == Form.JSON) {
        Answer answer = JsonRenderer.stream(search, CAUSES_KEPT, progress, head, out);
        out.write('\n');
        return new AnswerExplanation(answer);
      }
      if (form == Form.TEXT || form == Form.TEXT_BY_NAME) {
        return new AnswerExplanation(
            new TextRenderer(text()).stream(search, CAUSES_KEPT, progress));
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    Explanation all = Explanation.of(search);
    write(all);
    return all;
  }

  private TextOut text() {
    return new TextOut(out, form != Form.TEXT_BY_NAME);
  }
}
