package org.culprit.kit;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Situation;

/** A seeded question about a small random model, with every operator and with preemption. */
record RandomQuery(Situation situation, Events cause, Expression effect, Among among) {
  static RandomQuery of(long seed) {
    return of(seed, 10);
  }

  /** For a Boolean model of at least four variables. */
  static RandomQuery of(long seed, int mostVariables) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int size = 4 + random.nextInt(mostVariables - 3);
    boolean tree = random.nextInt(5) == 0;
    boolean monotone = tree || random.nextInt(4) == 0;
    CausalModel.Builder builder = CausalModel.builder();
    Context context = Context.allTrue();
    List<String> names = new ArrayList<>();
    List<Expression> unused = new ArrayList<>();
    int inputs = tree ? size / 2 + 1 : 1 + random.nextInt(4);
    for (int i = 0; i < size; i++) {
      String name = "v" + i;
      if (i < inputs) {
        builder.input(name);
        context = context.with(name, monotone ? random.nextInt(6) > 0 : random.nextBoolean());
      } else if (tree) {
        Collections.shuffle(unused, random);
        List<Expression> taken = unused.subList(0, Math.min(unused.size(), 2 + random.nextInt(3)));
        builder.equation(name, Expression.atLeast(1 + random.nextInt(taken.size()), taken));
        taken.clear();
      } else {
        builder.equation(name, expression(random, names, 2, monotone));
      }
      names.add(name);
      unused.add(Expression.variable(name));
    }
    Situation situation = builder.build().in(context);
    Expression effect =
        random.nextInt(3) == 0
            ? expression(random, names, 1, monotone)
            : Expression.variable(names.get(size - 1));
    return about(situation, effect, names, 4, random);
  }

  /** For a model with numbers and symbols, of which some may be wide enough to be binary. */
  static RandomQuery finite(long seed, int mostVariables, int mostWide) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    RandomFiniteModel finite =
        new RandomFiniteModel(random, 3 + random.nextInt(mostVariables - 2), mostWide);
    Situation situation = finite.model.in(finite.context);
    String last = finite.names.get(finite.names.size() - 1);
    Expression effect =
        Expression.parse(
            random.nextBoolean() ? finite.truth(1) : last + " = " + situation.value(last));
    return about(situation, effect, finite.names, 3, random);
  }

  private static RandomQuery about(
      Situation situation, Expression effect, List<String> names, int mostEvents, Random random) {
    Collections.shuffle(names, random);
    Events cause =
        Events.ofValues(
            Maps.toMap(names.subList(0, 1 + random.nextInt(mostEvents)), situation::value));
    List<Among> scopes =
        List.of(Among.all(), Among.inputs(), Among.of(names.subList(1, names.size())));
    return new RandomQuery(
        situation,
        cause,
        situation.holds(effect) ? effect : Expression.not(effect),
        scopes.get(random.nextInt(scopes.size())));
  }

  private static Expression expression(
      Random random, List<String> names, int depth, boolean monotone) {
    if (depth == 0 || (depth == 1 && random.nextInt(3) > 0)) {
      if (random.nextInt(40) == 0) {
        return Expression.constant(random.nextBoolean());
      }
      Expression variable = Expression.variable(names.get(random.nextInt(names.size())));
      return !monotone && random.nextInt(3) == 0 ? Expression.not(variable) : variable;
    }
    List<Expression> operands = new ArrayList<>();
    for (int count = 2 + random.nextInt(random.nextBoolean() ? 1 : 4); count > 0; count--) {
      operands.add(expression(random, names, depth - 1, monotone));
    }
    return switch (random.nextInt(monotone ? 5 : 9)) {
      case 0, 1 -> Expression.and(operands);
      case 2, 3 -> Expression.or(operands);
      case 4 -> Expression.atLeast(random.nextInt(operands.size() + 2), operands);
      case 5 -> Expression.xor(operands);
      case 6 -> Expression.implies(operands.get(0), operands.get(1));
      case 7 -> Expression.iff(operands.get(0), operands.get(1));
      default -> Expression.not(Expression.atLeast(2, operands));
    };
  }

  @Override
  public String toString() {
    CausalModel model = situation.model();
    StringJoiner text = new StringJoiner("\n");
    for (String name : model.endogenous()) {
      text.add(
          name
              + " in "
              + model.domain(name)
              + " = "
              + model.equation(name)
              + "  # "
              + situation.value(name));
    }
    return text.add("cause " + cause + "; effect " + model.resolve(effect) + "; among " + among)
        .toString();
  }
}
