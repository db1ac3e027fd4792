package org.culprit.explain.internal.answer;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.culprit.CausalModel;
import org.culprit.Events;
import org.culprit.Probabilities;
import org.culprit.Value;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Precision;
import org.culprit.explain.internal.words.Wording;

/** What the priors add to an answer about a context with unknowns. */
public final class ProbabilityView {
  /** An unknown that would settle less of the doubt than this is not worth an inspection. */
  private static final double WORTH_INSPECTING = 0.05;

  private static final int MOST_INSPECTED = 5;

  static final String GIVEN_RULED_OUT =
      "The priors rule out what was given: they give it the probability 0, so a prior or the observation is wrong.";

  static final String STOPPED =
      "The search was stopped early, so the margin may be wider than was asked for.";

  /**
   * A way in which the effect can have come about.
   *
   * @param events the events that are responsible in it, in words
   * @param chance its probability, in words
   * @param probability its probability
   */
  public record Scenario(String events, String chance, double probability) {}

  private final IncidentFacts incident;
  private final Probabilities figures;
  private final Precision precision;
  private final Wording words;

  ProbabilityView(IncidentFacts incident, Probabilities figures) {
    this.incident = incident;
    this.figures = figures;
    precision = new Precision(figures.margin());
    words = Wording.plain(incident.model());
  }

  /** The figures. */
  public Probabilities probabilities() {
    return figures;
  }

  /** How they are written. */
  public Precision precision() {
    return precision;
  }

  /** Whether there is anything to tell, which there is unless the priors rule out the effect. */
  public boolean hasFigures() {
    return !figures.isRuledOut();
  }

  /** The share of each event that had a degree in some context, the highest mean first. */
  public List<Share> shares(List<Share> bounded, boolean complete) {
    Map<String, Share> left = new LinkedHashMap<>(Maps.uniqueIndex(bounded, Share::variable));
    List<Share> shares = new ArrayList<>();
    figures
        .events()
        .forEach(
            event ->
                shares.add(
                    share(event, Optional.ofNullable(left.remove(event.variable())), complete)));
    // An event that is possible but that no weighed context showed is not left out as if cleared.
    left.forEach(
        (name, share) ->
            shares.add(
                share(
                    new Probabilities.Event(name, OptionalDouble.empty(), 0, 0, 0),
                    Optional.of(share),
                    complete)));
    return shares;
  }

  private Share share(Probabilities.Event event, Optional<Share> bounded, boolean complete) {
    String variable = event.variable();
    Optional<Value> value =
        incident.isKnown(variable)
            ? figures
                .likeliest()
                .map(supposed -> supposed.ranking().situation().value(variable))
                .or(() -> bounded.flatMap(Share::value))
            : Optional.empty();
    Optional<DegreeInterval> bounds = complete ? bounded.flatMap(Share::bounds) : Optional.empty();
    return new Share(
        variable,
        value,
        incident.state(variable, value),
        bounds,
        OptionalDouble.of(event.expectedResponsibility()),
        bounded.flatMap(Share::proof),
        Figures.inRanking(incident, variable, bounds),
        Figures.inWeighing(event, value, precision, Wording.withNames(incident.model())));
  }

