package org.culprit.formats.internal.openpsa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.culprit.CausalModel;
import org.culprit.Expression;
import org.culprit.formats.internal.reading.Definitions;
import org.culprit.formats.internal.reading.IgnoredXml;
import org.culprit.formats.internal.reading.XmlElement;
import org.culprit.internal.syntax.Names;

/** Reads the fault trees of an Open-PSA model. */
final class OpenPsaParser {
  static final Set<String> ROOTS = Set.of("opsa-mef", "open-psa");

  private static final int DEEPEST_COMPONENT = 100;
  private static final List<String> DEFINITION_ATTRIBUTES = List.of("name", "role");
  private static final Set<String> WITHOUT_LOGIC =
      Set.of(
          "label",
          "attributes",
          "define-parameter",
          "define-extern-library",
          "define-extern-function");
  private static final Set<String> EVENT_TREE_LAYER =
      Set.of(
          "define-event-tree",
          "define-initiating-event",
          "define-initiating-event-group",
          "define-consequence",
          "define-consequence-group",
          "define-rule");

  private record Visit(XmlElement element, String scope, boolean isPrivate) {}

  private final Consumer<String> warnings;
  private final Definitions<XmlElement> model = Definitions.byElement();
  private final EventTable table;
  private final StochasticLayer probabilities;
  private final IgnoredXml ignored;
  private final Map<String, XmlElement> commonCauseGroups = new HashMap<>();
  private final Set<Visit> visited = new HashSet<>();
  private final List<String> faultTrees = new ArrayList<>();
  private final List<XmlElement> eventTrees = new ArrayList<>();
  private final Map<String, Event> undefined = new LinkedHashMap<>();
  private final Map<String, XmlElement> doubtful = new LinkedHashMap<>();
  private boolean definesBasicEvents;

  OpenPsaParser(OptionalDouble missionTime, Consumer<String> warnings) {
    this.warnings = warnings;
    table = new EventTable(warnings);
    ignored = new IgnoredXml(warnings);
    probabilities = new StochasticLayer(missionTime, ignored, warnings);
  }

  CausalModel parse(List<XmlElement> roots) {
    for (XmlElement root : roots) {
      if (!ROOTS.contains(root.name)) {
        throw root.error(
            "the root element is <" + root.name + ">.",
            "Culprit reads <opsa-mef> as open-psa, <adtree> and <sandtree> as adtool, and"
                + " <FTAModel> as emfta.");
      }
      collect(root, "", false, 0);
    }
    XmlElement first = roots.get(0);
    if (table.events().stream().noneMatch(event -> event.kind().equals(Event.GATE))) {
      throw first.error(
          (eventTrees.isEmpty()
                  ? "there are no gates"
                  : "this has only event trees, which Culprit does not read")
              + ".",
          "Give the file with the fault trees.");
    }
    if (!eventTrees.isEmpty()) {
      List<String> names =
          eventTrees.stream().map(tree -> tree.attribute("name").orElse(tree.name)).toList();
      warnings.accept(
          eventTrees.get(0).about("event trees and their rules are ignored: " + Names.list(names)));
    }
    definesBasicEvents =
        table.events().stream()
            .anyMatch(event -> event.element().name.equals("define-basic-event"));
    table.events().forEach(this::define);
    undefined.values().forEach(this::define);
    if (!doubtful.isEmpty()) {
      List<String> names = List.copyOf(doubtful.keySet());
      warnings.accept(
          doubtful
              .values()
              .iterator()
              .next()
              .about(
                  "not defined, so taken for basic events: "
                      + Names.list(names)
                      + "."
                      + (definesBasicEvents
                          ? Names.didYouMean(names.get(0), table.variables())
                          : "")
                      + " Check the names, or give the file that defines them too."));
    }
    first
        .attribute("name")
        .or(() -> faultTrees.size() == 1 ? Optional.of(faultTrees.get(0)) : Optional.empty())
        .ifPresent(model.builder::name);
    probabilities.addCaveats(model.builder);
    probabilities
        .missionTime()
        .ifPresent(time -> model.builder.missionTime(time, ValueWithUnit.HOURS));
    return model.build(first);
  }

  private void collect(XmlElement container, String scope, boolean isPrivate, int depth) {
    if (depth > DEEPEST_COMPONENT) {
      throw container.error(
          "components are nested more than " + DEEPEST_COMPONENT + " deep; flatten them");
    }
    for (XmlElement child : container.children) {
      boolean hidden = isPrivate(child, isPrivate);
      // A file may be both given and included, or be included by two others.
      if (!visited.add(new Visit(child, scope, hidden))) {
        continue;
      }
      switch (child.name) {
        case "define-fault-tree", "define-component" -> {
          ignored.check(child, DEFINITION_ATTRIBUTES);
          if (scope.isEmpty()) {
            faultTrees.add(child.required("name"));
          }
          collect(child, scope + child.required("name") + ".", hidden, depth + 1);
        }
        case "model-data" -> collect(child, scope, false, depth + 1);
        case "define-gate", "define-basic-event", "define-house-event" ->
            declare(child.name.substring("define-".length()), child, scope, hidden);
        case "define-parameter" -> {
          ignored.check(child, List.of("name", "role", "unit"));
          probabilities.declare(child, scope, hidden);
        }
        case "define-CCF-group" -> {
          warnIgnored(
              "common-cause group",
              child,
              "its members fail independently here, and get no priors");
          child.children.stream()
              .filter(part -> part.name.equals("members"))
              .flatMap(members -> members.children.stream())
              .map(member -> declare(Event.BASIC, member, scope, hidden))
              .forEach(member -> commonCauseGroups.put(member.variable(), child));
        }
        case "define-substitution" ->
            warnIgnored("substitution", child, "the logic is used as written");
        case "define-alignment" ->
            warnIgnored("alignment", child, "set house events in the context");
        default -> {
          if (EVENT_TREE_LAYER.contains(child.name)) {
            eventTrees.add(child);
          } else if (!WITHOUT_LOGIC.contains(child.name)) {
            warnings.accept(child.about("the unknown element <" + child.name + "> is ignored"));
          }
        }
      }
    }
  }

