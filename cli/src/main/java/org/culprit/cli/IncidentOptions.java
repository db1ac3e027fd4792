package org.culprit.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.io.File;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.explain.ExplanationWriter;
import org.culprit.formats.ContextRow;
import org.culprit.formats.ContextTable;
import org.culprit.formats.Formulas;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what happened: a context, a table of them, or one row of a table. */
final class IncidentOptions {
  static final String ROW_HELP = "Take one incident from --contexts: its id, or 'line N'.";
  static final String MISSING_HELP =
      "What to assume of variables that have no column in --contexts; '?' is unknown.";

  @Option(
      names = "--context",
      order = -3,
      paramLabel = "C",
      description =
          "What happened, as a=1,speed=87,b=?. *=0, *=1 or *=? covers the rest. May be repeated.")
  List<String> contexts = new ArrayList<>();

  @Option(
      names = "--contexts",
      order = -3,
      paramLabel = "FILE.csv",
      description = "A table of incidents, in place of --context; - is standard input.")
  @Nullable Path table;

  @Option(names = "--row", order = -3, paramLabel = "ID", description = ROW_HELP)
  @Nullable String row;

  @Option(
      names = "--given",
      order = -3,
      paramLabel = "FORMULA",
      description =
          "What else was observed, over any variables. It narrows the unknowns. May be repeated.")
  List<String> given = new ArrayList<>();

  @Option(names = "--missing", order = -3, paramLabel = "0|1|?", description = MISSING_HELP)
  @Nullable String missing;

  /** One context, and the row that it came from, if any. */
  record Incident(Context context, @Nullable ContextRow row) {
    ExplanationWriter writer(Writer out, ExplanationWriter.Form form) {
      return row == null ? ExplanationWriter.to(out, form) : Rows.writer(row, out, form);
    }
  }

  static boolean looksLikeTable(String text) {
    String name = text.toLowerCase(Locale.ROOT);
    return name.endsWith(".csv") || name.endsWith(".tsv");
  }

  /** Whether there is a whole table to go through. */
  boolean isLog() {
    return table != null && row == null;
  }

  /** Reports options that contradict each other or would be ignored. */
  private void review(ReadOptions reading, Terminal terminal) {
    if (table != null && !contexts.isEmpty()) {
      throw new InvalidInputException("give --context or --contexts, not both.");
    }
    if (table != null && table.toString().contains("=") && !Files.exists(table)) {
      throw new InvalidInputException(
          "--contexts takes a CSV file, and there is no file "
              + table
              + ". Give values with --context.");
    }
    if (table == null && row != null) {
      throw new InvalidInputException(
          "--row takes an incident from a table. Give the table with --contexts.");
    }
    if (table == null
        && (missing != null || reading.blank != null || reading.eventsColumn != null)) {
      terminal.warn(
          "--missing, --blank and --events-column are about --contexts, and each is ignored here");
    }
  }

  /** The one incident that the options describe. */
  Incident one(CausalModel model, ReadOptions reading, Terminal terminal) {
    if (isLog()) {
      throw new InvalidInputException("this command takes one incident. Choose it with --row ID.");
    }
    if (table != null && row != null) {
      try (ContextTable rows = open(model, reading, terminal)) {
        ContextRow found = Rows.find(row, rows, table, terminal);
        return new Incident(observed(model, terminal).apply(found.context()), found);
      }
    }
    review(reading, terminal);
    if (contexts.isEmpty()
        && model.exogenous().stream().anyMatch(name -> model.presetValue(name).isEmpty())) {
      throw new InvalidInputException(
          "say what happened with --context, as in --context a=1,b=0, or with --contexts and a"
              + " table. 'culprit info' lists the names.");
    }
    Context all = Context.parse("");
    for (String text : contexts) {
      if (!text.contains("=")
          && (looksLikeTable(text) || text.equals("-") || new File(text).isFile())) {
        throw new InvalidInputException(
            "--context takes values, as in a=1,b=0. For a table of incidents, use --contexts "
                + text
                + ".");
      }
      Context earlier = all;
      all = ModelCommand.parse("--context", text, part -> earlier.and(Context.parse(part)));
    }
    return new Incident(observed(model, terminal).apply(all), null);
  }

  /** Adds what is {@code --given} to a context. */
  UnaryOperator<Context> observed(CausalModel model, Terminal terminal) {
    if (given.isEmpty()) {
      return context -> context;
    }
    Expression all =
        Expression.and(
            Lists.transform(
                given,
                text ->
                    ModelCommand.parse(
                        "--given",
                        text,
                        formula -> Formulas.read(formula, model, terminal::warn))));
    return context -> context.given(all);
  }

  /** Opens the table. */
  ContextTable open(CausalModel model, ReadOptions reading, Terminal terminal) {
    review(reading, terminal);
    return reading.table(requireNonNull(table), model, missing, terminal);
  }

  /** Where a row is, as messages name it. */
  String place(ContextRow at) {
    return ReadOptions.name(requireNonNull(table)) + ":" + at.line();
  }
}
