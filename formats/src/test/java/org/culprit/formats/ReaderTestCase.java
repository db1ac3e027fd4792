package org.culprit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.culprit.InvalidInputException;

/** Reads text as if from a file, and keeps the warnings. */
public abstract class ReaderTestCase {
  protected final List<String> warnings = new ArrayList<>();
  protected final ModelReader reader = ModelReader.create(warnings::add);

  protected CausalModel parse(String file, String text) {
    return reader.parse(text, Path.of(file));
  }

  protected void assertRefused(String file, String text, String... parts) {
    assertThatThrownBy(() -> parse(file, text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(parts);
  }

  protected static double probability(CausalModel model, String event) {
    return model
        .prior(event)
        .orElseThrow(
            () -> new AssertionError(event + " has no prior: " + model.priorProblem(event)))
        .probability()
        .orElseThrow();
  }

  protected static String problem(CausalModel model, String event) {
    assertThat(model.prior(event)).isEmpty();
    return model.priorProblem(event).orElseThrow();
  }

  /** A variable's value for inputs a, b and c counting from 000 to 111. */
  protected static String truthTable(CausalModel model, String variable) {
    StringBuilder table = new StringBuilder();
    for (int bits = 0; bits < 8; bits++) {
      Context context = Context.allFalse();
      for (int i = 0; i < 3; i++) {
        String input = "abc".substring(i, i + 1);
        context =
            model.isEndogenous(input) ? context.with(input, (bits >> (2 - i) & 1) == 1) : context;
      }
      table.append(model.in(context).isTrue(variable) ? 1 : 0);
    }
    return table.toString();
  }

  protected static String causal(CausalModel model) throws IOException {
    return written(model, ModelWriter.CAUSAL);
  }

  protected static String written(CausalModel model, ModelWriter writer) throws IOException {
    StringWriter text = new StringWriter();
    writer.write(model, text);
    return text.toString();
  }
}
