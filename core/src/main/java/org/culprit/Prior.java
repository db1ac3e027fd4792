package org.culprit;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.culprit.internal.syntax.PriorParser;
import org.jspecify.annotations.Nullable;

/**
 * How likely each value of an exogenous variable is before anything is observed. A prior knows no
 * model: its probabilities are checked when it is made, and its values when a model takes it. Its
 * {@link #source()} plays no part in equality.
 *
 * @since 0.3.0
 */
public final class Prior {
  private static final String THE_MODEL = "the model";
  private static final Prior UNIFORM = new Prior(Kind.UNIFORM, ImmutableList.of(), THE_MODEL);

  // Room for thirds and the like that a program has rounded to doubles. It lets no typed slip pass.
  private static final double ROUNDING = 1e-9;

  private enum Kind {
    BOOLEAN,
    LISTED,
    UNIFORM
  }

  /**
   * Some values that share a probability evenly.
   *
   * @param low the least of them
   * @param high the greatest of them, which for one value or a symbol is {@code low} again
   * @param probability the probability of all of them together
   */
  public record Part(Value low, Value high, double probability) {
    /** Checks that the probability is one, and that the range is not empty. */
    public Part {
      check(low, high, probability);
    }

    private static void check(Value low, Value high, double probability) {
      if (!(probability >= 0 && probability <= 1)) {
        throw new InvalidInputException(
            print(probability) + " is not a probability.",
            "Give a number from 0 to 1, or a percentage such as 5%.");
      }
      if (!low.equals(high)
          && (low.isSymbol() || high.isSymbol() || low.decimal().compareTo(high.decimal()) > 0)) {
        throw new InvalidInputException(
            low + ".." + high + " is not a range.", "Give two numbers, the smaller first.");
      }
    }

    private static String values(Value low, Value high) {
      return low.equals(high) ? low.toString() : low + ".." + high;
    }

    /** The part as it is written in a model: {@code 0..49: 0.2}. */
    @Override
    public String toString() {
      return values(low, high) + ": " + print(probability);
    }
  }

  /**
   * A {@link Part} whose probability is exact, so that a blame can be.
   *
   * @since 0.4.0
   */
  public record ExactPart(Value low, Value high, Fraction probability) {
    /** Checks what a {@link Part} does. */
    public ExactPart {
      Part.check(
          low, high, probability.compareTo(Fraction.ONE) > 0 ? probability.doubleValue() : 0);
    }

    private static ExactPart of(Part part) {
      return new ExactPart(part.low, part.high, Fraction.of(BigDecimal.valueOf(part.probability)));
    }

    private Part rounded() {
      return new Part(low, high, probability.doubleValue());
    }

    /** The part as it is written in a model: {@code 0..49: 1/3}. */
    @Override
    public String toString() {
      return Part.values(low, high) + ": " + print(probability);
    }
  }

  private final Kind kind;
  private final ImmutableList<ExactPart> parts;
  private final String source;

  private Prior(Kind kind, ImmutableList<ExactPart> parts, String source) {
    this.kind = kind;
    this.parts = parts;
    this.source = source;
  }

  /** For a Boolean variable: the probability that it is 1. */
  public static Prior of(double probability) {
    // In decimal, so that 0.9999 leaves 0.0001 and no rounding error.
    return of(ExactPart.of(new Part(Value.of(true), Value.of(true), probability)).probability);
  }

  /**
   * For a Boolean variable: the exact probability that it is 1.
   *
   * @since 0.4.0
   */
  public static Prior of(Fraction probability) {
    ExactPart one = new ExactPart(Value.of(true), Value.of(true), probability);
    ExactPart zero =
        new ExactPart(Value.of(false), Value.of(false), Fraction.ONE.minus(probability));
    return new Prior(Kind.BOOLEAN, ImmutableList.of(zero, one), THE_MODEL);
  }

  /** A probability for each of some values. They add up to 1, and other values have none. */
  public static Prior of(Map<Value, Double> probabilities) {
    List<Part> parts = new ArrayList<>();
    probabilities.forEach((value, probability) -> parts.add(new Part(value, value, probability)));
    return of(parts);
  }

  /** A probability for each of some ranges. They add up to 1, and other values have none. */
  public static Prior of(List<Part> parts) {
    return ofExact(Lists.transform(parts, ExactPart::of));
  }

  /**
   * As {@link #of(List)}, with exact probabilities.
   *
   * @since 0.4.0
   */
  public static Prior ofExact(List<ExactPart> parts) {
    double sum = parts.stream().mapToDouble(part -> part.probability.doubleValue()).sum();
    if (Math.abs(sum - 1) > ROUNDING) {
      throw new InvalidInputException(
          "the probabilities add up to "
              + print(BigDecimal.valueOf(sum).round(new MathContext(12)).doubleValue())
              + ", not 1.",
          "Correct them; a fraction such as 1/3 is exact.");
    }
    return new Prior(Kind.LISTED, ImmutableList.copyOf(parts), THE_MODEL);
  }

