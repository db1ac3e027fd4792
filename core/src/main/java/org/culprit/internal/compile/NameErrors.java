package org.culprit.internal.compile;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.culprit.InvalidInputException;
import org.culprit.internal.syntax.Names;
import org.culprit.internal.syntax.Numerals;

/** What to say when the names in equations do not fit together. */
final class NameErrors {
  private static final int LONGEST_CYCLE_SHOWN = 20;

  private NameErrors() {}

  static InvalidInputException undefined(
      String user, String name, List<String> variables, List<String> symbols) {
    String variable =
        Names.didYouMean(name, Iterables.filter(variables, other -> !other.equals(user)));
    String symbol = Names.didYouMean(name, symbols);
    String remedy;
    if (Numerals.isDecimal(name)) {
      remedy = " If it is a decimal: " + Numerals.SCALE_IT;
    } else if (!symbol.isEmpty()) {
      remedy = symbol + " A symbol must be listed in a domain.";
    } else {
      remedy =
          variable
              + " Give it an equation or declare it exogenous"
              + ". If it is a symbol, list it in a domain, as in x in {"
              + Names.quote(name)
              + ", ...}."
              + (Numerals.isDigits(name)
                  ? " Digits are a number only in arithmetic, in a comparison or in the equation of a variable with a domain."
                  : "");
    }
    return new InvalidInputException(
        "the equation of "
            + Names.quote(user)
            + " uses "
            + Names.quote(name)
            + ", which is not defined."
            + remedy,
        List.of(user, name));
  }

  static InvalidInputException absent(
      String problem, String name, List<String> endogenous, List<String> symbols) {
    String hint = Names.didYouMean(name, Iterables.concat(endogenous, symbols));
    Optional<String> hyphenated =
        endogenous.stream().filter(other -> other.startsWith(name + "-")).findFirst();
    if (Numerals.isDecimal(name)) {
      hint = " If it is a decimal: " + Numerals.SCALE_IT;
    } else if (CharMatcher.anyOf("<>!").matchesAnyOf(name)) {
      hint =
          " An event is a variable with one value, as in x=5; only an effect can be a comparison.";
    } else if (hyphenated.isPresent()) {
      hint =
          " In a formula, a name with a hyphen needs quotes: "
              + Names.quote(hyphenated.get())
              + ".";
    } else if (symbols.contains(name)) {
      hint = " It is a symbol, which is a value and not a variable.";
    }
    return new InvalidInputException(
        problem
            + ", which is not in the model."
            + hint
            + " Its endogenous variables are "
            + Names.list(endogenous)
            + ".");
  }

  static InvalidInputException exogenous(String problem, String name, List<String> readers) {
    return new InvalidInputException(
        problem
            + ", which is exogenous, and exogenous variables cannot be causes or effects. Use an endogenous variable"
            + (readers.isEmpty() ? "" : ", such as " + Names.quote(readers.get(0)))
            + (name.endsWith(Names.EXOGENOUS_SUFFIX)
                ? "."
                : ", or declare it as 'input " + Names.quote(name) + "'."));
  }

  /** The first and the last of the names are the same. */
  static InvalidInputException cycle(List<String> names) {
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
}
