package org.culprit.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.Summary;
import org.culprit.formats.QueryFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  private static final String LAMP = "'model':'lamp.causal','context':{'volts':12,'mode':'on'}";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @BeforeEach
  void writeTheModel() throws IOException {
    Files.writeString(
        folder.resolve("lamp.causal"),
        "input volts in 0..24\ninput mode in {on, off}\n\"1\" = volts > 20\nlit = mode = on & volts >= 9 & !\"1\"\n");
  }

  private List<String> answer(String... lines) throws IOException {
    Path file =
        Files.writeString(folder.resolve("q.jsonl"), String.join("\n", lines).replace('\'', '"'));
    StringWriter out = new StringWriter();
    try (QueryFile queries = QueryFile.open(file, null, warnings::add)) {
      long errors = Batch.of(Culprit.create(), warnings::add).answerAll(queries, out);
      assertThat(errors)
          .isEqualTo(out.toString().lines().filter(line -> line.contains("\"error\"")).count());
    }
    return out.toString().replace('"', '\'').lines().toList();
  }

  @Test
  void numbersAreNumbersAndSymbolsAreStrings() throws IOException {
    List<String> answers =
        answer(
            "{'id':1," + LAMP + ",'cause':{'volts':12.0}}",
            "{'id':2," + LAMP + ",'cause':'mode'}",
            "{'id':3," + LAMP + ",'task':'why'}",
            "{'id':4," + LAMP + ",'cause':{'volts':1.5}}",
            "{'id':5," + LAMP + ",'cause':{'volts':1e999999999}}");
    assertThat(answers.get(0))
        .startsWith("{'id':1,'verdict':'cause'")
        .contains("'setting':{'volts':8}");
    assertThat(answers.get(1)).contains("'setting':{'mode':'off'}");
    assertThat(answers.get(2)).contains("'volts':'1'", "'happened':true");
    assertThat(answers.get(3)).contains("q.jsonl:4:", "volts", "1.5", "0.0..24.0");
    assertThat(answers.get(4)).contains("q.jsonl:5: volts in the cause: the number");
    assertThat(warnings).isEmpty();
  }

  @Test
  void decimalsAreReadDigitForDigit() throws IOException {
    // A double's steps are wider than a cent here.
    Files.writeString(
        folder.resolve("fine.causal"),
        "input x in 0.00..90000000000000.00\nover = x >= 80000000000000.01\n");
    String query = "{'model':'fine.causal','cause':'x','context':{'x':%s}}";
    List<String> answers =
        answer(
            query.formatted("80000000000000.01"),
            query.formatted("8.000000000000001e13"),
            query.formatted("'80000000000000.01'"),
            query.formatted("80000000000000.0000"),
            query.formatted("80000000000000.010000000000001"));
    assertThat(answers.subList(0, 3)).allMatch(line -> line.contains("'verdict':'cause'"));
    assertThat(answers.get(3)).contains("'ac1':false");
    assertThat(answers.get(4)).contains("more decimal places");
  }

  @Test
  @SuppressWarnings("deprecation") // Released, so it must keep working.
  void questionsServeKnownAndUnknownContextsAlike() {
    CausalModel model =
        CausalModel.builder().input("a").input("b").equation("top", "a & b").build();
    Expression top = Expression.variable("top");
    Summary.Builder summary = Summary.builder(model, top, Definition.MODIFIED);
    for (String context : List.of("a=1,b=1", "a=1,b=?", "a=1,b=0,*=?")) {
      Questions questions = Questions.about(model, Context.parse(context), Culprit.create());
      assertThat(questions.situation().isEmpty()).isEqualTo(context.endsWith("b=?"));
      Finding finding = questions.why(top, Among.primary());
      assertThat(finding.effectPossible()).isEqualTo(!context.contains("b=0"));
      assertThat(finding.story().json().contains("responsibilityAtMost"))
          .isEqualTo(context.endsWith("b=?"));
      finding.addTo(summary, Fraction.ONE, context);
    }
    assertThat(summary.build().happened()).isEqualTo(2);
    assertThat(summary.build().withUnknowns()).isEqualTo(1);
  }

  @Test
  void aFieldThatLooksMeantGetsOneWarning() throws IOException {
    String query =
        "{"
            + LAMP
            + ",'task':'causes','efect':'lit','Among':'inputs','max_size':1,'cause':'mode','backend':1,'expected':1,'note':2}";
    assertThat(answer(query, query)).allMatch(line -> line.contains("'complete':true"));
    assertThat(warnings).hasSize(5).allMatch(warning -> warning.contains("q.jsonl:1: the field"));
    assertThat(String.join("\n", warnings))
        .containsSubsequence(
            "Did you mean effect?",
            "Did you mean among?",
            "Did you mean maxSize?",
            "causes does not use it",
            "one query");
  }

  @Test
  void aConstantThatIsAlsoAVariableGetsAWarning() throws IOException {
    answer("{" + LAMP + ",'cause':'mode','effect':'lit = 1 & !\\'1\\''}");
    assertThat(warnings).isEmpty();
    answer("{" + LAMP + ",'cause':'mode','effect':'lit & 1'}");
    assertThat(warnings).singleElement().asString().contains("also has a variable \"1\"");
  }

  @Test
  void aLineOfTheWrongShapeCostsOneMessage() throws IOException {
    String good = "{" + LAMP + ",'cause':'mode'}";
    List<String> answers =
        answer(
            "[",
            good + ",",
            "{'id':']',",
            "'among':[]}",
            "]",
            "[" + good + "]",
            "{'id':" + "[".repeat(5000),
            "[".repeat(5000),
            good);
    assertThat(answers).hasSize(5);
    assertThat(answers.get(0)).contains("lines 1 to 5 are a JSON array");
    assertThat(answers.get(1)).contains("q.jsonl:6:", "array");
    assertThat(answers.get(2)).contains("q.jsonl:7:", "deep");
    assertThat(answers.get(4)).contains("'verdict':'cause'");
  }
}
