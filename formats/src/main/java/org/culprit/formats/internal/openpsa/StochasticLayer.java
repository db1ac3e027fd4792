package org.culprit.formats.internal.openpsa;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.culprit.CausalModel;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.Prior;
import org.culprit.formats.internal.openpsa.ValueWithUnit.Basis;
import org.culprit.formats.internal.reading.FailureData;
import org.culprit.formats.internal.reading.IgnoredXml;
import org.culprit.formats.internal.reading.XmlElement;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * Works out the expressions that give basic events their probabilities, which Open-PSA calls its
 * stochastic layer. A parameter is evaluated when it is first needed, and of a conditional only the
 * branch that is taken, so a fault in an expression costs just the priors that depend on it.
 */
final class StochasticLayer {
  private record Parameter(XmlElement definition, String scope) {}

  private static final List<String> UNITS =
      List.of("hours", "years", "hours-1", "years-1", "fit", "demands", "bool", "int", "float");
  private static final double ALL_BUT_CERTAIN = 0.99;

  private final double missionTime;
  private final boolean isDefaultTime;
  private final Consumer<String> warnings;
  private final IgnoredXml ignored;
  private final Map<String, Parameter> byPath;
  private final Map<String, Parameter> byPublicName;
  private final Map<Parameter, ValueWithUnit> values = new HashMap<>();
  private final Set<Parameter> open = new HashSet<>();
  private final Map<Double, StochasticLayer> otherTimes = new HashMap<>();
  private final ListMultimap<String, Doubt> doubts = LinkedListMultimap.create();
  private boolean usedMissionTime;

  /** An event whose prior hangs on the default mission time, and an earlier time to compare. */
  private record Doubt(Event event, double earlier) {}

  StochasticLayer(OptionalDouble missionTime, IgnoredXml ignored, Consumer<String> warnings) {
    this.missionTime = missionTime.orElse(ValueWithUnit.HOURS_IN_A_YEAR);
    this.ignored = ignored;
    this.warnings = warnings;
    isDefaultTime = missionTime.isEmpty();
    byPath = new HashMap<>();
    byPublicName = new HashMap<>();
  }

  /** The same parameters at another time. */
  private StochasticLayer(StochasticLayer layer, double time) {
    missionTime = time;
    isDefaultTime = false;
    warnings = warning -> {};
    ignored = new IgnoredXml(warnings);
    byPath = layer.byPath;
    byPublicName = layer.byPublicName;
  }

  /** Adds a parameter. As with events, a later definition replaces an earlier one. */
  void declare(XmlElement definition, String scope, boolean isPrivate) {
    String name = definition.attribute("name").orElse("");
    Parameter parameter = new Parameter(definition, scope);
    Parameter atPath = byPath.put(scope + name, parameter);
    Parameter earlier = isPrivate ? atPath : byPublicName.put(name, parameter);
    if (earlier != null && !earlier.definition().equals(definition)) {
      byPath.put(earlier.scope() + name, parameter);
      warnings.accept(
          definition.about(
              "the parameter %s is defined again, which replaces its definition at %s"
                  .formatted(Names.quote(name), earlier.definition().place())));
    }
  }

  /** The mission time in hours, if a prior so far has depended on it. */
  OptionalDouble missionTime() {
    return usedMissionTime ? OptionalDouble.of(missionTime) : OptionalDouble.empty();
  }

  /** The prior that a basic event's definition states. */
  Prior prior(Event event) {
    XmlElement expression = expressionOf(event.element());
    ValueWithUnit result = evaluate(event);
    // An initiating event is commonly given its frequency, and SCRAM takes that as it stands.
    boolean isFrequency = result.unit().endsWith("-1");
    if (ValueWithUnit.involvesTime(result.unit()) && !isFrequency) {
      throw expression.error(
          "the value is in " + result.unit() + ", so it is not a probability.",
          "Put a failure rate inside <exponential>, with a time.");
    }
    Basis basis = isFrequency ? Basis.FREQUENCY : result.basis();
    Prior prior =
        at(expression, () -> FailureData.prior(result.value(), basis.words, expression.file));
    usedMissionTime |= result.isTimed();
    if (isDefaultTime && result.isTimed()) {
      doubt(event, result);
    }
    return prior;
  }

