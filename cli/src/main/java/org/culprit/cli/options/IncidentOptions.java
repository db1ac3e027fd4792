package org.culprit.cli.options;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.Onset;
import org.culprit.cli.streams.Flags;
import org.culprit.cli.streams.Terminal;
import org.culprit.explain.ExplanationWriter;
import org.culprit.explain.ExplanationWriter.Form;
import org.culprit.formats.ContextRow;
import org.culprit.formats.ContextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what happened: a context, a table of them, or one row of a table. */
public final class IncidentOptions implements OptionGroup {
  @Option(
      names = "--context",
      paramLabel = "C",
      description =
          "What happened, as a=1,speed=87,b=?. *=0, *=1 or *=? covers the rest. Or a FILE.json with one object. May be repeated.")
  List<String> contexts = new ArrayList<>();

  @Option(
      names = "--contexts",
      paramLabel = "FILE.csv",
      description =
          "A table of incidents, JSON Lines or a journal, in place of --context; - is standard input.")
  @Nullable Path table;

  @Option(
      names = "--row",
      paramLabel = "ID",
      description =
          "Take one incident from --contexts: its id, such as its time in a journal, or 'line N'.")
  @Nullable String row;

  @Option(
      names = "--given",
      paramLabel = "FORMULA",
      description =
          "What else was observed, over any variables. It narrows the unknowns. May be repeated.")
  List<String> given = new ArrayList<>();

  @Mixin TableOptions tables = new TableOptions();

  // Once the table has been read, it says what that took for granted.
  @Nullable ContextTable opened;

  private Events intervention = Events.none();

  /** One context and, if it came from a table, its row and the doubts about a journal. */
  public record ChosenIncident(Context context, @Nullable ContextRow row, List<String> doubts) {
    /** How the incident came on, if it is from a journal. */
    public Optional<Onset> onset() {
      return row == null ? Optional.empty() : row.onset();
    }

    /** A writer that names the row. */
    public ExplanationWriter writer(Writer out, Form form) {
      return row == null
          ? ExplanationWriter.to(out, form)
          : Rows.writer(row, out, form).withDoubts(doubts);
    }
  }

  @Override
  public String heading() {
    return "What happened";
  }

  /** Makes the incidents of a journal those of a what-if. */
  public void under(Events set) {
    intervention = set;
  }

  /** The texts of {@code --context}. */
  public List<String> contexts() {
    return contexts;
  }

  /** The table's file, if there is one. */
  public @Nullable Path table() {
    return table;
  }

  /** Whether a file's name is that of a table. */
  public static boolean looksLikeTable(String text) {
    String name = text.toLowerCase(Locale.ROOT);
    return Stream.of(".csv", ".tsv", ".jsonl", ".ndjson").anyMatch(name::endsWith);
  }

  private static boolean isJsonFile(String context) {
    return !context.contains("=") && context.toLowerCase(Locale.ROOT).endsWith(".json");
  }

  /** Whether the table comes from a pipe, whose rows may arrive as things happen. */
  public boolean isFeed() {
    return table != null && ReadOptions.isStream(table);
  }

  /** Whether there is a whole table to go through. */
  public boolean isLog() {
    return table != null && row == null;
  }

  /** Reports options that contradict each other or would be ignored. */
  private void review(Terminal terminal) {
    if (table != null && !contexts.isEmpty()) {
      throw new InvalidInputException("give --context or --contexts, not both.");
    }
    if (table != null && table.toString().contains("=") && !Files.exists(table)) {
      throw new InvalidInputException(
          "--contexts takes a CSV file, and there is no file " + table + ".",
          "Give values with --context.");
    }
    if (table == null && row != null) {
      throw new InvalidInputException(
          "--row takes an incident from a table.", "Give the table with --contexts.");
    }
    if (table == null
        && tables.areGiven()
        && contexts.stream().noneMatch(IncidentOptions::isJsonFile)) {
      terminal.warn("the options for reading a table are about --contexts, and are ignored here");
    }
  }

