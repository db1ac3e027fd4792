package org.culprit.dmn;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.culprit.InvalidInputException;
import org.culprit.dmn.Element.Requirement;
import org.culprit.dmn.Logic.Refused;
import org.culprit.formats.internal.reading.Source;
import org.culprit.formats.internal.reading.XmlElement;
import org.jspecify.annotations.Nullable;

/** Reads one DMN file, and the local files that it imports, into {@link Element elements}. */
final class DmnReader {
  private static final Pattern ROOT = Pattern.compile("<(\\w+:)?definitions\\s[^>]*+>");
  private static final int DEEPEST = 100;

  private final Path file;
  private final List<String> prefix;
  private final List<Path> importing;
  private final Consumer<String> warnings;
  private final AtomicInteger formulas;
  private final XmlElement root;
  private final Map<String, DmnReader> imports = new LinkedHashMap<>();
  private final Map<String, XmlElement> definitions = new HashMap<>();
  private final Map<String, ItemType> types = new HashMap<>();
  private final Map<String, Element> byId = new HashMap<>();
  final Map<Element, XmlElement> elements = new LinkedHashMap<>();
  final Dialect dialect;

  DmnReader(Path file, @Nullable Dialect dialect, Consumer<String> warnings) {
    this(file, dialect, warnings, List.of(), List.of(), new AtomicInteger());
  }

  private DmnReader(
      Path file,
      @Nullable Dialect chosen,
      Consumer<String> warnings,
      List<String> prefix,
      List<Path> importing,
      AtomicInteger formulas) {
    this.file = file;
    this.prefix = prefix;
    this.warnings = warnings;
    this.formulas = formulas;
    this.importing = plus(importing, file.toAbsolutePath().normalize());
    Source source = Source.read(file, null, warnings);
    root = XmlElement.parse(source, warnings);
    if (!root.name.equals("definitions")) {
      throw root.error(
          "this is not DMN: its root element is <" + root.name + ">, not <definitions>.");
    }
    Matcher tag = ROOT.matcher(source.text());
    boolean camunda = tag.find() && tag.group().matches("(?is).*(camunda|operaton).*");
    dialect = chosen != null ? chosen : camunda ? Dialect.CAMUNDA : Dialect.STANDARD;
    children(root, "import").forEach(this::readImport);
    children(root, "itemDefinition").forEach(item -> definitions.put(text(item, "name"), item));
    root.children.forEach(this::declare);
    elements.forEach(this::link);
    Set<Element> checked = new HashSet<>();
    elements.keySet().forEach(element -> refuseCycle(element, new ArrayList<>(), checked));
    elements.forEach(this::define);
  }

  private static <T> List<T> plus(List<T> list, T last) {
    return ImmutableList.<T>builder().addAll(list).add(last).build();
  }

  static List<XmlElement> children(XmlElement parent, String name) {
    return parent.children.stream().filter(child -> child.name.equals(name)).toList();
  }

  static Optional<XmlElement> child(XmlElement parent, String name) {
    return children(parent, name).stream().findFirst();
  }

  static String text(XmlElement element, String attribute) {
    return Feel.name(element.attribute(attribute).orElse(""));
  }

  /** Looks for an import at its location if that is a relative path, and else beside this file. */
  private void readImport(XmlElement element) {
    String namespace = text(element, "namespace");
    if (!Ascii.toLowerCase(text(element, "importType")).contains("dmn")
        || dialect == Dialect.CAMUNDA) {
      return;
    }
    String location = text(element, "locationURI");
    List<Path> candidates = new ArrayList<>();
    if (location.matches("[\\p{L}\\p{N}._][\\p{L}\\p{N}._ /-]*")) {
      candidates.add(file.resolveSibling(location));
    }
    try (Stream<Path> siblings = Files.list(file.toAbsolutePath().resolveSibling(""))) {
      siblings.filter(path -> path.toString().endsWith(".dmn")).sorted().forEach(candidates::add);
    } catch (IOException e) {
      warnings.accept(element.about("the folder could not be searched for this import."));
    }
    for (Path candidate : candidates) {
      if (Files.isRegularFile(candidate) && hasNamespace(candidate, namespace)) {
        if (importing.contains(candidate.toAbsolutePath().normalize())) {
          throw element.error(
              candidate + " is imported by a file that it imports.", "Remove one of the imports.");
        }
        String name = text(element, "name");
        imports.put(
            name,
            new DmnReader(
                candidate,
                dialect,
                warnings,
                name.isEmpty() ? prefix : plus(prefix, name),
                importing,
                formulas));
        return;
      }
    }
    warnings.accept(
        element.about(
            "no local file has the imported namespace "
                + namespace
                + ". Put that file beside this one."));
  }

