package org.culprit.explain.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CsvLinesTest {
  @Test
  void noPieceStartsAFormulaWhereverALineIsSplit() {
    Random random = new Random(1);
    String alphabet = "=+-@;,:|\t \"a7";
    for (int i = 0; i < 3000; i++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(1 + random.nextInt(8), 0, alphabet.length())
          .forEach(at -> text.append(alphabet.charAt(at)));
      String line = CsvLines.line(List.of("id", text.toString())).strip();
      for (char separator : ",;:|\t".toCharArray()) {
        assertThat(Splitter.on(separator).split(line))
            .as(line)
            .noneMatch(piece -> piece.matches("[ \"]*[-=+@].*"));
      }
      assertThat(Splitter.on(' ').split(line))
          .as(line)
          .noneMatch(piece -> piece.matches("\"*([=@].*[a7]|[-+].*a).*"));
    }
  }

  @Test
  void harmlessTextAndNumbersStayAsTheyAre() {
    assertThat(
            CsvLines.line(
                List.of("(a -> b = c)", "Had t been -5, x=1", new BigDecimal("-5"), "jam;=1+1")))
        .isEqualTo("(a -> b = c),\"Had t been -5, x=1\",-5,\"jam;'=1+1\"\n");
  }
}
