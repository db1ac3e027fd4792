package org.culprit.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.culprit.Domain;
import org.culprit.InvalidInputException;
import org.culprit.Value;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.World;
import org.culprit.internal.syntax.EventList;
import org.culprit.internal.syntax.EventList.Rest;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * A context applied to a model: a value for each exogenous node, or the mark that it is unknown.
 */
final class ExogenousValues {
  // Marks that stand in place of a truth. A number that is known has a 0 there.
  private static final byte MISSING = -1;
  private static final byte UNKNOWN = -2;

  private final Vocabulary vocabulary;
  private final EventList context;
  private final Circuit circuit;
  private final byte[] truths;
  private final long[] numbers;
  private final Set<String> replaced;
  private final BitSet presets = new BitSet(0);

  ExogenousValues(StructuralModel model, EventList context, Set<String> replaced) {
    vocabulary = model.vocabulary();
    this.context = context;
    this.replaced = replaced;
    circuit = model.circuit();
    truths = new byte[circuit.size()];
    numbers = circuit.newNumbers();
    Rest rest = context.others();
    byte others =
        rest == null
            ? MISSING
            : rest == Rest.UNKNOWN ? UNKNOWN : (byte) (rest == Rest.TRUE ? 1 : 0);
    Arrays.fill(truths, 0, circuit.inputCount(), others);
    for (int node = 0; others >= 0 && !circuit.isBoolean() && node < circuit.inputCount(); node++) {
      truths[node] = circuit.isNumber(node) ? MISSING : others;
    }
    model
        .notes()
        .presets()
        .forEach(
            (name, value) -> {
              int node = vocabulary.find(name);
              // If * gives the preset's own value, the context has stated it.
              boolean stated = truths[node] >= 0 && value.equals(Value.of(truths[node]));
              set(node, name, value);
              presets.set(node, !stated);
            });
    if (context.named() instanceof RowValues row) {
      row.forEachNode(vocabulary, name -> resolve(name, null), this::set);
    } else {
      context
          .named()
          .forEach(
              (name, value) -> {
                if (!isReplaced(name)) {
                  set(resolve(name, value), name, value);
                }
              });
    }
    for (String name : context.open()) {
      if (!isReplaced(name)) {
        int node = resolve(name, null);
        truths[node] = UNKNOWN;
        presets.clear(node);
      }
    }
    if (others < 0 || !circuit.isBoolean()) {
      refuseMissing();
    }
  }

  /** Whether a later value, under the variable's other name, has taken the place of this one. */
  private boolean isReplaced(String name) {
    return replaced.contains(name)
        && Names.otherSpellings(name).stream()
            .filter(other -> !replaced.contains(other))
            .filter(other -> context.named().containsKey(other) || context.open().contains(other))
            .anyMatch(other -> vocabulary.contextNode(other) == vocabulary.contextNode(name));
  }

  private void set(int node, String name, Value value) {
    presets.clear(node);
    if (!circuit.isNumber(node) && Domain.BOOLEAN.contains(value)) {
      truths[node] = (byte) value.number();
      return;
    }
    truths[node] = 0;
    circuit.store(node, vocabulary.encode(node, name, value), truths, numbers);
  }

  private int[] marked(byte mark) {
    IntList nodes = new IntList();
    for (int node = 0; node < circuit.inputCount(); node++) {
      if (truths[node] == mark) {
        nodes.add(node);
      }
    }
    return nodes.toArray();
  }

  private void refuseMissing() {
    int[] missing = marked(MISSING);
    if (missing.length > 0) {
      OptionalInt number = Arrays.stream(missing).filter(circuit::isNumber).findFirst();
      throw new InvalidInputException(
          "the context gives no value to " + Names.list(vocabulary.contextNames(missing)) + ".",
          (number.isPresent()
              ? "Name each, with ? for a value that is not known: *=0 and *=1 cover Boolean variables only."
              : "Name each, or cover the rest: with *=0 or *=1 if you know them, and otherwise with *=?."));
    }
  }

  private int resolve(String name, @Nullable Value value) {
    int node = vocabulary.contextNode(name);
    if (node < 0) {
      throw vocabulary.notExogenous(name, "the context", "A context sets");
    }
    String full = vocabulary.nameOf(node);
    Value other = context.named().get(full);
    if (!full.equals(name)
        && !isReplaced(full)
        && (other != null || context.open().contains(full))) {
      if (!Objects.equals(meant(node, name, value), meant(node, full, other))) {
        throw new InvalidInputException(
            Names.quote(name)
                + " stands for "
                + Names.quote(full)
                + ", so "
                + EventList.conflict(
                    "it", Objects.toString(value, "?"), Objects.toString(other, "?")));
      }
    }
    return node;
  }

  private @Nullable Value meant(int node, String name, @Nullable Value value) {
    return value == null ? null : vocabulary.convert(node, name, value);
  }

  /** The nodes that have their presets because the context says nothing else of them. */
  BitSet presets() {
    return presets;
  }

  /** The unknown nodes, ascending. */
  int[] unknowns() {
    return marked(UNKNOWN);
  }

  /** Evaluates the model, once, with each of the given unknowns at its least value. */
  World evaluate(int[] unknowns) {
    for (int node : unknowns) {
      truths[node] = 0;
      circuit.store(node, circuit.range(node).low(), truths, numbers);
    }
    return circuit.evaluate(truths, numbers);
  }
}
