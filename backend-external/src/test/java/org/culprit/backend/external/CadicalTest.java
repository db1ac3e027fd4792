package org.culprit.backend.external;

class CadicalTest extends InstalledSolverContract {
  CadicalTest() {
    super("cadical -q", "dimacs");
  }
}
