package org.culprit.internal.model;

import com.google.common.collect.Iterables;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Tells apart the models whose summaries must not be mixed. Summaries are stored with these
 * numbers, so the way in which they are worked out must not change.
 */
public record Fingerprint(long equations, long presets, long priors) {
  public static Fingerprint of(StructuralModel model) {
    return new Fingerprint(
        hash(
            Iterables.concat(model.exogenous(), model.endogenous()),
            name ->
                " in "
                    + model.domain(name)
                    + " = "
                    + (model.isEndogenous(name) ? model.equation(name) : "")),
        hash(
            model.exogenous(),
            name -> " " + Objects.toString(model.notes().presets().get(name), "")),
        hash(
            model.exogenous(),
            name ->
                " "
                    + model
                        .prior(name)
                        .map(prior -> prior.exactParts(model.domain(name)))
                        .orElse(List.of())));
  }

  /** A number for some variables, and what is said of each. */
  public static long hash(Iterable<String> names, UnaryOperator<String> statement) {
    Hasher hasher = Hashing.farmHashFingerprint64().newHasher();
    names.forEach(name -> hasher.putUnencodedChars(name + statement.apply(name) + "\n"));
    return hasher.hash().asLong();
  }

  /** What the other model has that this one does not, such as "other priors", or nothing. */
  public Optional<String> difference(Fingerprint other) {
    if (equations != other.equations) {
      return Optional.of("another model");
    }
    if (presets != other.presets) {
      return Optional.of("other presets");
    }
    return priors == other.priors ? Optional.empty() : Optional.of("other priors");
  }
}
