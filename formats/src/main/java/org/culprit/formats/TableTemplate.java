package org.culprit.formats;

import com.google.common.base.CharMatcher;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.culprit.CausalModel;

/** The start of a {@link ContextTable} for people to fill in. */
public final class TableTemplate {
  private static final Set<String> RESERVED = Set.of("id", "weight");
  private static final CharMatcher STARTS_FORMULA = CharMatcher.anyOf("=+-@");
  private static final CharMatcher NEEDS_QUOTES = CharMatcher.anyOf(",;|\t\"#");

  private TableTemplate() {}

  /** A CSV header, without its line break: {@code id}, and a column for each exogenous variable. */
  public static String header(CausalModel model) {
    StringJoiner header = new StringJoiner(",");
    if (!model.isExogenous("id")) {
      header.add("id");
    }
    model.exogenous().forEach(variable -> header.add(cell(title(variable, model))));
    return header.toString();
  }

  private static String title(String variable, CausalModel model) {
    String name = model.contextName(variable);
    return RESERVED.contains(name.toLowerCase(Locale.ROOT)) ? variable : name;
  }

  /** A space keeps a spreadsheet from taking a title for a formula, and the reader drops it. */
  private static String cell(String title) {
    String inert = STARTS_FORMULA.matches(title.charAt(0)) ? " " + title : title;
    return NEEDS_QUOTES.matchesAnyOf(inert) || !inert.equals(title)
        ? '"' + inert.replace("\"", "\"\"") + '"'
        : inert;
  }
}
