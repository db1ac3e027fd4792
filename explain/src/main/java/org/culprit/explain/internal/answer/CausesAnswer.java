package org.culprit.explain.internal.answer;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.ObjLongConsumer;
import org.culprit.Cause;
import org.culprit.CauseSearch;
import org.culprit.CauseSearch.Status;
import org.culprit.Events;
import org.culprit.EvidenceCauses;
import org.culprit.Fraction;
import org.culprit.Onset;
import org.culprit.Statistics;
import org.culprit.explain.internal.words.EffectItself;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/** The answer to "what are the causes?". */
public final class CausesAnswer implements Answer {
  /**
   * One cause in the list.
   *
   * @param proof the cause, in the context where it is strongest
   * @param isCertain whether it is proved to be a cause in every possible context
   */
  public record Entry(Proof proof, boolean isCertain) {
    /** As {@link CausesAnswer#certainty}, in a list that was or was not stopped. */
    public String certainty(boolean stopped) {
      if (proof.incident().unknowns().isEmpty()) {
        return "";
      }
      return isCertain ? "certain" : stopped ? "at least possible" : "possible";
    }
  }

  private final IncidentFacts incident;
  private final List<Entry> entries;
  private final long found;
  private final Status status;
  private final OptionalLong contexts;
  private final Statistics statistics;

  private CausesAnswer(
      IncidentFacts incident,
      List<Entry> entries,
      long found,
      Status status,
      OptionalLong contexts,
      Statistics statistics) {
    this.incident = incident;
    this.entries = List.copyOf(entries);
    this.found = found;
    this.status = status;
    this.contexts = contexts;
    this.statistics = statistics;
  }

  /** For the causes of any possible context. */
  public static CausesAnswer of(EvidenceCauses result) {
    IncidentFacts incident = IncidentFacts.of(result.possibilities());
    List<Entry> entries =
        result.causes().stream()
            .map(
                one ->
                    new Entry(
                        new Proof(incident, one.cause(), one.causeIf(), one::situation),
                        one.isCertain()))
            .toList();
    return new CausesAnswer(
        incident,
        entries,
        entries.size(),
        result.status(),
        OptionalLong.of(result.contexts()),
        result.statistics());
  }

  /** Reads a search to its end and keeps its first causes. Each is passed on, numbered from 1. */
  public static CausesAnswer read(CauseSearch search, int kept, ObjLongConsumer<Entry> each) {
    try (search) {
      IncidentFacts incident =
          IncidentFacts.of(
              search.situation(), search.effect(), search.definition(), search.effectHappened());
      List<Entry> entries = new ArrayList<>();
      long found = 0;
      while (search.hasNext()) {
        Entry entry = new Entry(new Proof(incident, search.next()), true);
        if (found++ < kept) {
          entries.add(entry);
        }
        each.accept(entry, found);
      }
      return new CausesAnswer(
          incident, entries, found, search.status(), OptionalLong.empty(), search.statistics());
    }
  }

  @Override
  public Answer at(Onset onset) {
    return new CausesAnswer(incident.at(onset), entries, found, status, contexts, statistics);
  }

  /** The incident. */
  public IncidentFacts incident() {
    return incident;
  }

  /** The causes that were kept. */
  public List<Entry> entries() {
    return entries;
  }

  /** The causes that were kept, without the effect itself. */
  public List<Entry> causes() {
    return entries.stream().filter(entry -> !entry.proof().isTrivial()).toList();
  }

  /** How many causes were found beyond those that were kept. */
  public long dropped() {
    return found - entries.size();
  }

  /** Why the list ends: that of all the causes found, or that of the {@link #entries}. */
  public Status status(boolean ofAll) {
    return ofAll || dropped() == 0 ? status : Status.LIMIT;
  }

  /** The number of possible contexts, if the question was asked of evidence. */
  public OptionalLong contexts() {
    return contexts;
  }

  /** What the search cost. */
  public Statistics statistics() {
    return statistics;
  }

  /** Whether a cause is one in every case, in a word or three; nothing if there is one case. */
  public String certainty(Entry entry) {
    return entry.certainty(wasStopped());
  }

  /** The question, as a sentence. */
  public String question() {
    return "What caused " + Wording.withLabels(incident.model()).effect(incident.effect()) + "?";
  }

  @Override
  public String headline() {
    Wording words = Wording.plain(incident.model());
    List<Entry> causes = causes();
    if (causes.isEmpty()) {
      return ending(words);
    }
    String effect = words.effect(incident.effect());
    String under = Phrases.under(incident.definition());
    if (incident.unknowns().isEmpty()) {
      List<Cause> real = Lists.transform(causes, entry -> entry.proof().cause());
      Events strongest =
          Collections.max(
                  real, Comparator.comparing(cause -> cause.responsibility().orElse(Fraction.ZERO)))
              .events();
      return effect
          + " was caused by "
          + words.events(strongest)
          + (strongest.size() > 1 ? " together" : "")
          + under
          + others(real);
    }
    Entry first = causes.stream().filter(Entry::isCertain).findFirst().orElse(causes.get(0));
    String named =
        " cause of " + effect + under + " is " + words.events(first.proof().cause().events());
    return first.isCertain()
        ? "One" + named + incident.whatever() + incident.assumption() + "."
        : "A possible" + named + "; none of those found is known to be certain.";
  }

  /** The end of the headline: what can be said of the causes that it does not name. */
  private String others(List<Cause> real) {
    if (real.size() == 1) {
      boolean trivial =
          entries.size() > 1 || EffectItself.isCause(incident.effect(), incident.model());
      return status(false) == Status.COMPLETE
          ? ", and by nothing else asked about" + (trivial ? " but the effect itself." : ".")
          : "; there may be other causes.";
    }
    // A cause whose contingency is not proved minimal may yet be the strongest.
    boolean settled = real.stream().allMatch(cause -> cause.responsibility().isPresent());
    return "; none of the "
        + Phrases.count(real.size(), "cause")
        + " listed is "
        + (settled ? "" : "known to be ")
        + "stronger"
        + (status(false) == Status.COMPLETE ? "." : ", but the list is incomplete.");
  }

  /** Why the list of {@link #causes} ends where it does. */
  public String ending(Wording words) {
    int real = causes().size();
    return ListEnding.of(incident, status, real + dropped(), real < entries.size(), words);
  }

  /** Why a list that has the effect itself ends: that of all causes, or of the {@link #entries}. */
  public String ending(boolean ofAll, Wording words) {
    return ListEnding.of(incident, status(ofAll), ofAll ? found : entries.size(), false, words);
  }

  /** What follows the list. */
  public List<String> notes(Wording words) {
    return incident.notesOnAllCauses(entries.stream().map(Entry::proof), words);
  }

  @Override
  public boolean wasStopped() {
    return status == Status.STOPPED;
  }

  @Override
  public boolean isComplete() {
    return status == Status.COMPLETE;
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.causes(this);
  }
}