  private static boolean hasNamespace(Path candidate, String namespace) {
    try {
      Source source = Source.read(candidate, null, warning -> {});
      return source.text().contains(namespace)
          && text(XmlElement.parse(source, warning -> {}), "namespace").equals(namespace);
    } catch (InvalidInputException notDmn) {
      return false;
    }
  }

  private void declare(XmlElement xml) {
    Element.Kind kind =
        switch (xml.name) {
          case "inputData" -> Element.Kind.INPUT;
          case "decision" -> Element.Kind.DECISION;
          case "businessKnowledgeModel", "decisionService" -> Element.Kind.KNOWLEDGE;
          default -> null;
        };
    // To Camunda, all but the decisions is a drawing.
    if (kind == null || (dialect == Dialect.CAMUNDA && kind != Element.Kind.DECISION)) {
      return;
    }
    String id = text(xml, "id");
    String name = text(xml, "name").isEmpty() ? xml.required("id") : text(xml, "name");
    Optional<XmlElement> variable = child(xml, "variable");
    Element element =
        new Element(
            kind,
            id,
            plus(prefix, name),
            dialect == Dialect.CAMUNDA ? variable.map(own -> text(own, "name")).orElse(name) : name,
            type(variable.map(own -> text(own, "typeRef")).orElse("")));
    if (!id.isEmpty() && byId.put(id, element) != null) {
      throw xml.error("the id " + id + " is used twice.", "Give each element its own.");
    }
    if (dialect == Dialect.STANDARD
        && elements.keySet().stream()
            .anyMatch(
                other ->
                    other.name.equals(element.name)
                        && (kind != Element.Kind.INPUT || other.kind != kind))) {
      throw xml.error("the name " + name + " is used twice.", "Give each element its own.");
    }
    elements.put(element, xml);
  }

  private void link(Element element, XmlElement xml) {
    for (XmlElement requirement : xml.children) {
      for (XmlElement target : requirement.children) {
        boolean decision = target.name.equals("requiredDecision");
        boolean other =
            target.name.equals("requiredInput") || target.name.equals("requiredKnowledge");
        if (!requirement.name.equals("authorityRequirement")
            && (decision || (other && dialect == Dialect.STANDARD))) {
          Requirement found = find(text(target, "href"));
          if (found != null) {
            element.requirements.add(found);
          } else {
            element.logic =
                new Refused(
                    target.about(
                        element.name
                            + " requires "
                            + text(target, "href")
                            + ", which is not in this file or a local import."));
          }
        }
      }
    }
  }

  private @Nullable Requirement find(String href) {
    int hash = href.lastIndexOf('#');
    String namespace = href.substring(0, Math.max(0, hash));
    String id = href.substring(hash + 1);
    for (Map.Entry<String, DmnReader> imported : imports.entrySet()) {
      Element element = imported.getValue().byId.get(id);
      if (element != null && text(imported.getValue().root, "namespace").equals(namespace)) {
        return new Requirement(imported.getKey(), element);
      }
    }
    Element own = byId.get(id);
    return own == null ? null : new Requirement("", own);
  }