  /** Nobody chose the default time, so a prior must not hang on it unnoticed. */
  private void doubt(Event event, ValueWithUnit prior) {
    double before = valueAt(event, missionTime - 1);
    double after = valueAt(event, missionTime + 1);
    PeriodicTest.Recent test = prior.test();
    if (test != null && prior.value() + before + after != 0) {
      String where = test.isOver() ? "just after" : "inside or on the edge of";
      double earlier = Math.max(0, missionTime - Math.floor(test.since()) - 1);
      doubts.put("falls " + where + " a periodic test of", new Doubt(event, earlier));
    } else if (Doubles.max(before, prior.value(), after)
        > 2 * Doubles.min(before, prior.value(), after)) {
      doubts.put("falls at a jump in the prior of", new Doubt(event, missionTime - 1));
    } else if (prior.value() > ALL_BUT_CERTAIN && valueAt(event, 24) < ALL_BUT_CERTAIN) {
      doubts.put("gives a prior of over 99% to", new Doubt(event, 24));
    }
  }

  /** Gives a caveat to each event whose prior the default mission time decides. */
  void addCaveats(CausalModel.Builder model) {
    for (String kind : doubts.keySet()) {
      Event first = doubts.get(kind).get(0).event();
      String figures =
          DoubleStream.of(doubts.get(kind).get(0).earlier(), missionTime, missionTime + 1)
              .mapToObj(
                  time -> "%s at %d hours".formatted(brief(valueAt(first, time)), (long) time))
              .collect(Collectors.joining(", "));
      List<String> names = doubts.get(kind).stream().map(one -> one.event().variable()).toList();
      String caveat =
          "The default mission time of %d hours %s %s. The file's prior of %s is about %s. Give the time of the incident as the mission time."
              .formatted(
                  (long) missionTime,
                  kind,
                  Names.list(names),
                  Names.quote(first.variable()),
                  figures);
      names.forEach(name -> model.priorCaveat(name + Names.EXOGENOUS_SUFFIX, caveat));
    }
  }

  private static String brief(double value) {
    return Double.isNaN(value)
        ? "undefined"
        : BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toString();
  }

  /** NaN if the event's expression has no value at that time. */
  private double valueAt(Event event, double time) {
    try {
      return otherTimes
          .computeIfAbsent(time, key -> new StochasticLayer(this, key))
          .evaluate(event)
          .value();
    } catch (InvalidInputException undefined) {
      return Double.NaN;
    }
  }

  private ValueWithUnit evaluate(Event event) {
    open.clear();
    return evaluate(expressionOf(event.element()), event.scope(), 0);
  }

  private static XmlElement expressionOf(XmlElement definition) {
    return parts(definition, 1).get(0);
  }

  private static List<XmlElement> parts(XmlElement element, int count) {
    List<XmlElement> parts = OpenPsaParser.body(element);
    if (parts.size() != count) {
      throw element.error(
          "the number of expressions in <" + element.name + "> is " + parts.size() + ".",
          "Give " + count + ".");
    }
    return parts;
  }

  private ValueWithUnit evaluate(XmlElement element, String scope, int depth) {
    if (depth > Expression.MAX_DEPTH) {
      throw element.error(
          "expressions and parameters are nested more than " + Expression.MAX_DEPTH + " deep.",
          "Flatten them.");
    }
    ValueWithUnit value =
        switch (element.name) {
          case "float", "int" -> {
            String text = element.required("value");
            yield ValueWithUnit.constant(at(element, () -> FailureData.number(text)))
                .in(element.attribute("unit").orElse(""));
          }
          case "bool", "constant", "true", "false" ->
              ValueWithUnit.constant(OpenPsaFormula.constant(element) ? 1 : 0);
          case "system-mission-time", "mission-time" -> missionTime(element);
          case "parameter" -> parameter(element, scope, depth + 1);
          case "ite" -> {
            List<XmlElement> parts = parts(element, 3);
            ValueWithUnit condition = evaluate(parts.get(0), scope, depth + 1);
            yield evaluate(parts.get(condition.value() != 0 ? 1 : 2), scope, depth + 1)
                .dependingOn(condition);
          }
          case "switch" -> firstCase(element, scope, depth + 1);
          default -> operation(element, scope, depth + 1);
        };
    checkForm(element);
    return value;
  }

