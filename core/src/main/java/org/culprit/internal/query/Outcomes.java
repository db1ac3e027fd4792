package org.culprit.internal.query;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.culprit.Domain;
import org.culprit.Expression;
import org.culprit.Expression.Operator;
import org.culprit.InvalidInputException;
import org.culprit.Value;
import org.culprit.internal.model.CompiledContext;
import org.culprit.internal.model.StructuralModel;
import org.culprit.internal.syntax.Names;

/**
 * What {@code why} explains when it is given no effect: each Boolean top event. A model without one
 * has an outcome for each value of a top variable, or for its actual value if that is known.
 */
public final class Outcomes {
  private static final int MOST_VALUES = 16;

  private final StructuralModel model;
  private final Set<String> tops;
  private final List<Expression> events;
  // The results of the model that get no ranking.
  private final List<String> others;

  public Outcomes(StructuralModel model) {
    this.model = model;
    tops = ImmutableSet.copyOf(model.topEvents());
    events = tops.stream().filter(this::isBoolean).map(Expression::variable).toList();
    others =
        Stream.concat(tops.stream(), model.sinks().stream())
            .distinct()
            .filter(
                name ->
                    tops.contains(name)
                        ? !events.isEmpty() && !isBoolean(name)
                        : model.isGate(name))
            .toList();
  }

  private boolean isBoolean(String variable) {
    return model.domain(variable).isBoolean();
  }

  public List<Expression> in(Optional<CompiledContext> actual) {
    if (!events.isEmpty()) {
      return events;
    }
    List<Expression> outcomes = new ArrayList<>();
    for (String top : tops) {
      for (Value value : actual.isPresent() ? List.of(actual.get().value(top)) : values(top)) {
        outcomes.add(is(top, Operator.EQUAL, value));
      }
    }
    return outcomes;
  }

  /**
   * The effect that advice is to prevent if it is given no goal: any of the top events.
   *
   * @throws InvalidInputException if an outcome has more than two values, or is not known
   */
  public Expression unwanted(Optional<CompiledContext> actual) {
    for (String top : events.isEmpty() ? tops : Set.<String>of()) {
      Domain domain = model.domain(top);
      if (domain.size() > 2 || actual.isEmpty()) {
        Value example = domain.isSymbolic() ? domain.get(0) : middle(top);
        throw new InvalidInputException(
            "advice needs a goal, because the outcome "
                + Names.quote(top)
                + " can be any of "
                + domain.brief()
                + ".",
            "Say what is wanted, as in AdviceOptions.withGoal(%s %s %s)."
                .formatted(Expression.variable(top), domain.isSymbolic() ? "=" : "<=", example));
      }
    }
    return Expression.or(in(actual));
  }

  private List<Value> values(String top) {
    Domain domain = model.domain(top);
    if (domain.size() > MOST_VALUES) {
      Value middle = middle(top);
      throw new InvalidInputException(
          "the outcome " + top + " has too many values to explain each.",
          "Say which matter, as in Inquiry.about(%s %s %s)."
              .formatted(Expression.variable(top), middle.isSymbol() ? "=" : ">", middle));
    }
    return LongStream.range(0, domain.size()).mapToObj(domain::get).toList();
  }

  /**
   * A top variable that is not Boolean always counts as passed over. A result that the model does
   * not call a top event counts only where the answer would otherwise be a plain all-clear.
   */
  public List<Expression> passedOver(Optional<CompiledContext> actual, boolean anyOccurred) {
    List<Expression> passed = new ArrayList<>();
    for (String name : others) {
      if (anyOccurred && !tops.contains(name)) {
        continue;
      }
      if (!isBoolean(name)) {
        Value value = actual.map(known -> known.value(name)).orElseGet(() -> middle(name));
        boolean wide = actual.isEmpty() && !value.isSymbol();
        passed.add(is(name, wide ? Operator.GREATER_OR_EQUAL : Operator.EQUAL, value));
      } else if (actual.isEmpty() || actual.get().value(name).number() == 1) {
        passed.add(Expression.variable(name));
      }
    }
    return passed;
  }

  private Value middle(String variable) {
    Domain domain = model.domain(variable);
    return domain.get(domain.size() / 2);
  }

  private static Expression is(String variable, Operator relation, Value value) {
    return Expression.of(relation, Expression.variable(variable), Expression.of(value));
  }

  /** The items about outcomes that occurred; if none did, all of them, so that each can say so. */
  public static <T> List<T> occurred(List<T> items, Predicate<T> happened) {
    List<T> chosen = items.size() == 1 ? items : items.stream().filter(happened).toList();
    return chosen.isEmpty() ? items : chosen;
  }
}
