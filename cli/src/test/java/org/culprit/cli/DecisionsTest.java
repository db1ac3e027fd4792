package org.culprit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DecisionsTest {
  private static final String LOAN = Run.example("loan.dmn");
  private static final String REQUEST = Run.example("loan-request.json");

  @TempDir Path folder;

  @Test
  void answersTheOtherRequestsOfALogThatHasBadOnes() throws IOException {
    Path log =
        Files.writeString(
            folder.resolve("log.jsonl"),
            "{\"Payment\":\"much\"}\n{oops\n" + Files.readString(Path.of(REQUEST)));
    Path page = folder.resolve("page.html");
    Run run = Run.culprit("why", LOAN, "--contexts", log.toString(), "--report", page.toString());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains("log.jsonl:1", "the input Payment must be a number", "log.jsonl:2");
    assertThat(run.out())
        .contains("line 3: Decision is \"Declined\".", "Requests answered: 1 of 3.");
    assertThat(page).content().contains("class=\"failed\"");
  }

  @Test
  void passesOnTheDecisionAndTheDomains() {
    Run run =
        Run.culprit(
            "why",
            LOAN,
            "--context",
            REQUEST,
            "--decision",
            "Risk",
            "--domain",
            "Applicant.Score=630..650");
    assertThat(run.out()).startsWith("Risk is \"medium\". Decisive: Housing (Applicant.Housing).");
  }

  @Test
  void refusesAnOptionThatWouldChangeTheQuestion() {
    Run run = Run.culprit("why", LOAN, "--context", REQUEST, "--effect", "Risk");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--effect does not apply to a DMN file.");
  }
}
