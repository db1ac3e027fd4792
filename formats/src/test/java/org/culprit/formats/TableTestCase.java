package org.culprit.formats;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.culprit.CausalModel;
import org.culprit.InvalidInputException;

/** Reads text as a table, giving each row's context or error as a string. */
public abstract class TableTestCase {
  protected static final CausalModel PLANT =
      CausalModel.builder()
          .input("FanA")
          .input("FanB")
          .input("Mains")
          .preset("Repair_exo", false)
          .equation("Repair", "Repair_exo")
          .equation("NoAir", "FanA & (FanB | Repair)")
          .equation("Hot", "NoAir | Mains")
          .label("FanA", "The first fan stops")
          .label("Mains", "Power fails, all phases")
          .label("Hot", "The room overheats")
          .build();

  protected final List<String> warnings = new ArrayList<>();

  protected ContextTable.Builder table(CausalModel model) {
    return ContextTable.builder(model, warnings::add);
  }

  protected static List<String> rows(
      ContextTable.Builder builder, String text, Function<ContextRow, Object> view) {
    List<String> rows = new ArrayList<>();
    try (ContextTable table =
        builder.open(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "t.csv")) {
      while (table.hasNext()) {
        ContextRow row = table.next();
        try {
          rows.add(view.apply(row).toString());
        } catch (InvalidInputException e) {
          rows.add(e.getMessage());
        }
      }
    }
    return rows;
  }

  /** Each row's values under the names in the user's file, then its observations. */
  protected static List<String> contexts(ContextTable.Builder builder, String text) {
    return rows(
        builder,
        text,
        row ->
            row.context().toString().replace("_exo", "")
                + (row.context().observations().isEmpty()
                    ? ""
                    : " given " + row.context().observations()));
  }

  protected static void assertRefused(ContextTable.Builder builder, String text, String... parts) {
    assertThatThrownBy(() -> contexts(builder, text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(parts);
  }
}
