package org.culprit.formats.internal.reading;

import java.util.List;
import org.culprit.CausalModel;
import org.culprit.InvalidInputException;

/**
 * One format of model files. To add a format, implement this in a package of its own and register
 * it as a constant of {@code ModelFormat}.
 *
 * <p>A file is given to the format whose signature it has, else to the one with its extension, else
 * to the one that it resembles.
 */
public interface Format {
  /** The usual extensions, in lower case and without the dot. */
  List<String> extensions();

  /** Whether the content is unmistakably in this format, whatever the file is called. */
  default boolean hasSignature(Source source) {
    return false;
  }

  /** Whether the lines look like this format's. */
  default boolean resembles(Source source) {
    return false;
  }

  /** Whether one model may be given as several files. */
  default boolean maySpanFiles() {
    return false;
  }

  /** Reads a model, or throws {@link InvalidInputException} with the file and the line. */
  CausalModel read(ModelFiles files);
}
