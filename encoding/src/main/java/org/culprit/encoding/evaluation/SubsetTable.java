package org.culprit.encoding.evaluation;

import java.util.Arrays;
import java.util.function.Consumer;
import org.culprit.encoding.slice.Trials;
import org.culprit.internal.engine.NodeWitness;

/**
 * Ranks a few suspects of a Boolean model by going through a truth table of their subsets.
 *
 * <p>A subset is a number with one bit for each suspect, so counting upward meets every set after
 * its subsets. A set that satisfies AC2 and contains no cause found so far is therefore an actual
 * cause. The table is read a block of 64 sets at a time. A {@link SliceJudge} rules out most of a
 * block in one step, and is asked about the others one by one. For n suspects that makes
 * 2<sup>n-6</sup> blocks, and about one question for each cause.
 */
final class SubsetTable {
  /** With more suspects, the table takes longer than a solver. */
  static final int MOST_SUSPECTS = 14;

  /** The first so many suspects vary within a block, and the others from block to block. */
  private static final int WITHIN_BLOCK = 6;

  // For each of those first suspects, the sets of a block that contain it.
  private static final long[] CONTAINING = {
    0xAAAAAAAAAAAAAAAAL, 0xCCCCCCCCCCCCCCCCL, 0xF0F0F0F0F0F0F0F0L,
    0xFF00FF00FF00FF00L, 0xFFFF0000FFFF0000L, 0xFFFFFFFF00000000L
  };

  private final int[] suspects;
  private final SliceJudge judge;
  // By suspect, its cheapest cause and the cost of that, which is 0 while it has none.
  private final int[] cheapest;
  private final int[] cost;

  private SubsetTable(SliceJudge judge) {
    suspects = judge.suspects;
    this.judge = judge;
    cheapest = new int[suspects.length];
    cost = new int[suspects.length];
  }

  /**
   * Reports causes as {@link org.culprit.internal.engine.Inference#rank} does. Returns false, and
   * reports nothing, if the judge left a set unsettled.
   */
  static boolean rank(SliceJudge judge, int[] targets, Consumer<NodeWitness> found) {
    SubsetTable table = new SubsetTable(judge);
    if (!table.findCauses()) {
      return false;
    }
    table.report(targets, found);
    return true;
  }

  /** The number of blocks for so many suspects. */
  private static int blocks(int suspects) {
    return 1 << Math.max(0, suspects - WITHIN_BLOCK);
  }

  /** The sets of a block that contain a suspect, which is given by its place. */
  static long containing(int suspect, int block) {
    if (suspect < WITHIN_BLOCK) {
      return CONTAINING[suspect];
    }
    return contains(block, suspect - WITHIN_BLOCK) ? Trials.ALL : 0;
  }

  /** Whether a set contains a suspect, which is given by its place. */
  static boolean contains(int set, int suspect) {
    return (set & (1 << suspect)) != 0;
  }

  /** The items at the places that a set has. */
  static int[] members(int set, int[] items) {
    int[] members = new int[Integer.bitCount(set)];
    for (int i = 0, rest = set; rest != 0; rest &= rest - 1) {
      members[i++] = items[Integer.numberOfTrailingZeros(rest)];
    }
    return members;
  }

  private boolean findCauses() {
    long exist = Trials.first(1 << suspects.length);
    // By block, the sets that contain a cause.
    long[] covered = new long[blocks(suspects.length)];
    for (int block = 0; block < covered.length; block++) {
      for (int rest = block; rest != 0; rest &= rest - 1) {
        covered[block] |= covered[block - Integer.lowestOneBit(rest)];
      }
      long open = exist & ~covered[block] & (block == 0 ? ~1L : Trials.ALL);
      open &= open == 0 ? 0 : judge.candidates(block);
      while (open != 0) {
        int set = block * Trials.COUNT + Long.numberOfTrailingZeros(open);
        int held = judge.fewestHeld(set);
        if (held == SliceJudge.UNSETTLED) {
          return false;
        }
        if (held != SliceJudge.FAILS) {
          note(set, Integer.bitCount(set) + held);
          covered[block] |= supersetsWithinBlock(set);
        }
        open &= (open - 1) & ~covered[block];
      }
    }
    return true;
  }

  private static long supersetsWithinBlock(int set) {
    long supersets = Trials.ALL;
    for (int suspect = 0; suspect < WITHIN_BLOCK; suspect++) {
      supersets &= contains(set, suspect) ? CONTAINING[suspect] : Trials.ALL;
    }
    return supersets;
  }

  private void note(int cause, int itsCost) {
    for (int suspect = 0; suspect < cost.length; suspect++) {
      if (contains(cause, suspect) && (cost[suspect] == 0 || itsCost < cost[suspect])) {
        cost[suspect] = itsCost;
        cheapest[suspect] = cause;
      }
    }
  }

  private void report(int[] targets, Consumer<NodeWitness> found) {
    int unranked = 0;
    for (int suspect = 0; suspect < cost.length; suspect++) {
      if (cost[suspect] > 0 && Arrays.binarySearch(targets, suspects[suspect]) >= 0) {
        unranked |= 1 << suspect;
      }
    }
    while (unranked != 0) {
      int next = Integer.numberOfTrailingZeros(unranked);
      for (int suspect = next + 1; suspect < cost.length; suspect++) {
        next = contains(unranked, suspect) && cost[suspect] < cost[next] ? suspect : next;
      }
      unranked &= ~cheapest[next];
      found.accept(judge.witness(cheapest[next]));
    }
  }
}
