package org.culprit.internal.model;

import com.google.common.collect.ForwardingMap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Map;
import java.util.function.IntFunction;
import org.culprit.Value;

/**
 * The value of every unknown in one filling, as an immutable map that works each out when it is
 * asked for. A model may have thousands of outcomes, each of which needs only a few of them.
 */
public final class UnknownValues extends ForwardingMap<String, Value> {
  private final Map<String, Value> values;

  UnknownValues(ImmutableMap<String, Integer> nodes, IntFunction<Value> valueOf) {
    values = Maps.transformValues(nodes, valueOf::apply);
  }

  @Override
  protected Map<String, Value> delegate() {
    return values;
  }
}
