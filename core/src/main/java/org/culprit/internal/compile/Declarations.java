package org.culprit.internal.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.culprit.Domain;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.syntax.Names;
import org.culprit.internal.syntax.Numerals;

/** A model's variables and equations as they are given, in any order and not yet checked. */
public final class Declarations {
  /** In place of an equation's offset: the name is used but not defined. */
  static final int UNDEFINED = -1;

  /** In place of an equation's offset: the name is an exogenous variable. */
  static final int EXOGENOUS = -2;

  /** In place of an equation's offset: the name is a symbol. */
  static final int SYMBOL = -3;

  final NameTable names = new NameTable();
  final IntList words = new IntList();
  // By name.
  final IntList offsets = new IntList();
  // The variables, in the order given.
  final IntList declared = new IntList();
  // By name, for the variables that are not Boolean.
  final Map<Integer, Domain> domains = new HashMap<>();

  /** Declares an exogenous variable. */
  public void exogenous(String variable, Domain domain) {
    define(variable, domain, EXOGENOUS);
  }

  /** Defines an endogenous variable. */
  public void equation(String variable, Domain domain, Expression expression) {
    define(variable, domain, words.size());
    PackedExpressions.pack(expression, names, words);
  }

  /** Gives an endogenous variable another equation. */
  public void replace(String variable, Expression expression) {
    int name = names.find(variable);
    if (name < 0 || offsets.get(intern(variable)) < 0) {
      throw new InvalidInputException(
          Names.quote(variable) + " has no equation to replace.",
          "Define it first.",
          List.of(variable));
    }
    offsets.set(name, words.size());
    PackedExpressions.pack(expression, names, words);
  }

  /** Whether a variable or a symbol has this name so far. */
  public boolean hasName(String name) {
    return names.find(name) >= 0 && offsets.get(intern(name)) != UNDEFINED;
  }

  /** Whether some variable or symbol has a name such as {@code 0.5}. */
  public boolean hasDecimalName() {
    return IntStream.range(0, offsets.size())
        .anyMatch(
            name -> offsets.get(name) != UNDEFINED && Numerals.isDecimalLiteral(names.name(name)));
  }

  private void define(String variable, Domain domain, int offset) {
    int name = intern(checked(variable, variable));
    if (offsets.get(name) == SYMBOL) {
      throw clash(variable, variable);
    }
    if (offsets.get(name) != UNDEFINED) {
      boolean mixed = (offsets.get(name) < 0) != (offset < 0);
      throw new InvalidInputException(
          Names.quote(variable)
              + " is defined twice"
              + (mixed ? ", as exogenous and by an equation" : "")
              + ".",
          "Remove or rename one.",
          List.of(variable));
    }
    offsets.set(name, offset);
    declared.add(name);
    if (!domain.isBoolean()) {
      domains.put(name, domain);
    }
    for (long i = 0; domain.isSymbolic() && i < domain.size(); i++) {
      int symbol = intern(checked(domain.get(i).symbol(), variable));
      if (offsets.get(symbol) != UNDEFINED && offsets.get(symbol) != SYMBOL) {
        throw clash(variable, names.name(symbol));
      }
      offsets.set(symbol, SYMBOL);
    }
  }

  private static String checked(String name, String variable) {
    if (name.isEmpty() || name.indexOf('\n') >= 0 || name.indexOf('\r') >= 0) {
      throw new InvalidInputException(
          "the name " + Names.quote(name) + " is empty or has a line break; rename it",
          List.of(variable));
    }
    return name;
  }

  private static InvalidInputException clash(String variable, String name) {
    return new InvalidInputException(
        Names.quote(name) + " is both a symbol and a variable.", "Rename one.", List.of(variable));
  }

  private int intern(String name) {
    int number = names.intern(name);
    coverNames();
    return number;
  }

  private void coverNames() {
    while (offsets.size() < names.size()) {
      offsets.add(UNDEFINED);
    }
  }

  /** Validates and compiles what is declared so far. */
  public CompiledModel compile() {
    coverNames();
    return new CompiledModel(this);
  }
}
