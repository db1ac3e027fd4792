package org.culprit.formats.internal.openpsa;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.culprit.CausalModel;
import org.culprit.Expression;
import org.culprit.formats.internal.reading.Definitions;
import org.culprit.formats.internal.reading.XmlElement;
import org.culprit.internal.syntax.Names;

/** Reads the fault trees of an Open-PSA model. */
final class OpenPsaParser {
  static final Set<String> ROOTS = Set.of("opsa-mef", "open-psa");

  private static final String GATE = "gate";
  private static final String BASIC = "basic-event";
  private static final String HOUSE = "house-event";
  private static final int DEEPEST_COMPONENT = 100;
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

  /**
   * A public event's variable is its name; a private one's is its path, as in {@code
   * Tree.Pump.Valve}.
   */
  private record Event(String kind, String variable, String scope, XmlElement element) {}

  private final Consumer<String> warnings;
  private final Definitions<XmlElement> model =
      new Definitions<>((element, problem, variables) -> element.error(problem));
  private final List<Event> events = new ArrayList<>();
  private final Map<String, Event> byVariable = new HashMap<>();
  private final Map<String, Event> byPath = new HashMap<>();
  private final List<String> faultTrees = new ArrayList<>();
  private final List<XmlElement> eventTrees = new ArrayList<>();
  private final List<Event> assumedBasic = new ArrayList<>();
  private boolean definesBasicEvents;

  OpenPsaParser(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  CausalModel parse(List<XmlElement> roots) {
    for (XmlElement root : roots) {
      if (!ROOTS.contains(root.name)) {
        throw root.error(
            "the root element is <"
                + root.name
                + ">. Culprit reads <opsa-mef> as open-psa and <adtree> as adtool.");
      }
      collect(root, "", false, 0);
    }
    XmlElement first = roots.get(0);
    if (events.stream().noneMatch(event -> event.kind().equals(GATE))) {
      throw first.error(
          (eventTrees.isEmpty()
                  ? "there are no gates"
                  : "this has only event trees, which Culprit does not read")
              + ". Give the file with the fault trees.");
    }
    if (!eventTrees.isEmpty()) {
      List<String> names =
          eventTrees.stream().map(tree -> tree.attribute("name").orElse(tree.name)).toList();
      warnings.accept(
          eventTrees.get(0).about("event trees and their rules are ignored: " + Names.list(names)));
    }
    definesBasicEvents =
        events.stream().anyMatch(event -> event.element().name.equals("define-basic-event"));
    // Defining a gate can add basic events to the list.
    for (int i = 0; i < events.size(); i++) {
      define(events.get(i));
    }
    if (!assumedBasic.isEmpty()) {
      warnings.accept(
          assumedBasic
              .get(0)
              .element()
              .about(
                  "not defined, so taken for basic events: "
                      + Names.list(Lists.transform(assumedBasic, Event::variable))
                      + "."
                      + Names.didYouMean(
                          assumedBasic.get(0).variable(),
                          Sets.difference(
                              byVariable.keySet(), Set.of(assumedBasic.get(0).variable())))
                      + " Check the names, or give the file that defines them too."));
    }
    first
        .attribute("name")
        .or(() -> faultTrees.size() == 1 ? Optional.of(faultTrees.get(0)) : Optional.empty())
        .ifPresent(model.builder::name);
    return model.build(first);
  }

  private void collect(XmlElement container, String scope, boolean isPrivate, int depth) {
    if (depth > DEEPEST_COMPONENT) {
      throw container.error(
          "components are nested more than " + DEEPEST_COMPONENT + " deep; flatten them");
    }
    for (XmlElement child : container.children) {
      boolean hidden = isPrivate(child, isPrivate);
      switch (child.name) {
        case "define-fault-tree", "define-component" -> {
          if (scope.isEmpty()) {
            faultTrees.add(child.required("name"));
          }
          collect(child, scope + child.required("name") + ".", hidden, depth + 1);
        }
        case "model-data" -> collect(child, scope, false, depth + 1);
        case "define-gate", "define-basic-event", "define-house-event" ->
            declare(child.name.substring("define-".length()), child, scope, hidden);
        case "define-CCF-group" -> {
          warnIgnored("common-cause group", child, "its members fail independently here");
          child.children.stream()
              .filter(part -> part.name.equals("members"))
              .flatMap(members -> members.children.stream())
              .forEach(member -> declare(BASIC, member, scope, hidden));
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
    String name = element.required("name");
    Event event = new Event(kind, isPrivate ? scope + name : name, scope, element);
    Event earlier = byVariable.putIfAbsent(event.variable(), event);
    if (earlier == null) {
      events.add(event);
    } else if (!kind.equals(BASIC) || !earlier.kind().equals(BASIC)) {
      throw element.error(
          Names.quote(name)
              + " is defined twice. Remove or rename one; "
              + earlier.element().about("has the other."));
    }
    Event other = byPath.putIfAbsent(scope + name, event);
    if (other != null && !other.variable().equals(event.variable())) {
      throw element.error(Names.quote(name) + " is both public and private here. Rename one.");
    }
    return event;
  }

  private void define(Event event) {
    XmlElement element = event.element();
    String name = event.variable();
    List<XmlElement> body =
        element.children.stream().filter(child -> !WITHOUT_LOGIC.contains(child.name)).toList();
    if (event.kind().equals(GATE)) {
      if (body.size() != 1) {
        throw element.error(
            "the gate " + Names.quote(name) + " needs one formula, not " + body.size());
      }
      model.equation(
          name, OpenPsaFormula.read(body.get(0), use -> resolve(use, event.scope())), element);
    } else if (event.kind().equals(HOUSE)) {
      boolean value = !body.isEmpty() && OpenPsaFormula.constant(body.get(0));
      String exogenous = name + Names.EXOGENOUS_SUFFIX;
      model.define(exogenous, element, () -> model.builder.preset(exogenous, value));
      model.equation(name, Expression.variable(exogenous), element);
    } else {
      model.input(name, element);
    }
    element.textOf("label").ifPresent(label -> model.builder.label(name, label));
  }

  /**
   * The variable that a reference means: in its own scope, else public or a full path, else further
   * out.
   */
  private String resolve(XmlElement use, String scope) {
    String name = use.required("name");
    String kind = use.name.equals("event") ? use.attribute("type").orElse("event") : use.name;
    Event event = byPath.get(scope + name);
    if (event == null) {
      event = byVariable.getOrDefault(name, byPath.get(name));
    }
    for (int end = scope.length() - 1; event == null && end > 0; ) {
      end = scope.lastIndexOf('.', end - 1);
      event = byPath.get(scope.substring(0, end + 1) + name);
    }
    if (event == null) {
      event = undefined(use, name, kind);
    }
    if (!kind.equals("event") && !kind.equals(event.kind())) {
      throw use.error(
          Names.quote(name)
              + " is used as a "
              + kind
              + " but is a "
              + event.kind()
              + "; correct one of the two");
    }
    return event.variable();
  }

  /**
   * Basic events are often defined in a file of probabilities, which is not needed here. But where
   * others are defined, one that is not may be a slip.
   */
  private Event undefined(XmlElement use, String name, String kind) {
    if (kind.equals(GATE) || kind.equals(HOUSE)) {
      throw use.error(
          "the "
              + kind
              + " "
              + Names.quote(name)
              + " is not defined."
              + Names.didYouMean(name, byVariable.keySet())
              + " If the model is split, give all its files.");
    }
    Event event = declare(BASIC, use, "", false);
    if (!kind.equals(BASIC) || definesBasicEvents) {
      assumedBasic.add(event);
    }
    return event;
  }
}
