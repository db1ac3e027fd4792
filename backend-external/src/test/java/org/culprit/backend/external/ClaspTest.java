package org.culprit.backend.external;

import org.junit.jupiter.api.Tag;

@Tag("slow")
class ClaspTest extends InstalledSolverContract {
  ClaspTest() {
    super("clasp", "dimacs");
  }
}
