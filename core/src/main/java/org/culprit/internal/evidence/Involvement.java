package org.culprit.internal.evidence;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.World;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.Inference;
import org.culprit.internal.engine.NodeWitness;
import org.culprit.internal.engine.OpenQuery;

/**
 * Finds out whether a suspect that is no cause by itself bears responsibility all the same, as part
 * of a larger cause or through one of its own events. Where the possible contexts are few it goes
 * through them all. Otherwise it tries some examples, which can show a part but not rule one out.
 */
public final class Involvement implements Sweep.Judge {
  private static final int MOST_CONTEXTS = 4096;

  private final Survey survey;
  private final Suspect suspect;
  private final int[] all;
  private final int[] primary;
  private final Inference inference;
  private boolean exhaustive = true;

  /** For causes among {@code all} the endogenous nodes, of which some are {@code primary}. */
  public Involvement(Survey survey, Suspect suspect, int[] all, int[] primary) {
    this.survey = survey;
    this.suspect = suspect;
    this.all = all;
    this.primary = primary;
    inference = survey.prover().strategies().inference().sharingWork();
  }

  /** Adds the suspect's degrees, and returns whether every possible context was looked at. */
  public boolean run(List<Intervention> examples, DegreeBounds bounds) {
    OpenQuery query = survey.query();
    try (Sweep sweep = new Sweep(query, () -> this, 1)) {
      return survey.run(fillings -> search(fillings, examples, sweep, bounds)) && exhaustive;
    }
  }

  private void search(
      PossibleFillings fillings, List<Intervention> examples, Sweep sweep, DegreeBounds bounds) {
    Partition classes = Partition.of(survey.query(), suspect.happened());
    Listing listing =
        fillings.list(survey.relevant(suspect.happened()), survey.forced(), classes, MOST_CONTEXTS);
    if (listing != null) {
      RankingSearch.add(listing, sweep, bounds, ContextListener.NONE);
      return;
    }
    List<Intervention> tries = new ArrayList<>(examples);
    BitSet cone = survey.relevant(List.of());
    for (int i = 0; i < suspect.nodes().length; i++) {
      List<Formula> conditions = Survey.and(survey.query().conditions(), suspect.happened().get(i));
      Intervention filling = cone.get(suspect.nodes()[i]) ? survey.fillingWhere(conditions) : null;
      if (filling != null) {
        exhaustive = false;
        tries.add(filling);
      }
    }
    if (exhaustive) {
      return;
    }
    for (Intervention filling : tries) {
      Sweep.Answer answer = sweep.answer(Sweep.Case.of(filling));
      bounds.add(answer);
      if (answer.ranked().length > 0) {
        int node = answer.ranked()[0];
        FewestFailures.of(
            survey.query(),
            filling,
            unknown -> true,
            plainer -> {
              Sweep.Answer there = sweep.answer(Sweep.Case.of(plainer));
              bounds.add(there);
              return Ints.contains(there.ranked(), node);
            });
        return;
      }
    }
  }

  /** A variable with another value than the suspect's is another event. */
  @Override
  public boolean ranks(int node, World world) {
    int index = Arrays.binarySearch(suspect.nodes(), node);
    return index >= 0 && suspect.happened().get(index).holds(world::value);
  }

  @Override
  public void judge(CircuitQuery there, Consumer<NodeWitness> found) {
    int[] targets =
        Arrays.stream(suspect.nodes()).filter(node -> ranks(node, there.actual())).toArray();
    if (targets.length == 0) {
      return;
    }
    List<NodeWitness> causes = new ArrayList<>();
    try {
      survey.prover().rank(inference, there, all, targets, causes::add);
      // Of equally strong causes, one of primary events means more to a reader than one of gates.
      if (causes.stream().anyMatch(cause -> !isPrimary(cause.cause())) && isPrimary(targets)) {
        survey.prover().rank(inference, there, primary, targets, causes::add);
      }
    } finally {
      causes.sort(
          Comparator.comparingInt(NodeWitness::cost).thenComparing(one -> !isPrimary(one.cause())));
      causes.stream()
          .filter(cause -> Arrays.stream(targets).anyMatch(cause.setting()::sets))
          .forEach(found);
    }
  }

  private boolean isPrimary(int[] nodes) {
    return Arrays.stream(nodes).allMatch(node -> Arrays.binarySearch(primary, node) >= 0);
  }
}
