package org.culprit.formats.internal.replay;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.culprit.Moment;
import org.culprit.Onset;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.ValueSet;
import org.jspecify.annotations.Nullable;

/** The state of one unit, such as a machine, and as much of its past as an onset tells of. */
final class UnitHistory {
  private static final int RECENT_CHANGES = 20;

  final String name;
  final Statements statements;

  /** The moment whose rows are being gathered, if any, and the first of their lines. */
  @Nullable Moment open;

  long line;

  /** The last moment that was replayed. */
  @Nullable Moment closed;

  private final JournalModel model;
  private final PartialWorld world;
  private final @Nullable Moment[] since;
  private final BitSet mentioned = new BitSet();
  private final boolean[] on;
  // By effect, since it came on: whether it was reported, and whether that was then withdrawn.
  private final boolean[] confirmed;
  private final boolean[] withdrawn;
  private final Deque<Onset.Change> recent = new ArrayDeque<>();
  // By input, for those that no longer have the value they started with. Oldest first.
  private final Map<Integer, Onset.Change> standing = new LinkedHashMap<>();
  private final List<OpenIncident> awaited = new ArrayList<>();

  UnitHistory(String name, JournalModel model, boolean[] onAtStart) {
    this.name = name;
    this.model = model;
    statements = new Statements(model);
    world = new PartialWorld(model.start);
    since = new Moment[model.circuit.size()];
    on = onAtStart.clone();
    confirmed = new boolean[on.length];
    withdrawn = new boolean[on.length];
  }

  /** Replays the open moment, and returns the incident that it brings, if any. */
  @Nullable OpenIncident close(boolean inOrder, ReplayDoubts oddities) {
    Moment time = requireNonNull(open);
    open = null;
    closed = time;
    List<Onset.Change> changes = new ArrayList<>(2);
    List<String> trigger = new ArrayList<>(2);
    IntList raisedGates = new IntList();
    statements.drain(
        world,
        inOrder,
        (node, values, conflicting) -> {
          if (conflicting) {
            oddities.conflict(line, requireNonNull(model.shown(node)));
          }
          Onset.Change change = apply(time, node, values);
          if (change != null) {
            changes.add(change);
            if (node < model.circuit.inputCount()) {
              trigger.add(change.variable());
            } else if (change.isRaise()) {
              raisedGates.add(node);
            }
          }
        });
    if (changes.isEmpty()) {
      return null;
    }
    world.settle(node -> since[node] = time);
    for (int gate : raisedGates.toArray()) {
      if (world.computed(gate).intersect(world.stated(gate)) == null
          && model.effects.stream().noneMatch(effect -> effect.names(gate))) {
        oddities.contradicted(line, requireNonNull(model.shown(gate)));
      }
    }
    while (recent.size() > Math.max(RECENT_CHANGES, changes.size())) {
      recent.removeFirst();
    }
    boolean[] cameOn = new boolean[on.length];
    boolean any = false;
    for (int i = 0; i < on.length; i++) {
      boolean now = model.effects.get(i).isOn(world);
      cameOn[i] = now && !on[i];
      any |= cameOn[i];
      on[i] = now;
      compareWithReports(i, oddities);
    }
    if (!awaited.isEmpty()) {
      awaited.removeIf(incident -> incident.follow(time, changes, on));
    }
    return any ? incident(time, trigger, cameOn) : null;
  }

  /** If a cause's clearing is missing, the state hides a second incident that the reports show. */
  private void compareWithReports(int i, ReplayDoubts oddities) {
    WatchedEffect effect = model.effects.get(i);
    boolean reported = on[i] && effect.isReported(world);
    if (reported && withdrawn[i]) {
      oddities.swallowed(line, effect.expression());
    }
    withdrawn[i] = on[i] && confirmed[i] && !reported;
    confirmed[i] = on[i] && (confirmed[i] || reported);
  }

  private Onset.@Nullable Change apply(Moment time, int node, ValueSet values) {
    mentioned.set(node);
    ValueSet before = world.stated(node);
    if (!world.state(node, values)) {
      return null;
    }
    Onset.Change change =
        new Onset.Change(
            time,
            requireNonNull(model.shown(node)),
            model.decode(node, before),
            model.decode(node, values));
    recent.add(change);
    if (node < model.circuit.inputCount()) {
      since[node] = time;
      standing.remove(node);
      if (!change.to().equals(model.decode(node, model.start.get(node)))) {
        standing.put(node, change);
      }
    }
    return change;
  }

  private OpenIncident incident(Moment time, List<String> trigger, boolean[] cameOn) {
    // The order of a moment's rows means nothing, so it must not show in the answer.
    trigger.sort(Comparator.naturalOrder());
    Set<Onset.Change> earlier = new LinkedHashSet<>(standing.values());
    earlier.addAll(recent);
    ImmutableMap.Builder<String, Moment> lastChanges = ImmutableMap.builder();
    for (int node : model.named) {
      Moment changed = since[node];
      if (changed != null) {
        lastChanges.put(requireNonNull(model.shown(node)), changed);
      }
    }
    Onset.Builder onset =
        Onset.at(time)
            .unit(name)
            .events(model.events::contains)
            .trigger(trigger)
            .since(lastChanges.buildOrThrow())
            .earlier(earlier.stream().sorted(OpenIncident.BY_TIME_AND_NAME).toList());
    for (int i = 0; i < cameOn.length; i++) {
      WatchedEffect effect = model.effects.get(i);
      if (cameOn[i] && effect.follows(world, false)) {
        onset.unexplained(effect.expression());
      } else if (cameOn[i]) {
        onset.effect(effect.expression());
      }
    }
    return new OpenIncident(line, onset, model.context(world, mentioned), cameOn);
  }

  /** Tells an incident of this unit's changes from now on, until it has heard enough. */
  void await(OpenIncident incident) {
    awaited.add(incident);
  }
}
