package org.culprit.formats.internal.replay;

import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.culprit.internal.circuit.ValueSet;

/**
 * What the rows of one moment say, which counts together, and the entries with an end that hold at
 * present. Where such entries overlap, the one that began last gives the value, and the variable
 * falls back only when all of them have ended.
 */
final class Statements {
  /** The rows of one moment about one variable. */
  private static final class Said {
    ValueSet last;
    boolean conflicting;
    // For a truth: how many more rows raise it than clear it.
    int balance;

    Said(ValueSet last) {
      this.last = last;
    }
  }

  private final JournalModel model;
  private final Map<Integer, Said> said = new LinkedHashMap<>();
  // By node, and then by the serial number of the entry.
  private final Map<Integer, TreeMap<Long, ValueSet>> holding = new HashMap<>();

  Statements(JournalModel model) {
    this.model = model;
  }

  /** Notes a row that holds until another one says otherwise. */
  void set(int node, ValueSet values) {
    Said about = said.computeIfAbsent(node, unseen -> new Said(values));
    about.conflicting |= about.last.low() != values.low() || about.last.high() != values.high();
    about.last = values;
    about.balance += !values.isSingle() ? 0 : values.low() == 1 ? 1 : -1;
  }

  /** Notes an entry of a journal with an until-column. One that never ends hides all before it. */
  void begin(int node, ValueSet values, long serial, boolean ends) {
    TreeMap<Long, ValueSet> open = holding.computeIfAbsent(node, unseen -> new TreeMap<>());
    if (!ends) {
      open.clear();
    }
    open.put(serial, values);
    said.put(node, new Said(values));
  }

  void end(int node, long serial) {
    TreeMap<Long, ValueSet> open = holding.computeIfAbsent(node, unseen -> new TreeMap<>());
    open.remove(serial);
    said.put(node, new Said(open.isEmpty() ? model.afterwards(node) : open.lastEntry().getValue()));
  }

  /** What the last row of the moment says of each variable. */
  Map<Integer, ValueSet> latest() {
    return Maps.transformValues(said, about -> about.last);
  }

  /** Hears what a moment says of a variable. */
  interface Listener {
    void stated(int node, ValueSet values, boolean conflicting);
  }

  /**
   * Hands over what the moment says, and forgets it. Where its rows disagree, the last one counts
   * if their order can be trusted. Otherwise a raise and a clear cancel out, as they do in a
   * journal that records only changes, and two readings leave a number unknown.
   */
  void drain(PartialWorld before, boolean inOrder, Listener listener) {
    said.forEach(
        (node, about) -> {
          ValueSet values = about.last;
          if (about.conflicting && !inOrder) {
            values =
                model.circuit.isNumber(node)
                    ? model.circuit.range(node)
                    : about.balance == 0
                        ? before.stated(node)
                        : ValueSet.of(about.balance > 0 ? 1 : 0);
          }
          listener.stated(node, values, about.conflicting);
        });
    said.clear();
  }
}
