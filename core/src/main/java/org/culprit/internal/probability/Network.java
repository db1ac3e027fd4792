package org.culprit.internal.probability;

import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.Literals;
import org.culprit.internal.engine.Cone;

/**
 * The conjunction of some formulas as a graph over the unknowns alone, simplified the way
 * fault-tree tools do before they build a diagram. Known values are folded in, a conjunction takes
 * over the conjunctions that only it reads, and events that always appear together become one gate.
 *
 * <p>A <em>module</em> is a node whose descendants are read by nothing outside it, so that it is
 * independent of the rest. They are found in linear time, by the method of Dutuit and Rauzy (1996).
 */
final class Network {
  /** What a node does. A disjunction is a negated conjunction. */
  enum Kind {
    TRUE,
    UNKNOWN,
    AND,
    AT_LEAST,
    PARITY,
    OPERATION
  }

  /**
   * A node. Its children are literals, and {@code detail} is a threshold or a place in the cone.
   */
  static final class Node {
    final Kind kind;
    final int detail;
    int[] children;

    Node(Kind kind, int detail, int[] children) {
      this.kind = kind;
      this.detail = detail;
      this.children = children;
    }
  }

  // Literals of the first node, as in a diagram.
  private static final int TRUE = Bdd.TRUE;
  private static final int FALSE = Bdd.FALSE;

  final Cone cone;
  private final List<Node> nodes = new ArrayList<>(List.of(new Node(Kind.TRUE, 0, new int[0])));
  private final Map<ImmutableIntArray, Integer> conjunctions = new HashMap<>();
  private final int[] literals;
  private final int root;
  private final BitSet modules = new BitSet();

  Network(Cone cone, int formulas) {
    this.cone = cone;
    literals = new int[cone.size()];
    for (int place = 0; place < literals.length; place++) {
      literals[place] = translate(place);
    }
    root = and(IntStream.range(0, formulas).map(i -> literals[cone.output(i)]).toArray());
    absorb();
    do {
      findModules();
    } while (group());
  }

  int size() {
    return nodes.size();
  }

  Node get(int node) {
    return nodes.get(node);
  }

  /** The literal of the whole conjunction. */
  int root() {
    return root;
  }

  boolean isModule(int node) {
    return modules.get(node);
  }

  private int translate(int place) {
    if (!cone.varies(place)) {
      return cone.value(place) == 1 ? TRUE : FALSE;
    }
    int[] children =
        Arrays.stream(cone.operands(place))
            .map(operand -> Literals.substitute(operand, literals[Literals.node(operand)]))
            .toArray();
    if (cone.isUnknown(place) || !cone.isGate(place)) {
      return add(cone.isUnknown(place) ? Kind.UNKNOWN : Kind.OPERATION, place, children);
    }
    int[] open = Arrays.stream(children).filter(child -> child > FALSE).toArray();
    int known = (int) Arrays.stream(children).filter(child -> child == TRUE).count();
    if (cone.threshold(place) == Circuit.PARITY) {
      int parity =
          open.length == 0 ? FALSE : open.length == 1 ? open[0] : add(Kind.PARITY, 0, open);
      return known % 2 == 1 ? Literals.negate(parity) : parity;
    }
    int needed = cone.threshold(place) - known;
    if (needed <= 0 || needed > open.length) {
      return needed <= 0 ? TRUE : FALSE;
    }
    if (needed == 1) {
      return Literals.negate(and(Arrays.stream(open).map(Literals::negate).toArray()));
    }
    return needed == open.length ? and(open) : add(Kind.AT_LEAST, needed, open);
  }

  private int and(int[] operands) {
    int[] children = Arrays.stream(operands).filter(child -> child != TRUE).distinct().toArray();
    if (children.length <= 1 || Ints.contains(children, FALSE)) {
      return children.length == 0 ? TRUE : Ints.min(children);
    }
    return conjunctions.computeIfAbsent(
        ImmutableIntArray.copyOf(Arrays.stream(children).sorted()),
        unseen -> add(Kind.AND, 0, children));
  }

  private int add(Kind kind, int detail, int[] children) {
    nodes.add(new Node(kind, detail, children));
    return Literals.positive(nodes.size() - 1);
  }

  /** Hears of a depth-first walk from the root. */
  interface Visitor {
    /** An edge leads to a node, for the first time or again. */
    default void arrive(int node, boolean first) {}

    /** All of a node's children have been walked. */
    void leave(int node);
  }

