package org.culprit.explain.internal.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.culprit.Cause;
import org.culprit.CheckResult;
import org.culprit.Events;
import org.culprit.EvidenceCheck;
import org.culprit.EvidenceCheck.Outcome;
import org.culprit.EvidenceRanking;
import org.culprit.Fraction;
import org.culprit.Onset;
import org.culprit.Span;
import org.culprit.Statistics;
import org.culprit.explain.internal.words.Counterfactuals;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/** The answer to "is this a cause?". */
public final class CheckAnswer implements Answer {
  private final IncidentFacts incident;
  private final Events suspect;
  private final Optional<EvidenceCheck> open;
  private final List<Case> cases;
  private final PartInOtherCauses involvement;

  private CheckAnswer(
      IncidentFacts incident,
      Events suspect,
      Optional<EvidenceCheck> open,
      List<Case> cases,
      PartInOtherCauses involvement) {
    this.incident = incident;
    this.suspect = suspect;
    this.open = open;
    this.cases = cases;
    this.involvement = involvement;
  }

  /** For a known context. */
  public static CheckAnswer of(CheckResult result) {
    IncidentFacts incident =
        IncidentFacts.of(
                result.situation(), result.effect(), result.definition(), result.effectHappened())
            .checking(result.candidate());
    Events suspect = result.candidate();
    List<Case> cases = List.of(new Case(result, Events.none(), Events.none()));
    return new CheckAnswer(
        incident,
        suspect,
        Optional.empty(),
        cases,
        new PartInOtherCauses(incident, suspect, Optional.empty()));
  }

  /** For all possible contexts. */
  public static CheckAnswer of(EvidenceCheck result) {
    IncidentFacts incident = IncidentFacts.of(result.possibilities()).checking(result.candidate());
    List<Case> cases = new ArrayList<>();
    BiConsumer<Optional<CheckResult>, Events> add =
        (there, values) -> cases.add(new Case(there.orElseThrow(), values, incident.open(values)));
    result.causeIf().ifPresent(values -> add.accept(result.whenCause(), values));
    result.notACauseIf().ifPresent(values -> add.accept(result.whenNotACause(), values));
    Events suspect = result.candidate();
    return new CheckAnswer(
        incident,
        suspect,
        Optional.of(result),
        List.copyOf(cases),
        new PartInOtherCauses(incident, suspect, Optional.empty()));
  }

  /** This answer with the degrees of the suspect's events, which are asked for only if needed. */
  public CheckAnswer with(Supplier<EvidenceRanking> degrees) {
    return isDoubted() && !involvement.isNone()
        ? new CheckAnswer(
            incident,
            suspect,
            open,
            cases,
            new PartInOtherCauses(incident, suspect, Optional.of(degrees.get())))
        : this;
  }

  @Override
  public CheckAnswer at(Onset onset) {
    return new CheckAnswer(incident.at(onset), suspect, open, cases, involvement);
  }

  /** The incident. */
  public IncidentFacts incident() {
    return incident;
  }

  /** The suspected cause. */
  public Events suspect() {
    return suspect;
  }

  /** The verdict, as the definition has it. */
  public Outcome outcome() {
    return open.map(EvidenceCheck::outcome)
        .orElseGet(() -> Outcome.valueOf(cases.get(0).result().verdict().name()));
  }

  /** The check in the actual world, or else in an example of each verdict, a cause first. */
  public List<Case> cases() {
    return cases;
  }

  /** The case in which the suspect is a cause, or the one in which it is not. */
  public Optional<Case> caseWhere(boolean cause) {
    return cases.stream().filter(one -> one.isCause() == cause).findFirst();
  }

  /** Unknowns on which the verdict can turn. */
  public List<String> worthFindingOut() {
    return open.map(EvidenceCheck::worthFindingOut).orElse(List.of());
  }

  /** For which values of the unknown numbers each verdict holds, if it depends on them. */
  public List<Span> spans() {
    return open.map(EvidenceCheck::spans).orElse(List.of());
  }

  /** What the priors add, if they were asked. */
  public Optional<ProbabilityView> weighing() {
    return open.flatMap(EvidenceCheck::probabilities)
        .map(figures -> new ProbabilityView(incident, figures));
  }

  /** The share of a single suspect that was found to be part of a larger cause. */
  public Optional<Share> partOf() {
    return isDoubted() && suspect.size() == 1
        ? involvement
            .strongest()
            .filter(share -> share.proof().orElseThrow().cause().events().size() > 1)
        : Optional.empty();
  }

  /** What the check cost. */
  public Statistics statistics() {
    return open.map(EvidenceCheck::statistics).orElseGet(() -> cases.get(0).result().statistics());
  }

  /** The verdict, as a reader should take it. */
  public QualifiedVerdict finding() {
    return switch (outcome()) {
      case CAUSE -> QualifiedVerdict.CAUSE;
      case DEPENDS -> QualifiedVerdict.DEPENDS;
      case UNKNOWN -> QualifiedVerdict.UNKNOWN;
      case NOT_A_CAUSE -> refusal();
    };
  }

  private QualifiedVerdict refusal() {
    if (incident.isUnexplained()) {
      return QualifiedVerdict.UNEXPLAINED;
    }
    if (!isDoubted()) {
      return QualifiedVerdict.NOT_A_CAUSE;
    }
    if (isPlain() && cases.get(0).result().smallerCause().isPresent()) {
      return QualifiedVerdict.CONTAINS_CAUSE;
    }
    if (involvement.isNone()) {
      return QualifiedVerdict.NOT_A_CAUSE;
    }
    if (involvement.isPossible()) {
      return involvement.isCertain()
          ? QualifiedVerdict.PART_OF_CAUSE
          : QualifiedVerdict.PERHAPS_PART;
    }
    return suspect.size() == 1 ? QualifiedVerdict.NOT_ALONE : QualifiedVerdict.NOT_AS_A_WHOLE;
  }

