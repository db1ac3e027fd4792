package org.culprit.formats.internal.table;

import com.google.common.collect.Iterables;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.culprit.Context;
import org.culprit.Fraction;
import org.culprit.InvalidInputException;
import org.culprit.Value;
import org.culprit.formats.internal.table.ListedEvents.Stated;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * Gathers one incident from its row, or from the adjacent rows that share its id. The first fault
 * is kept, and makes the whole incident an error.
 */
final class IncidentBuilder {
  final String id;
  private final long firstLine;
  private final TableSettings settings;
  private final ReadingNotes notes;
  private final ColumnNames names;
  private final TableHeader header;
  private final SplitIncidents splits;
  private Map<String, Value> values = new LinkedHashMap<>();
  private final Set<String> unknown = new LinkedHashSet<>();
  private final LoggedGates observations;
  private final Map<TableHeader.Column, Fault> unreadObservations = new LinkedHashMap<>();
  private Filler rest;
  private String weight = "";
  private @Nullable Fault fault;
  private long line;

  IncidentBuilder(String id, long firstLine, TableHeader header, SplitIncidents splits) {
    this.id = id;
    this.firstLine = firstLine;
    this.header = header;
    this.splits = splits;
    settings = header.settings;
    notes = settings.notes();
    names = header.names;
    observations = new LoggedGates(settings.model());
    rest =
        header.events >= 0 && settings.missing() == Filler.NONE ? Filler.ZERO : settings.missing();
  }

  void add(CsvRecords.Row row) {
    line = row.line();
    fail(header.faultOf(row));
    if (fault != null) {
      return;
    }
    List<String> cells = row.cells();
    Map<String, Value> complete = header.completeRow(cells);
    if (complete == null) {
      readInputs(cells);
    } else {
      values = complete;
    }
    header.observed.forEach(column -> readObservation(column, cells.get(column.index())));
    if (header.weight >= 0) {
      readWeight(cells.get(header.weight));
    }
    if (header.events >= 0) {
      ListedEvents listed = ListedEvents.in(row, header);
      rest = listed.othersUnknown() ? Filler.UNKNOWN : rest;
      fail(listed.stranger());
      listed.values().forEach(this::set);
      splits.add(row, listed, line != firstLine, header);
    }
  }

  private void readInputs(List<String> cells) {
    for (TableHeader.Column column : header.inputs) {
      String text = cells.get(column.index());
      // Another row of the incident may give what this one leaves empty.
      if (!text.isEmpty()) {
        set(header.read(column.match(), column.title(), text, line, column.index()));
      }
    }
  }

  private void fail(@Nullable Fault found) {
    fault = fault == null ? found : fault;
  }

  private void fail(String problem, String remedy) {
    fail(notes.fault(line, problem, remedy));
  }

  private void set(Stated stated) {
    ColumnNames.Match match = stated.match();
    Value value = stated.cell().value();
    if (stated.fault() != null) {
      fail(stated.fault());
    } else if (value == null) {
      if (match.isInput()) {
        unknown.add(match.variable());
      }
    } else if (!match.isInput()) {
      observations.add(match.variable(), value);
    } else {
      Value earlier = values.put(match.variable(), value);
      if (earlier != null && !earlier.equals(value) && settings.tags().isShared(match.variable())) {
        values.put(match.variable(), Value.of(true));
      } else if (earlier != null && !earlier.equals(value)) {
        fail(
            Names.quote(stated.title())
                + " is both "
                + earlier
                + " and "
                + value
                + " in this incident.",
            "Keep one." + journalHint());
      }
    }
  }

  /** A value that changes from row to row belongs to a journal. */
  private String journalHint() {
    if (line == firstLine || header.roles().state() < 0) {
      return "";
    }
    List<Integer> time = header.roles().time();
    return " If the rows are changes in time, "
        + (time.isEmpty()
            ? "name the column of times with ContextTable.Builder.timeColumn()."
            : "add ContextTable.Builder.timeColumn(" + header.titlesOf(time) + ").");
  }

