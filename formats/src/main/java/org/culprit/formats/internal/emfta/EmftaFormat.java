package org.culprit.formats.internal.emfta;

import java.util.List;
import java.util.Set;
import org.culprit.CausalModel;
import org.culprit.formats.internal.reading.Format;
import org.culprit.formats.internal.reading.ModelFiles;
import org.culprit.formats.internal.reading.Source;
import org.culprit.formats.internal.reading.XmlElement;

/** EMFTA's XML. */
public final class EmftaFormat implements Format {
  @Override
  public List<String> extensions() {
    return List.of("emfta");
  }

  @Override
  public boolean hasSignature(Source source) {
    return source.hasRoot(Set.of(EmftaParser.ROOT));
  }

  @Override
  public CausalModel read(ModelFiles files) {
    return new EmftaParser(files.warnings())
        .parse(XmlElement.parse(files.first(), files.warnings()));
  }
}
