package org.culprit.formats.internal.causalmodel;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.culprit.CausalModel;
import org.culprit.InvalidInputException;
import org.culprit.formats.internal.Json;
import org.culprit.formats.internal.reading.Source;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * HP2SAT's {@code .causalmodel}. What that format cannot say goes in further fields, which HP2SAT
 * passes over: top events, presets, priors, units, labels, descriptions, and names that LogicNG
 * cannot spell.
 */
public final class CausalModelJson {
  // Older LogicNG parsers allow no digit first, and HP2SAT keeps _dummy for itself.
  private static final Pattern SPELLABLE = Pattern.compile("(?!_dummy$)[A-Za-z_]\\w*");

  private static final Pattern ABOUT_PRIORS =
      Pattern.compile("(?i)prob(s|abilit.*)?|priors?|lambda|failure.?rates?|mission.*");

  private static final Set<String> FIELDS =
      ImmutableSet.<String>builder()
          .add("name", "exos", "endos", "top", "originalNames", "presets", "labels", "descriptions")
          .addAll(PriorFields.NAMES)
          .build();

  private CausalModelJson() {}

  static CausalModel read(Source source, Consumer<String> warnings) {
    Map<String, @Nullable Object> fields = new HashMap<>();
    Json.readObject(source.text(), source.name(), 1, fields);
    try {
      CausalModel model = read(fields, source, warnings);
      for (Object name : optional(fields, "presets").keySet()) {
        if (!model.isExogenous((String) name)) {
          warnings.accept(
              source.name()
                  + ": the preset of "
                  + Names.quote((String) name)
                  + " is ignored, since \"exos\" does not have it."
                  + Names.didYouMean((String) name, model.exogenous()));
        }
      }
      for (String field : Sets.difference(fields.keySet(), FIELDS)) {
        review(field, Names.didYouMean(field, FIELDS), source, warnings);
      }
      return model;
    } catch (InvalidInputException e) {
      throw e.at(source.name());
    }
  }

  /** Another tool's field is passed over in silence, unless it looks meant for Culprit. */
  private static void review(String field, String hint, Source source, Consumer<String> warnings) {
    if (!hint.isEmpty() || ABOUT_PRIORS.matcher(field).matches()) {
      warnings.accept(
          "%s: the field \"%s\" is ignored.%s"
              .formatted(
                  source.name(),
                  field,
                  hint.isEmpty()
                      ? " Give probabilities in \"priors\" at the top of the file."
                      : hint));
    }
  }

  private static CausalModel read(
      Map<String, @Nullable Object> fields, Source source, Consumer<String> warnings) {
    CausalModel.Builder model = CausalModel.builder();
    Set<String> exogenous = new HashSet<>();
    Set<String> endogenous = new HashSet<>();
    Map<?, ?> originals = optional(fields, "originalNames");
    UnaryOperator<String> rename =
        name ->
            originals.containsKey(name)
                ? Json.string(originals.get(name), "an original name")
                : name;
    Map<?, ?> presets = optional(fields, "presets");
    for (Object item : Json.list(fields.get("exos"), "\"exos\"")) {
      String name = rename.apply(Json.string(item, "a name in \"exos\"").strip());
      exogenous.add(name);
      if (presets.containsKey(name)) {
        model.preset(name, Json.bit(presets.get(name), "the preset of " + name));
      } else {
        model.exogenous(name);
      }
    }
    Set<Object> inEndos = new LinkedHashSet<>();
    for (Object item : Json.list(fields.get("endos"), "\"endos\"")) {
      Map<?, ?> endo = Json.map(item, "an entry of \"endos\"");
      String name = rename.apply(Json.string(endo.get("name"), "a \"name\" in \"endos\"").strip());
      String formula = Json.string(endo.get("formula"), "the \"formula\" of " + Names.quote(name));
      endogenous.add(name);
      inEndos.addAll(endo.keySet());
      model.equation(name, about(name, () -> LogicNgParser.parse(formula, rename)));
    }
    inEndos.forEach(field -> review(field.toString(), "", source, warnings));
    if (fields.get("name") != null) {
      model.name(Json.string(fields.get("name"), "\"name\""));
    }
    if (fields.get("top") instanceof List<?> tops) {
      model.topEvents(tops.stream().map(top -> Json.string(top, "a name in \"top\"")).toList());
    } else if (fields.get("top") != null) {
      model.topEvent(Json.string(fields.get("top"), "\"top\""));
    }
    optional(fields, "labels")
        .forEach((name, text) -> model.label((String) name, Json.string(text, "a label")));
    optional(fields, "descriptions")
        .forEach(
            (name, text) -> model.description((String) name, Json.string(text, "a description")));
    PriorFields.read(fields, model, exogenous, endogenous, source, warnings);
    return model.build();
  }

