package org.culprit.kit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.lang.management.ManagementFactory;

/** What the process holds at one moment. Open files are counted where the system lists them. */
record Resources(long heapBytes, int threads, int openFiles) {
  // Room for caches and shared pools that fill once. A leak of 40 bytes a query exceeds it.
  private static final long SPARE_BYTES = 4_000_000;
  private static final int SPARE_HANDLES = 4;

  static Resources inUse() {
    System.gc();
    String[] files = new File("/dev/fd").list();
    return new Resources(
        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(),
        ManagementFactory.getThreadMXBean().getThreadCount(),
        files == null ? 0 : files.length);
  }

  void assertNoMoreThan(Resources before) {
    assertTrue(
        heapBytes <= before.heapBytes + SPARE_BYTES
            && threads <= before.threads + SPARE_HANDLES
            && openFiles <= before.openFiles + SPARE_HANDLES,
        () -> "grew from " + before + " to " + this);
  }
}
