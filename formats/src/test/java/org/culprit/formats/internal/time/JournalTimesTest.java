package org.culprit.formats.internal.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import org.culprit.Moment;
import org.culprit.Onset;
import org.culprit.formats.ContextTable;
import org.culprit.formats.JournalTestCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JournalTimesTest extends JournalTestCase {
  private static final LocalDateTime EVENING = LocalDateTime.of(2025, 1, 31, 18, 5);

  private static Moment moment(ContextTable.Builder options, String time) {
    return read(options, "Time;Tag", time + ";Mains").onsets().get(0).time();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2025-01-31T18:05",
        "2025-01-31 18:05:00.000000000123",
        "2025-01-31T18:05:00Z",
        "2025-01-31T18:05:00,0+01:00",
        "2025-01-31 18:05:00 -0800",
        "2025-01-31 18:05:00+00",
        "2025-01-31T18:05+01:00[Europe/Berlin]",
        "2025-01-31 18:05:00 UTC",
        "2025/1/31 18:05",
        "20250131T180500Z",
        "20250131T180500+01:00",
        "20250131 180500",
        "20250131180500",
        "202501311805",
        "31.01.2025 18:05",
        "31.1.25, 18:05:00",
        "31. 1. 2025 18:05",
        "31.01.2025 18.05.00",
        "31-01-2025 18:05",
        "1/31/2025 6:05 PM",
        "1/31/25 6:05:00pm",
        "1/31/2025, 6:05\u202FPM",
        "31-Jan-25 18:05",
        "31 January 2025 18:05",
        "31. Januar 2025 18:05",
        "31 janv. 2025 18:05",
        "31JAN2025:18:05:00",
        "Jan 31, 2025 6:05 p.m.",
        "Friday, January 31st, 2025 at 6:05 PM",
        "Fri, 31 Jan 2025 18:05:00 GMT",
        "Fri Jan 31 18:05:00 2025",
        "31/Jan/2025:18:05:00 +0100",
        "2025-Jan-31 18:05:00:000",
        "1738346700",
        "1738346700.0",
        "1738346700000",
        "1738346700000000000"
      })
  void readsTimesAsTheyAreSaved(String time) {
    Moment moment = moment(journal(), time);
    assertThat(moment.dateTime()).contains(EVENING);
    assertThat(moment.text()).isEqualTo(time);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2025-03-30T01:30+01:00|2025-03-30T03:30+02:00|3600",
        "1/31/2025 12:30 AM|1/31/2025 12:30 PM|43200",
        "2025-01-31|2025-01-31 24:00|86400",
        "01/02/2025|13/02/2025|1036800",
        "01/02/2025|01/13/2025|950400",
        "20250131|20250201|86400",
        "8:00:00.25|8:00:01|0.75",
        "9|10,5|1.5",
        "9|9.2708333333333|0.270833333"
      })
  void measuresHowLongAFailureStood(String first, String second, BigDecimal span) {
    Onset onset = read(journal(), "Time;Tag", second + ";FanB", first + ";FanA").onsets().get(0);
    assertThat(onset.stood("FanA")).contains(span);
    assertThat(onset.time().isInSeconds()).isEqualTo(!first.equals("9"));
  }

  @Test
  void dayAndMonthAreJudgedOnTheWholeColumn() {
    String text = "Time,Tag\n03/02/2025 6:00,FanA\n02/03/2025 6:00:30,FanB";
    assertRefused(
        journal(),
        text,
        "'03/02/2025 6:00' on line 2",
        "timeFormat(\"d/M/yyyy\")",
        "timeFormat(\"M/d/yyyy\")");
    assertThat(read(journal().timeFormat("d/M/yyyy"), text).onsets().get(0).trigger())
        .containsExactly("FanB");
    assertThat(read(journal().timeFormat("M/d/yyyy"), text).onsets().get(0).trigger())
        .containsExactly("FanA");
    assertThat(
            read(journal().ignoreOtherEvents(), text, "02/13/2025,Door").onsets().get(0).trigger())
        .containsExactly("FanA");
    assertRefused(
        journal(),
        "Time,Tag\n13/02/2025,FanA\n02/13/2025,FanB",
        "day first in '13/02/2025' on line 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Time", "Date", "Date,Time"})
  void aDateAndATimeOfDayMayHaveAColumnEach(String named) {
    String text =
        "Date,Time,Tag,State\n30.01.2025,23:00,FanA,on\n31.01.2025,06:00,FanB,on\n31.01.2025,07:00,FanB,off";
    assertThat(read(log().timeColumn(named), text).incidents())
        .containsExactly("31.01.2025 06:00: FanA=1, FanB=1")
        .isEqualTo(read(table(PLANT), text).incidents());
  }

  @Test
  void aPatternReadsAnyOtherSpelling() {
    assertRefused(
        journal(),
        "Time;Tag\n18h05 on 31 of 1 2025;Mains",
        "no time that can be read",
        "timeFormat(");
    assertThat(
            moment(journal().timeFormat("H'h'mm 'on' d 'of' M yyyy"), "18h05 on 31 of 1 2025")
                .dateTime())
        .contains(EVENING);
    assertThat(moment(journal().timeFormat("yy-MM-dd HH:mm z"), "25-01-31 18:05 CET").dateTime())
        .contains(EVENING);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"%Y-%m-%d", "yyyy-MM-dd hh:mm", "yyyy-mm-dd", "YYYY-MM-dd HH:mm", "yyyy-{"})
  void aPatternThatWouldLosePartOfTheTimeIsRefused(String pattern) {
    assertRefused(journal().timeFormat(pattern), "Time,Tag\n2025-01-31 06:05,Mains", "timeFormat(");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "2025-02-30",
        "2025-01-31 25:00",
        "2025-01-31T06:00Z",
        "06:00",
        "####",
        "45688.25"
      })
  void aBadTimeCostsItsRow(String time) {
    Reading reading = read(journal(), "Time;Tag", "2025-01-30;Mains", time + ";FanA");
    assertThat(reading.onsets()).hasSize(1);
    assertThat(reading.incidents())
        .hasSize(2)
        .anyMatch(row -> row.startsWith("t.csv:3: the time "));
  }
}
