package org.culprit.internal.summary;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.culprit.Expression;
import org.culprit.Moment;
import org.culprit.Onset;
import org.culprit.OnsetTotals.Group;
import org.culprit.OnsetTotals.Incident;
import org.culprit.OnsetTotals.Status;

/**
 * A journal's incidents by unit and by their combination of causes, and the earliest one by one.
 * What it keeps does not depend on the order of adding or merging. Not thread-safe.
 */
public final class IncidentRegister {
  private static final int MOST_LISTED = 200;
  private static final int MOST_COMBINATIONS = 1000;
  private static final Moment ORIGIN = Moment.of("0", BigDecimal.ZERO);
  private static final Group EMPTY = new Group(0, 0, 0, 0, BigDecimal.ZERO);
  private static final Comparator<Iterable<String>> BY_NAMES =
      Comparators.lexicographical(Comparator.<String>naturalOrder());

  private record Listed(BigDecimal position, Incident incident) {}

  private static final Comparator<Listed> BY_TIME =
      Comparator.comparing(Listed::position).thenComparing(listed -> listed.incident().toString());

  private final Map<String, Group> units = new TreeMap<>();
  // One more than the most is kept, which shows that there were too many.
  private final TreeMap<List<String>, Group> combinations = new TreeMap<>(BY_NAMES);
  private final List<Listed> earliest = new ArrayList<>();
  private boolean provisional;

  void add(Onset onset, Expression effect, Collection<String> causes) {
    provisional |= onset.isProvisional();
    Status status =
        onset.unexplained().contains(effect)
            ? Status.UNEXPLAINED
            : onset.unconfirmed().contains(effect) ? Status.UNCONFIRMED : Status.EXPLAINED;
    // The end is that of the last effect, so it says nothing of one among several.
    Optional<BigDecimal> lasted =
        onset.end().filter(end -> onset.effects().size() == 1).map(end -> end.since(onset.time()));
    Incident incident =
        new Incident(
            onset.unit().orElse(""),
            onset.time().text(),
            lasted,
            status,
            ImmutableList.sortedCopyOf(causes));
    Group one =
        new Group(
            1,
            status == Status.UNCONFIRMED ? 1 : 0,
            status == Status.UNEXPLAINED ? 1 : 0,
            lasted.isPresent() ? 1 : 0,
            lasted.orElse(BigDecimal.ZERO));
    units.merge(incident.unit(), one, IncidentRegister::plus);
    if (!causes.isEmpty()) {
      combine(incident.causes(), one);
    }
    list(new Listed(onset.time().since(ORIGIN), incident));
  }

  void add(IncidentRegister other) {
    provisional |= other.provisional;
    other.units.forEach((unit, group) -> units.merge(unit, group, IncidentRegister::plus));
    other.combinations.forEach(this::combine);
    other.earliest.forEach(this::list);
  }

  private void combine(List<String> causes, Group group) {
    combinations.merge(causes, group, IncidentRegister::plus);
    if (combinations.size() > MOST_COMBINATIONS + 1) {
      combinations.pollLastEntry();
    }
  }

  private void list(Listed listed) {
    if (earliest.size() < MOST_LISTED
        || BY_TIME.compare(listed, earliest.get(MOST_LISTED - 1)) < 0) {
      int place = Collections.binarySearch(earliest, listed, BY_TIME);
      earliest.add(place < 0 ? -place - 1 : place, listed);
      earliest.subList(Math.min(earliest.size(), MOST_LISTED), earliest.size()).clear();
    }
  }

  private static Group plus(Group a, Group b) {
    return new Group(
        a.incidents() + b.incidents(),
        a.unconfirmed() + b.unconfirmed(),
        a.unexplained() + b.unexplained(),
        a.ended() + b.ended(),
        a.timeOn().add(b.timeOn()));
  }

  public boolean isProvisional() {
    return provisional;
  }

  public Group all() {
    return units.values().stream().reduce(EMPTY, IncidentRegister::plus);
  }

  public Map<String, Group> byUnit() {
    return ImmutableMap.copyOf(units);
  }

  public Map<List<String>, Group> byCauses() {
    return combinations.size() > MOST_COMBINATIONS ? Map.of() : ImmutableMap.copyOf(combinations);
  }

  public List<Incident> earliest() {
    return earliest.stream().map(Listed::incident).toList();
  }

  void writeTo(DataOutput out) throws IOException {
    out.writeBoolean(provisional);
    out.writeInt(units.size());
    for (Map.Entry<String, Group> unit : units.entrySet()) {
      SummaryBytes.write(out, unit.getKey());
      write(out, unit.getValue());
    }
    out.writeInt(combinations.size());
    for (Map.Entry<List<String>, Group> combination : combinations.entrySet()) {
      write(out, combination.getKey());
      write(out, combination.getValue());
    }
    out.writeInt(earliest.size());
    for (Listed listed : earliest) {
      Incident incident = listed.incident();
      out.writeUTF(listed.position().toPlainString());
      SummaryBytes.write(out, incident.unit());
      out.writeUTF(incident.time());
      out.writeUTF(incident.lasted().map(BigDecimal::toPlainString).orElse(""));
      out.writeUTF(incident.status().name());
      write(out, incident.causes());
    }
  }

  void addFrom(DataInput in) throws IOException {
    provisional |= in.readBoolean();
    for (int left = in.readInt(); left > 0; left--) {
      units.merge(SummaryBytes.readText(in), readGroup(in), IncidentRegister::plus);
    }
    for (int left = in.readInt(); left > 0; left--) {
      combine(readNames(in), readGroup(in));
    }
    for (int left = in.readInt(); left > 0; left--) {
      list(
          new Listed(
              new BigDecimal(in.readUTF()),
              new Incident(
                  SummaryBytes.readText(in),
                  in.readUTF(),
                  Optional.of(in.readUTF()).filter(text -> !text.isEmpty()).map(BigDecimal::new),
                  Status.valueOf(in.readUTF()),
                  readNames(in))));
    }
  }

  private static void write(DataOutput out, Group group) throws IOException {
    out.writeLong(group.incidents());
    out.writeLong(group.unconfirmed());
    out.writeLong(group.unexplained());
    out.writeLong(group.ended());
    out.writeUTF(group.timeOn().toPlainString());
  }

  private static Group readGroup(DataInput in) throws IOException {
    return new Group(
        in.readLong(), in.readLong(), in.readLong(), in.readLong(), new BigDecimal(in.readUTF()));
  }

  private static void write(DataOutput out, List<String> names) throws IOException {
    out.writeInt(names.size());
    for (String name : names) {
      SummaryBytes.write(out, name);
    }
  }

  private static List<String> readNames(DataInput in) throws IOException {
    ImmutableList.Builder<String> names = ImmutableList.builder();
    for (int left = in.readInt(); left > 0; left--) {
      names.add(SummaryBytes.readText(in));
    }
    return names.build();
  }
}
