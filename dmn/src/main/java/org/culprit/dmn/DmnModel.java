package org.culprit.dmn;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.culprit.AdviceOptions;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.InvalidInputException;
import org.culprit.explain.Explanation;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * A DMN file, ready to be asked about the requests that its engine gets. It is immutable, and any
 * number of threads may share it.
 *
 * <pre>{@code
 * DmnModel loan = DmnModel.read(Path.of("loan.dmn"), System.err::println);
 * DmnAnswer why = loan.why(Culprit.create(), request);
 * }</pre>
 *
 * <p>A request holds maps, collections, strings, numbers, truth values, nulls and the classes of
 * {@code java.time}. Keys that no decision reads are passed over. Every method throws {@link
 * InvalidInputException} for a fault in the request, or in a decision that the question needs.
 *
 * @since 0.4.0
 */
public final class DmnModel {
  private final Path file;
  private final Dialect dialect;
  private final List<Element> decisions;
  private final Map<Element, Survey> surveys;
  private final @Nullable Element chosen;
  private final ImmutableMap<String, Range> domains;

  private DmnModel(
      Path file,
      Dialect dialect,
      List<Element> decisions,
      Map<Element, Survey> surveys,
      @Nullable Element chosen,
      ImmutableMap<String, Range> domains) {
    this.file = file;
    this.dialect = dialect;
    this.decisions = decisions;
    this.surveys = surveys;
    this.chosen = chosen;
    this.domains = domains;
  }

  /** Reads a file, in the dialect that its root element shows. */
  public static DmnModel read(Path file, Consumer<String> warnings) {
    return of(file, new DmnReader(file, null, warnings));
  }

  /** Reads a file in a given dialect. */
  public static DmnModel read(Path file, Dialect dialect, Consumer<String> warnings) {
    return of(file, new DmnReader(file, dialect, warnings));
  }

  private static DmnModel of(Path file, DmnReader reader) {
    List<Element> decisions =
        reader.elements.keySet().stream()
            .filter(element -> element.kind == Element.Kind.DECISION)
            .toList();
    if (decisions.isEmpty()) {
      throw new InvalidInputException(
          file + ": this file has no decision.", "Give the file that imports it.");
    }
    return new DmnModel(
        file, reader.dialect, decisions, new ConcurrentHashMap<>(), null, ImmutableMap.of());
  }

  /** The dialect in which the file is read. */
  public Dialect dialect() {
    return dialect;
  }

  /** The names of all the decisions. */
  public List<String> decisions() {
    return decisions.stream().map(decision -> decision.name).toList();
  }

  /** This model, asked about one decision. The default is each one that no other requires. */
  public DmnModel about(String nameOrId) {
    List<Element> named =
        decisions.stream().filter(one -> one.name.equals(Feel.name(nameOrId))).toList();
    List<Element> found =
        named.size() == 1
            ? named
            : decisions.stream().filter(one -> one.id.equals(nameOrId)).toList();
    if (found.isEmpty()) {
      throw named.isEmpty()
          ? new InvalidInputException(
              file + " has no decision '" + nameOrId + "'.",
              "It has " + Names.list(decisions()) + ".")
          : new InvalidInputException(
              file + " has several decisions named '" + nameOrId + "'.",
              "Give an id: " + Names.list(Lists.transform(named, one -> one.id)) + ".");
    }
    return new DmnModel(file, dialect, decisions, surveys, found.get(0), domains);
  }

  /**
   * This model, with the values that an input may take.
   *
   * @param domain such as {@code 18..80}, {@code 0.00..9.99}, <code>{owner, renting}</code> or
   *     {@code 2024-01-01..2030-12-31}
   */
  public DmnModel withDomain(String input, String domain) {
    Set<String> known = new LinkedHashSet<>();
    decisions.stream()
        .filter(decision -> refusal(decision).isEmpty())
        .forEach(decision -> survey(decision).inputs.forEach(one -> known.add(one.name)));
    if (!known.contains(input)) {
      throw new InvalidInputException(
          "there is no input " + input + "." + Names.didYouMean(input, known),
          "The inputs are " + Names.list(List.copyOf(known)) + ".");
    }
    try {
      return new DmnModel(
          file,
          dialect,
          decisions,
          surveys,
          chosen,
          ImmutableMap.<String, Range>builder()
              .putAll(domains)
              .put(input, Range.parse(domain))
              .buildKeepingLast());
    } catch (InvalidInputException e) {
      throw e.at("the domain of " + input);
    }
  }

  List<Element> asked() {
    Set<Element> required = new HashSet<>();
    decisions.forEach(
        decision -> decision.requirements.forEach(one -> required.add(one.element())));
    return chosen != null
        ? List.of(chosen)
        : decisions.stream().filter(decision -> !required.contains(decision)).toList();
  }

