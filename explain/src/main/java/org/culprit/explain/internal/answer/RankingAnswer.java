package org.culprit.explain.internal.answer;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.culprit.CausalModel;
import org.culprit.EvidenceRanking;
import org.culprit.Onset;
import org.culprit.Probabilities;
import org.culprit.Ranking;
import org.culprit.Situation;
import org.culprit.Statistics;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/** The answer to "what is responsible, and how much?", as a table or as a story. */
public final class RankingAnswer implements Answer {
  /** How a ranking is told. */
  public enum Telling {
    /** As a table, with the cause that attains each degree. */
    TABLE,
    /** As the answer to "why?". */
    STORY,
    /** The same, for an incident with another result that is not explained. */
    PARTIAL_STORY
  }

  /** What a ranking found, in one shape for a known context and for possible ones. */
  private record Found(
      Function<IncidentFacts, List<Share>> shares,
      boolean complete,
      boolean hasBounds,
      OptionalLong contexts,
      Supplier<List<String>> decisiveGates,
      Optional<Probabilities> probabilities,
      List<String> missingPriors,
      Statistics statistics) {}

  private final IncidentFacts incident;
  private final Telling telling;
  private final Found found;
  private final Optional<ProbabilityView> weighing;
  // A log makes an answer for each row, and often writes none of them.
  private final Supplier<List<Share>> all;

  private RankingAnswer(IncidentFacts incident, Telling telling, Found found) {
    this.incident = incident;
    this.telling = telling;
    this.found = found;
    weighing = found.probabilities().map(figures -> new ProbabilityView(incident, figures));
    all = Suppliers.memoize(() -> found.shares().apply(incident));
  }

  /** For a known context. */
  public static RankingAnswer of(Ranking ranking, Telling telling) {
    return new RankingAnswer(
        IncidentFacts.of(
            ranking.situation(), ranking.effect(), ranking.definition(), ranking.effectHappened()),
        telling,
        new Found(
            facts -> ranking.degrees().stream().map(one -> Share.of(facts, one)).toList(),
            ranking.isComplete(),
            /* hasBounds= */ true,
            OptionalLong.empty(),
            ranking::decisiveGates,
            Optional.empty(),
            List.of(),
            ranking.statistics()));
  }

  /** For all possible contexts. */
  public static RankingAnswer of(EvidenceRanking ranking, Telling telling) {
    return of(ranking, telling, IncidentFacts.of(ranking.possibilities()));
  }

  static RankingAnswer of(EvidenceRanking ranking, Telling telling, IncidentFacts incident) {
    boolean counted = ranking.hasRanges() && ranking.contexts() < Long.MAX_VALUE;
    return new RankingAnswer(
        incident,
        telling,
        new Found(
            facts -> ranking.degrees().stream().map(one -> Share.of(facts, one)).toList(),
            ranking.isComplete(),
            ranking.hasRanges(),
            counted ? OptionalLong.of(ranking.contexts()) : OptionalLong.empty(),
            List::of,
            ranking.probabilities(),
            ranking.missingPriors(),
            ranking.statistics()));
  }

  @Override
  public RankingAnswer at(Onset onset) {
    return new RankingAnswer(incident.at(onset), telling, found);
  }

  /** The incident. */
  public IncidentFacts incident() {
    return incident;
  }

  /** Whether this answers "why?", and is told as a story. */
  public boolean isStory() {
    return telling != Telling.TABLE;
  }

  /** The shares that have bounds, the effect's own included, highest first. */
  public List<Share> allShares() {
    return all.get();
  }

  /** Whether the possible contexts were few enough to bound each degree. */
  public boolean hasBounds() {
    return found.hasBounds();
  }

  /** The shares without the effect's own, in the order in which they are told. */
  public List<Share> shares() {
    List<Share> shares =
        weighing()
            .map(figures -> figures.shares(allShares(), found.complete()))
            .orElseGet(() -> inOrder(allShares(), incident));
    return shares.stream().filter(share -> !incident.isEffect(share.variable())).toList();
  }

  /** The causes that attain the highest degrees, the strongest first. */
  public Set<Proof> proofs() {
    Set<Proof> proofs = new LinkedHashSet<>();
    Proof previous = null;
    for (Share share : allShares()) {
      Proof proof = share.proof().orElseThrow();
      // Hashing a large cause for each of its events would take quadratic time.
      if (!proof.equals(previous)) {
        proofs.add(proof);
      }
      previous = proof;
    }
    return proofs;
  }

  /** What the priors add, if they were asked and gave figures. */
  public Optional<ProbabilityView> weighing() {
    return weighing.filter(ProbabilityView::hasFigures);
  }

  /** What the priors add, even if that is only that they rule out what happened. */
  public Optional<ProbabilityView> anyWeighing() {
    return weighing;
  }

  /** Of equal shares, what happened comes before what did not. */
  public static List<Share> inOrder(List<Share> shares, IncidentFacts incident) {
    Wording words = Wording.withNames(incident.model());
    return ImmutableList.sortedCopyOf(
        Comparator.comparing(Share::atMost)
            .thenComparing(Share::atLeast)
            .reversed()
            .thenComparing(
                share ->
                    share
                        .value()
                        .filter(value -> words.isAbsence(share.variable(), value))
                        .isPresent()),
        shares);
  }

  /** Whether the effect was ranked as a cause of itself. */
  public boolean isOwnCause() {
    return allShares().stream().anyMatch(share -> incident.isEffect(share.variable()));
  }

