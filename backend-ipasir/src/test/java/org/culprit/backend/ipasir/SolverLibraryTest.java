package org.culprit.backend.ipasir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.culprit.CausalModel;
import org.culprit.CheckResult;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Libraries that are missing, partial or wrong. They are built from {@code stand-in.c}. */
@EnabledOnOs(OS.LINUX)
class SolverLibraryTest {
  @TempDir Path folder;

  private Path standIn(String name, String macro) throws Exception {
    Path source = Path.of(getClass().getResource("/stand-in.c").toURI());
    Path library = folder.resolve(name + ".so");
    ProcessBuilder compiler =
        new ProcessBuilder(
            "gcc",
            "-shared",
            "-fPIC",
            "-DNAME=\"" + name + '"',
            "-D" + macro,
            "-o",
            "" + library,
            "" + source);
    try {
      assertThat(compiler.redirectError(ProcessBuilder.Redirect.INHERIT).start().waitFor())
          .isZero();
    } catch (IOException e) {
      assumeTrue(Boolean.getBoolean("culprit.test.required"), "gcc is not installed");
      throw e;
    }
    return library;
  }

  private static Culprit.Builder ipasir(Path library) {
    return Culprit.builder()
        .backend("ipasir")
        .option("solver-library", library.toString())
        .preprocess(false);
  }

  private static CheckResult check(Culprit.Builder builder) {
    CausalModel model = CausalModel.builder().input("a").equation("b", "a").build();
    return builder
        .build()
        .check(model.in(Context.allTrue()), Events.of("a", true), Expression.parse("b"));
  }

  private static int liveSolvers(Path library) {
    return NativeLibrary.getInstance(library.toString(), Map.of(Library.OPTION_OPEN_FLAGS, 2))
        .getFunction("live_solvers")
        .invokeInt(new Object[0]);
  }

  @Test
  void aFileThatIsNoLibraryIsReportedAtOnce() throws IOException {
    assertThatThrownBy(Culprit.builder().backend("ipasir")::build)
        .hasMessageContaining("culprit.solver-library");
    assertThatThrownBy(ipasir(folder.resolve("gone.so"))::build)
        .hasMessageStartingWith("solver-library: there is no file " + folder.resolve("gone.so"));
    assertThatThrownBy(ipasir(folder)::build).hasMessageContaining("is not a file");
    Path archive = Files.writeString(folder.resolve("solver.a"), "!<arch>\n".repeat(20));
    assertThatThrownBy(ipasir(archive)::build)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("cannot load " + archive, "not an archive")
        .hasMessageNotContaining("\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "PARTIAL   | it lacks ipasir_failed, ipasir_set_terminate.",
        "STATUS=20 | the solver faulty missed the one solution",
        "STATUS=0  | the solver faulty gave up",
        "DEAF      | ignored the assumptions",
        "FAILED=0  | named the wrong assumptions"
      })
  void aLibraryThatCannotWorkIsReportedAtOnce(String macro, String message) throws Exception {
    Path library = standIn("faulty", macro);
    assertThatThrownBy(ipasir(library)::build)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("solver-library: ")
        .hasMessageContaining(message);
    assertThat(liveSolvers(library)).isZero();
  }

  @Test
  void twoLibrariesWorkSideBySideAndTheirSolversAreFreed() throws Exception {
    Path first = standIn("first", "SOUND");
    Path second = standIn("second", "SOUND");
    for (Path library : new Path[] {first, second, first}) {
      CheckResult result = check(ipasir(library));
      assertThat(result.verdict()).isEqualTo(Verdict.CAUSE);
      assertThat(result.statistics().solverCalls()).isPositive();
      assertThat(liveSolvers(library)).isZero();
      assertThat(new IpasirBackend().signature(key -> Optional.of(library.toString())))
          .contains(library.equals(first) ? "first" : "second");
    }
  }

  @Tag("slow")
  @Test
  void unsatisfiableIsNotBelievedFromASolverThatWasStopped() throws Exception {
    Path library = standIn("endless", "ENDLESS");
    assertThat(check(ipasir(library).timeout(Duration.ofMillis(200))).ac2())
        .isNotEqualTo(Optional.of(false));
    assertThat(liveSolvers(library)).isZero();
  }
}
