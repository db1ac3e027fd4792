package org.culprit.backend.sat4j;

import java.util.Arrays;
import org.culprit.spi.SolverContext;
import org.sat4j.minisat.orders.RSATPhaseSelectionStrategy;
import org.sat4j.minisat.orders.VarOrderHeap;

/**
 * Sat4j's variable order, but keeping its activities from one call to the next, where Sat4j would
 * clear them. It is asked for every decision, so it also watches the deadline.
 */
final class WarmOrder extends VarOrderHeap {
  private static final int STEPS_PER_CHECK = 64;

  private final transient SolverContext context;
  private int steps;

  WarmOrder(SolverContext context) {
    super(new RSATPhaseSelectionStrategy());
    this.context = context;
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
  public int select() {
    step();
    return super.select();
  }

  @Override
  public void varDecayActivity() {
    step();
    super.varDecayActivity();
  }

  private void step() {
    if (++steps % STEPS_PER_CHECK == 0) {
      context.checkDeadline();
    }
  }
}
