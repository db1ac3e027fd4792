package org.culprit.formats.internal.openpsa;

import com.google.common.base.Splitter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.culprit.formats.internal.reading.Source;
import org.culprit.formats.internal.reading.XmlElement;

/** Replaces Open-PSA's {@code include} and XInclude's with the local files that they name. */
final class XmlIncludes {
  private static final int DEEPEST = 100;

  // A scheme of two letters or more, so that a drive letter is not one; or a network share.
  private static final Pattern REMOTE = Pattern.compile("(?s)([a-zA-Z][\\w+.-]+:|[/\\\\]{2}).*");
  private static final Pattern POINTER = Pattern.compile("xpointer\\(/([\\w*/-]++)\\)");

  private final Function<Path, Source> loader;
  private final Set<String> taken = new HashSet<>();
  private final Set<Path> open = new HashSet<>();

  XmlIncludes(Function<Path, Source> loader) {
    this.loader = loader;
  }

  /** The root of each file. A file that is reached twice counts once. */
  List<XmlElement> expand(List<Source> sources) {
    List<XmlElement> roots = new ArrayList<>();
    for (Source source : sources) {
      if (taken.add(identity(source.path()).toString())) {
        roots.add(expand(source));
      }
    }
    return roots;
  }

  private static Path identity(Path file) {
    return file.toAbsolutePath().normalize();
  }

  private XmlElement expand(Source source) {
    XmlElement root = XmlElement.parse(source);
    open.add(identity(source.path()));
    Deque<XmlElement> work = new ArrayDeque<>(List.of(root));
    while (!work.isEmpty()) {
      XmlElement element = work.pop();
      List<XmlElement> original = List.copyOf(element.children);
      element.children.clear();
      for (XmlElement child : original) {
        if (child.name.equals("include")) {
          element.children.addAll(include(child));
        } else {
          element.children.add(child);
          work.push(child);
        }
      }
    }
    open.remove(identity(source.path()));
    return root;
  }

  private List<XmlElement> include(XmlElement include) {
    Path file = target(include);
    if (open.contains(identity(file)) || open.size() > DEEPEST) {
      throw include.error(
          "the includes around "
              + file
              + " form a cycle or nest more than "
              + DEEPEST
              + " deep; remove one");
    }
    String pointer = include.attribute("xpointer").orElse("");
    Matcher path = POINTER.matcher(pointer);
    if (!pointer.isEmpty() && !path.matches()) {
      throw include.error(
          "the xpointer "
              + pointer
              + " is not supported. Use a plain path, such as xpointer(/opsa-mef/*).");
    }
    boolean whole = pointer.isEmpty() || pointer.equals("xpointer(/opsa-mef/*)");
    if (!taken.add(identity(file) + (whole ? "" : pointer))) {
      return List.of();
    }
    XmlElement root = expand(loader.apply(file));
    if (pointer.isEmpty()) {
      return root.name.equals("opsa-mef") ? root.children : List.of(root);
    }
    List<XmlElement> level = List.of(root);
    List<XmlElement> selected = level;
    for (String step : Splitter.on('/').split(path.group(1))) {
      selected = level.stream().filter(e -> step.equals("*") || step.equals(e.name)).toList();
      level = selected.stream().flatMap(e -> e.children.stream()).toList();
    }
    if (selected.isEmpty()) {
      throw include.error(pointer + " selects nothing in " + file + "; correct the path");
    }
    return selected;
  }

  private static Path target(XmlElement include) {
    String target = include.attribute("file").orElseGet(() -> include.required("href"));
    if (REMOTE.matcher(target).matches()) {
      throw include.error(
          "the include "
              + target
              + " is not a local path, and Culprit never uses the network."
              + " Copy the file beside the model and give its name.");
    }
    try {
      Path file = include.file.resolveSibling(target);
      if (!Files.isRegularFile(file)) {
        file = include.file.resolveSibling(target.replace("%20", " ").replace('\\', '/'));
      }
      if (Files.isRegularFile(file)) {
        return file;
      }
    } catch (InvalidPathException e) {
      throw include.error("the include " + target + " is not a path here: " + e.getReason());
    }
    throw include.error("the included file " + target + " is not there. Check the path.");
  }
}