  /** Walks without recursion, taking each node's children in the order given. */
  void walk(IntFunction<int[]> childrenOf, Visitor visitor) {
    BitSet seen = new BitSet();
    // A node to arrive at, or the complement of one to leave.
    IntList stack = new IntList();
    stack.add(Literals.node(root));
    while (!stack.isEmpty()) {
      int node = stack.pop();
      if (node < 0) {
        visitor.leave(~node);
        continue;
      }
      visitor.arrive(node, !seen.get(node));
      if (!seen.get(node)) {
        seen.set(node);
        stack.add(~node);
        int[] children = childrenOf.apply(node);
        for (int i = children.length - 1; i >= 0; i--) {
          stack.add(Literals.node(children[i]));
        }
      }
    }
  }

  /** The nodes that the root reaches, each after its children. */
  int[] upward() {
    IntList order = new IntList();
    walk(node -> get(node).children, order::add);
    return order.toArray();
  }

  /** By node, how often it is a child of one that the root reaches. */
  int[] readers() {
    int[] readers = new int[size()];
    for (int node : upward()) {
      Arrays.stream(get(node).children).forEach(child -> readers[Literals.node(child)]++);
    }
    return readers;
  }

  private void absorb() {
    int[] readers = readers();
    BitSet absorbed = new BitSet();
    int[] order = upward();
    // From the root down, so that a chain is flattened once and not at every link.
    for (int i = order.length - 1; i >= 0; i--) {
      Node gate = get(order[i]);
      if (gate.kind != Kind.AND || absorbed.get(order[i])) {
        continue;
      }
      Set<Integer> flat = new LinkedHashSet<>();
      Deque<Integer> waiting = new ArrayDeque<>(Ints.asList(gate.children));
      while (!waiting.isEmpty()) {
        int child = waiting.pop();
        int node = Literals.node(child);
        if (!Literals.isNegated(child) && get(node).kind == Kind.AND && readers[node] == 1) {
          absorbed.set(node);
          Lists.reverse(Ints.asList(get(node).children)).forEach(waiting::push);
        } else {
          flat.add(child);
        }
      }
      gate.children = Ints.toArray(flat);
    }
  }

  /** A node is a module if every visit to its descendants falls within its own first visit. */
  private void findModules() {
    int[] entered = new int[size()];
    int[] left = new int[size()];
    int[] last = new int[size()];
    int[] clock = {0};
    walk(
        node -> get(node).children,
        new Visitor() {
          @Override
          public void arrive(int node, boolean first) {
            last[node] = ++clock[0];
            entered[node] = first ? clock[0] : entered[node];
          }

          @Override
          public void leave(int node) {
            left[node] = ++clock[0];
          }
        });
    modules.clear();
    int[] earliest = entered.clone();
    for (int node : upward()) {
      boolean inside = true;
      for (int literal : get(node).children) {
        int child = Literals.node(literal);
        if (child != 0) {
          inside &= earliest[child] > entered[node] && last[child] < left[node];
          earliest[node] = Math.min(earliest[node], earliest[child]);
          last[node] = Math.max(last[node], last[child]);
        }
      }
      modules.set(node, inside);
    }
  }

  /** Makes one gate of modules that the same conjunctions read. Returns false if there are none. */
  private boolean group() {
    Map<Integer, List<Integer>> readersOf = new LinkedHashMap<>();
    for (int node : upward()) {
      for (int child : get(node).children) {
        if (isModule(Literals.node(child))) {
          readersOf.computeIfAbsent(child, unseen -> new ArrayList<>()).add(node);
        }
      }
    }
    Map<List<Integer>, Set<Integer>> together = new LinkedHashMap<>();
    readersOf.forEach(
        (child, readers) -> {
          if (!readersOf.containsKey(Literals.negate(child))
              && readers.stream().allMatch(reader -> get(reader).kind == Kind.AND)) {
            together.computeIfAbsent(readers, unseen -> new LinkedHashSet<>()).add(child);
          }
        });
    boolean changed = false;
    for (Map.Entry<List<Integer>, Set<Integer>> entry : together.entrySet()) {
      List<Integer> readers = entry.getKey();
      Set<Integer> members = entry.getValue();
      if (members.size() > 1
          && (readers.size() > 1 || get(readers.get(0)).children.length > members.size())) {
        int gate = add(Kind.AND, 0, Ints.toArray(members));
        for (int reader : readers) {
          get(reader).children =
              Arrays.stream(get(reader).children)
                  .map(child -> members.contains(child) ? gate : child)
                  .distinct()
                  .toArray();
        }
        changed = true;
      }
    }
    return changed;
  }
}
