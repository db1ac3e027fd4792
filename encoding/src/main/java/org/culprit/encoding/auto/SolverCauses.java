package org.culprit.encoding.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.culprit.encoding.constraint.Assignment;
import org.culprit.encoding.slice.Analysis;
import org.culprit.encoding.slice.Cost;
import org.culprit.encoding.slice.SliceEncoding;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.encoding.solve.Minimizer;
import org.culprit.encoding.solve.SolverSession;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Inference;
import org.culprit.internal.engine.NodeWitness;
import org.jspecify.annotations.Nullable;

/**
 * The actual causes, smallest first, and those of one size by the size of their contingency.
 *
 * <p>A smallest set of flips that works and contains no earlier cause has no subset that works, so
 * it is an actual cause. One incremental solver, for which holding is free, finds such a set and
 * then forbids its supersets. If the set needs nothing held, no cause of its size is stronger, and
 * it is reported at once. Otherwise a second solver takes over for the rest of that size. It is
 * confined to the smallest sets and minimises what is held, so its optimum is the strongest cause
 * that is left, with a minimal witness. Neither has to see a cause before its turn.
 */
final class SolverCauses implements Inference.Cursor {
  private final ConfiguredBackend backend;
  private final CircuitQuery query;
  private final Suspects suspects;
  private final SolverSession session;
  private final SliceEncoding encoding;
  private final Cost flips;
  private final Minimizer fewestFlips;
  private final List<int[]> reported = new ArrayList<>();
  private @Nullable OneSize oneSize;

  SolverCauses(ConfiguredBackend backend, CircuitQuery query, Suspects suspects) {
    this.backend = backend;
    this.query = query;
    this.suspects = suspects;
    session = backend.open(query);
    encoding = new SliceEncoding(suspects.analysis, session.constraints());
    flips = encoding.flips();
    fewestFlips = session.minimizer(flips.literals());
  }

  @Override
  public boolean next(int maxSize, Consumer<NodeWitness> found) {
    if (oneSize != null && oneSize.size > maxSize) {
      return false;
    }
    NodeWitness cause = oneSize == null ? null : oneSize.strongest(found);
    if (cause == null) {
      closeOneSize();
      Assignment smallest = fewestFlips.minimize(maxSize - flips.fixed(), better -> {});
      if (smallest == null) {
        return false;
      }
      cause = strongestLike(encoding.witness(query, smallest), found);
    }
    found.accept(cause);
    reported.add(cause.cause());
    encoding.forbidSupersets(cause.cause());
    return true;
  }

  /** The strongest cause that is left, given one of the smallest. */
  private NodeWitness strongestLike(NodeWitness cause, Consumer<NodeWitness> found) {
    if (cause.minimal() || query.prevents(cause.setting(), Intervention.NONE)) {
      return new NodeWitness(cause.setting(), Intervention.NONE, 0);
    }
    found.accept(cause);
    oneSize = new OneSize(cause.cause().length);
    NodeWitness strongest = oneSize.strongest(found);
    if (strongest == null) {
      throw session.wrong("no solution where it had found one");
    }
    return strongest;
  }

  @Override
  public boolean hasMore() {
    return session.solve() != null;
  }

  private void closeOneSize() {
    if (oneSize != null) {
      oneSize.session.close();
      oneSize = null;
    }
  }

  @Override
  public void close() {
    try (session) {
      closeOneSize();
    }
  }

  /** The causes of the smallest size that is left. */
  private final class OneSize {
    final int size;
    final SolverSession session = backend.open(query);
    private final SliceEncoding counting;
    private final Cost holds;
    private @Nullable Minimizer fewestHolds;

    OneSize(int size) {
      this.size = size;
      Analysis analysis = Analysis.of(suspects.slice, true, backend.preprocess(), query.deadline());
      counting = new SliceEncoding(analysis, session.constraints());
      reported.forEach(counting::forbidSupersets);
      holds = counting.holds();
    }

    @Nullable NodeWitness strongest(Consumer<NodeWitness> found) {
      if (fewestHolds == null) {
        Cost events = counting.flips();
        session.minimizer(events.literals()).confineTo(size - events.fixed());
        fewestHolds = session.minimizer(holds.literals());
      }
      Assignment best =
          fewestHolds.minimize(
              Integer.MAX_VALUE, better -> found.accept(counting.witness(query, better)));
      if (best == null) {
        return null;
      }
      NodeWitness cause = counting.witness(query, best).provedMinimal();
      counting.forbidSupersets(cause.cause());
      return cause;
    }
  }
}
