package org.culprit.explain.internal;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.culprit.Definition;
import org.culprit.Domain;
import org.culprit.EventTotal;
import org.culprit.Events;
import org.culprit.Fraction;
import org.culprit.RecurringCause;
import org.culprit.Summary;

/** The answer to "why?" over a log of incidents. */
public final class SummaryAnswer extends Answer {
  private static final int EVENTS_IN_TEXT = 20;
  private static final int CAUSES_IN_TEXT = 5;
  private static final int CAUSES_IN_JSON = 20;

  /** An event that is decisive less often than this does not lead the headline. */
  private static final Fraction STANDS_OUT = Fraction.of(1, 10);

  private final Summary summary;
  private final Wording words;

  /** For a summary. */
  public SummaryAnswer(Summary summary) {
    this.summary = summary;
    words = Wording.plain(summary.model());
  }

  /** The summary. */
  public Summary summary() {
    return summary;
  }

  /** The events, without the effect itself. */
  public List<EventTotal> events() {
    return summary.events().stream().filter(event -> !isEffect(event.variable())).toList();
  }

  /** The commonest causes, without the effect itself. */
  public List<RecurringCause> causes(int most) {
    return summary.causes().stream()
        .filter(cause -> !EffectItself.is(cause.example(), summary.effect(), summary.model()))
        .limit(most)
        .toList();
  }

  private boolean isEffect(String variable) {
    return EffectItself.is(variable, summary.effect(), summary.model());
  }

  /** The incidents in which the effect did not happen. */
  public long withoutEffect() {
    return summary.incidents() - summary.happened() - summary.errors();
  }

  @Override
  String gist() {
    String effect = words.effect(summary.effect());
    long read = summary.incidents() - summary.errors();
    String incidents =
        Phrases.count(read, "incident")
            + (summary.isCutShort()
                ? " read before the run was stopped"
                : summary.errors() > 0 ? " that could be read" : "");
    if (summary.happened() == 0) {
      return read == 0
          ? "There is no incident to explain."
          : effect + " did not happen in any of the " + incidents + ".";
    }
    String opening =
        effect
            + (summary.effectAssumed() > 0 ? " happened, or may have, in " : " happened in ")
            + Phrases.number(summary.happened())
            + " of "
            + incidents;
    String definition =
        summary.definition() == Definition.MODIFIED
            ? "."
            : " (" + summary.definition() + " definition).";
    List<EventTotal> events = events();
    if (events.isEmpty() || events.get(0).meanResponsibility().equals(Fraction.ZERO)) {
      // An event that has a part and a mean of 0 has it only in incidents without weight.
      return opening
          + (events.stream().anyMatch(event -> event.partOfCause() > 0)
              ? "; the incidents with a known cause all have weight 0, so the means say nothing"
              : "; no event"
                  + EffectItself.excepted(events.size() < summary.events().size())
                  + " is known to be part of a cause")
          + definition;
    }
    return opening + "; " + leaders(events) + definition;
  }

  /** Names who is most often decisive, and who has the highest mean if that is someone else. */
  private String leaders(List<EventTotal> events) {
    String floor = isExact() ? "" : "at least ";
    String known = isExact() ? "" : "known to be ";
    List<EventTotal> responsible = highest(events, EventTotal::meanResponsibility);
    String mean =
        words.list(responsible, event -> subject(event, words))
            + " had the highest "
            + (isExact() ? "" : "proved ")
            + "mean responsibility ("
            + floor
            + decimal(responsible.get(0).meanResponsibility())
            + ")";
    List<EventTotal> decisive = highest(events, EventTotal::decisiveShare);
    EventTotal first = decisive.get(0);
    if (first.decisiveShare().equals(Fraction.ZERO)) {
      return "no event was " + known + "decisive alone, and " + mean;
    }
    if (first.decisiveShare().compareTo(STANDS_OUT) < 0) {
      long most = events.stream().mapToLong(EventTotal::decisive).max().orElseThrow();
      return prevented()
          + " of them, but no event was "
          + known
          + "decisive in more than "
          + Phrases.number(most)
          + ", and "
          + mean;
    }
    // Where failures seldom come alone, the count of decisive ones understates an event's part.
    String shared =
        decisive.size() == 1 && first.partOfCause() > 2 * first.decisive()
            ? ", and part of a cause in " + floor + percent(first.partOfCauseShare())
            : "";
    return words.list(decisive, event -> subject(event, words))
        + (decisive.size() == 1 ? " was" : " were")
        + " most often "
        + known
        + (decisive.size() == 1 ? "decisive, in " : "decisive, each in ")
        + floor
        + (summary.isWeighted()
            ? percent(first.decisiveShare()) + " of them by weight"
            : Phrases.number(first.decisive())
                + " of them ("
                + percent(first.decisiveShare())
                + ")")
        + (Collections.disjoint(decisive, responsible) ? ", and " + mean : shared);
  }