  /** Warns of what an expression has that plays no part in its value. */
  private void checkForm(XmlElement element) {
    List<String> attributes =
        switch (element.name) {
          case "float", "int" -> List.of("value", "unit");
          case "bool", "constant" -> List.of("value");
          case "system-mission-time", "mission-time" -> List.of("unit");
          case "parameter" -> List.of("name", "unit");

          default -> List.of();
        };
    ignored.check(element, attributes);
    if (attributes.contains("unit")) {
      checkUnit(element);
      OpenPsaParser.body(element)
          .forEach(child -> ignored.element(child, "it is inside <" + element.name + ">"));
    }
  }

  private void checkUnit(XmlElement element) {
    String unit = element.attribute("unit").orElse("");
    if (!unit.isEmpty() && !UNITS.contains(unit)) {
      ignored.report(
          element,
          "unit=" + unit,
          "the unit '%s' is unknown, so its number is not converted.%s Use hours, years, hours-1, years-1 or fit."
              .formatted(unit, Names.didYouMean(unit, UNITS)));
    }
  }

  private ValueWithUnit missionTime(XmlElement use) {
    String unit = use.attribute("unit").orElse(ValueWithUnit.HOURS);
    Double hours = ValueWithUnit.TIMES.get(unit);
    if (hours == null) {
      throw use.error("the mission time cannot be in " + unit + ".", "Use hours or years.");
    }
    return new ValueWithUnit(missionTime / hours, unit, Basis.CONSTANT, true, null);
  }

  private ValueWithUnit parameter(XmlElement use, String scope, int depth) {
    String name = use.required("name");
    String subject = "the parameter " + Names.quote(name);
    Parameter parameter = find(name, scope);
    if (parameter == null) {
      throw use.error(subject + " is not defined.", "If the model is split, give all its files.");
    }
    ValueWithUnit value = values.get(parameter);
    if (value == null) {
      if (!open.add(parameter)) {
        throw use.error(subject + " depends on itself.", "Break the cycle.");
      }
      checkUnit(parameter.definition());
      value = evaluate(expressionOf(parameter.definition()), parameter.scope(), depth);
      value = withUnitOf(parameter.definition(), value, subject);
      values.put(parameter, value);
    }
    return withUnitOf(use, value, subject);
  }

  private static ValueWithUnit withUnitOf(XmlElement element, ValueWithUnit value, String subject) {
    String unit = element.attribute("unit").orElse(value.unit());
    if (ValueWithUnit.involvesTime(value.unit()) && !unit.equals(value.unit())) {
      throw element.error(
          subject + " is said to be in " + unit + ", but its value is in " + value.unit() + ".",
          "Correct one of the two.");
    }
    return value.in(unit);
  }

  /**
   * The scope's own parameter, else the public one or the one at that path, else one further out.
   */
  private @Nullable Parameter find(String name, String scope) {
    return Event.lookUp(name, scope, byPublicName::get, byPath::get);
  }

  private ValueWithUnit firstCase(XmlElement element, String scope, int depth) {
    ValueWithUnit conditions = ValueWithUnit.constant(0);
    List<XmlElement> cases = OpenPsaParser.body(element);
    cases.stream()
        .dropWhile(child -> child.name.equals("case"))
        .skip(1)
        .forEach(child -> ignored.element(child, "it follows the default value of its <switch>"));
    for (XmlElement child : cases) {
      if (!child.name.equals("case")) {
        return evaluate(child, scope, depth).dependingOn(conditions);
      }
      List<XmlElement> parts = parts(child, 2);
      conditions = evaluate(parts.get(0), scope, depth).dependingOn(conditions);
      if (conditions.value() != 0) {
        return evaluate(parts.get(1), scope, depth).dependingOn(conditions);
      }
    }
    throw element.error("no case of the <switch> holds.", "End it with a default value.");
  }

  private ValueWithUnit operation(XmlElement element, String scope, int depth) {
    if (!Operations.has(element.name)) {
      throw element.error(
          "Culprit cannot work out <" + element.name + ">.", "Put a number in its place.");
    }
    List<ValueWithUnit> arguments = new ArrayList<>();
    for (XmlElement child : OpenPsaParser.body(element)) {
      boolean isBin = element.name.equals("histogram") && !arguments.isEmpty();
      if (isBin && !child.name.equals("bin")) {
        throw child.error("a <histogram> has only bins after its start.", "Use <bin>.");
      }
      for (XmlElement argument : isBin ? parts(child, 2) : List.of(child)) {
        arguments.add(evaluate(argument, scope, depth));
      }
    }
    return at(element, () -> Operations.apply(element.name, arguments));
  }

  private static <T> T at(XmlElement element, Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      throw e.at(element.place());
    }
  }
}
