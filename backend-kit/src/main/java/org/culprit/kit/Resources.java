package org.culprit.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** What the process holds at one moment. Open files are counted where the system lists them. */
record Resources(long heapBytes, int threads, int openFiles) {
  // Room for caches and shared pools that fill once. A leak of 40 bytes a query exceeds it.
  private static final long SPARE_BYTES = 4_000_000;
  private static final int SPARE_HANDLES = 4;
  private static final int MOST_WAITS = 50;

  static Resources inUse() {
    System.gc();
    String[] files = new File("/dev/fd").list();
    return new Resources(
        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(),
        ManagementFactory.getThreadMXBean().getThreadCount(),
        files == null ? 0 : files.length);
  }

  /** No child process is left, and no thread is busy. */
  static void assertIdle() throws InterruptedException {
    assertEquals(0, ProcessHandle.current().descendants().count(), "processes left running");
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    Map<Long, Long> before = new HashMap<>();
    Arrays.stream(threads.getAllThreadIds())
        .forEach(id -> before.put(id, threads.getThreadCpuTime(id)));
    Thread.sleep(100);
    before.forEach(
        (id, nanos) ->
            assertTrue(
                nanos < 0 || threads.getThreadCpuTime(id) - nanos < 50_000_000,
                () -> "still working: " + threads.getThreadInfo(id, 8)));
  }

  /**
   * What a native binding has dropped stays on the heap until a cleaner thread has run, so that
   * gets time. A leak stays.
   */
  static void assertNoMoreThan(Resources before) {
    for (int waits = 0; waits < MOST_WAITS && !inUse().isWithin(before); waits++) {
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(100));
    }
    Resources now = inUse();
    assertTrue(now.isWithin(before), () -> "grew from " + before + " to " + now);
  }

  private boolean isWithin(Resources before) {
    return heapBytes <= before.heapBytes + SPARE_BYTES
        && threads <= before.threads + SPARE_HANDLES
        && openFiles <= before.openFiles + SPARE_HANDLES;
  }
}
