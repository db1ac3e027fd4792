package org.culprit.encoding.slice;

import java.util.ArrayList;
import java.util.List;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.Effect;
import org.culprit.internal.circuit.Frontier;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.World;
import org.culprit.internal.engine.CircuitQuery;

/**
 * Builds a slice: forward from the sources while a deviation can spread, then backward from the
 * effect. Without pruning, every gate of the model is kept.
 */
final class Slicer {
  private static final int ABSENT = -1;

  private final CircuitQuery question;
  private final boolean prune;

  // The nodes that the forward pass keeps. An operand is positive if its deviation helps the
  // gate's.
  private final IntList modelNodes = new IntList();
  private final List<Role> roles = new ArrayList<>();
  private final IntList thresholds = new IntList();
  private final IntList firstOperand = new IntList();

  // Operands as linked lists, since they arrive before their gate is visited.
  private final IntList operands = new IntList();
  private final IntList nextOperand = new IntList();

  Slicer(CircuitQuery question, boolean prune) {
    this.question = question;
    this.prune = prune;
  }

  /** {@code pinned} variables keep their actual values, unless they are sources. */
  Slice slice(int[] sources, Role role, int[] pinned) {
    Effect effect = question.effect();
    World actual = question.actual();
    Pass model = new Pass(actual, prune ? effect.lastVariable() : actual.circuit().size() - 1);
    for (int node : pinned) {
      model.kept.set(model.slot(node), Pass.PINNED);
    }
    for (int node : sources) {
      model.kept.set(model.slot(node), Pass.SOURCE);
    }
    model.run(role);

    int output = effect.circuit().size() - 1;
    Pass formula = new Pass(effect.evaluate(actual::value), output);
    for (int input = 0; input < effect.circuit().inputCount(); input++) {
      int index = model.indexOf(effect.variable(input));
      if (index != ABSENT) {
        formula.spread(input, index);
      }
    }
    formula.run(role);
    return keepAncestors(formula.indexOf(output));
  }

  private Slice keepAncestors(int output) {
    boolean[] needed = new boolean[output + 1];
    int count = 0;
    for (int node = output; node >= 0; node--) {
      needed[node] |= node == output || !prune;
      if (needed[node]) {
        count++;
        for (int link = firstOperand.get(node); link != ABSENT; link = nextOperand.get(link)) {
          needed[operands.get(link) >> 1] = true;
        }
      }
    }
    Circuit.Builder circuit = new Circuit.Builder(0);
    int[] renumbered = new int[output + 1];
    int[] keptNodes = new int[count];
    Role[] keptRoles = new Role[count];
    for (int node = 0; node <= output; node++) {
      question.deadline().tick();
      if (needed[node]) {
        int arity = 0;
        for (int link = firstOperand.get(node); link != ABSENT; link = nextOperand.get(link)) {
          circuit.push(renumbered[operands.get(link) >> 1] << 1 | (operands.get(link) & 1));
          arity++;
        }
        renumbered[node] = circuit.gate(thresholds.get(node), arity);
        keptNodes[renumbered[node]] = modelNodes.get(node);
        keptRoles[renumbered[node]] = roles.get(node);
      }
    }
    return new Slice(circuit.build(), keptNodes, keptRoles);
  }

  /** The forward pass over one circuit: the model's, then the effect's. */
  private final class Pass {
    static final int PINNED = -2;
    static final int SOURCE = -3;

    final World world;
    final Circuit circuit;
    final int last;
    final Frontier reached;
    // By slot: the list of operands, and the node's index in the slice or else a mark.
    final IntList incoming = new IntList();
    final IntList kept = new IntList();

    Pass(World world, int last) {
      this.world = world;
      this.last = last;
      circuit = world.circuit();
      reached = new Frontier(circuit.size() - 1);
    }

    int slot(int node) {
      question.deadline().tick();
      int slot = reached.add(node);
      if (slot == kept.size()) {
        kept.add(ABSENT);
        incoming.add(ABSENT);
      }
      return slot;
    }

    int indexOf(int node) {
      int slot = reached.find(node);
      return slot < 0 ? ABSENT : Math.max(ABSENT, kept.get(slot));
    }

    void run(Role sourceRole) {
      for (int node = circuit.inputCount(); !prune && node <= last; node++) {
        slot(node);
      }
      while (reached.hasNext()) {
        question.deadline().tick();
        int slot = reached.next();
        int node = reached.node(slot);
        if (kept.get(slot) == SOURCE) {
          visit(slot, node, sourceRole);
        } else if (kept.get(slot) != PINNED) {
          visit(slot, node, circuit.isEndogenous(node) ? Role.HOLDABLE : Role.GATE);
        }
      }
    }

    void visit(int slot, int node, Role role) {
      int helping = 0;
      int hindering = 0;
      for (int link = incoming.get(slot); link != ABSENT; link = nextOperand.get(link)) {
        hindering += operands.get(link) & 1;
        helping += 1 - (operands.get(link) & 1);
      }
      int threshold = circuit.threshold(node);
      boolean parity = threshold == Circuit.PARITY;
      int surplus = world.count(node) - threshold;
      int margin = parity ? 1 : surplus >= 0 ? surplus + 1 : -surplus;
      if (role == Role.FLIPPED) {
        keep(slot, role, 0, ABSENT);
      } else if (helping >= margin || !prune) {
        keep(slot, role, parity ? Circuit.PARITY : margin + hindering, incoming.get(slot));
      } else if (role == Role.FREE) {
        keep(slot, role, 1, ABSENT);
      }
    }

    void keep(int slot, Role role, int threshold, int operandList) {
      int index = roles.size();
      kept.set(slot, index);
      modelNodes.add(reached.node(slot));
      roles.add(role);
      thresholds.add(threshold);
      firstOperand.add(operandList);
      spread(reached.node(slot), index);
    }

    void spread(int node, int index) {
      for (int i = circuit.userStart(node); i < circuit.userEnd(node); i++) {
        int gate = circuit.user(i) >> 1;
        if (gate > last) {
          return;
        }
        boolean operandValue = world.value(node) == ((circuit.user(i) & 1) == 0);
        boolean helps =
            circuit.threshold(gate) == Circuit.PARITY || operandValue == world.value(gate);
        int slot = slot(gate);
        operands.add(index << 1 | (helps ? 0 : 1));
        nextOperand.add(incoming.get(slot));
        incoming.set(slot, operands.size() - 1);
      }
    }
  }
}
