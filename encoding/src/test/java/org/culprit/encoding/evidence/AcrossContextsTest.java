package org.culprit.encoding.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.culprit.encoding.evidence.RandomIncident.EFFECT;
import static org.culprit.encoding.evidence.RandomIncident.total;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.culprit.Among;
import org.culprit.Blame;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.DegreeRange;
import org.culprit.Events;
import org.culprit.EvidenceCheck;
import org.culprit.EvidenceRanking;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.Inquiry;
import org.culprit.Probabilities;
import org.culprit.Ranking;
import org.culprit.Sampling;
import org.culprit.Situation;
import org.culprit.Span;
import org.culprit.Value;
import org.culprit.Verdict;
import org.culprit.encoding.Fixtures;
import org.culprit.encoding.evidence.RandomIncident.Weighted;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Answers over unknowns, against the same question asked in every context. */
@Tag("slow")
class AcrossContextsTest {
  private static final Culprit CULPRIT = Fixtures.withCores().build();
  private static final Among SUSPECTS = Among.of(List.of("a", "b", "c", "x", "limit", "v0", "v2"));

  static LongStream seeds() {
    return RandomIncident.seeds(20).filter(seed -> total(new RandomIncident(seed).possible()) > 0);
  }

  private static double mean(List<Weighted> contexts, double[] figures) {
    return IntStream.range(0, figures.length)
            .mapToDouble(i -> figures[i] * contexts.get(i).weight())
            .sum()
        / total(contexts);
  }

