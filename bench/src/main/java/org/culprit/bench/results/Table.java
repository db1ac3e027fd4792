package org.culprit.bench.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table for Markdown, HTML or CSV, in which every cell stays text. */
public final class Table {
  // A cell of up to so many characters, such as a time with its unit, is never wrapped.
  private static final int ONE_LINE = 24;

  private final List<List<String>> rows = new ArrayList<>();

  public Table(List<String> header) {
    rows.add(header);
  }

  public Table(String... header) {
    this(List.of(header));
  }

  public void add(List<String> row) {
    rows.add(row);
  }

  public void add(String... row) {
    add(List.of(row));
  }

  /** This table without the columns that have nothing below their title. */
  Table withoutEmptyColumns() {
    List<Integer> kept =
        IntStream.range(0, rows.get(0).size())
            .filter(column -> rows.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty()))
            .boxed()
            .toList();
    Table table = new Table(kept.stream().map(rows.get(0)::get).toList());
    rows.stream().skip(1).forEach(row -> table.add(kept.stream().map(row::get).toList()));
    return table;
  }

  /** Three significant digits. */
  public static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString()
        : "";
  }

  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  public static String time(double micros) {
    return micros < 999.5
        ? number(micros) + " µs"
        : micros < 999_500 ? number(micros / 1e3) + " ms" : number(micros / 1e6) + " s";
  }

  public static String bytes(double bytes) {
    if (Double.isNaN(bytes)) {
      return "";
    }
    return bytes < 1e6 ? number(bytes / 1e3) + " kB" : number(bytes / 1e6) + " MB";
  }

  /** A text that Markdown shows as it is, on one line. */
  static String escaped(String text) {
    return text.replaceAll("[\\\\|<>*\\[`&]", "\\\\$0").replaceAll("[\r\n]", " ");
  }

  public String markdown() {
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      lines.add(row.stream().map(Table::escaped).collect(Collectors.joining(" | ", "| ", " |")));
    }
    lines.add(1, "|---".repeat(rows.get(0).size()) + "|");
    return String.join("\n", lines) + "\n";
  }

  /** The first column heads its rows, so that it can stay in view while the rest scrolls. */
  String html() {
    StringBuilder html = new StringBuilder("<div class='table' tabindex='0'><table>\n<thead><tr>");
    rows.get(0).forEach(cell -> html.append("<th scope='col'>" + Plot.escape(cell) + "</th>"));
    html.append("</tr></thead>\n");
    for (List<String> row : rows.subList(1, rows.size())) {
      html.append("<tr><th scope='row'>" + Plot.escape(row.get(0)) + "</th>");
      row.stream()
          .skip(1)
          .forEach(
              cell ->
                  html.append(
                      "<td class='"
                          + (cell.length() > ONE_LINE ? "long" : "short")
                          + "'>"
                          + Plot.escape(cell)
                          + "</td>"));
      html.append("</tr>\n");
    }
    return html.append("</table></div>\n").toString();
  }

  public String csv() {
    return rows.stream()
        .map(row -> row.stream().map(Table::csvCell).collect(Collectors.joining(",", "", "\n")))
        .collect(Collectors.joining());
  }

  private static String csvCell(String cell) {
    // A spreadsheet would run a cell that starts like a formula.
    String text = cell.matches("(?s)\\s*[=+@-].*") ? "'" + cell : cell;
    return text.matches("[^\",;\t\r\n]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