  private String prevented() {
    return "changing one event would have prevented "
        + (isExact() ? "" : "at least ")
        + Phrases.number(summary.withDecisiveEvent());
  }

  private static List<EventTotal> highest(
      List<EventTotal> events, Function<EventTotal, Fraction> measure) {
    Fraction most = events.stream().map(measure).max(Comparator.naturalOrder()).orElseThrow();
    return events.stream().filter(event -> measure.apply(event).equals(most)).toList();
  }

  private boolean isExact() {
    return summary.unanswered() == 0 && summary.withUnknowns() == 0;
  }

  /** An event, marked if it only ever mattered by not happening. */
  public static String subject(EventTotal event, Wording words) {
    boolean absent = event.byAbsence() > 0 && event.byAbsence() == event.partOfCause();
    return (absent ? Wording.ABSENCE : "") + words.variable(event.variable());
  }

  /** Says how often an event mattered by not happening, if that was only sometimes. */
  public static String absences(EventTotal event) {
    return event.byAbsence() == 0 || event.byAbsence() == event.partOfCause()
        ? ""
        : "by its absence in " + Phrases.number(event.byAbsence());
  }

  /** An event's mean responsibility, or its range. */
  public static String mean(EventTotal event) {
    String low = decimal(event.meanResponsibility());
    String high = decimal(event.meanResponsibilityAtMost());
    return low.equals(high) ? low : low + " to " + high;
  }

  private static String decimal(Fraction value) {
    double near = value.doubleValue();
    return near > 0 && near < 0.0005
        ? "<0.001"
        : String.format(Locale.ROOT, near > 0 && near < 0.0995 ? "%.3f" : "%.2f", near);
  }

  /** A share, which is 0% or 100% only if it is exactly that. */
  public static String percent(Fraction share) {
    long whole = Math.round(100 * share.doubleValue());
    if (whole == 0 && !share.equals(Fraction.ZERO)) {
      return "<1%";
    }
    return whole == 100 && !share.equals(Fraction.ONE) ? ">99%" : whole + "%";
  }

  /** A recurring cause. Its numbers differ from one incident to the next, so they are left out. */
  public String describe(RecurringCause cause, Wording wording) {
    Events events = cause.example().events();
    return wording.list(
        events.variables(),
        name -> isNumber(name) ? wording.variable(name) : wording.event(name, events.get(name)));
  }

  private boolean isNumber(String variable) {
    Domain domain = summary.model().domain(variable);
    return !domain.isBoolean() && !domain.isSymbolic();
  }

  /** How often a cause recurs. */
  public String times(RecurringCause cause) {
    return (summary.areCauseCountsExact() ? "" : "at least ")
        + Phrases.count(cause.incidents(), "incident");
  }

