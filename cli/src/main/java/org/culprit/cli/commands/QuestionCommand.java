package org.culprit.cli.commands;

import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.batch.Questions;
import org.culprit.cli.options.Arguments;
import org.culprit.cli.options.IncidentOptions;
import org.culprit.cli.options.Rows;
import org.culprit.cli.streams.ExitStatus;
import org.culprit.cli.streams.Pipeline;
import org.culprit.cli.streams.Terminal;
import org.culprit.explain.Explanation;
import org.culprit.explain.ExplanationWriter;
import org.culprit.explain.ExplanationWriter.Form;
import org.culprit.formats.ContextRow;
import org.culprit.formats.ContextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that asks one question of one incident, or of each row of a table. */
abstract class QuestionCommand extends IncidentCommand {
  @Option(names = "--effect", order = -2, paramLabel = "E", description = EFFECT_HELP)
  @Nullable String effect;

  /** Reads the command's own options. */
  abstract PreparedQuestion prepare(
      Culprit culprit, CausalModel model, Expression effect, Terminal terminal);

  Culprit checker(Terminal terminal) {
    return solver.checker(terminal::warn);
  }

  @Override
  public final ExitStatus run(Terminal terminal) throws IOException {
    if (incidents.isLog() && report != null) {
      throw new InvalidInputException(
          "this page explains one incident: choose it with --row ID. For a page about the whole table, use 'culprit why'.");
    }
    Culprit culprit = checker(terminal);
    CausalModel model = model(terminal);
    prepareFile(report, terminal);
    Expression asked = Arguments.effect(effect, model, terminal);
    PreparedQuestion question = prepare(culprit, model, asked, terminal);
    return incidents.isLog()
        ? askOfEachRow(question, culprit, model, asked, terminal)
        : askOnce(question, culprit, model, asked, terminal);
  }

  private ExitStatus askOnce(
      PreparedQuestion question,
      Culprit culprit,
      CausalModel model,
      Expression asked,
      Terminal terminal)
      throws IOException {
    IncidentOptions.ChosenIncident incident =
        incidents.one(model, () -> List.of(asked), reading, terminal);
    Form form = json ? Form.JSON : Form.TEXT_BY_NAME;
    incidents.leadWithDoubts(form, terminal);
    ExplanationWriter out = incident.writer(terminal.out(), form);
    Questions questions = Questions.about(model, incident.context(), culprit, terminal.progress());
    warnings(questions, model, incident.context(), asked).forEach(terminal::warn);
    showProgress(questions.situation().isEmpty(), question.steps(), terminal);
    Explanation answer;
    if (incident.onset().isPresent()) {
      answer = question.answer(questions).at(incident.onset().get());
      out.write(answer);
    } else {
      answer = question.tell(questions, out);
    }
    return finish(List.of(answer), terminal);
  }

  private ExitStatus askOfEachRow(
      PreparedQuestion question,
      Culprit culprit,
      CausalModel model,
      Expression asked,
      Terminal terminal)
      throws IOException {
    // A wrong effect is reported here once, and not for every row.
    List<Expression> effects = culprit.inquiry(model).about(asked).outcomes();
    UnaryOperator<Context> observed = incidents.observed(model, terminal);
    try (ContextTable table = incidents.open(model, effects, false, reading, terminal)) {
      Form form = json ? Form.JSON : Form.LINE;
      incidents.leadWithDoubts(form, terminal);
      List<String> doubts = incidents.doubts();
      BiFunction<ContextRow, Explanation, Pipeline.Result> line =
          (row, answer) ->
              Pipeline.Result.of(
                  List.of(answer), out -> Rows.writer(row, out, form).withDoubts(doubts));
      return eachRow(
          table,
          terminal,
          ContextRow::context,
          (row, context) -> {
            Questions questions = Questions.about(model, observed.apply(context), culprit);
            Explanation answer = question.answer(questions);
            Pipeline.Result result = line.apply(row, row.onset().map(answer::at).orElse(answer));
            return warning(result, row, warnings(questions, model, context, asked), terminal);
          },
          line);
    }
  }

  /** Adds to a text answer what only the command line can say, such as which flag to try. */
  final void advise(String advice, Terminal terminal) throws IOException {
    if (!json && !advice.isEmpty()) {
      terminal.out().write("\n" + Terminal.printable(advice) + "\n");
    }
  }
}
