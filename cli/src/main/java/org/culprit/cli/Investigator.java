package org.culprit.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Domain;
import org.culprit.Evidence;
import org.culprit.EvidenceRanking;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.InvalidInputException;
import org.culprit.Ranking;
import org.culprit.Situation;
import org.culprit.Summary;
import org.culprit.Value;
import org.culprit.batch.Questions;
import org.culprit.explain.Explanation;
import org.culprit.explain.LiveStory;
import org.jspecify.annotations.Nullable;

/**
 * Asks what {@code why} needs to know of an incident: which outcomes occurred, and their rankings.
 */
record Investigator(Culprit culprit, CausalModel model, Among among) {
  private static final long PATIENCE_MILLIS = 1000;
  private static final int MOST_OUTCOMES = 16;

  /** Adds a ranking to a summary, with its incident's weight and name. */
  interface Entry {
    void addTo(Summary.Builder sum, Fraction weight, String name);
  }

  /** A ranking for one outcome. */
  record Finding(boolean happened, Explanation explanation, Entry entry) {
    static Finding of(EvidenceRanking ranking) {
      return new Finding(
          ranking.possibilities().effectPossible().orElse(true),
          Explanation.why(ranking),
          (sum, weight, name) -> sum.add(ranking, weight));
    }

    static Finding of(Ranking ranking) {
      return new Finding(
          ranking.effectHappened(),
          Explanation.why(ranking),
          (sum, weight, name) -> sum.add(ranking, weight, name));
    }
  }

  /**
   * The outcomes to ask about when none is given: each Boolean top event. A model without one has
   * an outcome for each value of a top variable, or for its value in the context if that is known.
   */
  List<Expression> outcomes(@Nullable Context context) {
    List<String> tops = model.topEvents();
    List<Expression> events =
        tops.stream()
            .filter(top -> model.domain(top).isBoolean())
            .map(Expression::variable)
            .toList();
    if (!events.isEmpty()) {
      return events;
    }
    List<Expression> outcomes = new ArrayList<>();
    for (String top : tops) {
      for (Value value :
          context == null || context.hasUnknowns()
              ? values(top)
              : List.of(model.in(context).value(top))) {
        outcomes.add(
            Expression.of(
                Expression.Operator.EQUAL, Expression.variable(top), Expression.of(value)));
      }
    }
    return outcomes;
  }

  private List<Value> values(String top) {
    Domain domain = model.domain(top);
    if (domain.size() > MOST_OUTCOMES) {
      Value middle = domain.get(domain.size() / 2);
      throw new InvalidInputException(
          "the outcome %s has too many values to explain each. Say which matter, as in --effect '%s %s %s'."
              .formatted(top, Expression.variable(top), middle.isSymbol() ? "=" : ">", middle));
    }
    return LongStream.range(0, domain.size()).mapToObj(domain::get).toList();
  }

  /** The items about outcomes that occurred; if none did, all of them, so that each can say so. */
  static <T> List<T> occurred(List<T> items, Predicate<T> happened) {
    List<T> chosen = items.size() == 1 ? items : items.stream().filter(happened).toList();
    return chosen.isEmpty() ? items : chosen;
  }

  Summary.Builder summary(Expression effect) {
    return Summary.builder(model, effect, culprit.definition());
  }

  List<Finding> rank(Context context, List<Expression> effects, Runnable progress) {
    Optional<Evidence> open = Questions.about(model, culprit).unknownsIn(context);
    if (open.isPresent()) {
      return effects.stream()
          .map(
              effect ->
                  Finding.of(
                      culprit.responsibilityAcross(
                          open.get(), effect, among, done -> progress.run())))
          .toList();
    }
    Situation situation = model.in(context);
    return effects.stream()
        .map(
            effect ->
                Finding.of(
                    culprit.responsibility(situation, effect, among, degree -> progress.run())))
        .toList();
  }

  /** Prints the story as it is found, and never sits on a degree for long. */
  Explanation narrate(Situation situation, Expression effect, Terminal terminal)
      throws IOException {
    LiveStory story = new LiveStory(situation, effect, culprit.definition(), terminal.out());
    Timer timer = new Timer("culprit-story", true);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            try {
              story.flush();
            } catch (UncheckedIOException closed) {
              // The command meets the same failure with its own next line.
              cancel();
            }
          }
        },
        PATIENCE_MILLIS,
        PATIENCE_MILLIS);
    try {
      Ranking ranking =
          culprit.responsibility(
              situation, effect, among, story.andThen(degree -> terminal.progress()));
      story.finish(ranking);
      if (mayHideDecisiveGates(ranking)) {
        terminal
            .out()
            .write(
                "\nTry next: no primary event was decisive alone; --among all ranks the events in between too.\n");
      }
      return Explanation.why(ranking);
    } finally {
      timer.cancel();
    }
  }

  private boolean mayHideDecisiveGates(Ranking ranking) {
    return among.equals(Among.primary())
        && ranking.effectHappened()
        && ranking.isComplete()
        && model.endogenous().size() > model.primary().size() + model.topEvents().size()
        && ranking.degrees().stream().noneMatch(degree -> degree.value().equals(Fraction.ONE));
  }
}
