package org.culprit.formats.internal.replay;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.culprit.Context;

/**
 * Cuts each unit's history into stretches, from one moment at which an effect comes on or goes off
 * to the next.
 */
public final class Stretches {
  /** What the effect does in a stretch. */
  public enum Kind {
    /** It is off. */
    QUIET,
    /** It is on since before the journal began, which is no incident. */
    INHERITED,
    /** It is on, and the state never rules it out. */
    INCIDENT,
    /** It is an incident that is still reported when the state has come to rule it out. */
    LINGERING,
    /** It is reported, although the state at its onset rules it out. */
    UNEXPLAINED
  }

  /** The different states of a stretch that begins on some line. */
  public record Stretch(Kind kind, long line, Set<Context> states) {}

  private final int effect;
  private final Consumer<Stretch> listener;
  private final Map<UnitHistory, Stretch> open = new LinkedHashMap<>();

  private final Set<UnitHistory> inGap = new HashSet<>();

  Stretches(int effect, Consumer<Stretch> listener) {
    this.effect = effect;
    this.listener = listener;
  }

  /** Hears of a unit whose moment has been replayed. */
  void add(UnitHistory unit) {
    boolean on = unit.isOn(effect);
    if (!on && unit.lasts(effect)) {
      inGap.add(unit);
      return;
    }
    boolean anew = inGap.remove(unit) && unit.cameOn(effect);
    Stretch stretch = open.get(unit);
    if (stretch == null || anew || on == (stretch.kind() == Kind.QUIET)) {
      if (stretch != null) {
        listener.accept(stretch);
      }
      Kind kind =
          !on
              ? Kind.QUIET
              : !unit.cameOn(effect)
                  ? Kind.INHERITED
                  : unit.isRuledOut(effect) ? Kind.UNEXPLAINED : Kind.INCIDENT;
      stretch = new Stretch(kind, unit.line, new LinkedHashSet<>());
    } else if (stretch.kind() == Kind.INCIDENT && unit.isRuledOut(effect)) {
      stretch = new Stretch(Kind.LINGERING, stretch.line(), stretch.states());
    }
    stretch.states().add(unit.context());
    open.put(unit, stretch);
  }

  void finish() {
    open.values().forEach(listener);
    open.clear();
  }
}