  /** Every value of the variable's domain is as likely as any other. */
  public static Prior uniform() {
    return UNIFORM;
  }

  /**
   * Reads a prior as a model has it: {@code 0.01}, {@code 1e-2}, {@code 1/100}, {@code 1%}, {@code
   * uniform}, <code>{red: 0.4, green: 0.6}</code> or <code>{0..49: 0.2, 50..200: 0.8}</code>.
   */
  public static Prior parse(String text) {
    return PriorParser.parse(text);
  }

  /**
   * Reads text such as {@code a=0.02,speed=uniform,*=0.01}, for {@link CausalModel#withPriors}.
   *
   * @param source the {@link #source()} of each
   */
  public static Map<String, Prior> parseAll(String text, String source) {
    return PriorParser.parseAll(text, source);
  }

  /** This prior with another {@link #source()}. */
  public Prior from(String source) {
    return new Prior(kind, parts, requireNonNull(source));
  }

  /** Where the prior came from, in words that fit "priors from …". By default, "the model". */
  public String source() {
    return source;
  }

  /** The probability of 1, if the prior was given as that one number. */
  public OptionalDouble probability() {
    return kind == Kind.BOOLEAN
        ? OptionalDouble.of(parts.get(1).probability().doubleValue())
        : OptionalDouble.empty();
  }

  /**
   * The prior over a domain, as disjoint parts in the domain's order. Values of probability 0 are
   * left out. Unless the domain {@linkplain Domain#isRange is a range}, each part is one value.
   *
   * @throws InvalidInputException if the prior has a value twice, or one that the domain does not
   */
  public List<Part> parts(Domain domain) {
    return exactParts(domain).stream().map(ExactPart::rounded).toList();
  }

  /**
   * As {@link #parts}, with exact probabilities.
   *
   * @since 0.4.0
   */
  public List<ExactPart> exactParts(Domain domain) {
    if (kind == Kind.BOOLEAN && !domain.isBoolean()) {
      throw new InvalidInputException(
          "one probability suits only a Boolean variable, and the domain is "
              + domain.brief()
              + ".",
          "Write uniform, or give values their probabilities, as in {"
              + domain.get(0)
              + ": 0.9, ...}.");
    }
    List<ExactPart> given =
        kind == Kind.UNIFORM
            ? List.of()
            : parts.stream()
                .map(part -> within(domain, part))
                .sorted(Comparator.comparingLong(part -> domain.indexOf(part.low())))
                .toList();
    ImmutableList.Builder<ExactPart> result = ImmutableList.builder();
    if (kind == Kind.UNIFORM) {
      spread(domain, 0, domain.size() - 1, Fraction.ONE, result);
    }
    long last = -1;
    for (ExactPart part : given) {
      long first = domain.indexOf(part.low());
      if (first <= last) {
        throw new InvalidInputException(
            part.low() + " is given a probability twice.",
            "Keep one; a range includes both of its ends.");
      }
      last = domain.indexOf(part.high());
      spread(domain, first, last, part.probability(), result);
    }
    return result.build();
  }

  private static ExactPart within(Domain domain, ExactPart part) {
    return new ExactPart(domain.member(part.low()), domain.member(part.high()), part.probability());
  }

  private static void spread(
      Domain domain,
      long first,
      long last,
      Fraction probability,
      ImmutableList.Builder<ExactPart> out) {
    if (probability.equals(Fraction.ZERO)) {
      return;
    }
    if (domain.isRange()) {
      out.add(new ExactPart(domain.get(first), domain.get(last), probability));
    } else {
      Fraction each = probability.times(Fraction.of(1, last - first + 1));
      LongStream.rangeClosed(first, last)
          .mapToObj(domain::get)
          .forEach(value -> out.add(new ExactPart(value, value, each)));
    }
  }

  /** A decimal if one is exact, and otherwise a fraction. */
  private static String print(Fraction probability) {
    try {
      return print(
          new BigDecimal(probability.numerator())
              .divide(new BigDecimal(probability.denominator())));
    } catch (ArithmeticException endless) {
      return probability.toString();
    }
  }

  private static String print(double probability) {
    return Double.isFinite(probability)
        ? print(BigDecimal.valueOf(probability))
        : Double.toString(probability);
  }

  private static String print(BigDecimal probability) {
    BigDecimal digits = probability.stripTrailingZeros();
    return digits.scale() < 0 ? digits.toPlainString() : digits.toString().replace('E', 'e');
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Prior that && kind == that.kind && parts.equals(that.parts);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind.name(), parts);
  }

  /** Text that {@link #parse} reads back. */
  @Override
  public String toString() {
    return switch (kind) {
      case BOOLEAN -> print(parts.get(1).probability());
      case LISTED ->
          parts.stream().map(ExactPart::toString).collect(Collectors.joining(", ", "{", "}"));
      case UNIFORM -> "uniform";
    };
  }
}
