package org.culprit.backend.logicng;

import org.culprit.kit.BackendContract;

class MiniCardBackendTest extends BackendContract {
  MiniCardBackendTest() {
    super("logicng-minicard");
  }

  @Override
  protected int largerCases() {
    return 400;
  }
}
