package org.culprit.backend.external;

/** Output that cannot be trusted. The message continues "the solver ...". */
final class DoubtfulAnswer extends Exception {
  DoubtfulAnswer(String what) {
    super(what);
  }
}
