package org.culprit.bench;

import org.culprit.bench.commands.HarnessCommands;

/** The main class of {@code culprit-bench}. */
public final class Harness {
  private Harness() {}

  /** Exits with 2 on bad input, and with 1 if competitors disagree. */
  public static void main(String[] args) {
    System.exit(HarnessCommands.parser().execute(args));
  }
}
