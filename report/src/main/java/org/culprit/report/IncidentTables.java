package org.culprit.report;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.culprit.OnsetTotals;
import org.culprit.OnsetTotals.Group;
import org.culprit.OnsetTotals.Incident;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/** A journal's incidents by unit, by the events that caused them together, and one by one. */
final class IncidentTables {
  private static final int MOST_UNITS = 30;
  private static final int MOST_COMBINATIONS = 8;

  private final OnsetTotals totals;
  private final Wording words;
  private final Page page;
  private final boolean hasUnits;

  IncidentTables(OnsetTotals totals, Wording words, Page page) {
    this.totals = totals;
    this.words = words;
    this.page = page;
    hasUnits = !Set.of("").containsAll(totals.byUnit().keySet());
  }

  void draw() {
    // The bytes of an earlier release have none of this, and a part would pass for the whole.
    if (totals.all().incidents() < totals.incidents()) {
      return;
    }
    page.body.add("<div class='register'>");
    if (hasUnits) {
      groups("By unit", "Unit", totals.byUnit(), unit -> unit, MOST_UNITS);
    }
    groups(
        "The combinations that recur",
        "Events that were part of a cause",
        Maps.filterValues(totals.byCauses(), group -> group.incidents() > 1),
        words::variables,
        MOST_COMBINATIONS);
    List<Incident> listed = totals.earliest();
    table(
        "The incidents",
        List.of(hasUnits ? "Unit and time" : "Time", "Lasted", "Status", "Part of a cause"),
        Lists.transform(listed, this::cells),
        totals.incidents() - listed.size());
    page.body.add("</div>\n");
  }

  private List<String> cells(Incident incident) {
    return List.of(
        (incident.unit() + " " + incident.time()).strip(),
        incident.lasted().map(this::span).orElse("not known"),
        incident.status().name().toLowerCase(Locale.ROOT),
        incident.causes().isEmpty() ? "" : words.variables(incident.causes()));
  }

  private <K> void groups(
      String heading, String title, Map<K, Group> groups, Function<K, String> name, int most) {
    List<List<String>> rows =
        groups.entrySet().stream()
            .sorted(Comparator.comparingLong(group -> -group.getValue().incidents()))
            .limit(most)
            .map(group -> cells(name.apply(group.getKey()), group.getValue()))
            .toList();
    table(
        heading,
        List.of(title, "Incidents", "Time with the effect on"),
        rows,
        groups.size() - rows.size());
  }

  private List<String> cells(String name, Group group) {
    StringJoiner kinds = new StringJoiner(", ", " (", ")").setEmptyValue("");
    if (group.unconfirmed() > 0) {
      kinds.add(Phrases.number(group.unconfirmed()) + " unconfirmed");
    }
    if (group.unexplained() > 0) {
      kinds.add(Phrases.number(group.unexplained()) + " unexplained");
    }
    return List.of(
        name,
        Phrases.number(group.incidents()) + kinds,
        group.ended() == 0
            ? "not known"
            : (group.ended() < group.incidents() ? "at least " : "") + span(group.timeOn()));
  }

  private String span(BigDecimal length) {
    return totals.isInSeconds() ? Phrases.duration(length, true) : length.toPlainString();
  }

  private void table(String heading, List<String> titles, List<List<String>> rows, long unshown) {
    if (rows.isEmpty()) {
      return;
    }
    page.heading(heading);
    Markup out = page.body.add("<table><thead><tr>");
    titles.forEach(title -> out.add("<th scope='col'>{}</th>", title));
    out.add("</tr></thead><tbody>\n");
    for (List<String> row : rows) {
      out.add("<tr><th scope='row'>{}</th>", row.get(0));
      for (int i = 1; i < row.size(); i++) {
        out.add("<td data-title='{}'>{}</td>", titles.get(i), row.get(i));
      }
      out.add("</tr>\n");
    }
    out.add("</tbody></table>\n");
    if (unshown > 0) {
      page.note(
          Phrases.number(unshown) + " more " + (unshown == 1 ? "is" : "are") + " left out here.");
    }
  }
}
