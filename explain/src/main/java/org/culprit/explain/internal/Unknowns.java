package org.culprit.explain.internal;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.culprit.CausalModel;
import org.culprit.Definition;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Possibilities;
import org.culprit.Situation;
import org.culprit.Value;

/** What the answers about a context with unknowns have in common. */
public final class Unknowns {
  private static final List<String> NUMBERS =
      List.of("two", "three", "four", "five", "six", "seven", "eight", "nine");

  private final Possibilities facts;
  private final CausalModel model;
  private final Set<String> names;
  private final Set<String> relevant;

  Unknowns(Possibilities facts) {
    this.facts = facts;
    model = facts.evidence().model();
    names = ImmutableSet.copyOf(facts.evidence().unknowns());
    relevant = ImmutableSet.copyOf(facts.relevantUnknowns());
  }

  /** The model. */
  public CausalModel model() {
    return model;
  }

  /** The effect. */
  public Expression effect() {
    return facts.effect();
  }

  /** The definition. */
  public Definition definition() {
    return facts.definition();
  }

  boolean isEffectImpossible() {
    return !facts.effectPossible().orElse(true);
  }

  boolean isEffectPossible() {
    return facts.effectPossible().orElse(false);
  }

  /** Such as "the three unknowns". */
  String counted() {
    int size = names.size();
    if (size == 1) {
      return "the unknown";
    }
    return "the "
        + (size >= 2 && size < 10 ? NUMBERS.get(size - 2) : Phrases.number(size))
        + " unknowns";
  }

  String whatever() {
    return "whatever " + counted() + (names.size() == 1 ? " was" : " were");
  }

  String impossible(Wording words) {
    return words.effect(effect()) + " cannot have happened, " + whatever() + ".";
  }

  /** For the end of a line that has no room for the {@link #notes}. */
  String assumption() {
    return facts.effectCertain().orElse(false) ? "" : ", if the effect happened";
  }

  /** The value of a primary event, if it is the same in every possible context. */
  Optional<Value> knownValue(String variable, Situation possible) {
    return facts.isKnown(variable) ? Optional.of(possible.value(variable)) : Optional.empty();
  }

  /** What a variable did, or nothing if that takes more than the context to tell. */
  public String state(String variable, Situation possible) {
    return knownValue(variable, possible)
        .map(value -> Wording.withNames(model).state(variable, value))
        .orElse(names.contains(variable) ? "is unknown" : "");
  }

  /** Of the values of the unknowns, those that are open and can matter. */
  Events open(Events values) {
    return Events.ofValues(
        Maps.filterKeys(
            values.asMap(),
            name -> relevant.contains(name) && !facts.forced().variables().contains(name)));
  }

  /** Values of unknowns as clauses. Many events that did not happen are only counted. */
  static String clauses(Events values, Wording words) {
    Events rest =
        Events.ofValues(
            Maps.filterEntries(
                values.asMap(), event -> !words.isAbsence(event.getKey(), event.getValue())));
    int absent = values.size() - rest.size();
    if (absent <= Wording.FEW) {
      return words.facts(values);
    }
    return (rest.isEmpty() ? "" : words.facts(rest) + ", and ")
        + Phrases.number(absent)
        + (rest.isEmpty() ? "" : " other")
        + " unknown events did not happen";
  }

  /** The start of a sentence about one possible context, such as "Suppose that a happened. ". */
  public String suppose(Events values, Wording words) {
    Events open = open(values);
    return open.isEmpty() ? "" : "Suppose that " + clauses(open, words) + ". ";
  }

  /** What is unknown, and what follows from the evidence. */
  public List<String> notes(Wording words) {
    Wording brief = words.listingFew();
    List<String> notes = new ArrayList<>();
    Set<String> idle = Sets.difference(names, relevant);
    notes.add(
        "Unknown: "
            + brief.variables(names)
            + "."
            + (idle.isEmpty()
                ? ""
                : " The effect does not depend on " + brief.variables(idle) + "."));
    boolean assumed = !isEffectImpossible() && !facts.effectCertain().orElse(true);
    if (assumed) {
      notes.add(
          "The evidence alone does not show that "
              + words.effect(effect())
              + " happened. The answer assumes that it did.");
    }
    if (!facts.forced().isEmpty()) {
      notes.add(
          (assumed ? "It then follows that " : "It follows from the evidence that ")
              + clauses(facts.forced(), words)
              + ".");
    }
    return notes;
  }

  void finish(TextOut out) {
    notes(out.words(model)).forEach(out::line);
    out.mention(effect().variables());
    out.mention(ImmutableSet.copyOf(Iterables.limit(names, Wording.FEW + 1)));
    out.mention(facts.forced().variables());
    out.glossary(model);
  }

  void write(JsonOut out) {
    out.field("happened", facts.effectPossible());
    out.field("effectCertain", facts.effectCertain());
    out.field("unknowns", names);
    out.field("forced", facts.forced());
    out.definition(definition());
  }
}
