package example;

import org.culprit.CausalModel;
import org.culprit.CheckResult;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Events;
import org.culprit.Expression;

/** One check on the solver that is present. */
public final class WhoBrokeIt {
  private WhoBrokeIt() {}

  public static void main(String[] args) {
    CausalModel model =
        CausalModel.builder()
            .input("ST")
            .input("BT")
            .equation("SH", "ST")
            .equation("BH", "BT & !SH")
            .equation("BS", "SH | BH")
            .build();
    // Preprocessing would settle so small a question without the solver.
    Culprit culprit = Culprit.builder().preprocess(false).build();
    int threads = Thread.getAllStackTraces().size();
    CheckResult result =
        culprit.check(model.in(Context.allTrue()), Events.of("ST", true), Expression.parse("BS"));
    System.out.println(culprit.backend() + ": " + result);
    System.out.println("threads left: " + (Thread.getAllStackTraces().size() - threads));
  }
}
