package org.culprit.explain.internal.text;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.Cause;
import org.culprit.CauseSearch;
import org.culprit.Value;
import org.culprit.explain.internal.answer.AdviceAnswer;
import org.culprit.explain.internal.answer.Answer;
import org.culprit.explain.internal.answer.BlameAnswer;
import org.culprit.explain.internal.answer.Case;
import org.culprit.explain.internal.answer.CausesAnswer;
import org.culprit.explain.internal.answer.Change;
import org.culprit.explain.internal.answer.CheckAnswer;
import org.culprit.explain.internal.answer.ComparisonAnswer;
import org.culprit.explain.internal.answer.DiagnosisAnswer;
import org.culprit.explain.internal.answer.ErrorAnswer;
import org.culprit.explain.internal.answer.FixesAnswer;
import org.culprit.explain.internal.answer.ForeignAnswer;
import org.culprit.explain.internal.answer.IncidentFacts;
import org.culprit.explain.internal.answer.OverviewAnswer;
import org.culprit.explain.internal.answer.Proof;
import org.culprit.explain.internal.answer.RankingAnswer;
import org.culprit.explain.internal.answer.Share;
import org.culprit.explain.internal.answer.SummaryAnswer;
import org.culprit.explain.internal.answer.ValuesAnswer;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/** Writes any answer in full. */
public final class TextRenderer implements Answer.Visitor {
  private final TextOut out;

  /** For a place to write to. */
  public TextRenderer(TextOut out) {
    this.out = out;
  }

  @Override
  public void check(CheckAnswer answer) {
    IncidentFacts incident = answer.incident();
    Wording words = out.words(incident.model());
    out.line(answer.verdict(words));
    answer.chance().ifPresent(out::line);
    out.paragraph(Lists.transform(answer.details(words), detail -> "  " + detail));
    out.paragraph(answer.conclusions(words));
    out.paragraph(answer.notes(words));
    mention(answer);
    out.mention(incident);
    out.glossary(incident.model());
  }

  private void mention(CheckAnswer answer) {
    out.mention(answer.incident().effect().variables());
    out.mention(answer.suspect().variables());
    out.mention(ImmutableSet.copyOf(answer.worthFindingOut()));
    for (Case one : answer.cases()) {
      one.result().witness().ifPresent(out::mention);
      one.result().smallerCause().map(Cause::witness).ifPresent(out::mention);
    }
    answer.partOf().flatMap(Share::proof).ifPresent(proof -> out.mention(proof.cause().witness()));
  }

  @Override
  public void comparison(ComparisonAnswer answer) {
    IncidentFacts incident = answer.first().incident();
    Wording words = out.words(incident.model());
    out.line(answer.verdicts(words) + "\n");
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Definition", "Verdict", "Reason"));
    for (CheckAnswer check : answer.checks()) {
      rows.add(
          List.of(
              check.incident().definition().toString(), check.shortVerdict(), check.reason(words)));
      mention(check);
    }
    out.table(rows);
    out.paragraph(answer.notes(words));
    out.glossary(incident.model());
  }

  @Override
  public void causes(CausesAnswer answer) {
    int number = 0;
    for (CausesAnswer.Entry entry : answer.entries()) {
      cause(entry, ++number, answer.wasStopped());
    }
    endCauses(answer, false);
  }

  /** Writes each cause as soon as it is found, and keeps the first ones. */
  public CausesAnswer stream(CauseSearch search, int kept, Consumer<? super Cause> progress) {
    CausesAnswer answer =
        CausesAnswer.read(
            search,
            kept,
            (entry, number) -> {
              progress.accept(entry.proof().cause());
              cause(entry, number, false);
              out.flush();
            });
    endCauses(answer, true);
    return answer;
  }

