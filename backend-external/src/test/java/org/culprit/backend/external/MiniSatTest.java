package org.culprit.backend.external;

import org.junit.jupiter.api.Tag;

@Tag("slow")
class MiniSatTest extends InstalledSolverContract {
  MiniSatTest() {
    super("minisat", "dimacs");
  }
}
