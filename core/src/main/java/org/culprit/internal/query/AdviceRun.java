package org.culprit.internal.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.culprit.Definition;
import org.culprit.Fraction;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.AdviceQuery;
import org.culprit.internal.engine.Advisor;
import org.culprit.internal.engine.Defects;
import org.culprit.internal.engine.Moves;
import org.culprit.internal.model.Candidates;
import org.culprit.internal.model.ChangeRules;
import org.culprit.internal.model.CompiledContext;
import org.culprit.internal.model.StructuralModel;
import org.jspecify.annotations.Nullable;

/** One request for advice: the cheapest plans, or else what stands in the way. */
public final class AdviceRun {
  /**
   * A plan that has been replayed.
   *
   * @param costs of each change, in the order of its nodes
   * @param proved whether no plan that could stand in its place is cheaper
   */
  public record Plan(Intervention changes, List<Fraction> costs, boolean proved) {}

  /**
   * What was found.
   *
   * @param possible null if time ran out first
   * @param atLeast if the search was stopped, what the plan that it was after costs at least
   * @param forbidden if no plan is allowed, one that breaks few rules
   * @param broken the nodes whose changes in that plan are not allowed
   * @param essential those of them whose rule alone blocks every plan
   * @param hopeless whether no change of any suspect or primary event would do, whatever the rules
   */
  public record Advised(
      @Nullable Boolean possible,
      boolean complete,
      List<Plan> plans,
      @Nullable Fraction atLeast,
      @Nullable Plan forbidden,
      List<Integer> broken,
      List<Integer> essential,
      boolean hopeless) {
    static Advised of(
        @Nullable Boolean possible,
        boolean complete,
        List<Plan> plans,
        @Nullable Fraction atLeast) {
      return new Advised(possible, complete, plans, atLeast, null, List.of(), List.of(), false);
    }
  }

  private final QueryRun run;
  private final StructuralModel model;
  private final ChangeRules rules;
  private final BitSet cone;
  private final int[] suspects;
  private final AdviceQuery query;
  private final Planner planner;

  /**
   * {@code run} asks about the effect that the goal is missed.
   *
   * @throws InvalidInputException if an unknown matters
   */
  public AdviceRun(QueryRun run, Candidates among, ChangeRules rules) {
    CompiledContext context = run.question().context();
    this.run = run;
    this.rules = rules;
    model = context.model();
    cone = run.query().effect().cone(model.circuit());
    context.requireKnownFor(cone);
    suspects = Arrays.stream(among.in(context.world())).filter(this::bears).toArray();
    query =
        new Tariff(model, rules, suspects).query(run.query().under(Definition.BUT_FOR), suspects);
    planner = new Planner(run.prover());
  }

  /** Whether the goal depends on a node. What a what-if sets is its premise, and no suspect. */
  private boolean bears(int node) {
    return cone.get(node) && !model.fixed().sets(node);
  }

  public QueryRun run() {
    return run;
  }

  public AdviceQuery query() {
    return query;
  }

  public ChangeRules rules() {
    return rules;
  }

  /** The suspects that the goal depends on. */
  public int[] suspects() {
    return suspects;
  }

  public Advised advise(int limit) {
    if (!run.question().happened()) {
      return Advised.of(true, true, List.of(), null);
    }
    List<Plan> plans = new ArrayList<>();
    List<int[]> earlier = new ArrayList<>();
    for (long cost = 0; plans.size() < limit; ) {
      Advisor.Incumbent best = new Advisor.Incumbent(query);
      best.raiseLowerBound(cost);
      boolean complete = planner.minimize(query, earlier, best);
      Intervention found = best.plan();
      if (found == null && complete) {
        return plans.isEmpty() ? obstacle() : Advised.of(true, true, plans, null);
      }
      if (found != null) {
        Intervention[] tight = {Planner.withoutNeedless(query, found)};
        complete =
            complete
                && query.base().deadline().run(() -> tight[0] = planner.tightened(query, found));
        cost = query.cost(tight[0]);
        if (complete && cost != best.cost()) {
          throw Defects.of(run.prover().author() + " called advice the cheapest that is not");
        }
        plans.add(plan(query, tight[0], complete));
        earlier.add(tight[0].nodes());
      }
      if (!complete) {
        return Advised.of(
            plans.isEmpty() ? null : Boolean.TRUE, false, plans, query.amount(best.atLeast()));
      }
    }
    return Advised.of(true, true, plans, null);
  }

  private static Plan plan(AdviceQuery query, Intervention changes, boolean proved) {
    return new Plan(
        changes,
        Arrays.stream(changes.nodes())
            .mapToObj(node -> query.amount(query.of(node).cost(changes.valueOf(node))))
            .toList(),
        proved);
  }

  /** That no plan is allowed is proved by now. A time limit only leaves the reason unsaid. */
  private Advised obstacle() {
    Advised[] found = {Advised.of(false, true, List.of(), null)};
    query.base().deadline().run(() -> found[0] = liftingRules());
    return found[0];
  }

  private Advised liftingRules() {
    int[] all =
        IntStream.concat(
                Arrays.stream(suspects), Arrays.stream(model.primaryNodes()).filter(this::bears))
            .distinct()
            .sorted()
            .toArray();
    AdviceQuery lifted = new Tariff(model, rules.lifted(), all).query(query.base(), all);
    // Touching a restricted variable costs more than all else together.
    long penalty = lifted.moves().stream().mapToLong(Moves::dearest).sum() + 1;
    AdviceQuery reluctant =
        lifted.with(
            moves ->
                Arrays.binarySearch(suspects, moves.node()) >= 0
                        && !rules.of(moves.node()).restricts()
                    ? moves
                    : moves.at(
                        new Moves.Price(
                            moves.price().fixed() + penalty,
                            moves.price().rate(),
                            moves.price().per())));
    Intervention cheapest = planner.cheapest(reluctant);
    if (cheapest == null) {
      return new Advised(false, true, List.of(), null, null, List.of(), List.of(), true);
    }
    Intervention plan = planner.tightened(lifted, cheapest);
    List<Integer> broken = new ArrayList<>();
    List<Integer> essential = new ArrayList<>();
    for (int node : plan.nodes()) {
      Moves allowed =
          query.moves().stream().filter(moves -> moves.node() == node).findAny().orElse(null);
      if (allowed == null || !allowed.allows(plan.valueOf(node))) {
        broken.add(node);
        if (planner.cheapest(lifted.with(moves -> moves.node() == node ? allowed : moves).free())
            == null) {
          essential.add(node);
        }
      }
    }
    if (broken.isEmpty()) {
      throw Defects.of(run.prover().author() + " found no advice where there is some");
    }
    return new Advised(
        false, true, List.of(), null, plan(lifted, plan, false), broken, essential, false);
  }
}
