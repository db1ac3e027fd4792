package org.culprit.dmn;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An input, a decision or a knowledge model of a file. */
final class Element {
  enum Kind {
    INPUT,
    DECISION,
    KNOWLEDGE
  }

  /** An element that another reads, under the name of an import unless that is empty. */
  record Requirement(String alias, Element element) {}

  final Kind kind;
  final String id;
  final String name;
  // The names of the imports that lead to it, and then its own.
  final List<String> path;
  // What FEEL calls its value.
  final String variable;
  final ItemType type;
  // The reader fills these in once it knows every element.
  final List<Requirement> requirements = new ArrayList<>();
  Logic logic = new Logic.Refused("");

  Element(Kind kind, String id, List<String> path, String variable, ItemType type) {
    this.kind = kind;
    this.id = id;
    this.path = path;
    this.variable = variable;
    this.type = type;
    name = String.join(".", path);
  }

  /** The elements that this needs, each after those that it needs, and then this one. */
  List<Element> withRequired() {
    List<Element> order = new ArrayList<>();
    visit(new HashSet<>(), order);
    return order;
  }

  private void visit(Set<Element> seen, List<Element> order) {
    if (seen.add(this)) {
      requirements.forEach(requirement -> requirement.element.visit(seen, order));
      order.add(this);
    }
  }
}
