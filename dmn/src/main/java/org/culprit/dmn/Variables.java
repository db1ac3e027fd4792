package org.culprit.dmn;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Domain;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Expression.Operator;
import org.culprit.Value;
import org.culprit.dmn.Term.Case;

/**
 * The variables of a causal model, as an {@link Evaluator} meets them: the inputs, the matching of
 * each rule, and the result of each table and decision. Each is one variable, so that holding it
 * means the same in the model and in a replay. A number that may be null or an error has those as
 * values below its range.
 */
final class Variables {
  final CausalModel.Builder model = CausalModel.builder();
  private final Map<String, Function<Value, Object>> meanings = new HashMap<>();
  private final Map<String, String> titles = new HashMap<>();
  private final Map<String, Term> terms = new HashMap<>();
  private final Map<String, Value> request = new LinkedHashMap<>();

  /** The request, as the model takes it. */
  Context context() {
    return Context.ofValues(request);
  }

  /** The FEEL values that the values of some variables stand for. */
  Map<String, Object> meanings(Events events) {
    Map<String, Object> values = new LinkedHashMap<>();
    events
        .asMap()
        .forEach(
            (name, value) -> values.put(name, requireNonNull(meanings.get(name)).apply(value)));
    return values;
  }

  String title(String name) {
    return titles.getOrDefault(name, name);
  }

  void input(String name, Domain domain, Value actual, Function<Value, Object> meaning) {
    request.put(name, actual);
    model.input(name, domain);
    meanings.put(name, meaning);
  }

  Guard rule(String name, String title, Guard matches) {
    if (matches.always() || matches.never()) {
      return matches;
    }
    if (titles.put(name, title) == null) {
      model.equation(name, matches.formula());
      meanings.put(name, value -> value.number() != 0);
    }
    return new Guard(Expression.variable(name), 1, matches.holds());
  }

  /** The value of the first row whose guard holds. The last row's always does. */
  Term result(String name, String title, List<Case> rows, Set<String> inputs) {
    Term known = terms.get(name);
    if (known == null) {
      boolean constants = rows.stream().allMatch(row -> Term.isConstant(row.value()));
      boolean decimals =
          rows.stream()
              .map(Case::value)
              .allMatch(
                  value ->
                      Values.isVoid(value)
                          || (value instanceof BigDecimal number && Amount.placesOf(number) < 10)
                          || (value instanceof Ratio ratio
                              && ratio.isDecimal()
                              && !ratio.isDate()));
      known =
          constants
              ? choice(name, rows, inputs)
              : decimals ? number(name, rows, inputs) : inlined(rows, inputs);
      terms.put(name, known);
      titles.put(name, title);
    }
    return known;
  }

  static Term inlined(List<Case> rows, Set<String> inputs) {
    List<Case> cases = new ArrayList<>();
    List<Guard> earlier = new ArrayList<>();
    for (Case row : rows) {
      cases.add(new Case(row.guard().and(Guard.any(earlier).not()), row.value()));
      earlier.add(row.guard());
    }
    return Term.of(cases, inputs);
  }

  private Term choice(String name, List<Case> rows, Set<String> inputs) {
    Map<Object, Value> symbols = new LinkedHashMap<>();
    Map<Value, Object> values = new LinkedHashMap<>();
    Expression equation = null;
    Value actual = null;
    for (Case row : Lists.reverse(rows)) {
      Value symbol =
          symbols.computeIfAbsent(
              Values.key(row.value()), key -> Value.symbol("#" + symbols.size()));
      values.put(symbol, row.value());
      actual = equation == null || row.guard().holds() ? symbol : actual;
      equation =
          equation == null
              ? Expression.of(symbol)
              : Expression.of(Operator.IF, row.guard().formula(), Expression.of(symbol), equation);
    }
    if (values.size() == 1) {
      return Term.of(rows.get(0).value());
    }
    model.equation(name, Domain.of(List.copyOf(values.keySet())), requireNonNull(equation));
    meanings.put(name, symbol -> requireNonNull(values.get(symbol)));
    return cases(name, values, requireNonNull(actual), inputs);
  }

  /** The term for a variable with a list of values. */
  static Term cases(String name, Map<Value, Object> values, Value actual, Set<String> inputs) {
    List<Case> cases = new ArrayList<>();
    values.forEach(
        (symbol, value) ->
            cases.add(
                new Case(
                    new Guard(
                        Expression.of(
                            Operator.EQUAL, Expression.variable(name), Expression.of(symbol)),
                        3,
                        symbol.equals(actual)),
                    value)));
    return Term.of(cases, inputs);
  }

  private Term number(String name, List<Case> rows, Set<String> inputs) {
    BigDecimal least =
        rows.stream()
            .filter(row -> !Values.isVoid(row.value()))
            .map(row -> Ratio.from(row.value()).top().low())
            .min(Comparator.naturalOrder())
            .orElseThrow();
    Map<BigDecimal, Object> voids = new TreeMap<>();
    Amount equation = null;
    for (Case row : Lists.reverse(rows)) {
      Amount value;
      if (Values.isVoid(row.value())) {
        value = Amount.of(least.subtract(BigDecimal.valueOf(Values.isNull(row.value()) ? 1 : 2)));
        voids.put(value.low(), row.value());
      } else {
        value = Ratio.from(row.value()).top();
      }
      equation = equation == null ? value : Amount.choose(row.guard(), value, equation);
    }
    int places = requireNonNull(equation).places();
    if (equation.isConstant()) {
      return Term.of(equation.low());
    }
    Domain domain =
        Domain.range(
            equation.low().setScale(places, RoundingMode.FLOOR),
            equation.high().setScale(places, RoundingMode.CEILING));
    model.equation(name, domain, equation.formula());
    meanings.put(name, value -> voids.getOrDefault(value.decimal(), value.decimal()));
    Amount variable = Amount.variable(name, domain, equation.actual());
    List<Case> cases = new ArrayList<>();
    voids.forEach((code, value) -> cases.add(new Case(variable.equalTo(Amount.of(code)), value)));
    cases.add(new Case(Guard.any(Lists.transform(cases, Case::guard)).not(), Ratio.of(variable)));
    return Term.of(cases, inputs);
  }
}
