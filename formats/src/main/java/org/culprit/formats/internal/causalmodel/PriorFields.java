package org.culprit.formats.internal.causalmodel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.culprit.CausalModel;
import org.culprit.Domain;
import org.culprit.InvalidInputException;
import org.culprit.Prior;
import org.culprit.formats.internal.Json;
import org.culprit.formats.internal.reading.FailureData;
import org.culprit.formats.internal.reading.Source;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a {@code .causalmodel} that hold priors, the mission time and units. Another tool
 * may use fields of these names for something else, so nothing in them stops a file from loading.
 */
final class PriorFields {
  static final List<String> NAMES = List.of("priors", "missionTime", "missionTimeUnit", "units");

  private PriorFields() {}

  static void write(CausalModel model, List<String> variables, Map<String, Object> fields) {
    Map<String, Object> priors = new LinkedHashMap<>();
    for (String name : model.exogenous()) {
      model.prior(name).ifPresent(prior -> priors.put(name, probabilityOfOne(prior)));
    }
    fields.put("priors", priors);
    model.missionTime().ifPresent(time -> fields.put("missionTime", time));
    model.missionTimeUnit().ifPresent(unit -> fields.put("missionTimeUnit", unit));
    fields.put("units", CausalModelJson.present(variables, model::unit));
  }

  private static double probabilityOfOne(Prior prior) {
    // A part that has both values shares its probability between them.
    return prior.parts(Domain.BOOLEAN).stream()
        .filter(part -> part.high().number() == 1)
        .mapToDouble(part -> part.probability() / (part.low().equals(part.high()) ? 1 : 2))
        .sum();
  }

  static void read(
      Map<String, @Nullable Object> fields,
      CausalModel.Builder model,
      Set<String> exogenous,
      Set<String> endogenous,
      Source source,
      Consumer<String> warnings) {
    Consumer<String> ignored =
        what -> warnings.accept(source.name() + ": " + what + " is ignored.");
    entries(fields, "priors", ignored)
        .forEach(
            (key, value) -> {
              String name = exogenous.contains(key) ? "" + key : key + Names.EXOGENOUS_SUFFIX;
              if (!name.equals(key) && entries(fields, "priors", ignored).containsKey(name)) {
                ignored.accept("the prior of " + key + ", which " + name + " has too,");
              } else if (exogenous.contains(name)) {
                readPrior(model, name, value, source);
              } else {
                ignored.accept("the prior of " + key + ", which is not in \"exos\",");
              }
            });
    entries(fields, "units", ignored)
        .forEach(
            (key, value) -> {
              try {
                if (!exogenous.contains(key) && !endogenous.contains(key)) {
                  ignored.accept("the unit of " + key + ", which is no variable,");
                } else {
                  model.unit((String) key, Json.string(value, "a unit"));
                }
              } catch (InvalidInputException e) {
                ignored.accept("the unit of " + key + ", which is not a line of text,");
              }
            });
    if (fields.get("missionTime") != null) {
      try {
        model.missionTime(
            FailureData.number(String.valueOf(fields.get("missionTime"))),
            fields.get("missionTimeUnit") instanceof String unit ? unit : "");
      } catch (InvalidInputException e) {
        ignored.accept("\"missionTime\", which is not a number of 0 or more,");
      }
    }
  }

  private static void readPrior(
      CausalModel.Builder model, String name, @Nullable Object value, Source source) {
    try {
      double probability = FailureData.number(String.valueOf(value));
      model.prior(name, FailureData.prior(probability, "the probabilities", source.path()));
    } catch (InvalidInputException e) {
      model.priorProblem(name, e.at(source.name()).getMessage());
    }
  }

  private static Map<?, ?> entries(
      Map<String, @Nullable Object> fields, String field, Consumer<String> ignored) {
    if (fields.get(field) instanceof Map<?, ?> map) {
      return map;
    }
    if (fields.get(field) != null) {
      ignored.accept("the field \"" + field + "\", which is not an object,");
    }
    return Map.of();
  }
}
