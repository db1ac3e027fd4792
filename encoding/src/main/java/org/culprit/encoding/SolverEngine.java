package org.culprit.encoding;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.culprit.InvalidInputException;
import org.culprit.encoding.advice.SolverAdvisor;
import org.culprit.encoding.auto.AutoChecker;
import org.culprit.encoding.auto.AutoInference;
import org.culprit.encoding.evidence.SolverEvidence;
import org.culprit.encoding.exchange.RecordingBackend;
import org.culprit.encoding.paper.SatChecker;
import org.culprit.encoding.paper.SatCombinedChecker;
import org.culprit.encoding.paper.SatMinimalChecker;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.internal.engine.Checker;
import org.culprit.internal.engine.Engine;
import org.culprit.internal.engine.Settings;
import org.culprit.spi.Backend;

/** Finds the backends and pairs one with a strategy. */
public final class SolverEngine implements Engine {
  private final Map<String, Backend> backends = new TreeMap<>();

  /** Called by ServiceLoader. */
  public SolverEngine() {
    try {
      // An application server may show backends to either loader.
      ServiceLoader.load(Backend.class, Backend.class.getClassLoader()).forEach(this::register);
      if (!Objects.equals(
          Thread.currentThread().getContextClassLoader(), Backend.class.getClassLoader())) {
        ServiceLoader.load(Backend.class).forEach(this::register);
      }
    } catch (ServiceConfigurationError e) {
      InvalidInputException broken =
          new InvalidInputException(
              "a backend cannot be loaded: " + e.getMessage() + ".", "Repair or remove its jar.");
      broken.initCause(e);
      throw broken;
    }
  }

  private void register(Backend backend) {
    Backend earlier = backends.putIfAbsent(backend.name(), backend);
    if (earlier != null && earlier.getClass() != backend.getClass()) {
      throw new InvalidInputException(
          "two backends are named "
              + backend.name()
              + ": "
              + earlier.getClass().getName()
              + " and "
              + backend.getClass().getName()
              + ".",
          "Remove or rename one.");
    }
  }

  @Override
  public List<BackendInfo> backends() {
    return backends.values().stream()
        .map(
            backend ->
                new BackendInfo(
                    backend.name(),
                    backend.description(),
                    capabilities(backend),
                    backend.settings()))
        .toList();
  }

  private static List<String> capabilities(Backend backend) {
    return backend.capabilities().stream()
        .sorted()
        .map(capability -> capability.name().toLowerCase(Locale.ROOT))
        .toList();
  }

  @Override
  public Optional<String> signature(String name, Settings settings) {
    return requireNonNull(backends.get(name)).signature(settings.options());
  }

  @Override
  public Strategies configure(String name, Settings settings) {
    Backend backend = requireNonNull(backends.get(name));
    backend.validate(settings.options());
    Optional<String> folder = settings.options().apply("record");
    if (folder.isPresent()) {
      backend = new RecordingBackend(backend, folder.get());
    }
    ConfiguredBackend tools =
        new ConfiguredBackend(
            backend, Sets.immutableEnumSet(backend.capabilities(settings.options())), settings);
    Checker checker =
        switch (settings.strategy()) {
          case AUTO -> new AutoChecker(tools);
          case SAT -> new SatChecker(tools);
          case SAT_MINIMAL -> new SatMinimalChecker(tools);
          case SAT_COMBINED -> new SatCombinedChecker(tools);
          case BRUTE_FORCE -> throw new IllegalArgumentException("brute force uses no backend");
        };
    SolverStrategy strategy = new SolverStrategy(tools, checker, new AutoInference(tools));
    return new Strategies(
        strategy, strategy, new SolverEvidence(tools, strategy), new SolverAdvisor(tools));
  }
}
