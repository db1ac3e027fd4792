package org.culprit.explain.internal;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.culprit.CausalModel;
import org.culprit.Cause;
import org.culprit.Degree;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Ranking;
import org.culprit.Situation;
import org.culprit.Value;

/** The answer to "what is responsible, and how much?", as a table or as a story. */
public final class RankingAnswer extends Answer {
  /** What is said of a ranking that was cut short. */
  public static final String STOPPED =
      "The ranking was stopped and is incomplete. The degrees shown are exact; the rest are unknown, and no higher.";

  private final Ranking ranking;
  private final boolean story;
  private final Situation situation;
  private final Expression effect;

  /** {@code story} chooses the answer to "why?" in place of the table. */
  public RankingAnswer(Ranking ranking, boolean story) {
    this.ranking = ranking;
    this.story = story;
    situation = ranking.situation();
    effect = ranking.effect();
  }

  /** The ranking. */
  public Ranking ranking() {
    return ranking;
  }

  /**
   * The degrees without the effect's own. Of equal ones, what happened comes before what did not.
   */
  public List<Degree> degrees() {
    return Story.inOrder(
        ranking.degrees().stream()
            .filter(degree -> !EffectItself.is(degree.variable(), effect, situation.model()))
            .toList(),
        situation.model());
  }

  @Override
  String gist() {
    List<Degree> all = degrees();
    List<Degree> highest =
        all.stream().filter(degree -> degree.value().equals(all.get(0).value())).toList();
    return highest.isEmpty()
        ? Story.withoutCause(
            situation,
            effect,
            ranking.definition(),
            ranking.effectHappened(),
            ranking.isComplete(),
            !ranking.degrees().isEmpty())
        : Story.headline(
            situation,
            effect,
            ranking.definition(),
            highest,
            highest.size() < all.size() || wasStopped());
  }

  /** The gates that were decisive though no ranked event was, as a sentence. */
  public Optional<String> bottleneck() {
    return degrees().stream()
        .findFirst()
        .flatMap(highest -> Bottleneck.sentence(situation, effect, highest));
  }

  /** The primary events that happened and have no degree, as a sentence. */
  public Optional<String> bystanders() {
    return ranking.isComplete() && ranking.effectHappened()
        ? Story.bystanders(
            situation, Set.copyOf(Lists.transform(ranking.degrees(), Degree::variable)))
        : Optional.empty();
  }

  private String ending(Wording words) {
    if (!ranking.isComplete()) {
      return STOPPED;
    }
    return ranking.degrees().isEmpty()
        ? new ListEnding(situation.model(), effect, ranking.definition(), ranking.effectHappened())
            .none(words)
        : "Every other variable asked about has degree 0.";
  }

  @Override
  public void write(TextOut out) {
    if (story) {
      Story told = new Story(situation, effect, ranking.definition(), out);
      ranking.degrees().forEach(told::add);
      told.finish(ranking.effectHappened(), ranking.isComplete());
      return;
    }
    Wording words = out.words(situation.model());
    out.mention(effect.variables());
    if (!ranking.degrees().isEmpty()) {
      out.line(
          "Responsibility for "
              + words.effect(effect)
              + Phrases.under(ranking.definition())
              + ":\n");
      out.table(rows(words, out));
      out.line("");
    }
    out.line(ending(words));
    if (ranking.effectHappened()) {
      words.exogenousNote().ifPresent(out::line);
    }
    out.glossary(situation.model());
  }

  private List<List<String>> rows(Wording words, TextOut out) {
    boolean sets = ranking.definition().changesContingency();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of("Degree", "Event", "Cause that attains it", sets ? "Held, or set (→)" : "Held"));
    Cause previous = null;
    for (Degree degree : ranking.degrees()) {
      Cause cause = degree.cause();
      boolean repeated = cause.equals(previous);
      boolean trivial = EffectItself.is(degree.variable(), effect, situation.model());
      rows.add(
          List.of(
              degree.value().toString(),
              words.event(degree.variable(), situation.value(degree.variable())),
              repeated ? "(the same)" : trivial ? "(the effect itself)" : cause.events().toString(),
              repeated ? "" : contingency(cause.witness().contingency())));
      if (!repeated) {
        out.mention(cause.witness());
      }
      previous = cause;
    }
    return rows;
  }

  private String contingency(Events events) {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("nothing");
    events
        .asMap()
        .forEach(
            (name, value) -> {
              Value actual = situation.value(name);
              text.add(Events.of(name, actual) + (actual.equals(value) ? "" : "→" + value));
            });
    return text.toString();
  }

  @Override
  public String line() {
    Wording words = Wording.withLabels(situation.model()).listingAll();
    if (ranking.degrees().isEmpty()) {
      return ending(words);
    }
    StringJoiner parts = new StringJoiner("; ");
    for (Degree degree : ranking.degrees()) {
      parts.add(
          words.event(degree.variable(), situation.value(degree.variable()))
              + " ["
              + degree.value()
              + "]");
    }
    return parts + Phrases.under(ranking.definition()) + (wasStopped() ? "; " + STOPPED : "");
  }

  @Override
  public void write(JsonOut out) {
    if (story) {
      out.field("effect", effect.toString());
    }
    out.field("complete", ranking.isComplete());
    out.beginObject("responsibility");
    ranking.degrees().forEach(degree -> out.field(degree.variable(), degree.value()));
    out.endObject();
    out.beginArray("attainedBy");
    Cause previous = null;
    for (Degree degree : ranking.degrees()) {
      if (!degree.cause().equals(previous)) {
        out.beginObject();
        out.cause(degree.cause(), situation, ranking.definition());
        out.endObject();
      }
      previous = degree.cause();
    }
    out.endArray();
    out.field("happened", ranking.effectHappened());
    out.definition(ranking.definition());
    out.statistics(ranking.statistics());
  }

  @Override
  public void write(CsvOut out) {
    CausalModel model = situation.model();
    Wording words = Wording.withNames(model);
    String subject = words.effect(effect);
    String under = Phrases.under(ranking.definition());
    List<Degree> degrees = degrees();
    for (Degree degree : degrees) {
      String variable = degree.variable();
      String note = words.counterfactual(degree.cause().witness(), situation, effect);
      out.event(
          subject,
          "happened",
          model,
          variable,
          situation.value(variable),
          degree.value(),
          degree.value(),
          under.isEmpty() ? note : note + " The degree is" + under + ".");
    }
    if (wasStopped()) {
      out.note(subject, "unanswered", STOPPED);
    } else if (degrees.isEmpty()) {
      out.note(
          subject,
          ranking.effectHappened() ? "no cause" : "did not happen",
          EffectItself.note(!ranking.degrees().isEmpty()));
    }
  }

  @Override
  public boolean wasStopped() {
    return !ranking.isComplete();
  }
}
