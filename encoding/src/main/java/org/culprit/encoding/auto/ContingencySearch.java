package org.culprit.encoding.auto;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.culprit.Definition;
import org.culprit.encoding.constraint.Assignment;
import org.culprit.encoding.setting.IntervalSearch;
import org.culprit.encoding.slice.Analysis;
import org.culprit.encoding.slice.Cost;
import org.culprit.encoding.slice.Slice;
import org.culprit.encoding.slice.SliceEncoding;
import org.culprit.encoding.slice.Trials;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.encoding.solve.Minimizer;
import org.culprit.encoding.solve.SolverSession;
import org.culprit.internal.circuit.Bounds;
import org.culprit.internal.circuit.Box;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.ValueSet;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.NodeWitness;
import org.jspecify.annotations.Nullable;

/**
 * AC2 for one setting, whose numbers may be left {@linkplain Intervention#ANY_OTHER open}: whether
 * some contingency works, and then the smallest.
 *
 * <p>It keeps the best witness so far and a proved lower bound, and is done when they meet. The
 * cheap means come first: holding nothing, holding what the {@link Analysis} says must stay, and
 * single variables. A guess counts only once it has been evaluated, and the bound rises only by a
 * proof, so the shortcuts can save the solver's work but cannot change its answer.
 */
public final class ContingencySearch implements AutoCloseable {
  private final ConfiguredBackend backend;
  private final CircuitQuery query;
  private final Intervention setting;
  private @Nullable Analysis analysis;
  private @Nullable SolverSession session;
  private @Nullable SliceEncoding encoding;
  private @Nullable NodeWitness best;
  private int lowerBound;
  private boolean refuted;

  /** Tries the shortcuts at once; a solver is started only when one is needed. */
  public ContingencySearch(ConfiguredBackend backend, CircuitQuery query, Intervention setting) {
    this(backend, query, setting, () -> Slice.ofSetting(query, setting, backend.preprocess()));
  }

  /** For changing all of some suspects, whose slice is at hand. */
  ContingencySearch(ConfiguredBackend backend, CircuitQuery query, int[] cause, Suspects suspects) {
    this(
        backend,
        query,
        query.changing(cause),
        // Numbers are lowered for the values that they can take, so a fresh slice is smaller.
        () ->
            query.circuit().isBoolean()
                ? suspects.slice.flipping(cause)
                : Slice.ofSetting(query, query.changing(cause), backend.preprocess()));
  }

  private ContingencySearch(
      ConfiguredBackend backend, CircuitQuery query, Intervention setting, Supplier<Slice> slicer) {
    this.backend = backend;
    this.query = query;
    this.setting = setting;
    if (backend.preprocess()) {
      tryHoldingNothing();
      if (isDecided()) {
        return;
      }
    }
    Slice slice = slicer.get();
    analysis = Analysis.of(slice, true, backend.preprocess(), query.deadline());
    refuted = analysis.isContradictory();
    if (backend.preprocess() && !refuted) {
      lowerBound = Math.max(lowerBound, slice.modelNodes(analysis::mustHold).length);
      if (!slice.hasChoices()) {
        guess(slice, analysis);
      }
    }
  }

  /** The minimal witness for a cause that has one, reporting each better one. */
  public static void improve(
      ConfiguredBackend backend,
      CircuitQuery query,
      NodeWitness known,
      Consumer<NodeWitness> found) {
    if (known.minimal()) {
      found.accept(known);
      return;
    }
    // A setting that changes every event competes with all others that do.
    Intervention setting =
        query.changesAll(known.setting()) ? query.changing(known.cause()) : known.setting();
    try (ContingencySearch search = new ContingencySearch(backend, query, setting)) {
      search.offer(known);
      search.minimize(found);
    }
  }

  private void tryHoldingNothing() {
    Intervention works = setting;
    if (!setting.isConcrete()) {
      works = openSetting();
    } else if (!query.prevents(setting, Intervention.NONE)) {
      works = null;
      lowerBound = 1;
    }
    best = works == null ? null : new NodeWitness(works, Intervention.NONE, 0);
    refuted |= lowerBound == 1 && query.definition() == Definition.BUT_FOR;
  }

