package org.culprit;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded expressions, and their meaning by plain recursion. */
final class RandomExpressions {
  private RandomExpressions() {}

  static Expression next(Random random, List<String> names, int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return random.nextInt(20) == 0
          ? Expression.constant(random.nextBoolean())
          : Expression.variable(names.get(random.nextInt(names.size())));
    }
    int width = 2 + random.nextInt(depth == 1 && random.nextInt(5) == 0 ? 20 : 2);
    List<Expression> operands =
        Stream.generate(() -> next(random, names, depth - 1)).limit(width).toList();
    return switch (random.nextInt(7)) {
      case 0 -> Expression.not(operands.get(0));
      case 1 -> Expression.and(operands);
      case 2 -> Expression.or(operands);
      case 3 -> Expression.xor(operands);
      case 4 -> Expression.implies(operands.get(0), operands.get(1));
      case 5 -> Expression.iff(operands.get(0), operands.get(1));
      default -> Expression.atLeast(random.nextInt(width + 3), operands);
    };
  }

  static boolean value(Expression expression, Map<String, Boolean> world) {
    List<Boolean> operands =
        expression.operands().stream().map(operand -> value(operand, world)).toList();
    int count = Collections.frequency(operands, true);
    return switch (expression.operator()) {
      case VARIABLE -> world.get(expression.name());
      case TRUE -> true;
      case FALSE -> false;
      case NOT -> count == 0;
      case AND -> count == operands.size();
      case OR -> count > 0;
      case XOR -> count % 2 == 1;
      case IMPLIES -> !operands.get(0) || operands.get(1);
      case IFF -> count != 1;
      case AT_LEAST -> count >= expression.threshold();
      default -> throw new AssertionError(expression);
    };
  }
}
