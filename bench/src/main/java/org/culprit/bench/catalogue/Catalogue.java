package org.culprit.bench.catalogue;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.culprit.AdviceOptions;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.CauseOptions;
import org.culprit.Context;
import org.culprit.Definition;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Situation;
import org.culprit.bench.questions.Scenario;
import org.culprit.bench.questions.Task;

/** The built-in scenarios. */
public final class Catalogue {
  public static final String PAPER = "paper";

  public static final String TARGETS = "targets";
  public static final String RANGES = "ranges";
  public static final String POLICIES = "policies";
  public static final String UNKNOWNS = "unknowns";
  public static final String DEFINITIONS = "definitions";
  public static final String ADVICE = "advice";

  /** Families that exist for a speed target, and are not part of the comparison unless named. */
  public static final ImmutableSet<String> ONLY_IF_NAMED =
      ImmutableSet.of(TARGETS, RANGES, POLICIES, UNKNOWNS, DEFINITIONS, ADVICE);

  private static final long SEED = 1;
  private static final Expression OUT = Expression.variable("out");

  private final List<Scenario> scenarios = new ArrayList<>();

  private Catalogue() {}

  /** Within a family the scenarios come smallest first. */
  public static List<Scenario> all() {
    Catalogue catalogue = new Catalogue();
    catalogue.addPaper();
    catalogue.addFamilies();
    catalogue.addInference();
    catalogue.addRanges();
    catalogue.addPolicies();
    catalogue.addUnknowns();
    catalogue.addDefinitions();
    catalogue.addAdvice();
    return catalogue.scenarios;
  }

