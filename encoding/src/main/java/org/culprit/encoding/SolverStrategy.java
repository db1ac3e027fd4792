package org.culprit.encoding;

import java.util.List;
import java.util.function.Consumer;
import org.culprit.Definition;
import org.culprit.encoding.auto.ContingencySearch;
import org.culprit.encoding.definition.FlipsAsContingency;
import org.culprit.encoding.definition.QuantifiedStrategy;
import org.culprit.encoding.evaluation.EvaluationFirst;
import org.culprit.encoding.setting.DecisiveFirst;
import org.culprit.encoding.setting.NearestSetting;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.internal.engine.Checker;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Findings;
import org.culprit.internal.engine.Inference;
import org.culprit.internal.engine.NodeWitness;
import org.jspecify.annotations.Nullable;

/**
 * Hands each query to the strategy for its definition, and makes the resulting settings nearest.
 */
final class SolverStrategy implements Checker, Inference {
  private final ConfiguredBackend backend;
  private final Checker checker;
  private final Inference inference;
  private final QuantifiedStrategy quantified;
  private final NearestSetting nearest;

  /**
   * {@code checker} and {@code inference} are for the definitions under which a contingency keeps
   * its actual values.
   */
  SolverStrategy(ConfiguredBackend backend, Checker checker, Inference inference) {
    this.backend = backend;
    this.checker = checker;
    this.inference = inference;
    quantified = new QuantifiedStrategy(backend);
    nearest = new NearestSetting(backend);
  }

  @Override
  public void check(CircuitQuery query, int[] candidate, Findings findings) {
    (query.definition().changesContingency() ? quantified : checker)
        .check(query, candidate, findings);
    if (!findings.wantsMinimal() || query.circuit().isBoolean()) {
      return;
    }
    NodeWitness smaller = findings.smaller();
    if (smaller != null) {
      smaller = nearest.of(query, smaller);
      findings.ac3Fails(smaller);
    }
    NodeWitness witness = findings.witness();
    if (witness == null) {
      return;
    }
    if (smaller == null
        || query.definition() != Definition.MODIFIED
        || query.changesAll(witness.setting())) {
      findings.ac2Holds(nearest.of(query, witness));
    } else {
      // No change of every event works, so the setting is the one that the smaller cause leads to.
      ContingencySearch.improve(
          backend, query, smaller.widenedTo(candidate, query), findings::ac2Holds);
    }
  }

  @Override
  public Inference sharingWork() {
    return new SolverStrategy(backend, checker, inference.sharingWork());
  }

  private Inference inference(CircuitQuery query) {
    if (!backend.preprocess()) {
      return query.definition().changesContingency() ? quantified : inference;
    }
    Inference holding = new EvaluationFirst(backend, new DecisiveFirst(inference));
    return switch (query.definition()) {
      case MODIFIED, BUT_FOR -> holding;
      case UPDATED -> new FlipsAsContingency(holding, new DecisiveFirst(quantified));
      case ORIGINAL -> new DecisiveFirst(quantified);
    };
  }

  @Override
  public void rank(CircuitQuery query, int[] among, int[] targets, Consumer<NodeWitness> found) {
    inference(query).rank(query, among, targets, cause -> found.accept(nearest.of(query, cause)));
  }

  @Override
  public @Nullable List<NodeWitness> allCauses(CircuitQuery query, int[] among) {
    return inference(query).allCauses(query, among);
  }

  @Override
  public Cursor causes(CircuitQuery query, int[] among) {
    Cursor causes = inference(query).causes(query, among);
    return new Cursor() {
      @Override
      public boolean next(int maxSize, Consumer<NodeWitness> found) {
        NodeWitness[] last = new NodeWitness[1];
        Consumer<NodeWitness> remember = cause -> last[0] = cause;
        if (!causes.next(maxSize, remember.andThen(found))) {
          return false;
        }
        found.accept(nearest.of(query, last[0]));
        return true;
      }

      @Override
      public boolean hasMore() {
        return causes.hasMore();
      }

      @Override
      public void close() {
        causes.close();
      }
    };
  }
}
