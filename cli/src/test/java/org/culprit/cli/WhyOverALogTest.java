package org.culprit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.culprit.cli.Run.culprit;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WhyOverALogTest {
  private static final String COOLING = Run.example("cooling.xml");
  private static final String LOG = Run.example("cooling-incidents.csv");

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void theSummaryIsAsSpecified() {
    assertThat(culprit("why", COOLING, "--contexts", LOG, "--json").out().replace('"', '\''))
        .startsWith("{'incidents':4,'happened':3,'unanswered':0,'errors':0,'events':[")
        .contains("{'variable':'Grid','partOfCause':1,'decisive':1,'meanResponsibility':'1/3'}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "3"})
  void aLogHonoursWeightsAndABadRowCostsOnlyItself(String threads) {
    String log = "id,ST,BT,weight\na,1,1,3\nb,0,1,1\nc,7,1,1\nd,0,0,9\n";
    Run run = Run.withInput(log, "why", Run.ROCKS, "--contexts", "-", "--threads", threads);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out())
        .contains(
            "2 of 3 usable incidents",
            "25% of those incidents by weight",
            "0.38",
            "2 with the effect, 1 without it, 1 with an error");
    assertThat(run.err()).contains("standard input:4: ").hasLineCount(1);
    assertThat(
            Run.withInput(log, "why", Run.ROCKS, "--contexts", "-", "--csv", "--threads", threads)
                .out()
                .lines())
        .map(line -> Splitter.on(',').splitToList(line))
        .map(cells -> cells.get(0) + " " + cells.get(3) + " " + cells.get(4))
        .containsExactly(
            "id status event", "a happened ST", "b happened BT", "c error ", "d did not happen ");
  }

  private String page(String log, String... options) throws IOException {
    Path page = folder.resolve("page.html");
    String model = file("m.causal", "input a, b, c\ntop = a | b & c\n");
    List<String> args =
        new ArrayList<>(
            List.of("why", model, "--contexts", file("log.csv", log), "--report", page.toString()));
    args.addAll(List.of(options));
    culprit(args.toArray(String[]::new));
    return Files.readString(page);
  }

  @Test
  void aPageKeepsTheFirstCaveatsAboutItsDataAndCountsTheRest() throws IOException {
    String log =
        "id,a,b,Valv,top\n"
            + IntStream.range(0, 50)
                .mapToObj(i -> "r" + i + ",1,,1,0\n")
                .collect(Collectors.joining());
    assertThat(page(log, "--missing", "0", "--blank", "?"))
        .contains("that has no preset, is 0", "name is unknown", "Valv");
    assertThat(page(log, "--missing", "0", "--blank", "0"))
        .contains("r0 has ", "and 45 more")
        .doesNotContain("r40 has ");
    assertThat(page(log, "--missing", "0", "--blank", "0", "--row", "r40"))
        .contains("Valv", "r40 has ")
        .doesNotContain("r0 has ", "more of this kind");
  }

  @Test
  void aPageNamesItsLogItsIncidentsAndItsBadRows() throws IOException {
    String log = "id,a,b,c\n<first>,1,0,0\nbad,7,0,0\n";
    assertThat(page(log))
        .contains(
            "from log.csv.",
            "Cause 1, in incident “&lt;first&gt;”",
            "Left out for an error: log.csv:3")
        .doesNotContain(folder.toString(), "Write 1 or 0");
    assertThat(page(log, "--among", "a,b")).contains("Causes were sought among: a,b.");
    assertThat(page("id,failed\nx,a\n", "--events-column", "failed"))
        .contains("that has no preset, is 0");
    assertThat(page(log, "--row", "<first>")).contains("This is incident “&lt;first&gt;” from ");
  }

  @Test
  void rareDecisiveEventsDoNotLeadASummary() throws IOException {
    String model = file("m.causal", "input a, b\ntop = a | b\n");
    assertThat(
            Run.withInput("a,b\n1,0\n" + "1,1\n".repeat(19), "why", model, "--contexts", "-").out())
        .startsWith(
"""
top happened in 20 of 20 incidents; responsibility is spread over 2 of the events asked about, led by a, which was part of a cause in 20 of the 20 (100%).
In 1 of the 20 incidents with the effect, changing just one of the events asked about would have prevented it.
""");
    assertThat(Run.withInput("a,b\n1,1\n", "why", model, "--contexts", "-").out())
        .contains(
            "responsibility is shared equally by 2 of the events asked about.",
            "no event asked about was decisive");
    assertThat(
            Run.withInput(
                    "a,b\n1,0\n?,1\n?,1\n?,1\n" + "1,1\n".repeat(30),
                    "why",
                    model,
                    "--contexts",
                    "-")
                .out())
        .contains("led as far as is known by");
  }

  @Test
  void anUnknownEventIsNotCalledAbsent() throws IOException {
    String model = file("m.causal", "input a, b, c\ntop = (a ^ b) & !c\n");
    assertThat(Run.withInput("a,b,c,top\n?,?,0,1\n", "why", model, "--contexts", "-").out())
        .contains("a, b and the absence of c were most often known to be decisive");
  }

  @Test
  void incidentsWithoutWeightHaveNoMean() throws IOException {
    String log = "ST,BT,weight\n1,0,0\n0,0,1\n";
    assertThat(Run.withInput(log, "why", Run.ROCKS, "--contexts", "-").out())
        .contains("all have weight 0", "undefined")
        .doesNotContain("%");
    assertThat(
            Run.withInput(log, "why", Run.ROCKS, "--contexts", "-", "--json")
                .out()
                .replace('"', '\''))
        .contains("'decisive':1,'meanResponsibility':null,'partOfCauseShare':null");
    assertThat(page("a,b,c,weight\n1,0,0,0\n")).contains("<b>undefined</b>").doesNotContain("NaN");
  }

  @Test
  void aLogOfErrorsIsNotCalledEmpty() {
    assertThat(Run.withInput("ST,BT\n7,7\n", "why", Run.ROCKS, "--contexts", "-").out())
        .contains("every incident has an error");
  }

  @Test
  void aSummarySpeaksOnlyOfTheEventsAskedAboutAndOfRowsWithWeight() throws IOException {
    String model = file("m.causal", "input a, b, c\ntop = a | b | c\n");
    String log = "a,b,c\n1,0,0\n0,1,0\n" + "0,0,1\n".repeat(28);
    assertThat(Run.withInput(log, "why", model, "--contexts", "-", "--among", "a,b").out())
        .contains(
            "equally by 2 of the events asked about",
            "just one of the events asked about",
            "none of those events was decisive in more than 1");
    assertThat(
            Run.withInput("a,b,c,weight\n1,1,0,1\n0,0,1,0\n", "why", model, "--contexts", "-")
                .out())
        .contains("shared equally by 2 ");
  }

  @Test
  void equallyCommonCausesFollowTheChartAndTheKeysExplainOnlyWhatIsDrawn() throws IOException {
    String model = file("or.causal", "input a, b, c\ntop = a | b | c\n");
    assertThat(Run.withInput("a,b,c\n1,0,0\n0,1,0\n0,1,1\n", "why", model, "--contexts", "-").out())
        .containsSubsequence("Commonest causes:", "1 incident  b\n", "1 incident  a\n");
    assertThat(page("a,b,c\n1,0,?\n1,0,0\n"))
        .contains("With unknowns", "<figure>")
        .doesNotContain("Perhaps", "Happened (1)");
  }
}
