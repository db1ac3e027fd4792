package org.culprit.cli.options;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.culprit.InvalidInputException;

/**
 * Options that were saved in a file, and are given as {@code @FILE}. They are written as for a
 * shell, and a line that starts with # is a remark. A backslash is only itself, as a path on
 * Windows needs.
 */
public final class OptionFile {
  private static final Pattern PIECE =
      Pattern.compile("'([^']*)'|\"((?:[^\"]++|\"\")*+)\"|([^\\s'\"]+)|(\\s+)|(.)");

  private OptionFile() {}

  /** The arguments with each such file's in its place. An @ that names no file is only text. */
  public static String[] expand(String... args) {
    List<String> all = new ArrayList<>();
    for (String arg : args) {
      if (arg.startsWith("@") && new File(arg.substring(1)).isFile() && !new File(arg).exists()) {
        read(Path.of(arg.substring(1)), all);
      } else {
        all.add(arg);
      }
    }
    return all.toArray(String[]::new);
  }

  private static void read(Path file, List<String> args) {
    List<String> lines;
    try {
      lines = Files.readAllLines(file);
    } catch (IOException e) {
      throw new InvalidInputException(
          "the options in " + file + " cannot be read.",
          "Save the file as UTF-8, and let it be read.");
    }
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replace("\uFEFF", "").strip();
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      StringBuilder arg = new StringBuilder();
      for (MatchResult piece : PIECE.matcher(line + " ").results().toList()) {
        if (piece.group(5) != null) {
          throw new InvalidInputException(
              file + ":" + (i + 1) + ": a quote is not closed.", "Close it.");
        } else if (piece.group(4) != null) {
          args.add(arg.toString());
          arg.setLength(0);
        } else if (piece.group(2) != null) {
          arg.append(piece.group(2).replace("\"\"", "\""));
        } else {
          arg.append(piece.group(piece.group(1) == null ? 3 : 1));
        }
      }
    }
  }

  /** An argument as such a file has to have it. */
  static String quoted(String arg) {
    return arg.matches("[\\w.,/:=+-]+") ? arg : "'" + arg.replace("'", "'\"'\"'") + "'";
  }
}
