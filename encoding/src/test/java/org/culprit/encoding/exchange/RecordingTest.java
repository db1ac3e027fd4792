package org.culprit.encoding.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.culprit.Among;
import org.culprit.Culprit;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.SolverException;
import org.culprit.Statistics;
import org.culprit.encoding.Fixtures;
import org.culprit.encoding.constraint.Objective;
import org.culprit.export.InstanceFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.reader.DimacsReader;
import org.sat4j.specs.ContradictionException;

class RecordingTest {
  private static final Expression SHATTERS = Expression.parse("BS");
  private static final ProblemWriter PROBLEM =
      new ProblemWriter(2, List.of(new Row(Row.ALWAYS, 1, new int[] {1, -2})), Objective.NONE);

  @TempDir Path folder;

  private Culprit.Builder recording() {
    return Culprit.builder().preprocess(false).option("record", folder.toString());
  }

  private List<List<String>> results() throws IOException {
    return Files.readAllLines(folder.resolve("results.csv")).stream()
        .skip(1)
        .map(Splitter.on(',')::splitToList)
        .toList();
  }

  private static String solve(Path file) throws Exception {
    try {
      return new DimacsReader(SolverFactory.newDefault()).parseInstance("" + file).isSatisfiable()
          ? "satisfiable"
          : "unsatisfiable";
    } catch (ContradictionException trivial) {
      return "unsatisfiable";
    }
  }

  @Test
  void eachCallOfARankingIsAFileWithTheResultThatAnotherSolverFinds() throws Exception {
    Statistics cost =
        recording().build().responsibility(Fixtures.ROCKS, SHATTERS, Among.all()).statistics();
    assertThat(results()).hasSize((int) cost.solverCalls());
    assertThat(results()).extracting(row -> row.get(4)).contains("satisfiable", "unsatisfiable");
    for (List<String> row : results()) {
      Path file = folder.resolve(row.get(0));
      assertThat(file).content().startsWith("p cnf " + row.get(2) + " " + row.get(3) + "\n");
      assertThat(solve(file)).isEqualTo(row.get(4));
    }
  }

  @Test
  void theProblemOnWhichASolverFailsIsKept() throws IOException {
    Culprit failing = recording().option("plain.fault", "throw").build();
    assertThatThrownBy(() -> failing.check(Fixtures.ROCKS, Events.parse("ST=1"), SHATTERS))
        .isInstanceOf(SolverException.class);
    assertThat(results()).singleElement().extracting(row -> row.get(4)).isEqualTo("unknown");
    assertThat(folder.resolve("000001.cnf")).isNotEmptyFile();
  }

  @Test
  void recordingsShareAFolderAndOverwriteNothing() throws IOException {
    Path earlier = Files.writeString(folder.resolve("000007.cnf"), "mine");
    List<Recording> both = List.of(new Recording("" + folder), new Recording("" + folder));
    IntStream.range(0, 100)
        .parallel()
        .mapToObj(i -> both.get(i % 2))
        .forEach(one -> one.addResult(List.of(one.add(PROBLEM, InstanceFormat.DIMACS, () -> {}))));
    assertThat(earlier).hasContent("mine");
    assertThat(results())
        .hasSize(100)
        .doesNotHaveDuplicates()
        .allSatisfy(row -> assertThat(folder.resolve(row.get(0))).hasContent("p cnf 2 1\n1 -2 0"));
  }

  @Test
  void aStopLeavesNoPartOfAFile() {
    Recording recording = new Recording("" + folder);
    Runnable stop =
        () -> {
          throw new CancellationException();
        };
    assertThatThrownBy(() -> recording.add(PROBLEM, InstanceFormat.DIMACS, stop))
        .isInstanceOf(CancellationException.class);
    assertThat(folder.toFile().list()).containsExactly("results.csv");
  }

  @Test
  void aFolderThatCannotBeUsedIsReportedAtOnce() throws IOException {
    Path foreign = Files.writeString(folder.resolve("results.csv"), "scenario,family\n");
    assertThatThrownBy(recording()::build).hasMessageContaining("Choose another folder");
    assertThat(foreign).hasContent("scenario,family");
    assertThatThrownBy(recording().option("record", foreign.toString())::build)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("it is a file and not a folder");
  }
}
