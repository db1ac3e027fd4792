package org.culprit.backend.external;

import org.junit.jupiter.api.Tag;

@Tag("slow")
class ClaspOpbTest extends InstalledSolverContract {
  ClaspOpbTest() {
    super("clasp", "opb");
  }
}
