package org.culprit.backend.external;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Map;
import org.culprit.InvalidInputException;
import org.culprit.kit.BackendContract;
import org.junit.jupiter.api.BeforeEach;

/** The contract, on a program that may not be installed. */
abstract class InstalledSolverContract extends BackendContract {
  private final String command;
  private final String format;

  InstalledSolverContract(String command, String format) {
    super("external");
    this.command = command;
    this.format = format;
  }

  @Override
  protected int largerCases() {
    return 15;
  }

  static void needs(String command) {
    boolean present = true;
    try {
      SolverCommand.parse(command).requireProgram();
    } catch (InvalidInputException missing) {
      present = false;
    }
    assumeTrue(
        present || Boolean.getBoolean("culprit.test.required"), command + " is not installed");
  }

  @BeforeEach
  void needsTheProgram() {
    needs(command);
  }

  @Override
  protected Map<String, String> options() {
    return Map.of("solver-command", command, "solver-format", format);
  }

  @Override
  protected int cases() {
    return 40;
  }

  @Override
  protected int sustainedQueries() {
    return 100;
  }
}
