package org.culprit;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.List;

/** A model, query, file or setting cannot be used. The message names the problem and the remedy. */
public final class InvalidInputException extends IllegalArgumentException {
  private final ImmutableList<String> variables;

  /** Reports a problem. */
  public InvalidInputException(String message) {
    this(message, List.of());
  }

  /** Reports a problem that another exception revealed. */
  public InvalidInputException(String message, Throwable cause) {
    this(message);
    initCause(cause);
  }

  /** Reports a problem in the definition of a variable: see {@link #variables()}. */
  public InvalidInputException(String message, List<String> variables) {
    super(message);
    this.variables = ImmutableList.copyOf(variables);
  }

  @Override
  public String getMessage() {
    return requireNonNull(super.getMessage());
  }

  /**
   * Lets a reader find the place in its file when a model is rejected: first the variable whose
   * definition is at fault, then the name in that definition that is wrong, if there is one.
   */
  public List<String> variables() {
    return variables;
  }
}
