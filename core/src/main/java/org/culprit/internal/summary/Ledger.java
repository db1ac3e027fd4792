package org.culprit.internal.summary;

import com.google.common.primitives.Longs;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.culprit.Fraction;
import org.culprit.internal.engine.FractionSum;

/**
 * Named counts and exact sums. Every figure of a summary that adds up is kept in one of these, so a
 * new figure merges and travels with no further code.
 *
 * @param <C> names the counts
 * @param <S> names the sums
 */
@SuppressWarnings("EnumOrdinal") // Summaries are stored by ordinal, so a new name goes last.
public final class Ledger<C extends Enum<C>, S extends Enum<S>> {
  private final long[] counts;
  private final FractionSum[] sums;

  Ledger(Class<C> countNames, Class<S> sumNames) {
    counts = new long[countNames.getEnumConstants().length];
    sums = new FractionSum[sumNames.getEnumConstants().length];
    Arrays.setAll(sums, i -> new FractionSum());
  }

  void count(C count, long more) {
    counts[count.ordinal()] += more;
  }

  void add(S sum, Fraction term) {
    sums[sum.ordinal()].add(term);
  }

  void add(Ledger<C, S> other) {
    Arrays.setAll(counts, i -> counts[i] + other.counts[i]);
    for (int i = 0; i < sums.length; i++) {
      sums[i].add(other.sums[i].value());
    }
  }

  public long count(C count) {
    return counts[count.ordinal()];
  }

  public Fraction sum(S sum) {
    return sums[sum.ordinal()].value();
  }

  /** Every figure, for comparing. */
  public List<Object> figures() {
    return List.of(Longs.asList(counts), Arrays.stream(sums).map(FractionSum::value).toList());
  }

  void writeTo(DataOutput out) throws IOException {
    out.writeByte(counts.length);
    out.writeByte(sums.length);
    for (long count : counts) {
      out.writeLong(count);
    }
    for (FractionSum sum : sums) {
      SummaryBytes.write(out, sum.value());
    }
  }

  /** Adds stored figures. An earlier release may have had fewer of them. */
  void addFrom(DataInput in, int storedCounts, int storedSums) throws IOException {
    if (storedCounts > counts.length || storedSums > sums.length) {
      throw new IOException("figures of a later release");
    }
    for (int i = 0; i < storedCounts; i++) {
      counts[i] += in.readLong();
    }
    for (int i = 0; i < storedSums; i++) {
      sums[i].add(SummaryBytes.readFraction(in));
    }
  }
}
