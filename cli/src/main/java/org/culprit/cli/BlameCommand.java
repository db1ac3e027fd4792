package org.culprit.cli;

import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.culprit.Among;
import org.culprit.Blame;
import org.culprit.CausalModel;
import org.culprit.Culprit;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.WeightedContext;
import org.culprit.explain.Explanation;
import org.culprit.explain.ExplanationWriter;
import org.culprit.explain.ExplanationWriter.Form;
import org.culprit.formats.ContextRow;
import org.culprit.formats.ContextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Average an action's responsibility over a weighted table of contexts.",
    footer = {
      "%nExample:",
      "  culprit blame examples/firing-squad.causal --contexts examples/firing-squad.csv --action shoots1=1"
    })
final class BlameCommand extends ModelCommand {
  private static final int NAMES_SHOWN = 8;

  @Option(
      names = "--contexts",
      required = true,
      paramLabel = "FILE.csv",
      description = "The contexts, with an optional weight column.")
  Path contexts = Path.of("-");

  @Option(names = "--action", required = true, paramLabel = "A=a", description = "The action.")
  String action = "";

  @Option(names = "--effect", paramLabel = "E", description = EFFECT_HELP)
  @Nullable String effect;

  @Option(names = "--among", paramLabel = "A", description = AMONG_HELP + " Default: all.")
  List<String> among = new ArrayList<>();

  @Option(names = "--row", paramLabel = "ID", description = IncidentOptions.ROW_HELP)
  @Nullable String row;

  @Option(names = "--missing", paramLabel = "0|1", description = IncidentOptions.MISSING_HELP)
  @Nullable String missing;

  @Option(names = "--json", description = JSON_HELP)
  boolean json;

  @Mixin SolverOptions solver = new SolverOptions();

  @Override
  public ExitStatus run(Terminal terminal) throws IOException {
    Culprit culprit = solver.checker();
    CausalModel model = model(terminal);
    Expression asked = effect(effect, model, terminal);
    Events taken = events("--action", List.of(action));
    Among scope = among(among, Among.all(), model, terminal);
    Blame blame;
    try (ContextTable table = reading.table(contexts, model, missing, terminal)) {
      terminal.showProgress("rows");
      Iterator<ContextRow> rows =
          row == null ? table : List.of(Rows.find(row, table, contexts, terminal)).iterator();
      blame = culprit.blame(model, () -> weighted(rows, model, terminal), taken, asked, scope);
    }
    Explanation answer = Explanation.of(blame, model, taken, asked, culprit.definition());
    ExplanationWriter.to(terminal.out(), json ? Form.JSON : Form.TEXT).write(answer);
    return ExitStatus.of(!answer.wasStopped());
  }

  /** A mean without some of its rows would be a wrong answer, so a bad row fails it. */
  private Iterator<WeightedContext> weighted(
      Iterator<ContextRow> rows, CausalModel model, Terminal terminal) {
    return Iterators.transform(
        rows,
        row -> {
          terminal.progress();
          try {
            return known(row, model);
          } catch (InvalidInputException first) {
            rows.forEachRemaining(later -> reportIfBad(later, model, terminal));
            throw new InvalidInputException(first.getMessage() + " Blame needs every row.", first);
          }
        });
  }

  private WeightedContext known(ContextRow row, CausalModel model) {
    WeightedContext weighted = row.weighted();
    if (weighted.context().hasUnknowns()) {
      throw new InvalidInputException(
          "%s:%s: the row leaves %s unknown. Give a weighted row for each case that is thought possible."
              .formatted(
                  ReadOptions.name(contexts),
                  row.line(),
                  String.join(
                      ", ",
                      Iterables.limit(
                          model.evidence(weighted.context()).unknowns(), NAMES_SHOWN))));
    }
    return weighted;
  }

  private void reportIfBad(ContextRow row, CausalModel model, Terminal terminal) {
    try {
      known(row, model);
    } catch (InvalidInputException e) {
      terminal.tell(e.getMessage());
    }
  }
}
