package org.culprit.backend.logicng;

import org.culprit.kit.BackendContract;

class GlucoseBackendTest extends BackendContract {
  GlucoseBackendTest() {
    super("logicng-glucose");
  }

  @Override
  protected int largerCases() {
    return 400;
  }
}
