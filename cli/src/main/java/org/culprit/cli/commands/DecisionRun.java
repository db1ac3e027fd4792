package org.culprit.cli.commands;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Streams;
import com.google.common.io.CharStreams;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.culprit.Culprit;
import org.culprit.InvalidInputException;
import org.culprit.batch.DecisionEngine;
import org.culprit.cli.options.IncidentOptions;
import org.culprit.cli.options.ReadOptions;
import org.culprit.cli.streams.ExitStatus;
import org.culprit.cli.streams.Failure;
import org.culprit.cli.streams.Pipeline;
import org.culprit.cli.streams.Terminal;
import org.culprit.explain.Explanation;
import org.culprit.explain.ExplanationWriter;
import org.culprit.explain.ExplanationWriter.Form;
import org.culprit.formats.WholeFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;

/** Runs a command on a DMN file, for one request or for JSON Lines of them. */
final class DecisionRun {
  /**
   * The options that ask what a DMN file cannot answer. To ignore one would change the question.
   */
  private static final ImmutableSet<String> REFUSED =
      ImmutableSet.of(
          "--effect",
          "--among",
          "--set",
          "--given",
          "--row",
          "--fixes",
          "--csv",
          "--xlsx",
          "--prior",
          "--format",
          "--encoding");

  private record Line(long number, String text) {}

  private final DecisionEngine engine = DecisionEngine.load();
  private final ModelCommand command;
  private final Map<String, @Nullable Object> fields;
  private final Culprit culprit;
  private final boolean json;
  private final Terminal terminal;

  DecisionRun(
      ModelCommand command,
      Map<String, @Nullable Object> fields,
      Culprit culprit,
      boolean json,
      Terminal terminal) {
    this.command = command;
    this.fields = fields;
    this.culprit = culprit;
    this.json = json;
    this.terminal = terminal;
    for (OptionSpec option :
        requireNonNull(command.spec).commandLine().getParseResult().matchedOptions()) {
      if (REFUSED.contains(option.longestName())) {
        throw new InvalidInputException(
            option.longestName() + " does not apply to a DMN file.", "Leave it out.");
      }
    }
  }

  private Explanation answer(String task, Map<String, @Nullable Object> request) {
    Map<String, @Nullable Object> query = new HashMap<>(fields);
    query.put("context", request);
    return engine.answer(task, command.files.get(0), query, culprit, terminal::warn);
  }

  /** For a task that takes no request. */
  ExitStatus describe(String task) throws IOException {
    ExplanationWriter.to(terminal.out(), json ? Form.JSON : Form.TEXT)
        .write(answer(task, Map.of()));
    return ExitStatus.ANSWERED;
  }

  ExitStatus ask(String task, IncidentOptions incidents, int threads, @Nullable Path report)
      throws IOException {
    Path table = incidents.table();
    if ((table == null ? 0 : 1) + incidents.contexts().size() != 1) {
      throw new InvalidInputException(
          "give one request with --context FILE.json, or JSON Lines of them with --contexts.",
          "'culprit info --template' prints one to fill in.");
    }
    command.checkOutput(report, table);
    if (report != null) {
      terminal.outliveOutput();
    }
    DecisionEngine.Log log = engine.log();
    ExitStatus status;
    if (table == null) {
      Explanation answer = answer(task, request(incidents.contexts().get(0)));
      ExplanationWriter.to(terminal.out(), json ? Form.JSON : Form.TEXT).write(answer);
      log.add("", answer);
      status = ExitStatus.of(List.of(answer));
    } else {
      status = askOfEach(task, table, threads, log);
    }
    terminal.out().flush();
    if (report != null) {
      terminal.startSaving();
      WholeFile.write(report, out -> out.write(log.page()));
    }
    return status;
  }

  private Map<String, @Nullable Object> request(String context) throws IOException {
    if (context.stripLeading().startsWith("{")) {
      return engine.request(context, "--context", 1);
    }
    if (!new File(context).exists()) {
      throw new InvalidInputException(
          "there is no file " + context + ".",
          "For a DMN file, --context takes a JSON object or a file that has one.");
    }
    try (BufferedReader in = open(Path.of(context))) {
      return engine.request(CharStreams.toString(in), context, 1);
    } catch (CharacterCodingException e) {
      throw notUtf8(context);
    }
  }

  private static InvalidInputException notUtf8(String file) {
    return new InvalidInputException(file + " is not UTF-8, as JSON must be.", "Save it as UTF-8.");
  }

  private BufferedReader open(Path file) throws IOException {
    InputStream stream = ReadOptions.stream(file, terminal);
    if (stream == null && (!Files.isReadable(file) || Files.isDirectory(file))) {
      throw new InvalidInputException("cannot read " + file + ".", "Check the path.");
    }
    return new BufferedReader(
        new InputStreamReader(
            stream == null ? Files.newInputStream(file) : stream,
            StandardCharsets.UTF_8.newDecoder()));
  }

  private ExitStatus askOfEach(String task, Path table, int threads, DecisionEngine.Log log)
      throws IOException {
    // A fault in the file or the options is reported here once, and not for every request.
    answer(task.equals("advise") ? "info" : "template", Map.of());
    String name = ReadOptions.name(table);
    terminal.progress().start("requests");
    ExitStatus status;
    try (BufferedReader in = open(table)) {
      Iterator<Line> lines =
          Streams.mapWithIndex(
                  in.lines(), (text, index) -> new Line(index + 1, requireNonNull(text)))
              .filter(line -> !line.text.isBlank())
              .iterator();
      status = new Pipeline(threads, terminal).run(lines, line -> row(task, line, name, log));
    } catch (UncheckedIOException e) {
      throw e.getCause() instanceof CharacterCodingException ? notUtf8(name) : e;
    }
    if (!json && task.equals("why")) {
      terminal.out().write("\n" + Terminal.printable(log.summary()));
    }
    return status;
  }

  private Pipeline.Result row(String task, Line line, String file, DecisionEngine.Log log) {
    Function<Failure, Pipeline.Result> failed =
        failure -> row(line, null, Explanation.error(failure.message()), log).complaining(failure);
    return Pipeline.attempt(
        () -> {
          Map<String, @Nullable Object> request = engine.request(line.text, file, line.number);
          return Pipeline.attempt(
              () -> row(line, request.get("id"), answer(task, request), log),
              failure -> failed.apply(failure.at(file + ":" + line.number)));
        },
        failed);
  }

  private Pipeline.Result row(
      Line line, @Nullable Object id, Explanation answer, DecisionEngine.Log log) {
    String name =
        id instanceof String || id instanceof Number ? id.toString() : "line " + line.number;
    Pipeline.Result printed =
        json
            ? Pipeline.Result.of(
                List.of(answer),
                out -> ExplanationWriter.to(out, Form.JSON).withId(id == null ? name : id))
            : new Pipeline.Result(
                Terminal.printable(name + ": " + answer.headline()) + "\n",
                ExitStatus.of(List.of(answer)),
                null,
                () -> {});
    return printed.then(() -> log.add(name, answer));
  }
}
