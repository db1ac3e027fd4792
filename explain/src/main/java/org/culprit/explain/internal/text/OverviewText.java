package org.culprit.explain.internal.text;

import com.google.common.collect.Sets;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.culprit.CausalModel;
import org.culprit.Domain;
import org.culprit.Prior;
import org.culprit.explain.internal.answer.OverviewAnswer;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Precision;
import org.culprit.explain.internal.words.Wording;

/** What a model contains, as a table for each kind of variable. */
final class OverviewText {
  /** The column of the priors, which a table that has none leaves out. */
  private static final int PRIOR = 2;

  private final OverviewAnswer answer;
  private final CausalModel model;
  private final TextOut out;

  OverviewText(OverviewAnswer answer, TextOut out) {
    this.answer = answer;
    this.out = out;
    model = answer.model();
  }

  void write() {
    out.line(answer.headline());
    list("Top events, the outcomes to explain:", model.topEvents(), false);
    list("Primary events, which can be ranked as causes:", model.primary(), true);
    list(
        "Exogenous variables, which a context sets and which cannot be causes:",
        answer.otherExogenous(),
        false);
    rules();
    out.paragraph(answer.notes());
  }

  private void rules() {
    List<List<String>> rows = new ArrayList<>();
    model
        .changeRules()
        .forEach(
            (name, rule) -> rows.add(List.of(name.equals("*") ? name : Wording.name(name), rule)));
    int shown = Math.min(rows.size(), answer.mostListed());
    if (shown > 0) {
      out.line("\nRules for changes, which advice follows:");
      out.table(rows.subList(0, shown));
      out.more(rows.size() - shown, "rule");
    }
  }

  private void list(String title, List<String> variables, boolean sourced) {
    if (variables.isEmpty()) {
      return;
    }
    out.line("\n" + title);
    List<String> shown = variables;
    if (variables.size() > answer.mostListed()) {
      // Presets apply unasked, so they are the last thing to leave out.
      shown =
          variables.stream()
              .sorted(Comparator.comparing(name -> answer.preset(name).isEmpty()))
              .limit(answer.mostListed())
              .toList();
    }
    List<List<String>> rows = new ArrayList<>();
    for (String name : shown) {
      rows.add(
          List.of(
              Wording.name(name),
              values(name),
              answer
                  .prior(name)
                  .map(prior -> "prior " + brief(prior))
                  .orElse(answer.priorProblem(name).isPresent() ? "no usable prior" : ""),
              (Wording.meaning(model, name) + (sourced ? source(name) : "")).strip()));
    }
    if (rows.stream().allMatch(row -> row.get(PRIOR).isEmpty())) {
      rows.replaceAll(row -> List.of(row.get(0), row.get(1), row.get(PRIOR + 1)));
    }
    if (!rows.isEmpty()) {
      out.table(rows);
    }
    if (shown.size() < variables.size()) {
      out.line("  … and " + Phrases.number(variables.size() - shown.size()) + " more");
    }
  }

  /** A probability that was worked out from a rate has more digits than anyone reads. */
  private static String brief(Prior prior) {
    return prior.probability().stream()
        .mapToObj(
            chance ->
                chance == 1 ? prior.toString() : Precision.significant(BigDecimal.valueOf(chance)))
        .findFirst()
        .orElse(prior.toString());
  }

  private String values(String variable) {
    Domain domain = model.domain(variable);
    return (domain.isBoolean() ? "0 or 1" : domain.toString())
        + model.unit(variable).map(unit -> " " + unit).orElse("")
        + answer
            .preset(variable)
            .map(value -> ", preset to " + Wording.withNames(model).value(variable, value))
            .orElse("");
  }

  /**
   * A primary event that is no plain copy cannot be given in a context, so the text says what can.
   */
  private String source(String variable) {
    if (answer.isInput(variable)) {
      return "";
    }
    return " (follows from "
        + Wording.withNames(model)
            .listingFew()
            .variables(Sets.filter(model.equation(variable).variables(), model::isExogenous))
        + ")";
  }
}
