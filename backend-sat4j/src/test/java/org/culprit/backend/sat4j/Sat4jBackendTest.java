package org.culprit.backend.sat4j;

import org.culprit.kit.BackendContract;

class Sat4jBackendTest extends BackendContract {
  Sat4jBackendTest() {
    super("sat4j");
  }
}
