package org.culprit.formats.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.culprit.InvalidInputException;

/** Turns a failure to read or write into advice. */
public final class FileErrors {
  private FileErrors() {}

  /** For a file that could not be read. */
  public static InvalidInputException reading(String file, IOException e) {
    return new InvalidInputException("cannot read " + file + ": " + reason(e, "file"), e);
  }

  /** For a file that could not be written. */
  public static InvalidInputException writing(String file, IOException e) {
    return new InvalidInputException("cannot write " + file + ": " + reason(e, "folder"), e);
  }

  private static String reason(IOException e, String missing) {
    if (e instanceof NoSuchFileException) {
      return "no such " + missing + ". Check the path.";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied. Check its permissions.";
    }
    return (e instanceof FileSystemException known ? known.getReason() : e.getMessage())
        + ". Check the path and the disk.";
  }
}
