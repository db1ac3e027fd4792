package org.culprit.dmn;

import static org.culprit.dmn.DmnReader.child;
import static org.culprit.dmn.DmnReader.children;
import static org.culprit.dmn.DmnReader.text;

import com.google.common.base.Enums;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.culprit.InvalidInputException;
import org.culprit.dmn.Logic.Column;
import org.culprit.dmn.Logic.Conditional;
import org.culprit.dmn.Logic.Entries;
import org.culprit.dmn.Logic.Formula;
import org.culprit.dmn.Logic.Invocation;
import org.culprit.dmn.Logic.Lambda;
import org.culprit.dmn.Logic.Output;
import org.culprit.dmn.Logic.Policy;
import org.culprit.dmn.Logic.Rule;
import org.culprit.dmn.Logic.Table;
import org.culprit.formats.internal.reading.XmlElement;
import org.jspecify.annotations.Nullable;

/** Reads the boxed expressions of one decision, knowledge model or entry, and parses their FEEL. */
final class LogicReader {
  private static final ImmutableSet<String> BOXES =
      ImmutableSet.of(
          "literalExpression",
          "decisionTable",
          "context",
          "invocation",
          "functionDefinition",
          "encapsulatedLogic",
          "conditional",
          "list",
          "relation",
          "for",
          "every",
          "some",
          "filter");

  private final DmnReader file;
  private final String owner;
  private final Map<String, ItemType> names;
  private final int depth;

  LogicReader(DmnReader file, String owner, Map<String, ItemType> names, int depth) {
    this.file = file;
    this.owner = owner;
    this.names = names;
    this.depth = depth;
  }

  private LogicReader nested(String name, Map<String, ItemType> more) {
    Map<String, ItemType> all = new HashMap<>(names);
    all.putAll(more);
    return new LogicReader(file, name, all, depth + 1);
  }

  private static List<XmlElement> boxes(XmlElement parent) {
    return parent.children.stream().filter(child -> BOXES.contains(child.name)).toList();
  }

  /** The expression in an element, whose value has a declared type. */
  Logic inside(XmlElement parent, ItemType type) {
    List<XmlElement> boxes = boxes(parent);
    if (boxes.isEmpty()) {
      throw parent.error(
          owner + " has no logic.",
          "Give it a table or an expression, or choose another decision.");
    }
    return read(boxes.get(0), type);
  }

  private Logic part(XmlElement box, String name) {
    return nested(owner, Map.of()).inside(required(box, name), ItemType.ANY);
  }

  private XmlElement required(XmlElement box, String name) {
    return child(box, name)
        .orElseThrow(() -> box.error("in " + owner + ", <" + box.name + "> needs <" + name + ">."));
  }

  private Logic read(XmlElement box, ItemType type) {
    DmnReader.checkDepth(box, depth);
    if (file.dialect == Dialect.CAMUNDA
        && !box.name.equals("decisionTable")
        && !box.name.equals("literalExpression")) {
      throw box.error(
          owner + " is a <" + box.name + ">, which Camunda 7 does not run.",
          "Choose the standard dialect.");
    }
    return switch (box.name) {
      case "literalExpression" -> formula(box, false, owner);
      case "decisionTable" -> table(box, type);
      case "context" -> context(box, type);
      case "invocation" -> invocation(box);
      case "conditional" -> new Conditional(part(box, "if"), part(box, "then"), part(box, "else"));
      case "functionDefinition", "encapsulatedLogic" -> function(box, type);
      case "list" ->
          list(
              box,
              Lists.transform(
                  boxes(box), item -> nested(owner, Map.of()).read(item, ItemType.ANY)));
      case "relation" -> list(box, Lists.transform(children(box, "row"), row -> row(box, row)));
      default -> iteration(box);
    };
  }

  private Formula formula(XmlElement element, boolean tests, String where) {
    String language = element.attribute("expressionLanguage").orElse(file.language());
    String text = element.exactTextOf("text").orElse("");
    if (!text.isEmpty() && !language.isEmpty() && !language.matches("(?i).*(feel|omg\\.org).*")) {
      throw element.error(
          where + " is a script in " + language + ", and scripts are never run.",
          "Write it in FEEL.");
    }
    Formula formula =
        formula(text.isEmpty() ? (tests ? "-" : "null") : text, tests, element.about(where));
    return new Formula(formula.id(), text, formula.syntax(), formula.place());
  }

