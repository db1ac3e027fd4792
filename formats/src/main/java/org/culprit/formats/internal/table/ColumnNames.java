package org.culprit.formats.internal.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.Expression;
import org.culprit.internal.syntax.Names;

/** Tells which exogenous variable a column's title stands for. */
final class ColumnNames {
  private final CausalModel model;
  private final Map<String, List<String>> byLowerCase;

  ColumnNames(CausalModel model) {
    this.model = model;
    byLowerCase =
        model.exogenous().stream()
            .collect(Collectors.groupingBy(name -> name.toLowerCase(Locale.ROOT)));
  }

  Optional<String> variable(String title) {
    return spellings(title).filter(model::isExogenous).findFirst();
  }

  /** The variable with this title, or else the only one that differs from it just in case. */
  Optional<String> anyCase(String title) {
    return variable(title).or(() -> ignoringCase(title));
  }

  private Optional<String> ignoringCase(String title) {
    List<String> fitting =
        spellings(title.toLowerCase(Locale.ROOT))
            .flatMap(name -> byLowerCase.getOrDefault(name, List.of()).stream())
            .distinct()
            .toList();
    return fitting.size() == 1 && !namesAnother(title, fitting.get(0))
        ? Optional.of(fitting.get(0))
        : Optional.empty();
  }

  /**
   * A column may log a gate, but a variable that just copies the exogenous one is the same thing.
   */
  private boolean namesAnother(String title, String exogenous) {
    return model.isEndogenous(title)
        && !model.equation(title).equals(Expression.variable(exogenous));
  }

  private static Stream<String> spellings(String title) {
    // Some systems store an accent as a character of its own.
    return Stream.of(
            title,
            Normalizer.normalize(title, Normalizer.Form.NFC),
            Normalizer.normalize(title, Normalizer.Form.NFD))
        .flatMap(name -> Stream.of(name, name + Names.EXOGENOUS_SUFFIX));
  }
}
