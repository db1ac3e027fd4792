package org.culprit;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The moment in a journal at which an effect came on, and the changes around it. The incident's
 * context is the state at that moment, so nothing in {@link #later} is a cause of it.
 *
 * <p>An input goes by its {@linkplain CausalModel#contextName name in a context}. An effect is
 * compared as {@link CausalModel#resolve} gives it.
 *
 * @since 0.3.0
 */
public final class Onset {
  /**
   * A variable's change of value. It is an input, or a gate whose value the journal reports.
   *
   * @param time when it changed
   * @param variable what changed
   * @param from its value before, or empty if that was not known
   * @param to its value from then on, or empty if that is not known
   */
  public record Change(Moment time, String variable, Optional<Value> from, Optional<Value> to) {
    /** Whether a variable went to 1 from 0 or from not being known, as one that fails does. */
    public boolean isRaise() {
      return to.equals(Optional.of(Value.of(true)))
          && from.orElse(Value.of(false)).equals(Value.of(false));
    }
  }

  /**
   * Says that an effect which needed an event when it came on would have come on without it too.
   *
   * @param effect the effect
   * @param without the event
   * @param time the first moment of the incident at which the effect followed without the event
   * @since 0.4.0
   */
  public record Anyway(Expression effect, String without, Moment time) {}

  private final String unit;
  private final ImmutableList<Expression> unconfirmed;
  private final ImmutableList<Anyway> anyway;
  private final boolean provisional;
  private final Moment time;
  private final ImmutableList<Expression> effects;
  private final ImmutableList<Expression> unexplained;
  private final ImmutableList<String> trigger;
  private final ImmutableMap<String, Moment> since;
  private final ImmutableList<Change> earlier;
  private final ImmutableList<Change> later;
  private final ImmutableList<String> tooLate;
  private final @Nullable Moment end;

  private Onset(Builder parts) {
    unit = parts.unit;
    unconfirmed = ImmutableList.copyOf(parts.unconfirmed);
    anyway = ImmutableList.copyOf(parts.anyway);
    provisional = parts.provisional;
    time = parts.time;
    effects = ImmutableList.copyOf(parts.effects);
    unexplained = ImmutableList.copyOf(parts.unexplained);
    trigger = parts.trigger;
    since = parts.since;
    earlier = parts.earlier;
    later = parts.later;
    end = parts.end;
    tooLate = parts.tooLate();
  }

  /** Starts to describe an onset, as a reader of journals does. */
  public static Builder at(Moment time) {
    return new Builder(time);
  }

  /** The unit, such as one machine, if the journal has units. */
  public Optional<String> unit() {
    return unit.isEmpty() ? Optional.empty() : Optional.of(unit);
  }

  /** When the effect came on. */
  public Moment time() {
    return time;
  }

  /**
   * The effects that came on at this moment. The incident is none of any other effect, even of one
   * that holds in its context because it came on earlier.
   */
  public List<Expression> effects() {
    return effects;
  }

  /** Those of the {@link #effects} that the journal reports although its state rules them out. */
  public List<Expression> unexplained() {
    return unexplained;
  }

  /**
   * Those of the {@link #effects} that the journal reports at other times, but not while this
   * incident lasted. There are none unless the reader waited for the incident's end.
   *
   * @since 0.4.0
   */
  public List<Expression> unconfirmed() {
    return unconfirmed;
  }

  /**
   * Whether the reader did not wait for what followed, so that {@link #unconfirmed}, {@link
   * #anyway} and {@link #end} say nothing.
   *
   * @since 0.4.0
   */
  public boolean isProvisional() {
    return provisional;
  }

  /**
   * The events without which an effect would only have come later, while the incident lasted. There
   * are none unless the reader waited for its end.
   *
   * @since 0.4.0
   */
  public List<Anyway> anyway() {
    return anyway;
  }

  /**
   * The inputs that changed at this moment, whether or not they are causes. There may be none, if
   * the journal only reported the effect.
   */
  public List<String> trigger() {
    return trigger;
  }

  /**
   * When a variable, which may be a gate, last changed. It is empty for one that has had its value
   * since before the journal began.
   */
  public Optional<Moment> since(String variable) {
    return Optional.ofNullable(since.get(variable));
  }

  /**
   * For how long a variable had had its value, which is 0 if it changed at this moment.
   *
   * @see Moment#isInSeconds
   */
  public Optional<BigDecimal> stood(String variable) {
    return since(variable).map(time::since);
  }

  /**
   * The changes up to and at this moment, oldest first: the most recent ones, and before those the
   * last change of each input that no longer has the value it started with.
   */
  public List<Change> earlier() {
    return earlier;
  }

  /**
   * The first changes after this moment, as far as the {@link #end}. There are none unless the
   * reader was asked to wait for them.
   */
  public List<Change> later() {
    return later;
  }

  /** When the last of the effects went off, if the reader waited for that and saw it. */
  public Optional<Moment> end() {
    return Optional.ofNullable(end);
  }

  /**
   * The events that were known to be 0 at this moment, and were raised while the effect was already
   * on.
   */
  public List<String> tooLate() {
    return tooLate;
  }

  private List<Object> parts() {
    return List.of(
        unit,
        time,
        effects,
        unexplained,
        trigger,
        since,
        earlier,
        later,
        tooLate,
        end(),
        unconfirmed,
        anyway,
        provisional);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Onset that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return Objects.hash(unit, time);
  }

  /** The incident's id: its unit, if any, and its time as written, joined by a space. */
  @Override
  public String toString() {
    return unit.isEmpty() ? time.text() : unit + " " + time.text();
  }

  /** Collects the parts of an onset. Each method is named for the part that it gives. */
  public static final class Builder {
    private final Moment time;
    private final List<Expression> effects = new ArrayList<>();
    private final List<Expression> unexplained = new ArrayList<>();
    private final List<Expression> unconfirmed = new ArrayList<>();
    private final List<Anyway> anyway = new ArrayList<>();
    private String unit = "";
    private ImmutableList<String> trigger = ImmutableList.of();
    private ImmutableMap<String, Moment> since = ImmutableMap.of();
    private ImmutableList<Change> earlier = ImmutableList.of();
    private ImmutableList<Change> later = ImmutableList.of();
    private Predicate<String> isEvent = variable -> true;
    private boolean provisional;
    private @Nullable Moment end;

    private Builder(Moment time) {
      this.time = requireNonNull(time);
    }

    /**
     * Says that what followed was not awaited.
     *
     * @since 0.4.0
     */
    public Builder provisional() {
      provisional = true;
      return this;
    }

    /** Names the unit. */
    public Builder unit(String unit) {
      this.unit = requireNonNull(unit);
      return this;
    }

    /** Adds an effect that came on. */
    public Builder effect(Expression effect) {
      effects.add(requireNonNull(effect));
      return this;
    }

    /** Adds an effect that came on only because it was reported, against the state. */
    public Builder unexplained(Expression effect) {
      unexplained.add(requireNonNull(effect));
      return effect(effect);
    }

    /**
     * Marks one of the effects as not reported.
     *
     * @since 0.4.0
     */
    public Builder unconfirmed(Expression effect) {
      unconfirmed.add(requireNonNull(effect));
      return this;
    }

    /**
     * Adds an event that an effect came to do without.
     *
     * @since 0.4.0
     */
    public Builder anyway(Anyway later) {
      anyway.add(requireNonNull(later));
      return this;
    }

    /** Gives the inputs that changed at this moment. */
    public Builder trigger(List<String> inputs) {
      trigger = ImmutableList.copyOf(inputs);
      return this;
    }

    /** Gives the last change of each variable that has changed, the trigger included. */
    public Builder since(Map<String, Moment> lastChanges) {
      since = ImmutableMap.copyOf(lastChanges);
      return this;
    }

    /** Gives the changes up to and at this moment, oldest first. */
    public Builder earlier(List<Change> changes) {
      earlier = ImmutableList.copyOf(changes);
      return this;
    }

    /** Gives the changes after this moment, oldest first. */
    public Builder later(List<Change> changes) {
      later = ImmutableList.copyOf(changes);
      return this;
    }

    /** Says when the last of the effects went off. */
    public Builder end(Moment end) {
      this.end = requireNonNull(end);
      return this;
    }

    /** Says which variables can come too late: events, and not numbers or reported gates. */
    public Builder events(Predicate<String> isEvent) {
      this.isEvent = requireNonNull(isEvent);
      return this;
    }

    private ImmutableList<String> tooLate() {
      Set<String> seen = new HashSet<>();
      return later.stream()
          .filter(change -> seen.add(change.variable()) && change.isRaise())
          .filter(change -> change.from().isPresent())
          .filter(change -> end == null || change.time().compareTo(end) < 0)
          .map(Change::variable)
          .filter(isEvent)
          .collect(ImmutableList.toImmutableList());
    }

    /** The onset. */
    public Onset build() {
      return new Onset(this);
    }
  }
}
