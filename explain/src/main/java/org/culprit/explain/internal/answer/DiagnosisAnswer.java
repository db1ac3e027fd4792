package org.culprit.explain.internal.answer;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.Diagnosis;
import org.culprit.EvidenceRanking;
import org.culprit.Expression;
import org.culprit.Onset;
import org.culprit.explain.internal.answer.RankingAnswer.Telling;
import org.culprit.explain.internal.words.Wording;

/** The answer to "why?" for each outcome of an incident. */
public final class DiagnosisAnswer implements Answer {
  private final Diagnosis diagnosis;
  private final List<RankingAnswer> outcomes;

  private DiagnosisAnswer(Diagnosis diagnosis, List<RankingAnswer> outcomes) {
    this.diagnosis = diagnosis;
    this.outcomes = outcomes;
  }

  /** For a diagnosis. */
  public static DiagnosisAnswer of(Diagnosis diagnosis) {
    return new DiagnosisAnswer(diagnosis, stories(diagnosis, diagnosis.rankings()).toList());
  }

  private static Stream<RankingAnswer> stories(
      Diagnosis diagnosis, List<EvidenceRanking> rankings) {
    Telling telling = diagnosis.passedOver().isEmpty() ? Telling.STORY : Telling.PARTIAL_STORY;
    // Thousands of outcomes may share thousands of unknowns.
    Set<String> unknowns = ImmutableSet.copyOf(diagnosis.evidence().unknowns());
    return rankings.stream()
        .map(
            ranking ->
                unknowns.isEmpty()
                    ? RankingAnswer.of(ranking.known().orElseThrow(), telling)
                    : RankingAnswer.of(
                        ranking, telling, IncidentFacts.of(ranking.possibilities(), unknowns)));
  }

  /** Only the effects that came on at that moment are explained, if any were asked about. */
  @Override
  public Answer at(Onset onset) {
    List<EvidenceRanking> rankings = diagnosis.rankings(onset);
    return rankings.isEmpty()
        ? this
        : new DiagnosisAnswer(
            diagnosis, stories(diagnosis, rankings).map(story -> story.at(onset)).toList());
  }

  /** A story for each outcome that is explained. There is at least one. */
  public List<RankingAnswer> outcomes() {
    return outcomes;
  }

  /** The results that occurred, or may have, and are not explained. */
  public List<Expression> passedOver() {
    return diagnosis.passedOver();
  }

  /** An answer for each outcome. The last has what was passed over. */
  public List<Answer> split() {
    List<Answer> parts = new ArrayList<>(outcomes);
    int last = parts.size() - 1;
    parts.set(last, new DiagnosisAnswer(diagnosis, outcomes.subList(last, last + 1)));
    return parts;
  }

  /** What was passed over, and how to ask about it. */
  public List<String> notes() {
    return notes(outcomes.get(0).incident().model(), passedOver());
  }

  /** The same, for any answer that leaves these results out. */
  static List<String> notes(CausalModel model, List<Expression> passedOver) {
    if (passedOver.isEmpty()) {
      return List.of();
    }
    Wording words = Wording.withLabels(model);
    return List.of(
        "Not explained here: "
            + words.list(passedOver, words::effect)
            + ". To ask why, give "
            + (passedOver.size() == 1 ? "it" : "one")
            + " as the effect.");
  }

  @Override
  public String headline() {
    return outcomes.get(0).headline();
  }

  @Override
  public List<String> caveats() {
    return outcomes.stream().flatMap(outcome -> outcome.caveats().stream()).distinct().toList();
  }

  @Override
  public boolean wasStopped() {
    return outcomes.stream().anyMatch(Answer::wasStopped);
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.diagnosis(this);
  }
}
