package org.culprit.formats.internal.table;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.culprit.internal.syntax.Names;

/** Tells the user of every guess that a header needed, and of all that it leaves out. */
public final class HeaderReview {
  private static final int MOST_TITLES_COMPARED = 50;
  private static final Pattern ID_TITLE =
      Pattern.compile(
          "(?i)(.*[\\h_.-])?(id|no\\.?|nr\\.?|number|ref|#)|(incident|case|ticket|outage)(id|no|nr|number)?|(?-i:.*\\p{Ll}I[Dd])");

  private final TableHeader header;
  private final TableSettings settings;
  private final ColumnNames names;

  private HeaderReview(TableHeader header) {
    this.header = header;
    settings = header.settings;
    names = header.names;
  }

  /** Refuses a header that gives a required variable no column. */
  static void refuseMissing(TableHeader header) {
    if (header.events < 0 && header.settings.missing() != Filler.UNKNOWN) {
      new HeaderReview(header).refuseMissing();
    }
  }

  /** Warns of the columns that were matched to variables by something other than their names. */
  public static void warnOfMatches(TableHeader header) {
    HeaderReview review = new HeaderReview(header);
    review.warnOfMatches(
        ColumnNames.Way.CASE, "matched to the model's names without regard to case: ");
    review.warnOfMatches(ColumnNames.Way.WORDS, "matched to the model's names by their words: ");
    review.warnOfMatches(ColumnNames.Way.LABEL, "matched to the model's labels: ");
  }

  /** Gives all the warnings for a table that is not a journal. */
  static void warn(TableHeader header) {
    warnOfMatches(header);
    HeaderReview review = new HeaderReview(header);
    List<Integer> unused = new ArrayList<>(header.unused);
    for (int column :
        Stream.of(header.roles().state(), header.roles().reading()).distinct().toList()) {
      if (unused.remove(Integer.valueOf(column))) {
        review.warn(
            "the column "
                + header.titlesOf(List.of(column))
                + " is read as the value of the events in its row");
      }
    }
    if (header.events < 0) {
      unused.removeAll(header.roles().time());
    }
    if (!unused.isEmpty()) {
      review.warn(
          "ignoring columns that are not inputs of the model: "
              + listed(unused, header)
              + (header.events < 0 ? review.whatIsUnset(unused) : review.howListsAreRead()));
    }
  }

  /** Some columns by their titles. */
  public static String listed(List<Integer> columns, TableHeader header) {
    return columns.stream()
        .map(
            i ->
                header.titles.get(i).isEmpty()
                    ? "column " + (i + 1)
                    : Names.quote(header.titles.get(i)))
        .collect(Collectors.joining(", "));
  }

  /**
   * The first unused column whose title is like {@code TableIncident ID} or {@code TableIncident
   * No}.
   */
  static Optional<Integer> likelyId(TableHeader header) {
    return header.unused.stream()
        .filter(i -> ID_TITLE.matcher(header.titles.get(i)).matches())
        .findFirst();
  }

  private void warn(String warning) {
    settings.notes().warn(header.line, warning);
  }

  private List<String> without(List<String> variables) {
    Set<String> given =
        header.inputs.stream().map(column -> column.match().variable()).collect(Collectors.toSet());
    return variables.stream().filter(name -> !given.contains(name)).toList();
  }

  private void refuseMissing() {
    List<String> missing =
        without(
            settings.missing() == Filler.NONE ? names.required() : names.requiredBeyondBoolean());
    if (!missing.isEmpty()) {
      List<String> shown = names.shown(missing);
      String remedy =
          Names.didYouMean(shown.get(0), Lists.transform(header.unused, header.titles::get))
                  .replace("Did you mean", "Is it misspelt as")
              + listHint()
              + " Add a column for each, or use ContextTable.Builder.missingColumnsUnknown() if they were not recorded. "
              + (missing.stream().allMatch(name -> settings.model().domain(name).isBoolean())
                  ? "ContextTable.Builder.missingColumns(false) states that none of them happened."
                  : "ContextTable.Builder.missingColumns(false) and ContextTable.Builder.missingColumns(true) cover only Boolean variables.");
      throw settings
          .notes()
          .error(header.line, "there is no column for " + Names.list(shown) + ".", remedy.strip());
    }
  }

  private String listHint() {
    for (int column : header.unused) {
      for (List<String> cells : header.below) {
        if (column < cells.size() && header.lists.isList(cells.get(column))) {
          return " If a column lists what failed, read it with ContextTable.Builder.eventsColumn("
              + Names.quote(header.titles.get(column))
              + ").";
        }
      }
    }
    return "";
  }

  private void warnOfMatches(ColumnNames.Way way, String how) {
    String matched =
        Stream.concat(header.inputs.stream(), header.observed.stream())
            .filter(column -> column.match().way() == way)
            .map(
                column ->
                    Names.quote(column.title())
                        + (way == ColumnNames.Way.CASE
                            ? ""
                            : " is "
                                + Names.quote(
                                    settings.model().contextName(column.match().variable()))))
            .collect(Collectors.joining(", "));
    if (!matched.isEmpty()) {
      warn(how + matched);
    }
  }

  private String howListsAreRead() {
    String reading = header.roles().state() < 0 ? ". Every event that is listed counts as 1" : "";
    if (!header.ids.isEmpty()) {
      return reading;
    }
    return reading
        + ". No column is titled id, so each row is an incident of its own. "
        + likelyId(header)
            .map(column -> header.titlesOf(List.of(column)))
            .map(
                title ->
                    "If "
                        + title
                        + " names the incidents, add ContextTable.Builder.idColumns("
                        + title
                        + ").")
            .orElse(
                "ContextTable.Builder.idColumns() names the columns that tell the incidents apart.");
  }

  private String whatIsUnset(List<Integer> unused) {
    List<String> unset = names.shown(without(settings.model().exogenous()));
    if (unset.isEmpty()) {
      return likelyId(header)
          .filter(column -> header.ids.isEmpty() && header.roles().time().isEmpty())
          .map(
              column ->
                  ". To name the rows, add ContextTable.Builder.idColumns("
                      + header.titlesOf(List.of(column))
                      + ")")
          .orElse("");
    }
    String misspelt =
        unused.stream()
            .limit(MOST_TITLES_COMPARED)
            .map(header.titles::get)
            .map(
                title ->
                    Names.didYouMean(title, unset)
                        .replace("Did you mean", "Should " + Names.quote(title) + " be"))
            .filter(hint -> !hint.isEmpty())
            .findFirst()
            .orElse("");
    if (!misspelt.isEmpty() && settings.missing() != Filler.UNKNOWN) {
      settings
          .notes()
          .doubtQuietly(
              "misspelt title",
              "A column is ignored whose title is close to an input that has none." + misspelt);
    }
    return ". These have no column, so no row gives their values: "
        + Names.list(unset)
        + "."
        + misspelt
        + listHint();
  }
}
