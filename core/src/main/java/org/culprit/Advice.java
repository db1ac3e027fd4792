package org.culprit;

import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.culprit.internal.engine.AdviceQuery;
import org.culprit.internal.model.CompiledContext;
import org.culprit.internal.model.Vocabulary;
import org.culprit.internal.query.AdviceRun;
import org.culprit.internal.syntax.ChangeRule;
import org.jspecify.annotations.Nullable;

/**
 * What to change so that a goal holds. Unlike the witness of a cause, a plan holds nothing fixed,
 * so it still works when it is followed. Each has been replayed on the model.
 *
 * @since 0.4.0
 */
public final class Advice {
  /** Changes that together reach the goal. */
  public static final class Plan {
    private final Events changes;
    private final Events before;
    private final Events result;
    private final Map<String, Fraction> costs;
    private final boolean proved;

    private Plan(CompiledContext context, Expression goal, AdviceRun.Plan plan) {
      Vocabulary vocabulary = context.model().vocabulary();
      changes = vocabulary.events(plan.changes());
      before = context.actual(plan.changes().nodes());
      result =
          context
              .under(plan.changes())
              .actual(vocabulary.endogenousNodes(goal.variables(), "the goal"));
      Iterator<Fraction> each = plan.costs().iterator();
      costs = Maps.toMap(changes.variables(), variable -> each.next());
      proved = plan.proved();
    }

    /** The new values. None could be dropped. */
    public Events changes() {
      return changes;
    }

    /** The actual values of the variables that are changed. */
    public Events before() {
      return before;
    }

    /** The values that the goal's variables have once the changes are made. */
    public Events result() {
      return result;
    }

    /** What each change costs. */
    public Map<String, Fraction> costs() {
      return costs;
    }

    /** What the changes cost together. */
    public Fraction cost() {
      return costs.values().stream().reduce(Fraction.ZERO, Fraction::plus);
    }

    /**
     * Whether it is proved to be the cheapest plan that does not change all the variables of an
     * earlier one. No number in it could then be nearer to its actual value with the rest
     * unchanged. It is false only if the search was stopped.
     */
    public boolean isCheapest() {
      return proved;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Plan that
          && changes.equals(that.changes)
          && costs.equals(that.costs)
          && proved == that.proved;
    }

    @Override
    public int hashCode() {
      return Objects.hash(changes, costs);
    }

    @Override
    public String toString() {
      return changes + " (cost " + cost() + ")";
    }
  }

  /**
   * Why no advice is possible.
   *
   * @param nearest changes that would reach the goal if some rules were lifted and every primary
   *     event were a suspect. It is empty if not even that would help.
   * @param forbidden the variables whose changes in that plan are not allowed
   * @param essential those of them that every plan must change in a way that is not allowed
   */
  public record Obstacle(Optional<Plan> nearest, List<String> forbidden, List<String> essential) {}

  private final Evidence evidence;
  private final Expression goal;
  private final AdviceRun run;
  private final AdviceRun.Advised found;
  private final List<Plan> plans;
  private final Statistics statistics;

  Advice(Evidence evidence, AdviceRun run, int limit) {
    this.evidence = evidence;
    this.run = run;
    found = run.advise(limit);
    goal = opposite(run.run().question().effect());
    plans = found.plans().stream().map(this::plan).toList();
    statistics = new Statistics(run.run());
  }

  static AdviceQuery query(Inquiry inquiry, Context context, AdviceOptions options) {
    return inquiry.startAdvice(inquiry.evidence(context), options).query();
  }

  /** The goal for an effect, or the effect for a goal. */
  static Expression opposite(Expression formula) {
    return switch (formula.operator()) {
      case NOT -> formula.operands().get(0);
      case EQUAL -> Expression.of(Expression.Operator.NOT_EQUAL, formula.operands());
      case NOT_EQUAL -> Expression.of(Expression.Operator.EQUAL, formula.operands());
      default -> Expression.not(formula);
    };
  }

  private Plan plan(AdviceRun.Plan plan) {
    return new Plan(evidence.inside(), goal, plan);
  }

  private List<String> names(List<Integer> nodes) {
    return List.copyOf(evidence.model().inside().vocabulary().names(Ints.toArray(nodes)));
  }

  /** The case. Any unknown in it has no bearing on the goal. */
  public Evidence evidence() {
    return evidence;
  }

  /** The goal, {@linkplain CausalModel#resolve resolved} in the model. */
  public Expression goal() {
    return goal;
  }

  /** The values that the goal's variables have as things are. */
  public Events actual() {
    return evidence
        .inside()
        .actual(
            evidence.model().inside().vocabulary().endogenousNodes(goal.variables(), "the goal"));
  }

  /** Whether the goal holds already. There is no plan then. */
  public boolean isReached() {
    return !run.run().question().happened();
  }

  /**
   * Whether some allowed change reaches the goal. It is false only if that is proved, and empty if
   * time ran out first.
   */
  public Optional<Boolean> possible() {
    return Optional.ofNullable(found.possible());
  }

  /**
   * The cheapest plan, and then each that is the cheapest which does not change all the variables
   * of an earlier one.
   */
  public List<Plan> plans() {
    return plans;
  }

  /**
   * False if the time limit or an interrupt stopped the search. The last plan may then not be the
   * {@linkplain Plan#isCheapest cheapest}, and there may be more.
   */
  public boolean isComplete() {
    return found.complete();
  }

  /** If the search was stopped, the least that the first plan which is not proved could cost. */
  public Optional<Fraction> costAtLeast() {
    return Optional.ofNullable(found.atLeast());
  }

  /** If advice is impossible, why. It is empty if time ran out before the reason was found. */
  public Optional<Obstacle> obstacle() {
    Optional<Plan> nearest = Optional.ofNullable(found.forbidden()).map(this::plan);
    return nearest.isEmpty() && !found.hopeless()
        ? Optional.empty()
        : Optional.of(new Obstacle(nearest, names(found.broken()), names(found.essential())));
  }

  /** The variables that were considered: those of the inquiry that the goal depends on. */
  public List<String> suspects() {
    return names(Ints.asList(run.suspects()));
  }

  /** The rule that applied to a variable, if there was one. */
  public Optional<String> rule(String variable) {
    return run.rules().text(node(variable));
  }

  /** Whether a variable could be changed, and no rule said at what cost. */
  public boolean hasDefaultCost(String variable) {
    ChangeRule rule = run.rules().of(node(variable));
    return !rule.never() && rule.cost() == null;
  }

  private int node(String variable) {
    return evidence
        .model()
        .inside()
        .vocabulary()
        .endogenousNode(variable, "the request for a rule");
  }

  /** What the search cost. */
  public Statistics statistics() {
    return statistics;
  }

  private List<Object> parts() {
    return List.of(goal, isReached(), possible(), plans, isComplete());
  }

  /** Equal results say the same, whatever they cost. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Advice that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return isReached() ? "reached" : plans + (isComplete() ? "" : " (incomplete)");
  }
}
