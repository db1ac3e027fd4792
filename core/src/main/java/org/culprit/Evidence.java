package org.culprit;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.evidence.DerivedFormulas;
import org.culprit.internal.evidence.PossibleFillings;
import org.culprit.internal.model.CompiledContext;

/**
 * A model with a context that may have unknowns: what is known of an incident. For an effect, its
 * <em>possible contexts</em> are the ways to fill in the unknowns so that the observations and the
 * effect all hold. {@link Culprit} answers over all of them, and reports observations that
 * contradict the model when it is asked.
 */
public final class Evidence {
  /**
   * The most possible contexts that a ranking or a list of causes goes through. Contexts that
   * differ only in unknowns that cannot matter count as one, and so, for a ranking, do values of a
   * number that the model cannot tell apart. A check does not go through them, except under brute
   * force and the original and updated definitions.
   */
  public static final int MAX_CONTEXTS = PossibleFillings.LIMIT;

  private final CausalModel model;
  private final Supplier<Context> context;
  private final CompiledContext inside;

  Evidence(CausalModel model, Context context) {
    this.model = model;
    this.context = () -> context;
    inside = context.in(model.inside());
  }

  /**
   * The same incident in a what-if of its model. What was observed stays about the actual world.
   */
  Evidence(Evidence actual, CausalModel whatIf) {
    model = whatIf;
    context = actual.context;
    Circuit circuit = actual.inside.model().circuit();
    inside =
        actual.inside.in(whatIf.inside(), observed -> DerivedFormulas.under(circuit, observed));
  }

  /** The evidence that leaves just this world possible. */
  Evidence(Situation actual) {
    model = actual.model();
    context = () -> Context.ofValues(Maps.toMap(model.exogenous(), actual::value));
    inside = actual.inside();
  }

  /** The model. */
  public CausalModel model() {
    return model;
  }

  /** The context, with its observations. */
  public Context context() {
    return context.get();
  }

  /** The unknown variables, each by its {@linkplain CausalModel#contextName name in a context}. */
  public List<String> unknowns() {
    return inside.unknownsByName().keySet().asList();
  }

  /**
   * The actual world, if nothing is unknown.
   *
   * @throws InvalidInputException if nothing is unknown and an observation does not hold
   * @since 0.3.0
   */
  public Optional<Situation> situation() {
    return inside.isKnown()
        ? Optional.of(new Situation(model, inside.requireKnown()))
        : Optional.empty();
  }

  /**
   * A sentence for each known value to which the model's priors give the probability 0. Some tools
   * write a constant that way, so the value may be a slip.
   *
   * @since 0.3.0
   */
  public List<String> warnings() {
    return inside.model().support().warnings(inside);
  }

  /**
   * The presets that an answer about an effect rests on, as {@link Situation#presetsBehind} has
   * them. Those that only an observation reads count too.
   *
   * @since 0.4.0
   */
  public Events presetsBehind(Expression effect) {
    return inside.presetsBehind(effect);
  }

  CompiledContext inside() {
    return inside;
  }

  /** The world in which the unknowns have these values. */
  Situation in(Intervention filling) {
    return new Situation(model, inside.filled(filling));
  }
}