  /** An empty cell here means that the gate was not observed, whatever stands in for an input. */
  private void readObservation(TableHeader.Column column, String text) {
    if (text.isEmpty()) {
      return;
    }
    Stated stated = header.read(column.match(), column.title(), text, line, column.index());
    if (stated.fault() != null) {
      unreadObservations.putIfAbsent(column, stated.fault());
    } else {
      set(stated);
    }
  }

  private void readWeight(String text) {
    if (!weight.isEmpty() && !text.isEmpty() && !weight.equals(text)) {
      fail("the weight is both " + weight + " and " + text + " in this incident.", "Keep one.");
    }
    weight = text.isEmpty() ? weight : text;
  }

  TableIncident build() {
    line = firstLine;
    if (header.events >= 0 || values.size() < header.inputs.size()) {
      readBlanks();
    }
    Context inputs = inputs();
    Context context = fault == null ? withObservations(inputs) : inputs;
    if (fault != null) {
      return TableIncident.bad(firstLine, id, fault);
    }
    String cell = header.weight < 0 ? null : weight;
    return new TableIncident(
        firstLine, id, () -> context, weightOf(cell, header.delimiter, notes, firstLine), null);
  }

  private void readBlanks() {
    for (TableHeader.Column column : header.inputs) {
      String variable = column.match().variable();
      if (fault == null && !values.containsKey(variable) && !unknown.contains(variable)) {
        set(header.read(column.match(), column.title(), "", line, column.index()));
      }
    }
  }

  /** Static, so that a row that waits for its answer does not hold on to this builder. */
  private static Supplier<Fraction> weightOf(
      @Nullable String cell, char delimiter, ReadingNotes notes, long line) {
    return () -> {
      try {
        return cell == null ? Fraction.ONE : Numbers.weight(cell, delimiter);
      } catch (InvalidInputException e) {
        throw notes.error(line, e.problem(), e.remedy().orElse(""));
      }
    };
  }

  private Context inputs() {

    // One tag that is off does not settle an event whose other tag is not known.
    for (String variable : unknown) {
      if (settings.tags().isShared(variable)) {
        values.remove(variable, Value.of(false));
      }
    }
    unknown.removeAll(values.keySet());
    Context context = Context.ofValues(values);
    if (!unknown.isEmpty()) {
      context = context.withUnknown(unknown.toArray(String[]::new));
    }
    return switch (rest) {
      case NONE -> context;
      case ZERO, ONE -> {
        if (header.events >= 0) {
          requireNumbersAndSymbols();
        }
        yield context.otherwise(rest == Filler.ONE);
      }
      case UNKNOWN ->
          names.required().stream()
                  .allMatch(name -> values.containsKey(name) || unknown.contains(name))
              ? context
              : context.otherwiseUnknown();
    };
  }

  private void requireNumbersAndSymbols() {
    for (String variable : names.requiredBeyondBoolean()) {
      if (!values.containsKey(variable) && !unknown.contains(variable)) {
        fail(
            "this incident gives no value to "
                + Names.quote(settings.model().contextName(variable))
                + ", which is not Boolean.",
            "Give it a column, list it with = and its value, or use ContextTable.Builder.missingColumnsUnknown().");
      }
    }
  }

  /** A gate's cell that cannot be read spoils the incident only where it would be evidence. */
  private Context withObservations(Context inputs) {
    if (inputs.hasUnknowns()) {
      fault = Iterables.getFirst(unreadObservations.values(), null);
      return observations.givenTo(inputs);
    }
    unreadObservations.forEach(
        (column, problem) -> {
          if (notes.isFirst("cells of " + column.title())) {
            notes.warn(problem.message() + " Such cells are not checked against the model.");
          }
        });
    observations
        .contradiction(inputs)
        .ifPresent(
            problem -> notes.warn(firstLine, (id.isEmpty() ? "the row" : id) + " has " + problem));
    return inputs;
  }
}
