package org.culprit.formats.internal.replay;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Comparators;
import com.google.common.collect.EnumMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.culprit.Expression;
import org.culprit.WhatIf;
import org.culprit.internal.circuit.Circuit;
import org.culprit.internal.model.StructuralModel;
import org.jspecify.annotations.Nullable;

/**
 * A second replay of a journal, in a model in which some variables are set. It runs in step with
 * the real one, and counts how their incidents differ.
 *
 * <p>A real incident counts as prevented from its start, and loses that standing at any later
 * moment at which the effect is on in the what-if, or may be. So the counts hold after every row.
 */
final class WhatIfReplay {
  /** What becomes of a real incident, from the best to the worst. */
  enum Fate {
    PREVENTED,
    UNDECIDED,
    REMAINS
  }

  private static final class Counts {
    final Multiset<Fate> fates = EnumMultiset.create(Fate.class);
    long broughtAbout;
    long perhapsBroughtAbout;
  }

  final JournalModel model;

  private final BitSet unheard = new BitSet();
  private final Map<Expression, Counts> counts = new LinkedHashMap<>();

  WhatIfReplay(JournalModel model, StructuralModel changed) {
    this.model = model;
    model.effects.forEach(effect -> counts.put(effect.expression(), new Counts()));
    Circuit circuit = changed.circuit();
    Arrays.stream(changed.fixed().nodes()).forEach(unheard::set);
    for (int node = unheard.nextSetBit(0); node >= 0; node = unheard.nextSetBit(node + 1)) {
      for (int index = circuit.userStart(node); index < circuit.userEnd(node); index++) {
        unheard.set(circuit.userNode(index));
      }
    }
    IntStream.range(0, circuit.inputCount()).filter(changed::isOverridden).forEach(unheard::set);
  }

  /** A row about anything that the intervention reaches tells of the real world alone. */
  boolean hears(int node) {
    return !unheard.get(node);
  }

  /**
   * Compares a unit's two histories after a moment, for one effect.
   *
   * @param before the fate so far of the real incident that was going on, if any
   * @return the same after this moment
   */
  @Nullable Fate compare(int effect, @Nullable Fate before, UnitHistory real, UnitHistory whatIf) {
    Counts its = requireNonNull(counts.get(model.effects.get(effect).expression()));
    boolean on = real.isOn(effect);
    boolean broughtOn = !on && whatIf.cameOn(effect);
    if (!on && (before != null || broughtOn) && real.isRuledOut(effect)) {
      its.broughtAbout += broughtOn ? 1 : 0;
      return null;
    }
    its.perhapsBroughtAbout += broughtOn && before == null ? 1 : 0;
    boolean begins = real.cameOn(effect);
    if (!begins && (before == null || before == Fate.REMAINS)) {
      return before;
    }
    // No change to the model is known to prevent what the model does not explain.
    Fate now =
        on && whatIf.isOn(effect)
            ? Fate.REMAINS
            : whatIf.isRuledOut(effect) && !real.isRuledOut(effect)
                ? Fate.PREVENTED
                : Fate.UNDECIDED;
    if (!begins && before != null) {
      its.fates.remove(before);
      now = Comparators.max(before, now);
    }
    its.fates.add(now);
    return now;
  }

  Map<Expression, WhatIf> totals() {
    return ImmutableMap.copyOf(
        Maps.transformValues(
            counts,
            its ->
                new WhatIf(
                    its.fates.size(),
                    its.fates.count(Fate.PREVENTED),
                    its.broughtAbout,
                    its.fates.count(Fate.UNDECIDED) + its.perhapsBroughtAbout)));
  }
}
