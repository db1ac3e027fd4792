package org.culprit.encoding.evaluation;

import java.util.HashMap;
import java.util.Map;
import org.culprit.encoding.auto.ContingencySearch;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.NodeWitness;

/** Settles a set of suspects as a check would, as far as that needs no solver. */
abstract class ShortcutJudge implements SubsetTable.Judge {
  final CircuitQuery query;
  private final ConfiguredBackend backend;
  private final int[] suspects;
  // By set. One that works by flips alone need not be here.
  private final Map<Integer, NodeWitness> witnesses = new HashMap<>();

  ShortcutJudge(ConfiguredBackend backend, CircuitQuery query, int[] suspects) {
    this.backend = backend;
    this.query = query;
    this.suspects = suspects;
  }

  @Override
  public final int[] suspects() {
    return suspects;
  }

  @Override
  public int fewestHeld(int set) {
    try (ContingencySearch search = new ContingencySearch(backend, query, changing(set))) {
      if (!search.isDecided()) {
        return SubsetTable.UNSETTLED;
      }
      NodeWitness witness = search.find();
      if (witness == null) {
        return SubsetTable.FAILS;
      }
      return witness.minimal() ? remember(set, witness) : SubsetTable.UNSETTLED;
    }
  }

  @Override
  public final NodeWitness witness(int set) {
    NodeWitness known = witnesses.get(set);
    return known == null ? new NodeWitness(changing(set), Intervention.NONE, 0) : known;
  }

  /** Keeps a set's minimal witness, and returns the size of its contingency. */
  final int remember(int set, NodeWitness witness) {
    witnesses.put(set, witness);
    return witness.held().length;
  }

  final Intervention changing(int set) {
    return query.changing(SubsetTable.members(set, suspects));
  }
}