  Survey survey(Element decision) {
    return surveys.computeIfAbsent(decision, key -> new Survey(key, dialect));
  }

  /** Why a decision cannot be asked about, if it cannot. */
  Optional<String> refusal(Element decision) {
    try {
      survey(decision);
      return Optional.empty();
    } catch (InvalidInputException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** The decisions that are asked about and not refused. It is an error if there is none. */
  private List<Element> answerable() {
    List<Element> usable =
        asked().stream().filter(decision -> refusal(decision).isEmpty()).toList();
    if (usable.isEmpty()) {
      throw new InvalidInputException(refusal(asked().get(0)).orElseThrow());
    }
    return usable;
  }

  private Map<String, String> refusals() {
    Map<String, String> refused = new LinkedHashMap<>();
    asked()
        .forEach(
            decision -> refusal(decision).ifPresent(reason -> refused.put(decision.name, reason)));
    return refused;
  }

  private Translation translation(
      Element decision, Map<String, ? extends @Nullable Object> request) {
    Translation translation = new Translation(decision, survey(decision), dialect, request);
    translation.chooseRanges(domains);
    return translation;
  }

  /** Works out the result of each decision that is asked about, and of those that it requires. */
  public DmnAnswer evaluate(Map<String, ? extends @Nullable Object> request) {
    return new DmnAnswer(
        answerable().stream()
            .map(decision -> new Translation(decision, survey(decision), dialect, request))
            .toList(),
        List.of(),
        null,
        refusals());
  }

  /** Says which inputs are responsible for each result, and what would have changed it. */
  public DmnAnswer why(Culprit culprit, Map<String, ? extends @Nullable Object> request) {
    if (culprit.definition() != Definition.MODIFIED && culprit.definition() != Definition.BUT_FOR) {
      throw new InvalidInputException(
          "a DMN decision is not explained under the definition " + culprit.definition() + ".",
          "Use modified or but-for.");
    }
    List<Translation> translations =
        answerable().stream().map(decision -> translation(decision, request)).toList();
    return new DmnAnswer(
        translations,
        translations.stream().map(one -> Finding.of(one, culprit)).toList(),
        null,
        refusals());
  }

  /**
   * Finds the cheapest changes to a request that reach a goal.
   *
   * @param goal FEEL over the decisions and inputs, such as {@code Decision = "Approved"}. It may
   *     be null for a decision with two results, and is then the other one.
   * @param options the rules for changes, and the number of plans. Their own goal is not used.
   */
  public DmnAnswer advise(
      Culprit culprit,
      Map<String, ? extends @Nullable Object> request,
      @Nullable String goal,
      AdviceOptions options) {
    Translation translation =
        translation(goal == null || chosen != null ? only() : behind(goal), request);
    Recourse recourse =
        Recourse.of(
            translation, culprit, goal == null ? Recourse.otherResult(translation) : goal, options);
    return new DmnAnswer(List.of(translation), List.of(), recourse, Map.of());
  }

  private Element only() {
    if (asked().size() > 1) {
      throw new InvalidInputException(
          file + " has several final decisions.", "Give a goal, or choose one of them.");
    }
    return answerable().get(0);
  }

  /** The decision with the fewest requirements that has all that a goal names. */
  private Element behind(String goal) {
    InvalidInputException fault = null;
    for (Element decision :
        decisions.stream()
            .sorted(Comparator.comparing(one -> one.withRequired().size()))
            .toList()) {
      try {
        Recourse.parse(goal, decision, survey(decision), dialect);
        return decision;
      } catch (InvalidInputException e) {
        fault = e;
      }
    }
    throw requireNonNull(fault);
  }

  /** Lists the decisions and their inputs, what is assumed of those, and what is only evaluated. */
  public Explanation overview() {
    return new Overview(this, String.valueOf(file.getFileName()), decisions, domains).explanation();
  }

  /** A request to fill in, as JSON, with null for every input. */
  public String template() {
    Map<String, @Nullable Object> request = new LinkedHashMap<>();
    Map<List<String>, Map<String, @Nullable Object>> objects =
        new HashMap<>(Map.of(List.of(), request));
    for (Element decision : answerable()) {
      Survey survey = survey(decision);
      for (List<String> path :
          Iterables.concat(Lists.transform(survey.inputs, input -> input.path), survey.required)) {
        Map<String, @Nullable Object> parent = request;
        for (int n = 1; n < path.size(); n++) {
          Map<String, @Nullable Object> object =
              objects.computeIfAbsent(path.subList(0, n), key -> new LinkedHashMap<>());
          parent.put(path.get(n - 1), object);
          parent = object;
        }
        parent.putIfAbsent(Iterables.getLast(path), null);
      }
    }
    return AnswerJson.write(Values.fromJava(request));
  }
}
