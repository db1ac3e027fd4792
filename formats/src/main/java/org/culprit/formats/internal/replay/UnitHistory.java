package org.culprit.formats.internal.replay;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Booleans;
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
import org.culprit.Context;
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

  // By effect, whether it came on at the last moment that changed anything.
  private final boolean[] cameOn;
  private final @Nullable Twin twin;

  /** The same unit in a what-if, and by effect the fate there of the incident that is going on. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  private record Twin(
      WhatIfReplay replay, UnitHistory history, WhatIfReplay.@Nullable Fate[] fates) {}

  /** What the rows of one moment have changed. */
  private record News(List<Onset.Change> changes, List<String> trigger, IntList raisedGates) {
    News() {
      this(new ArrayList<>(2), new ArrayList<>(2), new IntList());
    }
  }

  /** With a what-if, the incidents are those of the what-if. */
  UnitHistory(String name, JournalModel model, boolean[] onAtStart, @Nullable WhatIfReplay whatIf) {
    cameOn = new boolean[onAtStart.length];
    // It starts as the real one does, so an effect that the intervention alone brings is an
    // incident.
    twin =
        whatIf == null
            ? null
            : new Twin(
                whatIf,
                new UnitHistory(name, whatIf.model, onAtStart, null),
                new WhatIfReplay.Fate[cameOn.length]);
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
    News news = new News();
    News supposed = twin == null ? news : new News();
    statements.drain(
        world,
        inOrder,
        (node, values, conflicting) -> {
          if (conflicting) {
            oddities.conflict(line, requireNonNull(model.shown(node)));
          }
          apply(time, node, values, news);
          if (twin != null && twin.replay().hears(node)) {
            twin.history().apply(time, node, values, supposed);
          }
        });
    if (news.changes().isEmpty()) {
      return null;
    }
    settle(time, news);
    for (int gate : news.raisedGates().toArray()) {
      if (world.computed(gate).intersect(world.stated(gate)) == null
          && model.effects.stream().noneMatch(effect -> effect.names(gate))) {
        oddities.contradicted(line, requireNonNull(model.shown(gate)));
      }
    }
    for (int i = 0; i < on.length; i++) {
      compareWithReports(i, oddities);
    }
    UnitHistory told = this;
    if (twin != null) {
      told = twin.history();
      told.settle(time, supposed);
      for (int i = 0; i < on.length; i++) {
        twin.fates()[i] = twin.replay().compare(i, twin.fates()[i], this, told);
      }
    }
    boolean[] stillOn = told.on;
    if (!awaited.isEmpty()) {
      awaited.removeIf(incident -> incident.follow(time, supposed.changes(), stillOn));
    }
    // A context says what really happened, in a what-if too.
    return Booleans.contains(told.cameOn, true)
        ? new OpenIncident(
            line,
            told.onset(time, supposed.trigger()),
            model.context(world, mentioned),
            told.cameOn.clone())
        : null;
  }

  private void settle(Moment time, News news) {
    world.settle(node -> since[node] = time);
    while (recent.size() > Math.max(RECENT_CHANGES, news.changes().size())) {
      recent.removeFirst();
    }
    for (int i = 0; i < on.length; i++) {
      boolean now = model.effects.get(i).isOn(world);
      cameOn[i] = now && !on[i];
      on[i] = now;
    }
  }

  Context context() {
    return model.context(world, mentioned);
  }

  boolean isOn(int effect) {
    return on[effect];
  }

  boolean cameOn(int effect) {
    return cameOn[effect];
  }

  /** Whether the state rules an effect out, whatever was reported for it. */
  boolean isRuledOut(int effect) {
    return model.effects.get(effect).follows(world, false);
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

  private void apply(Moment time, int node, ValueSet values, News news) {
    mentioned.set(node);
    ValueSet before = world.stated(node);
    if (!world.state(node, values)) {
      return;
    }
    Onset.Change change =
        new Onset.Change(
            time,
            requireNonNull(model.shown(node)),
            model.decode(node, before),
            model.decode(node, values));
    recent.add(change);
    news.changes().add(change);
    if (node < model.circuit.inputCount()) {
      news.trigger().add(change.variable());
      since[node] = time;
      standing.remove(node);
      if (!change.to().equals(model.decode(node, model.start.get(node)))) {
        standing.put(node, change);
      }
    } else if (change.isRaise()) {
      news.raisedGates().add(node);
    }
  }

  private Onset.Builder onset(Moment time, List<String> trigger) {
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
      if (cameOn[i] && isRuledOut(i)) {
        onset.unexplained(effect.expression());
      } else if (cameOn[i]) {
        onset.effect(effect.expression());
      }
    }
    return onset;
  }

  /** Tells an incident of this unit's changes from now on, until it has heard enough. */
  void await(OpenIncident incident) {
    awaited.add(incident);
  }
}
