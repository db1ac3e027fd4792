package org.culprit.backend.ilp;

import org.culprit.kit.BackendContract;

class IlpBackendTest extends BackendContract {
  IlpBackendTest() {
    super("ilp");
  }

  @Override
  protected int cases() {
    return 900;
  }

  @Override
  protected int sustainedQueries() {
    return 10_000;
  }
}
