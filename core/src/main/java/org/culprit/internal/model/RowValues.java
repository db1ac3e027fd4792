package org.culprit.internal.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterators;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.culprit.Value;
import org.jspecify.annotations.Nullable;

/**
 * The values in one row of a wide table, as an immutable map. All the rows share their names and
 * the nodes that those stand for, so no name is hashed or looked up for a row.
 */
public final class RowValues extends AbstractMap<String, Value> {
  /** The names that the rows of one table share. */
  public static final class Columns {
    @SuppressWarnings("ArrayRecordComponent") // Never changed, compared or hashed.
    private record Resolution(Object model, int[] nodes) {}

    private final ImmutableList<String> names;
    private final ImmutableMap<String, Integer> places;
    private volatile @Nullable Resolution resolution;

    /** For distinct names. */
    public Columns(List<String> names) {
      this.names = ImmutableList.copyOf(names);
      places =
          IntStream.range(0, names.size())
              .boxed()
              .collect(ImmutableMap.toImmutableMap(names::get, place -> place));
    }

    /** A row with a value for each name. The caller must not change the array afterwards. */
    public RowValues row(Value[] values) {
      return new RowValues(this, values);
    }
  }

  /** Takes the value of a variable. */
  public interface Setter {
    /** Takes one. */
    void set(int node, String name, Value value);
  }

  private final Columns columns;
  private final Value[] values;

  private RowValues(Columns columns, Value[] values) {
    this.columns = columns;
    this.values = values;
  }

  /**
   * Hands over each value with its node. Nodes are looked up once for as long as the model stays.
   */
  public void forEachNode(Object model, ToIntFunction<String> lookup, Setter setter) {
    Columns.Resolution known = columns.resolution;
    if (known == null || !known.model().equals(model)) {
      known = new Columns.Resolution(model, columns.names.stream().mapToInt(lookup).toArray());
      columns.resolution = known;
    }
    for (int place = 0; place < values.length; place++) {
      setter.set(known.nodes()[place], columns.names.get(place), values[place]);
    }
  }

  @Override
  public @Nullable Value get(@Nullable Object name) {
    Integer place = columns.places.get(name);
    return place == null ? null : values[place];
  }

  @Override
  public boolean containsKey(@Nullable Object name) {
    return columns.places.containsKey(name);
  }

  @Override
  public Set<Map.Entry<String, Value>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Map.Entry<String, Value>> iterator() {
        return Iterators.transform(
            columns.places.entrySet().iterator(),
            place -> Map.entry(place.getKey(), values[place.getValue()]));
      }

      @Override
      public int size() {
        return values.length;
      }
    };
  }
}
