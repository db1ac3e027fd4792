package org.culprit.formats.internal.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.culprit.Domain;
import org.culprit.InvalidInputException;
import org.culprit.Value;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/** How one table writes its values. It reads a cell as a value of a variable's domain. */
final class Spelling {
  private static final String OR_UNKNOWN = ", or ? if it is not known.";

  private final TableSettings settings;
  private final char delimiter;
  private final Map<Domain, Map<String, List<String>>> symbolsByFolding = new HashMap<>();
  // The marks that the table's numbers have shown before their decimals.
  private boolean decimalPoint;
  private boolean decimalComma;

  /** The table's delimiter hints at how its numbers are written. */
  Spelling(TableSettings settings, char delimiter) {
    this.settings = settings;
    this.delimiter = delimiter;
  }

  /** Learns from a cell with a number, if it shows which mark stands before the decimals. */
  void learn(String text) {
    decimalPoint |= Numbers.showsDecimalMark(text, '.');
    decimalComma |= Numbers.showsDecimalMark(text, ',');
  }

  /** Reads a cell. An empty one is what the settings say. */
  CellValue read(String text, Domain domain) {
    if (text.isEmpty()) {
      return blank(domain);
    }
    if (domain.isBoolean()) {
      return truth(text);
    }
    if (domain.isSymbolic()) {
      return symbol(text, domain);
    }
    return settings.words().isUnknown(text) ? CellValue.UNKNOWN : number(text, domain);
  }

  /** Whether a cell is not empty, and can be read. */
  boolean isValue(String text, Domain domain) {
    return !text.isEmpty() && !read(text, domain).isBad();
  }

  private CellValue blank(Domain domain) {
    Filler blank = settings.blank();
    if (blank == Filler.UNKNOWN) {
      return CellValue.UNKNOWN;
    }
    if (blank != Filler.NONE && domain.isBoolean()) {
      return CellValue.of(blank == Filler.ONE);
    }
    return CellValue.bad(
        blank == Filler.NONE
            ? "."
            : ", and ContextTable.Builder.blankCells(false) and ContextTable.Builder.blankCells(true) cover only Boolean variables.",
        "Write its value, or ? if it is not known; ContextTable.Builder.blankCellsUnknown() reads every empty cell as that.");
  }

  private CellValue truth(String text) {
    Boolean truth = settings.words().truth(text);
    if (truth != null) {
      return CellValue.of(truth);
    }
    if (settings.words().isUnknown(text)) {
      return CellValue.UNKNOWN;
    }
    CellValue number = settings.words().isSkipped(text) ? null : Numbers.read(text, false);
    Value value = number == null ? null : number.value();
    return value != null && Domain.BOOLEAN.contains(value)
        ? CellValue.of(value.decimal().signum() > 0)
        : CellValue.bad(
            ".",
            "Write 1 or 0, true or false, yes or no"
                + OR_UNKNOWN
                + " ContextTable.Builder.trueWords() and ContextTable.Builder.falseWords() take other words for 1 and 0, and ContextTable.Builder.skipWords() those of rows that change nothing.");
  }

  private CellValue number(String text, Domain domain) {
    CellValue number = Numbers.read(text, delimiter != ',');
    if (number == null) {
      String kind = domain.places() == 0 ? "a whole number" : "a number";
      return CellValue.bad(
          ".", "Write " + kind + " in " + domain.brief() + ", with no unit" + OR_UNKNOWN);
    }
    Value value = number.equals(Numbers.EITHER) ? choose(text, domain) : number.value();
    if (value == null) {
      return number;
    }
    long index = domain.indexOf(value);
    if (index < 0 && domain.isRange() && settings.reading().has(Reading.Part.ROUND)) {
      index =
          domain.indexOf(Value.of(value.decimal().setScale(domain.places(), RoundingMode.HALF_UP)));
    }
    if (index >= 0) {
      return CellValue.of(domain.get(index));
    }
    return domain.isRange() && spans(domain, value.decimal())
        ? CellValue.bad(
            ", which has more decimal places than " + domain + ".", finer(domain, value))
        : CellValue.bad(
            ", which is not in " + domain.brief() + ".", "Correct the cell, or widen the domain.");
  }

  private static boolean spans(Domain domain, BigDecimal number) {
    return number.compareTo(domain.get(0).decimal()) >= 0
        && number.compareTo(domain.get(domain.size() - 1).decimal()) <= 0;
  }

  /** The remedy that the domain itself gives for a value between its steps. */
  private static String finer(Domain domain, Value value) {
    try {
      domain.parse(value.decimal().toPlainString());
      return "";
    } catch (InvalidInputException e) {
      return (e.remedy().orElse("") + " ContextTable.Builder.round() rounds such readings.")
          .strip();
    }
  }

  /**
   * Reads a number such as 1,500 for a variable with decimals, and says how. The table's other
   * numbers decide, or else the domain, if thousands would be beyond it.
   */
  private @Nullable Value choose(String text, Domain domain) {
    char mark = text.contains(",") ? ',' : '.';
    BigDecimal decimal = new BigDecimal(text.replace(',', '.').replace('−', '-'));
    BigDecimal thousands = decimal.movePointRight(3);
    boolean shown = decimalPoint != decimalComma;
    if (domain.places() == 0 || (!shown && spans(domain, thousands))) {
      return null;
    }
    boolean isDecimal = !shown || decimalComma == (mark == ',');
    if (settings.notes().isFirst("mark " + mark + isDecimal)) {
      String sentence =
          "%s in a number such as %s is taken to mark %s, %s."
              .formatted(
                  mark == ',' ? "comma" : "point",
                  text,
                  isDecimal ? "decimals" : "thousands",
                  shown
                      ? "as the table's other numbers show"
                      : "as thousands would be out of range");
      settings.notes().warn(settings.notes().file() + ": the " + sentence);
      settings.notes().assume("The " + sentence);
    }
    return Value.of(isDecimal ? decimal : thousands);
  }

  /** A symbol comes before any other reading, so a domain may have yes, no, 1 or unknown. */
  private CellValue symbol(String text, Domain domain) {
    Value exact = Value.symbol(text);
    if (domain.contains(exact)) {
      return CellValue.of(exact);
    }
    if (text.equals("?")) {
      return CellValue.UNKNOWN;
    }
    // Spreadsheets capitalise words, and turn true into TRUE.
    List<String> alike =
        symbolsByFolding
            .computeIfAbsent(
                domain,
                key -> symbols(key).stream().collect(Collectors.groupingBy(ColumnNames::fold)))
            .getOrDefault(ColumnNames.fold(text), List.of());
    if (alike.size() == 1) {
      return CellValue.of(Value.symbol(alike.get(0)));
    }
    if (alike.isEmpty() && settings.words().isUnknown(text)) {
      return CellValue.UNKNOWN;
    }
    return CellValue.bad(
        ", which is not in " + domain.brief() + ".",
        (Names.didYouMean(text, symbols(domain)) + " Write one of those" + OR_UNKNOWN).strip());
  }

  private static List<String> symbols(Domain domain) {
    return LongStream.range(0, domain.size()).mapToObj(i -> domain.get(i).symbol()).toList();
  }
}