  /** The likeliest scenarios, the likeliest first. */
  public List<Scenario> scenarios() {
    List<Probabilities.Scenario> all = figures.scenarios();
    List<Map<String, Value>> examples = all.stream().map(this::examples).toList();
    List<String> events =
        words.apart(
            IntStream.range(0, all.size())
                .mapToObj(i -> phrases(all.get(i), examples.get(i)))
                .toList());
    List<Scenario> scenarios = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      String text =
          (events.get(i).isEmpty() ? "none of the events asked about" : events.get(i))
              + (examples.get(i).isEmpty()
                  ? ""
                  : " (for example, " + words.facts(Events.ofValues(examples.get(i))) + ")");
      double probability = all.get(i).probability();
      scenarios.add(new Scenario(text, precision.percent(probability), probability));
    }
    return scenarios;
  }

  private List<String> phrases(Probabilities.Scenario scenario, Map<String, Value> examples) {
    return scenario.variables().stream()
        .filter(name -> !incident.isEffect(name))
        .map(
            name ->
                examples.containsKey(name)
                    ? words.variable(name)
                    : words.event(name, scenario.values().get(name)))
        .toList();
  }

  /**
   * A scenario says which variables are responsible, not what their values were. So one that is not
   * known is only named, and its value is given as an example, unless it can simply have happened.
   */
  private Map<String, Value> examples(Probabilities.Scenario scenario) {
    return Maps.filterKeys(
        scenario.values().asMap(),
        name ->
            !incident.isEffect(name)
                && !incident.isKnown(name)
                && !canHaveHappened(name, scenario));
  }

  private boolean canHaveHappened(String variable, Probabilities.Scenario scenario) {
    return incident.model().domain(variable).isBoolean()
        && scenario.values().isTrue(variable)
        && figures.events().stream()
            .filter(event -> event.variable().equals(variable))
            .allMatch(
                event ->
                    event.happened().orElse(0) + 2 * figures.margin() + 1e-9
                        >= scenario.probability());
  }

  /** What the events' figures mean, and what is known of an event that has none. */
  String scale() {
    return "An event is decisive, and has responsibility 1, if changing it alone would have prevented the effect. It is part of a cause if it has any responsibility. Several events can be either at once, so their figures overlap and must not be added up."
        + (figures.isExact()
            ? ""
            : " For an event that no sample showed, that chance is "
                + precision.percent(0)
                + ", but it is not ruled out.");
  }

  /** A sentence for each unknown that is worth finding out, the most telling first. */
  public List<String> inspect() {
    Wording named = Wording.withLabels(incident.model());
    List<String> sentences =
        figures.inspections().stream()
            .filter(one -> one.settles() >= WORTH_INSPECTING)
            .limit(MOST_INSPECTED)
            .map(
                one ->
                    named.variable(one.unknown())
                        + " would settle "
                        + Precision.between(figures.settlesAtLeast(one), figures.settlesAtMost(one))
                        + " of the doubt"
                        + (one.happened().isPresent()
                            ? "; the chance that it happened is "
                                + precision.percent(one.happened().getAsDouble())
                                + "."
                            : "."))
            .toList();
    return sentences.size() < 2
        ? sentences
        : ImmutableList.<String>builder()
            .addAll(sentences)
            .add("These shares overlap, so ask again after each finding.")
            .build();
  }

  /** What could overturn the figures, and so stands right under the headline. */
  public List<String> caveats() {
    return caveats(incident.model(), figures);
  }

  /** The {@link #caveats}, or else why there are no figures. */
  List<String> caveatsOrRefusal() {
    return hasFigures() ? caveats() : ruledOut().stream().toList();
  }

  static List<String> caveats(CausalModel model, Probabilities figures) {
    List<String> sentences = new ArrayList<>();
    if (figures.areObservationsRuledOut() && !figures.isRuledOut()) {
      sentences.add(GIVEN_RULED_OUT + " What is at fault has no bearing on these figures.");
    }
    sentences.addAll(caveats(model, figures.weighed()));
    return sentences;
  }

  static List<String> caveats(CausalModel model, List<String> unknowns) {
    return unknowns.stream().flatMap(name -> model.priorCaveat(name).stream()).distinct().toList();
  }

  /** The causes in a supposed context of the likeliest scenario, the strongest first. */
  public List<Proof> likeliestCauses() {
    return figures.likeliest().stream()
        .flatMap(
            supposed ->
                supposed.ranking().degrees().stream()
                    .map(
                        degree ->
                            new Proof(
                                incident,
                                degree.cause(),
                                supposed.values(),
                                supposed.ranking()::situation)))
        .filter(proof -> !proof.isTrivial())
        .distinct()
        .toList();
  }

  /** What the figures rest on: the priors, the mission time, independence and the margin. */
  public List<String> assumptions() {
    List<String> sentences = new ArrayList<>(assumptions(incident.model(), figures));
    if (!figures.isRuledOut()) {
      sentences.add(
          "Given only what else is known, the chance of "
              + words.effect(incident.effect())
              + " was "
              + (figures.isEffectExact() ? "" : "roughly ")
              + Precision.odds(figures.effectAsDecimal())
              + ".");
    }
    return sentences;
  }

  static List<String> assumptions(CausalModel model, Probabilities figures) {
    List<String> sentences = new ArrayList<>();
    if (!figures.weighed().isEmpty()) {
      sentences.add(sources(model, figures.weighed()));
      Wording.missionTime(model)
          .ifPresent(
              time ->
                  sentences.add("Failure rates are taken over a mission time of " + time + "."));
    }
    if (figures.weighed().size() > 1) {
      sentences.add(
          "The unknowns are taken to be independent. A common cause that the model lacks would change the figures.");
    }
    if (figures.isExact()) {
      sentences.add("Every possible case was weighed, so the figures are exact for these priors.");
    } else {
      sentences.add(
          "The figures are estimates from "
              + Phrases.count(figures.samples(), "sampled case")
              + ". "
              + (figures.inspections().isEmpty() ? "Each" : "Each that is not given as a range")
              + " is within "
              + new Precision(figures.margin()).points()
              + " of the truth for these priors, with 99% confidence.");
    }
    return sentences;
  }

  private static String sources(CausalModel model, List<String> unknowns) {
    Map<String, List<String>> bySource = new LinkedHashMap<>();
    for (String name : unknowns) {
      model
          .prior(name)
          .ifPresent(
              prior ->
                  bySource.computeIfAbsent(prior.source(), source -> new ArrayList<>()).add(name));
    }
    Wording names = Wording.withNames(model);
    return "The priors come "
        + names.list(
            bySource.entrySet(),
            group ->
                "from "
                    + group.getKey()
                    + (bySource.size() == 1
                        ? ""
                        : " for "
                            + (group.getValue().size() > 3
                                ? Phrases.count(group.getValue().size(), "unknown")
                                : names.variables(group.getValue()))))
        + ".";
  }

  /** For a check. {@code whole} says that the suspect can have no part except as a cause. */
  Optional<String> chanceOfCause(boolean whole) {
    if (!hasFigures()) {
      return ruledOut();
    }
    String chance =
        "the probability that it is a cause"
            + (whole ? "" : " by itself")
            + " is "
            + precision.percent(figures.cause().orElseThrow())
            + ".";
    return Optional.of(doubt().orElse("By the priors, ") + chance);
  }

  /** Why there are no figures, if the priors give what happened the probability 0. */
  Optional<String> ruledOut() {
    if (figures.isRuledOut() && figures.areObservationsRuledOut()) {
      return Optional.of(GIVEN_RULED_OUT);
    }
    return figures.isRuledOut() && !incident.isEffectImpossible()
        ? Optional.of(
            "The priors rule out what happened: with what is known, they give "
                + words.effect(incident.effect())
                + " the probability 0, so a prior or the evidence is wrong.")
        : Optional.empty();
  }

  /** The start of a sentence, if the effect was so unlikely that the priors are in doubt. */
  Optional<String> doubt() {
    return !figures.isRuledOut() && figures.effect() < 1e-6
        ? Optional.of(
            "The priors make "
                + words.effect(incident.effect())
                + " all but impossible ("
                + Precision.odds(figures.effectAsDecimal())
                + "), so they or the model may be wrong; if they are right, ")
        : Optional.empty();
  }
}
