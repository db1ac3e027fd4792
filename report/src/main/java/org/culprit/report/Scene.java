package org.culprit.report;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Situation;
import org.culprit.Value;

/** The variables and arrows that a picture shows of the actual and a counterfactual world. */
final class Scene {

  private static final int MOST_PER_ROLE = 8;
  private static final int LAST_GATES = 3;
  private static final int MORE_SUPPOSED = 2;

  /** How many variables a picture of a larger model shows. */
  enum Detail {
    FULL(8, 13, 6, 10, 10),
    BRIEF(4, 5, 2, 5, 1);

    private final int wholeModel;
    private final int withPaths;
    private final int fewestOnPaths;
    private final int withSurroundings;
    private final int mostSurroundings;

    Detail(
        int wholeModel,
        int withPaths,
        int fewestOnPaths,
        int withSurroundings,
        int mostSurroundings) {
      this.wholeModel = wholeModel;
      this.withPaths = withPaths;
      this.fewestOnPaths = fewestOnPaths;
      this.withSurroundings = withSurroundings;
      this.mostSurroundings = mostSurroundings;
    }
  }

  /**
   * A variable.
   *
   * @param supposed whether the evidence leaves its actual value open
   * @param hiddenInputs how many of its direct causes are not drawn
   */
  record Node(
      String name,
      boolean cause,
      boolean held,
      boolean effect,
      boolean supposed,
      Value before,
      Value after,
      int hiddenInputs) {
    boolean changed() {
      return !before.equals(after);
    }
  }

  /** An arrow between positions in {@link #nodes}, perhaps through variables that are not drawn. */
  record Arrow(int from, int to, boolean direct, boolean carries) {}

  final List<Node> nodes = new ArrayList<>();
  final List<Arrow> arrows = new ArrayList<>();
  final int hidden;
  final int hiddenChanged;
  final int hiddenSet;

  private final ModelGraph graph;
  private final Detail detail;
  private final BitSet changed = new BitSet();
  private final BitSet shown = new BitSet();

  Scene(ModelGraph graph, WorldPair shownWorlds, Detail detail) {
    this.detail = detail;
    this.graph = graph;
    Situation actual = shownWorlds.actual();
    Events setting = shownWorlds.setting();
    Events contingency = shownWorlds.contingency();
    Expression effect = shownWorlds.effect();
    Situation other = actual.under(setting.and(contingency));
    for (int node = 0; node < graph.names.size(); node++) {
      String name = graph.names.get(node);
      changed.set(node, !actual.value(name).equals(other.value(name)));
    }
    BitSet cause = graph.numbers(setting.variables());
    BitSet held = graph.numbers(contingency.variables());
    BitSet outcome = graph.numbers(effect.variables());
    // Under some definitions the contingency changes values too.
    BitSet sources = (BitSet) held.clone();
    sources.and(changed);
    sources.or(cause);
    BitSet paths = graph.between(sources, outcome);
    choose(List.of(cause, held, outcome), paths, other.holds(effect), actual);
    showSupposedInputs(shownWorlds);
    shown.stream()
        .forEach(
            node -> {
              String name = graph.names.get(node);
              int inputs =
                  (int)
                      Arrays.stream(graph.parents[node])
                          .filter(parent -> !shown.get(parent))
                          .count();
              nodes.add(
                  new Node(
                      name,
                      cause.get(node),
                      held.get(node),
                      outcome.get(node),
                      shownWorlds.supposed().contains(name),
                      actual.value(name),
                      other.value(name),
                      inputs));
            });
    connect(paths);
    hidden = graph.names.size() - nodes.size();
    hiddenChanged = notShown(changed);
    hiddenSet = notShown(cause) + notShown(held);
  }

  private int notShown(BitSet set) {
    return (int) set.stream().filter(node -> !shown.get(node)).count();
  }

