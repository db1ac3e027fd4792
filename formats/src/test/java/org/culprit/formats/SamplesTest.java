package org.culprit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.Context;
import org.junit.jupiter.api.Test;

/** Every real file of the conformance suite loads, or is refused, as that suite says. */
class SamplesTest extends ReaderTestCase {
  @Test
  void loadAndSurviveConversion() throws IOException {
    Path samples =
        Path.of(System.getProperty("culprit.test.root"), "..", "shared", "conformance", "files");
    assumeTrue(
        Files.isDirectory(samples) || Boolean.getBoolean("culprit.test.required"),
        "no conformance files");
    List<Path> files;
    try (Stream<Path> all = Files.walk(samples)) {
      files =
          all.filter(file -> Files.isRegularFile(file) && !file.startsWith(samples.resolve("dmn")))
              .toList();
    }
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      warnings.clear();
      if (file.endsWith("pand.dft")) {
        assertThatThrownBy(() -> reader.read(file)).hasMessageContaining("is a pand gate");
        continue;
      }
      CausalModel model = reader.read(file);
      assertThat(!warnings.isEmpty())
          .as("%s: %s", file, warnings)
          .isEqualTo(file.endsWith("get_cash.adt"));
      Random random = new Random(10);
      Context context = Context.of(Maps.toMap(model.exogenous(), name -> random.nextBoolean()));
      for (ModelWriter writer : List.of(ModelWriter.CAUSAL, ModelWriter.CAUSALMODEL)) {
        CausalModel back = parse("back", written(model, writer));
        assertThat(Maps.toMap(back.endogenous(), back.in(context)::isTrue))
            .isEqualTo(Maps.toMap(model.endogenous(), model.in(context)::isTrue));
        assertThat(Maps.toMap(back.exogenous(), back::prior))
            .isEqualTo(Maps.toMap(model.exogenous(), model::prior));
      }
    }
  }
}
