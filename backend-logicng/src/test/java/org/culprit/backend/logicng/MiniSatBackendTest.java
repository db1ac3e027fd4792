package org.culprit.backend.logicng;

import org.culprit.kit.BackendContract;

class MiniSatBackendTest extends BackendContract {
  MiniSatBackendTest() {
    super("logicng");
  }
}