  private void refuseCycle(Element element, List<Element> path, Set<Element> checked) {
    if (path.contains(element) || path.size() > 10 * DEEPEST) {
      throw requireNonNull(elements.get(path.get(0)))
          .error(
              element.name
                  + (path.contains(element) ? " requires itself" : " is required too deeply")
                  + ", by way of "
                  + path.get(path.size() - 1).name
                  + ".",
              "Remove a requirement.");
    }
    // A knowledge model may require itself, in order to call itself.
    element.requirements.removeIf(
        own -> element.kind == Element.Kind.KNOWLEDGE && own.element().equals(element));
    if (checked.add(element)) {
      path.add(element);
      element.requirements.forEach(
          requirement -> refuseCycle(requirement.element(), path, checked));
      path.remove(element);
    }
  }

  private void define(Element element, XmlElement xml) {
    if (element.kind == Element.Kind.INPUT || !((Refused) element.logic).message().isEmpty()) {
      return;
    }
    Map<String, ItemType> names = new HashMap<>();
    Map<String, Map<String, ItemType>> imported = new HashMap<>();
    for (Requirement requirement : element.requirements) {
      (requirement.alias().isEmpty()
              ? names
              : imported.computeIfAbsent(requirement.alias(), alias -> new HashMap<>()))
          .put(requirement.element().variable, requirement.element().type);
    }
    imported.forEach((alias, members) -> names.put(alias, new ItemType("", "", members, false)));
    if (element.kind == Element.Kind.KNOWLEDGE) {
      names.put(element.variable, ItemType.ANY);
    }
    try {
      if (xml.name.equals("decisionService")) {
        throw xml.error(
            "the decision service " + element.name + " is called, which is not supported.",
            "Ask about its decisions.");
      }
      element.logic =
          new LogicReader(this, element.name, dialect == Dialect.CAMUNDA ? Map.of() : names, 0)
              .inside(xml, element.type);
    } catch (InvalidInputException e) {
      element.logic = new Refused(String.valueOf(e.getMessage()));
    }
  }

  int nextFormula() {
    return formulas.incrementAndGet();
  }

  /** The language of the expressions that name none. */
  String language() {
    return text(root, "expressionLanguage");
  }

  ItemType type(String reference) {
    for (Map.Entry<String, DmnReader> imported : imports.entrySet()) {
      String qualifier = imported.getKey().isEmpty() ? "" : imported.getKey() + ".";
      if (reference.startsWith(qualifier)
          && imported.getValue().definitions.containsKey(reference.substring(qualifier.length()))) {
        return imported.getValue().type(reference.substring(qualifier.length()));
      }
    }
    String name =
        definitions.containsKey(reference) ? reference : reference.replaceFirst("^.*[:}]", "");
    XmlElement definition = definitions.get(name);
    if (definition == null) {
      String base = Ascii.toLowerCase(name);
      return new ItemType(base.equals("any") ? "" : base, "", Map.of(), base.equals("list"));
    }
    // A type that contains itself is cut off there.
    if (types.putIfAbsent(name, ItemType.ANY) == null) {
      types.put(name, type(definition, 0));
    }
    return requireNonNull(types.get(name));
  }

  private ItemType type(XmlElement definition, int depth) {
    checkDepth(definition, depth);
    ItemType base = type(definition.textOf("typeRef").orElse(""));
    Map<String, ItemType> fields = new LinkedHashMap<>(base.fields());
    children(definition, "itemComponent")
        .forEach(field -> fields.put(text(field, "name"), type(field, depth + 1)));
    String allowed =
        child(definition, "allowedValues")
            .or(() -> child(definition, "typeConstraint"))
            .flatMap(tests -> tests.textOf("text"))
            .orElse(base.allowed());
    return new ItemType(
        base.base(),
        allowed,
        fields,
        base.isList() || text(definition, "isCollection").equals("true"));
  }

  static void checkDepth(XmlElement element, int depth) {
    if (depth > DEEPEST) {
      throw element.error("this is nested more than " + DEEPEST + " deep.", "Flatten the model.");
    }
  }
}
