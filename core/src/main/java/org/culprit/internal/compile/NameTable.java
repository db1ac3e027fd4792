package org.culprit.internal.compile;

import java.util.Arrays;

/** Numbers names in order of first appearance, with no object for each entry. */
final class NameTable {
  private String[] names;
  // A slot is the hash above the number plus one, so a probe seldom has to fetch a name.
  private long[] slots;
  private int size;

  NameTable() {
    this(new String[4], new long[8], 0);
  }

  private NameTable(String[] names, long[] slots, int size) {
    this.names = names;
    this.slots = slots;
    this.size = size;
  }

  NameTable copy() {
    return new NameTable(names.clone(), slots.clone(), size);
  }

  int size() {
    return size;
  }

  String name(int number) {
    return names[number];
  }

  /** The name's number, or -1. */
  int find(String name) {
    return (int) slots[probe(name)] - 1;
  }

  /** The name's number, which is the next free one if the name is new. */
  int intern(String name) {
    if (size == names.length) {
      grow();
    }
    int slot = probe(name);
    if (slots[slot] == 0) {
      names[size++] = name;
      slots[slot] = (long) name.hashCode() << 32 | size;
    }
    return (int) slots[slot] - 1;
  }

  private int probe(String name) {
    int hash = name.hashCode();
    int slot = home(hash);
    while (slots[slot] != 0
        && ((int) (slots[slot] >> 32) != hash || !names[(int) slots[slot] - 1].equals(name))) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private int home(int hash) {
    return (hash * 0x9E3779B9) >>> (Integer.numberOfLeadingZeros(slots.length) + 1);
  }

  private void grow() {
    long[] old = slots;
    names = Arrays.copyOf(names, size * 2);
    slots = new long[old.length * 2];
    for (long entry : old) {
      if (entry != 0) {
        int slot = home((int) (entry >> 32));
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }
}
