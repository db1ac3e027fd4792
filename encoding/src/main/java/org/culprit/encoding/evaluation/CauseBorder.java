package org.culprit.encoding.evaluation;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.culprit.encoding.inference.RankingQueue;
import org.culprit.encoding.solve.ConfiguredBackend;
import org.culprit.internal.engine.CircuitQuery;
import org.culprit.internal.engine.NodeWitness;
import org.jspecify.annotations.Nullable;

/**
 * Finds the causes in a model with numbers, smallest first, along the border between the sets of
 * suspects that contain a cause and those that do not.
 *
 * <p>The <em>border</em> is the minimal sets that lie in no set known to fail. All subsets of such
 * a set fail, so if it works it is an actual cause. If not, the {@link BoundsJudge} widens it to a
 * failing set that is as large as it can be, and the border moves out of that. This is "dualize and
 * advance", with Berge's method for the minimal sets. The work follows the number of causes and of
 * largest failing sets, and not the number of subsets.
 */
final class CauseBorder {
  /** A set is a long, with a bit for each suspect. */
  static final int MOST_SUSPECTS = Long.SIZE - 1;

  // With a longer border, one solver for all sets does better.
  private static final int MOST_SETS = 1 << 15;
  // A search that ends sooner would not repay the look for suspects that cannot help.
  private static final int STEPS_BEFORE_DROPPING = 32;

  private final CircuitQuery query;
  private final int[] suspects;
  private final BoundsJudge judge;
  private long useful;
  // The border, in which the causes come first and then the sets that are yet to be judged.
  private long[] border = {0};
  private int causes;
  private int size = 1;
  private int steps;

  CauseBorder(ConfiguredBackend backend, CircuitQuery query, int[] suspects) {
    this.query = query;
    this.suspects = suspects;
    judge = new BoundsJudge(backend, query, suspects);
    useful = (1L << suspects.length) - 1;
  }

  /**
   * Reports causes as {@link org.culprit.internal.engine.Inference#rank} does, and returns the
   * targets on which it gave up.
   */
  int[] rank(int[] targets, Consumer<NodeWitness> found) {
    RankingQueue queue = new RankingQueue(targets);
    long[] unranked = {set(targets)};
    Consumer<NodeWitness> report = cause -> unranked[0] &= ~set(cause.cause());
    while (causes < size) {
      queue.release(Long.bitCount(smallest()), report.andThen(found));
      if ((unranked[0] & useful) == 0) {
        break;
      }
      if (!advance(queue::add)) {
        return judge.members(unranked[0]);
      }
    }
    queue.release(Integer.MAX_VALUE, found);
    return new int[0];
  }

  /** Every cause, or null if the search gave up. */
  @Nullable List<NodeWitness> all() {
    List<NodeWitness> all = new ArrayList<>();
    while (causes < size) {
      smallest();
      if (!advance(all::add)) {
        return null;
      }
    }
    return all;
  }

  private long set(int[] nodes) {
    return Arrays.stream(nodes)
        .map(node -> Arrays.binarySearch(suspects, node))
        .mapToLong(place -> place < 0 ? 0 : 1L << place)
        .sum();
  }

  /** Moves the smallest set that is yet to be judged in front of the others. */
  private long smallest() {
    for (int i = causes + 1; i < size; i++) {
      long set = border[i];
      int larger = Long.bitCount(set) - Long.bitCount(border[causes]);
      if (larger < 0 || (larger == 0 && set < border[causes])) {
        border[i] = border[causes];
        border[causes] = set;
      }
    }
    return border[causes];
  }

  /** Judges that set, or returns false to give up. */
  private boolean advance(Consumer<NodeWitness> found) {

    query.deadline().check();
    long set = border[causes];
    NodeWitness cause = judge.witness(set);
    if (size > MOST_SETS || judge.isOutdone()) {
      return false;
    }
    if (cause == null) {
      leave(judge.widen(set, useful));
    } else {
      causes++;
      useful &= Long.bitCount(set) == 1 ? ~set : ~0;
      found.accept(cause);
    }
    if (++steps == STEPS_BEFORE_DROPPING) {
      useful = judge.useful(useful);
      remove(open -> (open & ~useful) != 0);
    }
    return true;
  }

  /** Replaces each set within a failing one by those that have one more suspect from outside it. */
  private void leave(long failing) {
    for (long set : remove(open -> (open & ~failing) == 0)) {
      long additions = useful & ~failing;
      for (int i = 0; i < size; i++) {
        // With the one suspect that it lacks of another set, it would not be minimal.
        long lacking = border[i] & ~set;
        additions &= (lacking & (lacking - 1)) == 0 ? ~lacking : ~0;
      }
      border = Longs.ensureCapacity(border, size + Long.SIZE, size);
      for (; additions != 0; additions &= additions - 1) {
        border[size++] = set | Long.lowestOneBit(additions);
      }
    }
  }

  private long[] remove(LongPredicate test) {
    LongStream.Builder removed = LongStream.builder();
    for (int i = size - 1; i >= causes; i--) {
      if (test.test(border[i])) {
        removed.add(border[i]);
        border[i] = border[--size];
      }
    }
    return removed.build().toArray();
  }
}
