package org.culprit.report;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.culprit.Fraction;
import org.culprit.Moment;
import org.culprit.Onset;
import org.culprit.Value;
import org.culprit.explain.internal.answer.IncidentFacts;
import org.culprit.explain.internal.answer.RankingAnswer;
import org.culprit.explain.internal.answer.Share;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/**
 * The changes around one incident of a journal, from top to bottom. A rule across the line marks
 * the moment at which the effect came on, and whatever stands below it came too late to be a cause.
 */
final class Timeline {
  private static final int MOST_CAUSES = 30;
  private static final int MOST_OTHERS = 6;

  /** One line. {@code style} chooses its marker, and {@code tag} says the same in words. */
  private record Entry(Moment time, String style, String tag, String text) {}

  private final Onset onset;
  private final IncidentFacts incident;
  private final List<Share> shares;
  private final Wording words;
  private int unshown;

  private Timeline(Onset onset, RankingAnswer answer) {
    this.onset = onset;
    incident = answer.incident();
    shares = answer.shares();
    words = Wording.plain(incident.model());
  }

  /** Draws nothing unless the answer is about an incident of a journal. */
  static void draw(RankingAnswer answer, Page page) {
    answer.incident().onset().ifPresent(onset -> new Timeline(onset, answer).draw(page));
  }

  private void draw(Page page) {
    page.heading("What happened when");
    Markup out = page.body.add("<ol class='timeline'>");
    List<Entry> before = new ArrayList<>(bystanders());
    before.addAll(causes());
    before.sort(Comparator.comparing(Entry::time));
    standingFromTheStart().ifPresent(text -> line("latent", "From the start", "", "", text, out));
    before.forEach(entry -> line(entry, out));
    String effect = words.effect(incident.effect());
    boolean unexplained = incident.isUnexplained();
    line(
        new Entry(
            onset.time(),
            "effect",
            "effect",
            effect
                + (unexplained
                    ? " was reported"
                    : incident.isUnconfirmed() ? " came on, unconfirmed" : " came on")),
        out);
    out.add("</ol>\n");
    List<Entry> after = afterwards();
    if (!after.isEmpty()) {
      out.add(
          "<div class='afterwards'><p>{}</p><ol class='timeline'>",
          unexplained
              ? "Afterwards, as the journal has it:"
              : "Afterwards, and so no cause of it:");
      after.forEach(entry -> line(entry, out));
      out.add("</ol></div>\n");
    }
    page.note(
        "In order of time, but not to scale. The journal may have other changes"
            + (unshown == 0
                ? "."
                : "; at least " + Phrases.number(unshown) + " are left out here."));
  }

  /** The last change of each cause, which is the one that counts. */
  private List<Entry> causes() {
    List<Entry> entries = new ArrayList<>();
    for (Share share : shares) {
      onset.since(share.variable()).ifPresent(time -> entries.add(cause(share, time)));
    }
    return first(MOST_CAUSES, entries);
  }

  private Entry cause(Share share, Moment time) {
    String variable = share.variable();
    Optional<Value> value = share.value().or(() -> valueSetAt(time, variable));
    String text =
        value.isEmpty() && !incident.unknowns().contains(variable)
            ? words.variable(variable) + " changed"
            : change(variable, value);
    String doubt = share.atLeast().equals(Fraction.ZERO) ? "possible " : "";
    if (time.compareTo(onset.time()) == 0) {
      return new Entry(time, "trigger", doubt + "trigger", text);
    }
    boolean failure =
        incident.model().domain(variable).isBoolean() && value.equals(Optional.of(Value.of(true)));
    return new Entry(
        time,
        "latent",
        doubt + (failure ? "latent cause" : "standing cause"),
        text
            + ", and had stood for "
            + span(onset.time().since(time))
            + " when the effect came on");
  }

  private Optional<Value> valueSetAt(Moment time, String variable) {
    return Lists.reverse(onset.earlier()).stream()
        .filter(change -> change.variable().equals(variable) && change.time().compareTo(time) == 0)
        .findFirst()
        .flatMap(Onset.Change::to);
  }

