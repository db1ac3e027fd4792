package org.culprit.internal.summary;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.culprit.OnsetTotals;

/**
 * One variable's timing over many onsets. An exact median would need every span of time, so spans
 * that start with the same two digits share a bucket, as in a log-linear histogram. That makes at
 * most 90 buckets for each power of ten. A bucket keeps its shortest span, so the median is always
 * one that really occurred, and less than a tenth below the true one.
 */
final class TimingSum {
  private static final MathContext TWO_DIGITS = new MathContext(2, RoundingMode.DOWN);

  private record Bucket(long count, BigDecimal shortest) {
    Bucket plus(Bucket other) {
      return new Bucket(count + other.count, shortest.min(other.shortest));
    }
  }

  private final Map<BigDecimal, Bucket> buckets = new TreeMap<>();
  private BigDecimal longest = BigDecimal.ZERO;
  private long triggered;
  private long tooLate;

  /** Counts an incident in which the variable had stood this long. With 0 it was the trigger. */
  void addStanding(BigDecimal span) {
    if (span.signum() == 0) {
      triggered++;
    } else {
      add(new Bucket(1, span));
      longest = longest.max(span);
    }
  }

  void addTooLate() {
    tooLate++;
  }

  private void add(Bucket bucket) {
    buckets.merge(bucket.shortest().round(TWO_DIGITS), bucket, Bucket::plus);
  }

  void add(TimingSum other) {
    other.buckets.values().forEach(this::add);
    longest = longest.max(other.longest);
    triggered += other.triggered;
    tooLate += other.tooLate;
  }

  OnsetTotals.Timing build() {
    long stood = buckets.values().stream().mapToLong(Bucket::count).sum();
    long below = 0;
    for (Bucket bucket : buckets.values()) {
      below += bucket.count();
      if (2 * below >= stood) {
        return new OnsetTotals.Timing(
            triggered, stood, Optional.of(bucket.shortest()), Optional.of(longest), tooLate);
      }
    }
    return new OnsetTotals.Timing(triggered, 0, Optional.empty(), Optional.empty(), tooLate);
  }

  void writeTo(DataOutput out) throws IOException {
    out.writeLong(triggered);
    out.writeLong(tooLate);
    out.writeUTF(longest.toPlainString());
    out.writeInt(buckets.size());
    for (Bucket bucket : buckets.values()) {
      out.writeLong(bucket.count());
      out.writeUTF(bucket.shortest().toPlainString());
    }
  }

  static TimingSum readFrom(DataInput in) throws IOException {
    TimingSum sum = new TimingSum();
    sum.triggered = in.readLong();
    sum.tooLate = in.readLong();
    sum.longest = new BigDecimal(in.readUTF());
    for (int left = in.readInt(); left > 0; left--) {
      sum.add(new Bucket(in.readLong(), new BigDecimal(in.readUTF())));
    }
    return sum;
  }
}
