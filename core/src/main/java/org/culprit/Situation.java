package org.culprit;

import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.Effect;
import org.culprit.internal.circuit.IntList;
import org.culprit.internal.circuit.World;
import org.culprit.internal.compile.NameTable;
import org.culprit.internal.compile.PackedExpressions;
import org.culprit.internal.engine.Bridge;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Meter;

/** A model evaluated in a context: the actual world. */
public final class Situation {
  static {
    Bridge.install(new Inside());
  }

  private final CausalModel model;
  private final World world;

  Situation(CausalModel model, World world) {
    this.model = model;
    this.world = world;
  }

  /** The model that was evaluated. */
  public CausalModel model() {
    return model;
  }

  /** Whether a variable, exogenous or endogenous, is 1. */
  public boolean isTrue(String variable) {
    int node = model.find(variable);
    return world.value(node >= 0 ? node : model.endogenousNode(variable, "the request"));
  }

  /** Whether an effect, a formula over endogenous variables, is true. */
  public boolean holds(Expression effect) {
    return compile(effect).holds(world::value);
  }

  /**
   * The same context in the model where the given endogenous variables are set. For a witness's
   * counterfactual world, pass {@link Witness#intervention()}.
   */
  public Situation under(Events intervention) {
    CausalModel changed = model.under(intervention, "the intervention");
    return new Situation(changed, world.reevaluate(changed.circuit()));
  }

  World world() {
    return world;
  }

  CircuitQuery question(Expression effect, Deadline deadline, Meter meter) {
    return new CircuitQuery(world, compile(effect), deadline, meter);
  }

  int[] candidate(Events cause) {
    if (cause.isEmpty()) {
      throw new InvalidInputException("the cause is empty. Give at least one event, such as X=1.");
    }
    return model.endogenousNodes(cause.variables(), "the cause");
  }

  private Effect compile(Expression effect) {
    NameTable symbols = new NameTable();
    IntList words = new IntList();
    PackedExpressions.pack(effect, symbols, words);
    int[] variables = new int[symbols.size()];
    int[] inputs = new int[symbols.size()];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = model.endogenousNode(symbols.name(i), "the effect");
      inputs[i] = i;
    }
    Circuit.Builder gates = new Circuit.Builder(variables.length);
    new PackedExpressions(words.toArray()).compileAt(0, inputs, gates);
    return new Effect(variables, gates.build());
  }

  private static final class Inside extends Bridge {
    @Override
    public CircuitQuery question(Situation situation, Expression effect) {
      return situation.question(effect, Deadline.never(), new Meter());
    }

    @Override
    public int[] candidate(Situation situation, Events cause) {
      return situation.candidate(cause);
    }

    @Override
    public String name(Situation situation, int node) {
      return situation.model.nameOf(node);
    }
  }
}
