package org.culprit.internal.evidence;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.World;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Inference;
import org.culprit.internal.engine.Prover;

/** A ranking in each possible context, summed up as bounds on each variable's degree. */
public final class RankingSearch {
  private RankingSearch() {}

  /** Judges that rank everything that a cause may contain in their world. */
  public static Supplier<Sweep.Judge> judges(
      Prover prover, Supplier<Inference> inferences, Function<World, int[]> amongThere) {
    return () -> {
      Inference inference = inferences.get();
      return (there, found) -> {
        int[] among = amongThere.apply(there.actual());
        prover.rank(inference, there, among, among, found);
      };
    };
  }

  /**
   * Judges that find one variable's degree, in the world that a changed model has there. What they
   * say of any other variable is no degree.
   */
  public static Supplier<Sweep.Judge> judgesOf(
      int target,
      Circuit changed,
      Formula effect,
      Prover prover,
      Function<World, int[]> amongThere) {
    return () -> {
      Inference inference = prover.strategies().inference().sharingWork();
      return (there, found) -> {
        World world = changed.evaluate(there.actual()::value);
        CircuitQuery query =
            new CircuitQuery(world, effect, there.definition(), there.deadline(), there.meter());
        prover.rank(inference, query, amongThere.apply(world), new int[] {target}, found);
      };
    };
  }

  /** Goes through the possible contexts, and returns false if it was stopped. */
  public static boolean run(
      Survey survey, Sweep sweep, DegreeBounds bounds, ContextListener progress) {
    return survey.run(
        fillings -> {
          Partition classes = survey.classes(List.of(), node -> new long[0]);
          add(
              survey.listOrRefuse(fillings, survey.relevant(List.of()), classes),
              sweep,
              bounds,
              progress);
        });
  }

  /** Adds each context of a listing. */
  public static void add(
      Listing listing, Sweep sweep, DegreeBounds bounds, ContextListener progress) {
    long[] done = {0};
    sweep.run(
        0,
        listing.size(),
        index -> Sweep.Case.of(listing.get(index)),
        answer -> {
          bounds.add(answer);
          progress.contexts(answer.complete() ? ++done[0] : done[0], listing.size());
        });
  }
}
