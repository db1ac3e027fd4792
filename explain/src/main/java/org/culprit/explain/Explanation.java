package org.culprit.explain;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import org.culprit.Advice;
import org.culprit.Blame;
import org.culprit.CausalModel;
import org.culprit.CauseSearch;
import org.culprit.CheckResult;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.Diagnosis;
import org.culprit.Events;
import org.culprit.EvidenceCauses;
import org.culprit.EvidenceCheck;
import org.culprit.EvidenceRanking;
import org.culprit.Expression;
import org.culprit.Fixes;
import org.culprit.InvalidInputException;
import org.culprit.Onset;
import org.culprit.Ranking;
import org.culprit.Situation;
import org.culprit.Summary;
import org.culprit.explain.internal.AnswerExplanation;
import org.culprit.explain.internal.answer.AdviceAnswer;
import org.culprit.explain.internal.answer.BlameAnswer;
import org.culprit.explain.internal.answer.CausesAnswer;
import org.culprit.explain.internal.answer.CheckAnswer;
import org.culprit.explain.internal.answer.ComparisonAnswer;
import org.culprit.explain.internal.answer.DiagnosisAnswer;
import org.culprit.explain.internal.answer.ErrorAnswer;
import org.culprit.explain.internal.answer.FixesAnswer;
import org.culprit.explain.internal.answer.OverviewAnswer;
import org.culprit.explain.internal.answer.RankingAnswer;
import org.culprit.explain.internal.answer.RankingAnswer.Telling;
import org.culprit.explain.internal.answer.SummaryAnswer;
import org.culprit.explain.internal.answer.ValuesAnswer;

/**
 * A result, ready to be told: as sentences that use the model's labels, or as JSON. An explanation
 * is immutable. The JSON fields are a promise; the sentences may be improved in any release. {@link
 * ExplanationWriter} has more forms, and writes long answers as they are found. An implementation
 * from outside this library is written and shown by its own text and JSON.
 */
public interface Explanation {
  /** Explains a check. The text of one that fails says that the suspect may be part of a cause. */
  static Explanation of(CheckResult result) {
    return new AnswerExplanation(CheckAnswer.of(result));
  }

  /**
   * Explains a check. If the suspect is no cause, this spends up to two seconds on asking {@link
   * Culprit#involvement} whether it bears responsibility all the same.
   */
  static Explanation of(CheckResult result, Culprit culprit) {
    return new AnswerExplanation(CheckAnswer.of(result).with(() -> culprit.involvement(result)));
  }

  /** Explains a list of causes. This reads the search to its end, and closes it. */
  static Explanation of(CauseSearch search) {
    return new AnswerExplanation(
        CausesAnswer.read(search, Integer.MAX_VALUE, (cause, number) -> {}));
  }

  /** Explains a ranking, as a table. */
  static Explanation of(Ranking ranking) {
    return new AnswerExplanation(RankingAnswer.of(ranking, Telling.TABLE));
  }

  /** Explains a check of an incident with unknowns. */
  static Explanation of(EvidenceCheck result) {
    return new AnswerExplanation(CheckAnswer.of(result));
  }

  /**
   * Explains a check of an incident with unknowns, with what {@link Culprit#involvement} finds of
   * the suspect's part in other causes.
   *
   * @since 0.3.0
   */
  static Explanation of(EvidenceCheck result, Culprit culprit) {
    return new AnswerExplanation(CheckAnswer.of(result).with(() -> culprit.involvement(result)));
  }

  /** Explains the causes of an incident with unknowns. */
  static Explanation of(EvidenceCauses causes) {
    return new AnswerExplanation(CausesAnswer.of(causes));
  }

  /** Explains the ranges of degrees of an incident with unknowns, as a table. */
  static Explanation of(EvidenceRanking ranking) {
    return new AnswerExplanation(RankingAnswer.of(ranking, Telling.TABLE));
  }

  /** Explains a log of incidents. */
  static Explanation of(Summary summary) {
    return new AnswerExplanation(new SummaryAnswer(summary));
  }

