package org.culprit.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Evidence;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.Prior;
import org.culprit.formats.ModelReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give a model priors, or change those of its file. */
public final class PriorOptions implements OptionGroup {
  static final String HEADING = "Probabilities";
  private static final String FLAG = "--prior";

  @Option(
      names = FLAG,
      paramLabel = "P",
      description =
          "How likely the inputs are, as a=0.02,speed=uniform, in place of the file's figures. *=0.01 covers the Boolean ones that have none. May be repeated.")
  List<String> priors = new ArrayList<>();

  @Option(
      names = "--mission-time",
      paramLabel = "T",
      description =
          "The time at which failure rates become priors. Default: 8760 hours for Open-PSA, and none for Galileo.")
  @Nullable String missionTime;

  // Those that were given a prior by name.
  private List<String> presets = List.of();

  @Override
  public String heading() {
    return HEADING;
  }

  /** The reader, with the mission time if one was given. */
  public ModelReader applyTo(ModelReader reader) {
    return missionTime == null
        ? reader
        : Arguments.parse(
            "--mission-time",
            missionTime,
            text -> reader.withMissionTime(Arguments.number(text, "8760")));
  }

  /** The model, with the priors that were given. */
  public CausalModel applyTo(CausalModel model) {
    Map<String, Prior> given = priors();
    presets =
        given.keySet().stream()
            .flatMap(name -> Stream.of(name, name + "_exo"))
            .filter(name -> model.presetValue(name).isPresent())
            .map(model::contextName)
            .distinct()
            .toList();
    try {
      return model.withPriors(given);
    } catch (InvalidInputException e) {
      throw e.at(FLAG);
    }
  }

  /** A warning for each prior that was given to a preset which the context leaves alone. */
  public List<String> idle(CausalModel model, Context context, Supplier<List<Expression>> effects) {
    if (presets.isEmpty()) {
      return List.of();
    }
    Evidence evidence = model.evidence(context);
    return effects.get().stream()
        .flatMap(effect -> evidence.presetsBehind(effect).variables().stream())
        .filter(presets::contains)
        .distinct()
        .map(name -> Expression.variable(name).toString())
        .map(
            name ->
                "the prior of "
                    + name
                    + " changes nothing, because the context leaves it at its preset. Add "
                    + name
                    + "=? to the context.")
        .toList();
  }

  /** Whether any of these options was given. */
  public boolean areGiven() {
    return !priors.isEmpty() || missionTime != null;
  }

  /** The priors that were given, by name. */
  public Map<String, Prior> priors() {
    return priors.isEmpty()
        ? Map.of()
        : Arguments.parse(FLAG, String.join(",", priors), text -> Prior.parseAll(text, FLAG));
  }
}
