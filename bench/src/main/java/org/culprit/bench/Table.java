package org.culprit.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A table for Markdown or CSV, in which every cell stays text. */
final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  Table(List<String> header) {
    rows.add(header);
  }

  Table(String... header) {
    this(List.of(header));
  }

  void add(List<String> row) {
    rows.add(row);
  }

  void add(String... row) {
    add(List.of(row));
  }

  /** Three significant digits. */
  static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString()
        : "";
  }

  static String time(double micros) {
    return micros < 1e3
        ? number(micros) + " µs"
        : micros < 1e6 ? number(micros / 1e3) + " ms" : number(micros / 1e6) + " s";
  }

  static String bytes(double bytes) {
    return bytes < 1e6 ? number(bytes / 1e3) + " kB" : number(bytes / 1e6) + " MB";
  }

  String markdown() {
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      lines.add(
          row.stream()
              .map(cell -> cell.replaceAll("[\\\\|<>*\\[`&]", "\\\\$0").replaceAll("[\r\n]", " "))
              .collect(Collectors.joining(" | ", "| ", " |")));
    }
    lines.add(1, "|---".repeat(rows.get(0).size()) + "|");
    return String.join("\n", lines) + "\n";
  }

  String csv() {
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
