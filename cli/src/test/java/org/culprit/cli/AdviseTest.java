package org.culprit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Advice for one case, as its reader sees it. */
class AdviseTest {
  private static final String CARD =
      """
      input score in 300..850
      input months in 0..600
      input balance in 0..9000
      input bankrupt
      points in 0..200 = (if score >= 740 then 60 else if score >= 680 then 20 else 0) + (if months >= 24 then 20 else 0) + (if balance < 3000 then 20 else 0)
      decision in {accept, refer, decline} = if bankrupt | points < 20 then decline else if points < 60 then refer else accept
      #@ label balance "Card balance"
      #@ unit balance "EUR"
      #@ change bankrupt never
      """;
  private static final String NEAR = "score=679,months=23,balance=3050,bankrupt=0";
  private static final String BANKRUPT = "score=800,months=23,balance=3050,bankrupt=1";

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private Run ask(String command, String context, String... more) throws IOException {
    List<String> words =
        Lists.newArrayList(
            command,
            file("m.causal", CARD),
            "--goal",
            "decision = accept",
            context.contains("=") ? "--context" : "--contexts",
            context);
    words.addAll(List.of(more));
    return Run.culprit(words.toArray(String[]::new));
  }

  @Test
  void threeTinyStepsComeBeforeOneHugeOne() throws IOException {
    Run run = ask("advise", NEAR);
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .startsWith(
            "The cheapest way to reach decision=accept is to raise score from 679 to 680, raise months from 23 to 24 and lower “Card balance” from 3050 EUR to 2999 EUR.")
        .containsSubsequence(
            "Advice, at a cost of 0.03",
            "Then decision is accept in place of decline.",
            "Alternative 1, at a cost of 0.12",
            "740")
        .contains("The rule for bankrupt is 'never'.", "the share of its range");
    assertThat(ask("advise", NEAR, "--json", "--limit", "1").out())
        .startsWith(
            "{\"possible\":true,\"complete\":true,\"advice\":[{\"changes\":{\"score\":680,\"months\":24,\"balance\":2999},\"cost\":\"3/100\"")
        .doesNotContain("740", "reached");
    Path page = folder.resolve("p.html");
    assertThat(ask("advise", NEAR, "--report", page.toString()).status()).isZero();
    assertThat(page).content().contains("<b>2999 EUR</b>", "Alternative 1", "What was assumed");
  }

  @Test
  void whatBlocksAdviceIsNamed() throws IOException {
    Run never = ask("advise", BANKRUPT);
    assertThat(never.status()).isZero();
    assertThat(never.out())
        .contains("impossible", "Only a change of bankrupt would do, which is not allowed.");
    assertThat(ask("advise", BANKRUPT, "--json").out())
        .contains("\"possible\":false", "\"essential\":[\"bankrupt\"]");
    assertThat(ask("advise", BANKRUPT, "--among", "score").out())
        .contains("bankrupt is not among the variables that may be changed");
    assertThat(ask("advise", NEAR.replace("t=0", "t=1")).out())
        .contains("Only a plan that includes a change of bankrupt");
    assertThat(ask("advise", NEAR.replace("679", "500"), "--change", "score by 0..5").out())
        .contains("score beyond what is allowed", "'by 0..5'");
    // Either rule could be lifted, so neither is the only way.
    assertThat(ask("advise", NEAR, "--change", "months never", "--change", "score by 0..5").out())
        .contains("For example")
        .doesNotContain("Only");
    assertThat(
            Run.line("advise " + file("t.causal", "input a\nout = a | !a\n") + " --context a=1")
                .out())
        .contains("impossible even with no rules");
    assertThat(ask("advise", BANKRUPT, "--change", "bankrupt cost 7").out())
        .contains("at a cost of 7");
  }

  @Test
  void aStoppedSearchClaimsNothing() throws IOException {
    Run run =
        Run.line(
            "advise "
                + Run.hardModel(folder)
                + " --context *=1 --goal out --among all --timeout 0.000000001");
    assertThat(run.status()).as(run.err()).isEqualTo(3);
    assertThat(run.out())
        .contains("The search was stopped")
        .doesNotContain("cheapest", "impossible");
  }

