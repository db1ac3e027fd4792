package org.culprit.explain.internal.answer;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.culprit.Onset;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/** What a journal adds to the story of an incident: its trigger, and what had stood before. */
final class OnsetSentences {
  private OnsetSentences() {}

  /** When a variable took its value, in a few words, if the journal has a change of it. */
  static Optional<String> of(String variable, Onset onset) {
    return onset
        .stood(variable)
        .map(span -> span.signum() == 0 ? "the trigger" : "had stood for " + duration(span, onset));
  }

  private static String duration(BigDecimal span, Onset onset) {
    return Phrases.duration(span, onset.time().isInSeconds());
  }

  /** The sentences that follow the headline. {@code shares} are the events that have a part. */
  static List<String> sentences(IncidentFacts incident, List<Share> shares, Wording words) {
    Onset onset = incident.onset().orElseThrow();
    List<Share> triggers = new ArrayList<>();
    List<Share> standing = new ArrayList<>();
    for (Share share : shares) {
      onset
          .stood(share.variable())
          .ifPresent(span -> (span.signum() == 0 ? triggers : standing).add(share));
    }
    List<String> sentences = new ArrayList<>();
    // What changed at the same moment need not be a cause, and is then not called the trigger.
    sentences.add(
        "It came on at "
            + onset.time()
            + (triggers.isEmpty()
                ? "."
                : ", triggered by " + words.list(triggers, share -> share.event(words)) + "."));
    // An event that is not known has no change to count from.
    standing.removeIf(share -> share.value().isEmpty());
    standing.sort(
        Comparator.comparing((Share share) -> onset.stood(share.variable()).orElseThrow())
            .reversed());
    if (!standing.isEmpty()) {
      sentences.add(
          "By then, "
              + words.list(
                  standing,
                  share ->
                      share.event(words)
                          + " had stood for "
                          + duration(onset.stood(share.variable()).orElseThrow(), onset))
              + ".");
    }
    if (incident.isUnconfirmed()) {
      sentences.add(
          "It is unconfirmed: the journal reports the effect at other times, but not here.");
    }
    incident.anyway().stream()
        .collect(Collectors.groupingBy(Onset.Anyway::time, TreeMap::new, Collectors.toList()))
        .forEach(
            (time, events) ->
                sentences.add(
                    "Without "
                        + (events.size() == 1 ? "" : "any one of ")
                        + words.variables(Lists.transform(events, Onset.Anyway::without))
                        + " it would have come anyway, "
                        + duration(time.since(onset.time()), onset)
                        + " later."));
    Set<String> ranked = Set.copyOf(Lists.transform(shares, Share::variable));
    List<String> late = onset.tooLate().stream().filter(name -> !ranked.contains(name)).toList();
    if (!late.isEmpty()) {
      sentences.add("Too late to be a cause: " + words.variables(late) + ".");
    }
    return sentences;
  }

  /** What was raised after a report that nothing explains, as a further sentence or nothing. */
  static String perhapsLoggedLate(Onset onset, Wording words) {
    return onset.later().stream()
        .filter(change -> onset.tooLate().contains(change.variable()))
        .findFirst()
        .map(
            first ->
                " The next event was "
                    + words.variable(first.variable())
                    + ", "
                    + duration(first.time().since(onset.time()), onset)
                    + " later.")
        .orElse("");
  }
}
