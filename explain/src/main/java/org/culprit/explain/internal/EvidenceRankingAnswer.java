package org.culprit.explain.internal;

import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.culprit.CausalModel;
import org.culprit.DegreeRange;
import org.culprit.Events;
import org.culprit.EvidenceRanking;
import org.culprit.Fraction;

/**
 * Each variable's range of degrees when part of what happened is unknown, as a table or a story.
 */
public final class EvidenceRankingAnswer extends Answer {
  /** What is said of ranges that were cut short. */
  public static final String NOT_FINAL =
      "The ranking was stopped, so its ranges are not final: they can still widen, and more events can join them.";

  /** What a range means. */
  public static final String RANGES =
      "A range runs from the lowest degree to the highest that the unknowns allow.";

  private static final int INDENT = 14;

  private final EvidenceRanking ranking;
  private final boolean story;
  private final Unknowns unknowns;
  private final CausalModel model;

  /** {@code story} chooses the answer to "why?" in place of the table. */
  public EvidenceRankingAnswer(EvidenceRanking ranking, boolean story) {
    this.ranking = ranking;
    this.story = story;
    unknowns = new Unknowns(ranking.possibilities());
    model = unknowns.model();
  }

  /** What is unknown. */
  public Unknowns unknowns() {
    return unknowns;
  }

  /** The ranges without the effect's own. */
  public List<DegreeRange> degrees() {
    return ranking.degrees().stream()
        .filter(degree -> !EffectItself.is(degree.variable(), unknowns.effect(), model))
        .toList();
  }

  private static String range(DegreeRange degree) {
    return degree.atLeast().equals(degree.atMost())
        ? degree.atMost().toString()
        : degree.atLeast() + " to " + degree.atMost();
  }

  @Override
  String gist() {
    Wording words = Wording.plain(model);
    String effect = words.effect(unknowns.effect());
    String under = Phrases.under(unknowns.definition());
    List<DegreeRange> degrees = degrees();
    if (unknowns.isEffectImpossible()) {
      return unknowns.impossible(words);
    }
    if (degrees.isEmpty()) {
      return wasStopped()
          ? "The search was stopped before it found what"
              + EffectItself.excepted(!ranking.degrees().isEmpty())
              + " caused "
              + effect
              + "."
          : "None of the events asked about"
              + EffectItself.excepted(!ranking.degrees().isEmpty())
              + " is part of a cause of "
              + effect
              + under
              + ", "
              + unknowns.whatever()
              + ".";
    }
    Fraction certain = Collections.max(Lists.transform(degrees, DegreeRange::atLeast));
    if (wasStopped() || certain.equals(Fraction.ZERO)) {
      Fraction highest = degrees.get(0).atMost();
      return (wasStopped()
              ? "The search was stopped before it settled what caused " + effect
              : "What caused " + effect + " depends on " + unknowns.counted())
          + "; "
          + subjects(degrees, degree -> degree.atMost().equals(highest), words)
          + " may have "
          + (highest.equals(Fraction.ONE) ? "been decisive" : "had responsibility " + highest)
          + under
          + ".";
    }
    Predicate<DegreeRange> leads = degree -> degree.atLeast().equals(certain);
    boolean one = degrees.stream().filter(leads).count() == 1;
    boolean assumed = !ranking.possibilities().effectCertain().orElse(false);
    return (assumed ? "If " + effect + " happened, " : effect + " happened, and ")
        + subjects(degrees, leads, words)
        + (certain.equals(Fraction.ONE)
            ? one ? " was decisive" : " were each decisive"
            : (one ? " had" : " each had") + " responsibility at least " + certain)
        + under
        + ", "
        + unknowns.whatever()
        + ".";
  }

  private String subjects(List<DegreeRange> degrees, Predicate<DegreeRange> chosen, Wording words) {
    return words.list(degrees.stream().filter(chosen).toList(), degree -> subject(degree, words));
  }

  private String subject(DegreeRange degree, Wording words) {
    return unknowns
        .knownValue(degree.variable(), degree.situation())
        .map(value -> words.event(degree.variable(), value))
        .orElseGet(() -> words.variable(degree.variable()));
  }

  /** The case in which a variable has its highest degree, and the counterfactual there. */
  private String proof(DegreeRange degree, Wording words) {
    return unknowns.suppose(degree.causeIf(), words)
        + words
            .listingAll()
            .counterfactual(degree.cause().witness(), degree.situation(), unknowns.effect());
  }