  private static Map<?, ?> optional(Map<String, @Nullable Object> fields, String name) {
    return fields.get(name) == null ? Map.of() : Json.map(fields.get(name), '"' + name + '"');
  }

  private static <T> T about(String variable, Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      throw e.at("the formula of " + Names.quote(variable));
    }
  }

  /** Writes to a stream, and leaves it open. */
  public static void write(CausalModel model, Writer out, Consumer<String> warnings)
      throws IOException {
    List<String> all =
        ImmutableList.copyOf(Iterables.concat(model.exogenous(), model.endogenous()));
    for (String name : all) {
      if (!model.domain(name).isBoolean()) {
        throw new InvalidInputException(
            "the causalmodel format holds only Boolean variables, and "
                + Names.quote(model.contextName(name))
                + " has the domain "
                + model.domain(name).brief()
                + ".",
            "Convert to causal or dot.");
      }
    }
    BiMap<String, String> standIns = standIns(all);
    UnaryOperator<String> rename = name -> standIns.getOrDefault(name, name);
    Map<String, Object> fields = new LinkedHashMap<>();
    model.name().ifPresent(name -> fields.put("name", name));
    fields.put("exos", model.exogenous().stream().map(rename).toList());
    List<String> compared = new ArrayList<>();
    List<Map<String, String>> endos = new ArrayList<>();
    for (String name : model.endogenous()) {
      LogicNgPrinter.Printed formula =
          about(name, () -> LogicNgPrinter.print(model.equation(name), rename));
      endos.add(ImmutableMap.of("name", rename.apply(name), "formula", formula.text()));
      if (formula.hasComparison()) {
        compared.add(name);
      }
    }
    if (!compared.isEmpty()) {
      warnings.accept(
          "HP2SAT cannot read the equation of "
              + Names.list(compared)
              + ", and would drop it: a threshold too large to spell out is written as a"
              + " comparison. Culprit reads it back. For HP2SAT, split it into smaller gates.");
    }
    fields.put("endos", endos);
    if (model.topEvents().size() == 1) {
      fields.put("top", model.topEvents().get(0));
    } else if (!model.topEvents().equals(model.sinks())) {
      fields.put("top", model.topEvents());
    }
    fields.put("originalNames", standIns.inverse());
    fields.put("presets", present(all, model::preset));
    fields.put("labels", present(all, model::label));
    fields.put("descriptions", present(all, model::description));
    PriorFields.write(model, all, fields);
    fields.values().removeIf(value -> value instanceof Map<?, ?> map && map.isEmpty());
    try (JsonGenerator json = Json.generator(out).useDefaultPrettyPrinter()) {
      Json.write(fields, json);
    }
    out.write('\n');
  }

  static <T> Map<String, T> present(List<String> names, Function<String, Optional<T>> property) {
    Map<String, T> values = new LinkedHashMap<>();
    names.forEach(name -> property.apply(name).ifPresent(value -> values.put(name, value)));
    return values;
  }

  private static BiMap<String, String> standIns(List<String> names) {
    Set<String> taken = new HashSet<>(names);
    BiMap<String, String> standIns = HashBiMap.create();
    for (String name : names) {
      if (!SPELLABLE.matcher(name).matches()) {
        String standIn = "v" + standIns.size() + "_" + name.replaceAll("\\W", "_");
        while (!taken.add(standIn)) {
          standIn += "_";
        }
        standIns.put(name, standIn);
      }
    }
    return standIns;
  }
}
