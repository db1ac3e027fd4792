package org.culprit.formats.internal.table;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.culprit.InvalidInputException;

/**
 * Where the reading of one table speaks: its warnings and errors, and what a summary must know of
 * the table as a whole. While rows are only being looked at in advance, it keeps quiet.
 */
public final class ReadingNotes {
  // A log may have another field on every line.
  private static final int MOST_TOPICS = 1000;

  private final String file;
  private final Consumer<String> warnings;
  private final Set<String> topicsWarnedOf = new HashSet<>();
  private final Map<String, String> doubts = new LinkedHashMap<>();
  private final Set<String> assumptions = new LinkedHashSet<>();
  private boolean quiet;
  private long rows;

  /** For a table that messages call {@code file}. */
  public ReadingNotes(String file, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
  }

  /** What messages call the table. */
  public String file() {
    return file;
  }

  /** Gives a warning that already names its place. */
  public void warn(String warning) {
    if (!quiet) {
      warnings.accept(warning);
    }
  }

  /** Warns of a line. */
  public void warn(long line, String problem) {
    warn(about(line, problem));
  }

  /** Whether a topic has not yet had its one warning, which the caller then gives. */
  public boolean isFirst(String topic) {
    return !quiet && topicsWarnedOf.size() < MOST_TOPICS && topicsWarnedOf.add(topic);
  }

  /** Warns of a line, unless there has been a warning on this topic. */
  public void warnOnce(String topic, long line, String problem) {
    if (isFirst(topic)) {
      warn(line, problem);
    }
  }

  /** Warns once of the table, even while its rows are only being looked at. */
  public void warnAloud(String topic, String problem) {
    if (topicsWarnedOf.add(topic)) {
      warnings.accept(file + ": " + problem);
    }
  }

  /** Notes, in whole sentences, a reason to think that the table is misread, and warns of it. */
  public void doubt(String topic, String sentences) {
    if (!quiet && doubts.putIfAbsent(topic, sentences) == null) {
      warn(file + ": " + Character.toLowerCase(sentences.charAt(0)) + sentences.substring(1));
    }
  }

  /** Notes a doubt of which a warning has already spoken. */
  void doubtQuietly(String topic, String sentences) {
    doubts.putIfAbsent(topic, sentences);
  }

  /** Notes, as a sentence, something that the reading takes for granted. */
  public void assume(String sentence) {
    if (!quiet) {
      assumptions.add(sentence);
    }
  }

  /** What is wrong with a line. */
  public Fault fault(long line, String problem, String remedy) {
    return new Fault(about(line, problem), remedy);
  }

  /** The error for a line. */
  public InvalidInputException error(long line, String problem, String remedy) {
    return fault(line, problem, remedy).error();
  }

  /** The error for the table as a whole. */
  public InvalidInputException error(String problem, String remedy) {
    return new InvalidInputException(file + ": " + problem, remedy);
  }

  /** Millions of a journal's rows may pass before an incident gives the caller a chance to stop. */
  public void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException(
          "stopped before the end of " + file + ", so there is no answer.");
    }
  }

  private String about(long line, String problem) {
    return file + ":" + line + ": " + problem;
  }

  /** Does something of which nothing is to be said or counted. */
  void quietly(Runnable work) {
    boolean before = quiet;
    quiet = true;
    try {
      work.run();
    } finally {
      quiet = before;
    }
  }

  boolean isQuiet() {
    return quiet;
  }

  void countRow() {
    rows += quiet ? 0 : 1;
  }

  /** The rows read so far. */
  public long rows() {
    return rows;
  }

  /** The reasons to think that the table was misread. */
  public List<String> doubts() {
    return List.copyOf(doubts.values());
  }

  /** What the reading took for granted. */
  public List<String> assumptions() {
    return List.copyOf(assumptions);
  }
}
