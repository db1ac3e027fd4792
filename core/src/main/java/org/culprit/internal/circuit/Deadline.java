package org.culprit.internal.circuit;

/** Ends a query, by throwing {@link Stopped}, when its time is up or its thread is interrupted. */
public final class Deadline {
  /** The limit that never expires. */
  public static final long UNLIMITED = Long.MAX_VALUE;

  private static final int TICKS_PER_CHECK = 1024;

  private final long start = System.nanoTime();
  private final long limitNanos;
  private final boolean interruptible;
  private int ticks;

  private Deadline(long limitNanos, boolean interruptible) {
    this.limitNanos = limitNanos;
    this.interruptible = interruptible;
  }

  /** Starts the clock. */
  public static Deadline after(long nanos) {
    return new Deadline(nanos, true);
  }

  /** For linear work that must finish, such as replaying a witness found just in time. */
  public static Deadline never() {
    return new Deadline(UNLIMITED, false);
  }

  /** The time since the clock started. */
  public long elapsedNanos() {
    return System.nanoTime() - start;
  }

  /** The time left, or {@link #UNLIMITED}. */
  public long remainingNanos() {
    return limitNanos == UNLIMITED ? UNLIMITED : Math.max(0, limitNanos - elapsedNanos());
  }

  /** Throws if the query must stop. The thread's interrupt status is left set. */
  public void check() {
    if ((interruptible && Thread.currentThread().isInterrupted()) || remainingNanos() == 0) {
      throw new Stopped();
    }
  }

  /** Does some work, and returns false if it was stopped. */
  public boolean run(Runnable work) {
    try {
      check();
      work.run();
      return true;
    } catch (Stopped stopped) {
      return false;
    }
  }

  /** A {@link #check} cheap enough for an inner loop, since most calls do nothing. */
  public void tick() {
    if (++ticks == TICKS_PER_CHECK) {
      ticks = 0;
      check();
    }
  }

  /** Unwinds a query. The checker catches it and answers with what is known. */
  public static final class Stopped extends RuntimeException {
    private Stopped() {
      super("the query was stopped", null, false, false);
    }
  }
}
