package org.culprit;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.Objects;
import org.culprit.internal.syntax.ChangeRule;
import org.jspecify.annotations.Nullable;

/**
 * What {@linkplain Inquiry#advise advice} is to achieve, and what it may change.
 *
 * @since 0.4.0
 */
public final class AdviceOptions {
  private static final AdviceOptions STANDARD = new AdviceOptions(null, ImmutableMap.of(), 3);

  final @Nullable Expression goal;
  final ImmutableMap<String, String> rules;
  final int limit;

  private AdviceOptions(@Nullable Expression goal, ImmutableMap<String, String> rules, int limit) {
    this.goal = goal;
    this.rules = rules;
    this.limit = limit;
  }

  /** Up to three ways to prevent the inquiry's effect, under the model's own rules. */
  public static AdviceOptions standard() {
    return STANDARD;
  }

  /** These options with a formula that is to hold, such as {@code decision = accept}. */
  public AdviceOptions withGoal(Expression goal) {
    return new AdviceOptions(requireNonNull(goal), rules, limit);
  }

  /**
   * These options with a rule for one variable, which replaces the model's. The name {@code *}
   * covers the variables that have none.
   *
   * <p>A rule is {@code never}, or any of these parts in this order:
   *
   * <ul>
   *   <li>{@code to DOMAIN}: the new value is one of these.
   *   <li>{@code by LOW..HIGH}, {@code up} or {@code down}: the new value less the actual one lies
   *       in this range.
   *   <li>{@code step S}: the new value is a multiple of {@code S}.
   *   <li>{@code cost F}, {@code cost R per P} or {@code cost F + R per P}: {@code F} for any
   *       change, and {@code R} for each {@code P} that a number moves, or part of it. By default a
   *       Boolean or a symbol costs 1, and a number the share of its domain's width that it moves,
   *       rounded up to a hundredth.
   * </ul>
   */
  public AdviceOptions withRule(String variable, String rule) {
    return new AdviceOptions(
        goal,
        ImmutableMap.<String, String>builder().putAll(rules).put(variable, rule).buildKeepingLast(),
        limit);
  }

  /** As {@link #withRule(String, String)}, from text such as {@code age never}. */
  public AdviceOptions withRule(String variableAndRule) {
    Map.Entry<String, String> parts = ChangeRule.split(variableAndRule);
    return withRule(parts.getKey(), parts.getValue());
  }

  /** These options with another number of plans to look for. */
  public AdviceOptions withLimit(int plans) {
    if (plans < 1) {
      throw new InvalidInputException("the limit must be 1 or more, not " + plans);
    }
    return new AdviceOptions(goal, rules, plans);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AdviceOptions that
        && Objects.equals(goal, that.goal)
        && rules.equals(that.rules)
        && limit == that.limit;
  }

  @Override
  public int hashCode() {
    return Objects.hash(goal, rules, limit);
  }
}
