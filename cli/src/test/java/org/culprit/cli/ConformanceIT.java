package org.culprit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the conformance suites, where they lie beside the checkout, through the root launcher. */
@Tag("slow")
class ConformanceIT {
  private static final String ALL = "paper hp2sat random files inference hard";

  @Execution(ExecutionMode.CONCURRENT)
  @ParameterizedTest
  @ValueSource(
      strings = {
        ALL + " --backend sat4j",
        ALL + " --backend logicng",
        "paper hp2sat random files --backend logicng-glucose",
        "paper hp2sat random files --backend logicng-minicard",
        "paper hp2sat random --backend sat4j --no-preprocess",
        "paper hp2sat random --backend logicng --no-preprocess",
        "paper hp2sat random files --backend ilp",
        "paper hp2sat --backend sat4j --strategy sat",
        "paper hp2sat --backend sat4j --strategy sat-minimal",
        "paper hp2sat --backend sat4j --strategy sat-combined",
        "paper hp2sat --backend logicng --strategy sat",
        "paper hp2sat --backend logicng --strategy sat-minimal",
        "paper hp2sat --backend logicng --strategy sat-combined",
        "paper hp2sat --strategy brute-force --max-variables 15",
        "paper hp2sat random --backend external --solver-command cadical",
        "paper hp2sat --backend external --solver-command minisat --no-preprocess",
        "paper random --backend external --solver-command clasp",
        "paper random --backend external --solver-command clasp --solver-format wcnf",
        "paper random --backend external --solver-command clasp --solver-format opb",
        "paper hp2sat random files deep --backend cpsat",
        "finite networks vignettes definitions evidence --backend sat4j",
        "finite networks vignettes definitions evidence --backend logicng",
        "finite networks --backend logicng-glucose",
        "finite networks --backend logicng-minicard",
        "finite --backend sat4j --no-preprocess",
        "finite --backend external --solver-command cadical",
        "inference --backend ilp --timeout 0.5 --allow-unknown",
        "finite networks vignettes definitions evidence --backend ilp --timeout 0.1 --allow-unknown",
        "advice --backend sat4j",
        "advice --backend logicng",
        "advice --backend ilp --timeout 0.1 --allow-unknown",
        "ranking",
        "dmn",
        "probability --backend sat4j",
        "probability --backend logicng",
        "diagnosis"
      })
  void passes(String arguments) throws Exception {
    verify(Splitter.on(' ').splitToList(arguments));
  }

  @Execution(ExecutionMode.CONCURRENT)
  @ParameterizedTest
  @ValueSource(
      strings = {
        ALL + " deep ranking",
        "finite networks vignettes definitions evidence probability",
        "paper hp2sat random --no-preprocess"
      })
  void passesOnAnIpasirLibrary(String arguments) throws Exception {
    List<String> words = Lists.newArrayList(Splitter.on(' ').split(arguments));
    words.addAll(List.of("--backend", "ipasir", "--solver-library", Run.ipasirLibrary()));
    verify(words);
  }

  private static void verify(List<String> arguments) throws Exception {
    Path verify = Run.ROOT.resolve("../shared/conformance/verify");
    assumeTrue(
        Files.exists(verify) || Boolean.getBoolean("culprit.test.required"),
        "no conformance suites");
    Run.needs("python3");
    Stream.of("cadical", "minisat", "clasp").filter(arguments::contains).forEach(Run::needs);
    List<String> command = Lists.newArrayList("python3", verify.toString());
    command.addAll(arguments);
    Run run = Run.process(Run.ROOT, Map.of(), command.toArray(String[]::new));
    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(run.out()).contains(" passed, 0 failed");
  }
}
