package org.culprit.internal.circuit;

/**
 * The world after some variables are flipped and others are held at their actual values, as far as
 * a given node. Only gates with a changed operand are visited.
 */
public final class Counterfactual {
  private static final int FLIPPED = Integer.MAX_VALUE;
  private static final int HELD = Integer.MIN_VALUE;

  private final World actual;
  private final int last;
  private final Frontier reached;
  // For each slot: FLIPPED, HELD, or how far the gate's count has moved.
  private final IntList shift = new IntList();

  /** Intervenes. A node in both arrays is flipped. */
  public Counterfactual(World actual, int last, int[] flipped, int[] held, Deadline deadline) {
    this.actual = actual;
    this.last = last;
    reached = new Frontier(actual.circuit().size() - 1);
    for (int node : held) {
      shift.set(slot(node), HELD);
    }
    for (int node : flipped) {
      shift.set(slot(node), FLIPPED);
    }
    while (reached.hasNext()) {
      deadline.tick();
      int slot = reached.next();
      if (changed(slot)) {
        spread(reached.node(slot));
      }
    }
  }

  private int slot(int node) {
    int slot = reached.add(node);
    if (slot == shift.size()) {
      shift.add(0);
    }
    return slot;
  }

  private boolean changed(int slot) {
    int moved = shift.get(slot);
    if (moved == FLIPPED || moved == HELD) {
      return moved == FLIPPED;
    }
    int node = reached.node(slot);
    return Circuit.fires(actual.circuit().threshold(node), actual.count(node) + moved)
        != actual.value(node);
  }

  private void spread(int node) {
    Circuit circuit = actual.circuit();
    boolean was = actual.value(node);
    for (int i = circuit.userStart(node); i < circuit.userEnd(node); i++) {
      int user = circuit.user(i);
      if (user >> 1 > last) {
        return;
      }
      int slot = slot(user >> 1);
      int moved = shift.get(slot);
      if (moved != FLIPPED && moved != HELD) {
        shift.set(slot, moved + (was == ((user & 1) == 0) ? -1 : 1));
      }
    }
  }

  /** The value of a node up to the last. */
  public boolean value(int node) {
    int slot = reached.find(node);
    return actual.value(node) != (slot >= 0 && changed(slot));
  }

  /** How many nodes the intervention reached. */
  public int visited() {
    return shift.size();
  }
}
