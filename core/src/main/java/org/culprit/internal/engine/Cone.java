package org.culprit.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.Literals;
import org.culprit.internal.circuit.Operation;
import org.culprit.internal.circuit.ValueSet;
import org.culprit.internal.circuit.World;

/**
 * Some formulas and the part of the model that they depend on, seen as one circuit. Its nodes are
 * numbered from 0 so that each comes after its operands, and are called <em>places</em>, to keep
 * them apart from the model's nodes.
 */
public final class Cone {
  private static final int[] NO_OPERANDS = {};

  private final List<World> worlds = new ArrayList<>();
  private final IntList nodes = new IntList();
  private final List<int[]> operands = new ArrayList<>();
  private final BitSet unknown = new BitSet();
  private final BitSet varying = new BitSet();
  private final int[] places;
  private final int[] outputs;

  /** The cone of some formulas in a query. */
  public Cone(OpenQuery query, List<Formula> formulas) {
    World base = query.base().actual();
    BitSet needed = query.where(formulas).cone();
    places = new int[base.circuit().size()];
    Arrays.fill(places, -1);
    for (int node = needed.nextSetBit(0); node >= 0; node = needed.nextSetBit(node + 1)) {
      if (Arrays.binarySearch(query.unknowns(), node) >= 0) {
        unknown.set(size());
        varying.set(size());
      }
      places[node] = add(base, node, places);
    }
    outputs = new int[formulas.size()];
    for (int i = 0; i < outputs.length; i++) {
      Formula formula = formulas.get(i);
      World parts = formula.evaluate(base::value);
      int[] own = new int[formula.circuit().size()];
      for (int node = 0; node < own.length; node++) {
        boolean input = node < formula.circuit().inputCount();
        own[node] = input ? places[formula.variable(node)] : add(parts, node, own);
      }
      outputs[i] = own[formula.output()];
    }
  }

  private int add(World world, int node, int[] placeOf) {
    Circuit circuit = world.circuit();
    int first = circuit.operandStart(node);
    boolean leaf =
        node < circuit.inputCount()
            || (!circuit.isGate(node) && circuit.operation(node) == Operation.CONSTANT);
    int[] read = leaf ? NO_OPERANDS : new int[circuit.operandEnd(node) - first];
    for (int i = 0; i < read.length; i++) {
      int literal = circuit.operand(first + i);
      read[i] = Literals.withNode(literal, placeOf[Literals.node(literal)]);
      if (varying.get(Literals.node(read[i]))) {
        varying.set(size());
      }
    }
    worlds.add(world);
    operands.add(read);
    nodes.add(node);
    return size() - 1;
  }

  /** The number of places. */
  public int size() {
    return nodes.size();
  }

  /** The place of a node of the model, or -1. */
  public int place(int node) {
    return places[node];
  }

  /** The model's node at a place that is an input. */
  public int node(int place) {
    return nodes.get(place);
  }

  /** The place with a formula's truth. */
  public int output(int formula) {
    return outputs[formula];
  }

  /** A place's operands, as literals of places. */
  public int[] operands(int place) {
    return operands.get(place);
  }

  private Circuit circuit(int place) {
    return worlds.get(place).circuit();
  }

  /** Whether a place is an unknown. */
  public boolean isUnknown(int place) {
    return unknown.get(place);
  }

  /** Whether a place is an unknown or depends on one. */
  public boolean varies(int place) {
    return varying.get(place);
  }

  /** The value of a place that does not vary, or that has no operands and is not unknown. */
  public long value(int place) {
    return worlds.get(place).value(node(place));
  }

  /** Whether a place is an endogenous variable, which an intervention can set. */
  public boolean isVariable(int place) {
    return circuit(place).isEndogenous(node(place));
  }

  /** Whether a place is a number or a symbol. */
  public boolean isNumber(int place) {
    return circuit(place).isNumber(node(place));
  }

  /** Whether a place with operands is a gate. */
  public boolean isGate(int place) {
    return circuit(place).isGate(node(place));
  }

  /** As {@link Circuit#threshold}. */
  public int threshold(int place) {
    return circuit(place).threshold(node(place));
  }

  /** As {@link Circuit#operation}. */
  public Operation operation(int place) {
    return circuit(place).operation(node(place));
  }

  /** As {@link Circuit#range}. */
  public ValueSet range(int place) {
    return circuit(place).range(node(place));
  }

  /** What a place's equation gives for some values of the places before it. */
  public long compute(int place, IntToLongFunction value) {
    int[] read = operands(place);
    if (read.length == 0) {
      return value(place);
    }
    IntToLongFunction operand =
        i ->
            value.applyAsLong(Literals.node(read[Math.min(i, read.length - 1)]))
                ^ Literals.sign(read[Math.min(i, read.length - 1)]);
    if (isGate(place)) {
      return Circuit.fires(
              threshold(place), (int) IntStream.range(0, read.length).mapToLong(operand).sum())
          ? 1
          : 0;
    }
    return operation(place)
        .apply(operand.applyAsLong(0), operand.applyAsLong(1), operand.applyAsLong(2));
  }

  /** A set with every result of an operation, given a set for each operand's node. */
  public ValueSet bound(int place, ValueSet[] sets) {
    ValueSet[] read = new ValueSet[sets.length];
    for (int i = 0; i < read.length; i++) {
      boolean turned = Literals.isNegated(operands(place)[i]) && sets[i].isSingle();
      read[i] = turned ? ValueSet.of(1 - sets[i].low()) : sets[i];
    }
    int last = read.length - 1;
    return circuit(place).bound(node(place), read[0], read[Math.min(1, last)], read[last]);
  }
}