  private static void assertFigures(
      Probabilities got, List<Weighted> contexts, List<Ranking> rankings, double tolerance) {
    for (String name : contexts.get(0).situation().model().endogenous()) {
      double[] degrees =
          rankings.stream()
              .mapToDouble(one -> one.degree(name).orElse(Fraction.ZERO).doubleValue())
              .toArray();
      Probabilities.Event event =
          got.events().stream()
              .filter(one -> one.variable().equals(name))
              .findAny()
              .orElse(new Probabilities.Event(name, OptionalDouble.empty(), 0, 0, 0));
      assertThat(event.expectedResponsibility())
          .as(name)
          .isCloseTo(mean(contexts, degrees), within(tolerance));
      assertThat(event.decisive())
          .isCloseTo(
              mean(contexts, Arrays.stream(degrees).map(Math::floor).toArray()), within(tolerance));
      assertThat(event.partOfCause())
          .isCloseTo(
              mean(contexts, Arrays.stream(degrees).map(Math::ceil).toArray()), within(tolerance));
      if (event.happened().isPresent()) {
        double[] ones =
            contexts.stream().mapToDouble(one -> one.situation().isTrue(name) ? 1 : 0).toArray();
        assertThat(event.happened().getAsDouble())
            .isCloseTo(mean(contexts, ones), within(tolerance));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void rangesAndFiguresAreThoseOfEveryContext(long seed) {
    RandomIncident incident = new RandomIncident(seed);
    List<Weighted> possible = incident.possible();
    Culprit culprit =
        CULPRIT.withDefinition(
            List.of(Definition.values()).get((int) (seed % 2 == 0 ? 0 : seed / 2 % 4)));
    List<Ranking> rankings =
        possible.stream()
            .map(one -> culprit.responsibility(one.situation(), EFFECT, SUSPECTS))
            .toList();
    Inquiry inquiry = culprit.inquiry(incident.model).about(EFFECT).among(SUSPECTS);
    EvidenceRanking got = inquiry.why(incident.context).rankings().get(0);
    Map<String, List<Fraction>> ranges = new HashMap<>();
    for (String name : incident.model.endogenous()) {
      List<Fraction> degrees =
          Lists.transform(rankings, one -> one.degree(name).orElse(Fraction.ZERO));
      ranges.put(name, List.of(Collections.min(degrees), Collections.max(degrees)));
    }
    ranges.values().removeIf(range -> range.get(1).equals(Fraction.ZERO));
    for (EvidenceRanking ranking :
        List.of(got, inquiry.withoutProbability().why(incident.context).rankings().get(0))) {
      assertThat(
              ranking.degrees().stream()
                  .collect(
                      Collectors.toMap(
                          DegreeRange::variable, one -> List.of(one.atLeast(), one.atMost()))))
          .isEqualTo(ranges);
    }
    Probabilities figures = got.probabilities().orElseThrow();
    assertThat(figures.isExact()).isTrue();
    assertThat(figures.isRuledOut()).isFalse();
    double effect = total(possible) / total(incident.contexts);
    assertThat(figures.effect()).isCloseTo(effect, within(1e-9));
    assertFigures(figures, possible, rankings, 1e-9);

    Probabilities sampled =
        culprit
            .inquiry(incident.padded())
            .about(Expression.parse("padded"))
            .among(SUSPECTS)
            .withSampling(Sampling.standard().withMargin(0.07))
            .why(incident.context)
            .rankings()
            .get(0)
            .probabilities()
            .orElseThrow();
    assertThat(sampled.isExact()).isFalse();
    assertThat(sampled.effect())
        .isCloseTo(effect * (1 - Math.pow(0.5, RandomIncident.PADDING)), within(1e-9));
    assertFigures(sampled, possible, rankings, 1.6 * sampled.margin());
  }

  private static boolean isCause(Situation there, Events suspect) {
    return CULPRIT.check(there, suspect, EFFECT).verdict() == Verdict.CAUSE;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aCheckHasTheProbabilityTheSpansAndTheInvolvementOfEveryContext(long seed) {
    RandomIncident incident = new RandomIncident(seed);
    List<Weighted> possible = incident.possible();
    String name = List.of("a", "c", "x").get((int) (seed % 3));
    Events suspect = name.equals("x") ? Events.actual(name) : Events.of(name, true);
    EvidenceCheck check =
        CULPRIT.checkAcross(
            incident.model.evidence(incident.context), suspect, EFFECT, Sampling.standard());
    List<Weighted> causes =
        possible.stream().filter(one -> isCause(one.situation(), suspect)).toList();
    assertThat(check.probabilities().orElseThrow().cause().orElseThrow())
        .isCloseTo(total(causes) / total(possible), within(1e-9));
    for (Span span : check.spans()) {
      List<Situation> inside =
          possible.stream()
              .map(Weighted::situation)
              .filter(
                  there ->
                      span.supposing().asMap().entrySet().stream()
                          .allMatch(e -> there.value(e.getKey()).equals(e.getValue())))
              .filter(
                  there ->
                      there.value("x").number() >= span.low().number()
                          && there.value("x").number() <= span.high().number())
              .toList();
      assertThat(inside).allMatch(there -> isCause(there, suspect) == span.isCause());
      assertThat(inside)
          .extracting(there -> there.value("x"))
          .containsAll(
              LongStream.rangeClosed(span.low().number(), span.high().number())
                  .mapToObj(Value::of)
                  .toList());
    }
    boolean bears =
        possible.stream()
            .map(Weighted::situation)
            .filter(there -> name.equals("x") || there.isTrue(name))
            .anyMatch(
                there ->
                    !CULPRIT
                        .responsibilityOf(name, there, EFFECT, Among.all())
                        .degrees()
                        .isEmpty());
    EvidenceRanking involvement = CULPRIT.involvement(check);
    // A search that ran out of time claims nothing by being empty.
    if (involvement.isComplete() || !involvement.degrees().isEmpty()) {
      assertThat(involvement.degrees().isEmpty()).isEqualTo(!bears);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void blameIsTheMeanDegreeInTheModelWhereTheActionIsTaken(long seed) {
    RandomIncident incident = new RandomIncident(seed);
    Events action = seed % 2 == 0 ? Events.of("c", true) : Events.of("limit", Value.of(20));
    String agent = action.variables().iterator().next();
    double[] degrees =
        incident.contexts.stream()
            .map(
                one ->
                    CULPRIT.responsibilityOf(
                        agent, one.situation().under(action), EFFECT, SUSPECTS))
            .mapToDouble(ranking -> ranking.degree(agent).orElseThrow().doubleValue())
            .toArray();
    Blame blame =
        CULPRIT.blame(
            incident.model.evidence(incident.context),
            action,
            EFFECT,
            SUSPECTS,
            Sampling.standard());
    assertThat(blame.probabilities().orElseThrow().blame().orElseThrow())
        .isCloseTo(mean(incident.contexts, degrees), within(1e-9));
  }
}
