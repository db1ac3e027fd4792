package org.culprit.explain.internal.answer;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.Definition;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Onset;
import org.culprit.Possibilities;
import org.culprit.Situation;
import org.culprit.Value;
import org.culprit.explain.internal.words.Counterfactuals;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/**
 * What a question was asked about: an effect, and what is known of the context. A known context is
 * the case with no unknowns, in which the phrases about them are empty.
 */
public final class IncidentFacts {
  private static final List<String> NUMBERS =
      List.of("two", "three", "four", "five", "six", "seven", "eight", "nine");

  private final CausalModel model;
  private final Expression effect;
  private final Definition definition;
  private final Optional<Boolean> possible;
  private final Optional<Situation> situation;
  private final Optional<Possibilities> possibilities;
  private final Optional<Onset> onset;
  private final Set<String> unknowns;
  private final Events suspect;
  private final Set<String> relevant;
  private final Events forced;
  private final Supplier<Events> presets;

  private IncidentFacts(
      CausalModel model,
      Expression effect,
      Definition definition,
      Optional<Boolean> possible,
      Optional<Situation> situation,
      Optional<Possibilities> possibilities,
      Optional<Onset> onset,
      Set<String> unknowns,
      Events suspect) {
    this.model = model;
    this.effect = effect;
    this.definition = definition;
    this.possible = possible;
    this.situation = situation;
    this.possibilities = possibilities;
    this.onset = onset;
    this.unknowns = unknowns;
    this.suspect = suspect;
    relevant =
        ImmutableSet.copyOf(possibilities.map(Possibilities::relevantUnknowns).orElse(List.of()));
    forced = possibilities.map(Possibilities::forced).orElse(Events.none());
    presets = Suppliers.memoize(this::findPresets);
  }

  /** Whether the suspect happened may rest on a preset that the effect does not read. */
  private Events findPresets() {
    List<Expression> events = new ArrayList<>();
    suspect
        .asMap()
        .forEach(
            (name, value) ->
                events.add(
                    Expression.of(
                        Expression.Operator.EQUAL,
                        Expression.variable(name),
                        Expression.of(value))));
    Events behind = presetsBehind(effect);
    return events.isEmpty() ? behind : behind.and(presetsBehind(Expression.or(events)));
  }

  private Events presetsBehind(Expression formula) {
    return situation
        .map(actual -> actual.presetsBehind(formula))
        .orElseGet(() -> possibilities.orElseThrow().evidence().presetsBehind(formula));
  }

  /** For a known context and a resolved effect. */
  public static IncidentFacts of(
      Situation actual, Expression effect, Definition definition, boolean happened) {
    return new IncidentFacts(
        actual.model(),
        effect,
        definition,
        Optional.of(happened),
        Optional.of(actual),
        Optional.empty(),
        Optional.empty(),
        Set.of(),
        Events.none());
  }

  static IncidentFacts of(Possibilities facts) {
    return of(facts, ImmutableSet.copyOf(facts.evidence().unknowns()));
  }

  /** {@code unknowns} are those of the evidence. */
  static IncidentFacts of(Possibilities facts, Set<String> unknowns) {
    return new IncidentFacts(
        facts.evidence().model(),
        facts.effect(),
        facts.definition(),
        facts.effectPossible(),
        Optional.empty(),
        Optional.of(facts),
        Optional.empty(),
        unknowns,
        Events.none());
  }

  IncidentFacts at(Onset moment) {
    return new IncidentFacts(
        model,
        effect,
        definition,
        possible,
        situation,
        possibilities,
        Optional.of(moment),
        unknowns,
        suspect);
  }

  IncidentFacts checking(Events events) {
    return new IncidentFacts(
        model, effect, definition, possible, situation, possibilities, onset, unknowns, events);
  }

  /** When the effect came on, if the incident is one of a journal. */
  public Optional<Onset> onset() {
    return onset;
  }

  /** Whether a journal reports the effect although its state rules it out. */
  public boolean isUnexplained() {
    return onset.isPresent() && onset.get().unexplained().contains(effect);
  }

  /** The model. */
  public CausalModel model() {
    return model;
  }

  /** The effect. */
  public Expression effect() {
    return effect;
  }

  /** The definition. */
  public Definition definition() {
    return definition;
  }

  /** The actual world, if the question was asked of one and not of evidence. */
  public Optional<Situation> situation() {
    return situation;
  }

  /** Whether the question was asked of evidence, so that the answer is about possible contexts. */
  public boolean isOpen() {
    return situation.isEmpty();
  }

  /** Whether the effect can have happened; empty if time ran out. */
  public Optional<Boolean> effectPossible() {
    return possible;
  }

  /** Whether the evidence alone shows that the effect happened; empty if time ran out. */
  public Optional<Boolean> effectCertain() {
    return possibilities.map(Possibilities::effectCertain).orElse(possible);
  }

  /** Whether the effect is proved not to have happened. */
  public boolean isEffectImpossible() {
    return !possible.orElse(true);
  }

  /** The unknowns, by their names in a context. */
  public Set<String> unknowns() {
    return unknowns;
  }

