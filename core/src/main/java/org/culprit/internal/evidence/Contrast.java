package org.culprit.internal.evidence;

import java.util.Arrays;
import java.util.function.Predicate;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.OpenQuery;

/**
 * Moves two possible fillings with opposite verdicts toward each other, until no single difference
 * between them can be dropped. What still differs is worth finding out.
 *
 * <p>A mixture of the two that is possible has one of the two verdicts, so it can replace one of
 * them and is nearer to the other. Mixing half the differences at a time, then a quarter and so on,
 * needs few checks where most differences do not matter.
 */
public final class Contrast {
  private final OpenQuery query;
  private final Predicate<Intervention> isCause;
  private Intervention cause;
  private Intervention notACause;

  private Contrast(
      OpenQuery query,
      Predicate<Intervention> isCause,
      Intervention cause,
      Intervention notACause) {
    this.query = query;
    this.isCause = isCause;
    this.cause = cause;
    this.notACause = notACause;
  }

  /** The result is the last filling of each verdict that {@code isCause} was asked about. */
  public static void narrow(
      OpenQuery query,
      Predicate<Intervention> isCause,
      Intervention cause,
      Intervention notACause) {
    new Contrast(query, isCause, cause, notACause).narrow();
  }

  private void narrow() {
    int[] differences = differences();
    for (int chunk = differences.length / 2; chunk > 0; ) {
      boolean moved = false;
      for (int from = 0; from < differences.length && !moved; from += chunk) {
        int[] nodes =
            Arrays.copyOfRange(differences, from, Math.min(differences.length, from + chunk));
        moved = mix(cause, notACause, nodes) || mix(notACause, cause, nodes);
      }
      differences = differences();
      chunk = moved ? Math.min(chunk, differences.length / 2) : chunk / 2;
    }
  }

  private int[] differences() {
    return cause.filter(node -> cause.valueOf(node) != notACause.valueOf(node)).nodes();
  }

  private boolean mix(Intervention base, Intervention other, int[] nodes) {
    Intervention mixture =
        Intervention.of(
            base.nodes(),
            node -> (Arrays.binarySearch(nodes, node) >= 0 ? other : base).valueOf(node));
    if (!query.allows(query.in(mixture).actual()::value)) {
      return false;
    }
    if (isCause.test(mixture)) {
      cause = mixture;
    } else {
      notACause = mixture;
    }
    return true;
  }
}
