package org.culprit.explain.internal.answer;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.culprit.EventTotal;
import org.culprit.Fraction;
import org.culprit.Summary;
import org.culprit.explain.internal.words.EffectItself;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Precision;
import org.culprit.explain.internal.words.Wording;

/**
 * The conclusion of a log. If some event is often decisive, that is the news. Otherwise, as in a
 * large tree whose failures seldom come alone, the news is how widely responsibility is spread.
 * With unknowns or stopped rankings the figures are lower bounds, and the words say so.
 */
final class SummaryHeadline {
  /** An event that is decisive less often than this does not lead the headline. */
  private static final Fraction STANDS_OUT = Fraction.of(1, 10);

  /** If more events than this cannot be told from the first, none of them stands out. */
  private static final int MOST_LEADERS = 3;

  private final Summary summary;
  private final List<EventTotal> events;
  private final Wording words;
  private final boolean exact;
  private final String floor;

  /** {@code events} are those of the summary, without the effect itself. */
  SummaryHeadline(Summary summary, List<EventTotal> events, boolean exact) {
    this.summary = summary;
    this.events = events;
    this.exact = exact;
    words = Wording.plain(summary.model());
    floor = exact ? "" : "at least ";
  }

  /** A reader who stops at the first words must not trust a log that was lost or misread. */
  String sentence() {
    long usable = summary.incidents() - summary.errors();
    boolean misread = !summary.doubts().isEmpty();
    if (usable == 0 && summary.errors() > 0 && !misread) {
      return "Nothing can be explained, because every incident has an error.";
    }
    // A journal's errors are rows, of which it has many for each incident.
    boolean lost = summary.onsets().isEmpty() && summary.errors() >= usable && usable > 0;
    String effect = words.effect(summary.effect());
    String loss =
        (summary.errors() > usable ? "Most" : "Half")
            + " of the log could not be used: "
            + Phrases.number(summary.errors())
            + " of its "
            + Phrases.count(summary.incidents(), "incident")
            + " had an error";
    if (summary.happened() == 0 && SummaryAnswer.unexplained(summary) == 0 && (misread || lost)) {
      return (lost ? loss : "The log may have been misread")
          + ", so it does not show whether "
          + effect
          + " happened.";
    }
    if (usable == 0) {
      return summary.isCutShort()
          ? "The run was stopped before it found an incident."
          : "There is no incident to explain.";
    }
    return (lost
            ? loss + "; in the rest, "
            : misread ? "The log may have been misread; as it was read, " : "")
        + result(effect, usable);
  }

  private String result(String effect, long usable) {
    String read = summary.isCutShort() ? " read before the run was stopped" : "";
    String incidents =
        Phrases.count(usable, summary.errors() > 0 ? "usable incident" : "incident") + read;
    if (summary.happened() == 0) {
      return SummaryAnswer.unexplained(summary) > 0
          ? effect
              + " was reported in "
              + Phrases.count(usable, "incident")
              + read
              + ", but the state in the journal never explains it."
          : effect
              + " did not happen in any of the "
              + incidents
              + (summary.errors() == 0
                  ? "."
                  : ", but may have in the "
                      + Phrases.number(summary.errors())
                      + " with an error.");
    }
    String happened =
        summary.onsets().isPresent()
            ? cameOn(read)
            : (summary.effectAssumed() > 0 ? " happened, or may have, in " : " happened in ")
                + Phrases.number(summary.happened())
                + " of "
                + incidents;
    return effect
        + happened
        + (summary.unanswered() > 0
            ? " (" + Phrases.number(summary.unanswered()) + " not answered in full); "
            : "; ")
        + expectation().orElseGet(this::finding)
        + Phrases.inBrackets(summary.definition())
        + ".";
  }

  /** A journal's count, which tells its kinds of incident apart if it has several. */
  private String cameOn(String read) {
    long unconfirmed = SummaryAnswer.unconfirmed(summary);
    long unexplained = SummaryAnswer.unexplained(summary);
    boolean provisional = summary.onsets().orElseThrow().isProvisional();
    String all =
        " came on in " + Phrases.count(summary.happened() + unexplained, "incident") + read;
    return unconfirmed + unexplained == 0
        ? all
        : all
            + " ("
            + Phrases.number(summary.happened() - unconfirmed)
            + (unexplained == 0
                ? " reported"
                : provisional ? " explained" : " reported and explained")
            + (unconfirmed == 0 ? "" : ", " + Phrases.number(unconfirmed) + " unconfirmed")
            + (unexplained == 0 ? "" : ", " + Phrases.number(unexplained) + " unexplained")
            + ")";
  }

  /**
   * The finding under the priors, which names a leader only if the margin cannot explain its lead.
   */
  private Optional<String> expectation() {
    if (summary.margin().isEmpty() || events.isEmpty()) {
      return Optional.empty();
    }
    double margin = summary.margin().getAsDouble();
    Precision precision = new Precision(margin);
    double most = events.get(0).expectedResponsibility().orElseThrow();
    List<EventTotal> leaders =
        events.stream()
            .filter(
                event -> event.expectedResponsibility().orElseThrow() >= most - 2 * margin - 1e-9)
            .toList();
    if (most <= margin
        || leaders.size() > MOST_LEADERS
        || (leaders.size() > 1 && leaders.size() == events.size())) {
      return Optional.of(
          "by the priors no suspect stands out, and the highest expected responsibility is "
              + precision.decimal(most));
    }
    return Optional.of(
        "by the priors, "
            + names(leaders)
            + (leaders.size() == 1
                ? " has the highest expected responsibility, "
                    + precision.decimal(most)
                    + ", and is expected to have been decisive in "
                    + precision.percent(leaders.get(0).expectedDecisive().orElseThrow())
                    + " of them"
                : " share the highest expected responsibility, " + precision.decimal(most)));
  }