  /** Finds a scenario again in a process that JMH has forked. An empty file name means built in. */
  public static Scenario find(String id, String file) {
    return Scenario.select(file.isEmpty() ? all() : Scenario.fromFile(Path.of(file)), List.of(id))
        .stream()
        .filter(scenario -> scenario.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  private void addPaper() {
    Supplier<CausalModel> smk = () -> PaperModels.smk(3);
    String third =
        "*=0"
            + PaperModels.STEPS.stream()
                .map(step -> "," + step + "_U3=1")
                .collect(Collectors.joining());
    check("smk-3-row3", PAPER, smk, "*=1", "FS_U1=1,FN_U1=1,A_U1=1", "SMK");
    check("smk-3-row22", PAPER, smk, third, "FS_U3=1", "SMK");
    check("smk-3-row24", PAPER, smk, third, "FS_U3=1,FN_U3=1,A_U3=1", "SMK");
    check("smk-3-row26", PAPER, smk, third, "FS_U3=1,FN_U3=1,A_U3=1,AD_U3=1", "SMK");
    check("smk-3-row29", PAPER, smk, third, "A_U3=1,AD_U3=1", "SD");
    check("lsp-row3", PAPER, PaperModels::lsp, "*=0,X1=1,X2=1", "X1=1,X2=1", "X41");
    check("lsp-row56", PAPER, PaperModels::lsp, "*=0,X1=1,X2=1,X3=1,X11=1", "X1=1,X2=1", "X41");
    check("lsp-row57", PAPER, PaperModels::lsp, "*=0,X1=1,X2=1,X3=1,X11=1", "X1=1,X3=1", "X41");
    addTrees(12, "bt-12", "abt", PAPER);
    addTrees(20, "bt-20", "abt-20", TARGETS);
  }

  private void addTrees(int height, String bt, String abt, String family) {
    int last = (1 << height) - 2;
    String one = "n_" + last + "=1";
    String two = "n_" + (last - 1) + "=1," + one;
    String third = "n_" + (last - 2);
    Supplier<CausalModel> tree = () -> PaperModels.binaryTree(height);
    Supplier<CausalModel> topped = () -> PaperModels.abt(height);
    check(bt + "-row34", family, tree, "*=1", two, "n_0");
    check(
        bt + "-row35", family, tree, "*=1", "n_" + (last - 3) + "=1," + third + "=1," + two, "n_0");
    check(abt + "-row1", family, topped, "*=0,B=1," + one, one, "F");
    check(abt + "-row4", family, topped, "*=0,B=1," + two, two, "F");
    check(abt + "-row5", family, topped, "*=0,B=1," + two, third + "=0," + two, "F");
  }

  private void addFamilies() {
    for (int suspects : new int[] {8, 50, 400}) {
      check(
          "smk-" + suspects,
          "smk",
          () -> PaperModels.smk(suspects),
          "*=1",
          "FS_U1=1,FN_U1=1,A_U1=1",
          "SMK");
    }
    for (int height : new int[] {8, 15}) {
      String leaf = "n_" + ((1 << height) - 2) + "=1";
      check(
          "tree-" + height,
          "tree",
          () -> PaperModels.binaryTree(height),
          "*=0," + leaf,
          leaf,
          "n_0");
    }
    for (int size : new int[] {300, 30_000}) {
      checkActual(
          "dag-" + size,
          "dag",
          () -> SyntheticModels.randomDag(size, size, SEED),
          "v0",
          "v1",
          "v2",
          "v3");
    }
    checkActual(
        "dag-3000-deep",
        "dag",
        () -> SyntheticModels.randomDag(3000, 50, SEED),
        "v0",
        "v1",
        "v2",
        "v3");
    for (int width : new int[] {12, 24}) {
      checkActual("parity-" + width, "parity", () -> SyntheticModels.parity(width, SEED), "X");
    }
    for (int bits : new int[] {8, 16}) {
      checkActual(
          "multiplier-" + bits,
          "multiplier",
          () -> SyntheticModels.multiplier(bits),
          "a0",
          "a3",
          "b1",
          "b" + (bits - 1));
    }
    for (int voters : new int[] {11, 25, 101}) {
      String[] all = IntStream.range(0, voters).mapToObj(i -> "v" + i).toArray(String[]::new);
      checkActual("vote-" + voters, "vote", () -> SyntheticModels.vote(voters), all);
    }
    checkActual("3sat-40", "3sat", () -> SyntheticModels.threeSat(40, 3, SEED), "X");
    checkActual("3sat-100", "3sat", () -> SyntheticModels.threeSat(100, 4, SEED), "X");
    checkActual("3sat-180", "3sat", () -> SyntheticModels.threeSat(180, 4.5, SEED), "X");
  }

  private void addInference() {
    Task allCauses = new Task.Causes(Expression.variable("F"), CauseOptions.among(Among.inputs()));
    add(
        "abt-causes",
        "inference",
        () -> PaperModels.abt(12),
        "*=0,B=1,n_4093=1,n_4094=1",
        allCauses);
    Task firstCauses =
        new Task.Causes(Expression.variable("n_0"), CauseOptions.among(Among.all()).limit(100));
    add("tree-13-causes", "inference", () -> PaperModels.binaryTree(13), "*=1", firstCauses);
    Task suspects = new Task.Responsibility(Expression.variable("SMK"), Among.inputs());
    add("smk-8-ranking", "inference", () -> PaperModels.smk(8), "*=1", suspects);
    for (int voters : new int[] {25, 101}) {
      add(
          "vote-" + voters + "-ranking",
          "inference",
          () -> SyntheticModels.vote(voters),
          "*=1",
          new Task.Responsibility(OUT, Among.inputs()));
    }
  }

  private void addRanges() {
    addWidths("loan", IntegerModels::loan);
    addWidths("braking", IntegerModels::braking);
    addWidths("tanks", IntegerModels::tanks);
  }

  private void addWidths(String name, LongFunction<Scenario.Case> question) {
    scenarios.add(new Scenario(name + "-thousand", RANGES, () -> question.apply(1000)));
    scenarios.add(new Scenario(name + "-billion", RANGES, () -> question.apply(1_000_000_000)));
  }

  private void addPolicies() {
    for (int facts : new int[] {6, 12, 18}) {
      for (Definition definition : List.of(Definition.MODIFIED, Definition.BUT_FOR)) {
        String id = "scorecard-" + facts + "-" + definition;
        scenarios.add(
            new Scenario(id, POLICIES, () -> Policies.scorecard(facts, SEED).under(definition)));
      }
    }
  }

  private void addUnknowns() {
    for (int unknowns : new int[] {10, 100, 1000}) {
      for (long seed : new long[] {1, 2, 3}) {
        scenarios.add(
            new Scenario(
                "unknowns-" + unknowns + "-tree" + seed,
                UNKNOWNS,
                () -> FaultTrees.withUnknowns(2000, unknowns, seed)));
      }
    }
  }

  private void addAdvice() {
    Task cheapest = new Task.Advise(Optional.of(OUT), Among.inputs(), AdviceOptions.standard());
    for (int facts : new int[] {6, 12, 18}) {
      scenarios.add(
          new Scenario(
              "advice-scorecard-" + facts,
              ADVICE,
              () -> {
                Scenario.Case refused = Policies.scorecard(facts, SEED);
                return new Scenario.Case(refused.model(), refused.context(), cheapest);
              }));
    }
    for (int voters : new int[] {11, 25}) {
      AdviceOptions priced = AdviceOptions.standard();
      for (int i = 0; i < voters; i++) {
        priced = priced.withRule("v" + i, "cost " + (1 + i * 7 % 10));
      }
      add(
          "advice-vote-" + voters,
          ADVICE,
          () -> SyntheticModels.vote(voters),
          "*=1",
          new Task.Advise(Optional.of(OUT), Among.inputs(), priced));
    }
  }

  private void addDefinitions() {
    for (Scenario scenario : Scenario.select(scenarios, List.of(PAPER, "smk-50"))) {
      for (Definition definition : Definition.values()) {
        scenarios.add(
            new Scenario(
                scenario.id() + "-" + definition,
                DEFINITIONS,
                () -> scenario.load().under(definition)));
      }
    }
  }

  private void check(
      String id,
      String family,
      Supplier<CausalModel> model,
      String context,
      String cause,
      String effect) {
    add(id, family, model, context, new Task.Check(Events.parse(cause), Expression.parse(effect)));
  }

  private void add(
      String id, String family, Supplier<CausalModel> model, String context, Task task) {
    scenarios.add(
        new Scenario(
            id, family, () -> new Scenario.Case(model.get(), Context.parse(context), task)));
  }

  /** Asks, with every input true, whether the suspects caused whatever value {@code out} has. */
  private void checkActual(
      String id, String family, Supplier<CausalModel> source, String... suspects) {
    scenarios.add(
        new Scenario(
            id,
            family,
            () -> {
              CausalModel model = source.get();
              Situation actual = model.in(Context.allTrue());
              Events cause = Events.of(Maps.toMap(List.of(suspects), actual::isTrue));
              return new Scenario.Case(
                  model,
                  Context.allTrue(),
                  new Task.Check(cause, actual.holds(OUT) ? OUT : Expression.not(OUT)));
            }));
  }
}
