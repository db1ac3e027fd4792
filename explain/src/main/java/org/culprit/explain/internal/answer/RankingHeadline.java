package org.culprit.explain.internal.answer;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.culprit.Cause;
import org.culprit.Events;
import org.culprit.Fraction;
import org.culprit.Value;
import org.culprit.explain.internal.words.EffectItself;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/** The answer to "why?" for one incident, in one sentence. */
public final class RankingHeadline {
  /** Naming a few events of a larger cause would single them out for no reason. */
  private static final int MOST_NAMED = 6;

  private final IncidentFacts incident;
  private final Wording words;
  private final String effect;
  private final String under;

  /** For an incident. */
  public RankingHeadline(IncidentFacts incident) {
    this.incident = incident;
    words = Wording.plain(incident.model());
    effect = words.effect(incident.effect());
    under = Phrases.under(incident.definition());
  }

  /** {@code shares} are in order, and leave out the effect itself. */
  String of(List<Share> shares, boolean complete, boolean isOwnCause) {
    if (incident.isEffectImpossible()) {
      return incident.unknowns().isEmpty() && !incident.isUnexplained()
          ? effect + " did not happen, so there is nothing to explain."
          : incident.didNotHappen(words);
    }
    if (shares.isEmpty()) {
      return withoutCause(complete, isOwnCause);
    }
    if (!incident.unknowns().isEmpty()) {
      return ranges(shares, complete);
    }
    return leaders(shares, false, !complete);
  }

  private String withoutCause(boolean complete, boolean isOwnCause) {
    String opening =
        incident.effectCertain().orElse(false)
            ? effect + " happened, but "
            : effect + " may have happened, but ";
    return opening
        + (complete
            ? "the events asked about"
                + EffectItself.excepted(isOwnCause)
                + " make up no cause of it"
                + under
                + incident.whatever()
                + "."
            : "the search was stopped before it found a cause"
                + (isOwnCause ? " other than the effect itself." : "."));
  }

  /**
   * For a known context, from its first shares.
   *
   * @param lowerFollow whether other events are known to follow
   * @param unfinished whether more may follow with the degree of the last
   */
  public String leaders(List<Share> shares, boolean lowerFollow, boolean unfinished) {
    List<Share> highest = where(shares, share -> share.atMost().equals(shares.get(0).atMost()));
    boolean lower = highest.size() < shares.size();
    boolean more = lower || lowerFollow;
    boolean mayBeEqualled = unfinished && !lower;
    Map<String, Value> events = new LinkedHashMap<>();
    highest.forEach(share -> events.put(share.variable(), share.value().orElseThrow()));
    Cause first = highest.get(0).proof().orElseThrow().cause();
    Fraction value = highest.get(0).atMost();
    int size = events.size();
    boolean oneCause = first.events().variables().equals(events.keySet());
    String weight;
    if (value.equals(Fraction.ONE)) {
      weight =
          "changing "
              + (size == 1 ? "that" : size == 2 ? "either one" : "any one of these")
              + " alone would have prevented it";
    } else if (oneCause && first.witness().contingency().isEmpty()) {
      weight =
          "changing "
              + (size == 2 ? "both" : "all " + Phrases.number(size))
              + " at once would have prevented it, so each has responsibility "
              + value;
    } else {
      weight =
          size == 1
              ? "it was not decisive alone, and has responsibility " + value
              : "none was decisive alone, and each has responsibility " + value;
    }
    return effect
        + (mayBeEqualled
            ? " happened at least in part because "
            : more ? " happened chiefly because " : " happened because ")
        + (oneCause && size > MOST_NAMED ? together(events) : because(events))
        + "; "
        + weight
        + Phrases.inBrackets(incident.definition())
        + ".";
  }

  /** The words after "because" for a cause with too many events to name. */
  private String together(Map<String, Value> events) {
    long absent =
        events.entrySet().stream()
            .filter(event -> words.isAbsence(event.getKey(), event.getValue()))
            .count();
    String all = Phrases.number(events.size());
    if (absent == events.size()) {
      return all + words.either(" events did not happen", " conditions were false");
    }
    return "of "
        + all
        + " events together"
        + (absent == 0
            ? ""
            : ", counting "
                + Phrases.number(absent)
                + words.either(" that did not happen", " that were false"));
  }

  /** The words after "because": what happened, and then what did not. */
  private String because(Map<String, Value> events) {
    Map<String, Value> absent =
        Maps.filterEntries(events, event -> words.isAbsence(event.getKey(), event.getValue()));
    Events present = Events.ofValues(Maps.filterKeys(events, name -> !absent.containsKey(name)));
    StringJoiner clauses = new StringJoiner(", and because ");
    if (!present.isEmpty()) {
      clauses.add("of " + words.events(present));
    }
    if (!absent.isEmpty()) {
      clauses.add(words.facts(Events.ofValues(absent)));
    }
    return clauses.toString();
  }

  private String ranges(List<Share> shares, boolean complete) {
    Fraction certain = Collections.max(Lists.transform(shares, Share::atLeast));
    if (!complete || certain.equals(Fraction.ZERO)) {
      return (complete
              ? "What caused " + effect + " depends on " + incident.counted()
              : "The search was stopped before it settled what caused " + effect)
          + "; "
          + possibly(shares)
          + under
          + ".";
    }
    List<Share> leaders = where(shares, share -> share.atLeast().equals(certain));
    List<Share> rivals =
        where(
            shares,
            share ->
                share.atLeast().compareTo(certain) < 0 && share.atMost().compareTo(certain) > 0);
    boolean one = leaders.size() == 1;
    return (incident.effectCertain().orElse(false)
            ? effect + " happened, and "
            : "If " + effect + " happened, ")
        + names(leaders)
        + (certain.equals(Fraction.ONE)
            ? one ? " was decisive" : " were each decisive"
            : (one ? " had" : " each had") + " responsibility at least " + certain)
        + under
        + incident.whatever()
        + (rivals.isEmpty() ? "." : "; " + possibly(rivals) + ".");
  }

  /** The most that any of these shares can be. */
  private String possibly(List<Share> shares) {
    Fraction highest = shares.get(0).atMost();
    return names(where(shares, share -> share.atMost().equals(highest)))
        + " may have "
        + (highest.equals(Fraction.ONE) ? "been decisive" : "had responsibility " + highest);
  }

  private String names(List<Share> shares) {
    return words.list(shares, share -> share.event(words));
  }

  private static List<Share> where(List<Share> shares, Predicate<Share> test) {
    return shares.stream().filter(test).toList();
  }
}
