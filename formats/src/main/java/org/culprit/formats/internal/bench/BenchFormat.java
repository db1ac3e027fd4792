package org.culprit.formats.internal.bench;

import java.util.List;
import java.util.regex.Pattern;
import org.culprit.CausalModel;
import org.culprit.formats.internal.reading.Format;
import org.culprit.formats.internal.reading.ModelFiles;
import org.culprit.formats.internal.reading.Source;

/** The text of the ISCAS benchmark circuits. */
public final class BenchFormat implements Format {
  private static final String INPUT_LINE = "(?im)^[ \\t]*+INPUT[ \\t]*+\\(";

  @Override
  public List<String> extensions() {
    return List.of("bench");
  }

  @Override
  public boolean resembles(Source source) {
    return Pattern.compile(INPUT_LINE).matcher(source.text()).find();
  }

  @Override
  public CausalModel read(ModelFiles files) {
    return new BenchParser(files.first(), files.warnings()).parse();
  }
}
