package org.culprit.dmn;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.culprit.Fraction;
import org.culprit.batch.DecisionEngine;
import org.culprit.dmn.Finding.Outcome;
import org.culprit.dmn.Passage.Point;
import org.culprit.dmn.Passage.Section;
import org.culprit.explain.Explanation;

/** Adds up the answers for a log of requests, in memory that does not grow with it. */
final class RequestLog implements DecisionEngine.Log {
  private static final int MOST_RESULTS = 200;
  private static final int MOST_ARTICLES = 50;

  private static final class Tally {
    int requests;
    final Multiset<String> decisive = LinkedHashMultiset.create();
    final Multiset<String> contributing = LinkedHashMultiset.create();
    final Multiset<String> notExamined = LinkedHashMultiset.create();
  }

  private final Map<String, Tally> tallies = new LinkedHashMap<>();
  private final List<String> articles = new ArrayList<>();
  private long requests;
  private long errors;
  private long stopped;

  @Override
  public void add(String name, Explanation explanation) {
    requests++;
    if (!(explanation instanceof DmnAnswer answer)) {
      errors++;
      return;
    }
    stopped += answer.isComplete() ? 0 : 1;
    if (articles.size() < MOST_ARTICLES) {
      articles.add(Page.article(answer, name));
    }
    for (Finding finding : answer.findings) {
      Translation translation = finding.translation();
      for (Outcome outcome : finding.outcomes()) {
        String result =
            translation.decision.name
                + (outcome.isItem() ? " has " : " is ")
                + Story.brief(outcome.value());
        boolean listed = tallies.size() < MOST_RESULTS || tallies.containsKey(result);
        Tally tally =
            tallies.computeIfAbsent(
                listed ? result : translation.decision.name + " has some other result",
                key -> new Tally());
        tally.requests++;
        outcome
            .reasons()
            .forEach(
                reason ->
                    (reason.degree().equals(Fraction.ONE) ? tally.decisive : tally.contributing)
                        .add(reason.input().title()));
        tally.notExamined.addAll(translation.fixed.keySet());
      }
    }
  }

  private Passage passage() {
    List<Section> sections = new ArrayList<>();
    tallies.entrySet().stream()
        .sorted(Comparator.comparing(entry -> -entry.getValue().requests))
        .forEach(
            entry -> {
              Tally tally = entry.getValue();
              List<Point> points = new ArrayList<>();
              for (String input :
                  Sets.union(
                      Multisets.copyHighestCountFirst(tally.decisive).elementSet(),
                      tally.contributing.elementSet())) {
                int partly = tally.contributing.count(input);
                points.add(
                    new Point(
                        input
                            + " was decisive in "
                            + tally.decisive.count(input)
                            + (partly == 0 ? "." : ", and partly responsible in " + partly + ".")));
              }
              tally.notExamined.forEachEntry(
                  (input, count) ->
                      points.add(new Point(input + " was not examined in " + count + ".")));
              sections.add(
                  new Section(
                      entry.getKey() + " in " + tally.requests,
                      points.isEmpty()
                          ? List.of(new Point("No input was found responsible."))
                          : points));
            });
    return new Passage(
        "Requests answered: %s of %s.".formatted(requests - errors, requests)
            + (stopped == 0 ? "" : " The search was stopped in " + stopped + "."),
        sections);
  }

  @Override
  public String summary() {
    return Passage.text(List.of(passage()));
  }

  @Override
  public String page() {
    String caption =
        requests - errors > MOST_ARTICLES ? "The first " + MOST_ARTICLES + " are shown below." : "";
    return Page.of(
        (requests == 1 && errors == 0
                ? ""
                : "<article>\n" + Page.passages(List.of(passage()), caption) + "</article>\n")
            + String.join("", articles));
  }
}
