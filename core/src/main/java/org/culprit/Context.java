package org.culprit;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.culprit.internal.model.CompiledContext;
import org.culprit.internal.model.RowValues;
import org.culprit.internal.model.StructuralModel;
import org.culprit.internal.syntax.EventList;
import org.culprit.internal.syntax.EventList.Rest;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * What happened: values for a model's exogenous variables. A name {@code e} that is not itself
 * exogenous stands for {@code e_exo}. Names and values are checked when a model uses the context.
 *
 * <p>Where the evidence has gaps, a context may leave variables unknown and state what else was
 * observed. {@link CausalModel#evidence} takes such a context, and {@link CausalModel#in} does not.
 */
public final class Context {
  private final EventList values;
  private final ImmutableList<Expression> observations;

  // Only a model knows whether e and e_exo are one variable. So where one of them is given
  // after the other, the earlier stays, and is noted here.
  private final ImmutableSet<String> replaced;

  private Context(EventList values, ImmutableList<Expression> observations) {
    this(values, observations, ImmutableSet.of());
  }

  private Context(
      EventList values, ImmutableList<Expression> observations, ImmutableSet<String> replaced) {
    this.replaced = replaced;
    this.values = values;
    this.observations = observations;
  }

  /** Every Boolean exogenous variable is 1, except those for which the model has a preset. */
  public static Context allTrue() {
    return ofValues(ImmutableMap.of()).otherwise(true);
  }

  /** Every Boolean exogenous variable is 0, except those for which the model has a preset. */
  public static Context allFalse() {
    return ofValues(ImmutableMap.of()).otherwise(false);
  }

  /** The given values and no others. */
  public static Context of(Map<String, Boolean> values) {
    return of(
        Maps.transformValues(ImmutableMap.copyOf(values), truth -> Value.of(truth)), Set.of());
  }

  private static Context of(Map<String, Value> named, Set<String> unknown) {
    return new Context(new EventList(named, unknown, null), ImmutableList.of());
  }

  /** The given values and no others. */
  public static Context ofValues(Map<String, Value> values) {
    return of(values instanceof RowValues ? values : ImmutableMap.copyOf(values), Set.of());
  }

  /**
   * The part of a record, such as a parsed log line, that names a model's exogenous variables. Its
   * other keys are ignored. A value is a {@link Value}, a {@link Boolean}, or anything whose text
   * {@link Domain#parse} reads, as that of any {@link Number} is; {@code "?"} is an unknown, and a
   * null is as if the key were absent.
   */
  public static Context from(CausalModel model, Map<String, ? extends @Nullable Object> record) {
    Map<String, Value> named = new LinkedHashMap<>();
    Set<String> unknown = new LinkedHashSet<>();
    record.forEach(
        (name, value) -> {
          int node = model.inside().vocabulary().contextNode(name);
          if (node >= 0 && "?".equals(value)) {
            unknown.add(name);
          } else if (node >= 0 && value != null) {
            named.put(name, model.inside().vocabulary().convert(node, name, value));
          }
        });
    return of(named, unknown);
  }

  /**
   * Reads text such as {@code *=0,a=1,speed=87,light=?}. A {@code ?} is an unknown, and {@code *}
   * covers the variables not named: with 0 or 1 the Boolean ones, and with {@code ?} all.
   */
  public static Context parse(String text) {
    return new Context(EventList.parse(text, true), ImmutableList.of());
  }

  /** This context with one value added or replaced. */
  public Context with(String variable, boolean value) {
    return with(variable, Value.of(value));
  }

  /** This context with one value added or replaced, under whichever of its names it was given. */
  public Context with(String variable, Value value) {
    Map<String, Value> named = new LinkedHashMap<>(values.named());
    Set<String> unknown = new LinkedHashSet<>(values.open());
    named.put(variable, requireNonNull(value));
    unknown.remove(variable);
    return changed(List.of(variable), new EventList(named, unknown, values.others()));
  }

  private Context changed(List<String> variables, EventList now) {
    Set<String> earlier = new HashSet<>(replaced);
    for (String variable : variables) {
      Names.otherSpellings(variable).stream()
          .filter(other -> now.named().containsKey(other) || now.open().contains(other))
          .forEach(earlier::add);
      earlier.remove(variable);
    }
    return new Context(now, observations, ImmutableSet.copyOf(earlier));
  }

  /**
   * This context with one integer added or replaced.
   *
   * @since 0.3.0
   */
  public Context with(String variable, long value) {
    return with(variable, Value.of(value));
  }

  /**
   * This context with one decimal added or replaced.
   *
   * @since 0.3.0
   */
  public Context with(String variable, BigDecimal value) {
    return with(variable, Value.of(value));
  }

  /** This context with some variables unknown, whatever value it gave them. */
  public Context withUnknown(String... variables) {
    Map<String, Value> named = new LinkedHashMap<>(values.named());
    Set<String> unknown = new LinkedHashSet<>(values.open());
    unknown.addAll(List.of(variables));
    unknown.forEach(named::remove);
    return changed(List.of(variables), new EventList(named, unknown, values.others()));
  }

  /**
   * This context with a value for the Boolean variables that it does not name and that have no
   * preset.
   */
  public Context otherwise(boolean value) {
    return otherwise(Rest.of(value));
  }

  private Context otherwise(Rest rest) {
    return new Context(new EventList(values.named(), values.open(), rest), observations, replaced);
  }

  /** This context with every variable unknown that it does not name and that has no preset. */
  public Context otherwiseUnknown() {
    return otherwise(Rest.UNKNOWN);
  }

  /** This context with one more observation: a formula over any variables that is known to hold. */
  public Context given(Expression observation) {
    return and(new Context(of(Map.of(), Set.of()).values, ImmutableList.of(observation)));
  }

  /** This context and another, which must not contradict it. */
  public Context and(Context other) {
    return new Context(
        values.and(other.values, true),
        ImmutableList.<Expression>builder().addAll(observations).addAll(other.observations).build(),
        Sets.union(stillReplaced(other), other.stillReplaced(this)).immutableCopy());
  }

  /** What another context states anew is no longer replaced, and must agree. */
  private Set<String> stillReplaced(Context other) {
    return Sets.filter(
        replaced,
        name ->
            other.replaced.contains(name)
                || !(other.values.named().containsKey(name) || other.values.open().contains(name)));
  }

  /** Whether a variable is marked unknown, by its name or by {@code *=?}. */
  public boolean hasUnknowns() {
    return values.hasUnknowns();
  }

  /** What was {@link #given}. */
  public List<Expression> observations() {
    return observations;
  }

  CompiledContext in(StructuralModel model) {
    return CompiledContext.of(model, values, replaced, observations);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Context that
        && values.equals(that.values)
        && replaced.equals(that.replaced)
        && observations.equals(that.observations);
  }

  @Override
  public int hashCode() {
    return Objects.hash(values, observations);
  }

  /**
   * The values, as text that {@link #parse} reads back. Observations are not part of it. A value
   * that was replaced under the variable's other name still shows, since only a model can tell that
   * the two are one.
   */
  @Override
  public String toString() {
    return values.print(true);
  }
}
