package org.culprit.formats.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.culprit.formats.ModelFormat;
import org.culprit.formats.ReaderTestCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForeignFormatTest extends ReaderTestCase {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "m.json|{\"nodes\": [], \"toplevel\": \"4\"}|Storm",
        "m.txt|TOP + X Y\\nENDTREE|FTAP",
        "m.txt|# a circuit\\n.model adder\\n.inputs x|BLIF",
        "m.bench|aag 1 1 0 1 0\\n2\\n2|AIGER",
        "m.txt|targets, factors\\nx, !y|BoolNet",
        "m.txt|Gate: G\\n- type: OR\\n- inputs: A|PFTA",
        "m.txt|title: T\\nattacks:\\n- phish: Send mail|Deciduous",
        "m.yml|a:\\n  - b|YAML",
        "m.JSInp|{\"saphiresolveinput\": {}}|SAPHIRE",
        "m.txt|TREE top: a, b|took the file for causal",
        "m.bnet|x, !y|BoolNet",
        "m.txt|c note\\np cnf 1 1\\n1 0|DIMACS",
        "m.xml|<sbml level='3'/>|SBML",
        "m.txt|digraph \"m\" {\\n}|Graphviz",
        "log.csv|id,a\\nx,1|ContextTable.builder()",
        "q.jsonl|{\"id\": 1}\\n{\"id\": 2}|batch"
      })
  void aKnownFormatIsNamedWithThoseThatAreRead(String file, String text, String name) {
    assertRefused(
        file, text.replace("\\n", "\r\n"), file + ":", name, "open-psa, galileo", "emfta");
  }

  @Test
  void aBinaryFileIsNamedToo() throws IOException {
    Path file = Files.writeString(folder.resolve("m"), "aig 3 2 0 1 1\n6\n\2\0");
    assertThatThrownBy(() -> reader.read(file)).hasMessageContaining("AIGER");
  }

  @Test
  void aForeignExtensionHidesNeitherAModelNorItsError() {
    assertThat(parse("m.blif", "a = 1").endogenous()).containsExactly("a");
    assertRefused("m.fta", "toplevel T;\nT pand a b;", "m.fta:2: T is a pand gate");
  }

  @Test
  void theDetectedFormatCanBeAskedFor() throws IOException {
    Path file = Files.writeString(folder.resolve("m.xml"), "<sandtree/>");
    assertThat(reader.formatOf(file)).isEqualTo(ModelFormat.ADTOOL);
    assertThat(reader.withFormat(ModelFormat.named("EMFTA")).formatOf(file))
        .isEqualTo(ModelFormat.EMFTA);
  }
}
