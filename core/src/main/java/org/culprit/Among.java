package org.culprit;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.culprit.internal.model.Candidates;
import org.culprit.internal.model.StructuralModel;
import org.culprit.internal.syntax.Lexer;
import org.culprit.internal.syntax.Names;
import org.culprit.internal.syntax.Token;
import org.jspecify.annotations.Nullable;

/** Which variables a cause may contain. It never limits the contingency. */
public final class Among {
  private static final List<String> WORDS = List.of("all", "inputs", "primary", "failed");
  private static final Among ALL = new Among("all", ImmutableSet.of());
  private static final Among INPUTS = new Among("inputs", ImmutableSet.of());
  private static final Among PRIMARY = new Among("primary", ImmutableSet.of());
  private static final Among FAILED = new Among("failed", ImmutableSet.of());

  private final String keyword;
  private final ImmutableSet<String> names;

  private Among(String keyword, ImmutableSet<String> names) {
    this.keyword = keyword;
    this.names = names;
  }

  /** Every endogenous variable. An effect of one variable is then a trivial cause of itself. */
  public static Among all() {
    return ALL;
  }

  /** The model's {@link CausalModel#inputs()}. */
  public static Among inputs() {
    return INPUTS;
  }

  /** The model's {@link CausalModel#primary()} events. */
  public static Among primary() {
    return PRIMARY;
  }

  /** The primary events that are Boolean and actually 1. */
  public static Among failed() {
    return FAILED;
  }

  /**
   * The given endogenous variables. The words {@code all}, {@code inputs}, {@code primary} and
   * {@code failed} may stand among them, unless the model has a variable of that name.
   */
  public static Among of(Collection<String> variables) {
    if (variables.isEmpty()) {
      throw new InvalidInputException(
          "among is empty. Give all, inputs, primary, failed or a list of names.");
    }
    return new Among("", ImmutableSet.copyOf(variables));
  }

  /** Reads {@code all}, {@code inputs}, or what {@link #of} takes, separated by commas. */
  public static Among parse(String text) {
    for (Among among : List.of(ALL, INPUTS)) {
      if (text.strip().equals(among.keyword)) {
        return among;
      }
    }
    Lexer lexer = Lexer.ofPhrase(text);
    List<String> names = new ArrayList<>();
    do {
      names.add(lexer.listedName());
    } while (lexer.accept(Token.COMMA));
    if (lexer.token() != Token.END) {
      throw lexer.expected("a comma");
    }
    return of(names);
  }

  /**
   * Checks the names against a model, so that a slip shows before any incident is read.
   *
   * @throws InvalidInputException if one is not an endogenous variable
   * @since 0.3.0
   */
  public void check(CausalModel model) {
    in(model.inside());
  }

  /** These variables in a model. */
  Candidates in(StructuralModel model) {
    if (!keyword.isEmpty() && !equals(FAILED)) {
      return new Candidates(meaning(keyword, model), new BitSet(0), keyword);
    }
    BitSet always = new BitSet();
    BitSet failed = new BitSet();
    for (String name : keyword.isEmpty() ? names : ImmutableSet.of(keyword)) {
      if (!keyword.isEmpty() || (WORDS.contains(name) && !model.isEndogenous(name))) {
        Arrays.stream(meaning(name, model))
            .forEach((name.equals(FAILED.keyword) ? failed : always)::set);
      } else {
        always.set(model.vocabulary().endogenousNode(name, "among"));
      }
    }
    failed.andNot(always);
    always.or(failed);
    return new Candidates(always.stream().toArray(), failed, toString());
  }

  private static int[] meaning(String word, StructuralModel model) {
    return switch (word) {
      case "all" -> model.endogenousNodes();
      case "inputs" -> model.inputNodes();
      case "primary" -> model.primaryNodes();
      default ->
          Arrays.stream(model.primaryNodes())
              .filter(node -> !model.circuit().isNumber(node))
              .toArray();
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Among that && keyword.equals(that.keyword) && names.equals(that.names);
  }

  @Override
  public int hashCode() {
    return Objects.hash(keyword, names);
  }

  /** The keyword, or the names separated by commas. */
  @Override
  public String toString() {
    return keyword + names.stream().map(Names::quote).collect(Collectors.joining(", "));
  }
}
