package org.culprit.internal.engine;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.culprit.Definition;
import org.culprit.InvalidInputException;
import org.culprit.Strategy;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.syntax.Names;
import org.culprit.internal.syntax.TextReader;
import org.jspecify.annotations.Nullable;

/** Looks each setting up in the API calls, system properties, environment, file and class path. */
public final class Configuration {
  private static final String PREFIX = "culprit.";
  private static final String RESOURCE = "culprit.properties";
  private static final List<String> KEYS =
      List.of(
          "backend",
          "strategy",
          "definition",
          "timeout",
          "preprocess",
          "solver-command",
          "solver-format",
          "solver-library",
          "record");

  private static final List<String> FOR_ANY_CHECKER = List.of("strategy", "definition", "timeout");
  private static final List<String> FOR_ANY_BACKEND = List.of("backend", "preprocess", "record");

  /**
   * @param spelling how a key is written in {@code values}
   * @param isShared whether other things than settings have the prefix here
   */
  private record Source(
      Map<String, String> values,
      UnaryOperator<String> spelling,
      UnaryOperator<String> place,
      boolean isShared) {
    Optional<String> get(String key) {
      return Optional.ofNullable(values.get(spelling.apply(key))).filter(value -> !value.isBlank());
    }

    /** The keys that are set. The environment's spelling does not tell a dot from a dash. */
    List<String> keys(Collection<String> known) {
      return values.keySet().stream()
          .map(
              written ->
                  Stream.concat(known.stream(), Stream.of(written, keyOf(written)))
                      .filter(key -> spelling.apply(key).equals(written))
                      .findFirst())
          .flatMap(Optional::stream)
          .filter(key -> get(key).isPresent())
          .sorted()
          .toList();
    }
  }

  private final List<Source> sources = new ArrayList<>();

  public Configuration(
      Map<String, String> explicit,
      Properties system,
      Map<String, String> environment,
      @Nullable Path file,
      ClassLoader loader) {
    sources.add(new Source(Map.copyOf(explicit), key -> key, key -> key, false));
    Map<String, String> properties = new HashMap<>();
    system.stringPropertyNames().stream()
        .filter(name -> name.startsWith(PREFIX))
        .forEach(
            name -> properties.put(name.substring(PREFIX.length()), system.getProperty(name, "")));
    sources.add(new Source(properties, key -> key, key -> "system property " + PREFIX + key, true));
    sources.add(
        new Source(
            environment,
            Configuration::variable,
            key -> "environment variable " + variable(key),
            true));
    if (file != null) {
      try (InputStream in = Files.newInputStream(file)) {
        load(in, file.toString());
      } catch (IOException e) {
        String why = e instanceof NoSuchFileException ? "no such file" : e.getMessage();
        throw new InvalidInputException(
            "cannot read the configuration " + file + ": " + why + ".", "Check the path.");
      }
    }
    try (InputStream in = loader.getResourceAsStream(RESOURCE)) {
      if (in != null) {
        load(in, RESOURCE + " on the class path");
      }
    } catch (IOException e) {
      throw new InvalidInputException("cannot read " + RESOURCE + ": " + e.getMessage(), e);
    }
  }

  private static String variable(String key) {
    return (PREFIX + key).toUpperCase(Locale.ROOT).replace('.', '_').replace('-', '_');
  }

  private static String keyOf(String variable) {
    return variable.toLowerCase(Locale.ROOT).replace('_', '.').replaceFirst("^culprit\\.", "");
  }

  private void load(InputStream in, String name) throws IOException {
    String text = CharStreams.toString(new TextReader(in, name, null, warning -> {}));
    Properties properties = new Properties();
    // Backslashes are literal, or a Windows path would silently lose them.
    properties.load(new StringReader(text.replace("\\", "\\\\")));
    Map<String, String> values = new HashMap<>();
    for (String written : properties.stringPropertyNames()) {
      String key = written.startsWith(PREFIX) ? written.substring(PREFIX.length()) : written;
      // A backend's own settings have a dot, as in mysolver.seed.
      if (!KEYS.contains(key) && !key.contains(".")) {
        throw new InvalidInputException(
            name + ": there is no setting '" + written + "'.",
            (Names.didYouMean(key, KEYS) + " The settings are " + String.join(", ", KEYS) + ".")
                .strip());
      }
      if (values.put(key, properties.getProperty(written, "")) != null) {
        throw new InvalidInputException(name + ": " + key + " is set twice; keep one");
      }
    }
    sources.add(new Source(values, key -> key, key -> key + " in " + name, false));
  }

