package org.culprit.formats.internal.openpsa;

import static java.util.Map.entry;
import static org.culprit.formats.internal.reading.FailureData.exponential;
import static org.culprit.formats.internal.reading.FailureData.notNegative;
import static org.culprit.formats.internal.reading.FailureData.positive;
import static org.culprit.formats.internal.reading.FailureData.probability;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.culprit.InvalidInputException;
import org.culprit.formats.internal.openpsa.ValueWithUnit.Basis;
import org.jspecify.annotations.Nullable;

/**
 * The operators, laws of failure and random deviates of Open-PSA's stochastic layer. A deviate
 * stands for its mean, and a truth value is 1 or 0.
 */
final class Operations {
  private static final int ANY = -1;

  /**
   * One way to call an operation.
   *
   * @param arity the number of arguments, or {@link #ANY} for one or more
   * @param dimensions for a law of failure, a letter for each argument: {@code r} for a rate,
   *     {@code t} for a time and {@code n} for a plain number
   */
  private record Form(
      int arity, String dimensions, Basis basis, ToDoubleFunction<double[]> function) {}

  private static final Map<String, List<Form>> FORMS =
      Map.ofEntries(
          named("pi", formula(0, x -> Math.PI)),
          named("neg", unary(x -> -x)),
          named("add", fold((x, y) -> x + y)),
          named("sub", fold((x, y) -> x - y)),
          named("mul", fold((x, y) -> x * y)),
          named("div", fold((x, y) -> x / y)),
          named("abs", unary(Math::abs)),
          named("acos", unary(Math::acos)),
          named("asin", unary(Math::asin)),
          named("atan", unary(Math::atan)),
          named("cos", unary(Math::cos)),
          named("cosh", unary(Math::cosh)),
          named("sin", unary(Math::sin)),
          named("sinh", unary(Math::sinh)),
          named("tan", unary(Math::tan)),
          named("tanh", unary(Math::tanh)),
          named("exp", unary(Math::exp)),
          named("log", unary(Math::log)),
          named("log10", unary(Math::log10)),
          named("sqrt", unary(Math::sqrt)),
          named("ceil", unary(Math::ceil)),
          named("floor", unary(Math::floor)),
          named("mod", formula(2, x -> whole(x[0]) % whole(x[1]))),
          named("pow", formula(2, x -> Math.pow(x[0], x[1]))),
          named("min", fold(Math::min)),
          named("max", fold(Math::max)),
          named("mean", formula(ANY, x -> Arrays.stream(x).sum() / x.length)),
          named("not", unary(x -> bit(x == 0))),
          named("and", formula(ANY, x -> bit(Arrays.stream(x).allMatch(each -> each != 0)))),
          named("or", formula(ANY, x -> bit(Arrays.stream(x).anyMatch(each -> each != 0)))),
          named("eq", formula(2, x -> bit(x[0] == x[1]))),
          named("df", formula(2, x -> bit(x[0] != x[1]))),
          named("lt", formula(2, x -> bit(x[0] < x[1]))),
          named("gt", formula(2, x -> bit(x[0] > x[1]))),
          named("leq", formula(2, x -> bit(x[0] <= x[1]))),
          named("geq", formula(2, x -> bit(x[0] >= x[1]))),
          named("exponential", law("rt", Basis.RATE, x -> exponential(x[0], x[1]))),
          named("GLM", law("nrrt", Basis.RATE, x -> repairable(x[0], x[1], x[2], x[3]))),
          named("Weibull", law("tntt", Basis.RATE, x -> weibull(x[0], x[1], x[2], x[3]))),
          named(
              "periodic-test",
              law(
                  "rttt",
                  Basis.TESTED,
                  x -> PeriodicTest.withInstantRepair(x[0], x[1], x[2], x[3])),
              law(
                  "rrttt",
                  Basis.TESTED,
                  x -> PeriodicTest.perfect(x[0], x[1], x[2], x[3]).unavailability(x[4])),
              law("rrrttntnnnt", Basis.TESTED, Operations::imperfectTest)),
          named(
              "uniform-deviate",
              deviate(
                  2, x -> x[0] + notNegative(x[1] - x[0], "the upper bound less the lower") / 2)),
          named("normal-deviate", deviate(2, x -> x[0])),
          named(
              "lognormal-deviate",
              deviate(2, x -> Math.exp(x[0] + x[1] * x[1] / 2)),
              deviate(3, x -> notNegative(x[0], "the mean"))),
          named(
              "gamma-deviate",
              deviate(2, x -> positive(x[0], "a shape") * positive(x[1], "a scale"))),
          named(
              "beta-deviate",
              deviate(2, x -> positive(x[0], "a shape") / (x[0] + positive(x[1], "a shape")))),
          named("histogram", new Form(ANY, "", Basis.HISTOGRAM, Operations::histogram)));

  private Operations() {}

  static boolean has(String name) {
    return FORMS.containsKey(name);
  }

