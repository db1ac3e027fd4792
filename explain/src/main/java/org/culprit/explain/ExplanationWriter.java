package org.culprit.explain;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collections;
import java.util.Map;
import java.util.function.Consumer;
import org.culprit.Cause;
import org.culprit.CauseSearch;
import org.culprit.explain.internal.Answer;
import org.culprit.explain.internal.CauseListAnswer;
import org.culprit.explain.internal.CsvOut;
import org.culprit.explain.internal.JsonOut;
import org.culprit.explain.internal.TextOut;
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
     * For rankings and errors only: a line for each event, under {@link #csvHeader}. A spreadsheet
     * takes no cell for a formula.
     */
    CSV
  }

  private final Writer out;
  private final Form form;
  private final Map<String, @Nullable Object> head;

  private ExplanationWriter(Writer out, Form form, Map<String, @Nullable Object> head) {
    this.out = out;
    this.form = form;
    this.head = head;
  }

  /**
   * The first line of a file in the form {@link Form#CSV}, without its line break. Later releases
   * may add columns at its end.
   */
  public static String csvHeader() {
    return CsvOut.HEADER;
  }

  /** A writer of one form. */
  public static ExplanationWriter to(Writer out, Form form) {
    return new ExplanationWriter(out, form, Map.of());
  }

  /** This writer, starting each answer with an id: a string, number, boolean, list, map or null. */
  public ExplanationWriter withId(@Nullable Object id) {
    return new ExplanationWriter(out, form, Collections.singletonMap("id", id));
  }

  /** This writer, starting each answer with the id and the line of a table's row. */
  public ExplanationWriter withRow(String id, long line) {
    return new ExplanationWriter(out, form, ImmutableMap.of("id", id, "line", line));
  }

  /** Writes one explanation. */
  public void write(Explanation explanation) throws IOException {
    Answer answer = (Answer) explanation;
    try {
      switch (form) {
        case TEXT, TEXT_BY_NAME -> answer.write(text());
        case LINE -> {
          String prefix = head.isEmpty() ? "" : head.get("id") + ": ";
          text().line((prefix + answer.line()).replace('\n', ' '));
        }
        case JSON -> {
          try (JsonOut json = new JsonOut(out, head)) {
            answer.write(json);
          }
          out.write('\n');
        }
        case CSV -> answer.write(new CsvOut(out, head.get("id"), head.get("line")));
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
        // If the search fails at once, no object is begun that could pass for an empty list.
        boolean unused = search.hasNext();
        CauseListAnswer answer;
        try (JsonOut json = new JsonOut(out, head)) {
          answer = CauseListAnswer.stream(search, CAUSES_KEPT, json, progress);
        }
        out.write('\n');
        return answer;
      }
      if (form == Form.TEXT || form == Form.TEXT_BY_NAME) {
        return CauseListAnswer.stream(search, CAUSES_KEPT, text(), progress);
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
