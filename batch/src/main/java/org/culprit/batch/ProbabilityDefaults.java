package org.culprit.batch;

import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.InvalidInputException;
import org.culprit.Prior;
import org.culprit.Sampling;
import org.culprit.formats.Query;

/**
 * Whether and how a batch weighs unknowns by their priors, unless a query says otherwise.
 *
 * <p>Release 0.2.0 ignored a query's fields about probabilities, so a stored query may have notes
 * under their names. Each is therefore read only by a query whose answer it can change.
 *
 * @param wanted whether to weigh; if empty, {@code why} does and the other tasks do not
 */
record ProbabilityDefaults(Optional<Boolean> wanted, Map<String, Prior> priors, Sampling sampling) {
  static final ProbabilityDefaults USUAL =
      new ProbabilityDefaults(Optional.empty(), Map.of(), Sampling.standard());

  /** A model with the priors that a query asks for, and how to sample from them. */
  record Weights(CausalModel model, Sampling sampling) {}

  /** Whether the query is to be weighed if it has unknowns. */
  private boolean appliesTo(Query query) {
    return switch (query.task()) {
      case "why" -> query.probability().or(() -> wanted).orElse(true);
      case "check", "blame" -> query.probability().or(() -> wanted).orElse(false);
      default -> false;
    };
  }

  /** The mission time at which to read the query's model. {@link #weights} reports a bad one. */
  OptionalDouble missionTime(Query query) {
    try {
      return appliesTo(query) ? query.missionTime() : OptionalDouble.empty();
    } catch (InvalidInputException perhapsANote) {
      return OptionalDouble.empty();
    }
  }

  /** The weights for a query's context, or nothing if it is not to be weighed. */
  Optional<Weights> weights(Query query, CausalModel read, Context context) {
    if (!context.hasUnknowns() || !appliesTo(query)) {
      return Optional.empty();
    }
    // In two steps, because the query may call a variable by its other name.
    Map<String, Prior> last = new LinkedHashMap<>(Maps.filterKeys(priors, "*"::equals));
    last.putAll(query.priors());
    CausalModel model =
        read.withPriors(Maps.filterKeys(priors, name -> !name.equals("*"))).withPriors(last);
    if (model.exogenous().stream()
        .allMatch(name -> model.prior(name).isEmpty() && model.priorProblem(name).isEmpty())) {
      return Optional.of(new Weights(model, sampling));
    }
    query.missionTime(); // It refuses one that is no time.
    return Optional.of(new Weights(model, query.sampling(sampling)));
  }
}
