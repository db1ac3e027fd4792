package org.culprit.formats.internal.adtool;

import java.util.List;
import org.culprit.CausalModel;
import org.culprit.formats.internal.reading.Format;
import org.culprit.formats.internal.reading.ModelFiles;
import org.culprit.formats.internal.reading.Source;
import org.culprit.formats.internal.reading.XmlElement;

/** ADTool's XML. */
public final class AdToolFormat implements Format {

  @Override
  public List<String> extensions() {
    return List.of("adt");
  }

  @Override
  public boolean hasSignature(Source source) {
    return source.hasRoot(AdToolParser.ROOTS);
  }

  @Override
  public CausalModel read(ModelFiles files) {
    return new AdToolParser(files.warnings())
        .parse(XmlElement.parse(files.first(), files.warnings()));
  }
}