  /** The one incident that the options describe. A journal's are those of the given effects. */
  public ChosenIncident one(
      CausalModel model,
      Supplier<List<Expression>> effects,
      ReadOptions reading,
      Terminal terminal) {
    if (isLog()) {
      throw new InvalidInputException(
          "this command takes one incident.", "Choose it with --row ID.");
    }
    if (table != null && row != null) {
      try (ContextTable rows = open(model, effects.get(), true, reading, terminal)) {
        ContextRow found = Rows.find(row, rows, table, terminal);
        return new ChosenIncident(
            observed(model, terminal).apply(found.context()), found, doubts());
      }
    }
    review(terminal);
    if (contexts.isEmpty()
        && model.exogenous().stream().anyMatch(name -> model.presetValue(name).isEmpty())) {
      throw new InvalidInputException(
          "say what happened with --context, as in --context a=1,b=0, or with --contexts and a"
              + " table. 'culprit info' lists the names.");
    }
    Context all = Context.parse("");
    for (String text : contexts) {
      Context earlier = all;
      if (isJsonFile(text)) {
        Context read = builder(model, reading, terminal).readContext(Path.of(text));
        all = Arguments.parse("--context", text, file -> earlier.and(read));
        continue;
      }
      if (!text.contains("=")
          && (looksLikeTable(text) || text.equals("-") || new File(text).isFile())) {
        throw new InvalidInputException(
            "--context takes values, as in a=1,b=0, or a file whose name ends in .json.",
            "For a table of incidents, use --contexts " + text + ".");
      }

      all = Arguments.parse("--context", text, part -> earlier.and(Context.parse(part)));
    }
    return new ChosenIncident(observed(model, terminal).apply(all), null, List.of());
  }

  /** The reasons, so far, to think that a journal was misread. */
  public List<String> doubts() {
    return opened == null || !opened.isJournal()
        ? List.of()
        : opened.doubts().stream().map(Flags::inPlaceOfCalls).toList();
  }

  /** Opens an answer in words with those reasons, where no summary will give them. */
  public void leadWithDoubts(Form form, Terminal terminal) throws IOException {
    if (form != Form.JSON && form != Form.CSV && !doubts().isEmpty()) {
      String lead = "The log may have been misread. " + String.join(" ", doubts());
      terminal.out().write(Terminal.printable(lead) + "\n");
    }
  }

  /** Whether anything is {@code --given}. */
  public boolean hasObservations() {
    return !given.isEmpty();
  }

  /** Adds what is {@code --given} to a context. */
  public UnaryOperator<Context> observed(CausalModel model, Terminal terminal) {
    if (given.isEmpty()) {
      return context -> context;
    }
    Expression all =
        Expression.and(
            Lists.transform(given, text -> Arguments.formula("--given", text, model, terminal)));
    return context -> context.given(all);
  }

  /**
   * Opens the table.
   *
   * @param effects what makes an incident of a journal, or nothing for the model's top events
   * @param withAftermath whether an incident of a journal waits for the changes that came after it
   */
  public ContextTable open(
      CausalModel model,
      List<Expression> effects,
      boolean withAftermath,
      ReadOptions reading,
      Terminal terminal) {
    review(terminal);
    Path file = requireNonNull(table);
    ContextTable.Builder builder =
        builder(model, reading, terminal).effects(effects).under(intervention);
    if (withAftermath) {
      builder.awaitLaterChanges();
    }
    InputStream stream = ReadOptions.stream(file, terminal);
    opened = stream == null ? builder.open(file) : builder.open(stream, ReadOptions.name(file));
    return opened;
  }

  private ContextTable.Builder builder(CausalModel model, ReadOptions reading, Terminal terminal) {
    ContextTable.Builder builder = ContextTable.builder(model, terminal::warn);
    tables.applyTo(builder, reading);
    return builder;
  }

  /** Where a row is, as messages name it. */
  public String place(ContextRow at) {
    return ReadOptions.name(requireNonNull(table)) + ":" + at.line();
  }
}
