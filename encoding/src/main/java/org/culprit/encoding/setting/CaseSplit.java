package org.culprit.encoding.setting;

import java.util.function.IntPredicate;
import org.culprit.internal.circuit.Bounds;
import org.culprit.internal.circuit.ValueSet;
import org.jspecify.annotations.Nullable;

/**
 * Sharpens {@link Bounds} by going through cases. Bounds are too wide where a variable helps in one
 * place and harms in another, as a loan's term does, because they take its best value in each. So
 * such variables are halved, the narrowest first, until each part is ruled out or one is left.
 */
public final class CaseSplit {
  private final Bounds bounds;
  private final IntPredicate splits;
  private long probes;

  /**
   * For the boxes of some bounds.
   *
   * @param splits the places of the sides that may be halved
   * @param probes the most parts to look at, over all boxes
   */
  public CaseSplit(Bounds bounds, IntPredicate splits, long probes) {
    this.bounds = bounds;
    this.splits = splits;
    this.probes = probes;
  }

  /** A part of a box in which the effect may be false, or null if it is true throughout. */
  public @Nullable ValueSet @Nullable [] survivor(@Nullable ValueSet[] sides, boolean mayHold) {
    ValueSet effect = bounds.in(sides, mayHold);
    if (--probes < 0 || effect.isSingle()) {
      return effect.low() == 1 ? null : sides;
    }
    ValueSet narrowest = null;
    int place = 0;
    for (int i = 0; i < sides.length; i++) {
      ValueSet side = sides[i];
      if (side != null
          && !side.isSingle()
          && splits.test(i)
          && (narrowest == null || side.size() < narrowest.size())) {
        narrowest = side;
        place = i;
      }
    }
    if (narrowest == null) {
      return sides;
    }
    @Nullable ValueSet[] part = sides.clone();
    part[place] = narrowest.half(false);
    @Nullable ValueSet[] found = survivor(part, mayHold);
    if (found != null) {
      return found;
    }
    part[place] = narrowest.half(true);
    return survivor(part, mayHold);
  }

  /** Whether the probes are used up, so that a survivor may just not have been looked into. */
  public boolean isSpent() {
    return probes < 0;
  }
}
