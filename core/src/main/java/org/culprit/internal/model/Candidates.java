package org.culprit.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import org.culprit.internal.circuit.World;

/** The variables that a cause may contain: an {@code Among}, looked up in a model. */
public final class Candidates {
  private final int[] ever;
  private final BitSet onlyIfTrue;
  private final String text;

  /**
   * @param ever the ascending nodes
   * @param onlyIfTrue those of them that count only in a world where they are 1
   * @param text how they were named
   */
  public Candidates(int[] ever, BitSet onlyIfTrue, String text) {
    this.ever = ever;
    this.onlyIfTrue = onlyIfTrue;
    this.text = text;
  }

  /** The nodes that count in some world, ascending. */
  public int[] ever() {
    return ever;
  }

  /** The nodes that count in a world, ascending. */
  public int[] in(World world) {
    return onlyIfTrue.isEmpty()
        ? ever
        : Arrays.stream(ever).filter(node -> !onlyIfTrue.get(node) || world.isTrue(node)).toArray();
  }

  /** Whether a node counts where it is 1, or where it is not. */
  public boolean include(int node, boolean isTrue) {
    return Arrays.binarySearch(ever, node) >= 0 && (isTrue || !onlyIfTrue.get(node));
  }

  /** Whether they are the same nodes, however they were named. */
  public boolean areSame(Candidates other) {
    return Arrays.equals(ever, other.ever) && onlyIfTrue.equals(other.onlyIfTrue);
  }

  @Override
  public String toString() {
    return text;
  }
}
