package org.culprit.formats.internal.causal;

import java.util.List;
import org.culprit.CausalModel;
import org.culprit.formats.internal.reading.Format;
import org.culprit.formats.internal.reading.ModelFiles;

/** Culprit's own text, which is also tried when no other format fits. */
public final class CausalFormat implements Format {

  @Override
  public List<String> extensions() {
    return List.of("causal");
  }

  @Override
  public CausalModel read(ModelFiles files) {
    return new CausalParser(files.first(), files.warnings()).parse();
  }
}
