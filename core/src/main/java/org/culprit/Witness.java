package org.culprit;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The counterfactual that proves AC2. Every witness has been replayed on the model. */
public final class Witness {
  private final Events setting;
  private final Events contingency;
  private final boolean minimal;

  Witness(Events setting, Events contingency, boolean minimal) {
    this.setting = setting;
    this.contingency = contingency;
    this.minimal = minimal;
  }

  /** The values given to the cause's variables: all flipped, whenever that works. */
  public Events setting() {
    return setting;
  }

  /** W: the other variables that are held at their actual values. */
  public Events contingency() {
    return contingency;
  }

  /** Whether it is proved that no smaller contingency works for this setting. */
  public boolean isMinimal() {
    return minimal;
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
        && minimal == that.minimal;
  }

  @Override
  public int hashCode() {
    return Objects.hash(setting, contingency, minimal);
  }

  @Override
  public String toString() {
    return "set " + setting + (contingency.isEmpty() ? "" : " and hold " + contingency);
  }
}
