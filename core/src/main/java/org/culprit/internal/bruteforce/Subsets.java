package org.culprit.internal.bruteforce;

import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;

/** The subsets of an array, smallest first, each in the array's order. */
final class Subsets implements Iterator<int[]> {
  private final int[] items;
  private int[] chosen = {};

  Subsets(int[] items) {
    this.items = items;
  }

  @Override
  public boolean hasNext() {
    return chosen.length <= items.length;
  }

  int nextSize() {
    return chosen.length;
  }

  @Override
  public int[] next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    int size = chosen.length;
    int[] subset = new int[size];
    Arrays.setAll(subset, i -> items[chosen[i]]);
    int movable = size - 1;
    while (movable >= 0 && chosen[movable] == items.length - size + movable) {
      movable--;
    }
    if (movable < 0) {
      chosen = IntStream.rangeClosed(0, size).toArray();
    } else {
      chosen[movable]++;
      for (int i = movable + 1; i < size; i++) {
        chosen[i] = chosen[i - 1] + 1;
      }
    }
    return subset;
  }
}
