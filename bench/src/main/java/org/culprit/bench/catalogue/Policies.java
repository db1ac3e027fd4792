package org.culprit.bench.catalogue;

import java.math.BigDecimal;
import java.util.Random;
import java.util.StringJoiner;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Domain;
import org.culprit.Expression;
import org.culprit.bench.questions.Scenario;
import org.culprit.bench.questions.Task;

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

  /**
   * Why a lender turned down a seeded applicant, by a scorecard over so many facts and a test of
   * the instalment. The rate depends on the score, and a long term both helps and harms.
   */
  public static Scenario.Case scorecard(int facts, long seed) {
    Random random = new Random(seed);
    CausalModel.Builder model = CausalModel.builder();
    Context applicant = Context.parse("income=2100,amount=30000,term=36,age=68");
    StringJoiner score = new StringJoiner(" + ");
    for (int i = 0; i < facts; i++) {
      int[] points = random.ints(2, 5, 30).toArray();
      String bands =
          "if fact# < 300 then 0 else if fact# < 800 then "
              + points[0]
              + " else "
              + (points[0] + points[1]);
      model
          .input("fact" + i, Domain.range(0, 999))
          .equation("points" + i, Domain.range(0, 60), bands.replace("#", "" + i));
      applicant = applicant.with("fact" + i, random.nextInt(1000));
      score.add("points" + i);
    }
    model
        .input("income", Domain.range(0, 30_000))
        .input("amount", Domain.range(1000, 50_000))
        .input("term", Domain.range(12, 84))
        .input("age", Domain.range(18, 99))
        .equation("score", Domain.range(0, 60L * facts), score.toString())
        .equation(
            "instalment",
            Domain.range(0, 10_000),
            "amount * (100 + (if score > "
                + 25 * facts
                + " then 3 else 7) * term / 12) / (100 * term)")
        .equation(
            "out",
            "score < " + (20 * facts + 50) + " | instalment * 3 > income | age * 12 + term > 900");
    return new Scenario.Case(
        model.build(),
        applicant,
        new Task.Responsibility(Expression.variable("out"), Among.inputs()));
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