  /** How often one change would have been enough, as a sentence. */
  String prevention() {
    String all = Phrases.count(summary.happened(), "incident") + " with the effect";
    if (summary.withDecisiveEvent() == 0) {
      return "In the "
          + all
          + ", no event asked about"
          + exceptEffect()
          + (exact ? " was" : " is known to have been")
          + " decisive alone.";
    }
    long most = events.stream().mapToLong(EventTotal::decisive).max().orElse(0);
    return "In "
        + floor
        + Phrases.number(summary.withDecisiveEvent())
        + " of the "
        + all
        + ", changing just one of the events asked about would have prevented it"
        + (most < summary.withDecisiveEvent()
                && Fraction.of(most, summary.happened()).compareTo(STANDS_OUT) < 0
            ? "; none of those events "
                + (exact ? "was" : "is known to be")
                + " decisive in more than "
                + Phrases.number(most)
                + "."
            : ".");
  }

  /** Says that the counts of decisive events add up to more than the incidents, if they do. */
  Optional<String> overlap() {
    long sum = events.stream().mapToLong(EventTotal::decisive).sum();
    return sum <= summary.withDecisiveEvent()
        ? Optional.empty()
        : Optional.of(
            "The events' shares overlap: their counts as decisive add up to "
                + Phrases.number(sum)
                + ", but together they cover only "
                + Phrases.count(summary.withDecisiveEvent(), "incident")
                + (summary.isWeighted()
                    ? ""
                    : " ("
                        + Phrases.percent(
                            Fraction.of(summary.withDecisiveEvent(), summary.happened()))
                        + ")")
                + ".");
  }

  private String exceptEffect() {
    return EffectItself.excepted(events.size() < summary.events().size());
  }

  private String finding() {
    if (events.stream().allMatch(event -> event.partOfCause() == 0)) {
      return "no event asked about" + exceptEffect() + " is known to be part of a cause";
    }
    Optional<Fraction> highest = events.get(0).meanResponsibility();
    if (highest.isEmpty()) {
      return "those with the effect all have weight 0, so there is no mean responsibility";
    }
    if (highest.get().equals(Fraction.ZERO)) {
      return "the incidents with a known cause all have weight 0";
    }
    List<EventTotal> responsible = highest(EventTotal::meanResponsibility);
    List<EventTotal> decisive = highest(EventTotal::decisiveShare);
    return decisive.get(0).decisiveShare().orElseThrow().compareTo(STANDS_OUT) < 0
        ? spread(responsible)
        : decisive(decisive, responsible);
  }

  private String decisive(List<EventTotal> decisive, List<EventTotal> responsible) {
    EventTotal first = decisive.get(0);
    boolean one = decisive.size() == 1;
    String clause =
        names(decisive)
            + (one ? " was" : " were")
            + " most often "
            + (exact ? "" : "known to be ")
            + (one ? "decisive, in " : "decisive, each in ")
            + often(first.decisive(), first.decisiveShare());
    if (Collections.disjoint(decisive, responsible)) {
      return clause
          + ", and "
          + names(responsible)
          + " had the highest "
          + (leads(responsible) ? "" : "proved ")
          + "mean responsibility";
    }
    // Where failures seldom come alone, the count of decisive ones understates an event's part.
    return one && first.partOfCause() > 2 * first.decisive()
        ? clause
            + ", and part of a cause in "
            + often(first.partOfCause(), first.partOfCauseShare())
        : clause;
  }

  private String spread(List<EventTotal> responsible) {
    EventTotal first = responsible.get(0);
    long involved =
        events.stream()
            .filter(event -> !event.meanResponsibility().orElseThrow().equals(Fraction.ZERO))
            .count();
    String part = " part of a cause in " + often(first.partOfCause(), first.partOfCauseShare());
    if (involved == 1) {
      return names(responsible) + " was" + part;
    }
    String over =
        (exact || (summary.unanswered() == 0 && involved == events.size()) ? "" : "at least ")
            + Phrases.number(involved)
            + " of the events asked about";
    if (responsible.size() == involved) {
      return (exact ? "responsibility" : "the proved responsibility")
          + " is shared equally by "
          + over;
    }
    return "responsibility is spread over "
        + over
        + (leads(responsible) ? ", led by " : ", led as far as is known by ")
        + names(responsible)
        + (responsible.size() == 1 ? ", which was" + part : "");
  }

  /** Whether these events have the highest mean, whatever is not known. */
  private boolean leads(List<EventTotal> responsible) {
    Fraction lowest = responsible.get(0).meanResponsibility().orElseThrow();
    return exact
        || (responsible.size() == 1
            && events.stream()
                .skip(1)
                .allMatch(
                    event ->
                        event.meanResponsibilityAtMost().orElseThrow().compareTo(lowest) <= 0));
  }

  private String often(long incidents, Optional<Fraction> share) {
    String percent = Phrases.percent(share.orElseThrow());
    return floor
        + (summary.isWeighted()
            ? percent + " of those incidents by weight"
            : Phrases.number(incidents)
                + " of the "
                + Phrases.number(summary.happened())
                + (SummaryAnswer.unexplained(summary) > 0 ? " that the state explains (" : " (")
                + percent
                + ")");
  }

  private String names(List<EventTotal> chosen) {
    return words.list(chosen, event -> SummaryAnswer.subject(event, words));
  }

  private List<EventTotal> highest(Function<EventTotal, Optional<Fraction>> measure) {
    Optional<Fraction> most =
        events.stream().map(measure).flatMap(Optional::stream).max(Comparator.naturalOrder());
    return events.stream().filter(event -> measure.apply(event).equals(most)).toList();
  }
}