  /** Tries the ends of the domains, which mostly do if anything does, and then intervals. */
  private @Nullable Intervention openSetting() {
    for (boolean high : new boolean[] {false, true}) {
      Intervention extreme = Intervention.of(setting.nodes(), node -> extreme(node, high));
      if (query.changesAll(extreme) && query.prevents(extreme, Intervention.NONE)) {
        return extreme;
      }
    }
    Box any = Box.of(query.circuit(), setting);
    if (Bounds.holdingAny(query.effect(), query.actual(), any, query.deadline()).low() == 1) {
      refuted = true;
      return null;
    }
    IntervalSearch search = new IntervalSearch(query, setting, Intervention.NONE, false);
    lowerBound = search.isRuledOut() ? 1 : 0;
    return search.found();
  }

  private long extreme(int node, boolean high) {
    ValueSet domain = query.circuit().range(node);
    if (setting.valueOf(node) != Intervention.ANY_OTHER) {
      return setting.valueOf(node);
    }
    long actual = query.actual().value(node);
    return (high && actual != domain.high()) || actual == domain.low()
        ? domain.high()
        : domain.low();
  }

  private void guess(Slice slice, Analysis facts) {
    offer(slice, slice.simulate(node -> false, facts::mustStay));
    if (!isMinimal()) {
      offer(slice, slice.simulate(node -> false, facts::onlyHarms));
    }
    if (!isMinimal() && lowerBound == 1) {
      int held = new SingleHold(slice, new Trials(slice, query.deadline())).find();
      offer(slice, held < 0 ? null : new int[] {slice.modelNode(held)});
      lowerBound = held == SingleHold.NONE_WORKS ? 2 : 1;
    }
  }

  private void offer(Slice slice, int @Nullable [] held) {
    if (held != null) {
      offer(slice.witness(query, setting, node -> false, held));
    }
  }

  private void offer(NodeWitness witness) {
    if (best == null || witness.held().length < best.held().length) {
      best = witness;
    }
  }

  private boolean isMinimal() {
    return best != null && best.held().length <= lowerBound;
  }

  /** Whether the shortcuts alone told if there is a witness. */
  public boolean isDecided() {
    return best != null || refuted;
  }

  /** Some witness, or null if there is none. */
  public @Nullable NodeWitness find() {
    if (!isDecided()) {
      SliceEncoding encoded = encoding();
      Assignment found = requireNonNull(session).solve();
      refuted = found == null;
      if (found != null) {
        offer(encoded.witness(query, setting, found));
      }
    }
    return best == null ? null : bestWitness();
  }

  /** Reports better witnesses, ending with a minimal one. One must be known already. */
  public void minimize(Consumer<NodeWitness> found) {
    if (!isMinimal()) {
      found.accept(bestWitness());
      searchLocally(found);
    }
    if (!isMinimal()) {
      SliceEncoding encoded = encoding();
      Cost cost = encoded.holds();
      Minimizer minimizer = requireNonNull(session).minimizer(cost.literals());
      minimizer.raiseLowerBound(lowerBound - cost.fixed());
      minimizer.reportLowerBounds(
          bound -> {
            if (bound < bestSize() - cost.fixed()) {
              lowerBound = bound + cost.fixed();
              found.accept(bestWitness());
            }
          });
      minimizer.minimizeLast(
          bestSize() - 1 - cost.fixed(),
          assignment -> {
            offer(encoded.witness(query, setting, assignment));
            found.accept(bestWitness());
          });
      lowerBound = bestSize();
    }
    found.accept(bestWitness());
  }

  /** Where the solver may take long to come down from a large witness, looks for a small one. */
  private void searchLocally(Consumer<NodeWitness> found) {
    Analysis facts = requireNonNull(analysis);
    if (backend.preprocess() && LocalSearch.suits(facts.slice())) {
      Consumer<NodeWitness> report =
          witness -> {
            offer(witness);
            found.accept(bestWitness());
          };
      new LocalSearch(backend, query, setting, facts, report).improve(bestWitness());
    }
  }

  private int bestSize() {
    return requireNonNull(best).held().length;
  }

  private NodeWitness bestWitness() {
    return new NodeWitness(requireNonNull(best).setting(), best.contingency(), lowerBound);
  }

  private SliceEncoding encoding() {
    if (encoding == null) {
      session = backend.open(query);
      encoding = new SliceEncoding(requireNonNull(analysis), session.constraints());
    }
    return encoding;
  }

  @Override
  public void close() {
    if (session != null) {
      session.close();
    }
  }
}
