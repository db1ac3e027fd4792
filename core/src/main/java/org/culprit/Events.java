package org.culprit;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * A conjunction of events such as {@code ST=1, BT=0}: a candidate cause, an intervention or a
 * contingency. Order is kept but plays no part in equality.
 */
public final class Events {
  private static final Events NONE = new Events(ImmutableMap.of());

  private final ImmutableMap<String, Boolean> values;

  private Events(ImmutableMap<String, Boolean> values) {
    this.values = values;
  }

  /** No events. */
  public static Events none() {
    return NONE;
  }

  /** One event. */
  public static Events of(String variable, boolean value) {
    return new Events(ImmutableMap.of(variable, value));
  }

  /** An event for each entry. */
  public static Events of(Map<String, Boolean> values) {
    return new Events(ImmutableMap.copyOf(values));
  }

  /** Reads text such as {@code ST=1,BT=0}. */
  public static Events parse(String text) {
    return new Events(Assignments.parse(text, false).named());
  }

  /** These events and one more, which must not contradict them. */
  public Events and(String variable, boolean value) {
    return and(of(variable, value));
  }

  /** These events and the others, which must not contradict them. */
  public Events and(Events others) {
    Map<String, Boolean> all = new LinkedHashMap<>(values);
    others.values.forEach(
        (name, value) -> {
          Boolean earlier = all.put(name, value);
          if (earlier != null && !earlier.equals(value)) {
            throw new InvalidInputException(Assignments.conflict(Names.quote(name)));
          }
        });
    return of(all);
  }

  /** The variables, in order. */
  public Set<String> variables() {
    return values.keySet();
  }

  /** The value given to one of the {@link #variables()}. */
  public boolean isTrue(String variable) {
    Boolean value = values.get(variable);
    if (value == null) {
      throw new InvalidInputException(Names.quote(variable) + " is not among " + this);
    }
    return value;
  }

  /** The number of events. */
  public int size() {
    return values.size();
  }

  /** Whether there are no events. */
  public boolean isEmpty() {
    return values.isEmpty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Events that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  /** Text that {@link #parse} reads back. */
  @Override
  public String toString() {
    return new Assignments(values, null).toString();
  }
}
