package org.culprit.cli;

/** How a command ended, from best to worst. */
enum ExitStatus {
  ANSWERED(0),
  STOPPED(3),
  BAD_INPUT(2),
  DEFECT(1);

  final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  static ExitStatus of(boolean finished) {
    return finished ? ANSWERED : STOPPED;
  }

  ExitStatus worse(ExitStatus other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
