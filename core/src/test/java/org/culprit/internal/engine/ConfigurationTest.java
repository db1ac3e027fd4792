package org.culprit.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.culprit.Culprit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigurationTest {
  @TempDir Path folder;

  private final Map<String, String> explicit = new HashMap<>();
  private final Properties system = new Properties();
  private final Map<String, String> environment = new HashMap<>();
  private Path file;

  private Settings settings() throws IOException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      return new Configuration(explicit, system, environment, file, loader).settings();
    }
  }

  @Test
  void eachSourceOverridesThoseBelow() throws IOException {
    assertThat(settings().backend()).isEmpty();
    Files.writeString(
        folder.resolve("culprit.properties"), "culprit.backend=resource\ntimeout=2.5");
    assertThat(settings().backend()).contains("resource");
    file = Files.writeString(folder.resolve("my.conf"), "backend = file");
    assertThat(settings().backend()).contains("file");
    environment.put("CULPRIT_BACKEND", "environment");
    assertThat(settings().backend()).contains("environment");
    system.put("culprit.backend", "property");
    assertThat(settings().backend()).contains("property");
    explicit.put("backend", "call");
    assertThat(settings().backend()).contains("call");
    assertThat(settings().timeoutNanos()).isEqualTo(2_500_000_000L);
  }

  @Test
  void readsAFileAsWindowsSavesIt() throws IOException {
    file =
        Files.writeString(
            folder.resolve("my.conf"),
            "solver-command = C:\\tools\\решатель \r\nmine.seed=7\r\n",
            StandardCharsets.UTF_16);
    assertThat(settings().options().apply("solver-command")).contains("C:\\tools\\решатель");
    assertThat(settings().options().apply("mine.seed")).contains("7");
  }

  @Test
  void saysWhereAWrongSettingCameFrom() throws IOException {
    environment.put("CULPRIT_TIMEOUT", "soon");
    assertThatThrownBy(this::settings)
        .hasMessageContainingAll("environment variable CULPRIT_TIMEOUT", "seconds above 0");
    file = Files.writeString(folder.resolve("my.conf"), "bakend = ilp");
    assertThatThrownBy(this::settings).hasMessageContainingAll("my.conf", "Did you mean backend?");
  }

  @Test
  void namesTheDependencyOfAMissingBackend() {
    assertThatThrownBy(Culprit::create)
        .hasMessageContainingAll("culprit-backend-sat4j", "Backends present: none");
    assertThatThrownBy(() -> Culprit.builder().backend("logicng-glucose").build())
        .hasMessageContaining("culprit-backend-logicng.");
  }
}
