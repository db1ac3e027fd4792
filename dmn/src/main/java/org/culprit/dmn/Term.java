package org.culprit.dmn;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.culprit.dmn.Values.Failure;

/**
 * The value of a piece of FEEL, as a function of the inputs. It is a list of cases, of which
 * exactly one applies. Most cases hold a constant, and an operation on constants is left to the
 * FEEL library, so nulls, errors and three-valued logic need no translation of their own. The
 * others hold a {@link Ratio}, {@link Fields} or {@link Items}. When no input may change, every
 * term is one constant.
 *
 * @param inputs the inputs that it depends on
 */
record Term(List<Case> cases, Set<String> inputs) {
  static final Term NULL = of(Values.NULL);
  private static final int MOST_PAIRS = 256;

  record Case(Guard guard, Object value) {}

  /** A context with an entry that is not constant. */
  record Fields(Map<String, Term> entries) {}

  /** A list of the values whose guards hold. */
  record Items(List<Case> hits) {}

  static Term of(Object constant) {
    return new Term(List.of(new Case(Guard.TRUE, constant)), Set.of());
  }

  static Term truth(Guard guard, Set<String> inputs) {
    return of(List.of(new Case(guard, true), new Case(guard.not(), false)), inputs);
  }

  /** Drops the cases that cannot apply, and joins those that have one value. */
  static Term of(List<Case> cases, Set<String> inputs) {
    Map<Object, List<Case>> groups = new LinkedHashMap<>();
    for (Case one : cases) {
      if (!one.guard.never()) {
        groups
            .computeIfAbsent(
                isConstant(one.value) ? Values.key(one.value) : new Object(),
                key -> new ArrayList<>())
            .add(one);
      }
    }
    List<Case> joined = new ArrayList<>();
    long total = 0;
    int largest = 0;
    for (List<Case> group : groups.values()) {
      Guard guard = Guard.any(Lists.transform(group, Case::guard));
      joined.add(new Case(guard, group.get(0).value));
      total += guard.size();
      largest = guard.size() > joined.get(largest).guard.size() ? joined.size() - 1 : largest;
    }
    if (joined.size() == 1) {
      Object only = joined.get(0).value;
      return isConstant(only) ? of(only) : new Term(List.of(new Case(Guard.TRUE, only)), inputs);
    }
    if (2 * joined.get(largest).guard.size() > total + 2) {
      // "None of the others" is the shorter way to say it.
      Case rest = joined.remove(largest);
      joined.add(new Case(Guard.any(Lists.transform(joined, Case::guard)).not(), rest.value));
    }
    return new Term(joined, inputs);
  }

  /** A context, or else the error in one of its entries. */
  static Term context(Map<String, Term> entries) {
    Term whole = record(entries);
    for (Term entry : entries.values()) {
      whole = whole.unlessFailed(entry);
    }
    return whole;
  }

  static Term record(Map<String, Term> entries) {
    return entries.values().stream().allMatch(entry -> entry.isConstant())
        ? of(new LinkedHashMap<>(Maps.transformValues(entries, Term::constant)))
        : new Term(List.of(new Case(Guard.TRUE, new Fields(entries))), inputsOf(entries.values()));
  }

  static Term list(List<Case> hits, Set<String> inputs) {
    List<Case> possible = hits.stream().filter(hit -> !hit.guard.never()).toList();
    return possible.stream().allMatch(hit -> hit.guard.always() && isConstant(hit.value))
        ? of(possible.stream().map(Case::value).toList())
        : new Term(List.of(new Case(Guard.TRUE, new Items(possible))), inputs);
  }

  static Set<String> inputsOf(Collection<Term> terms) {
    Set<String> all = new LinkedHashSet<>();
    terms.forEach(term -> all.addAll(term.inputs));
    return all;
  }

  static boolean isConstant(Object value) {
    return !(value instanceof Ratio || value instanceof Fields || value instanceof Items);
  }

  boolean isConstant() {
    return cases.size() == 1 && isConstant(cases.get(0).value);
  }

  Object constant() {
    return cases.get(0).value;
  }

  /** A term for one of this term's values. */
  Term only(Object value) {
    return isConstant(value) ? of(value) : new Term(List.of(new Case(Guard.TRUE, value)), inputs);
  }

  Guard when(Predicate<Object> test) {
    return where(value -> Guard.of(test.test(value)));
  }

  Guard where(Function<Object, Guard> test) {
    if (cases.size() == 1) {
      return test.apply(cases.get(0).value);
    }
    List<Guard> guards = new ArrayList<>();
    cases.forEach(one -> guards.add(one.guard.and(test.apply(one.value))));
    return Guard.any(guards);
  }

  Guard isTrue() {
    return when(Boolean.TRUE::equals);
  }

