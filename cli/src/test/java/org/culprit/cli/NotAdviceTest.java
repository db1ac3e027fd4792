package org.culprit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.culprit.Among;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.explain.Explanation;
import org.culprit.formats.ModelReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A cause must not read as a recommendation. */
class NotAdviceTest {
  private static final String TRIP =
      "input km in 100..900\ninput days in {1, 3}\ninput urgent\ndaily in 0..900 = km / days\nfails = (urgent & days > 1) | daily > 400\n";
  private static final String TRIAGE =
      "input pulse in 40..200\ninput member\nward in {home, watch, acute} = if pulse > 130 | pulse < 45 then acute else if pulse > 100 | !member then watch else home\n";

  @TempDir Path folder;

  private Run ask(String model, String question) throws IOException {
    return Run.line(question + " " + Files.writeString(folder.resolve("m.causal"), model));
  }

  private String page(String model, String question) throws IOException {
    assertThat(ask(model, question + " --report " + folder.resolve("p.html")).status()).isZero();
    return Files.readString(folder.resolve("p.html"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "why --among days",
        "causes --among days",
        "responsibility --among days",
        "check --cause days",
        "check --cause days --definition all"
      })
  void holdingSomethingIsNotAdvice(String command) throws IOException {
    String held = command + " --context km=900,days=3,urgent=1";
    assertThat(ask(TRIP, held).out())
        .containsOnlyOnce("is not advice")
        .contains("use 'culprit advise'.");
    assertThat(page(TRIP, held)).containsOnlyOnce("use 'culprit advise'.");
    assertThat(ask(TRIP, held + " --json").out()).contains("\"notAdvice\":true");
    String free = command + " --context km=300,days=3,urgent=1";
    assertThat(ask(TRIP, free).out() + ask(TRIP, free + " --json").out())
        .doesNotContainIgnoringCase("advi");
  }

  @Test
  void theLibraryNamesItsCallAndTheSpreadsheetTheCommand() throws IOException {
    assertThat(ask(TRIP, "why --context km=900,days=3,urgent=1 --csv").out())
        .containsOnlyOnce("culprit advise");
    var model = ModelReader.create(warning -> {}).read(folder.resolve("m.causal"));
    var why =
        Culprit.create()
            .inquiry(model)
            .among(Among.parse("days"))
            .why(Context.parse("km=900,days=3,urgent=1"));
    assertThat(Explanation.why(why).text()).contains("use Inquiry.advise().");
  }

  @Test
  void nobodyTakesAGateForAdvice() {
    assertThat(Run.line("check ROCKS --context *=1 --cause SH").out())
        .contains("held at")
        .doesNotContain("advice");
  }

  @Test
  void theResultThatWouldHaveFollowedIsNamed() throws IOException {
    String why = "why --context pulse=129,member=1";
    assertThat(ask(TRIAGE, why).out())
        .contains("Had pulse been 131")
        .contains(": ward would have been acute.");
    assertThat(ask(TRIAGE, why + " --csv").out()).contains("ward would have been acute");
    assertThat(ask(TRIAGE, why + " --json").out()).contains("\"instead\":{\"ward\":\"acute\"}");
    assertThat(page(TRIAGE, why)).contains("with 131, ward would have been acute");
    assertThat(ask(TRIAGE + "watched = ward = watch\n", why).out())
        .contains("ward would have been acute");
  }

  @Test
  void numbersTradeOffOnlyIfTheModelSaysSo() throws IOException {
    String inputs = "input a in 0..100\ninput b in 0..100\n";
    String why = "why --context a=80,b=80";
    assertThat(ask(inputs + "over = a + b > 50\n", why).out())
        .containsOnlyOnce("a and b trade off");
    assertThat(ask(inputs + "over = a + b > 50\n", why + " --json").out())
        .contains("\"tradeOff\":[\"a\",\"b\"]");
    assertThat(page(inputs + "over = a + b > 50\n", why)).contains("trade off");
    assertThat(ask(inputs + "over = a > 50 | b > 50\n", why).out())
        .contains("a and b been 50")
        .doesNotContain("trade");
  }

  @Test
  void aBooleanBesideAmountsIsAFactAndNoEvent() throws IOException {
    String why = "why --context pulse=70,member=0";
    assertThat(ask(TRIAGE, why).out()).contains("because member was false", "Had member been true");
    String log = Files.writeString(folder.resolve("log.csv"), "pulse,member\n70,0\n").toString();
    assertThat(ask(TRIAGE, "why --contexts " + log).out() + page(TRIAGE, why))
        .contains("member = false")
        .doesNotContain("absence", "did not happen");
    assertThat(ask("input guard\ntheft = !guard\n", "why --context guard=0").out())
        .contains("guard did not happen");
  }

  @Test
  void aResultThatHangsOnAnUnknownIsNotStated() throws IOException {
    String model =
        "input score in 0..10\ninput amount in 0..100\ndeclined = score < 5\nfee in 0..200 = amount + score\n#@ tops declined, fee\n";
    assertThat(ask(model, "why --context score=2,amount=7").out())
        .contains("fee would have been 12");
    assertThat(ask(model, "why --context score=2,amount=?").out())
        .contains("Had score been 5")
        .doesNotContain("fee would have been");
  }

  @Test
  void aWhatIfDrawsNoConclusionAboutWhatReallyHappened() throws IOException {
    String model =
        "input points in 0..300\ninput fraud\ncutoff in 0..300 = 180\ndeclined = points < cutoff | fraud\n";
    assertThat(ask(model, "why --context points=177,fraud=? --set cutoff=175").out())
        .contains("only if fraud was true")
        .doesNotContain("in fact");
  }

  @Test
  void aPreventedIncidentNeedNotHaveEndedBetter() throws IOException {
    Path log = Files.writeString(folder.resolve("log.csv"), "pulse,member\n110,1\n");
    assertThat(ask(TRIAGE, "why --effect ward=watch --set pulse=150 --contexts " + log).out())
        .contains("prevented 1 of", "need not be a better one");
  }
}