  private void cause(CausesAnswer.Entry entry, long number, boolean stopped) {
    Proof proof = entry.proof();
    IncidentFacts incident = proof.incident();
    Wording words = out.words(incident.model());
    boolean known = incident.unknowns().isEmpty();
    if (number == 1) {
      out.mention(incident.effect().variables());
      out.line(
          "Causes of "
              + words.effect(incident.effect())
              + Phrases.under(incident.definition())
              + (known ? "" : " in any possible case")
              + ", smallest first:\n");
    }
    // A search that was stopped may not have met the case in which a cause is strongest.
    String responsibility =
        proof
            .cause()
            .responsibility()
            .map(
                value ->
                    known ? value.toString() : stopped ? value + " in this case" : "up to " + value)
            .orElse("not known");
    out.line(
        Strings.padStart(number + ". ", 5, ' ')
            + words.enumeration(proof.cause().events())
            + "  ("
            + (known ? "" : entry.certainty(stopped) + ", ")
            + "responsibility "
            + responsibility
            + (proof.isTrivial() ? "; the effect itself)" : ")"));
    out.line("     " + proof.sentences(words));
    out.mention(proof.cause().witness());
  }

  private void endCauses(CausesAnswer answer, boolean allWritten) {
    IncidentFacts incident = answer.incident();
    Wording words = out.words(incident.model());
    boolean none = answer.entries().isEmpty();
    out.line((none ? "" : "\n") + answer.ending(allWritten, words));
    answer.notes(words).forEach(out::line);
    out.mention(incident);
    out.glossary(incident.model());
  }

  @Override
  public void ranking(RankingAnswer answer) {
    if (answer.weighing().isPresent()) {
      WeighedStory.write(answer, answer.weighing().get(), out);
    } else if (answer.isStory()) {
      new Story(answer.incident(), out).tell(answer);
    } else {
      RankingTable.write(answer, out);
    }
  }

  @Override
  public void diagnosis(DiagnosisAnswer answer) {
    for (int i = 0; i < answer.outcomes().size(); i++) {
      if (i > 0) {
        out.line("");
      }
      ranking(answer.outcomes().get(i));
    }
    out.paragraph(answer.notes());
  }

  @Override
  public void summary(SummaryAnswer answer) {
    SummaryText.write(answer, out);
  }

  @Override
  public void advice(AdviceAnswer answer) {
    out.line(answer.headline());
    answer.lead().forEach(out::line);
    for (AdviceAnswer.Option option : answer.options()) {
      out.line("\n" + option.title() + ":");
      out.table(
          Stream.concat(Stream.of(Change.TITLES), option.changes().stream().map(Change::cells))
              .toList());
      out.line("  " + option.result());
    }
    out.section("What was assumed:", answer.assumptions());
    out.paragraph(answer.notes());
  }

  @Override
  public void fixes(FixesAnswer answer) {
    out.line(answer.headline());
    answer.fixes().doubts().forEach(out::line);
    List<List<String>> rows = new ArrayList<>();
    for (FixesAnswer.Gain gain : answer.gains()) {
      Map<String, String> cells =
          new LinkedHashMap<>(Map.of("Fixes", Phrases.number(gain.allowed())));
      cells.putAll(answer.figures(gain));
      cells.put("What to do", answer.deeds(gain));
      if (rows.isEmpty()) {
        rows.add(List.copyOf(cells.keySet()));
      }
      rows.add(List.copyOf(cells.values()));
    }
    if (!rows.isEmpty()) {
      out.line("");
      out.table(rows);
    }
    out.paragraph(answer.remarks());
    out.paragraph(answer.notes());
  }

  @Override
  public void blame(BlameAnswer answer) {
    out.line(answer.headline());
    out.paragraph(answer.notes());
  }

  @Override
  public void values(ValuesAnswer answer) {
    CausalModel model = answer.actual().model();
    Wording words = Wording.withNames(model);
    for (String name : model.endogenous()) {
      Value before = answer.actual().value(name);
      Value value = answer.world().value(name);
      StringJoiner notes = new StringJoiner("; ", "  (", ")").setEmptyValue("");
      model.label(name).ifPresent(notes::add);
      if (answer.intervention().variables().contains(name)) {
        notes.add("set");
      } else if (!value.equals(before)) {
        notes.add(
            model.domain(name).isBoolean()
                ? "changed"
                : "changed from " + words.value(name, before));
      }
      out.line(words.event(name, value) + notes);
    }
  }

  @Override
  public void overview(OverviewAnswer answer) {
    new OverviewText(answer, out).write();
  }

  @Override
  public void error(ErrorAnswer answer) {
    out.line(answer.headline());
  }

  @Override
  public void foreign(ForeignAnswer answer) {
    answer.explanation().text().lines().forEach(out::line);
  }
}
