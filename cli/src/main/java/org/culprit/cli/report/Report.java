package org.culprit.cli.report;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.culprit.CausalModel;
import org.culprit.Cause;
import org.culprit.CauseSearch;
import org.culprit.CheckResult;
import org.culprit.Degree;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.Ranking;
import org.culprit.Situation;
import org.culprit.Statistics;
import org.culprit.Verdict;
import org.culprit.Witness;
import org.culprit.cli.answer.Answers;
import org.culprit.cli.answer.Explanation;
import org.culprit.cli.answer.Wording;

/** Collects an answer and writes it as one page that needs no script, font or network. */
public final class Report implements Answers {
  private static final int MOST_PICTURES = 24;
  private static final int MOST_LISTED = 200;
  private static final String WOULD_HAVE = "What would have happened";

  private final Situation situation;
  private final Expression effect;
  private final Wording words;
  private final Supplier<ModelGraph> graph;
  private final Markup answer = new Markup();
  private final Markup choices = new Markup();
  private final Map<Cause, Integer> pictured = new LinkedHashMap<>();
  private final Markup switches = new Markup();
  private Consumer<Markup> pictures = this::drawPictured;
  private String question = "";
  private long listed;

  /** For one question. */
  public Report(Situation situation, Expression effect) {
    this.situation = situation;
    this.effect = effect;
    words = Wording.withLabels(situation.model());
    graph = Suppliers.memoize(() -> new ModelGraph(situation.model()));
  }

  @Override
  public void check(Events candidate, CheckResult result) {
    Explanation explanation = new Explanation(words, situation, candidate, effect, result);
    question = "Did " + words.events(candidate) + " cause " + words.effect(effect) + "?";
    String opening =
        switch (result.verdict()) {
          case CAUSE -> "Yes.";
          case NOT_A_CAUSE -> "No.";
          case UNKNOWN -> "Unknown.";
        };
    answer.add(
        "<p class='verdict {}'><b>{}</b> {}</p>\n<ul class='conditions'>",
        result.verdict(),
        opening,
        explanation.verdict());
    explanation.conditions().forEach(condition -> answer.add("<li>{}</li>", condition));
    answer.add("</ul>\n<p>{}</p>\n", explanation.conclusion());
    pictures = page -> drawCheck(candidate, result, page);
  }

  private void drawCheck(Events candidate, CheckResult result, Markup page) {
    if (result.smallerCause().isPresent()) {
      Cause smaller = result.smallerCause().get();
      page.add("<h2>Why {} is enough</h2>\n", words.events(smaller.events()));
      draw(smaller.witness(), smaller.isActualCause(), page);
    } else if (result.witness().isPresent()) {
      page.add("<h2>The proof</h2>\n");
      draw(result.witness().get(), result.verdict() == Verdict.CAUSE, page);
    } else {
      page.add(
          "<h2>{}</h2>\n",
          result.ac2().isPresent() ? "Why changing it is not enough" : "The suspect's reach");
      Events flipped =
          Events.of(Maps.toMap(candidate.variables(), name -> !situation.isTrue(name)));
      Scene scene = new Scene(graph.get(), situation, flipped, Events.none(), effect);
      new Picture(situation.model(), scene, false)
          .draw("With the suspect changed and nothing held", page);
    }
  }

  private void draw(Witness witness, boolean proved, Markup page) {
    Scene scene =
        new Scene(graph.get(), situation, witness.setting(), witness.contingency(), effect);
    if (scene.hiddenSet > 0) {
      page.add("<p class='note'>In full: {}.</p>\n", witness);
    }
    new Picture(situation.model(), scene, proved).draw(WOULD_HAVE, page);
  }

  @Override
  public void cause(Cause cause) {
    choice(cause, words.events(cause.events()), cause.responsibility());
  }

  @Override
  public void endCauses(CauseSearch.Status status, boolean withoutTrivial, Statistics statistics) {
    question = "What caused " + words.effect(effect) + "?";
    answer.add(
        "<p class='verdict'>{}</p>\n",
        words.ending(status, listed, withoutTrivial, situation, effect));
    introduce(
        "The causes, smallest first. The bar is each one's responsibility: 1 divided by the number of variables changed or held.");
  }

