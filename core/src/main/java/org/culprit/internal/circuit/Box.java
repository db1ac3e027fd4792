package org.culprit.internal.circuit;

import com.google.common.math.LongMath;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A set of values for each of some nodes, which are ascending: many interventions at once. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, compared or hashed.
public record Box(int[] nodes, ValueSet[] sides) {
  /** Every value of each node. */
  public static Box whole(Circuit circuit, int[] nodes) {
    return new Box(nodes, Arrays.stream(nodes).mapToObj(circuit::range).toArray(ValueSet[]::new));
  }

  /** One intervention, in which {@link Intervention#ANY_OTHER} stands for the whole domain. */
  public static Box of(Circuit circuit, Intervention point) {
    Box box = whole(circuit, point.nodes());
    for (int i = 0; i < point.size(); i++) {
      if (point.values()[i] != Intervention.ANY_OTHER) {
        box.sides[i] = ValueSet.of(point.values()[i]);
      }
    }
    return box;
  }

  /** This box with other values for one of its nodes. */
  public Box with(int node, ValueSet values) {
    ValueSet[] changed = sides.clone();
    changed[Arrays.binarySearch(nodes, node)] = values;
    return new Box(nodes, changed);
  }

  /** The values of one of its nodes. */
  public ValueSet side(int node) {
    return sides[Arrays.binarySearch(nodes, node)];
  }

  /** The number of interventions in the box, or the greatest long if there are more. */
  public long size() {
    return Arrays.stream(sides).mapToLong(ValueSet::size).reduce(1, LongMath::saturatedMultiply);
  }

  /** An intervention by its place, from 0. */
  public Intervention get(long index) {
    long[] values = new long[nodes.length];
    long rest = index;
    for (int i = 0; i < values.length; i++) {
      values[i] = sides[i].get(rest % sides[i].size());
      rest /= sides[i].size();
    }
    return new Intervention(nodes, values);
  }

  /** Whether an intervention on the same nodes lies in the box. */
  public boolean contains(Intervention point) {
    return IntStream.range(0, nodes.length).allMatch(i -> sides[i].contains(point.values()[i]));
  }
}