  private static boolean isPrivate(XmlElement element, boolean inherited) {
    String role = element.attribute("role").orElse(inherited ? "private" : "public");
    if (!role.equals("private") && !role.equals("public")) {
      throw element.error("the role must be private or public, not '" + role + "'");
    }
    return role.equals("private");
  }

  private void warnIgnored(String what, XmlElement element, String consequence) {
    String name = element.attribute("name").map(Names::quote).orElse("without a name");
    warnings.accept(
        element.about(
            "the " + what + " " + name + " is not supported and is ignored: " + consequence));
  }

  private Event declare(String kind, XmlElement element, String scope, boolean isPrivate) {
    ignored.check(element, DEFINITION_ATTRIBUTES);
    Event event = new Event(kind, element.required("name"), scope, isPrivate, element);
    table.declare(event);
    return event;
  }

  /** The children of an element, without its label and the like. */
  static List<XmlElement> body(XmlElement element) {
    return element.children.stream().filter(child -> !WITHOUT_LOGIC.contains(child.name)).toList();
  }

  private void define(Event event) {
    XmlElement element = event.element();
    String name = event.variable();
    List<XmlElement> body = body(element);
    if (event.kind().equals(Event.GATE)) {
      if (body.size() != 1) {
        throw element.error(
            "the gate " + Names.quote(name) + " needs one formula, not " + body.size());
      }
      OpenPsaFormula formula =
          new OpenPsaFormula(name, use -> resolve(use, event), ignored, warnings);
      model.equation(name, formula.read(body.get(0)), element);
    } else if (event.kind().equals(Event.HOUSE)) {
      if (body.size() > 1) {
        throw element.error(
            "the house event " + Names.quote(name) + " takes one constant, not " + body.size());
      }
      boolean value = !body.isEmpty() && OpenPsaFormula.constant(body.get(0));
      String exogenous = name + Names.EXOGENOUS_SUFFIX;
      model.define(exogenous, element, () -> model.builder.preset(exogenous, value));
      model.equation(name, Expression.variable(exogenous), element);
    } else {
      defineBasic(event, body);
    }
    element.textOf("label").ifPresent(label -> model.builder.label(name, label));
  }

  private void defineBasic(Event event, List<XmlElement> body) {
    String name = event.variable();
    model.input(name, event.element());
    for (XmlElement child : body) {
      if (child.name.startsWith("define-") || OpenPsaFormula.refersToEvents(child)) {
        warnings.accept(
            child.about(
                "<%s> is ignored, since it is inside the basic event %s. Make that a gate, or end it sooner."
                    .formatted(child.name, Names.quote(name))));
      }
    }
    XmlElement group = commonCauseGroups.get(name);
    if (group != null) {
      model.builder.priorCaveat(
          name + Names.EXOGENOUS_SUFFIX,
          "The common-cause group %s was left out, so its members are taken to fail independently. They may be far likelier to be responsible than the figures say."
              .formatted(group.attribute("name").orElse("without a name")));
      model.builder.priorProblem(
          name + Names.EXOGENOUS_SUFFIX,
          group.about(
              "a member of a common-cause group does not fail independently. Model the common"
                  + " cause as an event of its own."));
    } else if (!body.isEmpty()) {
      model.prior(name, () -> probabilities.prior(event));
    }
  }

  /** The variable that a reference in a gate's formula means. */
  private String resolve(XmlElement use, Event gate) {
    String name = use.required("name");
    String kind = use.name.equals("event") ? use.attribute("type").orElse("event") : use.name;
    Event event = table.find(name, kind, gate.scope());
    if (event != null) {
      return event.variable();
    }
    Event other = table.find(name, "event", gate.scope());
    if (other != null) {
      throw use.error(
          Names.quote(name)
              + " is used as a "
              + kind
              + " but is a "
              + other.kind()
              + "; correct one of the two");
    }
    if (!kind.equals(Event.BASIC) && !kind.equals("event")) {
      throw use.error(
          "the "
              + kind
              + " "
              + Names.quote(name)
              + " is not defined."
              + Names.didYouMean(name, table.variables()),
          "If the model is split, give all its files.");
    }
    // Basic events are often defined in a file of probabilities, which most questions do not need.
    // But
    // where others are defined this one may be a slip, and a private gate may want its own.
    undefined.putIfAbsent(name, new Event(Event.BASIC, name, "", false, use));
    if (!kind.equals(Event.BASIC) || definesBasicEvents || gate.isPrivate()) {
      doubtful.putIfAbsent(name, use);
    }
    return name;
  }
}
