package org.culprit.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.CharStreams;
import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextReaderTest {
  private static final String TEXT = "ascii first\n".repeat(10_000) + "Überlingen – café €";

  private final List<String> warnings = new ArrayList<>();

  private String read(byte[] bytes, Charset given) throws IOException {
    return CharStreams.toString(
        new TextReader(new ByteArrayInputStream(bytes), "f", given, warnings::add));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true"
  })
  void detectsUnicode(Charset charset, boolean marked) throws IOException {
    assertThat(read(((marked ? "\uFEFF" : "") + TEXT).getBytes(charset), null)).isEqualTo(TEXT);
    assertThat(warnings).isEmpty();
  }

  @Test
  void saysWhenItAssumesWindows1252() throws IOException {
    assertThat(read(TEXT.getBytes("windows-1252"), null)).isEqualTo(TEXT);
    assertThat(warnings).singleElement().asString().contains("f:10001", "Windows-1252");
  }

  @Test
  void decodesACharacterThatStraddlesTwoReads() throws IOException {
    for (int padding = 65_530; padding < 65_540; padding++) {
      String text = "x".repeat(padding) + "😀€";
      assertThat(read(text.getBytes(StandardCharsets.UTF_8), null)).isEqualTo(text);
    }
  }

  @Test
  void refusesToGuessAnotherCodePage() throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] bytes = "a\nпричина".getBytes(cyrillic);
    assertThatThrownBy(() -> read(bytes, null))
        .hasMessageContainingAll("f:2", "ModelReader.withEncoding()");
    assertThat(read(bytes, cyrillic)).isEqualTo("a\nпричина");
  }

  @Test
  void refusesAMixture() {
    byte[] mixed =
        Bytes.concat(
            "é\n".getBytes(StandardCharsets.UTF_8), "é\n".getBytes(StandardCharsets.ISO_8859_1));
    assertThatThrownBy(() -> read(mixed, null)).hasMessageContainingAll("f:2", "not valid UTF-8");
  }
}