  /** What the figures mean, and how the incidents without an exact answer were counted. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!events().isEmpty()) {
      notes.add(
          "An event is decisive, with responsibility 1, if changing it alone would have prevented the"
              + " effect. One that would have done so only with others has a fraction. Shares and means are over the "
              + Phrases.count(summary.happened(), "incident")
              + " with the effect"
              + (summary.isWeighted() ? ", by weight; counts are not weighted." : "."));
    }
    if (summary.withUnknowns() > 0) {
      notes.add(
          "With unknowns: "
              + Phrases.count(summary.withUnknowns(), "incident")
              + ". There an event counts only with the degree that it has whatever the unknowns were,"
              + " and the upper end of a mean takes the highest degree that it could have. The commonest"
              + " causes leave these incidents out.");
    }
    if (summary.effectAssumed() > 0) {
      notes.add(
          "In "
              + Phrases.number(summary.effectAssumed())
              + " of them the evidence does not settle whether the effect happened, and it is taken"
              + " to have. A column for the effect would settle it.");
    }
    if (summary.unanswered() > 0) {
      notes.add(
          "Stopped before the end: "
              + Phrases.count(summary.unanswered(), "incident")
              + ". The degrees proved there are counted, the upper end of a mean allows for the rest,"
              + " and events that are not listed may have had a part.");
    }
    if (summary.happened() > 0) {
      words.exogenousNote().ifPresent(notes::add);
    }
    return notes;
  }

  @Override
  public void write(TextOut out) {
    out.line(headline() + "\n");
    List<EventTotal> events = events();
    if (!events.isEmpty()) {
      writeEvents(events, out);
    }
    List<RecurringCause> causes = causes(CAUSES_IN_TEXT);
    if (!causes.isEmpty()) {
      out.line("Commonest causes:");
      out.table(Lists.transform(causes, cause -> List.of(times(cause), describe(cause, words))));
      out.line("");
    }
    out.line(
        Phrases.count(summary.incidents(), "incident")
            + ": "
            + Phrases.number(summary.happened())
            + " with the effect, "
            + Phrases.number(withoutEffect())
            + " without it, "
            + Phrases.number(summary.errors())
            + " with an error; "
            + Phrases.number(summary.unanswered())
            + " not answered in full.");
    if (summary.withDecisiveEvent() > 0) {
      out.line("Of those with the effect, " + prevented() + ".");
    }
    notes().forEach(out::line);
  }

  private void writeEvents(List<EventTotal> events, TextOut out) {
    Wording named = Wording.withLabels(summary.model());
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Mean responsibility", "Decisive", "Part of a cause", "Event"));
    for (EventTotal event : Iterables.limit(events, EVENTS_IN_TEXT)) {
      String absences = absences(event);
      rows.add(
          List.of(
              mean(event),
              Phrases.number(event.decisive()) + " (" + percent(event.decisiveShare()) + ")",
              Phrases.number(event.partOfCause()) + " (" + percent(event.partOfCauseShare()) + ")",
              subject(event, named) + (absences.isEmpty() ? "" : ", " + absences)));
    }
    out.table(rows);
    if (events.size() > EVENTS_IN_TEXT) {
      out.line(
          "  … and "
              + Phrases.count(events.size() - EVENTS_IN_TEXT, "more event")
              + ", which the JSON lists.");
    }
    out.line("");
  }

  @Override
  public void write(JsonOut out) {
    out.field("incidents", summary.incidents());
    out.field("happened", summary.happened());
    out.field("unanswered", summary.unanswered());
    out.field("errors", summary.errors());
    out.beginArray("events");
    for (EventTotal event : summary.events()) {
      out.beginObject();
      out.field("variable", event.variable());
      out.field("partOfCause", event.partOfCause());
      out.field("decisive", event.decisive());
      out.field("meanResponsibility", event.meanResponsibility());
      if (!isExact()) {
        out.field("meanResponsibilityAtMost", event.meanResponsibilityAtMost());
      }
      if (summary.isWeighted()) {
        out.field("partOfCauseShare", event.partOfCauseShare());
        out.field("decisiveShare", event.decisiveShare());
      }
      if (event.byAbsence() > 0) {
        out.field("byAbsence", event.byAbsence());
      }
      out.endObject();
    }
    out.endArray();
    out.beginArray("causes");
    for (RecurringCause cause : causes(CAUSES_IN_JSON)) {
      out.beginObject();
      out.field("variables", cause.example().events().variables());
      out.field(
          summary.areCauseCountsExact() ? "incidents" : "incidentsAtLeast", cause.incidents());
      out.beginObject("example");
      out.cause(cause.example(), cause.situation(), summary.definition());
      out.endObject();
      out.endObject();
    }
    out.endArray();
    out.field("withDecisiveEvent", summary.withDecisiveEvent());
    if (summary.withUnknowns() > 0) {
      out.field("withUnknowns", summary.withUnknowns());
      out.field("effectAssumed", summary.effectAssumed());
    }
    if (summary.isCutShort()) {
      out.field("stopped", true);
    }
    out.field("effect", summary.effect().toString());
    out.definition(summary.definition());
  }

  @Override
  public boolean wasStopped() {
    return summary.unanswered() > 0 || summary.isCutShort();
  }
}
