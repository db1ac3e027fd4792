package org.culprit.backend.external;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Map;
import org.culprit.InvalidInputException;
import org.culprit.kit.BackendContract;
import org.junit.jupiter.api.BeforeEach;

class CadicalTest extends BackendContract {
  CadicalTest() {
    super("external");
  }

  @BeforeEach
  void needsCadical() {
    boolean present = true;
    try {
      SolverCommand.parse("cadical").requireProgram();
    } catch (InvalidInputException missing) {
      present = false;
    }
    assumeTrue(present || Boolean.getBoolean("culprit.test.required"), "cadical is not installed");
  }

  @Override
  protected Map<String, String> options() {
    return Map.of("solver-command", "cadical -q");
  }

  @Override
  protected int cases() {
    return 150;
  }

  @Override
  protected int sustainedQueries() {
    return 100;
  }
}