  private Formula formula(String text, boolean tests, String place) {
    try {
      return new Formula(
          file.nextFormula(),
          text,
          file.dialect == Dialect.CAMUNDA
              ? Feel.parseAsCamunda(text, tests, names)
              : Feel.parse(text, tests, names),
          place);
    } catch (InvalidInputException e) {
      throw e.at(place);
    }
  }

  private Logic context(XmlElement box, ItemType type) {
    Map<String, Logic> entries = new LinkedHashMap<>();
    Map<String, ItemType> known = new HashMap<>();
    for (XmlElement entry : children(box, "contextEntry")) {
      Optional<XmlElement> variable = child(entry, "variable");
      if (variable.isEmpty()) {
        return new Entries(entries, nested(owner, known).inside(entry, type));
      }
      String name = text(variable.get(), "name");
      ItemType own = file.type(text(variable.get(), "typeRef"));
      known.put(name, own);
      entries.put(name, nested(owner + "." + name, known).inside(entry, own));
    }
    return new Entries(entries, null);
  }

  private Logic invocation(XmlElement box) {
    Map<String, Logic> arguments = new LinkedHashMap<>();
    for (XmlElement binding : children(box, "binding")) {
      if (!boxes(binding).isEmpty()) {
        arguments.put(
            text(required(binding, "parameter"), "name"),
            nested(owner, Map.of()).inside(binding, ItemType.ANY));
      }
    }
    return new Invocation(formula(required(box, "literalExpression"), false, owner), arguments);
  }

  private Logic function(XmlElement box, ItemType type) {
    String kind = text(box, "kind");
    if (!kind.isEmpty() && !kind.startsWith("F")) {
      throw box.error(
          owner + " is a function of the kind " + kind + ", and Java and PMML are never run.");
    }
    Map<String, ItemType> parameters = new LinkedHashMap<>();
    children(box, "formalParameter")
        .forEach(one -> parameters.put(text(one, "name"), file.type(text(one, "typeRef"))));
    return new Lambda(
        owner, List.copyOf(parameters.keySet()), nested(owner, parameters).inside(box, type));
  }

  /** A box that FEEL can say in one line, over entries that hold its parts. */
  private Logic spelledOut(XmlElement box, Map<String, Logic> parts, String text) {
    return new Entries(
        parts,
        nested(owner, Maps.transformValues(parts, part -> ItemType.ANY))
            .formula(text, false, box.about(owner)));
  }

  private Logic list(XmlElement box, List<Logic> items) {
    Map<String, Logic> parts = new LinkedHashMap<>();
    items.forEach(item -> parts.put("_item" + (parts.size() + 1), item));
    return spelledOut(box, parts, "[" + String.join(", ", parts.keySet()) + "]");
  }

  private Logic row(XmlElement relation, XmlElement row) {
    List<XmlElement> columns = children(relation, "column");
    List<XmlElement> cells = boxes(row);
    Map<String, Logic> entries = new LinkedHashMap<>();
    for (int i = 0; i < Math.min(columns.size(), cells.size()); i++) {
      entries.put(
          text(columns.get(i), "name"), nested(owner, Map.of()).read(cells.get(i), ItemType.ANY));
    }
    return new Entries(entries, null);
  }

  private Logic iteration(XmlElement box) {
    boolean filter = box.name.equals("filter");
    String item = filter ? "item" : text(box, "iteratorVariable");
    String body = filter ? "match" : box.name.equals("for") ? "return" : "satisfies";
    Map<String, Logic> parts = new LinkedHashMap<>();
    parts.put("_items", part(box, "in"));
    parts.put(
        "_body",
        new Lambda(
            owner, List.of(item), nested(owner, Map.of(item, ItemType.ANY)).part(box, body)));
    return spelledOut(
        box,
        parts,
        filter ? "_items[_body(item)]" : box.name + " _item in _items " + body + " _body(_item)");
  }

