package org.culprit.internal.probability;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.Literals;

/**
 * Reduced ordered binary decision diagrams (Bryant, 1986) with complement edges (Brace, Rudell and
 * Bryant, 1990). A function is a {@linkplain Literals literal} of a node, and a node asks about the
 * variable at its <em>level</em>; lower levels are asked first.
 *
 * <p>It is written here because a diagram can grow without bound, and the libraries whose licences
 * fit can be neither limited nor stopped. This one counts its steps and nodes, and throws {@link
 * TooLarge} when either runs out. It can be used on after that.
 */
final class Bdd {
  static final int TRUE = 0;
  static final int FALSE = 1;

  /** The heap that a node needs at most, with its share of the tables and of their growth. */
  static final int BYTES_PER_NODE = 56;

  // A node is four ints: its level, its two branches, and the next node in its bucket.
  private static final int LOW = 1;
  private static final int HIGH = 2;
  private static final int NEXT = 3;
  private static final int FIRST_CAPACITY = 1 << 10;
  private static final int MOST_CACHED = 1 << 22;

  /** The budget of steps or nodes is spent. */
  static final class TooLarge extends RuntimeException {
    TooLarge() {
      super("the decision diagram is too large", null, false, false);
    }
  }

  private final int mostNodes;
  private final Deadline deadline;
  private int[] nodes = new int[4 * FIRST_CAPACITY];
  private int[] buckets = new int[FIRST_CAPACITY];
  // Triples of two operands and their conjunction. A newer one may overwrite an older one.
  private int[] cache = new int[3 * FIRST_CAPACITY];
  private int cacheMask = FIRST_CAPACITY - 1;
  private int size = 1;
  private long stepsLeft = Long.MAX_VALUE;

  Bdd(int mostNodes, Deadline deadline) {
    this.mostNodes = mostNodes;
    this.deadline = deadline;
    nodes[0] = Integer.MAX_VALUE;
  }

  /** The number of nodes, the terminal included. Each comes after those that it leads to. */
  int size() {
    return size;
  }

  /** Allows this many more steps. */
  void allow(long more) {
    stepsLeft = more;
  }

  int level(int function) {
    return nodes[4 * Literals.node(function)];
  }

  /** The function when its first variable has a value. */
  int branch(int function, boolean value) {
    int branch = nodes[4 * Literals.node(function) + (value ? HIGH : LOW)];
    return Literals.substitute(function, branch);
  }

  int variable(int level) {
    return node(level, FALSE, TRUE);
  }

  int or(int f, int g) {
    return Literals.negate(and(Literals.negate(f), Literals.negate(g)));
  }

  int and(int f, int g) {
    try {
      return conjoin(f, g);
    } catch (StackOverflowError tooManyLevels) {
      throw new TooLarge();
    }
  }

  private int conjoin(int first, int second) {
    int f = Math.min(first, second);
    int g = Math.max(first, second);
    if (f == TRUE || f == g) {
      return g;
    }
    if (f == FALSE || f == Literals.negate(g)) {
      return FALSE;
    }
    int hash = hash(f, g, 0);
    int slot = 3 * (hash & cacheMask);
    if (cache[slot] == f && cache[slot + 1] == g) {
      return cache[slot + 2];
    }
    if (--stepsLeft < 0) {
      throw new TooLarge();
    }
    deadline.tick();
    int level = Math.min(level(f), level(g));
    boolean asksF = level(f) == level;
    boolean asksG = level(g) == level;
    int low = conjoin(asksF ? branch(f, false) : f, asksG ? branch(g, false) : g);
    int high = conjoin(asksF ? branch(f, true) : f, asksG ? branch(g, true) : g);
    int result = node(level, low, high);
    slot = 3 * (hash & cacheMask);
    cache[slot] = f;
    cache[slot + 1] = g;
    cache[slot + 2] = result;
    return result;
  }

  private int node(int level, int low, int high) {
    if (low == high) {
      return low;
    }
    if (Literals.isNegated(high)) {
      return Literals.negate(node(level, Literals.negate(low), Literals.negate(high)));
    }
    int bucket = hash(low, high, level) & (buckets.length - 1);
    for (int node = buckets[bucket]; node != 0; node = nodes[4 * node + NEXT]) {
      int at = 4 * node;
      if (nodes[at + LOW] == low && nodes[at + HIGH] == high && nodes[at] == level) {
        return Literals.positive(node);
      }
    }
    if (size == buckets.length) {
      grow();
      return node(level, low, high);
    }
    int at = 4 * size;
    nodes[at] = level;
    nodes[at + LOW] = low;
    nodes[at + HIGH] = high;
    nodes[at + NEXT] = buckets[bucket];
    buckets[bucket] = size;
    return Literals.positive(size++);
  }

  private static int hash(int a, int b, int c) {
    return (int)
        ((a * 0x9E3779B97F4A7C15L + b * 0xC2B2AE3D27D4EB4FL + c * 0x165667B19E3779F9L) >>> 33);
  }

  private void grow() {
    if (2L * size > mostNodes) {
      throw new TooLarge();
    }
    try {
      int[] moreBuckets = new int[2 * size];
      int[] moreCache = 2 * size > MOST_CACHED ? cache : new int[3 * 2 * size];
      nodes = Arrays.copyOf(nodes, 4 * 2 * size);
      buckets = moreBuckets;
      cache = moreCache;
      cacheMask = cache.length / 3 - 1;
    } catch (OutOfMemoryError heapIsFull) {
      throw new TooLarge();
    }
    rehash();
  }

  private void rehash() {
    for (int node = 1; node < size; node++) {
      deadline.tick();
      int at = 4 * node;
      int bucket = hash(nodes[at + LOW], nodes[at + HIGH], nodes[at]) & (buckets.length - 1);
      nodes[at + NEXT] = buckets[bucket];
      buckets[bucket] = node;
    }
  }

  /**
   * Drops the nodes that no function in these arrays needs. The others keep their order but move,
   * and the arrays are rewritten to match.
   */
  void keepOnly(List<int[]> functions) {
    // The buckets are about to be rebuilt, so they can hold the marks, and then the new places.
    int[] places = buckets;
    Arrays.fill(places, 0);
    functions.forEach(some -> Arrays.stream(some).forEach(f -> places[Literals.node(f)] = 1));
    for (int node = size - 1; node > 0; node--) {
      if (places[node] != 0) {
        places[Literals.node(nodes[4 * node + LOW])] = 1;
        places[Literals.node(nodes[4 * node + HIGH])] = 1;
      }
    }
    places[0] = 0;
    IntUnaryOperator moved = f -> Literals.withNode(f, places[Literals.node(f)]);
    int kept = 1;
    for (int node = 1; node < size; node++) {
      if (places[node] != 0) {
        nodes[4 * kept] = nodes[4 * node];
        nodes[4 * kept + LOW] = moved.applyAsInt(nodes[4 * node + LOW]);
        nodes[4 * kept + HIGH] = moved.applyAsInt(nodes[4 * node + HIGH]);
        places[node] = kept++;
      }
    }
    functions.forEach(some -> Arrays.setAll(some, i -> moved.applyAsInt(some[i])));
    size = kept;
    Arrays.fill(buckets, 0);
    Arrays.fill(cache, 0);
    rehash();
  }
}
