package org.culprit.dmn;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes small DMN files that both engines accept. */
final class Xml {
  private Xml() {}

  static String text(String element, String text) {
    return "<%s><text>%s</text></%1$s>"
        .formatted(element, text.replace("&", "&amp;").replace("<", "&lt;"));
  }

  static String literal(String text) {
    return text("literalExpression", text);
  }

  /**
   * The first row has the input expressions. Each further one has a rule's cells, split by bars.
   */
  static String table(String policy, String output, String outputValues, List<String> rows) {
    StringBuilder xml =
        new StringBuilder(
            "<decisionTable hitPolicy=\"" + policy.replace("/", "\" aggregation=\"") + "\">");
    Splitter cells = Splitter.on('|').trimResults();
    for (String input : cells.split(rows.get(0))) {
      xml.append("<input id=\"" + output + "_" + xml.length() + "\">")
          .append(text("inputExpression", input))
          .append("</input>");
    }
    xml.append(
        "<output id=\""
            + output
            + "_out\" name=\""
            + output
            + "\">"
            + (outputValues.isEmpty() ? "" : text("outputValues", outputValues))
            + "</output>");
    for (int r = 1; r < rows.size(); r++) {
      List<String> row = cells.splitToList(rows.get(r));
      xml.append("\n<rule id=\"" + output + r + "\">");
      row.subList(0, row.size() - 1).forEach(cell -> xml.append(text("inputEntry", cell)));
      xml.append(text("outputEntry", Iterables.getLast(row))).append("</rule>");
    }
    return xml + "</decisionTable>";
  }

  /** A requirement in lower case is an input, and any other a decision. */
  static String decision(String name, String logic, String... requirements) {
    StringBuilder xml =
        new StringBuilder(
            "<decision id=\"%s\" name=\"%1$s\"><variable name=\"%1$s\"/>".formatted(name));
    for (String required : requirements) {
      xml.append(
          "<informationRequirement><required%s href=\"#%s\"/></informationRequirement>"
              .formatted(
                  Character.isLowerCase(required.charAt(0)) ? "Input" : "Decision", required));
    }
    return xml + logic + "</decision>\n";
  }

  static String input(String name, String type) {
    return "<inputData id=\"%s\" name=\"%1$s\"><variable name=\"%1$s\" typeRef=\"%s\"/></inputData>\n"
        .formatted(name, type);
  }

  static Path write(Path file, String... elements) throws IOException {
    return Files.writeString(
        file,
        "<definitions xmlns=\"https://www.omg.org/spec/DMN/20191111/MODEL/\" id=\"m\" name=\"m\" namespace=\"urn:%s\">\n%s</definitions>"
            .formatted(file.getFileName(), String.join("", elements)));
  }
}
