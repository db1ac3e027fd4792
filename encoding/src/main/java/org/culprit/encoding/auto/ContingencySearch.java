package org.culprit.encoding.auto;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.culprit.encoding.constraint.Assignment;
import org.culprit.encoding.slice.Analysis;
import org.culprit.encoding.slice.Cost;
import org.culprit.encoding.slice.Slice;
import org.culprit.encoding.slice.SliceEncoding;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.encoding.solve.Minimizer;
import org.culprit.encoding.solve.SolverSession;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.NodeWitness;
import org.jspecify.annotations.Nullable;

/** AC2 for one setting: whether some contingency works, and then the smallest. */
final class ContingencySearch implements AutoCloseable {
  private final ConfiguredBackend tools;
  private final CircuitQuery question;
  private final int[] cause;
  private final int[] flipped;
  private @Nullable Analysis analysis;
  private @Nullable SolverSession session;
  private @Nullable SliceEncoding encoding;
  private int @Nullable [] best;
  private int lowerBound;
  private boolean refuted;

  /** Tries the shortcuts at once; a solver is started only when one is needed. */
  ContingencySearch(ConfiguredBackend tools, CircuitQuery question, int[] cause, int[] flipped) {
    this(
        tools,
        question,
        cause,
        flipped,
        () -> Slice.ofSetting(question, cause, flipped, tools.preprocess()));
  }

  /** For flipping all of some suspects, whose slice is at hand. */
  ContingencySearch(
      ConfiguredBackend tools, CircuitQuery question, int[] cause, Suspects suspects) {
    this(tools, question, cause, cause, () -> suspects.slice.flipping(cause));
  }

  private ContingencySearch(
      ConfiguredBackend tools,
      CircuitQuery question,
      int[] cause,
      int[] flipped,
      Supplier<Slice> slicer) {
    this.tools = tools;
    this.question = question;
    this.cause = cause;
    this.flipped = flipped;
    if (tools.preprocess() && question.prevents(flipped, cause)) {
      best = new int[0];
      return;
    }
    Slice slice = slicer.get();
    analysis = Analysis.of(slice, true, tools.preprocess(), question.deadline());
    refuted = analysis.isContradictory();
    if (tools.preprocess() && !refuted) {
      guess(slice, analysis);
    }
  }

  /** The minimal witness for a setting that is known to work, reporting each better one. */
  static void improve(
      ConfiguredBackend tools,
      CircuitQuery question,
      NodeWitness known,
      Consumer<NodeWitness> found) {
    if (known.minimal() || known.held().length == 0) {
      found.accept(new NodeWitness(known.cause(), known.flipped(), known.held(), true));
      return;
    }
    try (ContingencySearch search =
        new ContingencySearch(tools, question, known.cause(), known.flipped())) {
      search.offer(known.held());
      search.minimize(found);
    }
  }

  private void guess(Slice slice, Analysis facts) {
    lowerBound = Math.max(1, slice.modelNodes(facts::mustHold).length);
    offer(slice.simulate(node -> false, facts::mustStay));
    if (!isMinimal()) {
      offer(slice.simulate(node -> false, facts::onlyHarms));
    }
    if (!isMinimal() && lowerBound == 1) {
      SingleHold single = new SingleHold(slice, question.deadline());
      offer(single.contingency());
      lowerBound = single.isRuledOut() ? 2 : 1;
    }
  }

  private void offer(int @Nullable [] held) {
    if (held != null && (best == null || held.length < best.length)) {
      best = held;
    }
  }

  private boolean isMinimal() {
    return best != null && best.length <= lowerBound;
  }

  /** Whether the shortcuts alone told if there is a witness. */
  boolean isDecided() {
    return best != null || refuted;
  }

  /** Some witness, or null if there is none. */
  @Nullable NodeWitness find() {
    if (!isDecided()) {
      SliceEncoding encoded = encoding();
      Assignment found = requireNonNull(session).solve();
      refuted = found == null;
      offer(found == null ? null : encoded.contingency(found));
    }
    return best == null ? null : proof();
  }

  /** Reports better witnesses, ending with a minimal one. One must be known already. */
  void minimize(Consumer<NodeWitness> found) {
    if (!isMinimal()) {
      found.accept(proof());
      SliceEncoding encoded = encoding();
      Cost cost = encoded.holds();
      Minimizer minimizer = requireNonNull(session).minimizer(cost.literals());
      minimizer.raiseLowerBound(lowerBound - cost.fixed());
      minimizer.minimize(
          requireNonNull(best).length - 1 - cost.fixed(),
          assignment -> {
            offer(encoded.contingency(assignment));
            found.accept(proof());
          });
      lowerBound = requireNonNull(best).length;
    }
    found.accept(proof());
  }

  private NodeWitness proof() {
    return new NodeWitness(cause, flipped, requireNonNull(best), isMinimal());
  }

  private SliceEncoding encoding() {
    if (encoding == null) {
      session = tools.open(question);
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