  /** Whether the suspect is no cause in some context in which it may yet have a part. */
  private boolean isDoubted() {
    return (outcome() == Outcome.NOT_A_CAUSE || outcome() == Outcome.DEPENDS)
        && !incident.isEffectImpossible()
        && (!isPlain() || cases.get(0).result().ac1());
  }

  private boolean isAlwaysPart() {
    return isDoubted() && involvement.isCertain();
  }

  boolean isInNoOtherCause() {
    return involvement.isNone();
  }

  /** The question, as a sentence. */
  public String question() {
    Wording words = Wording.withLabels(incident.model());
    return "Did " + words.events(suspect) + " cause " + words.effect(incident.effect()) + "?";
  }

  String subject(Wording words) {
    return words.events(suspect) + (suspect.size() == 1 ? " is " : " together are ");
  }

  @Override
  public String headline() {
    return verdict(Wording.withLabels(incident.model()));
  }

  /** The verdict, as a sentence. */
  public String verdict(Wording words) {
    String subject = subject(words);
    String aCause = "a cause of " + words.effect(incident.effect());
    String under = Phrases.under(incident.definition());
    QualifiedVerdict finding = finding();
    String statement = subject + finding.predicate(aCause) + under;
    return switch (finding) {
      case CAUSE, PART_OF_CAUSE -> statement + incident.whatever() + assumption() + ".";
      case NOT_A_CAUSE, NOT_ALONE, NOT_AS_A_WHOLE ->
          statement + (incident.unknowns().isEmpty() ? "." : " in any possible case.");
      case PERHAPS_PART, CONTAINS_CAUSE, UNEXPLAINED -> statement + ".";
      case DEPENDS ->
          "It depends on "
              + incident.counted()
              + " whether "
              + subject
              + aCause
              + (isAlwaysPart()
                  ? " by itself" + under + "; it is at least part of one" + assumption()
                  : under)
              + ".";
      case UNKNOWN -> "It is unknown whether " + subject + aCause + under + ".";
    };
  }

  /** The finding in a few words, with a cause's responsibility where that is known. */
  public String shortVerdict() {
    if (outcome() == Outcome.DEPENDS && isAlwaysPart()) {
      return "depends, but at least part of a cause";
    }
    Optional<Fraction> value =
        incident.unknowns().isEmpty()
            ? caseWhere(true).flatMap(one -> one.result().responsibility())
            : Optional.empty();
    return finding().label() + value.map(known -> ", responsibility " + known).orElse("");
  }

  /** What a verdict against the suspect takes for granted, as the end of a sentence. */
  public String assumption() {
    return outcome() == Outcome.CAUSE || isAlwaysPart() ? incident.assumption() : "";
  }

  /** What settles the verdict, and what is known of a larger cause, for a row of a table. */
  public String reason(Wording words) {
    return new Reasons(this, words).reason();
  }

  /** The conditions if nothing is unknown, and otherwise each case with its reason. */
  public List<String> details(Wording words) {
    return new Reasons(this, words).details();
  }

  /** What follows the details: the responsibility, a larger cause, and what was cut short. */
  public List<String> conclusions(Wording words) {
    return new Reasons(this, words).conclusions();
  }

  /** Whether there is one context, whose conditions are the whole reason. */
  boolean isPlain() {
    return incident.unknowns().isEmpty() && !cases.isEmpty() && !incident.isUnexplained();
  }

  /** What is known of the suspect's part in other causes, where the verdict leaves that open. */
  Optional<String> involvement(Wording words) {
    return isDoubted() ? involvement.sentence(words) : Optional.empty();
  }

  /** The probability that it is a cause, as a sentence, if the priors were asked. */
  public Optional<String> chance() {
    return weighing()
        .flatMap(
            weighing -> weighing.chanceOfCause(isInNoOtherCause() || outcome() == Outcome.CAUSE));
  }

  /** Says that the counterfactuals are not advice, if one could be taken for it. */
  public Optional<String> notAdvice() {
    return Counterfactuals.notAdvice(
        Stream.concat(
            cases.stream()
                .map(Case::result)
                .flatMap(
                    one ->
                        Stream.concat(
                            one.witness().stream(),
                            one.smallerCause().map(Cause::witness).stream())),
            partOf().flatMap(Share::proof).map(proof -> proof.cause().witness()).stream()),
        incident.model());
  }

  /** What was assumed: the priors, if they were asked, and what is unknown. */
  public List<String> notes(Wording words) {
    List<String> notes =
        new ArrayList<>(
            weighing()
                .filter(ProbabilityView::hasFigures)
                .map(ProbabilityView::assumptions)
                .orElse(List.of()));
    weighing().ifPresent(weighing -> notes.addAll(0, weighing.caveats()));
    notAdvice().ifPresent(notes::add);
    notes.addAll(incident.notes(words));
    return notes;
  }

  @Override
  public List<String> caveats() {
    return weighing().map(ProbabilityView::caveatsOrRefusal).orElse(List.of());
  }

  @Override
  public boolean wasStopped() {
    return !open.map(EvidenceCheck::isComplete).orElseGet(() -> cases.get(0).result().isComplete());
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.check(this);
  }
}
