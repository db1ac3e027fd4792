package org.culprit.encoding;

import org.culprit.Definition;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Situation;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.compile.BoundFormula;
import org.culprit.internal.compile.CompiledModel;
import org.culprit.internal.compile.Declarations;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Meter;

/**
 * A situation's circuit, for code that is handed a {@link Situation} and not a query. It is
 * compiled again from the public API, in linear time, so that the API needs no back door.
 */
public final class RecompiledSituation {
  private final Situation situation;
  private final CompiledModel model;

  /** Compiles the situation's model. */
  public RecompiledSituation(Situation situation) {
    this.situation = situation;
    model = Declarations.of(situation.model()).compile();
  }

  /** The model. */
  public CompiledModel model() {
    return model;
  }

  /** The ascending nodes of events that the model has. */
  public int[] nodes(Events events) {
    return events.variables().stream().mapToInt(model::find).sorted().toArray();
  }

  /** A query under the modified definition, with no time limit, for a valid effect. */
  public CircuitQuery query(Expression effect) {
    return new CircuitQuery(
        model.circuit().evaluate(node -> model.encode(situation.value(model.name(node)))),
        new BoundFormula(model, situation.model().resolve(effect), model::find).compile(),
        Definition.MODIFIED,
        Deadline.never(),
        new Meter());
  }
}
