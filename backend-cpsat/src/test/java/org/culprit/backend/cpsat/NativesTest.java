package org.culprit.backend.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.culprit.BackendDescription;
import org.culprit.Culprit;
import org.culprit.InvalidInputException;
import org.junit.jupiter.api.Test;

class NativesTest {
  private static final List<String> CLASS_PATH =
      Splitter.on(File.pathSeparator).splitToList(System.getProperty("java.class.path"));

  private static boolean holdsNatives(String jar) {
    return jar.matches(".*ortools-(linux|darwin|win32)[^/]*\\.jar");
  }

  @Test
  void aBuildBringsNoOtherPlatformsNatives() {
    assertThat(CLASS_PATH.stream().filter(NativesTest::holdsNatives)).hasSizeLessThan(2);
  }

  @Test
  void withoutNativesTheBackendIsListedAndChoosingItSaysWhy() throws Exception {
    List<String> others = CLASS_PATH.stream().filter(jar -> !holdsNatives(jar)).toList();
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                String.join(File.pathSeparator, others),
                Chooser.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .startsWith("[cpsat] the backend cpsat cannot load the native library of OR-Tools on ")
        .hasLineCount(1);
    assertThat(process.waitFor()).isZero();
  }

  static final class Chooser {
    public static void main(String[] args) {
      System.out.print(Culprit.backends().stream().map(BackendDescription::name).toList() + " ");
      try {
        System.out.println(Culprit.builder().backend("cpsat").build().backend());
      } catch (InvalidInputException e) {
        System.out.println(e.getMessage());
      }
    }

    private Chooser() {}
  }
}
