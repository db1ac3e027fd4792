package org.culprit.formats.internal.reading;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.culprit.internal.syntax.Names;

/**
 * Warns of the attributes and text that a reader passes over. A misspelt attribute leaves its
 * default in force, and that can turn an AND into an OR or a defence into an attack. Each kind is
 * reported once, since a tool that adds an attribute of its own adds it everywhere.
 */
public final class IgnoredXml {
  private final Consumer<String> warnings;
  private final Set<List<String>> reported = new HashSet<>();

  public IgnoredXml(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Checks an element that should have no text, and no attributes but the known ones. */
  public void check(XmlElement element, List<String> known) {
    element
        .attributesBesides(known)
        .forEach(
            key ->
                report(
                    element,
                    key,
                    "the attribute %s of <%s> is ignored.%s"
                        .formatted(key, element.name, Names.didYouMean(key, known))));
    if (element.hasText()) {
      report(
          element,
          "",
          "the text directly inside <%s> is ignored. Write it as an element or an attribute."
              .formatted(element.name));
    }
  }

  /** Reports an element that is passed over for this reason. */
  public void element(XmlElement element, String reason) {
    report(
        element,
        reason,
        "<%s> is ignored, since %s. Move it or remove it.".formatted(element.name, reason));
  }

  /** Gives a warning, unless an element of this name has had one about this key. */
  public void report(XmlElement element, String key, String warning) {
    if (reported.add(List.of(element.name, key))) {
      warnings.accept(element.about(warning));
    }
  }
}
