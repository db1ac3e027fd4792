package org.culprit.formats;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.culprit.CausalModel;
import org.culprit.InvalidInputException;
import org.culprit.formats.internal.causal.CausalWriter;
import org.culprit.formats.internal.causalmodel.CausalModelJson;
import org.culprit.formats.internal.dot.DotWriter;

/** Writes models. Reading one back gives the same variables, labels and answers. */
public enum ModelWriter {
  /** Culprit's own {@code .causal} text. */
  CAUSAL,
  /** HP2SAT's {@code .causalmodel} JSON. */
  CAUSALMODEL,
  /** A Graphviz drawing, which cannot be read back. */
  DOT;

  /**
   * Writes a UTF-8 file, whole or not at all.
   *
   * @throws InvalidInputException if the file cannot be written, or the format cannot hold the
   *     model
   */
  public void write(CausalModel model, Path file) {
    WholeFile.write(file, out -> write(model, out));
  }

  /** Writes to a stream, and leaves it open. */
  public void write(CausalModel model, Writer out) throws IOException {
    write(model, out, warning -> {});
  }

  /**
   * Writes to a stream, and leaves it open.
   *
   * @param warnings hears of what Culprit reads back but the format's own tool cannot
   */
  public void write(CausalModel model, Writer out, Consumer<String> warnings) throws IOException {
    switch (this) {
      case CAUSAL -> CausalWriter.write(model, out);
      case CAUSALMODEL -> CausalModelJson.write(model, out, warnings);
      case DOT -> DotWriter.write(model, out);
    }
  }
}
