package org.culprit.encoding.auto;

import java.util.function.Consumer;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Inference;
import org.culprit.internal.engine.NodeWitness;
import org.jspecify.annotations.Nullable;

/** Finds causes and degrees by the cheapest means that the slice allows. */
public final class AutoInference implements Inference {
  private final ConfiguredBackend tools;

  /** Inference on a backend. */
  public AutoInference(ConfiguredBackend tools) {
    this.tools = tools;
  }

  @Override
  public Cursor causes(CircuitQuery question, int[] among) {
    Suspects suspects = new Suspects(tools, question, among).narrowed();
    CauseSource source = atMostOne(question, suspects);
    if (source == null) {
      source =
          isTree(suspects)
              ? new TreeCauses(suspects.slice, question)
              : new SolverCauses(tools.open(question), question, suspects);
    }
    return new Minimizing(question, source);
  }

  @Override
  public void rank(CircuitQuery question, int[] among, int[] targets, Consumer<NodeWitness> found) {
    Suspects suspects = new Suspects(tools, question, among).narrowed();
    CauseSource only = atMostOne(question, suspects);
    if (only != null) {
      new Minimizing(question, only)
          .next(
              Integer.MAX_VALUE,
              proof -> {
                if (proof.minimal()) {
                  found.accept(proof);
                }
              });
    } else if (isTree(suspects)) {
      TreeRanking.rank(suspects.slice, targets, question, found);
    } else {
      SolverRanking.rank(tools, question, suspects.slice, targets, found);
    }
  }

  private boolean isTree(Suspects suspects) {
    return tools.preprocess() && Tree.isTree(suspects.slice);
  }

  /** The answer if there is no cause, or the necessary events are one; otherwise null. */
  private @Nullable CauseSource atMostOne(CircuitQuery question, Suspects suspects) {
    if (tools.preprocess() && suspects.possible.length == 0) {
      return new Known(null);
    }
    int[] necessary = suspects.necessary;
    if (necessary.length == 0) {
      return null;
    }
    try (ContingencySearch search =
        new ContingencySearch(tools, question, question.changing(necessary))) {
      NodeWitness proof = search.find();
      return proof == null ? null : new Known(proof);
    }
  }

  private static final class Known implements CauseSource {
    private @Nullable NodeWitness cause;

    Known(@Nullable NodeWitness cause) {
      this.cause = cause;
    }

    @Override
    public @Nullable NodeWitness next(int maxSize) {
      NodeWitness next = cause == null || cause.cause().length > maxSize ? null : cause;
      if (next != null) {
        cause = null;
      }
      return next;
    }

    @Override
    public boolean hasMore() {
      return cause != null;
    }
  }

  /** Gives each cause of a source its minimal witness. */
  private final class Minimizing implements Cursor {
    private final CircuitQuery question;
    private final CauseSource source;

    Minimizing(CircuitQuery question, CauseSource source) {
      this.question = question;
      this.source = source;
    }

    @Override
    public boolean next(int maxSize, Consumer<NodeWitness> found) {
      NodeWitness cause = source.next(maxSize);
      if (cause != null) {
        found.accept(cause);
        if (!cause.minimal()) {
          ContingencySearch.improve(tools, question, cause, found);
        }
      }
      return cause != null;
    }

    @Override
    public boolean hasMore() {
      return source.hasMore();
    }

    @Override
    public void close() {
      source.close();
    }
  }
}