  /** The number of possible contexts, if the question was asked of evidence. */
  public OptionalLong contexts() {
    return found.contexts();
  }

  /** What the ranking cost. */
  public Statistics statistics() {
    return found.statistics();
  }

  /** The question, as a sentence. */
  public String question() {
    return "Why did " + Wording.plain(incident.model()).effect(incident.effect()) + " happen?";
  }

  @Override
  public String headline() {
    return Wording.plain(incident.model()).afterWhatIf(finding());
  }

  private String finding() {
    if (telling == Telling.PARTIAL_STORY
        && incident.isEffectImpossible()
        && !incident.isUnexplained()) {
      return Wording.plain(incident.model()).effect(incident.effect())
          + " did not happen, but another result is left to explain.";
    }
    if (weighing().isPresent()) {
      return new LikelihoodHeadline(incident, weighing().get())
          .sentence(shares(), found.complete());
    }
    return weighing
        .flatMap(ProbabilityView::ruledOut)
        .orElseGet(
            () -> new RankingHeadline(incident).of(shares(), found.complete(), isOwnCause()));
  }

  /** The sentences that follow the headline: when it came on, and where the causes meet. */
  public List<String> lead() {
    List<String> sentences = new ArrayList<>();
    if (!incident.isEffectImpossible()) {
      incident
          .onset()
          .ifPresent(
              onset ->
                  sentences.addAll(
                      OnsetSentences.sentences(
                          incident, shares(), Wording.plain(incident.model()))));
    }
    bottleneck().ifPresent(sentences::add);
    if (weighing().isPresent()) {
      presetNote().ifPresent(sentences::add);
      sentences.addAll(weighing().get().caveats());
    }
    return sentences;
  }

  private Optional<String> presetNote() {
    return Wording.plain(incident.model()).presetNote(incident.presets());
  }

  /** What the figures mean. */
  public String scale() {
    return weighing()
        .map(ProbabilityView::scale)
        .orElseGet(() -> Phrases.scale(incident.definition()));
  }

  /** The gates that were decisive though no ranked event was, as a sentence. */
  private Optional<String> bottleneck() {
    List<String> gates = found.decisiveGates().get();
    return gates.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Further along the chain, "
                + (gates.size() == 1
                    ? "a gate was decisive: changing "
                    : "some gates were decisive: changing any one of ")
                + Wording.plain(incident.model()).variables(gates)
                + " alone would have prevented it.");
  }

  /** What a range means, if there can be one. */
  public Optional<String> ranges() {
    return incident.unknowns().isEmpty() || weighing().isPresent()
        ? Optional.empty()
        : Optional.of(
            "A range runs from the lowest degree to the highest that the unknowns allow.");
  }

  /** What is missing, if the ranking was cut short. */
  public Optional<String> stop() {
    if (found.complete()) {
      return Optional.empty();
    }
    return Optional.of(
        weighing().isPresent()
            ? ProbabilityView.STOPPED
            : incident.isOpen()
                ? "The ranking was stopped, so its ranges are not final: they can still widen, and more events can join them."
                : "The ranking was stopped and is incomplete. The degrees shown are exact; the rest are unknown, and no higher.");
  }

  /** What can be said of the variables that a table of {@link #allShares} does not have. */
  public String ending(Wording words) {
    return stop()
        .orElseGet(
            () ->
                allShares().isEmpty()
                    ? ListEnding.none(incident, words)
                    : "In causes made of the variables asked about, every other one has degree 0.");
  }

  /** What follows the shares: what else happened, what cannot be a cause, and what is unknown. */
  public List<String> notes(Wording words) {
    List<String> notes = new ArrayList<>();
    if (found.complete() && !incident.isEffectImpossible()) {
      if (shares().isEmpty() && (hasBounds() || weighing().isPresent())) {
        notes.add(ListEnding.WITH_OTHERS);
      }
      incident.situation().flatMap(this::bystanders).ifPresent(notes::add);
    }
    notes.addAll(
        incident.notesOnAllCauses(
            weighing()
                .map(figures -> figures.likeliestCauses().stream())
                .orElseGet(() -> proofs().stream()),
            words));
    // Under priors a preset is a certainty among guesses, and is told in the lead.
    weighing().flatMap(any -> presetNote()).ifPresent(notes::remove);
    List<String> missing = found.missingPriors();
    if (!missing.isEmpty() && !incident.isEffectImpossible()) {
      notes.add(
          "The cases were not weighed by how likely they are, because there is no prior for "
              + words.listingFew().variables(missing)
              + ".");
    }
    return notes;
  }

  private Optional<String> bystanders(Situation actual) {
    CausalModel model = incident.model();
    Set<String> ranked = Set.copyOf(Lists.transform(allShares(), Share::variable));
    List<String> idle =
        model.primaryBehind(incident.effect()).stream()
            .filter(
                name ->
                    model.domain(name).isBoolean() && actual.isTrue(name) && !ranked.contains(name))
            .toList();
    return idle.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Wording.plain(model).either("Also happened", "Also true")
                + ", but in no cause found, or not asked about: "
                + Wording.withLabels(model).variables(idle)
                + ".");
  }

  @Override
  public List<String> caveats() {
    return weighing.map(ProbabilityView::caveatsOrRefusal).orElse(List.of());
  }

  @Override
  public boolean wasStopped() {
    return !found.complete();
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.ranking(this);
  }
}
