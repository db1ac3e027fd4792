package org.culprit;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The counterfactual that proves AC2. Every witness has been replayed on the model. */
public final class Witness {
  private final Events setting;
  private final Events contingency;
  private final int fewest;

  Witness(Events setting, Events contingency, int fewest) {
    this.setting = setting;
    this.contingency = contingency;
    this.fewest = fewest;
  }

  /**
   * The values given to the cause's variables: each changed, whenever that works. For an actual
   * cause, no integer could be nearer to its actual value with the rest unchanged.
   */
  public Events setting() {
    return setting;
  }

  /**
   * W: the other variables that are held. They keep their actual values, unless the definition
   * {@linkplain Definition#changesContingency() lets them differ}.
   */
  public Events contingency() {
    return contingency;
  }

  /**
   * Whether it is proved that no smaller contingency works: for any setting, if this one changes
   * every event, and otherwise for this one.
   */
  public boolean isMinimal() {
    return fewest == contingency.size();
  }

  /** The proved lower bound on the size of a contingency, which a minimal one meets. */
  public int contingencyAtLeast() {
    return fewest;
  }

  /** The setting and the contingency together, under which the effect is false. */
  public Events intervention() {
    return setting.and(contingency);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Witness that
        && setting.equals(that.setting)
        && contingency.equals(that.contingency)
        && fewest == that.fewest;
  }

  @Override
  public int hashCode() {
    return Objects.hash(setting, contingency, fewest);
  }

  @Override
  public String toString() {
    return "set " + setting + (contingency.isEmpty() ? "" : " and hold " + contingency);
  }
}
