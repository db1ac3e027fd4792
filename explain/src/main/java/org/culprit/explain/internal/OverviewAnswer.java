package org.culprit.explain.internal;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.culprit.CausalModel;
import org.culprit.Domain;
import org.culprit.Expression;
import org.culprit.Value;

/** What a model contains, under the names in the user's file. */
public final class OverviewAnswer extends Answer {
  private final CausalModel model;
  private final String format;
  private final int mostListed;
  private final List<String> tops;
  private final List<String> primary;
  private final List<String> otherExogenous;

  /** The text lists no more than {@code mostListed} variables of each kind. */
  public OverviewAnswer(CausalModel model, String format, int mostListed) {
    this.model = model;
    this.format = format;
    this.mostListed = mostListed;
    tops = model.topEvents();
    primary = model.primary();
    Set<String> events = new HashSet<>(primary);
    otherExogenous =
        model.exogenous().stream()
            .filter(name -> !events.contains(model.contextName(name)))
            .toList();
  }

  private int gates() {
    return model.endogenous().size() - primary.size();
  }

  /** The value that a variable, or the exogenous one that it stands for, has unless it is given. */
  private Optional<Value> preset(String variable) {
    if (model.isExogenous(variable)) {
      return model.presetValue(variable);
    }
    Expression equation = model.equation(variable);
    return equation.operator() == Expression.Operator.VARIABLE
        ? model.presetValue(equation.name())
        : Optional.empty();
  }

  @Override
  String gist() {
    return model.name().map(name -> "“" + name + "”").orElse("This")
        + " is a model in the "
        + format
        + " format, with "
        + Phrases.count(primary.size(), "primary event")
        + ", "
        + Phrases.count(gates(), "gate")
        + " and "
        + Phrases.count(tops.size(), "top event")
        + ".";
  }

  @Override
  public void write(TextOut out) {
    out.line(headline());
    list("Top events, the outcomes to explain:", tops, false, out);
    list("Primary events, which can be ranked as causes:", primary, true, out);
    list(
        "Exogenous variables, which a context sets and which cannot be causes:",
        otherExogenous,
        false,
        out);
  }

  private void list(String title, List<String> variables, boolean sourced, TextOut out) {
    if (variables.isEmpty()) {
      return;
    }
    out.line("\n" + title);
    List<String> shown = variables;
    if (variables.size() > mostListed) {
      // Presets apply unasked, so they are the last thing to leave out.
      shown =
          variables.stream()
              .sorted(Comparator.comparing(name -> preset(name).isEmpty()))
              .limit(mostListed)
              .toList();
    }
    List<List<String>> rows = new ArrayList<>();
    for (String name : shown) {
      rows.add(
          List.of(
              Wording.name(name),
              values(name),
              (Wording.meaning(model, name) + (sourced ? source(name) : "")).strip()));
    }
    if (!rows.isEmpty()) {
      out.table(rows);
    }
    if (shown.size() < variables.size()) {
      out.line("  … and " + Phrases.number(variables.size() - shown.size()) + " more");
    }
  }

  private String values(String variable) {
    Domain domain = model.domain(variable);
    return (domain.isBoolean() ? "0 or 1" : domain.toString())
        + preset(variable).map(value -> ", preset to " + value).orElse("");
  }

  /**
   * A primary event that is no plain copy cannot be given in a context, so the text says what can.
   */
  private String source(String variable) {
    Expression equation = model.equation(variable);
    if (equation.operator() == Expression.Operator.VARIABLE
        && model.contextName(equation.name()).equals(variable)) {
      return "";
    }
    return " (follows from "
        + Wording.withNames(model)
            .listingFew()
            .variables(Sets.filter(equation.variables(), model::isExogenous))
        + ")";
  }

  @Override
  public void write(JsonOut out) {
    out.field("name", model.name());
    out.field("format", format);
    out.beginObject("counts");
    out.field("primaryEvents", primary.size());
    out.field("gates", gates());
    out.field("endogenous", model.endogenous().size());
    out.field("exogenous", model.exogenous().size());
    out.endObject();
    list("topEvents", tops, out);
    list("primaryEvents", primary, out);
    list("otherExogenous", otherExogenous, out);
  }

  private void list(String field, List<String> variables, JsonOut out) {
    out.beginArray(field);
    for (String name : variables) {
      out.beginObject();
      out.field("name", name);
      out.field("label", model.label(name));
      model.description(name).ifPresent(text -> out.field("description", text));
      out.field("domain", model.domain(name).toString());
      out.field("preset", preset(name));
      out.endObject();
    }
    out.endArray();
  }
}
