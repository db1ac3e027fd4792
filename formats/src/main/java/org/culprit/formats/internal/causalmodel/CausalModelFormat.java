package org.culprit.formats.internal.causalmodel;

import java.util.List;
import org.culprit.CausalModel;
import org.culprit.formats.internal.reading.Format;
import org.culprit.formats.internal.reading.ModelFiles;
import org.culprit.formats.internal.reading.Source;

/** HP2SAT's JSON. */
public final class CausalModelFormat implements Format {

  @Override
  public List<String> extensions() {
    return List.of("causalmodel", "json");
  }

  @Override
  public boolean hasSignature(Source source) {
    return source.startsWith('{');
  }

  @Override
  public CausalModel read(ModelFiles files) {
    return CausalModelJson.read(files.first(), files.warnings());
  }
}
