package org.culprit.internal.query;

import org.culprit.Events;
import org.culprit.InvalidInputException;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.model.Candidates;
import org.culprit.internal.model.StructuralModel;
import org.culprit.internal.syntax.Names;

/**
 * The action whose blame is asked for.
 *
 * @param node its variable
 * @param model the model in which it is taken
 * @param among what a cause may contain
 */
public record Action(int node, StructuralModel model, Candidates among) {
  public static Action of(StructuralModel model, Events action, Candidates among) {
    if (action.size() != 1 || action.asMap().isEmpty()) {
      throw new InvalidInputException(
          "the action must be one event, such as A=1, not '" + action + "'");
    }
    String agent = action.variables().iterator().next();
    int node = model.vocabulary().endogenousNode(agent, "the action");
    long value = model.vocabulary().encode(node, agent, action.get(agent));
    if (!among.include(node, value == 1)) {
      throw new InvalidInputException(
          "among leaves out the action's variable " + Names.quote(agent) + ".",
          "Add it, or use all.");
    }
    return new Action(
        node, model.under(new Intervention(new int[] {node}, new long[] {value})), among);
  }
}
