package org.culprit.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.culprit.Culprit;
import org.culprit.InvalidInputException;
import org.culprit.explain.Explanation;
import org.jspecify.annotations.Nullable;

/**
 * What answers questions about DMN files. The optional module {@code culprit-dmn} provides it, and
 * is not loaded until such a file is asked about. It may be shared by any number of threads.
 *
 * @since 0.4.0
 */
public interface DecisionEngine {
  /** Adds up the answers for a log of requests. It belongs to one thread. */
  interface Log {
    /** Adds an answer, or an error, under a name that the page can quote. */
    void add(String name, Explanation answer);

    /** The sum so far, in sentences. */
    String summary();

    /** The sum and the first answers, as a page. */
    String page();
  }

  /**
   * Answers a question.
   *
   * @param task {@code why}, {@code advise}, {@code eval}, {@code info} or {@code template}
   * @param fields the fields of a query, such as {@code context} and {@code decision}
   */
  Explanation answer(
      String task,
      Path file,
      Map<String, @Nullable Object> fields,
      Culprit culprit,
      Consumer<String> warnings);

  /** Reads a request from JSON that starts on a line of a file. */
  Map<String, @Nullable Object> request(String json, String file, long line);

  /** An empty log. */
  Log log();

  /** Whether the files of a model are one DMN file, by its name. */
  static boolean reads(List<Path> files) {
    return files.size() == 1 && files.get(0).toString().toLowerCase(Locale.ROOT).endsWith(".dmn");
  }

  /**
   * Finds the engine on the class path, or else in the folder {@code dmn} beside this library's
   * jar.
   *
   * @throws InvalidInputException if there is none
   */
  static DecisionEngine load() {
    return ServiceLoader.load(DecisionEngine.class)
        .findFirst()
        .or(() -> ServiceLoader.load(DecisionEngine.class, OptionalJars.in("dmn")).findFirst())
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "a DMN file needs the module culprit-dmn.", "Put it on the class path."));
  }
}
