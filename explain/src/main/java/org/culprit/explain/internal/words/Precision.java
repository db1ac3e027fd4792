package org.culprit.explain.internal.words;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Function;

/**
 * How a figure from 0 to 1 is written so that it claims no more than is known. The digits stop at
 * the margin, and a sampled figure is never 0 or 1: what no sample showed is "under 1%".
 *
 * @param margin how far a figure may be from the truth, which is 0 if it is exact
 */
public record Precision(double margin) {
  /** A figure with a wider margin than this is only "about" so much. */
  private static final double ROUGH = 0.03;

  /** An exact figure that is nearer than this to 0 or 1 is only said to be near it. */
  private static final double NEGLIGIBLE = 0.001;

  /** A probability, such as "57%". */
  public String percent(double probability) {
    return write(probability, digits -> digits.movePointRight(2).toPlainString() + "%");
  }

  /** A mean degree, such as "0.57". */
  public String decimal(double mean) {
    return write(mean, BigDecimal::toPlainString);
  }

  private String write(double figure, Function<BigDecimal, String> form) {
    if (margin == 0 && (figure == 0 || figure >= 1)) {
      return form.apply(figure == 0 ? BigDecimal.ZERO : BigDecimal.ONE);
    }
    int places = margin > 0 ? places() : figure < 0.0995 || figure > 0.99 ? 3 : 2;
    BigDecimal near = BigDecimal.valueOf(figure);
    BigDecimal slack = BigDecimal.valueOf(margin);
    double edge = margin > 0 ? Math.max(margin, Math.pow(10, -places) / 2) : NEGLIGIBLE;
    if (edge >= 0.5) {
      return "not known";
    }
    if (figure < edge) {
      return "under " + form.apply(near.add(slack).setScale(places, RoundingMode.UP));
    }
    if (figure > 1 - edge) {
      return "over " + form.apply(near.subtract(slack).setScale(places, RoundingMode.DOWN));
    }
    return (margin > ROUGH ? "about " : "")
        + form.apply(near.setScale(places, RoundingMode.HALF_UP));
  }

  /** A whole percentage, or the first place that is not much coarser than the margin. */
  private int places() {
    return (int) Math.max(2, Math.ceil(-Math.log10(margin) - 0.1));
  }

  /** The least and the most that a share can be, rounded outward, such as "40% to 75%". */
  public static String between(double least, double most) {
    if (least == most) {
      return new Precision(0).percent(least);
    }
    String low = BigDecimal.valueOf(least).movePointRight(2).setScale(0, RoundingMode.DOWN) + "%";
    return most >= 1 && least >= 0.01
        ? "at least " + low
        : low
            + " to "
            + BigDecimal.valueOf(most).movePointRight(2).setScale(0, RoundingMode.UP)
            + "%";
  }

  /** A figure for a program. A sampled one has two more places than the margin, and keeps off 0. */
  public BigDecimal number(double figure) {
    return number(figure, RoundingMode.HALF_EVEN);
  }

  /** The same, rounded in a given direction. */
  public BigDecimal number(double figure, RoundingMode mode) {
    BigDecimal all = BigDecimal.valueOf(figure);
    BigDecimal rounded = margin == 0 ? all : all.setScale(places() + 2, mode);
    return (rounded.signum() == 0 ? all.round(new MathContext(1, mode)) : rounded)
        .stripTrailingZeros();
  }

  /**
   * As {@link #number(double)}, but rounded down, so that shares of a whole never add up to more.
   */
  public BigDecimal share(double figure) {
    return number(figure, RoundingMode.DOWN);
  }

  /**
   * How far a figure may be from the truth as it is written: the margin and the rounding together,
   * such as "1.5 percentage points".
   */
  public String points() {
    BigDecimal points =
        BigDecimal.valueOf(margin)
            .add(BigDecimal.valueOf(5, places() + 1))
            .movePointRight(2)
            .round(new MathContext(2, RoundingMode.UP))
            .stripTrailingZeros();
    return points.toPlainString()
        + (points.compareTo(BigDecimal.ONE) == 0 ? " percentage point" : " percentage points");
  }

  /** A figure to three significant digits, or to as many as keep it apart from 1. */
  public static String significant(BigDecimal all) {
    BigDecimal few = all.round(new MathContext(3));
    return (few.compareTo(BigDecimal.ONE) == 0 ? all : few)
        .stripTrailingZeros()
        .toString()
        .replace('E', 'e');
  }

  /** A probability that is good to two digits however small it is, such as "1 in 850". */
  public static String odds(BigDecimal probability) {
    if (probability.doubleValue() >= 0.01) {
      return new Precision(0).percent(probability.doubleValue());
    }
    return probability.doubleValue() > 1e-12
        ? "1 in "
            + Phrases.number(BigDecimal.ONE.divide(probability, new MathContext(2)).longValue())
        : significant(probability.round(new MathContext(2)));
  }
}
