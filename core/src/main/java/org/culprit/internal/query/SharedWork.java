package org.culprit.internal.query;

import static java.util.Objects.requireNonNullElseGet;

import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.ImmutableLongArray;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import org.culprit.Expression;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.engine.Inference;
import org.culprit.internal.engine.OpenQuery;
import org.culprit.internal.model.CompiledContext;
import org.culprit.internal.model.StructuralModel;
import org.culprit.internal.probability.Diagrams;

/**
 * What the questions about one model have worked out that later ones can use: compiled effects,
 * rankings and decision diagrams. It is bounded in memory and safe for any number of threads. What
 * it remembers is what a new search would find, so no answer depends on the questions before it.
 */
public final class SharedWork {
  private static final int MOST_FORMULAS = 4096;
  private static final long DIAGRAM_BYTES = Runtime.getRuntime().maxMemory() / 16;

  /**
   * All that a diagram depends on besides the model: its conditions and the inputs that they read.
   */
  private record Subject(
      Expression effect,
      List<Expression> observations,
      ImmutableIntArray unknowns,
      ImmutableLongArray known) {}

  private final StructuralModel model;
  private final Inference strategy;
  private final Map<Expression, Formula> formulas = new ConcurrentHashMap<>();
  // Each is used by one thread at a time, and remembers its rankings.
  private final Queue<Inference> idle = new ConcurrentLinkedQueue<>();
  private final Supplier<Cache<Subject, Diagrams>> diagrams =
      Suppliers.memoize(
          () ->
              CacheBuilder.newBuilder()
                  .concurrencyLevel(1)
                  .softValues()
                  .maximumWeight(DIAGRAM_BYTES)
                  .weigher(
                      (Subject key, Diagrams built) ->
                          Ints.saturatedCast(1024 + 12L * key.known.length() + built.bytes()))
                  .build());

  public SharedWork(StructuralModel model, Inference strategy) {
    this.model = model;
    this.strategy = strategy;
  }

  public Formula formula(Expression effect) {
    // A top variable with many values makes an outcome of each.
    if (formulas.size() > MOST_FORMULAS) {
      formulas.clear();
    }
    return formulas.computeIfAbsent(effect, model.vocabulary()::effect);
  }

  /** Lends some work as many strategies as it asks for, each for one thread. */
  <T> T withRankings(Function<Supplier<Inference>, T> work) {
    Queue<Inference> lent = new ConcurrentLinkedQueue<>();
    T result =
        work.apply(
            () -> {
              Inference inference = requireNonNullElseGet(idle.poll(), strategy::sharingWork);
              lent.add(inference);
              return inference;
            });
    idle.addAll(lent);
    return result;
  }

  /** Lends some work the diagrams of a question, and keeps those that it adds. */
  <T> T withDiagrams(Question question, OpenQuery query, Function<Diagrams, T> work) {
    CompiledContext context = question.context();
    Subject subject =
        new Subject(
            question.written(),
            context.stated(),
            ImmutableIntArray.copyOf(query.unknowns()),
            ImmutableLongArray.copyOf(
                query.cone().stream()
                    .filter(model.vocabulary()::isExogenous)
                    .mapToLong(context.world()::value)));
    Diagrams built = requireNonNullElseGet(diagrams.get().getIfPresent(subject), Diagrams::new);
    T result = work.apply(built);
    if (built.bytes() > 0) {
      diagrams.get().put(subject, built);
    }
    return result;
  }
}
