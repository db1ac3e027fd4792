package org.culprit.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import java.util.function.LongFunction;
import org.culprit.encoding.advice.AdviceEncoding;
import org.culprit.encoding.constraint.Constraints;
import org.culprit.encoding.lowering.Word;
import org.culprit.encoding.slice.Slice;
import org.culprit.encoding.slice.SliceEncoding;
import org.culprit.internal.circuit.SignedLiterals;
import org.culprit.internal.compile.CompiledModel;
import org.culprit.internal.engine.AdviceQuery;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.syntax.Names;

/**
 * The comments that say what an assignment of an instance means in the model. Whether a number is
 * in the order encoding or in binary, it is a constant plus a weight for each true literal, so one
 * form serves both.
 */
final class Legend {
  private static final String SUMS =
      "'set X = ...' is the value of X if it is in the cause; [n] is 1 if literal n is true, else 0";

  private final CompiledModel model;
  private final SliceEncoding encoding;
  private final Slice slice;
  private final List<String> lines = new ArrayList<>();

  private Legend(CompiledModel model, SliceEncoding encoding) {
    this.model = model;
    this.encoding = encoding;
    slice = encoding.slice();
  }

  /** The lines for an encoding of a query about a candidate. */
  static List<String> of(
      CompiledModel model, CircuitQuery query, int[] candidate, SliceEncoding encoding) {
    Legend legend = new Legend(model, encoding);
    legend.addSwitches();
    legend.addValues(query, candidate);
    return legend.lines;
  }

  private void addSwitches() {
    for (int node = 0; node < slice.size(); node++) {
      if (slice.mayHold(node)) {
        String name = Names.quote(model.name(slice.modelNode(node)));
        if (!model.circuit().isNumber(slice.modelNode(node))) {
          addSwitch(encoding.deviates(node), "changed " + name);
        }
        addSwitch(encoding.held(node), "held " + name);
        addSwitch(encoding.flipped(node), "flipped " + name);
      }
    }
  }

  private void addSwitch(int literal, String meaning) {
    if (!Constraints.isConstant(literal)) {
      lines.add(literal + " " + meaning);
    }
  }

  private void addValues(CircuitQuery query, int[] candidate) {
    int[] numbers = Arrays.stream(candidate).filter(model.circuit()::isNumber).toArray();
    if (numbers.length > 0) {
      lines.add(SUMS);
    }
    for (int node : numbers) {
      Word word = slice.choice(node);
      // Without a word there is one other value, or else the value cannot matter.
      String value =
          word == null
              ? model
                  .decode(
                      node, model.circuit().range(node).nearestOther(query.actual().value(node)))
                  .toString()
              : sum(model, node, word, variable -> encoding.deviates(variable - 1));
      lines.add("set " + Names.quote(model.name(node)) + " = " + value);
    }
  }

  /** The lines for an encoding of advice. */
  static List<String> of(CompiledModel model, AdviceQuery query, AdviceEncoding encoding) {
    List<String> lines = new ArrayList<>();
    for (int node : query.nodes()) {
      String name = Names.quote(model.name(node));
      lines.add(encoding.changed(node) + " changed " + name);
      if (model.circuit().isNumber(node)) {
        Word word = encoding.value(node);
        lines.add(
            "set "
                + name
                + " = "
                + (word.range().isSingle()
                    ? model.decode(node, word.range().low())
                    : sum(model, node, word, variable -> variable)));
      }
    }
    if (lines.size() > query.moves().size()) {
      lines.add(0, SUMS.replace("in the cause", "changed"));
    }
    return lines;
  }

  /** {@code inFile} gives the number in the file of each variable of the word. */
  private static String sum(CompiledModel model, int node, Word word, IntUnaryOperator inFile) {
    boolean symbolic = model.circuit().range(node).isSymbolic();
    LongFunction<String> amount =
        steps -> symbolic ? Long.toString(steps) : model.decode(node, steps).toString();
    StringBuilder text = new StringBuilder(amount.apply(word.decode(literal -> false)));
    word.forEachTerm(
        (literal, weight) -> {
          int variable = inFile.applyAsInt(SignedLiterals.variable(literal));
          text.append(weight < 0 ? " - " : " + ").append(amount.apply(Math.abs(weight)));
          text.append("*[" + (SignedLiterals.isPositive(literal) ? variable : -variable) + "]");
        });
    if (symbolic) {
      StringJoiner codes = new StringJoiner(", ", ", where ", "");
      for (long code : word.range().toArray()) {
        codes.add(code + " is " + model.decode(node, code));
      }
      text.append(codes);
    }
    return text.toString();
  }
}
