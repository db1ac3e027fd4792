package org.culprit.formats.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Domain;
import org.culprit.Expression;
import org.culprit.Onset;
import org.culprit.Value;
import org.culprit.formats.ContextRow;
import org.culprit.formats.ContextTable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compares the reader with a plain replay, which evaluates the whole model at each moment under
 * every filling of the unknowns. Models, journals and the ways of saving them are random.
 */
class RandomJournalTest {
  private static final List<String> INPUTS = List.of("Düse", "b", "c", "d", "level");
  private static final List<String> TIMES =
      List.of(
          "yyyy-MM-dd'T'HH:mm:ss",
          "yyyy-MM-dd HH:mm:ss.SSS'Z'",
          "dd.MM.yyyy HH:mm:ss",
          "M/d/yyyy h:mm:ss a",
          "d MMM yyyy HH:mm:ss",
          "MMMM d, yyyy h:mm:ss a",
          "epoch",
          "number");
  private static final List<String> ENCODINGS =
      List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252");
  private static final Value UNKNOWN = Value.symbol("?");

  /** A row of a journal, whose end is -1 if it has none. */
  private record Row(String unit, int time, String variable, Value value, int until) {}

  @TempDir Path folder;

  @Test
  void findsWhatAPlainReplayFinds() throws IOException {
    compare(0, 60);
  }

  @Test
  @Tag("slow")
  void findsWhatAPlainReplayFindsInManyMore() throws IOException {
    compare(60, 600);
  }

  private void compare(int from, int to) throws IOException {
    int incidents = 0;
    for (int seed = from; seed < to; seed++) {
      incidents += new Case(new Random(seed * 7919L), seed).check();
    }
    assertThat(incidents).isGreaterThan(to - from);
  }

  private final class Case {
    final Random random;
    final int seed;
    final CausalModel model;
    final boolean missingUnknown;
    final boolean hasEnds;
    final Function<Integer, String> spelling;
    final List<Row> rows = new ArrayList<>();

    Case(Random random, int seed) {
      this.random = random;
      this.seed = seed;
      model = model();
      missingUnknown = random.nextInt(3) == 0;
      hasEnds = random.nextInt(4) == 0;
      String pattern = pick(TIMES);
      // From the 14th to the 6th of the next month, so that some dates tell the day from the month.
      spelling =
          time ->
              spell(LocalDateTime.of(2025, 1, 14, 0, 0).plusSeconds(time * 50_001L), time, pattern);
      for (String unit : List.of("M1", "M 2")) {
        for (int time = 0; time < 40; time++) {
          for (String variable : Lists.asList("Other", "top", INPUTS.toArray(String[]::new))) {
            if (time == 0 || random.nextInt(variable.equals("top") ? 25 : 8) == 0) {
              add(unit, time, time == 0 ? "Other" : variable);
            }
          }
        }
      }
    }

    <T> T pick(List<T> choices) {
      return choices.get(random.nextInt(choices.size()));
    }

    CausalModel model() {
      CausalModel.Builder builder = CausalModel.builder().input("level", Domain.range(0, 3));
      INPUTS.subList(0, 4).forEach(builder::input);
      List<String> terms = new ArrayList<>(List.of("Düse", "b", "c", "d", "(level > 1)"));
      List<String> forms =
          random.nextBoolean()
              ? List.of("%s & %s", "%s | %s", "atleast(2, %s, %s, %s)")
              : List.of("%s & %s", "%s | !%s", "%s ^ %s", "%s + %s + level > 2");
      for (String gate : List.of("g1", "g2", "g3", "top")) {
        builder.equation(
            gate, pick(forms).formatted(terms.get(terms.size() - 1), pick(terms), pick(terms)));
        terms.add(gate);
      }
      return builder.topEvent("top").build();
    }

    void add(String unit, int time, String variable) {
      Value value = Value.of(random.nextInt(variable.equals("level") ? 4 : 2));
      if (!hasEnds) {
        rows.add(new Row(unit, time, variable, random.nextInt(10) == 0 ? UNKNOWN : value, -1));
      } else if (!variable.equals("level")) {
        int until = random.nextInt(12) == 0 ? -1 : time + 1 + random.nextInt(8);
        rows.add(new Row(unit, time, variable, Value.of(true), until));
      }
    }

    int check() throws IOException {
      List<String> expected = new ArrayList<>();
      List.of("M1", "M 2").forEach(unit -> replay(unit, expected));
      rows.sort(Comparator.comparing(Row::time));
      for (int order = 0; order < 4; order++) {
        assertThat(read())
            .as("seed %s, order %s", seed, order)
            .containsExactlyInAnyOrderElementsOf(expected);
        switch (order) {
          case 0 -> Collections.reverse(rows);
          case 1 -> rows.sort(Comparator.comparing(Row::unit).thenComparing(Row::time));
          default -> Collections.shuffle(rows, random);
        }
      }
      return expected.size();
    }

