package org.culprit.formats.internal.table;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Fraction;
import org.culprit.InvalidInputException;
import org.culprit.Value;
import org.culprit.formats.internal.Json;
import org.culprit.formats.internal.Lines;
import org.culprit.formats.internal.QueryValues;
import org.culprit.internal.model.Bridge;
import org.culprit.internal.model.Vocabulary;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object that says what happened: a file of its own, or a line of {@link JsonLines}. It is
 * parsed whole, nested objects included, and its fields then mean what a table's columns do.
 */
public final class JsonContext {
  private static final String OTHERS = "*";

  private final TableSettings settings;
  private final CausalModel model;
  private final Vocabulary vocabulary;
  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();
  private final LoggedGates gates;
  private long line;

  JsonContext(TableSettings settings) {
    this.settings = settings;
    model = settings.model();
    vocabulary = Bridge.inside(model).vocabulary();
    gates = new LoggedGates(model);
  }

  /** Reads a text that is one object. */
  public static Context read(Lines lines, TableSettings settings) {
    StringBuilder text = new StringBuilder();
    for (String next; (next = lines.next()) != null; ) {
      text.append(next).append('\n');
    }
    JsonContext object = new JsonContext(settings);
    object.parse(text.toString(), 1);
    try {
      return object.gates.givenTo(object.inputs());
    } catch (InvalidInputException e) {
      throw e.at(lines.name());
    }
  }

  void parse(String text, long firstLine) {
    line = firstLine;
    if (text.stripLeading().startsWith("[")) {
      throw settings
          .notes()
          .error(line, "this is a JSON array.", "Write a context as one object, as in {\"a\":1}.");
    }
    Json.readObject(text, settings.notes().file(), line, fields);
  }

  /** The id, or nothing. It survives an error later in the object. */
  String id() {
    return idFields().stream()
        .map(fields::get)
        .filter(Objects::nonNull)
        .map(Object::toString)
        .collect(Collectors.joining(" "));
  }

  private List<String> idFields() {
    List<String> named = settings.reading().all(Reading.Part.IDS);
    return !named.isEmpty() ? named : isInput("id") ? List.of() : List.of("id");
  }

  /** A line with no weight has the weight 1. */
  Fraction weight() {
    if (!fields.containsKey("weight") || isInput("weight")) {
      return Fraction.ONE;
    }
    Object weight = fields.get("weight");
    try {
      // With an exponent, a number such as 1.500 cannot be taken for thousands.
      return Numbers.weight(
          weight instanceof BigDecimal exact
              ? exact.unscaledValue() + "e" + -exact.scale()
              : String.valueOf(weight),
          ',');
    } catch (InvalidInputException e) {
      throw settings.notes().error(line, e.problem(), e.remedy().orElse(""));
    }
  }

  /** The context, completed as the options for a table say. */
  Context asRow() {
    try {
      Context stated = inputs();
      Filler missing = fields.containsKey(OTHERS) ? Filler.NONE : settings.missing();
      Context all =
          switch (missing) {
            case NONE -> stated;
            case ZERO, ONE -> stated.otherwise(missing == Filler.ONE);
            case UNKNOWN -> stated.otherwiseUnknown();
          };
      if (!model.evidence(all).unknowns().isEmpty()) {
        return gates.givenTo(all);
      }
      gates
          .contradiction(all)
          .ifPresent(problem -> settings.notes().warn(line, "the row has " + problem));
      return all;
    } catch (InvalidInputException e) {
      throw e.at(settings.notes().file() + ":" + line);
    }
  }

  /** A name such as {@code weight} is an input's, unless another field gives that input. */
  private boolean isInput(String name) {
    return vocabulary
        .exogenousName(name)
        .filter(
            full ->
                full.equals(name)
                    || !fields.containsKey(full)
                    || !(name.equals("id") || name.equals("weight")))
        .isPresent();
  }

  /** Reads the values of the inputs, and notes those of the gates. */
  private Context inputs() {
    Map<String, Object> inputs = new LinkedHashMap<>();
    fields.forEach(
        (name, value) -> {
          if (isInput(name)) {
            inputs.put(name, value == null ? blank(name) : scalar(name, value));
          } else if (name.equals(OTHERS) || name.equals("weight") || idFields().contains(name)) {
            return;
          } else if (!model.isEndogenous(name)) {
            ignore(name);
          } else if (value != null && !value.equals("?")) {
            gates.add(name, vocabulary.convert(vocabulary.find(name), name, scalar(name, value)));
          }
        });
    return Context.from(model, inputs)
        .and(QueryValues.context(Maps.filterKeys(fields, OTHERS::equals)));
  }

  private Object scalar(String name, Object value) {
    if (value instanceof Map || value instanceof List) {
      throw Json.mismatch(value, Names.quote(name), "a number, true, false or a string");
    }
    // Some systems write an accent apart from its letter.
    return value instanceof String text
            && !Normalizer.isNormalized(text, Normalizer.Form.NFC)
            && !model
                .domain(vocabulary.exogenousName(name).orElse(name))
                .contains(Value.symbol(text))
        ? Normalizer.normalize(text, Normalizer.Form.NFC)
        : value;
  }

  private Object blank(String name) {
    Filler blank = settings.blank();
    if (blank == Filler.NONE
        || (blank != Filler.UNKNOWN
            && !vocabulary.domain(vocabulary.contextNode(name)).isBoolean())) {
      throw new InvalidInputException(
          Names.quote(name) + " is null.",
          "Write its value, or \"?\" if it is not known; ContextTable.Builder.blankCellsUnknown() reads each null so.");
    }
    return blank == Filler.UNKNOWN ? "?" : Value.of(blank == Filler.ONE);
  }

  private void ignore(String name) {
    ReadingNotes notes = settings.notes();
    if (notes.isFirst("field " + name)) {
      notes.warn(
          line,
          "the field \""
              + Ascii.truncate(name, 60, "...")
              + "\" is not in the model, and is ignored."
              + Names.didYouMean(name, Lists.transform(model.exogenous(), model::contextName)));
    }
  }
}
