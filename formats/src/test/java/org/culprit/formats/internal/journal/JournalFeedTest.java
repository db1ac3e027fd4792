package org.culprit.formats.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.culprit.formats.ContextTable;
import org.culprit.formats.JournalTestCase;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Journals that are still being written, and those too long to hold. */
class JournalFeedTest extends JournalTestCase {
  /** Gives one line for each read, and never has another at hand. */
  private static final class Feed extends InputStream {
    final Deque<String> lines;

    Feed(String... lines) {
      this.lines = new ArrayDeque<>(List.of(lines));
    }

    @Override
    public int read() {
      throw new UnsupportedOperationException();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
      if (lines.isEmpty()) {
        return -1;
      }
      byte[] line = (lines.remove() + "\n").getBytes(UTF_8);
      System.arraycopy(line, 0, buffer, offset, line.length);
      return line.length;
    }
  }

  @Test
  void anIncidentIsGivenAsSoonAsALaterTimeIsSeen() {
    Feed feed =
        new Feed(
            "Time,Tag,State",
            "1,Mains,on",
            "2,Door,open",
            "3,Mains,off",
            "1,FanA,on",
            "4,Mains,on");
    try (ContextTable table = journal().ignoreOtherEvents().open(feed, "feed")) {
      assertThat(describe(table.next())).isEqualTo("1: Mains=1");
      assertThat(feed.lines).hasSize(3);
      assertThat(describe(table.next()))
          .startsWith("feed:5: the row at 1 comes after a later time");
      assertThat(describe(table.next())).isEqualTo("4: Mains=1");
      assertThat(table.hasNext()).isFalse();
      assertThat(table.doubts()).hasSize(1);
      assertThat(table.rowsRead()).isEqualTo(5);
    }
  }

  @Test
  void aFeedIsReadOnUntilItsKindAndItsDatesAreClear() {
    Feed feed =
        new Feed(
            "Time,Tag,State",
            "1/2/2025,Mains,on",
            "2/2/2025,Mains,off",
            "13/2/2025,FanA,on",
            "14/2/2025,FanA,off");
    try (ContextTable table = table(PLANT).open(feed, "feed")) {
      assertThat(table.next().onset().orElseThrow().time().dateTime().orElseThrow())
          .hasMonthValue(2);
      assertThat(feed.lines).hasSize(1);
      assertThat(String.join("\n", warnings))
          .contains("waiting for a row that clears", "waiting for a date");
    }
  }

  @Test
  void anInterruptStopsTheReadingAndIsNotTakenForItsEnd() {
    byte[] text = "Time,Tag\n1,FanA\n2,FanB".getBytes(UTF_8);
    try (ContextTable table = journal().open(new ByteArrayInputStream(text), "t.csv")) {
      Thread.currentThread().interrupt();
      assertThatThrownBy(table::hasNext).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  @Tag("slow")
  void aJournalInOrderNeedsLittleMemoryAndAnyOtherStatesItsLimit(@TempDir Path folder)
      throws Exception {
    assertThat(inSmallHeap(write(folder.resolve("up.csv"), 1))).isEqualTo("10000");
    assertThat(inSmallHeap(write(folder.resolve("down.csv"), -1)))
        .contains("not in order of time", "-Xmx")
        .doesNotContain("OutOfMemory");
  }

  private static Path write(Path file, int direction) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("Time,Tag,State\n");
      for (int row = 0; row < 2_000_000; row++) {
        out.write(row * direction + (row % 200 < 2 ? ",Mains," : ",FanA,") + (1 - row % 2) + "\n");
      }
    }
    return file;
  }

  private static String inSmallHeap(Path journal) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes =
        String.join(
            System.getProperty("path.separator"),
            Stream.of("java.class.path", "jdk.module.path")
                .map(key -> System.getProperty(key, ""))
                .toList());
    Process process =
        new ProcessBuilder(
                java, "-Xmx32m", "-cp", classes, Counter.class.getName(), journal.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    process.waitFor();
    return output;
  }

  /** Prints the number of a journal's incidents. */
  static final class Counter {
    private Counter() {}

    public static void main(String[] arguments) {
      int incidents = 0;
      try (ContextTable table =
          ContextTable.builder(PLANT, warning -> {})
              .awaitLaterChanges()
              .open(Path.of(arguments[0]))) {
        for (; table.hasNext(); table.next()) {
          incidents++;
        }
      }
      System.out.println(incidents);
    }
  }
}
