package org.culprit.backend.cpsat;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.Platform;
import java.time.Duration;
import org.culprit.kit.BackendContract;
import org.junit.jupiter.api.BeforeAll;

class CpSatBackendTest extends BackendContract {
  CpSatBackendTest() {
    super("cpsat");
  }

  @Override
  protected int largerCases() {
    return 150;
  }

  @BeforeAll
  static void loadNativesBeforeAnyDeadline() {
    assumeTrue(
        ClassLoader.getSystemResource("ortools-" + Platform.RESOURCE_PREFIX + "/") != null
            || Boolean.getBoolean("culprit.test.required"),
        "OR-Tools has no natives for this platform");
    Natives.require();
  }

  @Override
  protected Duration unstoppableLoading() {
    return Duration.ofMillis(400);
  }

  @Override
  protected int cases() {
    return 400;
  }

  @Override
  protected int sustainedQueries() {
    return 2000;
  }
}
