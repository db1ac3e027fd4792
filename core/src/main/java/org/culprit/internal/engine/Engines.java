package org.culprit.internal.engine;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.culprit.InvalidInputException;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/** Finds the solver-based strategies and chooses a backend. */
public final class Engines {
  public static final String NO_BACKEND = "none";

  // In order of preference when no backend is named.
  private static final ImmutableMap<String, String> ARTIFACTS =
      ImmutableMap.of(
          "sat4j", "sat4j",
          "logicng", "logicng",
          "logicng-glucose", "logicng",
          "logicng-minicard", "logicng",
          "ilp", "ilp",
          "cpsat", "cpsat",
          "external", "external",
          "ipasir", "ipasir");

  private final @Nullable Engine engine =
      ServiceLoader.load(Engine.class, Engine.class.getClassLoader()).findFirst().orElse(null);
  private final List<Engine.BackendInfo> present = engine == null ? List.of() : engine.backends();

  /** The backends present, the default first. */
  public List<Engine.BackendInfo> backends() {
    List<String> preferred = ARTIFACTS.keySet().asList();
    return present.stream()
        .sorted(
            Comparator.comparingInt(
                    (Engine.BackendInfo backend) ->
                        preferred.contains(backend.name())
                            ? preferred.indexOf(backend.name())
                            : preferred.size())
                .thenComparing(Engine.BackendInfo::name))
        .toList();
  }

  /** What the solver that the settings give a backend calls itself, if they give it one. */
  public Optional<String> signature(String backend, Settings settings) {
    return requireNonNull(engine).signature(backend, settings);
  }

  public String choose(Optional<String> wanted) {
    List<String> names = backends().stream().map(Engine.BackendInfo::name).toList();
    String name = wanted.orElse(names.isEmpty() ? "sat4j" : names.get(0));
    if (names.contains(name)) {
      return name;
    }
    String listed =
        " Backends present: " + (names.isEmpty() ? "none" : String.join(", ", names)) + ".";
    String artifact = ARTIFACTS.get(name);
    if (artifact != null) {
      throw new InvalidInputException(
          "the backend " + name + " is not installed.",
          "Add the dependency org.culprit:culprit-backend-"
              + artifact
              + (artifact.equals("cpsat")
                  ? ", or add it to the distribution as docs/backends.md says."
                  : ".")
              + listed);
    }
    throw new InvalidInputException(
        "there is no backend '" + name + "'.",
        (Names.didYouMean(name, Iterables.concat(names, ARTIFACTS.keySet()))
                + listed
                + " For another, add its dependency, such as org.culprit:culprit-backend-logicng.")
            .strip());
  }

  public Engine.Strategies configure(String backend, Settings settings) {
    return requireNonNull(engine).configure(backend, settings);
  }
}
