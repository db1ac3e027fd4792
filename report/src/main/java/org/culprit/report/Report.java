package org.culprit.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.culprit.Cause;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.Situation;
import org.culprit.explain.Explanation;
import org.culprit.explain.internal.AnswerExplanation;

/**
 * An answer in pictures, for a reader who does not know the model. A report is immutable, and is
 * laid out each time that it is asked for.
 */
public final class Report {
  private final List<Explanation> answers;
  private final String source;
  private final List<String> notes;

  private Report(List<Explanation> answers, String source, List<String> notes) {
    this.answers = answers;
    this.source = source;
    this.notes = notes;
  }

  /** The report of one answer. */
  public static Report of(Explanation answer) {
    return of(List.of(answer));
  }

  /** The report of several answers, one after the other. */
  public static Report of(List<Explanation> answers) {
    if (answers.isEmpty()) {
      throw new InvalidInputException("a report needs at least one answer");
    }
    return new Report(List.copyOf(answers), "", List.of());
  }

  /** This report with a sentence under each headline that says where the data came from. */
  public Report withSource(String sentence) {
    return new Report(answers, requireNonNull(sentence), notes);
  }

  /**
   * This report with notes on what was assumed of the data, and what was wrong with it. They stand
   * at the foot of each answer, and a line under the headline points to them.
   */
  public Report withNotes(List<String> notes) {
    return new Report(answers, source, List.copyOf(notes));
  }

  /** A cause's actual and counterfactual worlds side by side, as an SVG document. */
  public static String svg(Situation situation, Cause cause, Expression effect) {
    Expression resolved = situation.model().resolve(effect);
    return svg(WorldPair.of(situation, Set.of(), cause.witness(), resolved, cause.isActualCause()));
  }

  private static String svg(WorldPair subject) {
    return new Picture(new ModelGraph(subject.actual().model()), subject, Scene.Detail.FULL).svg();
  }

  /** The page's first picture as an SVG document, if it has one. */
  public Optional<String> svg() {
    return fill(Page.withoutPictures()).firstPicture().map(Report::svg);
  }

  /** The page, which needs no script, font or network. Save it in UTF-8. */
  public String html() {
    return fill(Page.withPictures(source, notes)).html();
  }

  private Page fill(Page page) {
    answers.forEach(answer -> AnswerExplanation.answerOf(answer).accept(new Sections(page)));
    return page;
  }
}
