package org.culprit.internal.compile;

/**
 * A part of an expression that has just been compiled.
 *
 * @param literal its value in the circuit
 * @param offset where it is in the packed expressions
 * @param firstNode the first node that compiling it added, if it added any
 */
record Term(int literal, int offset, int firstNode) {
  int node() {
    return literal >> 1;
  }
}