  /** The named variables, then what the change reaches nearest to them, then their other inputs. */
  private void choose(List<BitSet> roles, BitSet paths, boolean effectSurvives, Situation actual) {
    if (graph.names.size() <= detail.wholeModel) {
      shown.set(0, graph.names.size());
      return;
    }
    roles.forEach(role -> role.stream().limit(MOST_PER_ROLE).forEach(shown::set));
    // The gates next to a few events of a large cause say less than the last ones, in which all of
    // them meet. More of those would only tangle the arrows.
    boolean sampled = roles.get(0).cardinality() > MOST_PER_ROLE;
    int[] distance = graph.distances(sampled ? roles.get(2) : shown, paths);
    int room =
        sampled
            ? LAST_GATES
            : Math.max(detail.fewestOnPaths, detail.withPaths - shown.cardinality());
    paths.stream()
        .filter(node -> roles.stream().noneMatch(role -> role.get(node)))
        .filter(
            node ->
                changed.get(node)
                    || (effectSurvives
                        && Arrays.stream(graph.parents[node]).anyMatch(changed::get)))
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(node -> distance[node])
                .thenComparing(Comparator.reverseOrder()))
        .limit(room)
        .toList()
        .forEach(shown::set);
    // A gate that the change reaches but does not move is explained by its other inputs,
    // and the nearer it is to the effect, the more it explains.
    shown.stream()
        .filter(node -> !roles.get(0).get(node))
        .boxed()
        .sorted(
            Comparator.<Integer, Boolean>comparing(changed::get)
                .thenComparing(Comparator.reverseOrder()))
        .flatMapToInt(node -> Arrays.stream(graph.parents[node]))
        .filter(node -> !shown.get(node))
        .distinct()
        .boxed()
        .sorted(Comparator.comparing(node -> isIdle(graph.names.get(node), actual)))
        .limit(
            Ints.constrainToRange(
                detail.withSurroundings - shown.cardinality(), 0, detail.mostSurroundings))
        .toList()
        .forEach(shown::set);
  }

  /** A supposed failure or number next to the picture is what the picture rests on. */
  private void showSupposedInputs(WorldPair worlds) {
    shown.stream()
        .flatMap(node -> Arrays.stream(graph.parents[node]))
        .filter(node -> !shown.get(node) && graph.parents[node].length == 0)
        .filter(node -> worlds.supposed().contains(graph.names.get(node)))
        .filter(node -> !isIdle(graph.names.get(node), worlds.actual()))
        .distinct()
        .limit(MORE_SUPPOSED)
        .boxed()
        .toList()
        .forEach(shown::set);
  }

  /** An event that did not happen explains less than one that did. */
  private static boolean isIdle(String variable, Situation actual) {
    return actual.model().domain(variable).isBoolean() && !actual.isTrue(variable);
  }

  private void connect(BitSet paths) {
    BitSet every = new BitSet();
    every.set(0, graph.names.size());
    long[] direct = reach(every, new BitSet());
    long[] influence = reach(every, paths);
    long[] change = reach(changed, paths);
    // In a dense model, indirect arrows that other arrows imply would bury the picture.
    long[] impliedInfluence = implied(influence);
    long[] impliedChange = implied(change);
    for (int to = 0; to < nodes.size(); to++) {
      long wanted =
          direct[to] | (influence[to] & ~impliedInfluence[to]) | (change[to] & ~impliedChange[to]);
      for (int from = 0; from < to; from++) {
        if (has(wanted, from)) {
          arrows.add(new Arrow(from, to, has(direct[to], from), has(change[to], from)));
        }
      }
    }
  }

  /**
   * For each drawn node, the drawn nodes that lead to it within a set, passing only through the
   * given undrawn ones. A scene has fewer than 64 nodes, so a set of them fits a long.
   */
  private long[] reach(BitSet within, BitSet through) {
    long[] sources = new long[nodes.size()];
    long[] nearest = new long[graph.names.size()];
    for (int node = 0, position = 0; node < nearest.length; node++) {
      long incoming = 0;
      for (int parent : graph.parents[node]) {
        incoming |= within.get(node) ? nearest[parent] : 0;
      }
      if (shown.get(node)) {
        sources[position] = incoming;
        nearest[node] = within.get(node) ? 1L << position : 0;
        position++;
      } else if (through.get(node)) {
        nearest[node] = incoming;
      }
    }
    return sources;
  }

  /** For each node, those that lead to it in two steps or more. */
  private static long[] implied(long[] sources) {
    long[] implied = new long[sources.length];
    for (int to = 0; to < sources.length; to++) {
      for (int from = 0; from < to; from++) {
        implied[to] |= has(sources[to], from) ? sources[from] | implied[from] : 0;
      }
    }
    return implied;
  }

  private static boolean has(long set, int position) {
    return (set >> position & 1) == 1;
  }
}
