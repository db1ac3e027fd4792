package org.culprit.backend.external;

class CadicalTest extends InstalledSolverContract {
  CadicalTest() {
    super("cadical -q", "dimacs");
  }

  @Override
  protected int cases() {
    return 150;
  }
}
