package org.culprit.dmn;

import java.util.BitSet;
import java.util.List;
import org.culprit.dmn.Logic.Table;

/**
 * What one table did with one request.
 *
 * @param values the value of each of its inputs
 * @param failed for each rule, the columns whose tests it failed
 * @param fired the indices of the rules that gave the result
 */
record Trace(
    String decision,
    Table table,
    List<Object> values,
    List<BitSet> failed,
    BitSet fired,
    Object result) {
  /** Names the table, and the decision too if that is another. */
  String title() {
    return table.name().equals(decision) ? decision : decision + " (" + table.name() + ")";
  }

  boolean matched(int rule) {
    return failed.get(rule).isEmpty();
  }
}