  Guard fails() {
    return when(Failure.class::isInstance);
  }

  /** Applies a function to each case. An error stays what it is. */
  Term map(Function<Object, Term> function) {
    if (isConstant()) {
      return constant() instanceof Failure ? this : function.apply(constant());
    }
    List<Case> all = new ArrayList<>();
    Set<String> behind = new LinkedHashSet<>(inputs);
    for (Case one : cases) {
      Term result = one.value instanceof Failure ? of(one.value) : function.apply(one.value);
      behind.addAll(result.inputs);
      result.cases.forEach(inner -> all.add(new Case(one.guard.and(inner.guard), inner.value)));
    }
    return of(all, behind);
  }

  /** Applies a function to each pair of cases. */
  Term with(Term other, BiFunction<Object, Object, Term> function) {
    boolean many =
        Math.min(cases.size(), other.cases.size()) > 1
            && cases.size() * other.cases.size() > MOST_PAIRS;
    Term right = many ? other.withOneNumber() : other;
    return (many ? withOneNumber() : this).map(a -> right.map(b -> function.apply(a, b)));
  }

  private Term withOneNumber() {
    List<Case> rest = new ArrayList<>();
    Ratio number = null;
    for (Case one : cases) {
      if (Ratio.isNumber(one.value)) {
        number =
            number == null
                ? Ratio.from(one.value)
                : Ratio.choose(one.guard, Ratio.from(one.value), number);
      } else {
        rest.add(one);
      }
    }
    if (number != null) {
      rest.add(new Case(Guard.any(Lists.transform(rest, Case::guard)).not(), number));
    }
    return new Term(rest, inputs);
  }

  /** This where the guard holds, and the other elsewhere. The guard depends on {@code behind}. */
  Term onlyIf(Guard guard, Term otherwise, Set<String> behind) {
    if (guard.always() || guard.never()) {
      return guard.always() ? this : otherwise;
    }
    return truth(guard, behind).map(holds -> holds.equals(true) ? this : otherwise);
  }

  Term unlessFailed(Term other) {
    for (Case one : other.cases) {
      if (one.value instanceof Failure) {
        return of(one.value).onlyIf(one.guard, this, other.inputs);
      }
    }
    return this;
  }

  /** The value for the request. */
  Object actual() {
    return actual(applying());
  }

  Object applying() {
    return cases.stream().filter(one -> one.guard.holds()).findFirst().orElseThrow().value;
  }

  static Object actual(Object value) {
    if (value instanceof Fields fields) {
      return new LinkedHashMap<>(Maps.transformValues(fields.entries, term -> term.actual()));
    }
    if (value instanceof Items items) {
      return items.hits.stream()
          .filter(hit -> hit.guard.holds())
          .map(hit -> actual(hit.value))
          .toList();
    }
    return value instanceof Ratio ratio ? ratio.actual() : value;
  }

  /** Where this has a given value. */
  Guard is(Object wanted) {
    return where(value -> is(value, wanted));
  }

  static Guard is(Object value, Object wanted) {
    if (value instanceof Ratio ratio) {
      if (!(ratio.isDate() ? Ratio.isDay(wanted) : Ratio.isNumber(wanted))) {
        return Guard.FALSE;
      }
      return !ratio.isDecimal()
              && ratio.bottom().actual().signum() > 0
              && Values.alike(ratio.actual(), wanted)
          ? ratio.unchanged()
          : Ratio.equal(ratio, wanted);
    }
    if (value instanceof Fields fields) {
      return wanted instanceof Map<?, ?> map && map.keySet().equals(fields.entries.keySet())
          ? Guard.all(
              map.entrySet().stream()
                  .map(
                      entry ->
                          requireNonNull(fields.entries.get(String.valueOf(entry.getKey())))
                              .is(entry.getValue()))
                  .toList())
          : Guard.FALSE;
    }
    if (value instanceof Items items) {
      return wanted instanceof List<?> list ? isList(items, list) : Guard.FALSE;
    }
    return Guard.of(Values.alike(value, wanted));
  }

  private static Guard isList(Items items, List<?> wanted) {
    // For each count, whether the hits so far are just that many of the wanted items.
    Guard[] prefix = new Guard[wanted.size() + 1];
    Arrays.fill(prefix, Guard.FALSE);
    prefix[0] = Guard.TRUE;
    for (Case hit : items.hits) {
      for (int n = wanted.size(); n >= 0; n--) {
        Guard longer =
            n == 0
                ? Guard.FALSE
                : prefix[n - 1].and(hit.guard).and(is(hit.value, wanted.get(n - 1)));
        prefix[n] = prefix[n].and(hit.guard.not()).or(longer);
      }
    }
    return prefix[wanted.size()];
  }
}
