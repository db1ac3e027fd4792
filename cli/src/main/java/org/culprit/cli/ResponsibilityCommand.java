package org.culprit.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Expression;
import org.culprit.batch.Questions;
import org.culprit.explain.Explanation;
import org.culprit.explain.ExplanationWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Rank the variables by their degree of responsibility.",
    footer = {
      "%nExample:",
      "  culprit responsibility examples/voting.causal --context '*=1' --among inputs"
    })
final class ResponsibilityCommand extends QuestionCommand {
  @Option(
      names = "--among",
      order = -2,
      paramLabel = "A",
      description = AMONG_HELP + " Default: all.")
  List<String> among = new ArrayList<>();

  @Override
  Question prepare(Culprit culprit, CausalModel model, Expression effect, Terminal terminal) {
    Among scope = among(among, Among.all(), model, terminal);
    Questions questions = Questions.about(model, culprit);
    return new Question() {
      @Override
      public Explanation answer(Context context) {
        return questions.responsibility(context, effect, scope);
      }

      @Override
      public Explanation tell(Context context, ExplanationWriter out, Terminal terminal)
          throws IOException {
        terminal.showProgress(context.hasUnknowns() ? Question.CONTEXTS_DONE : "variables ranked");
        Explanation answer =
            questions.withProgress(terminal::progress).responsibility(context, effect, scope);
        out.write(answer);
        return answer;
      }
    };
  }
}
