package org.culprit.formats.internal.replay;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.primitives.Booleans;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.culprit.Context;
import org.culprit.Moment;
import org.culprit.Onset;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.ValueSet;
import org.jspecify.annotations.Nullable;

/** The state of one unit, such as a machine, and as much of its past as an onset tells of. */
final class UnitHistory {
  private static final int RECENT_CHANGES = 20;

  // Trying each of the standing events costs time, and a real incident has few.
  private static final int MOST_SUPPORTS = 200;

  /** The cells that name the unit, and its name in an answer. */
  final String key;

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
  // By effect, for as long as it is on, or would be but for a gap in what is known.
  private final @Nullable Episode[] episodes;
  private final boolean[] lasts;
  // By node, for those that were stated or computed, and now are not known.
  private final Map<Integer, Gap> gaps = new HashMap<>();
  private final Map<Integer, Gap> gateGaps = new HashMap<>();
  // By input: when it had changed before its last change.
  private final @Nullable Moment[] previously;

  /** What a variable was before it became unknown. */
  private record Gap(ValueSet values, @Nullable Moment since, Onset.@Nullable Change standing) {
    boolean endsWith(ValueSet now) {
      return now.isSingle() && now.low() == values.low();
    }
  }

  /** The same unit in a what-if, and by effect the fate there of the incident that is going on. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  private record Twin(
      WhatIfReplay replay, UnitHistory history, WhatIfReplay.@Nullable Fate[] fates) {}

  /** What the rows of one moment have changed. */
  private record News(
      List<Onset.Change> changes,
      List<String> trigger,
      IntList raisedGates,
      List<Onset.Change> ofGaps) {
    News() {
      this(new ArrayList<>(2), new ArrayList<>(2), new IntList(), new ArrayList<>());
    }
  }

