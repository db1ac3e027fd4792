package example;

import org.culprit.kit.BackendContract;

class DpllBackendTest extends BackendContract {
  DpllBackendTest() {
    super("dpll");
  }

  @Override
  protected int cases() {
    return 100;
  }

  @Override
  protected int sustainedQueries() {
    return 1000;
  }
}
