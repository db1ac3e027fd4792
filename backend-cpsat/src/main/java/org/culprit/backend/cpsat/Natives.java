package org.culprit.backend.cpsat;

import com.google.ortools.Loader;
import com.google.ortools.sat.SolveWrapper;
import org.culprit.InvalidInputException;

/** Loads the native library of OR-Tools, once. */
final class Natives {
  private static boolean loaded;

  private Natives() {}

  static synchronized void require() {
    if (loaded) {
      return;
    }
    // Unpacking from a jar fails on an interrupted thread. The query will see the interrupt.
    boolean interrupted = Thread.interrupted();
    try {
      Loader.loadNativeLibraries();
      // The loader keeps some failures to itself, so only a native call shows that it worked.
      new SolveWrapper().delete();
      loaded = true;
    } catch (RuntimeException | LinkageError e) {
      throw new InvalidInputException(
          "the backend cpsat cannot load the native library of OR-Tools on "
              + System.getProperty("os.name")
              + " ("
              + System.getProperty("os.arch")
              + "). It needs this platform's jar from com.google.ortools, such as"
              + " ortools-linux-x86-64, on the class path, and a java.io.tmpdir (now "
              + System.getProperty("java.io.tmpdir")
              + ") from which programs may run. There are such jars for Linux with glibc and macOS"
              + " on x86-64 and ARM, and for Windows on x86-64. Elsewhere, choose another backend.",
          e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