  @Override
  public void ranking(Ranking ranking) {
    question = "What is responsible for " + words.effect(effect) + ", and how much?";
    List<Degree> degrees =
        ranking.degrees().stream()
            .filter(degree -> !Wording.trivialCause(effect).equals(Optional.of(degree.variable())))
            .toList();
    for (Degree degree : degrees) {
      choice(
          degree.cause(),
          words.event(degree.variable(), situation.isTrue(degree.variable())),
          Optional.of(degree.value()));
    }
    String ending = words.ending(ranking, situation, effect);
    if (!degrees.isEmpty()) {
      Fraction highest = degrees.get(0).value();
      List<String> first =
          degrees.stream()
              .filter(degree -> degree.value().equals(highest))
              .map(Degree::variable)
              .toList();
      ending =
          "Most responsible, with degree "
              + highest
              + ": "
              + words.events(Events.of(Maps.toMap(first, situation::isTrue)))
              + ". "
              + (ranking.isComplete() ? "" : ending);
    } else if (!ranking.degrees().isEmpty()) {
      ending = "Only the effect itself has a degree. " + ending;
    }
    answer.add("<p class='verdict'>{}</p>\n", ending);
    introduce(
        "Degree 1 means that changing this alone would have prevented the effect; 1/3, that three variables had to be changed or held."
            + " The effect itself and variables of degree 0 are left out.");
  }

  private void introduce(String text) {
    if (listed > 0) {
      answer.add(
          "<p>{} <span class='hint'>Choose a row to see its proof below.</span></p>\n", text);
    }
  }

  private void choice(Cause cause, String text, Optional<Fraction> degree) {
    if (listed++ >= MOST_LISTED) {
      return;
    }
    if (pictured.size() < MOST_PICTURES) {
      pictured.putIfAbsent(cause, pictured.size());
    }
    Integer picture = pictured.get(cause);
    choices.add("<li><label>");
    if (picture == null) {
      choices.add("<input type='radio' disabled>");
    } else {
      choices.add(
          listed == 1
              ? "<input type='radio' name='shown' value='{}' checked>"
              : "<input type='radio' name='shown' value='{}'>",
          picture);
    }
    choices.add(
        "<span class='track'><span class='bar' style='width:{}%'></span></span>",
        100 * degree.map(Fraction::doubleValue).orElse(0.0));
    choices.add(
        "<b>{}</b><span>{}</span></label></li>\n",
        degree.map(Fraction::toString).orElse("?"),
        text);
  }

  private void drawPictured(Markup page) {
    if (listed == 0) {
      return;
    }
    page.add("<ol class='choices'>").append(choices).add("</ol>\n");
    if (listed > MOST_LISTED || pictured.size() == MOST_PICTURES) {
      page.add(
          "<p class='note'>Listed: {} of {}. The first {} causes have a picture.</p>\n",
          Math.min(listed, MOST_LISTED),
          listed,
          pictured.size());
    }
    pictured.forEach(
        (cause, number) -> {
          // A browser too old for :has() ignores this rule and shows every proof.
          switches.add(
              "body:has(input:checked:not([value=\"{}\"])) #proof{} { display: none }\n",
              number,
              number);
          page.add(
              "<section class='proof' id='proof{}'><h2>Why {} is a cause</h2>\n",
              number,
              words.events(cause.events()));
          page.add(
              "<p>{} Responsibility: {}.</p>\n",
              words.counterfactual(cause.witness(), effect),
              Wording.responsibility(cause.events(), cause.witness(), cause.responsibility()));
          draw(cause.witness(), true, page);
          page.add("</section>\n");
        });
  }

  /** Lays the pictures out and writes the page. */
  public void write(Writer out) throws IOException {
    Markup body = new Markup();
    pictures.accept(body);
    CausalModel model = situation.model();
    Markup page = new Markup();
    page.add("<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>\n");
    page.add(
        "<meta name='viewport' content='width=device-width, initial-scale=1'>\n<title>{}</title>\n<style>\n",
        question);
    page.add(
        Resources.toString(
            Resources.getResource(Report.class, "report.css"), StandardCharsets.UTF_8));
    page.append(switches).add("</style></head><body>\n<h1>{}</h1>\n", question);
    page.add(
        "<p class='note'>Model {} with {}. {}</p>\n",
        model.name().map(name -> "“" + name + "”").orElse(""),
        Wording.count(model.endogenous().size(), "variable"),
        context());
    page.append(answer).append(body);
    page.add(
        "<footer>Decided by Culprit under the modified Halpern–Pearl definition: a cause happened (AC1);"
            + " changing it, perhaps with other variables held as they were, prevents the effect (AC2);"
            + " and no part of it would do (AC3).</footer>\n</body></html>\n");
    out.write(page.toString());
  }

  private String context() {
    List<String> all = situation.model().exogenous();
    List<String> on = all.stream().filter(situation::isTrue).toList();
    if (on.isEmpty() || on.size() == all.size()) {
      return "Context: every exogenous variable is " + (on.isEmpty() ? "0." : "1.");
    }
    boolean fewOn = 2 * on.size() <= all.size();
    Events few =
        Events.of(
            Maps.toMap(
                Iterables.filter(all, name -> situation.isTrue(name) == fewOn), name -> fewOn));
    return "Context: "
        + words.events(few)
        + "; every other exogenous variable is "
        + (fewOn ? "0." : "1.");
  }
}
