package org.culprit.formats.internal.journal;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.culprit.Moment;
import org.culprit.Value;
import org.culprit.formats.internal.replay.Entry;
import org.jspecify.annotations.Nullable;

/** Makes one signal of the several tags of an event: it is 1 while any of them says so. */
final class SharedTags {
  private record Key(String unit, String variable) {}

  /** A tag's value since a time, and before that. Null is unknown. */
  private record Said(@Nullable Value value, Moment since, @Nullable Value before) {}

  private static final Value OFF = Value.of(false);
  private static final Value ON = Value.of(true);

  private final Map<Key, Map<String, Said>> tags = new HashMap<>();
  private final boolean sorted;

  /** If the rows were {@code sorted}, a tag's raise and clear with one time cancel out. */
  SharedTags(boolean sorted) {
    this.sorted = sorted;
  }

  /** What an entry, in order of time, makes of its event, or null if that stays as it is. */
  @Nullable Entry combine(Entry entry) {
    Map<String, Said> all =
        tags.computeIfAbsent(new Key(entry.unit(), entry.variable()), unseen -> new HashMap<>());
    boolean first = all.isEmpty();
    Value before = any(all);
    Said last = all.get(entry.tag());
    boolean again = last != null && last.since().compareTo(entry.time()) == 0;
    Value earlier = last == null ? OFF : again ? last.before() : last.value();
    boolean cancels =
        sorted && last != null && again && !Objects.equals(last.value(), entry.value());
    all.put(entry.tag(), new Said(cancels ? earlier : entry.value(), entry.time(), earlier));
    Value now = any(all);
    return first || !Objects.equals(before, now) ? entry.with(now) : null;
  }

  private static @Nullable Value any(Map<String, Said> all) {
    Value any = OFF;
    for (Said said : all.values()) {
      if (ON.equals(said.value())) {
        return ON;
      }
      any = said.value() == null ? null : any;
    }
    return any;
  }
}
