package org.culprit.dmn;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.culprit.Domain;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.Value;
import org.culprit.dmn.Term.Case;
import org.culprit.dmn.Values.Other;
import org.culprit.internal.syntax.ChangeRule;
import org.jspecify.annotations.Nullable;
import org.kie.dmn.feel.lang.ast.NullNode;
import org.kie.dmn.feel.lang.ast.RangeNode;
import org.kie.dmn.feel.lang.ast.UnaryTestListNode;
import org.kie.dmn.feel.lang.ast.UnaryTestNode;
import org.kie.dmn.feel.lang.ast.UnaryTestNode.UnaryOperator;

/**
 * The values that one input may take for one request.
 *
 * @param values the strings, truth values or listed numbers; empty for a range
 * @param steps the range of a number, or of a date's days
 * @param assumed whether neither the file nor the caller gave it
 */
record Range(List<Object> values, @Nullable Domain steps, boolean isDate, boolean assumed) {
  private static final int MOST_SHOWN = 12;
  private static final Pattern DATES =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)\\s*\\.\\.\\s*(\\d{4}-\\d\\d-\\d\\d)");

  /** Reads a domain as a model writes it, or a range of dates. */
  static Range parse(String text) {
    Matcher dates = DATES.matcher(text.strip());
    try {
      if (dates.matches()) {
        return new Range(
            List.of(),
            Domain.range(
                LocalDate.parse(dates.group(1)).toEpochDay(),
                LocalDate.parse(dates.group(2)).toEpochDay()),
            true,
            false);
      }
    } catch (DateTimeParseException e) {
      throw new InvalidInputException(e.getParsedString() + " is not a date.", e);
    }
    Domain domain = requireNonNull(ChangeRule.parse("to " + text).to());
    return domain.isRange() && !domain.isSymbolic()
        ? new Range(List.of(), domain, false, false)
        : new Range(
            LongStream.range(0, domain.size())
                .mapToObj(domain::get)
                .<Object>map(value -> value.isSymbol() ? value.symbol() : value.decimal())
                .toList(),
            null,
            false,
            false);
  }

  Input.Kind kind() {
    return steps == null
        ? Input.Kind.of(values.get(0))
        : isDate ? Input.Kind.DATE : Input.Kind.NUMBER;
  }

  boolean contains(Object value) {
    if (steps == null) {
      return values.stream().anyMatch(own -> Values.alike(own, value));
    }
    BigDecimal number = Ratio.decimal(value);
    return Amount.placesOf(number) <= steps.places()
        && steps.get(0).decimal().compareTo(number) <= 0
        && steps.get(steps.size() - 1).decimal().compareTo(number) >= 0;
  }

  /**
   * The range that the file declares, widened to the input's own value, or else the assumed one.
   *
   * @param peers the values of the inputs that it is compared with
   */
  static Range of(Input input, Input.Kind kind, Object own, List<Object> peers) {
    if (kind == Input.Kind.BOOLEAN) {
      return new Range(List.of(false, true), null, false, false);
    }
    List<Syntax> tests =
        input.allowed.stream()
            .filter(list -> !((UnaryTestListNode) list.node()).isNegated())
            .flatMap(list -> list.children().stream())
            .filter(
                test ->
                    test.node() instanceof UnaryTestNode
                        && !(test.child(0).node() instanceof NullNode))
            .toList();
    boolean listed =
        !tests.isEmpty()
            && tests.stream()
                .allMatch(
                    test ->
                        operator(test) == UnaryOperator.EQ
                            && Input.Kind.of(constant(test.child(0))) == kind);
    Stream<Object> mentioned =
        listed
            ? tests.stream().map(test -> constant(test.child(0)))
            : Streams.concat(
                input.compared.stream(),
                input.peers.stream().flatMap(peer -> peer.compared.stream()),
                peers.stream());
    List<Object> values =
        Stream.concat(mentioned, Stream.of(own))
            .filter(value -> Input.Kind.of(value) == kind)
            .map(Values::key)
            .distinct()
            .toList();
    if (kind == Input.Kind.STRING && !listed) {
      return strings(values);
    }
    return kind == Input.Kind.STRING || (listed && kind == Input.Kind.NUMBER)
        ? new Range(values, null, false, false)
        : numbers(input, kind, own, Lists.transform(values, Ratio::decimal), tests);
  }

  /** With further strings, if this range ends in one that stands for all others. */
  Range with(Set<String> strings) {
    if (values.isEmpty() || !(Iterables.getLast(values) instanceof Other)) {
      return this;
    }
    Set<Object> all = new LinkedHashSet<>(values.subList(0, values.size() - 1));
    all.addAll(strings);
    return strings(all);
  }

  private static Range strings(Collection<Object> mentioned) {
    String other = "any other";
    while (mentioned.contains(other)) {
      other += "'";
    }
    return new Range(
        ImmutableList.builder().addAll(mentioned).add(new Other(other)).build(), null, false, true);
  }

  private static UnaryOperator operator(Syntax test) {
    return ((UnaryTestNode) test.node()).getOperator();
  }

  private static Object constant(Syntax syntax) {
    return Feel.evaluate(syntax, Map.of(), Dialect.STANDARD);
  }

  private static Range numbers(
      Input input, Input.Kind kind, Object own, List<BigDecimal> compared, List<Syntax> tests) {
    // A constant such as 1/3 would give a step that no input has.
    int places =
        input.whole
            ? 0
            : compared.stream()
                .mapToInt(Amount::placesOf)
                .filter(count -> count < 10)
                .max()
                .orElse(0);
    List<BigDecimal> all = new ArrayList<>(compared);
    input.comparedScaled.stream()
        .filter(BigDecimal.class::isInstance)
        .map(Ratio::decimal)
        .forEach(all::add);
    List<BigDecimal> lows = new ArrayList<>();
    List<BigDecimal> highs = new ArrayList<>();
    for (Syntax test : tests) {
      for (Syntax end :
          test.child(0).node() instanceof RangeNode ? test.child(0).children() : test.children()) {
        if (Input.Kind.of(constant(end)) == kind) {
          all.add(Ratio.decimal(constant(end)));
          places = Math.max(places, Amount.placesOf(all.get(all.size() - 1)));
        }
      }
    }
    places = Math.max(places, Values.isNull(own) ? 0 : Amount.placesOf(Ratio.decimal(own)));
    BigDecimal step = BigDecimal.ONE.movePointLeft(places);
    for (Syntax test : tests) {
      UnaryOperator operator = operator(test);
      Syntax operand = test.child(0);
      if (operand.node() instanceof RangeNode range) {
        bound(
            lows,
            operand.child(0),
            kind,
            range.getLowerBound() == RangeNode.IntervalBoundary.OPEN ? step : BigDecimal.ZERO);
        bound(
            highs,
            operand.child(1),
            kind,
            range.getUpperBound() == RangeNode.IntervalBoundary.OPEN
                ? step.negate()
                : BigDecimal.ZERO);
      }
      if (operator == UnaryOperator.EQ) {
        bound(lows, operand, kind, BigDecimal.ZERO);
        bound(highs, operand, kind, BigDecimal.ZERO);
      }
    }
    BigDecimal reach =
        all.stream()
            .map(number -> number.abs().movePointRight(1))
            .reduce(BigDecimal.valueOf(1000), BigDecimal::max);
    boolean hasLow = !tests.isEmpty() && lows.size() == tests.size();
    boolean hasHigh = !tests.isEmpty() && highs.size() == tests.size();
    BigDecimal high = hasHigh ? Collections.max(highs) : reach;
    BigDecimal low =
        hasLow
            ? Collections.min(lows)
            : high.signum() < 0 || all.stream().anyMatch(number -> number.signum() < 0)
                ? reach.negate()
                : BigDecimal.ZERO;
    if (!Values.isNull(own)) {
      low = low.min(Ratio.decimal(own));
      high = high.max(Ratio.decimal(own));
    }
    Amount.checkWidth(high.abs().max(low.abs()).add(BigDecimal.ONE), places);
    Domain steps =
        Domain.range(
            low.setScale(places, RoundingMode.FLOOR),
            high.max(low.add(step)).setScale(places, RoundingMode.CEILING));
    return new Range(List.of(), steps, kind == Input.Kind.DATE, !(hasLow && hasHigh));
  }

  private static void bound(
      List<BigDecimal> bounds, Syntax end, Input.Kind kind, BigDecimal shift) {
    Object value = constant(end);
    if (Input.Kind.of(value) == kind) {
      bounds.add(Ratio.decimal(value).add(shift));
    }
  }

  /**
   * Declares an input with this range. If it is missing, that is one more value, which for a number
   * lies just below the range.
   *
   * @param taken the names of variables, which no symbol may have
   */
  Term declare(String name, Object own, Set<String> taken, Variables variables) {
    boolean missing = Values.isNull(own);
    Set<String> inputs = Set.of(name);
    if (steps != null) {
      BigDecimal code =
          steps
              .get(0)
              .decimal()
              .setScale(steps.places(), RoundingMode.UNNECESSARY)
              .subtract(BigDecimal.ONE.movePointLeft(steps.places()));
      Domain domain = missing ? Domain.range(code, steps.get(steps.size() - 1).decimal()) : steps;
      Amount amount = Amount.variable(name, domain, missing ? code : Ratio.decimal(own));
      variables.input(
          name,
          domain,
          Value.of(amount.actual()),
          value -> value.decimal().compareTo(code) == 0 ? Values.NULL : at(value));
      Guard absent = missing ? amount.atMost(Amount.of(code)) : Guard.FALSE;
      return Term.of(
          List.of(
              new Case(absent, Values.NULL),
              new Case(absent.not(), new Ratio(amount, Amount.ONE, isDate))),
          inputs);
    }
    if (kind() == Input.Kind.BOOLEAN && !missing) {
      variables.input(
          name, Domain.BOOLEAN, Value.of(own.equals(true)), value -> value.number() != 0);
      return Term.truth(new Guard(Expression.variable(name), 1, own.equals(true)), inputs);
    }
    Map<Value, Object> meanings = new LinkedHashMap<>();
    Value actual = null;
    for (Object value : Iterables.concat(values, missing ? List.of(own) : List.of())) {
      String text =
          value instanceof String || value instanceof Other
              ? Values.concrete(value).toString()
              : Values.show(value);
      text = CharMatcher.javaIsoControl().replaceFrom(text, ' ').strip();
      while (text.isEmpty()
          || text.startsWith("#")
          || taken.contains(text)
          || meanings.containsKey(Value.symbol(text))) {
        text = "'" + text + "'";
      }
      Value symbol =
          value instanceof BigDecimal number && !missing ? Value.of(number) : Value.symbol(text);
      meanings.put(symbol, value);
      actual = actual == null && Values.alike(value, own) ? symbol : actual;
    }
    if (meanings.size() == 1) {
      return Term.of(own);
    }
    variables.input(
        name,
        Domain.of(List.copyOf(meanings.keySet())),
        requireNonNull(actual),
        value -> value.isSymbol() ? requireNonNull(meanings.get(value)) : value.decimal());
    return Variables.cases(name, meanings, actual, inputs);
  }

  private Object at(Value value) {
    return isDate ? LocalDate.ofEpochDay(value.number()) : value.decimal();
  }

  /** With its step, since a value between two steps is not tried. */
  String inWords() {
    return steps == null || isDate
        ? toString()
        : this + ", in steps of " + BigDecimal.ONE.movePointLeft(steps.places()).toPlainString();
  }

  @Override
  public String toString() {
    if (steps != null) {
      return isDate ? at(steps.get(0)) + ".." + at(steps.get(steps.size() - 1)) : steps.toString();
    }
    List<String> shown = new ArrayList<>(Lists.transform(values, Values::show));
    if (shown.size() > MOST_SHOWN) {
      shown.subList(MOST_SHOWN - 2, shown.size() - 1).clear();
      shown.add(MOST_SHOWN - 2, (values.size() - shown.size()) + " more");
    }
    return "{" + String.join(", ", shown) + "}";
  }
}
