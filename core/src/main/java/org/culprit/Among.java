package org.culprit;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.culprit.internal.syntax.Lexer;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/** Which variables a cause may contain. It never limits the contingency. */
public final class Among {
  private static final Among ALL = new Among("all", ImmutableSet.of());
  private static final Among INPUTS = new Among("inputs", ImmutableSet.of());

  private final String keyword;
  private final ImmutableSet<String> variables;

  private Among(String keyword, ImmutableSet<String> variables) {
    this.keyword = keyword;
    this.variables = variables;
  }

  /** Every endogenous variable. An effect of one variable is then a trivial cause of itself. */
  public static Among all() {
    return ALL;
  }

  /** The model's {@link CausalModel#inputs()}. */
  public static Among inputs() {
    return INPUTS;
  }

  /** The given endogenous variables. */
  public static Among of(Collection<String> variables) {
    if (variables.isEmpty()) {
      throw new InvalidInputException("among is empty. Give all, inputs or a list of names.");
    }
    return new Among("", ImmutableSet.copyOf(variables));
  }

  /** Reads {@code all}, {@code inputs}, or names separated by commas. */
  public static Among parse(String text) {
    for (Among among : List.of(ALL, INPUTS)) {
      if (text.strip().equals(among.keyword)) {
        return among;
      }
    }
    Lexer lexer = Lexer.ofPhrase(text);
    List<String> names = new ArrayList<>();
    do {
      names.add(lexer.name());
    } while (lexer.accept(Lexer.Token.COMMA));
    if (lexer.token() != Lexer.Token.END) {
      throw lexer.expected("a comma");
    }
    return of(names);
  }

  int[] nodes(CausalModel model) {
    if (keyword.isEmpty()) {
      return model.endogenousNodes(variables, "among");
    }
    return equals(ALL) ? model.endogenousNodes() : model.inputNodes();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Among that
        && keyword.equals(that.keyword)
        && variables.equals(that.variables);
  }

  @Override
  public int hashCode() {
    return Objects.hash(keyword, variables);
  }

  /** The keyword, or the names separated by commas. */
  @Override
  public String toString() {
    return keyword + variables.stream().map(Names::quote).collect(Collectors.joining(", "));
  }
}
