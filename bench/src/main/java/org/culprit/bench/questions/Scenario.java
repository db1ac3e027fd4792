package org.culprit.bench.questions;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.Sampling;
import org.culprit.formats.ModelReader;
import org.culprit.formats.Query;
import org.culprit.formats.QueryFile;

/**
 * A named question about a model. The model is built only if the scenario is run.
 *
 * @param file the query file that it is from, or empty for a built-in scenario
 */
public record Scenario(String id, String family, String file, Supplier<Case> source) {
  public Scenario(String id, String family, Supplier<Case> source) {
    this(id, family, "", source);
  }

  /** Everything that a run needs. Without a definition of its own, it takes the checker's. */
  public record Case(
      CausalModel model, Context context, Task task, Optional<Definition> definition) {
    public Case(CausalModel model, Context context, Task task) {
      this(model, context, task, Optional.empty());
    }

    public Case under(Definition other) {
      return new Case(model, context, task, Optional.of(other));
    }

    /** Whether it is a check in one context under the modified definition, as in the paper. */
    public boolean isPlainCheck() {
      return task instanceof Task.Check
          && !context.hasUnknowns()
          && definition.orElse(Definition.MODIFIED) == Definition.MODIFIED;
    }

    public Task.Outcome run(Culprit configured) {
      Culprit culprit = definition.map(configured::withDefinition).orElse(configured);
      return task.ask(culprit, model, context);
    }
  }

  private record ModelFiles(List<Path> files, OptionalDouble missionTime) {
    CausalModel read() {
      ModelReader reader = ModelReader.create(Scenario::warn);
      return (missionTime.isPresent() ? reader.withMissionTime(missionTime.getAsDouble()) : reader)
          .read(files);
    }
  }

  public Case load() {
    return source.get();
  }

  /** The queries of a {@code culprit batch} file. */
  public static List<Scenario> fromFile(Path file) {
    Map<String, Scenario> scenarios = new LinkedHashMap<>();
    Map<ModelFiles, CausalModel> models = new HashMap<>();
    try (QueryFile queries = QueryFile.open(file, null, Scenario::warn)) {
      while (queries.hasNext()) {
        Query query = queries.next();
        // A line that is not JSON is reported now, before anything is timed.
        if (query.task().equals("advise") && query.has("fixes")) {
          query.warn("fixes use no solver, so the harness leaves this query out.");
          continue;
        }
        String id = Objects.toString(query.id(), "line-" + query.line());
        String family = String.valueOf(file.getFileName());
        Scenario scenario = new Scenario(id, family, file.toString(), () -> load(query, models));
        if (scenarios.put(id, scenario) != null) {
          throw new InvalidInputException("the id " + id + " is used twice.", "Rename one.")
              .at(query.place());
        }
      }
    }
    if (scenarios.isEmpty()) {
      throw new InvalidInputException(file + " has no queries");
    }
    return List.copyOf(scenarios.values());
  }

  /** Those whose id or family is wanted. */
  public static List<Scenario> select(List<Scenario> all, List<String> wanted) {
    Set<String> known =
        all.stream()
            .flatMap(one -> Stream.of(one.family(), one.id()))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    for (String name : wanted) {
      if (!known.contains(name)) {
        throw new InvalidInputException(
            "there is no scenario or family '" + name + "'.", "Choose from " + known + ".");
      }
    }
    return all.stream()
        .filter(one -> wanted.contains(one.id()) || wanted.contains(one.family()))
        .toList();
  }

  private static Case load(Query query, Map<ModelFiles, CausalModel> models) {
    try {
      CausalModel read =
          models.computeIfAbsent(
              new ModelFiles(query.model(), query.missionTime()), ModelFiles::read);
      CausalModel model = query.priors().isEmpty() ? read : read.withPriors(query.priors());
      if (!query.task().equals("why") && query.probability().orElse(false)) {
        throw new InvalidInputException(
            "the harness weighs unknowns only for the task why.", "Remove \"probability\".");
      }
      if (query.task().equals("advise")) {
        Optional<Expression> avoided =
            query.has("effect") ? Optional.of(query.effect(model)) : Optional.empty();
        return new Case(
            model,
            query.context(model),
            new Task.Advise(
                avoided, query.among().orElse(Among.primary()), query.adviceOptions(model)));
      }
      Expression effect = query.effect(model);
      Task task =
          switch (query.task()) {
            case "check" -> new Task.Check(query.cause(), effect);
            case "causes" -> new Task.Causes(effect, query.causeOptions());
            case "responsibility" ->
                new Task.Responsibility(effect, query.among().orElse(Among.all()));
            case "why" ->
                new Task.Why(
                    effect,
                    query.among().orElse(Among.primary()),
                    query.probability().orElse(true),
                    query.sampling(Sampling.standard()));
            default ->
                throw new InvalidInputException(
                    "the harness cannot time the task " + query.task() + ".",
                    "Use check, causes, responsibility, why or advise.");
          };
      return new Case(model, query.context(model), task, query.definition());
    } catch (InvalidInputException e) {
      throw e.at(query.place());
    }
  }

  private static void warn(String message) {
    System.err.println("warning: " + message);
  }
}
