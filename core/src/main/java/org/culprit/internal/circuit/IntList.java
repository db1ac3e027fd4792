package org.culprit.internal.circuit;

import java.util.Arrays;

/** A growable list of ints, for paths where boxing would cost more than the work. */
public final class IntList {
  private static final int[] NONE = {};

  private int[] items = NONE;
  private int size;

  /** Appends a value. */
  public void add(int value) {
    if (size == items.length) {
      items = size == 0 ? new int[32] : Arrays.copyOf(items, size * 2);
    }
    items[size++] = value;
  }

  /** The value at an index below the size. */
  public int get(int index) {
    return items[index];
  }

  /** Replaces the value at an index below the size. */
  public void set(int index, int value) {
    items[index] = value;
  }

  /** Removes and returns the last value. */
  public int pop() {
    return items[--size];
  }

  /** Keeps the first {@code length} values. */
  public void truncate(int length) {
    size = length;
  }

  /** The number of values. */
  public int size() {
    return size;
  }

  /** Whether there are no values. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** A copy of the values. */
  public int[] toArray() {
    return size == 0 ? NONE : Arrays.copyOf(items, size);
  }

  /** A copy of the values from one index to just before another. */
  public int[] toArray(int from, int to) {
    return Arrays.copyOfRange(items, from, to);
  }
}