    List<String> read() throws IOException {
      String mark = pick(List.of(",", ";", "\t", "|"));
      String end = pick(List.of("\n", "\r\n"));
      StringBuilder text =
          new StringBuilder(
              String.join(mark, "When", "Machine", "Tag", hasEnds ? "End" : "State") + end);
      for (Row row : rows) {
        String last = hasEnds ? (row.until() < 0 ? "" : spelling.apply(row.until())) : state(row);
        text.append(
            List.of(spelling.apply(row.time()), row.unit(), row.variable(), last).stream()
                .map(cell -> cell.contains(mark) ? '"' + cell + '"' : cell)
                .collect(Collectors.joining(mark, "", end)));
      }
      ContextTable.Builder options =
          ContextTable.builder(model, warning -> {})
              .eventsColumn("Tag")
              .timeColumn("When")
              .idColumns(List.of("Machine"))
              .ignoreOtherEvents();
      options = hasEnds ? options.untilColumn("End") : options;
      options = missingUnknown ? options.missingColumnsUnknown() : options;
      options = random.nextBoolean() ? options.awaitLaterChanges() : options;
      byte[] bytes = text.toString().getBytes(Charset.forName(pick(ENCODINGS)));
      List<String> found = new ArrayList<>();
      try (ContextTable table =
          random.nextBoolean()
              ? options.open(new ByteArrayInputStream(bytes), "feed")
              : options.open(Files.write(folder.resolve("j.csv"), bytes))) {
        table.forEachRemaining(row -> found.add(describe(row)));
      }
      return found;
    }

    String state(Row row) {
      if (row.value().equals(UNKNOWN)) {
        return pick(List.of("n/a", "NULL", "?"));
      }
      return row.variable().equals("level")
          ? row.value().toString()
          : pick(
              row.value().number() == 1
                  ? List.of("ALARM", "Active", "1")
                  : List.of("RTN", "ok", "0"));
    }

    String describe(ContextRow row) {
      Context context = row.context();
      Onset onset = row.onset().orElseThrow();
      List<String> unknowns = model.evidence(context).unknowns();
      Context filled = Context.parse(context.toString().replace("=?", "=0"));
      Map<String, Object> state = new TreeMap<>();
      Map<String, String> since = new TreeMap<>();
      for (String input : INPUTS) {
        state.put(input, unknowns.contains(input) ? UNKNOWN : model.in(filled).value(input));
        onset.since(input).ifPresent(time -> since.put(input, time.text()));
      }
      boolean unexplained = unknowns.isEmpty() && !onset.unexplained().isEmpty();
      return row.id().orElseThrow() + state + onset.trigger() + since + unexplained;
    }

    void replay(String unit, List<String> incidents) {
      Map<String, Value> state = new TreeMap<>();
      INPUTS.forEach(input -> state.put(input, missingUnknown ? UNKNOWN : Value.of(0)));
      Map<String, String> since = new TreeMap<>();
      Map<String, String> sinceBeforeGap = new HashMap<>();
      boolean on = follows(state, Map.of());
      boolean lasts = on;
      // The last value of each variable that was known and now is not.
      Map<String, Value> gaps = new HashMap<>();
      Value report = UNKNOWN;
      for (int time = 0; time < 60; time++) {
        Map<String, Value> said = said(unit, time);
        TreeSet<String> trigger = new TreeSet<>();
        boolean resumed = false;
        for (Map.Entry<String, Value> row : said.entrySet()) {
          String variable = row.getKey();
          Value now = row.getValue();
          Value before = variable.equals("top") ? report : state.replace(variable, now);
          report = variable.equals("top") ? now : report;
          if (before == null || before.equals(now)) {
            continue;
          }
          Value lost = now.equals(UNKNOWN) ? gaps.put(variable, before) : gaps.remove(variable);
          resumed |= now.equals(lost);
          if (!variable.equals("top")) {
            if (now.equals(lost)) {
              since.compute(variable, (name, gap) -> sinceBeforeGap.get(name));
            } else {
              trigger.add(variable);
              sinceBeforeGap.put(variable, since.put(variable, spelling.apply(time)));
            }
          }
        }
        boolean reported = report.equals(Value.of(true));
        boolean follows = follows(state, Map.of());
        if (!on && (follows || reported) && (!lasts || (!trigger.isEmpty() && !resumed))) {
          boolean unexplained = !follows && !state.containsValue(UNKNOWN);
          incidents.add(unit + " " + spelling.apply(time) + state + trigger + since + unexplained);
        }
        on = follows || reported;
        Map<String, Value> filled = new HashMap<>(state);
        filled.putAll(gaps);
        lasts =
            on || (lasts && (Value.of(true).equals(gaps.get("top")) || follows(filled, Map.of())));
      }
    }

    Map<String, Value> said(String unit, int time) {
      Map<String, Value> said = new HashMap<>();
      for (Row row : rows) {
        if (!row.unit().equals(unit)) {
          continue;
        }
        if (hasEnds && row.time() <= time) {
          boolean holds = row.until() < 0 || time < row.until();
          said.merge(row.variable(), Value.of(holds), (a, b) -> a.number() == 1 ? a : b);
        } else if (row.time() == time) {
          said.put(row.variable(), row.value());
        }
      }
      return said;
    }

    boolean follows(Map<String, Value> state, Map<String, Value> filled) {
      if (filled.size() == INPUTS.size()) {
        return model.in(Context.ofValues(filled)).holds(Expression.variable("top"));
      }
      String input = INPUTS.get(filled.size());
      return LongStream.range(0, model.domain(input).size())
          .mapToObj(Value::of)
          .filter(value -> state.get(input).equals(UNKNOWN) || state.get(input).equals(value))
          .allMatch(
              value -> {
                Map<String, Value> more = new HashMap<>(filled);
                more.put(input, value);
                return follows(state, more);
              });
    }
  }

  private static String spell(LocalDateTime time, int step, String pattern) {
    return switch (pattern) {
      case "epoch" -> Long.toString(time.toEpochSecond(ZoneOffset.UTC));
      case "number" -> Double.toString(step * 2.5 - 10);
      default -> DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(time);
    };
  }
}