  @Override
  public void write(TextOut out) {
    Wording words = out.words(model);
    out.line(headline() + "\n");
    if (story && !degrees().isEmpty()) {
      out.line("Responsibility");
      for (DegreeRange degree : degrees()) {
        String fact =
            words.variable(degree.variable())
                + " "
                + unknowns.state(degree.variable(), degree.situation());
        out.line(Strings.padEnd("  " + range(degree) + " ", INDENT, ' ') + fact.strip() + ".");
        out.line(" ".repeat(INDENT) + proof(degree, Wording.plain(model)));
      }
      out.line("\n" + Phrases.scale(unknowns.definition()) + "\n" + RANGES);
    } else if (!story && !ranking.degrees().isEmpty()) {
      List<List<String>> rows = new ArrayList<>();
      rows.add(List.of("Degree", "Event", "Cause that attains the highest", "If"));
      for (DegreeRange degree : ranking.degrees()) {
        Events open = unknowns.open(degree.causeIf());
        rows.add(
            List.of(
                range(degree),
                subject(degree, words),
                degree.cause().events().toString(),
                open.isEmpty() ? "always" : Unknowns.clauses(open, words)));
        out.mention(degree.cause().events().variables());
      }
      out.table(rows);
      out.line("\n" + RANGES);
    }
    if (wasStopped()) {
      out.line(NOT_FINAL);
    }
    unknowns.finish(out);
  }

  @Override
  public String line() {
    if (ranking.degrees().isEmpty()) {
      return headline();
    }
    Wording words = Wording.withLabels(model);
    return ranking.degrees().stream()
            .map(degree -> subject(degree, words) + " [" + range(degree) + "]")
            .collect(Collectors.joining("; "))
        + Phrases.under(unknowns.definition())
        + unknowns.assumption()
        + (wasStopped() ? "; " + NOT_FINAL : "");
  }

  @Override
  public void write(JsonOut out) {
    if (story) {
      out.field("effect", unknowns.effect().toString());
    }
    out.field("complete", ranking.isComplete());
    out.beginObject("responsibility");
    for (DegreeRange degree : ranking.degrees()) {
      if (!degree.atLeast().equals(Fraction.ZERO)) {
        out.field(degree.variable(), degree.atLeast());
      }
    }
    out.endObject();
    out.beginObject("responsibilityAtMost");
    ranking.degrees().forEach(degree -> out.field(degree.variable(), degree.atMost()));
    out.endObject();
    out.beginArray("attainedBy");
    Set<List<Object>> written = new HashSet<>();
    for (DegreeRange degree : ranking.degrees()) {
      if (written.add(List.of(degree.cause(), degree.causeIf()))) {
        out.beginObject();
        out.cause(degree.cause(), degree.situation(), unknowns.definition());
        out.field("causeIf", degree.causeIf());
        out.endObject();
      }
    }
    out.endArray();
    out.field("contexts", ranking.contexts());
    unknowns.write(out);
    out.statistics(ranking.statistics());
  }

  @Override
  public void write(CsvOut out) {
    Wording words = Wording.withNames(model);
    String effect = words.effect(unknowns.effect());
    String under = Phrases.under(unknowns.definition());
    String status =
        ranking.possibilities().effectCertain().orElse(false) ? "happened" : "may have happened";
    List<DegreeRange> degrees = degrees();
    for (DegreeRange degree : degrees) {
      // The bounds of a stopped ranking are not bounds, and a cell has no room to say so.
      out.event(
          effect,
          status,
          model,
          degree.variable(),
          unknowns.knownValue(degree.variable(), degree.situation()).orElse(null),
          wasStopped() ? Fraction.ZERO : degree.atLeast(),
          wasStopped() ? Fraction.ONE : degree.atMost(),
          (degree.atLeast().equals(degree.atMost()) && !wasStopped()
                  ? ""
                  : "This case gives responsibility " + degree.atMost() + ", the highest found. ")
              + proof(degree, words)
              + (under.isEmpty() ? "" : " The degree is" + under + "."));
    }
    if (wasStopped()) {
      out.note(effect, "unanswered", NOT_FINAL);
    } else if (degrees.isEmpty()) {
      out.note(
          effect,
          unknowns.isEffectImpossible() ? "did not happen" : "no cause",
          EffectItself.note(!ranking.degrees().isEmpty()));
    }
  }

  @Override
  public boolean wasStopped() {
    return !ranking.isComplete();
  }
}
