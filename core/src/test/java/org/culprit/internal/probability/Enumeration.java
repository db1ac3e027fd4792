package org.culprit.internal.probability;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.culprit.CausalModel;
import org.culprit.Definition;
import org.culprit.Domain;
import org.culprit.Expression;
import org.culprit.Fraction;
import org.culprit.Strategy;
import org.culprit.internal.bruteforce.BruteForce;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Engine;
import org.culprit.internal.engine.Meter;
import org.culprit.internal.engine.OpenQuery;
import org.culprit.internal.engine.Prover;
import org.culprit.internal.evidence.Cone;
import org.culprit.internal.evidence.Survey;
import org.culprit.internal.model.Bridge;
import org.culprit.internal.model.CompiledContext;
import org.culprit.internal.model.StructuralModel;
import org.culprit.internal.syntax.EventList;

/** A seeded model whose inputs are all unknown, with each filling and its probability spelt out. */
final class Enumeration {
  /** A filling in which the observation holds, with its prior probability. */
  record Row(Intervention filling, double weight, boolean effect) {}

  static final BruteForce BRUTE_FORCE = new BruteForce();
  static final Prover PROVER =
      new Prover(
          new Engine.Strategies(BRUTE_FORCE, BRUTE_FORCE, BRUTE_FORCE),
          Strategy.BRUTE_FORCE,
          "none");
  static final List<String> TRUTHS = List.of("a", "b", "c", "d");

  final CausalModel model;
  final Survey survey;
  final OpenQuery query;
  final UnknownPriors priors;
  final List<Row> rows = new ArrayList<>();

  Enumeration(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    CausalModel.Builder builder = CausalModel.builder();
    TRUTHS.forEach(builder::input);
    builder.exogenous("n", Domain.range(0, 4));
    List<String> atoms = new ArrayList<>(TRUTHS);
    atoms.add("(n > 1)");
    atoms.add("(n + (if a then 2 else 0) = 3)");
    for (String name : List.of("g", "h", "top")) {
      builder.equation(name, gate(random, atoms));
      atoms.addAll(List.of(name, name));
    }
    model = builder.build();
    survey = survey(model, seed % 2 == 0 ? List.of() : List.of(Expression.parse("b | !c | n = 0")));
    query = survey.query();

    Map<Integer, int[]> tenths = new HashMap<>();
    for (int node : query.unknowns()) {
      int chance = 1 + random.nextInt(9);
      tenths.put(
          node,
          query.circuit().isNumber(node)
              ? new int[] {4, 0, 1, 3, 2}
              : new int[] {10 - chance, chance});
    }
    priors = new UnknownPriors(query, query.unknowns(), node -> prior(tenths.get(node)));
    for (long index = 0; index < query.all().size(); index++) {
      Intervention filling = query.all().get(index);
      double weight = 1;
      for (int node : query.unknowns()) {
        weight *= tenths.get(node)[(int) filling.valueOf(node)] / 10.0;
      }
      if (query.where(survey.observations()).allows(filling)) {
        rows.add(new Row(filling, weight, query.allows(filling)));
      }
    }
  }

  /** Those whose effect is neither impossible nor certain. */
  static LongStream seeds() {
    return LongStream.range(0, 24)
        .filter(
            seed -> {
              Enumeration all = new Enumeration(seed);
              return all.weight(Row::effect) > 0 && all.weight(row -> !row.effect()) > 0;
            });
  }

  /** The survey of the effect {@code top} with every input unknown. */
  static Survey survey(CausalModel model, List<Expression> observations) {
    StructuralModel inside = Bridge.inside(model);
    CompiledContext context =
        CompiledContext.of(inside, EventList.parse("*=?", true), Set.of(), observations);
    Formula effect = inside.vocabulary().effect(Expression.variable("top"));
    return new Survey(
        new CircuitQuery(
            context.world(), effect, Definition.MODIFIED, Deadline.never(), new Meter()),
        context,
        PROVER);
  }

  private static NodePrior prior(int[] tenths) {
    return new NodePrior(
        IntStream.range(0, tenths.length)
            .filter(value -> tenths[value] > 0)
            .mapToObj(value -> new NodePrior.Part(value, value, Fraction.of(tenths[value], 10)))
            .toList());
  }

  private static String gate(Random random, List<String> atoms) {
    List<String> shapes =
        List.of(
            "? & (? | ?)", "? | ? & ?", "(? ^ ?) | ?", "atleast(2, ?, ?, ?, ?)", "? & ? | ? & ?");
    return Pattern.compile("\\?")
        .matcher(shapes.get(random.nextInt(shapes.size())))
        .replaceAll(
            hole -> (random.nextInt(4) == 0 ? "!" : "") + atoms.get(random.nextInt(atoms.size())));
  }

  double weight(Predicate<Row> test) {
    return rows.stream().filter(test).mapToDouble(Row::weight).sum();
  }

  /** The mean of a figure, given the observation and the effect. */
  double mean(ToDoubleFunction<Intervention> figure) {
    return rows.stream()
            .filter(Row::effect)
            .mapToDouble(row -> row.weight() * figure.applyAsDouble(row.filling()))
            .sum()
        / weight(Row::effect);
  }

  /** A compiler of the observation and the effect that has not begun. */
  BddCompiler compiler(Ordering ordering) {
    Cone cone = new Cone(query, query.conditions());
    return new BddCompiler(
        new Network(cone, query.conditions().size()),
        ordering,
        place ->
            new Cells(
                cone.node(place),
                cone.range(place),
                requireNonNull(priors.of(cone.node(place))),
                () -> null),
        new Bdd(1 << 20, Deadline.never()));
  }

  Posterior posterior() {
    return new Posterior(query, priors, query.all().get(0), new Diagrams());
  }
}
