package org.culprit.encoding.evaluation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.culprit.encoding.auto.Suspects;
import org.culprit.encoding.monotone.StandIns;
import org.culprit.encoding.slice.Demand;
import org.culprit.encoding.slice.Slice;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Inference;
import org.culprit.internal.engine.NodeWitness;
import org.jspecify.annotations.Nullable;

/**
 * Ranks by evaluation what can be, and leaves the rest to another strategy. It serves the
 * definitions under which a contingency keeps its actual values.
 *
 * <p>A real incident has few suspects that matter, however large the model is. {@link Demand} finds
 * them, and a {@link SubsetTable} ranks them. Where negation makes many more matter, the {@link
 * SingleCauses} are taken out first, because each is in no other cause, and few suspects are then
 * left as a rule. A model with numbers goes to a {@link CauseBorder}.
 */
public final class EvaluationFirst implements Inference {
  private final ConfiguredBackend backend;
  private final Inference rest;

  /** In front of a strategy. */
  public EvaluationFirst(ConfiguredBackend backend, Inference rest) {
    this.backend = backend;
    this.rest = rest;
  }

  @Override
  public Cursor causes(CircuitQuery query, int[] among) {
    return rest.causes(query, Demand.of(query, among).suspects());
  }

  @Override
  public void rank(CircuitQuery query, int[] among, int[] targets, Consumer<NodeWitness> found) {
    Demand demand = Demand.of(query, among);
    int[] suspects = demand.suspects();
    if (suspects.length == 0) {
      return;
    }
    if (query.circuit().isBoolean()) {
      rankBoolean(query, demand.slice(), targets, found);
      return;
    }
    int[] left =
        suspects.length > CauseBorder.MOST_SUSPECTS
            ? targets
            : new CauseBorder(backend, query, suspects).rank(targets, found);
    if (left.length > 0) {
      rest.rank(query, suspects, left, found);
    }
  }

  @Override
  public @Nullable List<NodeWitness> allCauses(CircuitQuery query, int[] among) {
    int[] suspects = Demand.of(query, among).suspects();
    return suspects.length > CauseBorder.MOST_SUSPECTS
        ? null
        : new CauseBorder(backend, query, suspects).all();
  }

  private void rankBoolean(
      CircuitQuery query, Slice slice, int[] targets, Consumer<NodeWitness> found) {
    int[] free = slice.free();
    if (ranksByTable(query, slice, free, targets, found)) {
      return;
    }
    StandIns standIns = new StandIns(query, slice);
    int[] kept = standIns.kept();
    if (slice.isMonotone() && kept.length > SubsetTable.MOST_SUSPECTS) {
      rest.rank(query, slice.modelNodes(free), targets, found);
      return;
    }
    standIns.rank(
        targets,
        found,
        (needed, report) -> {
          if (!ranksByTable(query, slice, kept, needed, report)) {
            rankSinglesFirst(query, slice, kept, needed, report);
          }
        });
  }

  private void rankSinglesFirst(
      CircuitQuery query, Slice slice, int[] free, int[] targets, Consumer<NodeWitness> found) {
    BitSet single = new BitSet();
    SingleCauses.find(
        query,
        slice,
        free,
        cause -> {
          single.set(cause.cause()[0]);
          if (Arrays.binarySearch(targets, cause.cause()[0]) >= 0) {
            found.accept(cause);
          }
        });
    int[] others =
        Arrays.stream(slice.modelNodes(free)).filter(node -> !single.get(node)).toArray();
    if (Arrays.stream(others).allMatch(node -> Arrays.binarySearch(targets, node) < 0)) {
      return;
    }
    Suspects left = new Suspects(backend, query, others).narrowed();
    if (left.possible.length > 0
        && !ranksByTable(query, left.slice, left.slice.free(), targets, found)) {
      rest.rank(query, left.possible, targets, found);
    }
  }

  private boolean ranksByTable(
      CircuitQuery query, Slice slice, int[] free, int[] targets, Consumer<NodeWitness> found) {
    return free.length == 0
        || (free.length <= SubsetTable.MOST_SUSPECTS
            && SubsetTable.rank(new SliceJudge(backend, query, slice, free), targets, found));
  }
}
