package org.culprit.bench.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Events;
import org.culprit.Situation;
import org.culprit.bench.contest.Competitor;
import org.culprit.bench.questions.Scenario;
import org.junit.jupiter.api.Test;

class CatalogueTest {
  @Test
  void thePapersScenariosAreThePapers() throws IOException {
    Path file =
        Path.of(
            System.getProperty("culprit.test.root"), "..", "shared", "conformance", "paper.jsonl");
    assumeTrue(
        Files.exists(file) || Boolean.getBoolean("culprit.test.required"), "no conformance suites");
    List<Scenario> published = Scenario.fromFile(file);
    assertThat(published).hasSize(13);
    Culprit culprit = Culprit.create();
    Random random = new Random(11);
    for (Scenario scenario : published) {
      Scenario.Case theirs = scenario.load();
      Scenario.Case ours = Catalogue.find(scenario.id(), "").load();
      assertThat(ours.task()).isEqualTo(theirs.task());
      assertThat(ours.run(culprit).facts().get()).isEqualTo(theirs.run(culprit).facts().get());
      List<String> names = theirs.model().endogenous();
      assertThat(Maps.toMap(ours.model().endogenous(), ours.model().in(ours.context())::isTrue))
          .isEqualTo(Maps.toMap(names, theirs.model().in(theirs.context())::isTrue));
      for (int round = 0; round < 20; round++) {
        Events set =
            Events.of(
                Maps.toMap(
                    Iterables.filter(names, name -> random.nextBoolean()),
                    name -> random.nextBoolean()));
        assertThat(Maps.toMap(names, ours.model().in(ours.context()).under(set)::isTrue))
            .isEqualTo(Maps.toMap(names, theirs.model().in(theirs.context()).under(set)::isTrue));
      }
    }
  }

  @Test
  void everyCheckGetsPastAc1() {
    Culprit impatient = Competitor.DEFAULT.checker(Duration.ofNanos(1));
    for (Scenario scenario : Catalogue.all()) {
      if (!Set.of(
              Catalogue.TARGETS,
              Catalogue.POLICIES,
              Catalogue.ADVICE,
              Catalogue.UNKNOWNS,
              Catalogue.DEFINITIONS,
              "inference")
          .contains(scenario.family())) {
        assertThat(scenario.load().run(impatient).facts().get())
            .as(scenario.id())
            .containsEntry("ac1", "true");
      }
    }
  }

  @Test
  void aWiderRangeAsksTheSameQuestion() {
    for (String name : List.of("loan", "braking", "tanks")) {
      assertThat(facts(name + "-billion"))
          .containsEntry("verdict", "cause")
          .isEqualTo(facts(name + "-thousand"));
    }
    assertThat(facts("loan-billion")).containsEntry("contingencySize", "1");
  }

  @Test
  void theSuspectAmongUnknownsMayBeACause() {
    Scenario.Case question = Catalogue.find("unknowns-100-tree1", "").load();
    assertThat(question.model().evidence(question.context()).unknowns()).hasSize(100);
    assertThat(facts("unknowns-100-tree1").get("verdict")).isIn("cause", "depends");
  }

  @Test
  void aScenarioIsAnsweredUnderItsOwnDefinition() {
    assertThat(facts("smk-3-row3-modified")).containsEntry("verdict", "cause");
    assertThat(facts("smk-3-row3-but-for")).containsEntry("verdict", "not-a-cause");
  }

  @Test
  void theScorecardsTurnTheirApplicantsDown() {
    for (Scenario scenario : Scenario.select(Catalogue.all(), List.of(Catalogue.POLICIES))) {
      assertThat(facts(scenario.id()).toString()).as(scenario.id()).contains("fact", "income");
    }
  }

  private static Map<String, String> facts(String id) {
    return Catalogue.find(id, "").load().run(Culprit.create()).facts().get();
  }

  @Test
  void theDecimalPolicyAndItsTwinDecideAlike() {
    CausalModel decimal = Policies.interestInDecimals();
    CausalModel scaled = Policies.interestScaledByHand();
    Random random = new Random(3);
    Set<Boolean> seen = new HashSet<>();
    for (int round = 0; round < 300; round++) {
      Map<String, Long> steps =
          Maps.toMap(decimal.inputs(), input -> random.nextLong(decimal.domain(input).size()));
      Situation one =
          decimal.in(
              Context.ofValues(
                  Maps.transformEntries(steps, (input, step) -> decimal.domain(input).get(step))));
      Situation other =
          scaled.in(
              Context.ofValues(
                  Maps.transformEntries(steps, (input, step) -> scaled.domain(input).get(step))));
      assertThat(one.value("interest").decimal().movePointRight(2))
          .isEqualByComparingTo(other.value("interest").decimal());
      assertThat(one.isTrue("out")).isEqualTo(other.isTrue("out"));
      seen.add(one.isTrue("out"));
    }
    assertThat(seen).hasSize(2);
  }

  @Test
  void theMultiplierMultiplies() {
    CausalModel model = SyntheticModels.multiplier(4);
    for (int a = 0; a < 16; a++) {
      for (int b = 0; b < 16; b++) {
        Context context = Context.allFalse();
        for (int bit = 0; bit < 4; bit++) {
          context =
              context.with("a" + bit, (a >> bit & 1) == 1).with("b" + bit, (b >> bit & 1) == 1);
        }
        assertThat(model.in(context).isTrue("out")).isEqualTo((a * b & 0b110000) != 0);
      }
    }
  }

  @Test
  void fourHundredSuspectsNeedTwoHeldEach() {
    assertThat(Catalogue.find("smk-400", "").load().run(Culprit.create()).facts().get())
        .containsEntry("verdict", "cause")
        .containsEntry("contingencySize", "798");
  }

  @Test
  void competitorsAgreeOnTheCostOfAdvice() {
    Scenario.Case vote = Catalogue.find("advice-vote-11", "").load();
    Scenario.Case card = Catalogue.find("advice-scorecard-6", "").load();
    Culprit solver = Culprit.builder().option("preprocess", "false").build();
    // Six of the eleven votes must change, and the cheapest cost 1, 1, 2, 3, 4 and 5.
    assertThat(vote.run(solver).facts().get()).containsEntry("cost", "16");
    assertThat(card.run(solver).facts().get())
        .containsKey("cost")
        .isEqualTo(card.run(Culprit.create()).facts().get());
  }
}
