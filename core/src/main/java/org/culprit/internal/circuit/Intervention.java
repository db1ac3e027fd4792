package org.culprit.internal.circuit;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;

/** Values for some nodes, which are ascending. A truth is 0 or 1. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, compared or hashed.
public record Intervention(int[] nodes, long[] values) {
  /** Changes nothing. */
  public static final Intervention NONE = new Intervention(new int[0], new long[0]);

  /** In place of a value: any but the actual one, for a solver to choose. */
  public static final long ANY_OTHER = Long.MIN_VALUE;

  /** Gives each node the value that a function names. */
  public static Intervention of(int[] nodes, IntToLongFunction value) {
    if (nodes.length == 0) {
      return NONE;
    }
    long[] values = new long[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      values[i] = value.applyAsLong(nodes[i]);
    }
    return new Intervention(nodes, values);
  }

  /** The number of nodes. */
  public int size() {
    return nodes.length;
  }

  /** Whether a node is set. */
  public boolean sets(int node) {
    return Arrays.binarySearch(nodes, node) >= 0;
  }

  /** The value of a node that is set. */
  public long valueOf(int node) {
    return values[Arrays.binarySearch(nodes, node)];
  }

  /** Whether no value is left for a solver to choose. */
  public boolean isConcrete() {
    return !Longs.contains(values, ANY_OTHER);
  }

  /** This intervention with another value for a node that is set. */
  public Intervention with(int node, long value) {
    long[] changed = values.clone();
    changed[Arrays.binarySearch(nodes, node)] = value;
    return new Intervention(nodes, changed);
  }

  /** This intervention and another, on other nodes. */
  public Intervention and(Intervention other) {
    if (other.size() == 0) {
      return this;
    }
    int[] both = Ints.concat(nodes, other.nodes);
    Arrays.sort(both);
    return of(both, node -> sets(node) ? valueOf(node) : other.valueOf(node));
  }

  /** The part of this intervention whose nodes pass a test. */
  public Intervention filter(IntPredicate keep) {
    return of(Arrays.stream(nodes).filter(keep).toArray(), this::valueOf);
  }
}
