package org.culprit;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.LongStream;

/**
 * The meaning of arithmetic and of each definition, word for word and with no code of the product.
 */
record Reference(
    Map<String, Domain> domains,
    Map<String, Expression> equations,
    Map<String, Long> context,
    Expression effect,
    Definition definition) {
  static BigInteger value(Expression expression, Map<String, Long> world) {
    List<BigInteger> of =
        expression.operands().stream().map(operand -> value(operand, world)).toList();
    BigInteger a = of.isEmpty() ? null : of.get(0);
    BigInteger b = of.size() < 2 ? null : of.get(1);
    int ones = Collections.frequency(of, BigInteger.ONE);
    return switch (expression.operator()) {
      case VARIABLE -> BigInteger.valueOf(world.get(expression.name()));
      case NUMBER -> BigInteger.valueOf(expression.value().number());
      case NEGATE -> a.negate();
      case SUM -> of.stream().reduce(BigInteger.ZERO, BigInteger::add);
      case MULTIPLY -> a.multiply(b);
      case DIVIDE -> a.subtract(a.mod(b)).divide(b);
      case REMAINDER -> a.mod(b);
      case MIN -> Collections.min(of);
      case MAX -> Collections.max(of);
      case ABS -> a.abs();
      case CLAMP -> b.max(a.min(of.get(2)));
      case IF -> a.signum() != 0 ? b : of.get(2);
      case EQUAL, IFF -> truth(a.equals(b));
      case NOT_EQUAL -> truth(!a.equals(b));
      case LESS -> truth(a.compareTo(b) < 0);
      case LESS_OR_EQUAL, IMPLIES -> truth(a.compareTo(b) <= 0);
      case GREATER -> truth(a.compareTo(b) > 0);
      case GREATER_OR_EQUAL -> truth(a.compareTo(b) >= 0);
      case IN_SET -> truth(of.subList(1, of.size()).contains(a));
      case IN_RANGE -> truth(b.compareTo(a) <= 0 && a.compareTo(of.get(2)) <= 0);
      case TRUE, AND -> truth(ones == of.size());
      case FALSE, OR -> truth(ones > 0);
      case NOT -> truth(ones == 0);
      case XOR -> truth(ones % 2 == 1);
      case AT_LEAST -> truth(ones >= expression.threshold());
      case SYMBOL -> throw new AssertionError(expression);
    };
  }

  private static BigInteger truth(boolean value) {
    return value ? BigInteger.ONE : BigInteger.ZERO;
  }

  Map<String, Long> world(Map<String, Long> forced) {
    Map<String, Long> world = new HashMap<>(context);
    equations.forEach(
        (name, equation) ->
            world.put(name, forced.getOrDefault(name, value(equation, world).longValueExact())));
    return world;
  }

  private boolean effectUnder(Map<String, Long> first, Map<String, Long> second) {
    Map<String, Long> both = new HashMap<>(first);
    both.putAll(second);
    return value(effect, world(both)).signum() != 0;
  }

  private List<Map<String, Long>> settings(Set<String> variables) {
    List<String> names = List.copyOf(variables);
    List<List<Long>> values =
        names.stream()
            .map(domains::get)
            .map(
                domain ->
                    LongStream.range(0, domain.size())
                        .mapToObj(i -> domain.get(i).number())
                        .toList())
            .toList();
    return Lists.cartesianProduct(values).stream()
        .<Map<String, Long>>map(row -> Maps.toMap(names, name -> row.get(names.indexOf(name))))
        .toList();
  }

  /** The smallest W over every setting, if AC2 holds. */
  OptionalInt ac2(Set<String> cause) {
    return Sets.powerSet(Sets.difference(equations.keySet(), cause)).stream()
        .filter(held -> works(cause, held))
        .mapToInt(Set::size)
        .min();
  }

  private boolean works(Set<String> cause, Set<String> held) {
    Map<String, Long> actual = world(Map.of());
    return switch (definition) {
      case MODIFIED ->
          settings(cause).stream().anyMatch(x -> !effectUnder(x, Maps.toMap(held, actual::get)));
      case BUT_FOR ->
          held.isEmpty()
              && settings(cause).stream()
                  .anyMatch(
                      x ->
                          cause.stream().noneMatch(name -> x.get(name).equals(actual.get(name)))
                              && !effectUnder(x, Map.of()));
      case ORIGINAL, UPDATED ->
          settings(held).stream()
              .anyMatch(
                  w ->
                      settings(cause).stream().anyMatch(x -> !effectUnder(x, w))
                          && suffices(cause, w, actual));
    };
  }

  private boolean suffices(Set<String> cause, Map<String, Long> w, Map<String, Long> actual) {
    Set<String> z = Sets.difference(equations.keySet(), Sets.union(cause, w.keySet()));
    for (Set<String> partOfW :
        definition == Definition.ORIGINAL ? Set.of(w.keySet()) : Sets.powerSet(w.keySet())) {
      for (Set<String> partOfZ : Sets.powerSet(z)) {
        if (!effectUnder(
            Maps.toMap(Sets.union(cause, partOfZ), actual::get), Maps.toMap(partOfW, w::get))) {
          return false;
        }
      }
    }
    return true;
  }

  boolean ac3(Set<String> cause) {
    return Sets.powerSet(cause).stream()
        .noneMatch(part -> !part.isEmpty() && part.size() < cause.size() && ac2(part).isPresent());
  }
}
