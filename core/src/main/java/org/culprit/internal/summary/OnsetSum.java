package org.culprit.internal.summary;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.culprit.Expression;
import org.culprit.Onset;
import org.culprit.OnsetTotals;

/** Adds up the onsets of a journal: the inside of an {@code OnsetTotals}. Not thread-safe. */
public final class OnsetSum {
  private final Map<String, TimingSum> timings = new TreeMap<>();
  private final PeriodCounts periods = new PeriodCounts();
  private final IncidentRegister register = new IncidentRegister();
  private long incidents;
  private long unexplained;

  /** Adds an onset of an effect, with the variables that were part of a cause of it. */
  public OnsetSum add(Onset onset, Expression effect, Collection<String> causes) {
    periods.add(onset.time());
    register.add(onset, effect, causes);
    incidents++;
    unexplained += onset.unexplained().contains(effect) ? 1 : 0;
    for (String cause : causes) {
      onset.stood(cause).ifPresent(span -> sum(cause).addStanding(span));
    }
    for (String late : onset.tooLate()) {
      // What follows a report that nothing explains may well be its cause, logged late.
      if (!causes.contains(late) && !onset.unexplained().contains(effect)) {
        sum(late).addTooLate();
      }
    }
    return this;
  }

  public OnsetSum add(OnsetSum other) {
    periods.add(other.periods);
    register.add(other.register);
    incidents += other.incidents;
    unexplained += other.unexplained;
    other.timings.forEach((variable, theirs) -> sum(variable).add(theirs));
    return this;
  }

  private TimingSum sum(String variable) {
    return timings.computeIfAbsent(variable, unseen -> new TimingSum());
  }

  public long incidents() {
    return incidents;
  }

  public long unexplained() {
    return unexplained;
  }

  public IncidentRegister register() {
    return register;
  }

  public PeriodCounts periods() {
    return periods;
  }

  public Map<String, OnsetTotals.Timing> timings() {
    return ImmutableMap.copyOf(Maps.transformValues(timings, TimingSum::build));
  }

  public OnsetTotals.Timing timing(String variable) {
    return timings.getOrDefault(variable, new TimingSum()).build();
  }

  void writeTo(DataOutput out) throws IOException {
    out.writeLong(incidents);
    out.writeLong(unexplained);
    periods.writeTo(out);
    out.writeInt(timings.size());
    for (Map.Entry<String, TimingSum> timing : timings.entrySet()) {
      out.writeUTF(timing.getKey());
      timing.getValue().writeTo(out);
    }
  }

  static OnsetSum readFrom(DataInput in) throws IOException {
    OnsetSum sum = new OnsetSum();
    sum.incidents = in.readLong();
    sum.unexplained = in.readLong();
    sum.periods.add(PeriodCounts.readFrom(in));
    for (int left = in.readInt(); left > 0; left--) {
      sum.timings.put(in.readUTF(), TimingSum.readFrom(in));
    }
    return sum;
  }
}