  @Test
  void eachRowHasItsAnswer() throws IOException {
    String table =
        file(
            "t.csv",
            "id,score,months,balance,bankrupt\nA,679,23,3050,0\nB,800,1,1,0\nC,800,1,1,1\nD,?,1,1,0\n");
    Run run = ask("advise", table);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out())
        .hasLineCount(4)
        .containsSubsequence(
            "A: The cheapest",
            "[cost 0.03] Or raise score",
            "B: No change",
            "C: It is impossible",
            "D: error",
            "score unknown");
    assertThat(ask("advise", table, "--json").json().get(1))
        .containsEntry("reached", true)
        .containsEntry("advice", List.of());
    assertThat(ask("advise", table, "--csv").out())
        .startsWith("id,line,status,plan,variable,label,from,to,unit,cost,plan_cost,")
        .contains(
            "A,2,cheapest,1,balance,Card balance,3050,2999,EUR,0.01,0.03,",
            "B,3,reached,",
            "C,4,impossible,",
            "D,5,error,,,,,,,,,,,,");
    Run bad = ask("advise", table, "--change", "score by lots");
    assertThat(bad.out()).isEmpty();
    assertThat(bad.err()).hasLineCount(1).contains("for score is wrong", "by LOW..HIGH");
    Run aimless = Run.culprit("advise", file("m.causal", CARD), "--contexts", table);
    assertThat(aimless.out()).isEmpty();
    assertThat(aimless.err())
        .hasLineCount(1)
        .contains("{accept, refer, decline}", "--goal 'decision = accept'");
  }

  @Test
  void optionsThatContradictEachOtherAreRefused() throws IOException {
    for (String words : List.of("--effect bankrupt", "--fixes 2", "--limit 0", "--csv --json")) {
      Run run = ask("advise", NEAR, Splitter.on(' ').splitToList(words).toArray(String[]::new));
      assertThat(run.status()).as(words).isEqualTo(2);
      assertThat(run.out()).isEmpty();
    }
    assertThat(ask("encode", NEAR, "--condition", "ac2", "--to", "lp").err())
        .contains("need a --cause");
  }

  @Test
  void infoShowsTheRules() throws IOException {
    assertThat(Run.culprit("info", file("m.causal", CARD)).out())
        .containsSubsequence("Rules for changes", "bankrupt  never");
    assertThat(Run.culprit("info", file("m.causal", CARD), "--json").out())
        .contains("\"rules\":{\"bankrupt\":\"never\"}");
  }

  @Test
  void aBatchAdvisesAndOtherTasksIgnoreItsFields() throws IOException {
    file("m.causal", CARD);
    String query = "{'model':'m.causal','context':'" + NEAR + "',%s}\n";
    String queries =
        query.formatted(
                "'task':'advise','goal':'decision = accept','changes':{'months':'never'},'limit':1")
            + query.formatted(
                "'task':'causes','effect':'decision = decline','goal':3,'changes':'none','fixes':[]")
            + query.formatted(
                "'task':'advise','goal':'decision = accept','changes':{'months':'often'}");
    List<String> lines =
        Run.culprit("batch", file("q.jsonl", queries.replace('\'', '"'))).out().lines().toList();
    assertThat(lines.get(0)).contains("\"advice\":[{\"changes\":{\"score\":740},\"cost\":\"3/25\"");
    assertThat(lines.get(1)).contains("\"causes\":[{");
    assertThat(lines.get(2)).contains("\"error\"", "for months is wrong");
  }

  private Run priced(String command, String... more) throws IOException {
    List<String> words =
        Lists.newArrayList("--change", "score cost 2 + 1 per 10", "--change", "* cost 2");
    words.addAll(List.of(more));
    return ask(command, NEAR, words.toArray(String[]::new));
  }

  /** Three small steps cost 3 + 2 + 2, and the large one 2 + 7. */
  @Test
  void outsideSolversFindTheSameCostInTheExports() throws Exception {
    Run.needs("clasp");
    Run.needs("cbc");
    assertThat(priced("advise").out()).contains("Advice, at a cost of 7");
    for (String format : List.of("wcnf", "opb", "lp")) {
      String text = priced("encode", "--condition", "advice", "--to", format).out();
      assertThat(text).contains("in units of 1\n");
      String problem = file("advice." + format, text);
      if (format.equals("lp")) {
        assertThat(Run.process(folder, Map.of(), "cbc", problem, "solve").out())
            .containsPattern("Objective value: +7\\.0");
      } else {
        assertThat(Run.process(folder, Map.of(), "clasp", problem).out())
            .contains("\no 7\n", "OPTIMUM FOUND")
            .doesNotContain("\no 6\n");
      }
    }
  }

  @Test
  void aRecordKeepsTheWeights() throws Exception {
    Run.needs("clasp");
    Path record = folder.resolve("record");
    Run run =
        priced(
            "advise",
            "--limit",
            "1",
            "--no-preprocess",
            "--backend",
            "external",
            "--solver-command",
            "clasp",
            "--solver-format",
            "wcnf",
            "--record",
            record.toString());
    assertThat(run.out()).contains("at a cost of 7");
    String line =
        Files.readAllLines(record.resolve("results.csv")).stream()
            .filter(one -> one.contains(",satisfiable,7,"))
            .findFirst()
            .orElseThrow();
    assertThat(Run.process(record, Map.of(), "clasp", line.substring(0, line.indexOf(','))).out())
        .containsPattern("Optimization *: 7\n");
  }
}
