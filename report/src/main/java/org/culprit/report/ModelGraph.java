package org.culprit.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.culprit.CausalModel;

/** A model's endogenous variables, numbered in topological order, with their direct causes. */
final class ModelGraph {
  final List<String> names;
  final int[][] parents;
  private final Map<String, Integer> numbers = new HashMap<>();

  ModelGraph(CausalModel model) {
    names = model.endogenous();
    parents = new int[names.size()][];
    for (int i = 0; i < parents.length; i++) {
      parents[i] = numbers(model.equation(names.get(i)).variables()).stream().toArray();
      numbers.put(names.get(i), i);
    }
  }

  /** The endogenous ones among these variables. */
  BitSet numbers(Set<String> variables) {
    BitSet set = new BitSet(0);
    variables.stream().map(numbers::get).filter(Objects::nonNull).forEach(set::set);
    return set;
  }

  /** The variables on a path from a source to a target. */
  BitSet between(BitSet sources, BitSet targets) {
    BitSet below = (BitSet) sources.clone();
    for (int node = 0; node < parents.length; node++) {
      if (Arrays.stream(parents[node]).anyMatch(below::get)) {
        below.set(node);
      }
    }
    BitSet above = (BitSet) targets.clone();
    for (int node = above.length() - 1; node >= 0; node = above.previousSetBit(node - 1)) {
      Arrays.stream(parents[node]).forEach(above::set);
    }
    below.and(above);
    return below;
  }

  /** For each variable, about how many steps it is from the nearest anchor, along the paths. */
  int[] distances(BitSet anchors, BitSet paths) {
    int[] distance = new int[parents.length];
    Arrays.setAll(distance, node -> anchors.get(node) ? 0 : parents.length);
    for (int node = paths.nextSetBit(0); node >= 0; node = paths.nextSetBit(node + 1)) {
      for (int parent : parents[node]) {
        distance[node] = Math.min(distance[node], distance[parent] + 1);
      }
    }
    for (int node = paths.length() - 1; node >= 0; node = paths.previousSetBit(node - 1)) {
      for (int parent : parents[node]) {
        distance[parent] = Math.min(distance[parent], distance[node] + 1);
      }
    }
    return distance;
  }
}
