package org.culprit.explain.internal;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.culprit.Definition;
import org.culprit.Domain;
import org.culprit.EventTotal;
import org.culprit.Events;
import org.culprit.RecurringCause;
import org.culprit.Summary;

/** The answer to "why?" over a log of incidents. */
public final class SummaryAnswer extends Answer {
  private static final int EVENTS_IN_TEXT = 20;
  private static final int CAUSES_IN_TEXT = 5;
  private static final int CAUSES_IN_JSON = 20;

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
            .filter(event -> !EffectItself.is(event.variable(), summary.effect(), summary.model()))
            .toList();
    headline = new SummaryHeadline(summary, events, isExact());
  }

  /** The summary. */
  public Summary summary() {
    return summary;
  }

  /** The events, without the effect itself. */
  public List<EventTotal> events() {
    return events;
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
    return summary.incidents() - summary.happened() - summary.errors();
  }

  @Override
  String gist() {
    return headline.sentence();
  }

  /** How often one change would have prevented the effect, if it ever happened. */
  public Optional<String> prevention() {
    return summary.happened() == 0 ? Optional.empty() : Optional.of(headline.prevention());
  }

  private boolean isExact() {
    return summary.unanswered() == 0 && summary.withUnknowns() == 0;
  }

  /** A recurring cause. Its numbers differ from one incident to the next, so they are left out. */
  public String describe(RecurringCause cause) {
    Events example = cause.example().events();
    return words.list(
            example.variables(),
            name -> isNumber(name) ? words.variable(name) : words.event(name, example.get(name)))
        + (example.size() > 1 ? " together" : "");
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
    if (!events.isEmpty()) {
      notes.add(
          "An event is decisive if changing it alone would have prevented the effect. Its responsibility is"
              + " then 1; it is 1/2 if one more thing had to be changed"
              + (summary.definition() == Definition.BUT_FOR ? "" : " or held as it was")
              + ", and so on. Shares and means are over the "
              + Phrases.count(summary.happened(), "incident")
              + " with the effect"
              + (summary.isWeighted()
                  ? ". They and the order of the causes go by weight; counts do not."
                  : "."));
    }
    if (summary.withUnknowns() > 0) {
      notes.add(
          "With unknowns: "
              + Phrases.count(summary.withUnknowns(), "incident")
              + ". There an event counts with the lowest responsibility that they allow, and the highest"
              + " makes the upper end of its mean. The commonest causes leave these incidents out.");
    }
    if (summary.effectAssumed() > 0) {
      notes.add(
          "In "
              + Phrases.number(summary.effectAssumed())
              + " of them it is not settled whether the effect happened, and it is taken"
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
    out.line(headline());
    prevention().ifPresent(out::line);
    out.line("");
    if (!events.isEmpty()) {
      writeEvents(out);
    }
    List<RecurringCause> causes = causes(CAUSES_IN_TEXT);
    if (!causes.isEmpty()) {
      out.line("Commonest causes:");
      out.table(Lists.transform(causes, cause -> List.of(times(cause), describe(cause))));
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

    notes().forEach(out::line);
  }

  private void writeEvents(TextOut out) {
    Wording named = Wording.withLabels(summary.model());
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Mean responsibility", "Decisive", "Part of a cause", "Event"));
    for (EventTotal event : Iterables.limit(events, EVENTS_IN_TEXT)) {
      String absences = EventFigures.absences(event);
      rows.add(
          List.of(
              EventFigures.mean(event),
              EventFigures.counted(event.decisive(), event.decisiveShare()),
              EventFigures.counted(event.partOfCause(), event.partOfCauseShare()),
              EventFigures.subject(event, named) + (absences.isEmpty() ? "" : ", " + absences)));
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
