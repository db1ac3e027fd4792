package org.culprit.internal.engine;

import org.jspecify.annotations.Nullable;

/** What a check has established so far, so that a time limit loses none of it. */
public final class Findings {
  private final boolean wantsMinimal;
  private @Nullable NodeWitness witness;
  private @Nullable NodeWitness smaller;
  private @Nullable Boolean ac2;
  private @Nullable Boolean ac3;
  private boolean smallest;

  /** For a check that goes on to a minimal witness and a smallest smaller cause. */
  public Findings() {
    this(true);
  }

  private Findings(boolean wantsMinimal) {
    this.wantsMinimal = wantsMinimal;
  }

  /** For a check that may stop once AC2 and AC3 are decided. */
  public static Findings verdictOnly() {
    return new Findings(false);
  }

  /** Whether witnesses are to be made as small and as near to the actual world as they can be. */
  public boolean wantsMinimal() {
    return wantsMinimal;
  }

  /** Whether AC2 and AC3 are both known to hold. */
  public boolean isCause() {
    return witness != null && ac3 != null && ac3;
  }

  /** AC2 holds for the whole candidate. A later witness replaces an earlier one. */
  public void ac2Holds(NodeWitness proof) {
    witness = proof;
    ac2 = true;
  }

  /** It is proved that the candidate has no witness. */
  public void ac2Fails() {
    ac2 = false;
  }

  /** It is proved that no strict subset of the candidate satisfies AC2. */
  public void ac3Holds() {
    ac3 = true;
  }

  /** A strict subset satisfies AC2. A later one replaces an earlier one. */
  public void ac3Fails(NodeWitness subset) {
    smaller = subset;
    ac3 = false;
  }

  /** The subset has the fewest events possible, and so is an actual cause. */
  public void smallerIsSmallest() {
    smallest = true;
  }

  /** Whether AC2 holds, or null if that is undecided. */
  public @Nullable Boolean ac2() {
    return ac2;
  }

  /** Whether AC3 holds, or null if that is undecided. */
  public @Nullable Boolean ac3() {
    return ac3;
  }

  /** The proof of AC2. */
  public @Nullable NodeWitness witness() {
    return witness;
  }

  /** The proof that AC3 fails. */
  public @Nullable NodeWitness smaller() {
    return smaller;
  }

  /** Whether {@link #smaller} is known to be an actual cause. */
  public boolean isSmallest() {
    return smallest;
  }
}
