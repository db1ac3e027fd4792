package org.culprit.internal.engine;

import java.util.Arrays;
import org.culprit.internal.circuit.Counterfactual;
import org.culprit.internal.circuit.Intervention;

/**
 * A strategy's claim that some variables satisfy AC2, in terms of the model's nodes. It becomes a
 * {@code Witness} once it has been replayed.
 *
 * @param setting the cause's variables, with the values that they are given
 * @param contingency W, with its values
 * @param fewest it is proved that no contingency has fewer variables than this
 */
public record NodeWitness(Intervention setting, Intervention contingency, int fewest) {
  /** The cause's nodes, ascending. */
  public int[] cause() {
    return setting.nodes();
  }

  /** The contingency's nodes, ascending. */
  public int[] held() {
    return contingency.nodes();
  }

  /** Whether it is proved that no smaller contingency works. */
  public boolean minimal() {
    return fewest >= contingency.size();
  }

  /** This witness, now known to be minimal. */
  public NodeWitness provedMinimal() {
    return new NodeWitness(setting, contingency, contingency.size());
  }

  /** The reciprocal of the responsibility, if this is an actual cause and minimal. */
  public int cost() {
    return setting.size() + contingency.size();
  }

  /**
   * The same counterfactual as a witness for a larger candidate, set to the values it has there.
   * Only the modified definition allows this.
   */
  public NodeWitness widenedTo(int[] candidate, CircuitQuery query) {
    int last = candidate[candidate.length - 1];
    Counterfactual world =
        new Counterfactual(query.actual(), last, setting, contingency, query.deadline());
    return new NodeWitness(
        Intervention.of(candidate, world::value),
        contingency.filter(node -> Arrays.binarySearch(candidate, node) < 0),
        0);
  }
}
