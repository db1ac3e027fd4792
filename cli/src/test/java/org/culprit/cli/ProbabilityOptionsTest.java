package org.culprit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** That each option and field about probabilities reaches the library. */
class ProbabilityOptionsTest {
  private static final String RATES =
      "toplevel \"top\";\n\"top\" or \"a\" \"b\";\n\"a\" lambda=0.001;\n\"b\" lambda=0.001;\n";

  @TempDir Path folder;
  private String either;

  @BeforeEach
  void writeTheModel() throws IOException {
    either = file("either.causal", "input a, b\ntop = a | b\nP(a) = 0.2\nP(b) = 0.5\n");
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static Run run(String command, String model, String options) {
    List<String> words = Lists.newArrayList(command, model);
    Splitter.on(' ').omitEmptyStrings().split(options).forEach(words::add);
    return Run.culprit(words.toArray(String[]::new));
  }

  private static Map<?, ?> weighed(Map<String, Object> answer) {
    assertThat(answer.get("probability")).as(answer.toString()).isNotNull();
    return (Map<?, ?>) answer.get("probability");
  }

  private static void assertFigure(Map<String, Object> answer, String name, double expected) {
    assertThat(((Number) weighed(answer).get(name)).doubleValue())
        .isCloseTo(expected, within(1e-4));
  }

  private Run batch(String options, String... queries) throws IOException {
    return run("batch", file("q.jsonl", String.join("\n", queries).replace('\'', '"')), options);
  }

  @Test
  void whyWeighsUnlessToldNotTo() {
    assertFigure(run("why", either, "--context *=? --json").json().get(0), "effect", 0.6);
    assertFigure(
        run("why", either, "--context *=? --json --prior a=90% --prior *=0").json().get(0),
        "effect",
        0.95);
    assertThat(run("why", either, "--context *=? --json --no-probability").json().get(0))
        .doesNotContainKey("probability");
    assertThat(run("why", either, "--context *=? --probability --no-probability").err())
        .contains("not both");
  }

  @Test
  void priorsThatHaveNoEffectGetAWarning() throws IOException {
    String plain = file("plain.causal", "input a, b\ntop = a | b\n");
    assertThat(run("why", plain, "--context *=? --json --prior a=0.1").err())
        .contains("no probabilities", "--prior");
    assertThat(run("why", plain, "--context *=? --json").err()).isEmpty();
    assertThat(run("causes", plain, "--context *=? --prior *=0.1").err())
        .contains("priors change nothing");
    assertThat(run("why", either, "--context *=? --mission-time 5").err())
        .hasLineCount(1)
        .contains("the mission time changes nothing");
  }

  @Test
  void checkWeighsOnlyIfAsked() {
    String question = "--context *=? --cause a=1 --json";
    assertFigure(
        run("check", either, question + " --probability").json().get(0), "cause", 0.1 / 0.6);
    Run unasked = run("check", either, question + " --prior a=0.3");
    assertThat(unasked.json().get(0)).doesNotContainKey("probability");
    assertThat(unasked.err()).contains("without --probability");
  }

  @Test
  void blameTakesAContextWithUnknowns() {
    String question = "--context a=0,b=? --action a=1 --json";
    assertFigure(run("blame", either, question + " --probability").json().get(0), "blame", 0.75);
    Run unasked = run("blame", either, question);
    assertThat(unasked.status()).isEqualTo(2);
    assertThat(unasked.err()).contains("--probability");
    assertThat(run("blame", either, "--context a=0,b=1 --action a=1 --json").json().get(0))
        .containsEntry("blame", "1/2");
  }

  @Test
  void theSeedAloneDecidesTheSamples() throws IOException {
    List<String> names = IntStream.range(0, 20).mapToObj(i -> "e" + i).toList();
    String wide =
        file(
            "wide.causal",
            "input " + String.join(", ", names) + "\ntop = " + String.join(" | ", names));
    String question = "--context *=? --prior *=0.05 --margin 0.1 --json ";
    Map<?, ?> first = weighed(run("why", wide, question + "--seed 7").json().get(0));
    assertThat(first.get("method")).isEqualTo("sampled");
    assertThat(((Number) first.get("margin")).doubleValue()).isBetween(0.011, 0.1);
    assertThat(weighed(run("why", wide, question + "--seed 7 --threads 2").json().get(0)))
        .isEqualTo(first);
    assertThat(weighed(run("why", wide, question + "--seed 8").json().get(0))).isNotEqualTo(first);
    String query = "{'task':'why','model':'wide.causal','context':{'*':'?'}";
    assertThat(
            weighed(batch("", query + ",'priors':{'*':0.05},'margin':0.1,'seed':7}").json().get(0)))
        .isEqualTo(first);
    assertThat(weighed(batch("--prior *=0.05 --margin 0.1 --seed 7", query + "}").json().get(0)))
        .isEqualTo(first);
  }

  @Test
  void eachMissionTimeHasAModelOfItsOwn() throws IOException {
    String tree = file("rates.dft", RATES);
    assertFigure(
        run("why", tree, "--context *=? --mission-time 100 --json").json().get(0),
        "effect",
        -Math.expm1(-0.2));
    String query = "{'task':'why','model':'rates.dft','context':{'*':'?'}";
    List<Map<String, Object>> answers =
        batch(
                "--mission-time 50",
                query + ",'missionTime':100}",
                query + ",'missionTime':1e3}",
                query + "}",
                query + ",'missionTime':'a year'}")
            .json();
    assertFigure(answers.get(0), "effect", -Math.expm1(-0.2));
    assertFigure(answers.get(1), "effect", -Math.expm1(-2));
    assertFigure(answers.get(2), "effect", -Math.expm1(-0.1));
    assertThat(answers.get(3).get("error")).asString().contains("\"missionTime\" must be a number");
  }

  @Test
  void aQueryGivesPriorsForValuesAndRanges() throws IOException {
    file(
        "road.causal",
        "input light in {red, green}\ninput speed in 0..9\nfine = light = red & speed > 7\n");
    String query =
        "{'task':'why','model':'road.causal','context':{'*':'?'},'priors':{'light':{'red':0.4,'green':'3/5'},'speed':";
    List<Map<String, Object>> answers =
        batch(
                "",
                query + "{'0..4':0.5,'5..9':0.5}}}",
                query + "'uniform'}}",
                query + "{'9':0.5}}}",
                query + "[1]}}")
            .json();
    assertFigure(answers.get(0), "effect", 0.08);
    assertFigure(answers.get(1), "effect", 0.08);
    assertThat(answers.get(2).get("error"))
        .asString()
        .contains("the prior of speed", "add up to 0.5");
    assertThat(answers.get(3).get("error"))
        .asString()
        .contains("the prior of speed", "must be a probability");
  }

  @Test
  void notesUnderTheNewNamesDoNotFailAQueryThatHasNoUseForThem() throws IOException {
    file("plain.causal", "input a, b\ntop = a | b\n");
    String notes =
        ",'probability':0.3,'priors':'see the study','missionTime':'1y','margin':20,'seed':'x'}";
    Run run =
        batch(
            "",
            "{'model':'either.causal','context':{'*':'?'},'cause':'a=1'" + notes,
            "{'model':'either.causal','context':{'*':1},'task':'why'" + notes,
            "{'model':'either.causal','context':{'*':'?'},'task':'responsibility'" + notes,
            "{'model':'plain.causal','context':{'*':'?'},'task':'why'" + notes);
    assertThat(run.status()).as(run.out()).isZero();
    assertThat(run.json()).hasSize(4).noneMatch(answer -> answer.containsKey("probability"));
    assertThat(run.err()).contains("\"probability\" is ignored", "\"priors\" is ignored");
  }
}
