package org.culprit.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Cause;
import org.culprit.CauseOptions;
import org.culprit.CheckResult;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Domain;
import org.culprit.Events;
import org.culprit.Evidence;
import org.culprit.EvidenceCheck;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.Inquiry;
import org.culprit.Prior;
import org.culprit.Sampling;
import org.culprit.Situation;
import org.culprit.Summary;
import org.culprit.explain.Explanation;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class ReportTest {
  private static final Culprit CULPRIT = Culprit.create();
  private static final Expression TRIP = Expression.variable("trip");
  private static final CausalModel MODEL =
      CausalModel.builder()
          .input("heat", Domain.range(0, 200))
          .input("a")
          .input("b")
          .equation("hot", "heat > 90")
          .equation("vote", "atleast(2, hot, a, b)")
          .equation("trip", "vote & (a | b)")
          .label("heat", "Heat <in °C> & more")
          .build();
  private static final Situation SITUATION = MODEL.in(Context.parse("heat=120,a=1,b=0"));
  private static final Explanation CHECK =
      Explanation.of(CULPRIT.check(SITUATION, Events.actual("heat"), TRIP));

  @Test
  void boxesShowValuesAndGatesAndOnlyTheSecondWorldChanges() {
    String html = Report.of(CHECK).html();
    int second = html.indexOf("<figcaption>What would have happened");
    assertThat(html.substring(html.indexOf("<figure>"), second))
        .contains("heat = 120<", "2-of-3 gate", "AND gate, with OR", "heat &gt; 90")
        .doesNotContain("CHANGES", "node changed", "→");
    assertThat(html.substring(second)).contains("heat = 120 → 90", ">CHANGES<");
  }

  @Test
  void aPictureIsAnSvgDocumentOfItsOwn() throws Exception {
    String svg = Report.of(CHECK).svg().orElseThrow();
    Element root =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getDocumentElement();
    assertThat(root.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    assertThat(root.getTextContent())
        .contains("Heat <in °C> & more", "What happened", ".node.cause");
    Cause cause =
        CULPRIT.responsibility(SITUATION, TRIP, Among.of(List.of("heat"))).degrees().get(0).cause();
    assertThat(Report.svg(SITUATION, cause, TRIP)).isEqualTo(svg);
    assertThat(Report.of(Explanation.error("none")).svg()).isEmpty();
  }

  @Test
  void aSupposedValueIsMarkedInWordsAndAKnownOneIsNot() {
    Evidence evidence = MODEL.evidence(Context.parse("heat=120,a=1,b=?"));
    String html =
        Report.of(Explanation.of(CULPRIT.checkAcross(evidence, Events.actual("heat"), TRIP)))
            .html();
    assertThat(html)
        .contains("What may have happened", "Supposed for this case", "0 (supposed)")
        .containsPattern(">b = 0</text><text[^>]*>SUPPOSED<")
        .doesNotContainPattern(">(a|vote|trip) = [^<]*</text><text[^>]*>SUPPOSED<");
    assertThat(Report.of(CHECK).html()).doesNotContain("SUPPOSED", "may have happened");
  }

  @Test
  void aSuspectThatSharesTheResponsibilityGetsNoBareNo() {
    Situation all = MODEL.in(Context.parse("heat=120,*=1"));
    CheckResult shares = CULPRIT.check(all, Events.actual("a"), TRIP);
    assertThat(Report.of(Explanation.of(shares, CULPRIT)).html())
        .contains("<b>In part.</b>", "The cause that it is part of");
    assertThat(Report.of(Explanation.of(shares)).html()).contains("<b>Not by itself.</b>");
    CheckResult bystander = CULPRIT.check(SITUATION, Events.actual("b"), TRIP);
    assertThat(Report.of(Explanation.of(bystander, CULPRIT)).html()).contains("<b>No.</b>");
  }

  @Test
  void aCheckLeadsWithItsThresholdAndItsProbability() {
    Evidence evidence =
        MODEL.withPriors(Map.of("heat", Prior.uniform())).evidence(Context.parse("heat=?,a=1,b=1"));
    EvidenceCheck check =
        CULPRIT.checkAcross(evidence, Events.actual("a"), TRIP, Sampling.standard());
    assertThat(Report.of(Explanation.of(check, CULPRIT)).html())
        .containsSubsequence(
            "<b>Perhaps.</b>",
            "is 45%.",
            "</header>",
            "” was 0 to 90.",
            "” was 91 to 200.",
            "The priors come");
  }

  @Test
  void sampledFiguresHaveTheirMarginBesideEachChart() {
    CausalModel.Builder wide = CausalModel.builder();
    List<String> names = IntStream.range(0, 20).mapToObj(i -> "e" + i).toList();
    names.forEach(name -> wide.input(name).prior(name, Prior.of(0.1)));
    Inquiry inquiry =
        CULPRIT
            .inquiry(wide.equation("top", String.join(" | ", names)).build())
            .withSampling(Sampling.standard().withMargin(0.1));
    assertThat(Report.of(Explanation.why(inquiry.why(Context.parse("*=?")))).html())
        .containsSubsequence(
            "<h2>The likeliest scenarios",
            "class='bar open'",
            "The figures are estimates, each within",
            "<h2>How likely each event",
            "class='bar open'",
            "The figures are estimates, each within",
            "is not ruled out");
  }

  @Test
  void aLogThatWasMostlyLostLeadsWithThat() {
    Inquiry.Log log = CULPRIT.inquiry(MODEL).log();
    log.add(log.diagnose(Context.parse("heat=120,a=1,b=0"), 1), Fraction.ONE, "r1");
    Summary summary = log.addError().addError().addError().summaries().get(0);
    assertThat(Report.of(Explanation.of(summary)).html())
        .contains("<h1>Most of the log could not be used", "<b>3</b> left out for an error");
  }

  @Test
  void anExplanationFromOutsideIsShownAsItsText() {
    Explanation foreign =
        new Explanation() {
          @Override
          public String headline() {
            return "It <rained>.";
          }

          @Override
          public String text() {
            return "It <rained>.\nAll day.\n";
          }

          @Override
          public String json() {
            return "{}";
          }

          @Override
          public boolean wasStopped() {
            return false;
          }

          @Override
          public boolean isComplete() {
            return true;
          }
        };
    assertThat(Report.of(List.of(foreign, CHECK)).html())
        .containsSubsequence("<h1>It &lt;rained&gt;.</h1>", "All day.", "<b>Yes.</b>");
  }

  @Test
  void aListThatIsCutOffStillLeadsWithTheAnswer() {
    String html =
        Report.of(
                Explanation.of(
                    CULPRIT.causes(SITUATION, TRIP, CauseOptions.among(Among.primary()).limit(1))))
            .html();
    assertThat(html)
        .containsPattern("<h1>trip was caused by .*; there may be other causes.</h1>")
        .contains("the list is cut off");
  }

  @Test
  void aLogHasAChartAndItsCommonestCausesDrawn() {
    Inquiry.Log log = CULPRIT.inquiry(MODEL).about(TRIP).log();
    for (String context : List.of("heat=120,a=1,b=0", "heat=95,a=0,b=1", "heat=0,*=0")) {
      log.add(log.diagnose(Context.parse(context), 0), Fraction.ONE, "");
    }
    assertThat(Report.of(Explanation.of(log.summaries().get(0))).html())
        .containsSubsequence(
            "<h1>trip happened in 2 of 3 incidents; ",
            "class='chart'",
            "width:100.0%",
            "width:50.0%",
            ", in 2 incidents",
            "120 → 90");
  }
}