  public Settings settings() {
    return new Settings(
        get("backend", Function.identity()),
        get("strategy", Strategy::named).orElse(Strategy.AUTO),
        get("definition", Definition::named).orElse(Definition.MODIFIED),
        get("timeout", Configuration::nanos).orElse(Deadline.UNLIMITED),
        get("preprocess", Configuration::flag).orElse(true),
        key -> get(key, Function.identity()));
  }

  /**
   * Warns of each setting that has no effect on a checker with this backend, which is none of those
   * present under brute force.
   */
  public void review(String backend, List<Engine.BackendInfo> present, Consumer<String> warnings) {
    Map<String, String> readers = new LinkedHashMap<>();
    present.forEach(
        one -> one.settings().ifPresent(keys -> keys.forEach(key -> readers.put(key, one.name()))));
    Set<String> known =
        ImmutableSet.<String>builder().addAll(KEYS).addAll(readers.keySet()).build();
    Optional<Engine.BackendInfo> chosen =
        present.stream().filter(one -> one.name().equals(backend)).findFirst();
    Optional<Set<String>> own = chosen.flatMap(Engine.BackendInfo::settings);
    // Whoever overrides a file's backend for one run expects that backend's settings to rest.
    boolean overridden = false;
    for (Source source : sources) {
      for (String key : source.keys(known)) {
        Optional<Engine.BackendInfo> owner =
            present.stream()
                .filter(
                    one -> key.startsWith(one.name() + ".") || one.name().equals(readers.get(key)))
                .findFirst();
        boolean mayBeOwn = owner.isEmpty() ? key.contains(".") : owner.equals(chosen);
        boolean isRead =
            chosen.isPresent()
                && (FOR_ANY_BACKEND.contains(key)
                    || own.map(keys -> keys.contains(key)).orElse(mayBeOwn || KEYS.contains(key)));
        boolean isValid =
            known.contains(key) || owner.filter(one -> one.settings().isEmpty()).isPresent();
        String hint = isValid ? "" : Names.didYouMean(key, known).replace("\"", "");
        boolean isMeant =
            isValid ? !overridden : !source.isShared() || owner.isPresent() || !hint.isEmpty();
        if (isMeant && !isRead && !FOR_ANY_CHECKER.contains(key)) {
          warnings.accept(
              "%s has no effect, because %s.%s"
                  .formatted(
                      source.place().apply(key),
                      chosen.isEmpty()
                          ? "brute-force uses no backend"
                          : "the backend " + backend + " has no such setting",
                      isValid && owner.isPresent()
                          ? " Choose the backend " + owner.get().name() + ", or remove it."
                          : hint.isEmpty() ? " Remove it." : hint));
        }
      }
      overridden |= source.get(chosen.isEmpty() ? "strategy" : "backend").isPresent();
    }
  }

  private <T> Optional<T> get(String key, Function<String, T> parse) {
    for (Source source : sources) {
      Optional<String> value = source.get(key);
      if (value.isPresent()) {
        try {
          return Optional.of(parse.apply(CharMatcher.whitespace().trimFrom(value.get())));
        } catch (InvalidInputException e) {
          throw e.at(source.place().apply(key));
        }
      }
    }
    return Optional.empty();
  }

  private static long nanos(String seconds) {
    try {
      double value = new BigDecimal(seconds).doubleValue();
      if (value > 0) {
        return (long) Math.ceil(value * 1e9);
      }
    } catch (NumberFormatException notANumber) {
      // It is reported below, as a number that is too small is.
    }
    throw new InvalidInputException(
        "'" + seconds + "' is not a time limit.", "Give seconds above 0, such as 2.5.");
  }

  private static boolean flag(String value) {
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw new InvalidInputException("'" + value + "' must be true or false");
    };
  }
}
