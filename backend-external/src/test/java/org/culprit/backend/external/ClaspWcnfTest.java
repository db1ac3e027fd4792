package org.culprit.backend.external;

import org.junit.jupiter.api.Tag;

@Tag("slow")
class ClaspWcnfTest extends InstalledSolverContract {
  ClaspWcnfTest() {
    super("clasp", "wcnf");
  }
}
