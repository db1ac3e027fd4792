package org.culprit.batch;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;

/** Jars that the distribution keeps off the class path, where each would slow every start. */
final class OptionalJars {
  private OptionalJars() {}

  /** A loader for the jars in a folder beside this library's jar, if there is such a folder. */
  static ClassLoader in(String folder) {
    ClassLoader own = OptionalJars.class.getClassLoader();
    CodeSource source = OptionalJars.class.getProtectionDomain().getCodeSource();
    if (source == null || !source.getLocation().getProtocol().equals("file")) {
      return own;
    }
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(
            Path.of(source.getLocation().toURI()).resolveSibling(folder), "*.jar")) {
      List<URL> urls = new ArrayList<>();
      for (Path jar : jars) {
        urls.add(jar.toUri().toURL());
      }
      return new URLClassLoader(urls.toArray(URL[]::new), own);
    } catch (IOException | URISyntaxException noFolder) {
      return own;
    }
  }
}
