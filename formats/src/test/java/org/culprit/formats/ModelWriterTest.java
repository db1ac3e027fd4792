package org.culprit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Domain;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Prior;
import org.culprit.Situation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelWriterTest extends ReaderTestCase {
  private static final List<String> NAMES =
      List.of("a", "1", "x y", "or", "原因", "say \"it\"", "a.b", "C:\\n", "v0_1", "#", "model");

  @TempDir Path folder;

  private static Expression formula(Random random, List<String> names, int depth) {
    if (depth == 0) {
      Expression variable = Expression.variable(names.get(random.nextInt(names.size())));
      return random.nextBoolean() ? variable : Expression.not(variable);
    }
    int width = depth == 1 && random.nextInt(4) == 0 ? 14 : 2 + random.nextInt(3);
    List<Expression> parts =
        Stream.generate(() -> formula(random, names, random.nextInt(depth))).limit(width).toList();
    return List.of(
            Expression.and(parts),
            Expression.or(parts),
            Expression.not(Expression.xor(parts)),
            Expression.implies(parts.get(0), parts.get(1)),
            Expression.iff(parts.get(0), Expression.constant(true)),
            Expression.atLeast(random.nextInt(width + 2), parts),
            Expression.not(Expression.atLeast(2, parts)))
        .get(random.nextInt(7));
  }

  @ParameterizedTest
  @EnumSource(names = {"CAUSAL", "CAUSALMODEL"})
  void aRoundTripKeepsEverything(ModelWriter writer) throws IOException {
    Random random = new Random(7);
    for (int round = 0; round < 200; round++) {
      CausalModel.Builder builder =
          CausalModel.builder()
              .name("a \"model\" # 1")
              .preset(NAMES.get(0), true)
              .exogenous(NAMES.get(1), NAMES.get(2));
      for (int i = 3; i < NAMES.size(); i++) {
        builder.equation(NAMES.get(i), formula(random, NAMES.subList(0, i), random.nextInt(3)));
      }
      CausalModel model =
          builder.label("or", "\"é\" # <b>").description("1", "two\nlines").topEvent("a.b").build();
      CausalModel back = parse("unnamed", written(model, writer));
      assertThat(summary(back)).isEqualTo(summary(model));
    }
    // Some of the random votes need more operands than they have.
    assertThat(warnings).allMatch(warning -> warning.contains("so it is never true"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"7", "007", "1.5", ".5", "1..5", "1..", "-1", "1e3", "1.2.3"})
  void aSymbolThatLooksLikeANumberIsReadBack(String symbol) throws IOException {
    CausalModel model =
        parse(
            "m.causal", "input v in {\"%s\", other}\nold = v = \"%s\"\n".formatted(symbol, symbol));
    CausalModel back = parse("m.causal", written(model, ModelWriter.CAUSAL));
    assertThat(back.domain("v")).isEqualTo(Domain.symbols(symbol, "other"));
    assertThat(back.equation("old")).isEqualTo(model.equation("old"));
  }

  private static List<Object> summary(CausalModel model) {
    List<Object> facts =
        Lists.newArrayList(
            model.name(), model.exogenous(), model.endogenous(), model.inputs(), model.topEvents());
    NAMES.forEach(
        name -> facts.add(List.of(model.label(name), model.description(name), model.preset(name))));
    for (int bits = 0; bits < 8; bits++) {
      Situation situation =
          model.in(
              Context.of(
                  Map.of(
                      NAMES.get(0),
                      (bits & 1) > 0,
                      NAMES.get(1),
                      (bits & 2) > 0,
                      NAMES.get(2),
                      bits > 3)));
      facts.add(Maps.toMap(NAMES, situation::isTrue));
      facts.add(
          Maps.toMap(NAMES, situation.under(Events.of("or", !situation.isTrue("or")))::isTrue));
    }
    return facts;
  }

  @Test
  void namesStayTextInDot() throws IOException {
    CausalModel model =
        CausalModel.builder()
            .exogenous("u")
            .equation("\"]; x \\", "u")
            .label("\"]; x \\", "&lt;\\N")
            .build();
    assertThat(written(model, ModelWriter.DOT))
        .contains("\"u\" -> \"\\\"]; x \\\\\";", "\\n&amp;lt;\\\\N\"");
  }

  @Test
  void aControlCharacterInATextIsNeverWrittenRaw() throws IOException {
    String text = "a\0b\033[2J";
    CausalModel model =
        CausalModel.builder().name(text).input("x").label("x", text).description("x", text).build();
    for (ModelWriter writer : ModelWriter.values()) {
      assertThat(written(model, writer)).doesNotContain("\0", "\033");
    }
    assertThat(written(model, ModelWriter.DOT)).contains("x\\na&lt;U+0000&gt;b&lt;U+001B&gt;[2J");
    Path file = folder.resolve("m.causal");
    ModelWriter.CAUSAL.write(model, file);
    assertThat(reader.read(file).label("x")).hasValue("a<U+0000>b<U+001B>[2J");
  }

  @Test
  void probabilitiesThatAreNotReadAreReported() {
    CausalModel model =
        parse(
            "m.json",
            """
            {"exos": ["a_exo"], "endos": [{"name": "a", "formula": "a_exo", "prob": 0.3, "x": 1}],
             "priors": {"a_exo": 0.1, "a": 0.2}, "probabilities": {}, "priority": 1}
            """);
    assertThat(probability(model, "a")).isEqualTo(0.1);
    parse("m.causal", "input a\n# @ mission-time 24\n");
    assertThat(warnings)
        .satisfiesExactly(
            one -> assertThat(one).contains("\"prob\" is ignored"),
            one -> assertThat(one).contains("the prior of a, which a_exo has too"),
            one -> assertThat(one).contains("\"probabilities\" is ignored"),
            one -> assertThat(one).contains("annotation ignored"));
  }

  @Test
  void aFailedWriteLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("m.causal"), "old");
    assertThatThrownBy(
            () ->
                WholeFile.write(
                    file,
                    out -> {
                      out.write("new".repeat(100_000));
                      throw new IOException("No space left");
                    }))
        .hasMessageContaining("No space left");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("m.causal");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aWriteThatIsUnderWayLeavesNothingInTheFolder() {
    Path file = folder.resolve("m.causal");
    WholeFile.write(
        file,
        out -> {
          out.write("new");
          out.flush();
          assertThat(folder).isEmptyDirectory();
          // Ctrl-C interrupts the thread, which must still be able to save what it has.
          Thread.currentThread().interrupt();
        });
    assertThat(Thread.interrupted()).isTrue();
    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("m.causal");
  }

  @Test
  void priorsAndUnitsAreKeptOrMissed() throws IOException {
    CausalModel model =
        CausalModel.builder()
            .input("a b")
            .input("c")
            .input("d")
            .equation("top", "c | d")
            .prior("a b", Prior.of(1.25e-7))
            .prior("c", Prior.uniform())
            .priorProblem("d", "it needs a mission time.")
            .missionTime(720, "hours")
            .unit("top", "trips")
            .build();
    StringWriter json = new StringWriter();
    ModelWriter.CAUSALMODEL.write(model, json, warnings::add);
    CausalModel back = parse("back.json", json.toString());
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("no prior is written for d", "mission time");
    assertThat(probability(back, "a b")).isEqualTo(1.25e-7);
    assertThat(probability(back, "c")).isEqualTo(0.5);
    assertThat(back.missionTime()).hasValue(720);
    assertThat(back.missionTimeUnit()).hasValue("hours");
    assertThat(back.unit("top")).hasValue("trips");
    assertThat(written(model, ModelWriter.DOT)).contains("P = 1.25e-7", "top (trips)", "720 hours");
  }

  @Test
  void fieldsThatAnotherToolCallsPriorsOrUnitsStopNothing() {
    CausalModel model =
        parse(
            "m.json",
            """
            {"exos": ["u"], "endos": [{"name": "a", "formula": "u"}],
             "priors": {"u": "high", "v": 0.5}, "units": "SI", "missionTime": "1 year"}
            """);
    assertThat(problem(model, "u")).contains("'high' is not a number");
    assertThat(warnings).hasSize(3);
  }

  private static CausalModel vote(int k, int n) {
    CausalModel.Builder model = CausalModel.builder();
    List<String> names = IntStream.range(0, n).mapToObj(i -> "e" + i).toList();
    names.forEach(model::input);
    return model
        .equation("top", Expression.atLeast(k, Lists.transform(names, Expression::variable)))
        .build();
  }

  private String forHp2sat(CausalModel model) throws IOException {
    StringWriter text = new StringWriter();
    ModelWriter.CAUSALMODEL.write(model, text, warnings::add);
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource({"2, 13, false", "10, 20, false", "2, 1000, false", "50, 100, true"})
  void aThresholdIsSpelledOutForHp2satOrWarnedOf(int k, int n, boolean tooLarge)
      throws IOException {
    String text = forHp2sat(vote(k, n));
    assertThat(text.contains(">=")).isEqualTo(tooLarge);
    assertThat(warnings)
        .hasSize(tooLarge ? 1 : 0)
        .allMatch(line -> line.contains("equation of top"));
    CausalModel back = parse("back", text);
    List<String> events = new ArrayList<>(back.inputs());
    Collections.shuffle(events, new Random(n));
    Context context = Context.allFalse();
    for (String event : events.subList(0, k)) {
      assertThat(back.in(context).isTrue("top")).isFalse();
      context = context.with(event, true);
    }
    assertThat(back.in(context).isTrue("top")).isTrue();
  }

  @Test
  void namesThatHp2satCannotReadGetStandIns() throws IOException {
    CausalModel model =
        CausalModel.builder().exogenous("1st", "_dummy").equation("y", "1st & _dummy").build();
    assertThat(forHp2sat(model)).contains("\"v0_1st & v1__dummy\"");
  }

  @Test
  void aLongEquationIsInPiecesThatGraphvizCanRead() throws IOException {
    CausalModel model = vote(2, 5000);
    String dot = written(model, ModelWriter.DOT);
    assertThat(Splitter.on('"').split(dot)).allMatch(piece -> piece.length() < 16_000);
    assertThat(dot.replace("\" + \"", "")).contains(model.equation("top").toString());
  }

  @Test
  void domainsAndArithmeticAreDrawnButNotWrittenForHp2sat() throws IOException {
    CausalModel finite =
        CausalModel.builder()
            .exogenous("speed", Domain.range(0, 200))
            .equation("fast", "speed > 50")
            .build();
    assertThat(written(finite, ModelWriter.DOT))
        .contains("label=\"speed in 0..200\"", "label=\"fast\"");
    assertThatThrownBy(() -> forHp2sat(finite))
        .hasMessageContainingAll("causalmodel", "speed has the domain 0..200");
    CausalModel.Builder bits = CausalModel.builder().input("a").input("b").input("c");
    CausalModel logical = bits.equation("y", "if a then b = c else b != c").build();
    assertThat(truthTable(parse("back", forHp2sat(logical)), "y")).isEqualTo("01101001");
    assertThatThrownBy(() -> forHp2sat(bits.equation("z", "a & (b + c > 1)").build()))
        .hasMessageContainingAll("formula of z", "arithmetic", "b + c > 1");
  }
}
