package org.culprit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Domain;
import org.culprit.Events;
import org.culprit.EvidenceRanking;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.Inquiry;
import org.culprit.Prior;
import org.culprit.Situation;
import org.culprit.Strategy;
import org.culprit.Summary;
import org.culprit.WhatIf;
import org.culprit.formats.ContextTable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WhatIfTest {
  private static final List<String> INPUTS = List.of("a", "b", "c", "d");
  private static final Expression TOP = Expression.variable("top");

  @TempDir Path folder;
  private String policy = "";
  private String site = "";

  @BeforeEach
  void writeModels() throws IOException {
    policy =
        file(
            "p.causal",
            "input points in 0..300\ninput fraud\ncutoff in 100..250 = 180\nno = points < cutoff | fraud\n");
    site = file("s.causal", "input Mains, Cell, Fan\nPower = Mains & Cell\nDown = Power | Fan\n");
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void aLogCountsWhatIsCertainByRowsAndByWeight() {
    String log =
        "points,fraud,no,weight\n177,0,,3\n176,1,,1\n190,0,,2\n?,0,1,1\n178,?,,1\n178,?,0,1\n";
    Run lower =
        Run.withInput(log, "why", policy, "--contexts", "-", "--set", "cutoff=175", "--json");
    assertThat(lower.json().get(0))
        .containsEntry("set", Map.of("cutoff", 175))
        .containsEntry("prevented", 1)
        .containsEntry("preventedWeight", "3")
        .containsEntry("broughtAbout", 0)
        .containsEntry("undecided", 2)
        // The last row contradicts the model as it is, although it fits the what-if.
        .containsEntry("errors", 1);
    assertThat(Run.withInput(log, "why", policy, "--contexts", "-", "--set", "cutoff=200").out())
        .startsWith("What if cutoff had been 200?")
        .contains(
            "prevented 0 of the 4 incidents with no, and brought about 1 (by weight, 0 and 2)");
  }

  @Test
  void everyOutputSaysThatItIsAWhatIf() throws IOException {
    String ask = "why " + policy + " --context points=170,fraud=0 --set cutoff=175";
    Path page = folder.resolve("p.html");
    assertThat(Run.line(ask + " --report " + page).out())
        .startsWith("What if cutoff had been 175?")
        .contains("Had points been 175");
    assertThat(page)
        .content()
        .contains("<h1>What if cutoff had been 175?")
        .doesNotContain("What happened");
    assertThat(Run.line(ask + " --json").json().get(0)).containsEntry("set", Map.of("cutoff", 175));
    assertThat(Run.line(ask + " --csv").out().lines().skip(1))
        .isNotEmpty()
        .allMatch(row -> row.endsWith(",cutoff=175"));
    assertThat(Run.line(ask.replace("170", "177")).out())
        .startsWith("What if")
        .contains("did not happen");
  }

  @Test
  void aPresetThatWasSetIsNoLongerRestedOn() {
    String ask = "why " + Run.example("cooling.xml") + " --context *=0,PumpA=1 --json";
    assertThat(Run.line(ask.replace("*=0", "Grid=0,*=?")).json().get(0)).containsKey("presets");
    assertThat(Run.line(ask.replace("*=0", "Grid=0,*=?") + " --set Maintenance=1").json().get(0))
        .doesNotContainKey("presets");
  }

  @Test
  void aBadSettingIsRefused() {
    Map.of(
            "cutoff",
            "no value",
            "cutoff=99",
            "100..250",
            "cutof=175",
            "cutoff",
            "fraud_exo=1",
            "exogenous")
        .forEach(
            (set, hint) -> {
              Run run = Run.line("why " + policy + " --context points=1,fraud=0 --set " + set);
              assertThat(run.status()).isEqualTo(2);
              assertThat(run.err()).contains(hint);
            });
  }

  @Test
  void anOutcomeThatIsWhollyPreventedKeepsItsSummary() throws IOException {
    String model =
        file(
            "d.causal",
            "input n in 0..9\nk in 0..9 = 5\nd in {yes_, no_} = if n < k then no_ else yes_\n");
    assertThat(
            Run.withInput("n\n4\n7\n", "why", model, "--contexts", "-", "--set", "k=0", "--json")
                .json())
        .extracting(one -> one.get("prevented") + " " + one.get("broughtAbout"))
        .containsExactly("0 1", "1 0");
  }

  private Run journal(String rows, String... more) {
    List<String> args =
        new ArrayList<>(
            List.of(
                "why",
                site,
                "--contexts",
                "-",
                "--json",
                "--time-column",
                "t",
                "--events-column",
                "e",
                "--state-column",
                "s"));
    args.addAll(List.of(more));
    return Run.withInput("t,e,s\n" + rows.replace(' ', '\n') + "\n", args.toArray(String[]::new));
  }

  private static Map<String, Object> summary(Run run) {
    return run.json().get(run.json().size() - 1);
  }

  @Test
  void anIncidentThatWouldOnlyHaveComeLaterIsNotPrevented() {
    Run run =
        journal("1,Fan,1 2,Mains,1 3,Cell,1 4,Cell,0 5,Fan,0 6,Fan,1 7,Fan,0", "--set", "Fan=0");
    assertThat(run.json().get(0)).containsEntry("time", "3");
    assertThat(summary(run))
        .containsEntry("actuallyHappened", 2)
        .containsEntry("prevented", 1)
        .containsEntry("broughtAbout", 0);
  }

  @Test
  void aReportTellsOfTheRealWorldAlone() {
    Run explained = journal("1,Fan,1 1,Down,1 2,Fan,0 2,Down,0", "--set", "Fan=0");
    assertThat(summary(explained)).containsEntry("prevented", 1).containsEntry("happened", 0);
    assertThat(explained.err()).doesNotContain("no incident");
    assertThat(summary(journal("1,Down,1 2,Down,0", "--set", "Fan=0")))
        .containsEntry("prevented", 0)
        .containsEntry("undecided", 1);
    assertThat(summary(journal("1,Fan,1 2,Fan,0", "--set", "Fan=0", "--missing", "?")))
        .containsEntry("prevented", 0)
        .containsEntry("undecided", 1);
  }

  @Test
  void anEffectThatTheChangeAloneBringsIsAnIncident() {
    assertThat(summary(journal("1,Mains,1 2,Mains,0", "--set", "Fan=1")))
        .containsEntry("broughtAbout", 1)
        .containsEntry("happened", 1);
  }

  private static CausalModel randomModel(Random random) {
    CausalModel.Builder builder = CausalModel.builder();
    INPUTS.forEach(
        name -> builder.input(name).prior(name, Prior.parse("0." + (1 + random.nextInt(9)))));
    List<String> names = new ArrayList<>(INPUTS);
    boolean numbers = random.nextBoolean();
    for (String gate : List.of("g", "h", "k", "top")) {
      String[] parts = new String[3];
      Arrays.setAll(
          parts,
          i ->
              (random.nextInt(4) == 0 ? "!" : "")
                  + names.get(names.size() - 1 - random.nextInt(i == 0 ? 2 : names.size())));
      if (numbers && gate.equals("h")) {
        builder.equation(
            "n",
            Domain.range(0, 3),
            "(if %s then 2 else 0) + (if %s then 1 else 0)".formatted(parts[0], parts[1]));
        builder.equation(gate, "n >= (if " + parts[2] + " then 1 else 3)");
      } else {
        builder.equation(
            gate,
            List.of("%s & %s | %s", "%s | %s | %s", "(%s | %s) & %s")
                .get(random.nextInt(3))
                .formatted((Object[]) parts));
      }
      names.add(gate);
    }
    return builder.topEvent("top").build();
  }

  private static Events randomSetting(CausalModel model, Random random) {
    String name = model.endogenous().get(random.nextInt(model.endogenous().size()));
    return Events.of(name, model.domain(name).get(random.nextLong(model.domain(name).size())));
  }

  private static Context filled(int bits) {
    Context context = Context.allFalse();
    for (int i = 0; i < INPUTS.size(); i++) {
      context = context.with(INPUTS.get(i), (bits >> i & 1) == 1);
    }
    return context;
  }

  @Test
  void unknownsAgreeWithEachOfTheirContexts() {
    Random random = new Random(1);
    Culprit culprit = Culprit.create();
    Set<WhatIf> seen = new HashSet<>();
    for (int round = 0; round < 300; round++) {
      CausalModel model = randomModel(random);
      Events set = randomSetting(model, random);
      int truth = random.nextInt(16);
      int open = random.nextInt(16);
      boolean observed = model.in(filled(truth)).isTrue("k");
      Context context = filled(truth).given(Expression.parse(observed ? "k" : "!k"));
      Set<String> pairs = new HashSet<>();
      double all = 0;
      double withEffect = 0;
      List<Situation> worlds = new ArrayList<>();
      for (int bits = 0; bits < 16; bits++) {
        Situation real = model.in(filled(bits));
        if ((bits & ~open) == (truth & ~open) && real.isTrue("k") == observed) {
          Situation changed = real.under(set);
          pairs.add(real.value("top") + ">" + changed.value("top"));
          double weight = 1;
          for (String name : INPUTS) {
            double chance = model.prior(name).orElseThrow().probability().orElseThrow();
            weight *= real.isTrue(name) ? chance : 1 - chance;
          }
          all += weight;
          if (changed.holds(TOP)) {
            withEffect += weight;
            worlds.add(changed);
          }
        }
      }
      for (int i = 0; i < INPUTS.size(); i++) {
        context = (open >> i & 1) == 1 ? context.withUnknown(INPUTS.get(i)) : context;
      }
      Inquiry.Log log = culprit.inquiry(model).under(set).log();
      var diagnosis = log.diagnose(context, round);
      WhatIf found = log.add(diagnosis, Fraction.ONE, "").summaries().get(0).whatIf().orElseThrow();
      boolean differs = pairs.contains("1>0") || pairs.contains("0>1");
      assertThat(found)
          .as("round %s", round)
          .isEqualTo(
              new WhatIf(
                  pairs.stream().allMatch(pair -> pair.startsWith("1")) ? 1 : 0,
                  pairs.equals(Set.of("1>0")) ? 1 : 0,
                  pairs.equals(Set.of("0>1")) ? 1 : 0,
                  differs && pairs.size() > 1 ? 1 : 0));
      seen.add(found);

      EvidenceRanking ranking = diagnosis.rankings().get(0);
      Culprit reference = Culprit.builder().strategy(Strategy.BRUTE_FORCE).build();
      Map<String, Fraction> highest =
          worlds.stream()
              .flatMap(
                  world -> reference.responsibility(world, TOP, Among.primary()).degrees().stream())
              .collect(
                  Collectors.toMap(
                      one -> one.variable(),
                      one -> one.cause().responsibility().orElseThrow(),
                      (x, y) -> x.compareTo(y) > 0 ? x : y));
      assertThat(
              ranking.degrees().stream()
                  .collect(Collectors.toMap(one -> one.variable(), one -> one.atMost())))
          .as("round %s", round)
          .isEqualTo(highest);
      if (ranking.probabilities().isPresent()) {
        assertThat(ranking.probabilities().get().effect())
            .as("round %s", round)
            .isCloseTo(withEffect / all, within(1e-9));
      }
    }
    assertThat(seen).hasSize(6);
  }

  @Test
  void aJournalAgreesWithEvaluatingEveryMoment() {
    Random random = new Random(2);
    long prevented = 0;
    long broughtAbout = 0;
    for (int round = 0; round < 200; round++) {
      CausalModel model = randomModel(random);
      Events set = randomSetting(model, random);
      StringBuilder rows = new StringBuilder("t,e,s\n");
      boolean was = model.in(filled(0)).holds(TOP);
      boolean would = was;
      boolean clean = false;
      long[] counts = new long[4];
      for (int time = 1, bits = 0; time < 30; time++) {
        int input = random.nextInt(INPUTS.size());
        bits ^= 1 << input;
        rows.append(time)
            .append(',')
            .append(INPUTS.get(input))
            .append(',')
            .append(bits >> input & 1)
            .append('\n');
        boolean is = model.in(filled(bits)).holds(TOP);
        boolean wouldNow = model.in(filled(bits)).under(set).holds(TOP);
        if (is && !was) {
          counts[0]++;
          counts[1]++;
          clean = true;
        }
        if (is && clean && wouldNow) {
          counts[1]--;
          clean = false;
        }
        counts[2] += wouldNow && !would && !is ? 1 : 0;
        counts[3] += wouldNow && !would ? 1 : 0;
        was = is;
        would = wouldNow;
      }
      try (ContextTable table =
          ContextTable.builder(model, warning -> {})
              .timeColumn("t")
              .eventsColumn("e")
              .stateColumn("s")
              .under(set)
              .open(
                  new ByteArrayInputStream(rows.toString().getBytes(StandardCharsets.UTF_8)),
                  "journal")) {
        List<Context> incidents = new ArrayList<>();
        table.forEachRemaining(row -> incidents.add(row.context()));
        assertThat(incidents)
            .hasSize((int) counts[3])
            .allMatch(one -> model.in(one).under(set).holds(TOP));
        assertThat(table.whatIf())
            .containsEntry(TOP, new WhatIf(counts[0], counts[1], counts[2], 0));
      }
      prevented += counts[1];
      broughtAbout += counts[2];
    }
    assertThat(Math.min(prevented, broughtAbout)).isGreaterThan(20);
  }

  @Test
  void theCountsMergeAndTravelButNotIntoAnotherWhatIf() {
    CausalModel model =
        CausalModel.builder().input("a").input("b").equation("top", "a & b").build();
    Inquiry plain = Culprit.create().inquiry(model);
    Summary part = sum(plain.under(Events.of("a", false)));
    Summary back = Summary.fromBytes(model, part.toBytes());
    assertThat(back).isEqualTo(part);
    assertThat(back.model().intervention()).isEqualTo(Events.of("a", false));
    assertThat(back.merge(part).whatIf())
        .contains(new WhatIf(2, 2, 0, 0, Fraction.ONE, Fraction.ZERO));
    assertThat(sum(plain).whatIf()).isEmpty();
    assertThatThrownBy(() -> back.merge(sum(plain))).hasMessageContaining("another intervention");
  }

  private static Summary sum(Inquiry inquiry) {
    Inquiry.Log log = inquiry.log();
    return log.add(log.diagnose(Context.allTrue(), 1), Fraction.of(1, 2), "").summaries().get(0);
  }
}
