package org.culprit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.culprit.cli.streams.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchCommandTest {
  @TempDir Path folder;

  private static String query(Object id, String model, String rest) {
    return ("{'id':"
            + id
            + ",'model':'"
            + model.replace("\\", "/")
            + "','context':{'*':1},"
            + rest
            + "}\n")
        .replace('\'', '"');
  }

  private static String check(Object id, String cause) {
    return query(
        id, Run.ROCKS, "'task':'check','cause':{" + cause + "},'effect':'BS=1','unknown':[1]");
  }

  @Test
  void aBadLineCostsOnlyItself() {
    String input =
        check(1, "'ST':1")
            + "\n{\"id\":\"cut\",\"model\n[]\n"
            + check(5, "'ST':2")
            + check(6, "'ST':1,'ST':0")
            + query(7, "absent", "'task':'check'")
            + query(8, Run.ROCKS, "'task':'guess'")
            + check("{'n':9}", "'BT':true");
    Run run = Run.withInput(input, "batch", "-");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.json())
        .extracting(answer -> answer.get("id"))
        .containsExactly(1, "cut", null, 5, 6, 7, 8, Map.of("n", 9));
    assertThat(run.json())
        .extracting(answer -> answer.get("verdict"))
        .containsExactly("cause", null, null, null, null, null, null, "not-a-cause");
    for (int i = 1; i < 7; i++) {
      assertThat(run.json().get(i).get("error"))
          .asString()
          .startsWith("standard input:" + (i + 2) + ":");
    }
  }

  @Test
  void whyAnswersForEveryOutcomeAsTheCommandDoes() throws IOException {
    String model =
        Files.writeString(folder.resolve("m.causal"), "input x, y\nall = x & y\nany = x | y\n")
            .toString();
    List<Map<String, Object>> byCommand =
        Run.culprit("why", model, "--context", "*=1", "--json").json();
    List<Map<String, Object>> lines =
        Run.withInput(query(1, model, "'task':'why'"), "batch", "-").json();
    assertThat(byCommand).hasSize(2);
    assertThat(lines).hasSize(1);
    List<Map<?, ?>> byQuery =
        List.of(lines.get(0), (Map<?, ?>) ((List<?>) lines.get(0).get("otherOutcomes")).get(0));
    for (int i = 0; i < 2; i++) {
      for (String field : List.of("effect", "responsibility", "attainedBy", "happened")) {
        assertThat(byQuery.get(i).get(field)).isNotNull().isEqualTo(byCommand.get(i).get(field));
      }
    }
  }

  @Test
  void aFileWithNoQueriesGetsAWarning() {
    assertThat(Run.withInput("\n", "batch", "-").err()).contains("has no queries");
  }

  @Test
  void aFailingBackendCostsOnlyItsQuery() {
    String input = check(1, "'ST':1") + check(2, "'ST':1,'BT':1") + check(3, "'ST':0");
    Run run = Run.withInput(input, "batch", "-", "--backend", "faulty", "--no-preprocess");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().get(0).get("error")).asString().contains("faulty", "boom");
    assertThat(run.json().get(1).get("error")).asString().contains("faulty", "breaks a constraint");
    assertThat(run.json().get(2)).containsEntry("verdict", "not-a-cause");
  }

  @Test
  void threadsKeepTheOrder() throws IOException {
    String slow = query(0, Run.hardModel(folder), "'cause':{'X':1},'effect':'!out'");
    String input =
        slow
            + IntStream.range(1, 2000)
                .mapToObj(id -> check(id, "'ST':1"))
                .collect(Collectors.joining());
    Run run = Run.withInput(input, "batch", "-", "--threads", "4", "--timeout", "0.5");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.json())
        .extracting(answer -> answer.get("id"))
        .isEqualTo(IntStream.range(0, 2000).boxed().toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "2"})
  @Timeout(60)
  void eachAnswerComesBeforeTheNextQuery(String threads) throws Exception {
    PipedOutputStream queries = new PipedOutputStream();
    PipedOutputStream answers = new PipedOutputStream();
    Terminal terminal =
        new Terminal(
            new PipedInputStream(queries), answers, OutputStream.nullOutputStream(), false);
    BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(new PipedInputStream(answers), StandardCharsets.UTF_8));
    Future<Integer> status =
        CompletableFuture.supplyAsync(() -> Main.run(terminal, "batch", "-", "--threads", threads));
    for (int id = 0; id < 2; id++) {
      queries.write(check(id, "'ST':1").getBytes(StandardCharsets.UTF_8));
      queries.flush();
      assertThat(lines.readLine()).startsWith("{\"id\":" + id + ",\"verdict\":\"cause\"");
    }
    queries.close();
    assertThat(status.get()).isZero();
  }
}