  /** With a what-if, the incidents are those of the what-if. */
  UnitHistory(
      String key,
      String name,
      JournalModel model,
      boolean[] onAtStart,
      @Nullable WhatIfReplay whatIf) {
    this.key = key;
    episodes = new Episode[onAtStart.length];
    lasts = onAtStart.clone();
    previously = new Moment[model.circuit.inputCount()];
    cameOn = new boolean[onAtStart.length];
    // It starts as the real one does, so an effect that the intervention alone brings is an
    // incident.
    twin =
        whatIf == null
            ? null
            : new Twin(
                whatIf,
                new UnitHistory(key, name, whatIf.model, onAtStart, null),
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

  /** Whether the open moment is about to report an effect that its state rules out. */
  boolean awaitsExplanation() {
    Map<Integer, ValueSet> said = statements.latest();
    return said.keySet().stream().anyMatch(node -> node >= model.circuit.inputCount())
        && world.supposing(
            said,
            () ->
                IntStream.range(0, on.length)
                    .anyMatch(
                        i -> !lasts[i] && model.effects.get(i).isReported(world) && isRuledOut(i)));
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
      model.effects.forEach(effect -> effect.hearOf(gate));
      if (world.computed(gate).intersect(world.stated(gate)) == null
          && model.effects.stream().noneMatch(effect -> effect.names(gate))) {
        oddities.contradicted(line, requireNonNull(model.shown(gate)));
      }
    }
    for (int i = 0; i < on.length; i++) {
      compareWithReports(i, oddities);
      review(i, time, news, oddities);
    }
    UnitHistory told = this;
    if (twin != null) {
      told = twin.history();
      told.settle(time, supposed);
      for (int i = 0; i < on.length; i++) {
        told.review(i, time, supposed, null);
        twin.fates()[i] = twin.replay().compare(i, twin.fates()[i], this, told);
      }
    }
    if (!awaited.isEmpty()) {
      boolean[] stillOn = new boolean[on.length];
      for (int i = 0; i < on.length; i++) {
        stillOn[i] = told.lasts[i] && !told.cameOn[i];
      }
      awaited.removeIf(incident -> incident.follow(time, supposed.changes(), stillOn));
    }
    // A context says what really happened, in a what-if too.
    return Booleans.contains(told.cameOn, true)
        ? new OpenIncident(
            line,
            told.onset(time, supposed.trigger()),
            model.context(world, mentioned),
            told.cameOn.clone(),
            told.begun())
        : null;
  }

  private void settle(Moment time, News news) {
    // An event that stays unknown must not hide the incidents that other events bring.
    boolean byOtherMeans =
        !news.trigger().isEmpty() && news.ofGaps().stream().allMatch(gap -> gap.to().isEmpty());
    world.settle((before, node) -> noteGate(node, before, time, !news.ofGaps().isEmpty()));
    while (recent.size() > Math.max(RECENT_CHANGES, news.changes().size())) {
      recent.removeFirst();
    }
    for (int i = 0; i < on.length; i++) {
      WatchedEffect effect = model.effects.get(i);
      boolean now = effect.isOn(world);
      cameOn[i] = now && !on[i] && (!lasts[i] || byOtherMeans);
      on[i] = now;
      lasts[i] =
          on[i]
              || (lasts[i]
                  && !gaps.isEmpty()
                  && world.supposing(
                      Maps.transformValues(gaps, Gap::values), () -> effect.isOn(world)));
    }
  }

  /** Notes a gate's change. If it only followed a gap there and back, it has not changed. */
  private void noteGate(int node, ValueSet before, Moment time, boolean withGap) {
    Gap gap = gateGaps.isEmpty() ? null : gateGaps.remove(node);
    ValueSet now = world.get(node);
    if (withGap && before.isSingle() && !now.isSingle()) {
      gateGaps.put(node, new Gap(before, since[node], null));
    }
    since[node] = withGap && gap != null && gap.endsWith(now) ? gap.since() : time;
  }

  /** Follows an effect's episode through a moment. A what-if has nobody to tell of oddities. */
  private void review(int i, Moment time, News news, @Nullable ReplayDoubts oddities) {
    WatchedEffect effect = model.effects.get(i);
    if (cameOn[i]) {
      conclude(i, oddities);
      Episode begun =
          new Episode(effect, time, world, standing.size() > MOST_SUPPORTS ? Map.of() : standing);
      begun.unexplained &= isRuledOut(i);
      episodes[i] = begun;
      for (Episode.Support support : begun.supports) {
        Moment cleared = previously[support.node()];
        if (oddities != null && cleared != null && support.change().isRaise()) {
          oddities.cameBack(support.change().variable(), support.change().time().since(cleared));
        }
      }
    }
    Episode episode = episodes[i];
    if (episode == null) {
      return;
    }
    if (!lasts[i]) {
      conclude(i, oddities);
      return;
    }
    episode.reported = episode.reported || effect.isReported(world);
    if (!cameOn[i] && !news.trigger().isEmpty()) {
      episode.follow(time, world);
      if (episode.unexplained && oddities != null && effect.isImplied(world)) {
        episode.unexplained = false;
        oddities.explainedLater(line, news.trigger(), time.since(episode.start));
      }
    }
  }

  /** Ends an effect's episode, if it has one. */
  void conclude(int i, @Nullable ReplayDoubts oddities) {
    Episode episode = episodes[i];
    episodes[i] = null;
    if (episode != null && oddities != null && episode.effect.isEverReported()) {
      oddities.concluded(
          name,
          episode.start,
          episode.reported,
          Lists.transform(episode.supports, Episode.Support::change));
    }
  }

  private List<Episode> begun() {
    return IntStream.range(0, on.length)
        .filter(i -> cameOn[i])
        .mapToObj(i -> requireNonNull(episodes[i]))
        .toList();
  }

  Context context() {
    return model.context(world, mentioned);
  }

  boolean isOn(int effect) {
    return on[effect];
  }

  /** Whether an effect is on, or would still be but for a gap in what is known. */
  boolean lasts(int effect) {
    return lasts[effect];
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
    Gap gap = gaps.isEmpty() ? null : gaps.remove(node);
    if (before.isSingle() && !values.isSingle()) {
      gaps.put(node, new Gap(before, since[node], standing.get(node)));
      news.ofGaps().add(change);
    }
    if (gap != null && gap.endsWith(values)) {
      // It is known again, and has not changed.
      news.ofGaps().add(change);
      since[node] = gap.since();
      standing.compute(node, (same, unknown) -> gap.standing());
    } else if (node < model.circuit.inputCount()) {
      news.trigger().add(change.variable());
      previously[node] = gap == null ? since[node] : null;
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
