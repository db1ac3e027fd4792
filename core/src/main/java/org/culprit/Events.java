package org.culprit;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Set;
import org.culprit.internal.model.UnknownValues;
import org.culprit.internal.syntax.EventList;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * A conjunction of events such as {@code ST=1, light=red}: a candidate cause, an intervention or a
 * contingency. Order is kept but plays no part in equality. An event may be given with no value,
 * which stands for whatever value the variable actually had; in an answer, every event has one.
 */
public final class Events {
  private static final Events NONE = ofValues(ImmutableMap.of());

  private final EventList list;

  private Events(EventList list) {
    this.list = list;
  }

  /** No events. */
  public static Events none() {
    return NONE;
  }

  /** One event. */
  public static Events of(String variable, boolean value) {
    return of(variable, Value.of(value));
  }

  /** One event. */
  public static Events of(String variable, Value value) {
    return ofValues(ImmutableMap.of(variable, value));
  }

  /**
   * One event of an integer.
   *
   * @since 0.3.0
   */
  public static Events of(String variable, long value) {
    return of(variable, Value.of(value));
  }

  /**
   * One event of a decimal.
   *
   * @since 0.3.0
   */
  public static Events of(String variable, BigDecimal value) {
    return of(variable, Value.of(value));
  }

  /** An event for each entry. */
  public static Events of(Map<String, Boolean> values) {
    return ofValues(Maps.transformValues(values, truth -> Value.of(truth)));
  }

  /** An event for each entry. */
  public static Events ofValues(Map<String, Value> values) {
    Map<String, Value> kept =
        values instanceof UnknownValues ? values : ImmutableMap.copyOf(values);
    return new Events(new EventList(kept, ImmutableSet.of(), null));
  }

  /** Each variable at whatever value it actually had. */
  public static Events actual(String... variables) {
    return new Events(new EventList(ImmutableMap.of(), ImmutableSet.copyOf(variables), null));
  }

  /** Reads text such as {@code ST=1,light=red,speed}, where {@code speed} has its actual value. */
  public static Events parse(String text) {
    return new Events(EventList.parse(text, false));
  }

  /** These events and one more, which must not contradict them. */
  public Events and(String variable, boolean value) {
    return and(of(variable, value));
  }

  /** These events and the others, which must not contradict them. */
  public Events and(Events others) {
    return new Events(list.and(others.list, false));
  }

  /** The variables, in order, and those with no value last. */
  public Set<String> variables() {
    Set<String> named = list.named().keySet();
    return list.open().isEmpty() ? named : Sets.union(named, list.open());
  }

  /** The events that have a value. {@link Situation#resolve} gives one to the others. */
  public Map<String, Value> asMap() {
    return list.named();
  }

  /** The value given to one of the {@link #variables()}. */
  public Value get(String variable) {
    Value value = list.named().get(variable);
    if (value == null) {
      throw new InvalidInputException(
          Names.quote(variable)
              + (list.open().contains(variable) ? " has no value in " : " is not among ")
              + this);
    }
    return value;
  }

  /** The truth given to one of the {@link #variables()}. */
  public boolean isTrue(String variable) {
    return Domain.BOOLEAN.member(get(variable)).number() == 1;
  }

  /** The number of events. */
  public int size() {
    return list.named().size() + list.open().size();
  }

  /** Whether there are no events. */
  public boolean isEmpty() {
    return size() == 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Events that && list.equals(that.list);
  }

  @Override
  public int hashCode() {
    return list.named().hashCode() + list.open().hashCode();
  }

  /** Text that {@link #parse} reads back. */
  @Override
  public String toString() {
    return list.print(false);
  }
}
