package org.culprit.formats.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.culprit.formats.ContextTable;
import org.culprit.formats.JournalTestCase;
import org.culprit.formats.internal.table.Reading;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Invents a year of outages, writes it in the layouts and with the defects of real exports, and
 * reads it back. A plain export must give the truth and no doubt. One with a defect must give the
 * truth or a doubt, and then the truth with the option that the doubt names.
 */
@Tag("slow")
class KnownTruthTest extends JournalTestCase {
  private static final int SEEDS = 25;
  private static final List<List<String>> WORDS =
      List.of(
          List.of("ALARM", "RTN"),
          List.of("1", "0"),
          List.of("ACT/UNACK", "INACT/ACK"),
          List.of("Active, Unacknowledged", "Cleared, Acknowledged"),
          List.of("UNACK", "UNACK_RTN"),
          List.of("on", "off"));
  private static final List<String> TIMES =
      List.of(
          "yyyy-MM-dd HH:mm:ss", "dd.MM.yyyy HH:mm:ss", "M/d/yyyy h:mm:ss a", "dd/MM/yy HH:mm:ss");

  enum Defect {
    NONE("", options -> options),
    CHATTER("debounce(", options -> options.debounce("9s")),
    DELAY("tolerance(", options -> options.tolerance("9s")),
    MACHINES("idColumns(Box)", options -> options.idColumns(List.of("Box"))),
    INVERTED("trueWords(0)", options -> options.trueWords(List.of("0")).falseWords(List.of("1"))),
    YEAR_FIRST("timeFormat(", options -> options.timeFormat("yy/M/d")),
    SECOND_STATE("stateColumn(State)", options -> options.stateColumn("State")),
    GAPS("", options -> options),
    LOST_CLEAR("", options -> options);

    final String advice;

    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    final UnaryOperator<ContextTable.Builder> remedy;

    Defect(String advice, UnaryOperator<ContextTable.Builder> remedy) {
      this.advice = advice;
      this.remedy = remedy;
    }
  }

  /** A change of an event, which is null for one that becomes unknown. */
  private record Row(LocalDateTime time, String unit, String event, Boolean on) {}