  /** The causes that the journal never changed, which would otherwise be missing from the story. */
  private Optional<String> standingFromTheStart() {
    List<Share> unchanged =
        shares.stream()
            .filter(share -> share.value().isPresent() && onset.since(share.variable()).isEmpty())
            .toList();
    return unchanged.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (unchanged.stream().anyMatch(share -> share.atLeast().equals(Fraction.ZERO))
                    ? "Perhaps part"
                    : "Part")
                + " of a cause, with no change in the journal: "
                + words.list(unchanged, share -> share.event(words)));
  }

  /** The other changes that still stood when the incident came. */
  private List<Entry> bystanders() {
    Set<String> ranked = Set.copyOf(Lists.transform(shares, Share::variable));
    List<Entry> entries = new ArrayList<>();
    for (Onset.Change change : Lists.reverse(onset.earlier())) {
      String variable = change.variable();
      boolean last =
          onset.since(variable).filter(time -> time.compareTo(change.time()) == 0).isPresent();
      // What was over by then has no bearing, unless it ended at this very moment.
      boolean over =
          change.to().equals(Optional.of(Value.of(false)))
              && change.time().compareTo(onset.time()) < 0;
      if (last && !over && !ranked.contains(variable) && !incident.isEffect(variable)) {
        entries.add(new Entry(change.time(), "other", "", change(variable, change.to())));
      }
    }
    return Lists.reverse(first(MOST_OTHERS, entries));
  }

  private List<Entry> afterwards() {
    Set<String> tooLate = new HashSet<>(onset.tooLate());
    List<Entry> failures = new ArrayList<>();
    List<Entry> others = new ArrayList<>();
    for (Onset.Change change : onset.later()) {
      String text = change(change.variable(), change.to());
      if (incident.isEffect(change.variable())) {
        continue;
      }
      if (tooLate.remove(change.variable())) {
        failures.add(
            new Entry(
                change.time(), "late", incident.isUnexplained() ? "later" : "too late", text));
      } else {
        others.add(new Entry(change.time(), "other", "", text));
      }
    }
    List<Entry> entries = new ArrayList<>(first(MOST_CAUSES, failures));
    entries.addAll(first(MOST_OTHERS, others));
    // The end is that of the last effect, so it says nothing of one among several.
    onset
        .end()
        .filter(end -> onset.effects().size() == 1)
        .ifPresent(end -> entries.add(new Entry(end, "other", "", "The effect went off")));
    entries.sort(Comparator.comparing(Entry::time));
    return entries;
  }

  private List<Entry> first(int most, List<Entry> entries) {
    unshown += Math.max(0, entries.size() - most);
    return entries.subList(0, Math.min(most, entries.size()));
  }

  private String change(String variable, Optional<Value> to) {
    String name = words.variable(variable);
    if (to.isEmpty()) {
      return name + " became unknown";
    }
    if (!incident.model().domain(variable).isBoolean()) {
      return name + " became " + words.value(variable, to.get());
    }
    return name + (words.isAbsence(variable, to.get()) ? " was cleared" : " happened");
  }

  private void line(Entry entry, Markup out) {
    BigDecimal offset = entry.time().since(onset.time());
    String distance =
        offset.signum() == 0
            ? ""
            : span(offset.abs()) + (offset.signum() < 0 ? " before" : " after");
    line(entry.style(), entry.time().text(), distance, entry.tag(), entry.text(), out);
  }

  private static void line(
      String style, String time, String distance, String tag, String text, Markup out) {
    out.add(
        "<li class='{}'><span class='when'>{} <i>{}</i></span><span class='what'>",
        style,
        time,
        distance);
    if (!tag.isEmpty()) {
      out.add("<b class='tag'>{}</b> ", tag);
    }
    out.add("{}</span></li>\n", text);
  }

  private String span(BigDecimal length) {
    // The times stand beside it, so a plain number needs no word about its unit.
    return onset.time().isInSeconds() ? Phrases.duration(length, true) : length.toPlainString();
  }
}
