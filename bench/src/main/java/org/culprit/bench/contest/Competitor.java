package org.culprit.bench.contest;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.culprit.Culprit;
import org.culprit.InvalidInputException;
import org.culprit.Strategy;
import org.culprit.bench.questions.Scenario;

/**
 * A named configuration of the checker.
 *
 * @param options its settings other than the backend, the strategy and preprocessing
 */
public record Competitor(
    String name,
    String backend,
    Strategy strategy,
    boolean preprocess,
    Map<String, String> options) {
  private static final String NONE = "none";
  private static final ImmutableList<String> CHOICES =
      ImmutableList.of("backend", "strategy", "preprocess");
  private static final ImmutableList<String> OPTIONS =
      ImmutableList.of("solver-command", "solver-format", "solver-library");

  // A comma ends a value only before another key, so that a solver's own command may have commas.
  private static final Splitter SETTINGS =
      Splitter.onPattern(",(?=\\s*[\\w.][\\w.-]*\\s*=)").trimResults().omitEmptyStrings();

  public static final Competitor DEFAULT = of("sat4j", Strategy.AUTO, true);
  public static final Competitor BASELINE = of("sat4j", Strategy.SAT_COMBINED, true);

  /** A competitor that is named after its backend, and after whatever else is not the default. */
  private static Competitor of(String backend, Strategy strategy, boolean preprocess) {
    String name = backend.equals(NONE) ? strategy.toString() : backend;
    if (!backend.equals(NONE) && (strategy != Strategy.AUTO || !preprocess)) {
      name += " (" + method(strategy, preprocess) + ")";
    }
    return new Competitor(name, backend, strategy, preprocess, Map.of());
  }

  /**
   * Every combination. Brute force uses neither a backend nor preprocessing, so it competes once.
   */
  public static List<Competitor> all(
      List<String> backends, List<Strategy> strategies, List<Boolean> preprocessing) {
    List<Competitor> all = new ArrayList<>();
    for (Strategy strategy : strategies) {
      if (strategy == Strategy.BRUTE_FORCE) {
        all.add(of(NONE, strategy, true));
        continue;
      }
      for (boolean preprocess : preprocessing) {
        backends.forEach(backend -> all.add(of(backend, strategy, preprocess)));
      }
    }
    return all.stream().distinct().toList();
  }

  /** Reads {@code NAME:KEY=VALUE,KEY=VALUE}, and builds a checker to see that the settings work. */
  public static Competitor parse(String text) {
    List<String> parts = Splitter.on(':').limit(2).trimResults().splitToList(text);
    String name = parts.get(0);
    if (parts.size() < 2 || name.isEmpty() || name.contains("=")) {
      throw new InvalidInputException(
          "the competitor '" + text + "' is not a name, a colon and settings.",
          "Write it as in plain:backend=logicng,preprocess=false.");
    }
    try {
      Map<String, String> settings = settings(parts.get(1));
      Culprit.Builder builder = Culprit.builder();
      settings.forEach(builder::option);
      Culprit culprit = builder.build();
      if (culprit.strategy() != Strategy.BRUTE_FORCE) {
        // Once its backend is named, settings that are shared with other backends do not count.
        builder.backend(culprit.backend());
      }
      builder.warnings(Competitor::refuse).build();
      CHOICES.forEach(settings::remove);
      if (!settings.isEmpty()
          && Culprit.backends().stream()
              .anyMatch(one -> one.name().equals(culprit.backend()) && one.settings().isEmpty())) {
        System.err.printf(
            "warning: the backend %s does not say which settings it reads, so %s cannot be checked%n",
            culprit.backend(), settings.keySet());
      }
      String backend = culprit.strategy() == Strategy.BRUTE_FORCE ? NONE : culprit.backend();
      return new Competitor(name, backend, culprit.strategy(), culprit.preprocesses(), settings);
    } catch (InvalidInputException e) {
      throw e.at("the competitor " + name);
    }
  }

  static Map<String, String> settings(String text) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (String setting : SETTINGS.split(text)) {
      List<String> pair = Splitter.on('=').limit(2).trimResults().splitToList(setting);
      String key = pair.get(0);
      // The limit and the definition are the same for all, and a recording would be timed.
      if (pair.size() < 2
          || pair.get(1).isEmpty()
          || !(CHOICES.contains(key) || OPTIONS.contains(key) || key.contains("."))) {
        throw new InvalidInputException(
            "'" + setting + "' is not a setting in which competitors can differ.",
            "Give KEY=VALUE, where KEY is "
                + String.join(", ", Iterables.concat(CHOICES, OPTIONS))
                + " or a backend's own, which has a dot.");
      }
      if (settings.put(key, pair.get(1)) != null) {
        throw new InvalidInputException(key + " is set twice.", "Keep one.");
      }
    }
    return settings;
  }

  /** The options, as {@link #settings} reads them. */
  public String otherSettings() {
    return Joiner.on(", ").withKeyValueSeparator('=').join(options);
  }

  /** The paper's SAT strategies do only what the paper does. */
  boolean enters(Scenario.Case question) {
    return question.isPlainCheck() || strategy == Strategy.AUTO || strategy == Strategy.BRUTE_FORCE;
  }

  public Culprit checker(Duration limit) {
    Culprit.Builder builder =
        Culprit.builder().strategy(strategy).timeout(limit).warnings(Competitor::refuse);
    options.forEach(builder::option);
    return (backend.equals(NONE) ? builder : builder.backend(backend).preprocess(preprocess))
        .build();
  }

  /** A setting with no effect would have identical solvers compete under different names. */
  private static void refuse(String warning) {
    throw new InvalidInputException(warning);
  }

  /** Whether it would take this setting from those that all competitors share. */
  public boolean takesShared(String key) {
    return !options.containsKey(key)
        && Culprit.backends().stream()
            .filter(one -> one.name().equals(backend))
            .anyMatch(one -> one.settings().map(keys -> keys.contains(key)).orElse(true));
  }

  /** The strategy, and whether preprocessing is off. */
  public String method() {
    return method(strategy, preprocess);
  }

  private static String method(Strategy strategy, boolean preprocess) {
    return strategy + (preprocess ? "" : ", no preprocessing");
  }

  @Override
  public String toString() {
    return name;
  }
}
