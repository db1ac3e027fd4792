package org.culprit.formats.internal.reading;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.culprit.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** An XML element that knows its line. No DTD or external entity is ever loaded. */
public final class XmlElement {
  /** The deepest nesting of elements. */
  public static final int DEEPEST = 100_000;

  public final String name;
  public final Path file;
  public final List<XmlElement> children = new ArrayList<>(0);
  private final int line;
  private final Map<String, String> attributes;
  private @Nullable StringBuilder text;

  private XmlElement(XMLStreamReader in, Path file, int skippedLines) {
    this.file = file;
    name = in.getLocalName();
    line = in.getLocation().getLineNumber() + skippedLines;
    Map<String, String> all = new HashMap<>();
    for (int i = 0; i < in.getAttributeCount(); i++) {
      all.put(in.getAttributeLocalName(i), in.getAttributeValue(i));
    }
    attributes = Map.copyOf(all);
  }

  public static XmlElement parse(Source source) {
    return parse(source, false);
  }

  public static String rootName(Source source) {
    return parse(source, true).name;
  }

  private static XmlElement parse(Source source, boolean rootOnly) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // The JDK's own limit varies by release.
    factory.setProperty("jdk.xml.maxElementDepth", 0);
    String text = source.text().stripLeading();
    String blank = source.text().substring(0, source.text().length() - text.length());
    int skipped = CharMatcher.is('\n').countIn(blank);
    try {
      return read(factory.createXMLStreamReader(new StringReader(text)), source, skipped, rootOnly);
    } catch (XMLStreamException e) {
      Location at = e.getLocation();
      String problem = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw source.error(
          at == null ? 1 : Math.max(1, at.getLineNumber()) + skipped,
          "not well-formed XML: "
              + problem
              + (text.contains("<!ENTITY") ? " A DTD is never read; write its entities out." : ""));
    } catch (MissingResourceException e) {
      // The JDK has no message for a control character inside a DTD.
      throw source.error(
          1, "not well-formed XML: its DTD has an invalid character. Remove the DTD.");
    }
  }

  private static XmlElement read(XMLStreamReader in, Source source, int skipped, boolean rootOnly)
      throws XMLStreamException {
    Deque<XmlElement> open = new ArrayDeque<>();
    XmlElement closed = null;
    while (in.hasNext()) {
      switch (in.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          XmlElement element = new XmlElement(in, source.path(), skipped);
          if (rootOnly) {
            return element;
          }
          if (open.size() == DEEPEST) {
            throw element.error(
                "elements are nested more than " + DEEPEST + " deep; flatten the model");
          }
          if (!open.isEmpty()) {
            open.element().children.add(element);
          }
          open.push(element);
        }
        case XMLStreamConstants.END_ELEMENT -> closed = open.pop();
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
          if (!open.isEmpty()) {
            open.element().append(in);
          }
        }
        default -> {}
      }
    }
    return requireNonNull(closed);
  }

  private void append(XMLStreamReader in) {
    if (text == null && !in.isWhiteSpace()) {
      text = new StringBuilder();
    }
    if (text != null) {
      text.append(in.getText());
    }
  }

  public Optional<String> attribute(String key) {
    return Optional.ofNullable(attributes.get(key)).map(String::strip);
  }

  public String required(String key) {
    return attribute(key)
        .filter(value -> !value.isEmpty())
        .orElseThrow(() -> error("<" + name + "> needs the attribute " + key));
  }

  /** The text of the first child of this name, on one line, unless that is empty. */
  public Optional<String> textOf(String child) {
    return children.stream()
        .filter(element -> element.name.equals(child) && element.text != null)
        .findFirst()
        .map(
            element ->
                CharMatcher.whitespace().trimAndCollapseFrom(String.valueOf(element.text), ' '))
        .filter(content -> !content.isEmpty());
  }

  /** A message that starts with this element's file and line. */
  public String about(String problem) {
    return file + ":" + line + ": " + problem;
  }

  public InvalidInputException error(String problem) {
    return new InvalidInputException(about(problem));
  }
}
