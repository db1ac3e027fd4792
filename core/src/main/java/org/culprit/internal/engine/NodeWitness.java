package org.culprit.internal.engine;

import java.util.Arrays;
import org.culprit.internal.circuit.Counterfactual;
import org.culprit.internal.circuit.World;

/**
 * A claim that some variables satisfy AC2, as ascending model nodes.
 *
 * @param cause the variables that are set
 * @param flipped those of them that are set to the opposite of their actual value
 * @param held the contingency
 * @param minimal whether no smaller contingency works for this setting
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, compared or hashed.
public record NodeWitness(int[] cause, int[] flipped, int[] held, boolean minimal) {
  /** The reciprocal of the responsibility, if this is an actual cause and minimal. */
  public int cost() {
    return cause.length + held.length;
  }

  /**
   * The same counterfactual as a witness for a larger candidate, set to the values it has there.
   */
  public NodeWitness widenedTo(int[] candidate, CircuitQuery question) {
    World actual = question.actual();
    int last = candidate[candidate.length - 1];
    Counterfactual world = new Counterfactual(actual, last, flipped, held, question.deadline());
    return new NodeWitness(
        candidate,
        Arrays.stream(candidate).filter(node -> world.value(node) != actual.value(node)).toArray(),
        Arrays.stream(held).filter(node -> Arrays.binarySearch(candidate, node) < 0).toArray(),
        false);
  }
}
