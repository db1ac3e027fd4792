package org.culprit.explain.internal.answer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.culprit.Domain;
import org.culprit.EventTotal;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.OnsetTotals;
import org.culprit.RecurringCause;
import org.culprit.Summary;
import org.culprit.Value;
import org.culprit.WhatIf;
import org.culprit.explain.internal.words.Counterfactuals;
import org.culprit.explain.internal.words.EffectItself;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/** The answer to "why?" over a log of incidents. */
public final class SummaryAnswer implements Answer {
  private final Summary summary;
  private final Wording words;
  private final List<EventTotal> events;
  private final SummaryHeadline headline;

  /** For a summary. */
  public SummaryAnswer(Summary summary) {
    this.summary = summary;
    words = Wording.plain(summary.model());
    events =
        summary.events().stream()
            .filter(event -> !summary.model().isEffectItself(event.variable(), summary.effect()))
            .toList();
    headline = new SummaryHeadline(summary, events, isExact(summary));
  }

  /** The summary. */
  public Summary summary() {
    return summary;
  }

  /** The events, without the effect itself. */
  public List<EventTotal> events() {
    return events;
  }

  /** The share of each of the {@link #events}, in the same order. */
  public List<Share> shares() {
    return events.stream().map(this::share).toList();
  }

  /** The share of any event of the summary. */
  public Share share(EventTotal event) {
    return new Share(
        event.variable(),
        isAlwaysAbsent(event) ? Optional.of(Value.of(0)) : Optional.empty(),
        event.byAbsence() == 0 || isAlwaysAbsent(event)
            ? ""
            : words.either("by its absence in ", "by being false in ")
                + Phrases.number(event.byAbsence()),
        event
            .meanResponsibility()
            .map(low -> new DegreeInterval(low, event.meanResponsibilityAtMost().orElseThrow())),
        event.expectedResponsibility(),
        Optional.empty(),
        Figures.inSummary(summary, event),
        List.of());
  }

  private static boolean isAlwaysAbsent(EventTotal event) {
    return event.byAbsence() > 0 && event.byAbsence() == event.partOfCause();
  }

  /** An event, marked if it only ever mattered by not happening. */
  public static String subject(EventTotal event, Wording words) {
    return isAlwaysAbsent(event)
        ? words.absence(event.variable())
        : words.variable(event.variable());
  }

  /**
   * The commonest causes, without the effect itself. Equally common ones follow the events' order.
   */
  public List<RecurringCause> causes(int most) {
    Map<String, Integer> places = new HashMap<>();
    events.forEach(event -> places.put(event.variable(), places.size()));
    ToIntFunction<RecurringCause> place =
        cause ->
            cause.example().events().variables().stream()
                .mapToInt(name -> places.getOrDefault(name, 0))
                .max()
                .orElse(0);
    return summary.causes().stream()
        .filter(cause -> !EffectItself.is(cause.example(), summary.effect(), summary.model()))
        .sorted(Comparator.comparing(RecurringCause::weight).reversed().thenComparingInt(place))
        .limit(most)
        .toList();
  }

  /** The incidents in which the effect did not happen. */
  public long withoutEffect() {
    return summary.incidents() - summary.happened() - summary.errors() - unexplained();
  }

  /** The question, as a sentence. */
  public String question() {
    return "Why does " + words.effect(summary.effect()) + " happen?";
  }

  @Override
  public String headline() {
    return words.afterWhatIf(summary.whatIf().map(this::change).orElseGet(headline::sentence));
  }

  /** What a what-if changes, which is its news. */
  private String change(WhatIf change) {
    return (summary.doubts().isEmpty() ? "It" : "The log may have been misread; as it was read, it")
        + " would have prevented "
        + Phrases.number(change.prevented())
        + " of the "
        + Phrases.count(change.actual(), "incident")
        + " with "
        + words.effect(summary.effect())
        + (summary.isCutShort() ? " read before the run was stopped" : "")
        + ", and brought about "
        + Phrases.number(change.broughtAbout())
        + (summary.isWeighted()
            ? " (by weight, "
                + change.preventedWeight()
                + " and "
                + change.broughtAboutWeight()
                + ")"
            : "")
        + summary.effect().variables().stream()
            .filter(
                name ->
                    change.prevented() > 0
                        && summary.effect().operator() == Expression.Operator.EQUAL
                        && summary.model().domain(name).size() > 2)
            .map(
                name ->
                    "; in a prevented one, "
                        + words.variable(name)
                        + " has another value, which need not be a better one")
            .findFirst()
            .orElse("")
        + (change.undecided() == 0
            ? ""
            : "; for "
                + Phrases.count(change.undecided(), "incident")
                + " it is not known whether it changes anything")
        + (summary.errors() == 0
            ? ""
            : "; " + Phrases.count(summary.errors(), "row") + " had an error")
        + ".";
  }

