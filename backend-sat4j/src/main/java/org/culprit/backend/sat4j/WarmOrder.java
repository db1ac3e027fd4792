package org.culprit.backend.sat4j;

import java.util.Arrays;
import org.culprit.spi.DeadlineWatch;
import org.sat4j.minisat.orders.RSATPhaseSelectionStrategy;
import org.sat4j.minisat.orders.VarOrderHeap;

/**
 * Sat4j's variable order, but keeping its activities from one call to the next, where Sat4j would
 * clear them. It hears of every assignment, so it also watches the deadline.
 */
final class WarmOrder extends VarOrderHeap {
  private final transient DeadlineWatch watch;

  WarmOrder(DeadlineWatch watch) {
    super(new RSATPhaseSelectionStrategy());
    this.watch = watch;
  }

  @Override
  public void init() {
    int length = lits.nVars() + 1;
    activity = Arrays.copyOf(activity, length);
    phaseStrategy.init(length);
    heap = createHeap(activity);
    heap.setBounds(length);
    for (int variable = 1; variable < length; variable++) {
      heap.insert(variable);
    }
  }

  @Override
  public void assignLiteral(int literal) {
    watch.step();
    super.assignLiteral(literal);
  }
}
