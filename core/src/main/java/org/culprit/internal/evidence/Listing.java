package org.culprit.internal.evidence;

import com.google.common.math.LongMath;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import org.culprit.internal.circuit.Box;
import org.culprit.internal.circuit.Intervention;

/** A list of fillings, kept as the boxes that they fill. It makes each entry when asked. */
public final class Listing implements Iterable<Intervention> {
  private final List<Box> parts;
  private final long[] starts;
  private final Partition classes;
  private final BitSet relevant;

  Listing(List<Box> parts, Partition classes, BitSet relevant) {
    this.relevant = (BitSet) relevant.clone();
    this.parts = parts;
    this.classes = classes;
    starts = new long[parts.size() + 1];
    for (int i = 0; i < parts.size(); i++) {
      starts[i + 1] = starts[i] + parts.get(i).size();
    }
  }

  /** The number of entries. */
  public int size() {
    return (int) starts[parts.size()];
  }

  /** An entry by its place, from 0. */
  public Intervention get(long index) {
    int found = Arrays.binarySearch(starts, index);
    int part = found < 0 ? ~found - 1 : found;
    return parts.get(part).get(index - starts[part]);
  }

  /** The classes that the entries' values stand for. */
  public Partition classes() {
    return classes;
  }

  /** Whether the entries go through an unknown's values. Any other has just one that fits. */
  public boolean varies(int node) {
    return relevant.get(node);
  }

  /** How many contexts the entries stand for, or the greatest long if there are more. */
  long contexts(Box all) {
    long total = 0;
    for (Box part : parts) {
      long count = 1;
      for (int i = 0; i < part.nodes().length; i++) {
        int node = part.nodes()[i];
        if (relevant.get(node)) {
          count =
              LongMath.saturatedMultiply(
                  count, classes.count(node, part.sides()[i], all.sides()[i]));
        }
      }
      total = LongMath.saturatedAdd(total, count);
    }
    return total;
  }

  @Override
  public Iterator<Intervention> iterator() {
    return LongStream.range(0, size()).mapToObj(this::get).iterator();
  }
}
