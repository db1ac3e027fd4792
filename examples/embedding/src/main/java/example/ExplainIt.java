package example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Diagnosis;
import org.culprit.Domain;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.explain.Explanation;
import org.culprit.report.Report;

/** Why an incident happened, and then one check, told as sentences, as JSON and as a page. */
public final class ExplainIt {
  private ExplainIt() {}

  public static void main(String[] args) throws IOException {
    CausalModel model =
        CausalModel.builder()
            .input("load", Domain.range(0, 2000))
            .input("frayed")
            .equation("snaps", "load > (if frayed then 600 else 1500)")
            .label("load", "Load in kg")
            .label("snaps", "The cable snaps")
            .build();
    Context incident = Context.parse("load=900,frayed=1");
    Culprit culprit = Culprit.create();

    Diagnosis diagnosis = culprit.inquiry(model).why(incident);
    System.out.println(diagnosis.rankings().get(0).degrees());
    System.out.println(Explanation.why(diagnosis).text());

    Explanation answer =
        Explanation.of(
            culprit.check(model.in(incident), Events.actual("load"), Expression.parse("snaps")));
    System.out.println(answer.text());
    System.out.println(answer.json());
    Files.writeString(Path.of("cable.html"), Report.of(answer).html());
  }
}
