package org.culprit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Contexts in JSON, and the fields of a query that go with them. */
class JsonInputTest {
  @TempDir Path folder;
  private String model = "";

  @BeforeEach
  void writeTheModel() throws IOException {
    model =
        file(
            "m.causal",
            "input rate in 0.0..9.9\ninput wet\nlimit in 0..9 = 5\nslip = wet & rate > limit\n");
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('\'', '"')).toString();
  }

  @Test
  void aFileMeansWhatTheSameValuesDo() throws IOException {
    String part =
        file("c.json", "\uFEFF{\r\n 'id': 7, 'rate': 6.50,\r\n 'driver': {'age': 30}\r\n}");
    Run run = Run.line("why " + model + " --context " + part + " --context wet=1");
    assertThat(run.out()).isEqualTo(Run.line("why " + model + " --context rate=6.5,wet=1").out());
    assertThat(run.err()).contains("\"driver\" is not in the model").doesNotContain("\"id\"");
    for (String bad :
        List.of("[{'wet':1}]", "{'wet':{'a':1}}", "{'wet':null}", "{'wet':2}", "{'wet':", "")) {
      Run refused = Run.line("why " + model + " --context " + file("bad.json", bad));
      assertThat(refused.status()).as(bad).isEqualTo(2);
      assertThat(refused.err()).contains("bad.json");
    }
  }

  @Test
  void linesMeanWhatRowsDo() throws IOException {
    String json =
        file(
            "l.txt",
            "\n{'id':'a','rate':6,'wet':true,'weight':1.500}\n{'id':2,'rate':'7.5','wet':'?','slip':1,'weight':'1/4'}\n\n{'rate':1,'wet':null}\n{'rate':9}\n");
    String csv =
        file("l.csv", "id,rate,wet,slip,weight\na,6,1,,1.5\n2,7.5,?,1,1/4\n\n,1,,,1\n,9,1,,1\n");
    for (String command : List.of("why --json", "check --cause wet", "why --row 2")) {
      String ask = command + " " + model + " --blank 1 --missing 1 --contexts ";
      assertThat(Run.line(ask + json).out()).isNotEmpty().isEqualTo(Run.line(ask + csv).out());
    }
  }

  @Test
  void aBadLineCostsThatLineAlone() {
    String lines =
        "{'id':'a','rate':6,'wet':1}\n{'id':'b','rate':\noops\n{'rate':6}\n{'rate':6,'wet':1,'weight':-1}\n{'rate':6,'wet':1}\n";
    Run run =
        Run.withInput(
            lines.replace('\'', '"'), "check", model, "--contexts", "-", "--cause", "wet");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out().lines().map(line -> line.replaceFirst("(error|cause).*", "$1")))
        .containsExactly(
            "a: cause",
            "b: error",
            "line 3: error",
            "line 4: error",
            "line 5: error",
            "line 6: cause");
  }

  @Test
  void aTableUnderARemarkInJsonIsStillATable() throws IOException {
    Run run =
        Run.line(
            "why "
                + model
                + " --json --contexts "
                + file("t.csv", "{'rate':'mm'}\nrate,wet\n6,1\n"));
    assertThat(run.json().get(0)).containsEntry("happened", 1).containsEntry("errors", 0);
    assertThat(Run.line("why " + model + " --contexts " + file("t.json", "[\n{'wet':1}\n]")).err())
        .containsOnlyOnce("not JSON Lines");
  }

  @Test
  void aRemarkAboveTheLinesIsOneBadLine() throws IOException {
    Run run =
        Run.line(
            "why "
                + model
                + " --json --contexts "
                + file("r.jsonl", "# export\n{'rate':6,'wet':1}\n"));
    assertThat(run.json().get(0)).containsEntry("happened", 1).containsEntry("errors", 1);
    assertThat(run.err()).contains("r.jsonl:1");
  }

  private Run batch(String... fields) throws IOException {
    StringBuilder queries = new StringBuilder();
    for (String own : fields) {
      queries.append("{'model':'m.causal','context':{'rate':6,'wet':1},").append(own).append("}\n");
    }
    return Run.culprit("batch", file("q.jsonl", queries.toString()));
  }

  @Test
  void queriesEvaluateAndSetButANoteStaysANote() throws IOException {
    Run run =
        batch(
            "'task':'eval','set':{'limit':7}",
            "'task':'why','set':'wet=1, limit=7'",
            "'task':'why','set':{'name':'training'}",
            "'task':'why','set':'fold=3'",
            "'task':'why','set':{'limit':70}",
            "'task':'eval','set':{'limt':7}");
    List<Map<String, Object>> answers = run.json();
    assertThat(answers.get(0).get("values").toString()).contains("slip=0");
    assertThat(answers.get(1)).containsEntry("happened", false).containsKey("set");
    assertThat(answers.subList(2, 4))
        .allMatch(one -> one.get("happened").equals(true) && !one.containsKey("set"));
    assertThat(answers.subList(4, 6)).allMatch(one -> one.containsKey("error"));
    assertThat(run.err()).contains("\"set\" is ignored");
  }

  @Test
  void aTimeLimitIsOneQuerysAlone() throws IOException {
    String easy = "'cause':'wet','timeout':";
    Run run = batch(easy + "1e30", easy + "0", easy + "'none'");
    assertThat(run.json()).allMatch(one -> one.get("verdict").equals("cause"));
    assertThat(run.err()).containsOnlyOnce("not a number of seconds");
    Run.hardModel(folder);
    Run hard =
        Run.culprit(
            "batch",
            file(
                "h.jsonl",
                "{'model':'hard.causal','context':'*=1','cause':'X','effect':'!out','timeout':1e-9}\n{'model':'m.causal','context':'rate=6,wet=1','cause':'wet'}"));
    assertThat(hard.json())
        .extracting(one -> one.get("verdict"))
        .containsExactly("unknown", "cause");
  }
}
