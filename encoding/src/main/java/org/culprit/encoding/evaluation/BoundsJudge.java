package org.culprit.encoding.evaluation;

import org.culprit.Definition;
import org.culprit.encoding.slice.Trials;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.internal.circuit.Bounds;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.ValueSet;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.NodeWitness;
import org.jspecify.annotations.Nullable;

/**
 * Judges the subsets of some suspects in a model with numbers, by interval arithmetic.
 *
 * <p>A set fails, and so do all its subsets, if the {@link Bounds} show that the effect survives
 * whatever values its variables take. Otherwise each variable in turn is set to an end of its
 * domain at which the effect may still be prevented. Where the effect is monotone in each number,
 * as the rules of a policy mostly are, the bounds are exact and the ends are a witness.
 */
final class BoundsJudge extends ShortcutJudge {
  private final Bounds bounds;
  private final boolean mayHold;
  // By suspect, the values that it is given, or null if it follows its equation.
  private final @Nullable ValueSet[] sides;

  BoundsJudge(ConfiguredBackend backend, CircuitQuery query, int[] suspects) {
    super(backend, query, suspects);
    bounds = new Bounds(query.effect(), query.actual(), suspects, query.deadline());
    mayHold = query.definition() == Definition.MODIFIED;
    sides = new ValueSet[suspects.length];
  }

  @Override
  public long candidates(int block) {
    int varying = Math.min(sides.length, SubsetTable.WITHIN_BLOCK);
    int first = block * Trials.COUNT;
    return mightWork(first + (1 << varying) - 1) ? candidates(first, varying) : 0;
  }

  /**
   * The candidates among a set and those that add any of the first so many suspects to it. The
   * largest of them is known to be one.
   */
  private long candidates(int least, int varying) {
    if (varying == 0 || mightWork(least)) {
      return Trials.first(1 << varying) << (least % Trials.COUNT);
    }
    int half = 1 << (varying - 1);
    long with = candidates(least + half, varying - 1);
    return varying > 1 && mightWork(least + half - 1)
        ? with | candidates(least, varying - 1)
        : with;
  }

  private boolean mightWork(int set) {
    open(set);
    return bounds.in(sides, mayHold).low() == 0;
  }

  private void open(int set) {
    for (int i = 0; i < sides.length; i++) {
      sides[i] = SubsetTable.contains(set, i) ? query.circuit().range(suspects()[i]) : null;
    }
  }

  @Override
  public int fewestHeld(int set) {
    open(set);
    int[] cause = SubsetTable.members(set, suspects());
    long[] ends = new long[cause.length];
    for (int i = 0, next = 0; i < sides.length; i++) {
      if (SubsetTable.contains(set, i)) {
        ValueSet domain = query.circuit().range(suspects()[i]);
        boolean low = mightWorkAt(i, domain.low());
        if (!low && !mightWorkAt(i, domain.high())) {
          return super.fewestHeld(set);
        }
        ends[next++] = low ? domain.low() : domain.high();
      }
    }
    // The last bounds were for one intervention, and so were exact.
    return remember(set, new NodeWitness(new Intervention(cause, ends), Intervention.NONE, 0));
  }

  private boolean mightWorkAt(int suspect, long value) {
    sides[suspect] = ValueSet.of(value);
    return value != query.actual().value(suspects()[suspect]) && bounds.in(sides, false).low() == 0;
  }
}
