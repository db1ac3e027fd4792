package org.culprit.cli.report;

import com.google.common.html.HtmlEscapers;
import java.util.Locale;
import org.culprit.cli.answer.Wording;

/**
 * Builds HTML and SVG. Text gets in only through an escape, whatever a model calls its variables.
 */
final class Markup {
  private final StringBuilder out = new StringBuilder();

  /** Appends a template, with each {@code {}} replaced by the next value as text. */
  Markup add(String template, Object... values) {
    int from = 0;
    for (Object value : values) {
      int hole = template.indexOf("{}", from);
      String text =
          value instanceof Double number
              ? String.format(Locale.ROOT, "%.1f", number)
              : value.toString();
      out.append(template, from, hole)
          .append(HtmlEscapers.htmlEscaper().escape(Wording.printable(text)));
      from = hole + 2;
    }
    out.append(template, from, template.length());
    return this;
  }

  Markup append(Markup other) {
    out.append(other.out);
    return this;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
