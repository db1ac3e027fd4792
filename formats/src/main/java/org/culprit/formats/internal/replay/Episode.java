package org.culprit.formats.internal.replay;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.culprit.Moment;
import org.culprit.Onset;
import org.culprit.internal.circuit.ValueSet;

/**
 * One stretch for which an effect is on in a unit. It keeps what only the stretch as a whole can
 * show: whether the journal confirms it, and whether it would have come anyway.
 */
final class Episode {
  /**
   * An event without which the effect did not follow at the start, and the value that it lacked.
   */
  record Support(int node, Onset.Change change, ValueSet otherwise) {}

  final WatchedEffect effect;
  final Moment start;
  final List<Support> supports = new ArrayList<>();
  final List<Onset.Anyway> anyway = new ArrayList<>();
  boolean reported;
  boolean unexplained;

  private final List<Support> indispensable;

  /** {@code standing} has the changes of the inputs that may bear on it, by node. */
  Episode(
      WatchedEffect effect, Moment start, PartialWorld world, Map<Integer, Onset.Change> standing) {
    this.effect = effect;
    this.start = start;
    unexplained = !effect.isImplied(world);
    standing.forEach(
        (node, change) -> {
          ValueSet value = world.get(node);
          if (!unexplained && world.isTruth(node) && value.isSingle()) {
            Support support = new Support(node, change, ValueSet.of(1 - value.low()));
            if (!followsWithout(support, world)) {
              supports.add(support);
            }
          }
        });
    indispensable = new ArrayList<>(supports);
  }

  private boolean followsWithout(Support support, PartialWorld world) {
    return world.supposing(
        Map.of(support.node(), support.otherwise()), () -> effect.isImplied(world));
  }

  /** Notes the supports that the effect can do without from this moment on. */
  void follow(Moment time, PartialWorld world) {
    for (Iterator<Support> all = indispensable.iterator(); all.hasNext(); ) {
      Support support = all.next();
      if (followsWithout(support, world)) {
        anyway.add(new Onset.Anyway(effect.expression(), support.change().variable(), time));
        all.remove();
      }
    }
  }

  /** Whether the journal reports the effect elsewhere, but has not done so here. */
  boolean isUnconfirmed() {
    return effect.isEverReported() && !reported;
  }
}
