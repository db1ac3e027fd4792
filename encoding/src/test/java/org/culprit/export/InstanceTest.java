package org.culprit.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.culprit.CheckResult;
import org.culprit.Culprit;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Situation;
import org.culprit.Strategy;
import org.culprit.encoding.Fixtures;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sat4j.maxsat.WeightedMaxSatDecorator;
import org.sat4j.maxsat.reader.WDimacsReader;
import org.sat4j.pb.IPBSolver;
import org.sat4j.pb.OptToPBSATAdapter;
import org.sat4j.pb.PBSolverHandle;
import org.sat4j.pb.PseudoOptDecorator;
import org.sat4j.pb.SolverFactory;
import org.sat4j.pb.reader.OPBReader2012;
import org.sat4j.reader.DimacsReader;
import org.sat4j.specs.ContradictionException;

/** Real solvers read the exports and must find what brute force finds. */
class InstanceTest {
  private static final int UNSATISFIABLE = -1;

  @TempDir Path folder;

  /** Returns the optimum, or 0 for a format that has none. */
  private interface Outside {
    int solve(Path file) throws Exception;
  }

  private void agreesWithBruteForce(InstanceFormat format, Outside solver) throws Exception {
    Culprit reference = Culprit.builder().strategy(Strategy.BRUTE_FORCE).build();
    Random random = new Random(6);
    Set<Integer> seen = new HashSet<>();
    for (int round = 0; round < 80; round++) {
      Situation situation = Fixtures.random(random);
      Events cause =
          round % 3 == 0
              ? Fixtures.actual(situation, "v0")
              : Fixtures.actual(situation, "v0", "v1", "v2", "v4");
      Expression effect = Expression.parse(Fixtures.actual(situation, "v7").toString());
      CheckResult truth = reference.check(situation, cause, effect);
      Events flipped = Events.of(Maps.toMap(cause.variables(), name -> !cause.isTrue(name)));
      for (Condition condition : Condition.values()) {
        Optional<Integer> optimum =
            condition == Condition.AC2
                ? truth
                    .witness()
                    .filter(witness -> witness.setting().equals(flipped))
                    .map(witness -> witness.contingency().size())
                : truth.smallerCause().map(smaller -> smaller.events().size());
        StringBuilder text = new StringBuilder();
        (round % 2 == 0
                ? Instance.sliced(situation, cause, effect, condition)
                : Instance.whole(situation, cause, effect, condition))
            .write(format, text);
        Path file =
            Files.writeString(
                folder.resolve("instance." + format.name().toLowerCase(Locale.ROOT)), text);
        int expected =
            optimum.map(cost -> format == InstanceFormat.DIMACS ? 0 : cost).orElse(UNSATISFIABLE);
        assertThat(solve(solver, file)).as(text::toString).isEqualTo(expected);
        seen.add(optimum.orElse(UNSATISFIABLE));
      }
    }
    assertThat(seen).contains(UNSATISFIABLE, 0, 1, 2);
  }

  private static int solve(Outside solver, Path file) throws Exception {
    try {
      return solver.solve(file);
    } catch (ContradictionException trivial) {
      return UNSATISFIABLE;
    }
  }

  private static String run(String... command) throws Exception {
    Process process;
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException e) {
      assumeTrue(Boolean.getBoolean("culprit.test.required"), command[0] + " is not installed");
      throw e;
    }
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  @Tag("slow")
  @Test
  void cadicalReadsDimacs() throws Exception {
    agreesWithBruteForce(
        InstanceFormat.DIMACS,
        file -> {
          String output = run("cadical", "-q", "--strict", file.toString());
          assertThat(output).startsWith("s ");
          return output.startsWith("s SATISFIABLE") ? 0 : UNSATISFIABLE;
        });
  }

  @Tag("slow")
  @Test
  void cbcReadsLp() throws Exception {
    agreesWithBruteForce(
        InstanceFormat.LP,
        file -> {
          String output = run("cbc", file.toString(), "solve");
          assertThat(output).doesNotContain("ERROR", "###");
          Matcher value = Pattern.compile("Objective value:\\s+(\\S+)").matcher(output);
          if (value.find()) {
            return (int) Math.round(Double.parseDouble(value.group(1)));
          }
          assertThat(output).contains("infeasible");
          return UNSATISFIABLE;
        });
  }

  @Test
  void sat4jReadsDimacs() throws Exception {
    agreesWithBruteForce(
        InstanceFormat.DIMACS,
        file ->
            new DimacsReader(SolverFactory.newDefault())
                    .parseInstance(file.toString())
                    .isSatisfiable()
                ? 0
                : UNSATISFIABLE);
  }

  @Test
  void sat4jReadsWcnf() throws Exception {
    agreesWithBruteForce(
        InstanceFormat.WCNF,
        file -> {
          WeightedMaxSatDecorator solver = new WeightedMaxSatDecorator(SolverFactory.newDefault());
          new WDimacsReader(solver).parseInstance(file.toString());
          return optimum(solver);
        });
  }

  @Test
  void sat4jReadsOpb() throws Exception {
    agreesWithBruteForce(
        InstanceFormat.OPB,
        file -> {
          IPBSolver solver = SolverFactory.newDefault();
          new OPBReader2012(new PBSolverHandle(new PseudoOptDecorator(solver)))
              .parseInstance(file.toString());
          return optimum(solver);
        });
  }

  private static int optimum(IPBSolver solver) throws Exception {
    OptToPBSATAdapter optimizer = new OptToPBSATAdapter(new PseudoOptDecorator(solver));
    if (!optimizer.isSatisfiable()) {
      return UNSATISFIABLE;
    }
    return solver.getObjectiveFunction() == null
        ? 0
        : optimizer.getCurrentObjectiveValue().intValue();
  }

  @Test
  void commentsMapNumbersToNames() throws Exception {
    StringBuilder text = new StringBuilder();
    Instance.sliced(Fixtures.ROCKS, Events.parse("ST=1"), Expression.parse("BS"), Condition.AC2)
        .write(InstanceFormat.DIMACS, text);
    Matcher held = Pattern.compile("c (\\d+) held BH\n").matcher(text);
    assertThat(held.find()).isTrue();
    Path file = Files.writeString(folder.resolve("rocks.cnf"), text);
    assertThat(
            new DimacsReader(SolverFactory.newDefault()).parseInstance(file.toString()).findModel())
        .contains(Integer.parseInt(held.group(1)));
  }

  @Test
  void thereIsNothingToEncodeWithoutAc1() {
    assertThatThrownBy(
            () ->
                Instance.sliced(
                    Fixtures.ROCKS, Events.parse("ST=0"), Expression.parse("BS"), Condition.AC2))
        .hasMessageContaining("AC1 fails");
  }
}
