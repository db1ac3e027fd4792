package org.culprit.internal.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.culprit.Expression;
import org.culprit.Moment;
import org.culprit.Onset;
import org.culprit.OnsetTotals;
import org.culprit.OnsetTotals.Period;
import org.culprit.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OnsetSumTest {
  private static final Expression EFFECT = Expression.variable("top");
  private static final LocalDateTime START = LocalDateTime.of(2024, 12, 31, 23, 59);

  private static Moment at(long seconds) {
    return Moment.of("+" + seconds, START.plusSeconds(seconds));
  }

  private static Moment number(long number) {
    return Moment.of("" + number, BigDecimal.valueOf(number));
  }

  private static Onset onset(long time, long stood) {
    Onset.Change late =
        new Onset.Change(at(time + 1), "c", Optional.of(Value.of(0)), Optional.of(Value.of(1)));
    return Onset.at(at(time))
        .effect(EFFECT)
        .since(Map.of("a", at(time), "b", at(time - stood), "bystander", at(time)))
        .later(List.of(late))
        .build();
  }

  private static List<Object> figures(OnsetSum sum) {
    PeriodCounts periods = sum.periods();
    return List.of(
        sum.incidents(),
        sum.unexplained(),
        sum.timings(),
        periods.first(),
        periods.last(),
        periods.list());
  }

  private static OnsetSum sum(List<Onset> onsets) {
    OnsetSum sum = new OnsetSum();
    onsets.forEach(onset -> sum.add(onset, EFFECT, List.of("a", "b", "preset")));
    return sum;
  }

  @Test
  void anEventThatWasUnknownIsNotTooLate() {
    Onset.Change learned = new Onset.Change(at(2), "c", Optional.empty(), Optional.of(Value.of(1)));
    assertThat(Onset.at(at(1)).effect(EFFECT).later(List.of(learned)).build().tooLate()).isEmpty();
  }

  @Test
  void countsTriggersAndStandingTimesOfCausesOnly() {
    Onset reported = Onset.at(at(3)).unexplained(EFFECT).build();
    OnsetSum totals =
        sum(List.of(onset(0, 0), onset(1, 5), onset(1, 518_400), onset(2, 9_000_000), reported));
    assertThat(totals.incidents()).isEqualTo(5);
    assertThat(totals.unexplained()).isEqualTo(1);
    assertThat(totals.timings()).containsOnlyKeys("a", "b", "c");
    assertThat(totals.timing("a").triggered()).isEqualTo(4);
    assertThat(totals.timing("c").tooLate()).isEqualTo(4);
    assertThat(totals.timing("b"))
        .isEqualTo(
            new OnsetTotals.Timing(
                1,
                3,
                Optional.of(BigDecimal.valueOf(518_400)),
                Optional.of(BigDecimal.valueOf(9_000_000)),
                0));
  }

  @ParameterizedTest
  @CsvSource({
    "99, second, 2024-12-31 23:59:00, 100",
    "100, minute, 2024-12-31 23:59, 2",
    "7000, hour, 2024-12-31 23:00, 3",
    "864000, day, 2024-12-31, 11",
    "31536000, month, 2024-12, 13",
    "400000000, year, 2024, 14",
    "4000000000, 10 years, 2020, 14"
  })
  void periodsGrowWithTheSpan(long span, String length, String first, int periods) {
    OnsetSum totals = sum(List.of(onset(span, 1), onset(0, 1)));
    assertThat(totals.periods().length()).isEqualTo(length);
    assertThat(totals.periods().list()).hasSize(periods).startsWith(new Period(first, 1));
  }

  @Test
  void plainNumbersAreCountedInPowersOfTenAndMixWithNoDates() {
    OnsetSum totals = sum(List.of(Onset.at(number(-5)).build(), Onset.at(number(250)).build()));
    assertThat(totals.periods().length()).isEqualTo("10");
    assertThat(totals.periods().list())
        .startsWith(new Period("-10", 1))
        .endsWith(new Period("250", 1));
    assertThatThrownBy(() -> totals.add(sum(List.of(onset(0, 0)))))
        .hasMessageContaining("cannot be compared");
  }

  @Test
  void theFiguresDoNotDependOnHowTheIncidentsWereSplit() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      List<Onset> onsets = new ArrayList<>();
      List<Integer> spans = new ArrayList<>();
      for (int i = 0; i < 101; i++) {
        spans.add(1 + random.nextInt(1 << round));
        onsets.add(onset(random.nextInt(1 << round), spans.get(i)));
      }
      OnsetSum whole = sum(onsets);
      Collections.shuffle(onsets, random);
      int cut = round % 4;
      ByteArrayDataOutput bytes = ByteStreams.newDataOutput();
      sum(onsets.subList(0, cut)).writeTo(bytes);
      OnsetSum travelled = OnsetSum.readFrom(ByteStreams.newDataInput(bytes.toByteArray()));
      OnsetSum rest = sum(onsets.subList(cut, onsets.size()));
      assertThat(figures(new OnsetSum().add(travelled).add(rest)))
          .isEqualTo(figures(whole))
          .isEqualTo(figures(rest.add(travelled)));
      Collections.sort(spans);
      assertThat(whole.timing("b").medianStanding().orElseThrow().doubleValue())
          .isBetween(spans.get(50) * 0.9, (double) spans.get(50));
    }
  }
}
