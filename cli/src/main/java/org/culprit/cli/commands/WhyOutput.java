package org.culprit.cli.commands;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.culprit.Diagnosis;
import org.culprit.Onset;
import org.culprit.cli.options.IncidentOptions;
import org.culprit.cli.options.Rows;
import org.culprit.cli.streams.Pipeline;
import org.culprit.explain.Explanation;
import org.culprit.explain.ExplanationWriter;
import org.culprit.explain.ExplanationWriter.Form;
import org.culprit.formats.ContextRow;
import org.jspecify.annotations.Nullable;

/**
 * Where the answers of {@code why} go: to standard output in one form, and perhaps to a workbook.
 *
 * @param sheet the open workbook, if there is one
 */
record WhyOutput(Writer out, Form form, @Nullable Writer sheet) {
  /** A diagnosis as a story, with how the incident came on if it is from a journal. */
  static Explanation story(Diagnosis diagnosis, Optional<Onset> onset) {
    Explanation story = Explanation.why(diagnosis);
    return onset.map(story::at).orElse(story);
  }

  /** Prints what comes before the first incident. */
  void begin() throws IOException {
    if (form == Form.CSV) {
      out.write(ExplanationWriter.csvHeader() + "\n");
    }
  }

  void print(IncidentOptions.ChosenIncident incident, Explanation answer) throws IOException {
    for (Explanation part : parts(answer)) {
      incident.writer(out, form).write(part);
    }
  }

  void addToWorkbook(IncidentOptions.ChosenIncident incident, Explanation answer)
      throws IOException {
    if (sheet != null) {
      incident.writer(sheet, Form.XLSX).write(answer);
    }
  }

  /** What a row of a log adds to each place. Its answer is put into words only if one needs it. */
  Pipeline.Result row(ContextRow row, boolean ofJournal, Supplier<Explanation> story) {
    Writer workbook = sheet;
    boolean printed = form == Form.CSV || (form == Form.JSON && ofJournal);
    if (!printed && workbook == null) {
      return Pipeline.Result.NOTHING;
    }
    Explanation answer = story.get();
    Pipeline.Result result =
        printed
            ? Pipeline.Result.of(parts(answer), text -> Rows.writer(row, text, form))
            : Pipeline.Result.NOTHING;
    if (workbook == null) {
      return result;
    }
    String cells =
        Pipeline.Result.of(List.of(answer), text -> Rows.writer(row, text, Form.XLSX)).text();
    return result.then(() -> workbook.write(cells));
  }

  /** Prints a log's summaries, for which CSV has no place. */
  void end(List<Explanation> summaries) throws IOException {
    for (int i = 0; i < summaries.size() && form != Form.CSV; i++) {
      out.write(i > 0 && form == Form.TEXT ? "\n" : "");
      ExplanationWriter.to(out, form).write(summaries.get(i));
    }
  }

  /** JSON has a line for each outcome. */
  private List<Explanation> parts(Explanation answer) {
    return form == Form.JSON ? answer.byOutcome() : List.of(answer);
  }
}
