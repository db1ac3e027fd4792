package org.culprit.cli.answer;

import com.google.common.base.Strings;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.Cause;
import org.culprit.CauseSearch;
import org.culprit.CheckResult;
import org.culprit.Degree;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.Ranking;
import org.culprit.Situation;
import org.culprit.Statistics;
import org.culprit.Verdict;
import org.culprit.Witness;

/** Writes an answer in plain words, followed by the labels of the variables it names. */
public final class TextAnswers implements Answers {
  private static final int WIDEST_COLUMN = 40;

  private final Situation situation;
  private final Expression effect;
  private final Writer out;
  private final Wording words;
  private final Set<String> labelled = new LinkedHashSet<>();
  private long causes;

  /** For one question. */
  public TextAnswers(Situation situation, Expression effect, Writer out) {
    this.situation = situation;
    this.effect = effect;
    this.out = out;
    words = Wording.withNames(situation.model());
    mention(effect.variables());
  }

  private void line(String text) throws IOException {
    out.write(Wording.printable(text) + "\n");
  }

  private void mention(Set<String> names) {
    CausalModel model = situation.model();
    names.stream()
        .filter(name -> model.label(name).or(() -> model.description(name)).isPresent())
        .forEach(labelled::add);
  }

  private void mention(Witness witness) {
    mention(witness.setting().variables());
    mention(witness.contingency().variables());
  }

  @Override
  public void check(Events candidate, CheckResult result) throws IOException {
    Explanation explanation = new Explanation(words, situation, candidate, effect, result);
    line(explanation.verdict() + "\n");
    for (String condition : explanation.conditions()) {
      line("  " + condition);
    }
    line("\n" + explanation.conclusion());
    if (!result.isComplete() && result.verdict() != Verdict.UNKNOWN) {
      line("The verdict is certain, but the check was stopped before the proof was made minimal.");
    }
    mention(candidate.variables());
    result.witness().ifPresent(this::mention);
    result.smallerCause().map(Cause::witness).ifPresent(this::mention);
    glossary();
  }

  @Override
  public void cause(Cause cause) throws IOException {
    if (causes++ == 0) {
      line("Causes of " + words.effect(effect) + ", smallest first:\n");
    }
    String degree = cause.responsibility().map(Fraction::toString).orElse("not known");
    line(
        Strings.padStart(causes + ". ", 5, ' ')
            + cause.events()
            + "  (responsibility "
            + degree
            + ")");
    line("     " + words.counterfactual(cause.witness(), effect));
    mention(cause.witness());
    out.flush();
  }

  @Override
  public void endCauses(CauseSearch.Status status, boolean withoutTrivial, Statistics statistics)
      throws IOException {
    line(
        (causes == 0 ? "" : "\n")
            + words.ending(status, causes, withoutTrivial, situation, effect));
    glossary();
  }

  @Override
  public void ranking(Ranking ranking) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Degree", "Event", "Cause that attains it", "Held"));
    Cause previous = null;
    for (Degree degree : ranking.degrees()) {
      Cause cause = degree.cause();
      boolean repeated = cause.equals(previous);
      Events held = cause.witness().contingency();
      boolean trivial = Wording.trivialCause(effect).equals(Optional.of(degree.variable()));
      rows.add(
          List.of(
              degree.value().toString(),
              words.event(degree.variable(), situation.isTrue(degree.variable())),
              repeated ? "(the same)" : trivial ? "(the effect itself)" : cause.events().toString(),
              repeated ? "" : held.isEmpty() ? "nothing" : held.toString()));
      if (!repeated) {
        mention(cause.witness());
      }
      previous = cause;
    }
    if (rows.size() > 1) {
      line("Responsibility for " + words.effect(effect) + ":\n");
      table(rows);
      line("");
    }
    line(words.ending(ranking, situation, effect));
    glossary();
  }

  private void glossary() throws IOException {
    if (labelled.isEmpty()) {
      return;
    }
    line("\nwhere");
    CausalModel model = situation.model();
    List<List<String>> rows = new ArrayList<>();
    for (String name : labelled) {
      String meaning =
          Stream.concat(model.label(name).stream(), model.description(name).stream())
              .collect(Collectors.joining(": "));
      rows.add(List.of(Expression.variable(name).toString(), meaning.replace('\n', ' ')));
    }
    table(rows);
  }

  private void table(List<List<String>> rows) throws IOException {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, i -> Math.max(widths[i], Math.min(WIDEST_COLUMN, row.get(i).length())));
    }
    for (List<String> row : rows) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        text.append("  ").append(Strings.padEnd(row.get(i), widths[i], ' '));
      }
      line(text.toString().stripTrailing());
    }
  }
}