  /** The unknowns that have one value in every possible context. */
  public Events forced() {
    return forced;
  }

  /** Whether a variable is the effect, and so a trivial cause of it. */
  public boolean isEffect(String variable) {
    return model.isEffectItself(variable, effect);
  }

  /** Whether a variable's value is the same in every possible context, without a search. */
  boolean isKnown(String variable) {
    return possibilities.map(facts -> facts.isKnown(variable)).orElse(true);
  }

  /** What a variable did, or nothing if that takes more than the context to tell. */
  String state(String variable, Optional<Value> value) {
    return value
        .map(known -> Wording.withNames(model).state(variable, known))
        .orElse(unknowns.contains(variable) ? "is unknown" : "");
  }

  /**
   * What was observed besides the known values, if anything is left open and this is no what-if.
   */
  public List<Expression> observations() {
    return possibilities
        .filter(any -> model.intervention().isEmpty())
        .map(
            facts ->
                facts.evidence().context().observations().stream().map(model::resolve).toList())
        .orElse(List.of());
  }

  /** Of the values of the unknowns, those that are open and can matter. */
  Events open(Events values) {
    Map<String, Value> all = values.asMap();
    Set<String> set = model.intervention().variables();
    return Events.ofValues(
        Maps.toMap(
            Sets.filter(
                relevant,
                name ->
                    all.containsKey(name)
                        && !set.contains(name)
                        && !forced.variables().contains(name)),
            values::get));
  }

  /** Such as "the three unknowns". */
  String counted() {
    int size = unknowns.size();
    if (size == 1) {
      return "the unknown";
    }
    return "the "
        + (size >= 2 && size < 10 ? NUMBERS.get(size - 2) : Phrases.number(size))
        + " unknowns";
  }

  /** Such as ", whatever the three unknowns were". */
  String whatever() {
    return unknowns.isEmpty()
        ? ""
        : ", whatever " + counted() + (unknowns.size() == 1 ? " was" : " were");
  }

  /** For the end of a sentence that takes the effect for granted and has no room for the notes. */
  public String assumption() {
    return effectCertain().orElse(false) || isEffectImpossible() ? "" : ", if the effect happened";
  }

  /** The sentence for an effect that is impossible. */
  String didNotHappen(Wording words) {
    if (isUnexplained()) {
      return words.effect(effect)
          + " was reported at "
          + onset.orElseThrow().time()
          + ", but the state at that moment does not explain it: the journal or the model lacks something.";
    }
    return words.effect(effect)
        + (unknowns.isEmpty()
            ? " did not happen in this context."
            : " cannot have happened" + whatever() + ".");
  }

  /** The presets that the answer rests on, although the context says nothing of them. */
  public Events presets() {
    return presets.get();
  }

  /** What was taken for granted, what is unknown, and what follows from the evidence. */
  public List<String> notes(Wording words) {
    List<String> notes = new ArrayList<>();
    words.presetNote(presets()).ifPresent(notes::add);
    notes.addAll(notesOnUnknowns(words));
    return notes;
  }

  private List<String> notesOnUnknowns(Wording words) {
    if (unknowns.isEmpty()) {
      return List.of();
    }
    Wording brief = words.listingFew();
    List<String> notes = new ArrayList<>();
    // Counting them would take a pass over every unknown, for each of many outcomes.
    int idle = unknowns.size() - relevant.size();
    notes.add(
        "Unknown: "
            + brief.variables(unknowns)
            + "."
            + (idle == 0
                ? ""
                : " The effect does not depend on "
                    + brief.list(Sets.difference(unknowns, relevant), idle, brief::variable)
                    + "."));
    boolean assumed = !isEffectImpossible() && !effectCertain().orElse(true);
    boolean whatIf = !model.intervention().isEmpty();
    if (assumed && whatIf) {
      notes.add(
          "Whether "
              + words.effect(effect)
              + " would still have happened depends on what is unknown. The answer is for the cases in which it would"
              + (forced.isEmpty()
                  ? "."
                  : ", which it would only if " + words.suppositions(forced) + "."));
      return notes;
    }
    if (assumed) {
      notes.add(
          "The evidence alone does not show that "
              + words.effect(effect)
              + " happened. The answer assumes that it did.");
    }
    if (!forced.isEmpty()) {
      notes.add(
          (assumed ? "It then follows that " : "It follows from the evidence that ")
              + (whatIf ? "in fact " : "")
              + words.suppositions(forced)
              + ".");
    }
    return notes;
  }

  /** Says that some proofs are not advice, if one could be taken for it. */
  public Optional<String> notAdvice(Stream<Proof> shown) {
    return Counterfactuals.notAdvice(shown.map(proof -> proof.cause().witness()), model);
  }

  /**
   * For an answer about all causes: what they are not, what none can be, and the {@link #notes}.
   */
  public List<String> notesOnAllCauses(Stream<Proof> shown, Wording words) {
    List<String> notes = new ArrayList<>();
    notAdvice(shown).ifPresent(notes::add);
    if (!isEffectImpossible()) {
      words.exogenousNote(effect).ifPresent(notes::add);
    }
    notes.addAll(notes(words));
    return notes;
  }
}
