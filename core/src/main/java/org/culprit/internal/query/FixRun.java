package org.culprit.internal.query;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.culprit.Events;
import org.culprit.Fraction;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.Literals;
import org.culprit.internal.engine.Moves;
import org.culprit.internal.fixes.FixSearch;
import org.culprit.internal.fixes.Incidents;
import org.culprit.internal.model.Candidates;
import org.culprit.internal.model.ChangeRules;
import org.culprit.internal.model.CompiledContext;
import org.culprit.internal.model.StructuralModel;

/**
 * One search for the best fixes over a log: it gathers the rows, prices the fixes, and tries each
 * number of them.
 */
public final class FixRun {
  /** The best fixes of at most some number, and whether that is proved. */
  public record Step(FixSearch.Outcome outcome, Fraction cost, boolean proved) {}

  private final StructuralModel model;
  private final BitSet cone;
  private final Incidents incidents;
  private final Tariff tariff;
  private final Map<Integer, Long> prices = new HashMap<>();
  private final BitSet presets = new BitSet();
  private final Map<String, String> ruleTexts = new LinkedHashMap<>();

  public FixRun(StructuralModel model, Formula effect, Candidates among, ChangeRules rules) {
    this.model = model;
    cone = effect.cone(model.circuit());
    incidents = new Incidents(model.circuit(), effect);
    int[] suspects =
        Arrays.stream(among.ever())
            .filter(
                node ->
                    cone.get(node) && !model.circuit().isNumber(node) && !model.fixed().sets(node))
            .toArray();
    tariff = new Tariff(model, rules, suspects);
    long total = 0;
    for (int node : suspects) {
      rules.text(node).ifPresent(text -> ruleTexts.put(model.vocabulary().nameOf(node), text));
      for (int from = 0; from <= 1; from++) {
        Moves moves = tariff.moves(node, from);
        if (moves != null && moves.allows(1 - from) && among.include(node, from == 1)) {
          total = Tariff.add(total, moves.cost(1 - from));
          prices.put(Literals.of(node, from == 1), moves.cost(1 - from));
        }
      }
    }
  }

  /** The variables that a fix may set. */
  public int[] suspects() {
    return prices.keySet().stream().mapToInt(Literals::node).distinct().sorted().toArray();
  }

  /** The rules of the variables that were considered, by name. */
  public Map<String, String> rules() {
    return ImmutableMap.copyOf(ruleTexts);
  }

  /** The presets that some row rests on. */
  public Events presets() {
    presets.and(cone);
    return model.presetEvents(presets);
  }

  /** Whether the effect depends on none of a context's unknowns. */
  public boolean isKnown(CompiledContext context) {
    return Arrays.stream(context.unknowns()).noneMatch(cone::get);
  }

  /** Adds a row, and returns whether it has the effect. */
  public boolean add(List<CompiledContext> moments, Fraction weight) {
    moments.forEach(moment -> moment.requireKnownFor(cone));
    moments.forEach(moment -> presets.or(moment.presets()));
    return incidents.add(Lists.transform(moments, CompiledContext::world), weight);
  }

  /**
   * The step with no fix, and then one for each number up to {@code most} that was reached in time.
   */
  public List<Step> search(int most, Deadline deadline) {
    FixSearch search = new FixSearch(incidents, prices, deadline);
    List<Step> steps = new ArrayList<>(List.of(new Step(search.best(), Fraction.ZERO, true)));
    for (boolean proved = true;
        proved && steps.size() <= Math.min(most, Math.max(1, suspects().length)); ) {
      proved = deadline.run(() -> search.improve(steps.size()));
      steps.add(new Step(search.best(), tariff.cost(search.best().cost()), proved));
    }
    return steps;
  }
}
