package org.culprit.explain.internal.answer;

import java.util.List;
import org.culprit.Onset;

/**
 * What is said in reply to one question. The kinds are closed: a new one needs a method in {@link
 * Visitor}, and then does not compile until it has its text, its JSON, its rows and its page.
 */
public sealed interface Answer
    permits AdviceAnswer,
        BlameAnswer,
        CausesAnswer,
        CheckAnswer,
        ComparisonAnswer,
        DiagnosisAnswer,
        ErrorAnswer,
        FixesAnswer,
        ForeignAnswer,
        OverviewAnswer,
        RankingAnswer,
        SummaryAnswer,
        ValuesAnswer {

  /** One way to render every kind of answer. */
  interface Visitor {
    /** Whether a suspect is a cause. */
    void check(CheckAnswer answer);

    /** The same, under several definitions. */
    void comparison(ComparisonAnswer answer);

    /** What the causes are. */
    void causes(CausesAnswer answer);

    /** What is responsible for one outcome, and how much. */
    void ranking(RankingAnswer answer);

    /** The same, for each outcome of an incident. */
    void diagnosis(DiagnosisAnswer answer);

    /** The same, over a log of incidents. */
    void summary(SummaryAnswer answer);

    /** What to change in one case. */
    void advice(AdviceAnswer answer);

    /** What to fix over a log. */
    void fixes(FixesAnswer answer);

    /** How much an action is to blame. */
    void blame(BlameAnswer answer);

    /** Every variable's value. */
    void values(ValuesAnswer answer);

    /** What a model contains. */
    void overview(OverviewAnswer answer);

    /** Why there is no answer. */
    void error(ErrorAnswer answer);

    /** An explanation that was implemented outside this library. */
    void foreign(ForeignAnswer answer);
  }

  /** Calls the visitor's method for this kind. */
  void accept(Visitor visitor);

  /** The answer in one sentence. */
  String headline();

  /**
   * This answer about an incident of a journal. A kind that is about no incident stays as it is.
   */
  default Answer at(Onset onset) {
    return this;
  }

  /** What could overturn the figures that rest on priors. */
  default List<String> caveats() {
    return List.of();
  }

  /** Whether a time limit or an interrupt left something unanswered. */
  default boolean wasStopped() {
    return false;
  }

  /** Whether nothing was left out, by a stop or by a limit on the size or number of causes. */
  default boolean isComplete() {
    return !wasStopped();
  }
}