  @ParameterizedTest
  @EnumSource
  void anExportGivesTheTruthOrADoubt(Defect defect) {
    int doubted = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Year year = new Year(new Random(seed * 7919L), defect);
      String text = year.export();
      Reading reading = read(table(PLANT).awaitLaterChanges(), text);
      String name = "seed " + seed + "\n" + text + "\n" + reading.doubts();
      if (reading.doubts().isEmpty()) {
        assertThat(found(reading)).as(name).containsExactlyInAnyOrderElementsOf(year.truth);
        continue;
      }
      doubted++;
      assertThat(defect).as(name).isNotIn(Defect.NONE, Defect.GAPS);
      if (defect != Defect.LOST_CLEAR) {
        assertThat(reading.doubts()).as(name).anyMatch(doubt -> doubt.contains(defect.advice));
        Reading mended = read(defect.remedy.apply(table(PLANT).awaitLaterChanges()), text);
        assertThat(found(mended)).as(name).containsExactlyInAnyOrderElementsOf(year.truth);
        assertThat(mended.doubts()).as(name).isEmpty();
      }
    }
    if (Set.of(Defect.CHATTER, Defect.DELAY, Defect.INVERTED, Defect.LOST_CLEAR).contains(defect)) {
      assertThat(doubted).isGreaterThan(SEEDS / 3);
    }
  }

  private static List<String> found(Reading reading) {
    return IntStream.range(0, reading.incidents().size())
        .mapToObj(
            i ->
                reading.onsets().get(i).time().dateTime().orElseThrow()
                    + reading
                        .incidents()
                        .get(i) // A fan that seems to be down has no bearing on a loss of power.
                        .replaceFirst(".*: (FanA=1, (?=Mains))?", " "))
        .toList();
  }

  private static final class Year {
    final Random random;
    final Defect defect;
    final List<Row> rows = new ArrayList<>();
    final List<String> truth = new ArrayList<>();

    Year(Random random, Defect defect) {
      this.random = random;
      this.defect = defect;
      for (String unit : defect == Defect.MACHINES ? List.of("7", "12") : List.of("7")) {
        for (int week = 0; week < 40; week += 1 + random.nextInt(2)) {
          week(
              unit,
              LocalDateTime.of(2025, 1, 13, 0, 0)
                  .plusWeeks(week)
                  .plusSeconds(random.nextInt(9000)));
        }
      }
      rows.sort(Comparator.comparing(Row::time));
      if (defect == Defect.LOST_CLEAR) {
        rows.stream()
            .filter(row -> row.event().equals("FanA") && !row.on())
            .findFirst()
            .ifPresent(rows::remove);
      }
    }

    /** A harmless failure, a loss of power, or one fan that fails while the other is down. */
    void week(String unit, LocalDateTime start) {
      LocalDateTime onset = start.plusHours(1 + random.nextInt(3));
      LocalDateTime end = onset.plusMinutes(20 + random.nextInt(100));
      int kind = random.nextInt(4);
      if (kind < 2) {
        spell(unit, kind == 0 ? "FanA" : "FanB", start, end);
        return;
      }
      if (kind == 3) {
        spell(unit, "FanA", start, end.plusHours(1));
      }
      boolean late = defect == Defect.DELAY && random.nextBoolean();
      spell(
          unit,
          kind == 2 ? "Mains" : "FanB",
          onset.plusSeconds(late ? 1 + random.nextInt(9) : 0),
          end);
      rows.add(new Row(onset.plusSeconds(late ? 0 : 60), unit, "Hot", true));
      rows.add(new Row(end, unit, "Hot", false));
      truth.add(onset + (kind == 2 ? " Mains=1" : " FanA=1, FanB=1"));
    }

    void spell(String unit, String event, LocalDateTime from, LocalDateTime to) {
      rows.add(new Row(from, unit, event, true));
      if ((defect == Defect.CHATTER || defect == Defect.GAPS) && random.nextBoolean()) {
        rows.add(new Row(from.plusSeconds(2), unit, event, defect == Defect.GAPS ? null : false));
        rows.add(new Row(from.plusSeconds(3 + random.nextInt(8)), unit, event, true));
      }
      rows.add(new Row(to, unit, event, false));
    }

    <T> T pick(List<T> choices) {
      return choices.get(random.nextInt(choices.size()));
    }

    String export() {
      List<String> words = defect == Defect.INVERTED ? List.of("0", "1") : pick(WORDS);
      DateTimeFormatter times =
          DateTimeFormatter.ofPattern(
              defect == Defect.YEAR_FIRST ? "yy/MM/dd HH:mm:ss" : pick(TIMES), Locale.ENGLISH);
      Map<String, Function<Row, String>> columns = new LinkedHashMap<>();
      columns.put(pick(List.of("Time", "EventStamp", "Logged")), row -> times.format(row.time()));
      columns.put(pick(List.of("Tag", "Module", "Source")), Row::event);
      columns.put("State", row -> row.on() == null ? "unavailable" : words.get(row.on() ? 0 : 1));
      Map<String, Function<Row, String>> others = new TreeMap<>();
      others.put("Box", Row::unit);
      others.put("Event Type", row -> "ALARM");
      others.put("Priority", row -> row.event().equals("Hot") ? "Critical" : "High");
      others.put("Acked", row -> pick(List.of("yes", "no")));
      others.put("Operator", row -> pick(List.of("day", "night", "")));
      others.put("LineId", row -> String.valueOf(rows.indexOf(row)));

      others.forEach(
          (title, cell) -> {
            if (random.nextBoolean() || (title.equals("Box") && defect == Defect.MACHINES)) {
              columns.put(title, cell);
            }
          });
      if (defect == Defect.SECOND_STATE) {
        columns.put("Value", row -> row.on() == row.event().startsWith("Fan") ? "OFF" : "ON");
      }
      List<String> titles = new ArrayList<>(columns.keySet());
      Collections.shuffle(titles, random);
      String mark = pick(List.of(",", ";", "\t"));
      List<String> lines = new ArrayList<>(List.of(String.join(mark, titles)));
      for (Row row : random.nextBoolean() ? rows : Lists.reverse(rows)) {
        lines.add(
            titles.stream()
                .map(title -> columns.get(title).apply(row))
                .map(cell -> cell.contains(mark) ? '"' + cell + '"' : cell)
                .collect(Collectors.joining(mark)));
      }
      return pick(List.of("", "Alarm history\n\n")) + String.join("\n", lines);
    }
  }
}
