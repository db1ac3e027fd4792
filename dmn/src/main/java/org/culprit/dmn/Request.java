package org.culprit.dmn;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.time.temporal.Temporal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.culprit.InvalidInputException;
import org.culprit.dmn.Values.Failure;
import org.jspecify.annotations.Nullable;

/** A request, as one decision reads it. */
final class Request {
  private final Survey survey;
  private final Dialect dialect;
  private final Map<?, ?> given;
  private final Map<List<String>, Input> leaves = new HashMap<>();

  /** Each input's value, which is null where it is missing. */
  final Map<Input, Object> values = new LinkedHashMap<>();

  Request(Survey survey, Dialect dialect, Map<String, ? extends @Nullable Object> request) {
    this.survey = survey;
    this.dialect = dialect;
    Map<String, Object> read = new LinkedHashMap<>();
    Set<String> roots = new HashSet<>();
    survey.inputs.forEach(input -> roots.add(input.path.get(0)));
    survey.required.forEach(path -> roots.add(path.get(0)));
    request.forEach(
        (key, value) -> {
          if (roots.contains(key)) {
            read.put(key, Values.fromJava(value));
          }
        });
    given = read;
    for (Input input : survey.inputs) {
      if (input.path.size() > 1 && request.containsKey(input.name)) {
        throw new InvalidInputException(
            "the request has the key " + input.name + ", which no engine reads.",
            "Put its last part in an object under " + input.path.get(0) + ".");
      }
      Object value = given;
      for (int i = 0; i < input.path.size() && value != null; i++) {
        value =
            value instanceof Map<?, ?> fields
                ? Objects.<Object>requireNonNullElse(fields.get(input.path.get(i)), Values.NULL)
                : Values.isNull(value) ? value : null;
      }
      // Where the path leads through a list or a date, it is no input that could be set.
      if (value != null) {
        values.put(input, checked(input, value));
        leaves.put(input.path, input);
      }
    }
    read.forEach((key, value) -> checkPlain(key, value));
  }

  /** An object of any other class could be made to run its methods. */
  private static void checkPlain(String name, Object value) {
    if (value instanceof Map<?, ?> fields) {
      fields.forEach((key, field) -> checkPlain(name + "." + key, field));
    } else if (value instanceof List<?> items) {
      items.forEach(item -> checkPlain(name, item));
    } else if (value instanceof BigDecimal number
        && Math.abs((long) number.precision() - number.scale()) > 6000) {
      throw new InvalidInputException("the input " + name + " is beyond FEEL's numbers.");
    } else if (Input.Kind.of(value) == Input.Kind.OTHER
        && !Values.isNull(value)
        && !value.getClass().getPackageName().equals("java.time")) {
      throw new InvalidInputException(
          "the input " + name + " is a " + value.getClass().getName() + ".",
          "Give maps, lists, strings, numbers, truth values and the classes of java.time.");
    }
  }

  /** JSON has no dates or times, so an input of such a type is read from a string. */
  private static Object checked(Input input, Object value) {
    Input.Kind wanted = input.declared;
    Object read = value;
    String type = input.type.isList() ? "" : input.type.base();
    if (value instanceof String text
        && (input.kind() == Input.Kind.DATE || type.matches(".*(time|duration).*"))) {
      String function =
          type.contains("duration")
              ? "duration"
              : type.equals("time")
                  ? type
                  : text.contains("T") || type.contains("time") ? "date and time" : "date";
      read = Feel.apply(function + "(a)", value, value, Dialect.STANDARD);
      if (Values.isVoid(read)) {
        throw new InvalidInputException(
            "the input "
                + input.name
                + " must be a "
                + function
                + " in ISO form, not "
                + Values.show(value)
                + ".");
      }
      return read;
    }
    if (wanted == null
        && input.likely != Input.Kind.STRING
        && input.compared.stream().noneMatch(one -> Input.Kind.of(one) == Input.Kind.of(value))
        && Input.Kind.of(value) != Input.Kind.OTHER
        && !input.compared.isEmpty()) {
      wanted = input.likely;
    }
    boolean fits =
        wanted == null
            || wanted == Input.Kind.OTHER
            || Values.isNull(value)
            || Input.Kind.of(value) == wanted
            || (wanted == Input.Kind.DATE && value instanceof Temporal);
    if (!fits
        || (input.whole && value instanceof BigDecimal number && Amount.placesOf(number) > 0)) {
      throw new InvalidInputException(
          "the input "
              + input.name
              + " must be a "
              + (input.whole ? "whole " : "")
              + input.kind().word()
              + ", not "
              + Ascii.truncate(Values.show(value), 60, "...")
              + ".");
    }
    return read;
  }

  List<String> missing() {
    return values.entrySet().stream()
        .filter(entry -> Values.isNull(entry.getValue()))
        .map(entry -> entry.getKey().name)
        .toList();
  }

  /** The inputs that lie inside a list or another value that is not a context. */
  List<Input> unreachable() {
    return survey.inputs.stream().filter(input -> !values.containsKey(input)).toList();
  }

  /** The request's variables, with a term in the place of each input. */
  Map<String, Term> terms(Function<Input, Term> term) {
    return entries(List.of(), given, term);
  }

  private Map<String, Term> entries(
      List<String> path, Map<?, ?> fields, Function<Input, Term> term) {
    Set<String> keys = new LinkedHashSet<>();
    fields.keySet().forEach(key -> keys.add(key.toString()));
    Stream.concat(values.keySet().stream().map(input -> input.path), survey.required.stream())
        .filter(
            longer -> longer.size() > path.size() && longer.subList(0, path.size()).equals(path))
        .forEach(longer -> keys.add(longer.get(path.size())));
    Map<String, Term> entries = new LinkedHashMap<>();
    for (String key : keys) {
      List<String> own = ImmutableList.<String>builder().addAll(path).add(key).build();
      Object value = fields.get(key);
      Input leaf = leaves.get(own);
      Term entry;
      Guard missing;
      if (leaf != null) {
        entry = term.apply(leaf);
        missing = entry.when(Values::isNull);
      } else if (value instanceof Map<?, ?> inner) {
        entry = Term.record(entries(own, inner, term));
        missing = Guard.FALSE;
      } else if (value == null || Values.isNull(value)) {
        Map<String, Term> inner = entries(own, Map.of(), term);
        missing = Guard.all(inner.values().stream().map(one -> one.when(Values::isVoid)).toList());
        entry = Term.NULL.onlyIf(missing, Term.record(inner), Term.inputsOf(inner.values()));
      } else {
        entry = Term.of(value);
        missing = Guard.FALSE;
      }
      if (value == null && dialect == Dialect.STANDARD && survey.required.contains(own)) {
        Failure absent =
            new Failure(
                "the request has no key "
                    + key
                    + ", so the decision is skipped. A value that is missing can be given as null");
        entry = Term.of(absent).onlyIf(missing, entry, entry.inputs());
      }
      entries.put(key, entry);
    }
    return entries;
  }
}