  /**
   * The sentences that follow the headline: why the log may have been misread, how often one change
   * would have been enough, the timing, and what was passed over.
   */
  public List<String> lead() {
    List<String> sentences = new ArrayList<>(summary.doubts());
    if (summary.whatIf().isPresent()) {
      sentences.add(
          "What follows is the log as it would have been. " + Phrases.opening(headline.sentence()));
    }
    if (unexplained() > 0 && summary.happened() > 0) {
      sentences.add(
          "In "
              + Phrases.count(unexplained(), "more incident")
              + " it was reported, but the state at that moment does not explain it: the journal or the model lacks something.");
    }
    sentences.addAll(caveats());
    // This counts only what is certain, which says little where the priors were needed.
    if (summary.happened() > 0 && summary.margin().isEmpty()) {
      sentences.add(headline.prevention());
      headline.overlap().ifPresent(sentences::add);
    }
    summary
        .onsets()
        .ifPresent(totals -> sentences.addAll(SummaryTiming.sentences(totals, events, words)));
    sentences.addAll(DiagnosisAnswer.notes(summary.model(), summary.passedOver()));
    return sentences;
  }

  @Override
  public List<String> caveats() {
    return summary.weighed() == 0
        ? List.of()
        : ProbabilityView.caveats(summary.model(), summary.model().exogenous());
  }

  /** The incidents that a journal reports although its state rules the effect out. */
  public long unexplained() {
    return unexplained(summary);
  }

  static long unexplained(Summary summary) {
    return summary.onsets().map(OnsetTotals::unexplained).orElse(0L);
  }

  static boolean isExact(Summary summary) {
    return summary.unanswered() == 0 && summary.withUnknowns() == 0;
  }

  /**
   * Some recurring causes. Their numbers differ from one incident to the next, so they are left
   * out.
   */
  public List<String> describe(List<RecurringCause> causes) {
    List<List<String>> events =
        causes.stream().map(cause -> phrases(cause.example().events())).toList();
    List<String> texts = words.apart(events);
    return IntStream.range(0, texts.size())
        .mapToObj(i -> texts.get(i) + (events.get(i).size() > 1 ? " together" : ""))
        .toList();
  }

  private List<String> phrases(Events example) {
    return example.variables().stream()
        .map(name -> isNumber(name) ? words.variable(name) : words.event(name, example.get(name)))
        .toList();
  }

  private boolean isNumber(String variable) {
    Domain domain = summary.model().domain(variable);
    return !domain.isBoolean() && !domain.isSymbolic();
  }

  /** A recurring cause in one of its incidents. */
  public Proof example(RecurringCause cause) {
    return new Proof(
        IncidentFacts.of(cause.situation(), summary.effect(), summary.definition(), true),
        cause.example());
  }

  /** Says that the examples of some causes are not advice, if one could be taken for it. */
  public Optional<String> notAdvice(List<RecurringCause> shown) {
    return Counterfactuals.notAdvice(
        shown.stream().map(cause -> cause.example().witness()), summary.model());
  }

  /** Points to fixes, since the events at the top are easily taken for the best ones to fix. */
  public Optional<String> pointerToFixes() {
    return events.stream().anyMatch(event -> summary.model().domain(event.variable()).isBoolean())
        ? Optional.of(
            "The events at the top need not be the best to fix together. To find those, use Inquiry.fixes().")
        : Optional.empty();
  }

  /** How often a cause recurs. */
  public String times(RecurringCause cause) {
    return (summary.areCauseCountsExact() ? "" : "at least ")
        + Phrases.count(cause.incidents(), "incident");
  }

  /** What the figures mean, and how the incidents without an exact answer were counted. */
  public List<String> notes() {
    return SummaryNotes.of(summary, !events.isEmpty());
  }

  @Override
  public boolean wasStopped() {
    return summary.unanswered() > 0 || summary.isCutShort();
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.summary(this);
  }
}
