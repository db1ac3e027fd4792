package org.culprit.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.ByteSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class LinesTest {
  private static Lines lines(InputStream in) {
    return new Lines(in, "t", StandardCharsets.UTF_8, warning -> {});
  }

  @Test
  void aLineThatIsTooLongCostsOnlyItself() throws IOException {
    ByteSource block = ByteSource.wrap("x".repeat(1 << 16).getBytes(StandardCharsets.UTF_8));
    ByteSource text =
        ByteSource.concat(
            ByteSource.wrap(new byte[] {'a', '\n'}),
            ByteSource.concat(Collections.nCopies((Lines.LONGEST >> 16) + 1, block)),
            ByteSource.wrap(new byte[] {'\r', '\n', 'b'}));
    try (Lines lines = lines(text.openStream())) {
      assertThat(lines.next()).isEqualTo("a");
      assertThatThrownBy(lines::next).hasMessageContainingAll("t:2:", "limit of 67108864");
      assertThat(lines.next()).isEqualTo("b");
      assertThat(lines.number()).isEqualTo(3);
    }
  }

  @Test
  void bytesThatCannotBeDecodedEndTheText() {
    try (Lines lines =
        lines(new ByteArrayInputStream(new byte[] {'a', '\r', 'b', '\r', -1, 'c'}))) {
      assertThat(lines.next()).isEqualTo("a");
      assertThat(lines.next()).isEqualTo("b");
      assertThatThrownBy(lines::next).hasMessageContaining("t:3: this is not valid UTF-8");
      assertThat(lines.next()).isNull();
    }
  }
}
