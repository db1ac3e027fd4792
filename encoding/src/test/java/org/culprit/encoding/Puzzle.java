package org.culprit.encoding;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Definition;
import org.culprit.Expression;
import org.culprit.Ranking;
import org.culprit.Situation;
import org.culprit.Strategy;
import org.culprit.encoding.slice.Slice;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.NodeWitness;
import org.culprit.internal.engine.Replay;
import org.culprit.internal.model.Bridge;
import org.culprit.internal.model.Vocabulary;

/** A situation and an effect that holds in it, both by names and by nodes. */
public final class Puzzle {
  public final Situation situation;
  public final Expression effect;
  public final CircuitQuery query;
  private final Vocabulary vocabulary;

  /** If the effect does not hold, the question is about its negation. */
  public Puzzle(Situation situation, String effect) {
    Expression parsed = Expression.parse(effect);
    this.situation = situation;
    this.effect = situation.holds(parsed) ? parsed : Expression.not(parsed);
    vocabulary = Bridge.inside(situation.model()).vocabulary();
    query = Fixtures.query(situation, this.effect);
  }

  /** About {@code out}, given inputs such as "a b" and equations such as "out = a | b". */
  public static Puzzle of(String inputs, String context, String... equations) {
    CausalModel.Builder model = CausalModel.builder();
    Arrays.stream(inputs.split(" ", -1)).forEach(model::input);
    for (String equation : equations) {
      String[] sides = equation.split(" = ", 2);
      model.equation(sides[0], sides[1]);
    }
    return new Puzzle(model.build().in(Context.parse(context)), "out");
  }

  /**
   * A random circuit over e0, e1, and so on, which ends in {@code out}. A gate mostly reads nodes
   * that nothing has read yet, so it has both private branches and shared ones.
   *
   * @param negateOneIn how rare negations and parities are, or 0 for none
   */
  public static Puzzle random(Random random, int events, int negateOneIn) {
    CausalModel.Builder model = CausalModel.builder();
    Context context = Context.allTrue();
    List<String> all = new ArrayList<>();
    for (int i = 0; i < events; i++) {
      all.add("e" + i);
      model.input("e" + i);
      context =
          random.nextInt(negateOneIn == 0 ? 10 : 4) == 0 ? context.with("e" + i, false) : context;
    }
    List<String> unread = new ArrayList<>(all);
    while (unread.size() > 1) {
      List<String> operands = new ArrayList<>();
      for (int arity = 2 + random.nextInt(3); arity > 0 && !unread.isEmpty(); arity--) {
        String name =
            random.nextInt(4) == 0
                ? all.get(random.nextInt(all.size()))
                : unread.remove(random.nextInt(unread.size()));
        operands.add(negateOneIn > 0 && random.nextInt(negateOneIn) == 0 ? "!" + name : name);
      }
      String name = unread.isEmpty() ? "out" : "g" + all.size();
      model.equation(name, gate(random, operands, negateOneIn));
      all.add(name);
      unread.add(name);
    }
    return new Puzzle(model.build().in(context), "out");
  }

  private static String gate(Random random, List<String> operands, int negateOneIn) {
    if (negateOneIn > 0 && random.nextInt(2 * negateOneIn) == 0) {
      return String.join(" ^ ", operands);
    }
    return switch (random.nextInt(6)) {
      case 0 -> "atleast(2, " + String.join(", ", operands) + ")";
      case 1 ->
          "(" + String.join(" & ", operands.subList(1, operands.size())) + ") | " + operands.get(0);
      case 2, 3 -> String.join(" & ", operands);
      default -> String.join(" | ", operands);
    };
  }

  /** The names prefix0, prefix1, and so on, with a separator between them. */
  public static String numbered(String prefix, int count, String separator) {
    return IntStream.range(0, count).mapToObj(i -> prefix + i).collect(joining(separator));
  }

  /** The ascending nodes of some variables. */
  public int[] nodes(String... names) {
    return Arrays.stream(names).mapToInt(vocabulary::find).sorted().toArray();
  }

  public int[] inputs() {
    return nodes(situation.model().inputs().toArray(String[]::new));
  }

  public List<String> names(int[] nodes) {
    return Arrays.stream(nodes).mapToObj(vocabulary::nameOf).toList();
  }

  /** The slice for any cause among the inputs. */
  public Slice slice() {
    return Slice.ofChoice(query, inputs(), true);
  }

  /**
   * Each variable's {@code |X| + |W|}, from the causes that a ranking reports. Each is replayed.
   */
  public Map<String, Integer> costs(Consumer<Consumer<NodeWitness>> ranking) {
    List<NodeWitness> causes = new ArrayList<>();
    ranking.accept(causes::add);
    assertThat(causes.stream().map(NodeWitness::cost).toList()).isSorted();
    Map<String, Integer> costs = new TreeMap<>();
    for (NodeWitness cause : causes) {
      assertThat(Replay.flaw(query, cause)).isNull();
      assertThat(cause.minimal()).isTrue();
      assertThat(cause.cause()).isSorted();
      names(cause.cause()).forEach(name -> costs.putIfAbsent(name, cause.cost()));
    }
    return costs;
  }

  /** The same figures through the public API. */
  public static Map<String, Integer> costs(Ranking ranking) {
    Map<String, Integer> costs = new TreeMap<>();
    int last = 0;
    for (var degree : ranking.degrees()) {
      int cost = degree.cause().events().size() + degree.cause().witness().contingency().size();
      assertThat(cost).isGreaterThanOrEqualTo(last);
      costs.put(degree.variable(), cost);
      last = cost;
    }
    return costs;
  }

  public Ranking rank(Culprit culprit, Among among) {
    return culprit.responsibility(situation, effect, among);
  }

  /** The figures by brute force, which only the smallest models allow. */
  public Map<String, Integer> literally(Definition definition, Among among) {
    return costs(
        rank(
            Culprit.builder().strategy(Strategy.BRUTE_FORCE).definition(definition).build(),
            among));
  }
}
