package org.culprit.report;

import java.util.List;
import org.culprit.explain.internal.AnswerExplanation;
import org.culprit.explain.internal.answer.AdviceAnswer;
import org.culprit.explain.internal.answer.Answer;
import org.culprit.explain.internal.answer.BlameAnswer;
import org.culprit.explain.internal.answer.CausesAnswer;
import org.culprit.explain.internal.answer.CheckAnswer;
import org.culprit.explain.internal.answer.ComparisonAnswer;
import org.culprit.explain.internal.answer.DiagnosisAnswer;
import org.culprit.explain.internal.answer.ErrorAnswer;
import org.culprit.explain.internal.answer.FixesAnswer;
import org.culprit.explain.internal.answer.ForeignAnswer;
import org.culprit.explain.internal.answer.OverviewAnswer;
import org.culprit.explain.internal.answer.RankingAnswer;
import org.culprit.explain.internal.answer.SummaryAnswer;
import org.culprit.explain.internal.answer.ValuesAnswer;

/**
 * Chooses the section of the page for each kind of answer. A section decides what goes where and
 * what is drawn; its sentences and figures come from the answer.
 */
record Sections(Page page) implements Answer.Visitor {
  @Override
  public void check(CheckAnswer answer) {
    CheckSection.add(answer, page);
  }

  @Override
  public void comparison(ComparisonAnswer answer) {
    CheckSection.add(answer, page);
  }

  @Override
  public void causes(CausesAnswer answer) {
    CausesSection.add(answer, page);
  }

  @Override
  public void ranking(RankingAnswer answer) {
    RankingSection.add(answer, List.of(), page);
  }

  @Override
  public void diagnosis(DiagnosisAnswer answer) {
    answer.outcomes().forEach(outcome -> RankingSection.add(outcome, answer.notes(), page));
  }

  @Override
  public void summary(SummaryAnswer answer) {
    new SummarySection(answer, page).add();
  }

  @Override
  public void advice(AdviceAnswer answer) {
    AdviceSection.add(answer, page);
  }

  @Override
  public void fixes(FixesAnswer answer) {
    AdviceSection.add(answer, page);
  }

  @Override
  public void blame(BlameAnswer answer) {
    asText(answer);
  }

  @Override
  public void values(ValuesAnswer answer) {
    asText(answer);
  }

  @Override
  public void overview(OverviewAnswer answer) {
    asText(answer);
  }

  @Override
  public void error(ErrorAnswer answer) {
    asText(answer);
  }

  @Override
  public void foreign(ForeignAnswer answer) {
    asText(answer);
  }

  /** For an answer that has nothing to draw. */
  private void asText(Answer answer) {
    page.lead("", "", answer.headline(), List.of());
    String text = AnswerExplanation.text(answer);
    if (!text.strip().equals(answer.headline())) {
      page.body.add("<pre>{}</pre>\n", text);
    }
    page.end("", List.of());
  }
}
