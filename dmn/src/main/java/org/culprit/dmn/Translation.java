package org.culprit.dmn;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.culprit.CausalModel;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;
import org.kie.dmn.feel.runtime.FEELFunction;

/**
 * One decision and one request as a causal model, with the means to replay any change of it.
 *
 * <p>Where a part of the file is not translated, the inputs behind it are fixed at their values and
 * the translation starts again. That part is then constant, so the FEEL library evaluates it. The
 * same is done where a replay contradicts the model, as it can when FEEL rounds a quotient.
 */
final class Translation {
  /** A run through the FEEL library. */
  record Replay(Object result, Evaluator evaluator) {
    /** The result of each decision on the way, by name. */
    Map<String, Object> decisions() {
      Map<String, Object> values = new LinkedHashMap<>();
      evaluator.results.forEach(
          (element, term) -> {
            if (element.kind == Element.Kind.DECISION) {
              values.put(element.name, term.constant());
            }
          });
      return values;
    }
  }

  final Element decision;
  final Survey survey;
  final Request request;
  final Replay actual;

  /** The inputs that are not suspects, each with the reason. */
  final Map<String, String> fixed = new LinkedHashMap<>();

  final Map<Input, Range> ranges = new LinkedHashMap<>();
  final Dialect dialect;

  /** One attempt's model, and the terms of its decisions. */
  record Model(Variables variables, Evaluator evaluator, Term result, CausalModel model) {}

  Translation(
      Element decision,
      Survey survey,
      Dialect dialect,
      Map<String, ? extends @Nullable Object> given) {
    this.decision = decision;
    this.survey = survey;
    this.dialect = dialect;
    request = new Request(survey, dialect, given);
    actual = replay(Map.of());
  }

  /** Settles the range of each input, with those that the caller gives. */
  void chooseRanges(Map<String, Range> chosen) {
    request
        .unreachable()
        .forEach(input -> fixed.put(input.name, "it is part of a value that is not a context"));
    request.values.forEach(
        (input, own) -> {
          Range range = chosen.get(input.name);
          Input.Kind kind =
              !Values.isNull(own)
                  ? Input.Kind.of(own)
                  : range != null ? range.kind() : input.kind();
          if (range != null
              && (range.kind() != kind || !(Values.isNull(own) || range.contains(own)))) {
            throw new InvalidInputException(
                "the input "
                    + input.name
                    + " is "
                    + Values.show(own)
                    + ", which is not in its domain "
                    + range
                    + ".",
                "Widen the domain.");
          }
          try {
            if (kind == Input.Kind.OTHER) {
              throw new Untranslatable(
                  Values.isNull(own)
                      ? "it is missing, and is not known to be a number, string, truth value or date"
                      : "only numbers, strings, truth values and dates can be changed");
            }
            List<Object> peers =
                input.peers.stream()
                    .map(peer -> request.values.getOrDefault(peer, Values.NULL))
                    .toList();
            ranges.put(input, range != null ? range : Range.of(input, kind, own, peers));
          } catch (Untranslatable e) {
            fixed.put(input.name, e.reason());
          }
        });
  }

  /** Runs the request with some inputs changed and some other variables held. */
  Replay replay(Map<String, Object> settings) {
    Map<String, Term> terms =
        request.terms(
            input ->
                Term.of(
                    Values.concrete(
                        settings.getOrDefault(
                            input.name, requireNonNull(request.values.get(input))))));
    Evaluator evaluator =
        new Evaluator(
            dialect, terms, null, new HashMap<>(Maps.transformValues(settings, Values::concrete)));
    return new Replay(evaluator.decide(decision).constant(), evaluator);
  }

  /** Puts a question to the model, until it is answered without {@link Untranslatable}. */
  <T> T ask(Function<Model, T> question) {
    while (true) {
      try {
        Model model = build();
        if (!widen(model)) {
          T answer = question.apply(model);
          // A goal may have strings of its own.
          if (!widen(model)) {
            return answer;
          }
        }
      } catch (Untranslatable e) {
        Set<String> open = new LinkedHashSet<>();
        suspects().forEach(input -> open.add(input.name));
        if (open.isEmpty()) {
          throw new IllegalStateException("constants were not translated: " + e.reason(), e);
        }
        (Collections.disjoint(open, e.inputs()) ? open : Sets.intersection(open, e.inputs()))
            .forEach(name -> fix(name, e.reason()));
      }
    }
  }

  /** What reads a whole context also reads those of its fields that the file does not name. */
  private void fix(String input, String reason) {
    fixed.put(input, reason);
    survey.wholes.stream()
        .filter(whole -> input.startsWith(whole.name + "."))
        .forEach(whole -> fixed.putIfAbsent(whole.name, reason));
  }

  /** Adds the strings that inputs turn out to be compared with, and says whether any was new. */
  private boolean widen(Model model) {
    Map<Input, Range> before = new HashMap<>(ranges);
    ranges.replaceAll(
        (input, range) -> range.with(model.evaluator().operations.met.get(input.name)));
    return !ranges.equals(before);
  }

  /** The new value of each input that some events set. */
  Map<Input, Object> changes(Model model, Events events) {
    Map<String, Object> values = model.variables.meanings(events);
    return Maps.toMap(
        Iterables.filter(suspects(), input -> values.containsKey(input.name)),
        input -> requireNonNull(values.get(input.name)));
  }

  /** The domains of the suspects that nobody declared. */
  Map<String, Range> assumed() {
    Map<String, Range> assumed = new LinkedHashMap<>();
    ranges.forEach(
        (input, range) -> {
          if (range.assumed() && !fixed.containsKey(input.name)) {
            assumed.put(input.name, range);
          }
        });
    return assumed;
  }

  List<Input> suspects() {
    return ranges.keySet().stream().filter(input -> !fixed.containsKey(input.name)).toList();
  }

  private Model build() {
    Variables variables = new Variables();
    Set<String> taken = new HashSet<>();
    survey.inputs.forEach(
        input -> taken.addAll(List.of(input.name, input.name + Names.EXOGENOUS_SUFFIX)));
    try {
      Map<Input, Term> terms = new HashMap<>();
      for (Input input : suspects()) {
        terms.put(
            input,
            requireNonNull(ranges.get(input))
                .declare(input.name, requireNonNull(request.values.get(input)), taken, variables));
      }
      Evaluator evaluator =
          new Evaluator(
              dialect,
              request.terms(
                  input ->
                      terms.getOrDefault(
                          input, Term.of(requireNonNull(request.values.get(input))))),
              variables,
              Map.of());
      Term result = evaluator.decide(decision);
      evaluator.results.forEach(
          (element, term) -> {
            Object replayed = requireNonNull(actual.evaluator.results.get(element)).constant();
            if (element.kind == Element.Kind.DECISION
                && !Values.contains(replayed, FEELFunction.class::isInstance)
                && !Values.alike(term.actual(), replayed)) {
              throw disagreement(element.name, term.inputs());
            }
          });
      // A model needs a variable even if nothing can change.
      variables.model.equation("decision", Expression.constant(true));
      return new Model(variables, evaluator, result, variables.model.build());
    } catch (InvalidInputException e) {
      throw new Untranslatable("the model could not be built: " + e.problem());
    }
  }

  static Untranslatable disagreement(String decision, Set<String> inputs) {
    return new Untranslatable(
        "FEEL and the exact translation disagree on "
            + decision
            + " at a value of it, so it is only evaluated",
        inputs);
  }
}
