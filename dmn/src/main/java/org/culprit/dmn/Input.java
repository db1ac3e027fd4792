package org.culprit.dmn;

import com.google.common.base.Ascii;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a file shows of one input, whatever the request. A {@link Survey} fills it in. */
final class Input {
  enum Kind {
    NUMBER,
    STRING,
    BOOLEAN,
    DATE,
    OTHER;

    static Kind of(Object value) {
      if (value instanceof BigDecimal || value instanceof String) {
        return value instanceof String ? STRING : NUMBER;
      }
      return value instanceof Boolean ? BOOLEAN : value instanceof LocalDate ? DATE : OTHER;
    }

    static @Nullable Kind ofType(String type) {
      return switch (type) {
        case "" -> null;
        case "number", "integer", "long", "double" -> NUMBER;
        case "string" -> STRING;
        case "boolean" -> BOOLEAN;
        case "date" -> DATE;
        default -> type.matches(".*(time|duration|context|list).*") ? OTHER : null;
      };
    }

    String word() {
      return this == OTHER ? "value" : Ascii.toLowerCase(name());
    }
  }

  final List<String> path;
  final String name;
  String label = "";
  ItemType type = ItemType.ANY;
  @Nullable Kind declared;
  // What its use suggests, for a request that leaves it out.
  @Nullable Kind likely;
  boolean whole;
  final Set<Object> compared = new LinkedHashSet<>();
  // Numbers that it is compared with after a product or a quotient. They say nothing of its step.
  final Set<Object> comparedScaled = new LinkedHashSet<>();
  final Set<Input> peers = new LinkedHashSet<>();
  final List<Syntax> allowed = new ArrayList<>();

  Input(List<String> path) {
    this.path = path;
    name = String.join(".", path);
  }

  Kind kind() {
    return declared != null ? declared : likely != null ? likely : Kind.OTHER;
  }

  /** The label, with the name if that says more. */
  String title() {
    return label.isEmpty() || Ascii.equalsIgnoreCase(label, name)
        ? name
        : label + " (" + name + ")";
  }
}
