package org.culprit.bench.catalogue;

import java.math.BigDecimal;
import java.util.StringJoiner;
import org.culprit.CausalModel;
import org.culprit.Domain;

/** Models of rules about money. The effect of each is the variable {@code out}. */
public final class Policies {
  private Policies() {}

  /**
   * An insurance claim, whose amount has 50,001 values of which the rules tell three kinds apart.
   */
  public static CausalModel claim() {
    Domain money = Domain.range(0, 50_000);
    return CausalModel.builder()
        .input("amount", money)
        .input("abroad")
        .input("lapsed")
        .equation("cover", money, "if abroad then 4000 else 25000")
        .equation("out", "amount > cover | lapsed")
        .build();
  }

  /**
   * A test of whether a borrower can bear the interest, with money in euros and a rate in percent.
   */
  public static CausalModel interestInDecimals() {
    Domain money = Domain.range(new BigDecimal("0.00"), new BigDecimal("100000.00"));
    return interest(
        money,
        Domain.range(new BigDecimal("0.0"), new BigDecimal("25.0")),
        "round(debt * rate / 100, 2)",
        "interest + rent / 4 > income * 0.4");
  }

  /** The same test in whole cents and tenths of a percent, so that the nth values correspond. */
  public static CausalModel interestScaledByHand() {
    return interest(
        Domain.range(0, 10_000_000),
        Domain.range(0, 250),
        "(debt * rate + 500) / 1000",
        "interest * 20 + rent * 5 > income * 8");
  }

  private static CausalModel interest(Domain money, Domain rate, String interest, String strained) {
    return CausalModel.builder()
        .input("income", money)
        .input("debt", money)
        .input("rent", money)
        .input("rate", rate)
        .equation("interest", money, interest)
        .equation("out", strained)
        .build();
  }

  /** A scorecard that gives points for two bands of each fact, and refuses those with too few. */
  public static CausalModel scorecard(int facts) {
    CausalModel.Builder model = CausalModel.builder();
    StringJoiner points = new StringJoiner(" + ");
    for (int i = 0; i < facts; i++) {
      model.input("fact" + i, Domain.range(0, 1000));
      model.equation(
          "points" + i,
          Domain.range(0, 40),
          "if fact%d < %d then 0 else if fact%d < %d then %d else 40"
              .formatted(i, 200 + i * 53 % 200, i, 600 + i * 71 % 300, 10 + i * 7 % 20));
      points.add("points" + i);
    }
    return model.equation("out", points + " < " + 18 * facts).build();
  }

  /** The text of a tariff with a price for each band of ten in weight, as one flat chain. */
  public static String tariff(int bands) {
    StringBuilder text =
        new StringBuilder(
            "input weight in 0.." + 10 * bands + "\nprice in 0.." + 3 * bands + " = ");
    for (int band = 1; band < bands; band++) {
      text.append("if weight < " + 10 * band + " then " + (3 * band - band % 3) + " else ");
    }
    return text.append(3 * bands + "\nout = price > " + bands + "\n").toString();
  }
}