  /** Applies an operation. The arguments of a histogram are its start and then its bins' parts. */
  static ValueWithUnit apply(String name, List<ValueWithUnit> arguments) {
    Form form = form(name, arguments.size());
    boolean hasOtherUnit = arguments.stream().anyMatch(ValueWithUnit::needsConversion);
    boolean converts = hasOtherUnit && !form.dimensions().isEmpty();
    double[] values = new double[arguments.size()];
    for (int i = 0; i < values.length; i++) {
      ValueWithUnit argument = arguments.get(i);
      values[i] = converts ? inHours(argument, form.dimensions().charAt(i)) : argument.value();
    }
    double value = form.function().applyAsDouble(values);
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(
          "<" + name + "> has no finite value here.", "Check its arguments.");
    }
    // A mean is in the unit of the deviate's first argument, unless that is a shape, which has
    // none.
    String unit = form.basis() == Basis.MEAN ? arguments.get(0).unit() : "";
    boolean isTested = form.basis() == Basis.TESTED && arguments.get(values.length - 1).isTimed();
    ValueWithUnit result =
        new ValueWithUnit(
            value, unit, form.basis(), false, isTested ? recentTest(form, values) : null);
    for (ValueWithUnit argument : arguments) {
      result = result.dependingOn(argument);
    }
    // Arithmetic is taken as written, since it may be the file's own conversion.
    return hasOtherUnit && !result.needsConversion()
        ? result.restingOn(converts ? Basis.CONVERTED : Basis.UNCONVERTED)
        : result;
  }

  /** The times among a periodic test's arguments come in one order in all its forms. */
  private static PeriodicTest.@Nullable Recent recentTest(Form form, double[] x) {
    int interval = form.dimensions().indexOf('t');
    double duration = x.length > 6 ? x[6] : 0;
    return PeriodicTest.recent(x[interval], x[interval + 1], duration, x[x.length - 1]);
  }

  private static Form form(String name, int count) {
    List<Form> forms = FORMS.getOrDefault(name, List.of());
    for (Form form : forms) {
      if (form.arity() == count || (form.arity() == ANY && count > 0)) {
        return form;
      }
    }
    String arities =
        forms.stream()
            .map(form -> form.arity() == ANY ? "1 or more" : Integer.toString(form.arity()))
            .collect(Collectors.joining(" or "));
    throw new InvalidInputException(
        "the number of arguments of <" + name + "> is " + count + ".", "Give " + arities + ".");
  }

  /** For a law with an argument in years or FIT, beside which a bare number could be in either. */
  private static double inHours(ValueWithUnit argument, char dimension) {
    if (dimension == 'n' || argument.value() == 0) {
      return argument.value();
    }
    Double factor =
        (dimension == 'r' ? ValueWithUnit.RATES : ValueWithUnit.TIMES).get(argument.unit());
    if (factor == null) {
      throw new InvalidInputException(
          "one argument is not in hours, and "
              + (dimension == 'r' ? "a rate" : "a time")
              + " here has "
              + (argument.unit().isEmpty() ? "no unit." : "the unit " + argument.unit() + "."),
          "Make each rate and time a parameter with its unit, or give them all in hours.");
    }
    return argument.value() * factor;
  }

  /** A component that may fail at the start, and then fails and is repaired at constant rates. */
  private static double repairable(double onDemand, double rate, double repairRate, double time) {
    probability(onDemand, "the probability of failure on demand");
    double total = notNegative(rate, "a rate") + notNegative(repairRate, "a repair rate");
    double settled = exponential(total, time);
    return total == 0 ? onDemand : onDemand * (1 - settled) + rate / total * settled;
  }

  private static double weibull(double scale, double shape, double shift, double time) {
    double age = Math.max(0, notNegative(time, "a time") - notNegative(shift, "a time shift"));
    return -Math.expm1(-Math.pow(age / positive(scale, "a scale"), positive(shape, "a shape")));
  }

  private static double imperfectTest(double[] x) {
    return new PeriodicTest(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7] != 0, x[8], x[9])
        .unavailability(x[10]);
  }

  /**
   * Each bin is an upper bound and a weight, as in SCRAM. The format's own text has the second
   * number as a value instead.
   */
  private static double histogram(double[] x) {
    double lower = x[0];
    double sum = 0;
    double weights = 0;
    for (int i = 1; i < x.length; i += 2) {
      double middle = lower + positive(x[i] - lower, "the width of a bin") / 2;
      sum += middle * notNegative(x[i + 1], "the weight of a bin");
      weights += x[i + 1];
      lower = x[i];
    }
    return sum / weights;
  }

  private static double whole(double x) {
    return x < 0 ? Math.ceil(x) : Math.floor(x);
  }

  private static double bit(boolean truth) {
    return truth ? 1 : 0;
  }

  private static Map.Entry<String, List<Form>> named(String name, Form... forms) {
    return entry(name, List.of(forms));
  }

  private static Form formula(int arity, ToDoubleFunction<double[]> function) {
    return new Form(arity, "", Basis.FORMULA, function);
  }

  private static Form unary(DoubleUnaryOperator operator) {
    return formula(1, x -> operator.applyAsDouble(x[0]));
  }

  private static Form fold(DoubleBinaryOperator operator) {
    return formula(ANY, x -> Arrays.stream(x).reduce(operator).orElseThrow());
  }

  private static Form law(String dimensions, Basis basis, ToDoubleFunction<double[]> function) {
    return new Form(dimensions.length(), dimensions, basis, function);
  }

  private static Form deviate(int arity, ToDoubleFunction<double[]> mean) {
    return new Form(arity, "", Basis.MEAN, mean);
  }
}
