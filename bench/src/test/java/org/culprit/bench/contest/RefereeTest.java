package org.culprit.bench.contest;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.culprit.bench.catalogue.Catalogue;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** These depend on the clock. */
@Tag("slow")
class RefereeTest {
  private static final Duration SECOND = Duration.ofSeconds(1);

  private static Cell judge(String settings, Duration warmUp, Duration grace)
      throws InterruptedException {
    NaysayerBackend.OPENED.set(0);
    Competitor competitor = Competitor.parse("one:backend=naysayer,preprocess=false," + settings);
    return new Referee(List.of(competitor), SECOND, warmUp, grace)
        .judge(Catalogue.find("smk-3-row22", ""))
        .get(0);
  }

  @Test
  void aColdFirstRunIsNoTimeOut() throws InterruptedException {
    Duration ample = Duration.ofMinutes(1);
    assertThat(judge("naysayer.cold=1", Duration.ZERO, ample).status())
        .isEqualTo(Cell.Status.TIMEOUT);
    assertThat(judge("naysayer.cold=1", SECOND, ample).status()).isEqualTo(Cell.Status.ANSWERED);
    assertThat(judge("naysayer.cold=99", SECOND, ample).status()).isEqualTo(Cell.Status.TIMEOUT);
  }

  @Test
  void aBackendThatIgnoresItsDeadlineIsRecordedAndLeftBehind() throws InterruptedException {
    Competitor hangs = Competitor.parse("one:backend=naysayer,preprocess=false,naysayer.hang=yes");
    Referee referee = new Referee(List.of(hangs), SECOND, Duration.ZERO, Duration.ofMillis(200));
    assertThat(referee.judge(Catalogue.find("smk-3-row22", "")).get(0).note())
        .isEqualTo("the backend ignored a deadline");
    Cell later = referee.judge(Catalogue.find("smk-3-row3", "")).get(0);
    assertThat(later.status()).isEqualTo(Cell.Status.ERROR);
    assertThat(later.note()).startsWith("not run");
  }
}
