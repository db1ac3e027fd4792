package org.culprit.internal.compile;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.syntax.Names;

/** A model's equations, validated and compiled to a circuit in time linear in their size. */
public final class CompiledModel {
  /** In place of an equation's offset: the symbol is named but not defined. */
  public static final int UNDEFINED = -1;

  /** In place of an equation's offset: the symbol is exogenous. */
  public static final int EXOGENOUS = -2;

  private static final int UNVISITED = -1;
  private static final int ON_PATH = -2;
  private static final int LONGEST_CYCLE_SHOWN = 20;

  private final NameTable symbols;
  private final int[] words;
  private final int[] offsets;
  private final int[] nodeOfSymbol;
  private final int[] symbolOfNode;
  private final Circuit circuit;

  /** {@code declared} has the defined symbols in the order given; {@code offsets} is by symbol. */
  public CompiledModel(NameTable symbols, int[] words, int[] offsets, int[] declared) {
    this.symbols = symbols;
    this.words = words;
    this.offsets = offsets;
    nodeOfSymbol = new int[offsets.length];
    Arrays.fill(nodeOfSymbol, UNVISITED);
    int exogenous = 0;
    for (int symbol : declared) {
      if (offsets[symbol] == EXOGENOUS) {
        nodeOfSymbol[symbol] = exogenous++;
      }
    }
    circuit = compile(declared, new Circuit.Builder(exogenous));
    symbolOfNode = new int[circuit.size()];
    for (int symbol : declared) {
      symbolOfNode[nodeOfSymbol[symbol]] = symbol;
    }
  }

  /** A depth-first walk on a stack of its own, since a chain can be a million deep. */
  private Circuit compile(int[] declared, Circuit.Builder gates) {
    PackedExpressions code = new PackedExpressions(words);
    IntList work = new IntList();
    IntList path = new IntList();
    IntList named = new IntList();
    for (int root : declared) {
      work.add(root);
      while (!work.isEmpty()) {
        int symbol = work.pop();
        if (symbol < 0) {
          path.pop();
          nodeOfSymbol[~symbol] = code.compileAt(offsets[~symbol], nodeOfSymbol, gates);
          gates.markEndogenous(nodeOfSymbol[~symbol]);
        } else if (nodeOfSymbol[symbol] == ON_PATH) {
          throw cycle(path, symbol);
        } else if (offsets[symbol] == UNDEFINED) {
          throw undefined(symbols.name(path.pop()), symbols.name(symbol), declared);
        } else if (nodeOfSymbol[symbol] == UNVISITED) {
          nodeOfSymbol[symbol] = ON_PATH;
          path.add(symbol);
          work.add(~symbol);
          code.symbolsAt(offsets[symbol], named);
          while (!named.isEmpty()) {
            work.add(named.pop());
          }
        }
      }
    }
    return gates.build();
  }

  private InvalidInputException undefined(String user, String name, int[] declared) {
    List<String> others =
        Arrays.stream(declared).mapToObj(symbols::name).filter(n -> !n.equals(user)).toList();
    return new InvalidInputException(
        "the equation of "
            + Names.quote(user)
            + " uses "
            + Names.quote(name)
            + ", which is not defined."
            + Names.didYouMean(name, others)
            + " Give it an equation or declare it exogenous.",
        List.of(user, name));
  }

  private InvalidInputException cycle(IntList path, int repeated) {
    path.add(repeated);
    List<String> names =
        Arrays.stream(path.toArray())
            .dropWhile(s -> s != repeated)
            .mapToObj(symbols::name)
            .toList();
    StringJoiner shown = new StringJoiner(" -> ");
    int hidden = Math.max(0, names.size() - 1 - LONGEST_CYCLE_SHOWN);
    names.subList(0, names.size() - 1 - hidden).forEach(name -> shown.add(Names.quote(name)));
    if (hidden > 0) {
      shown.add("(" + hidden + " more)");
    }
    shown.add(Names.quote(names.get(0)));
    return new InvalidInputException(
        "the equations form a cycle, each using the next: "
            + shown
            + ". A model must be acyclic: remove one of these uses.",
        names.subList(0, 2));
  }

  public Circuit circuit() {
    return circuit;
  }

  /** The variable's node, or -1. */
  public int find(String name) {
    int symbol = symbols.find(name);
    return symbol < 0 ? -1 : nodeOfSymbol[symbol];
  }

  public String name(int node) {
    return symbols.name(symbolOfNode[node]);
  }

  public Expression equation(int node) {
    return new PackedExpressions(words).unpackAt(offsets[symbolOfNode[node]], symbols);
  }

  /** The endogenous nodes whose equation names an exogenous node that passes the test. */
  public int[] readersOf(IntPredicate exogenous) {
    PackedExpressions code = new PackedExpressions(words);
    IntList readers = new IntList();
    IntList named = new IntList();
    for (int node : circuit.endogenous()) {
      code.symbolsAt(offsets[symbolOfNode[node]], named);
      while (!named.isEmpty()) {
        int operand = nodeOfSymbol[named.pop()];
        if (operand < circuit.inputCount() && exogenous.test(operand)) {
          readers.add(node);
          named.truncate(0);
        }
      }
    }
    return readers.toArray();
  }
}