  /**
   * Explains advice: the changes, what follows from them, and the rules that were assumed.
   *
   * @since 0.4.0
   */
  static Explanation of(Advice advice) {
    return new AnswerExplanation(new AdviceAnswer(advice, Optional.empty()));
  }

  /**
   * Explains the best fixes for a log.
   *
   * @since 0.4.0
   */
  static Explanation of(Fixes fixes) {
    return new AnswerExplanation(new FixesAnswer(fixes));
  }

  /** Explains the blame of an action for an effect. */
  static Explanation of(
      Blame blame, CausalModel model, Events action, Expression effect, Definition definition) {
    return new AnswerExplanation(
        new BlameAnswer(blame, model, action, model.resolve(effect), definition));
  }

  /** Tells a ranking as a story: the answer, then each event with its counterfactual. */
  static Explanation why(Ranking ranking) {
    return new AnswerExplanation(RankingAnswer.of(ranking, Telling.STORY));
  }

  /** Tells the ranges of degrees of an incident with unknowns as a story. */
  static Explanation why(EvidenceRanking ranking) {
    return new AnswerExplanation(RankingAnswer.of(ranking, Telling.STORY));
  }

  /**
   * Tells the story of each outcome of an incident, and which results were passed over. The JSON is
   * that of the first outcome, with the rest in {@code otherOutcomes}.
   *
   * @since 0.3.0
   */
  static Explanation why(Diagnosis diagnosis) {
    return new AnswerExplanation(DiagnosisAnswer.of(diagnosis));
  }

  /**
   * Sets the checks of one suspect under several definitions side by side.
   *
   * @throws InvalidInputException unless they all explain a check of one suspect and effect
   */
  static Explanation comparing(List<Explanation> checks) {
    return new AnswerExplanation(
        ComparisonAnswer.of(Lists.transform(checks, AnswerExplanation::answerOf)));
  }

  /** Lists every variable's value under an intervention, which may be {@link Events#none()}. */
  static Explanation values(Situation actual, Events intervention) {
    return new AnswerExplanation(ValuesAnswer.of(actual, intervention));
  }

  /**
   * Describes what a model contains.
   *
   * @param format the name of the format that it was read from
   * @param mostListed where the text cuts a list short; the JSON lists everything
   */
  static Explanation overview(CausalModel model, String format, int mostListed) {
    return new AnswerExplanation(new OverviewAnswer(model, format, mostListed));
  }

  /** Stands for an answer that could not be given. */
  static Explanation error(String message) {
    return new AnswerExplanation(new ErrorAnswer(message));
  }

  /**
   * This answer about an incident of a journal, which adds its time, its trigger and how long each
   * cause had stood. An answer that is about no one incident stays as it is.
   *
   * @since 0.3.0
   */
  default Explanation at(Onset onset) {
    return new AnswerExplanation(AnswerExplanation.answerOf(this).at(onset));
  }

  /**
   * This answer as one for each outcome, if it is that of a {@link Diagnosis}, and otherwise alone.
   * The last says what was passed over.
   *
   * @since 0.3.0
   */
  default List<Explanation> byOutcome() {
    return AnswerExplanation.answerOf(this) instanceof DiagnosisAnswer all
        ? all.split().stream().<Explanation>map(AnswerExplanation::new).toList()
        : List.of(this);
  }

  /**
   * Sentences on what could overturn the answer's probabilities, such as an observation that the
   * priors rule out. Text and JSON include them. Whoever shows the rows of CSV must show these too.
   *
   * @since 0.4.0
   */
  default List<String> caveats() {
    return AnswerExplanation.answerOf(this).caveats();
  }

  /** The answer in one sentence. */
  String headline();

  /** The whole answer in sentences, with a line break after each line. */
  String text();

  /** The answer as one JSON object, on one line. */
  String json();

  /** Whether a time limit or an interrupt left something unanswered. */
  boolean wasStopped();

  /** Whether nothing was left out, by a stop or by a limit on the size or number of causes. */
  boolean isComplete();
}