  private Logic table(XmlElement box, ItemType type) {
    List<Column> inputs = new ArrayList<>();
    for (XmlElement input : children(box, "input")) {
      XmlElement expression = required(input, "inputExpression");
      Formula formula = formula(expression, false, owner + ", input " + (inputs.size() + 1));
      ItemType own = file.type(text(expression, "typeRef"));
      inputs.add(
          new Column(
              text(input, "label").isEmpty() ? Feel.name(formula.text()) : text(input, "label"),
              formula,
              own.base(),
              allowed(input, "inputValues", own),
              input.attribute("inputVariable").orElse("cellInput")));
    }
    List<Output> outputs = new ArrayList<>();
    List<XmlElement> declared = children(box, "output");
    for (XmlElement output : declared) {
      String name = text(output, "name");
      boolean inherits =
          text(output, "typeRef").isEmpty()
              && declared.size() == 1
              && file.dialect == Dialect.STANDARD;
      ItemType own = inherits ? type : file.type(text(output, "typeRef"));
      if (declared.size() > 1
          && (name.isEmpty() || outputs.stream().anyMatch(other -> other.name().equals(name)))) {
        throw output.error("each output of " + owner + " needs a name of its own.");
      }
      outputs.add(
          new Output(
              name,
              Stream.of(text(output, "label"), name, owner)
                  .filter(label -> !label.isEmpty())
                  .findFirst()
                  .orElse(""),
              own.base(),
              allowed(output, "outputValues", own),
              child(output, "defaultOutputEntry")
                  .filter(entry -> entry.textOf("text").isPresent())
                  .map(entry -> formula(entry, false, owner + ", default output"))
                  .orElse(null)));
    }
    if (outputs.isEmpty()) {
      throw box.error("the table of " + owner + " has no output.");
    }
    return new Table(owner, policy(box), inputs, outputs, rules(box, inputs, outputs));
  }

  private @Nullable Formula allowed(XmlElement clause, String name, ItemType type) {
    String text = child(clause, name).flatMap(tests -> tests.textOf("text")).orElse(type.allowed());
    try {
      return text.isEmpty() ? null : formula(text, true, clause.about(owner + ", " + name));
    } catch (InvalidInputException e) {
      // Camunda never parses these.
      if (file.dialect == Dialect.CAMUNDA) {
        return null;
      }
      throw e;
    }
  }

  private Policy policy(XmlElement box) {
    String stated = box.attribute("hitPolicy").orElse("UNIQUE");
    String name = stated.equals("COLLECT") ? box.attribute("aggregation").orElse(stated) : stated;
    Policy policy = Enums.getIfPresent(Policy.class, name.replace(' ', '_')).orNull();
    if (policy == null) {
      throw box.error(owner + " has the unknown hit policy " + name + ".");
    }
    if (file.dialect == Dialect.CAMUNDA
        && (policy == Policy.PRIORITY || policy == Policy.OUTPUT_ORDER)) {
      throw box.error(
          owner + " has the hit policy " + name + ", which Camunda 7 refuses.",
          "Choose the standard dialect.");
    }
    return policy;
  }

  private List<Rule> rules(XmlElement box, List<Column> inputs, List<Output> outputs) {
    List<Rule> rules = new ArrayList<>();
    // Parsing is slow, and most cells repeat another of their column.
    Map<String, Formula> parsed = new HashMap<>();
    for (XmlElement rule : children(box, "rule")) {
      String where = owner + ", rule " + (rules.size() + 1);
      List<XmlElement> tests = children(rule, "inputEntry");
      List<XmlElement> results = children(rule, "outputEntry");
      if (tests.size() != inputs.size() || results.size() != outputs.size()) {
        throw rule.error(
            "%s has %s input and %s output cells, but the table has %s and %s."
                .formatted(where, tests.size(), results.size(), inputs.size(), outputs.size()),
            "Give it one cell for each column.");
      }
      List<Formula> cells = new ArrayList<>();
      for (XmlElement cell : Iterables.concat(tests, results)) {
        int column = cells.size();
        boolean test = column < inputs.size();
        String label =
            test ? inputs.get(column).label() : outputs.get(column - inputs.size()).label();
        cells.add(
            parsed.computeIfAbsent(
                column
                    + text(cell, "expressionLanguage")
                    + " "
                    + cell.exactTextOf("text").orElse(""),
                key -> formula(cell, test, where + ", cell " + label)));
      }
      String annotation =
          Stream.concat(
                  rule.textOf("description").stream(),
                  children(rule, "annotationEntry").stream()
                      .flatMap(entry -> entry.textOf("text").stream()))
              .collect(Collectors.joining("; "));
      rules.add(
          new Rule(
              rules.size() + 1,
              cells.subList(0, inputs.size()),
              cells.subList(inputs.size(), cells.size()),
              annotation));
    }
    return rules;
  }
}
