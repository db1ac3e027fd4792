package org.culprit.formats.internal.adtool;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.culprit.CausalModel;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.formats.internal.reading.Definitions;
import org.culprit.formats.internal.reading.XmlElement;
import org.culprit.internal.syntax.Names;

/**
 * Reads ADTool's attack-defence trees. A node succeeds when its refinement does and none of its
 * countermeasures does. Nodes with one label and one meaning are one variable.
 */
final class AdToolParser {
  /** A variable's meaning. A leaf has no parts; its countermeasures belong to each use of it. */
  private record Meaning(
      String label, boolean conjunctive, Set<Integer> parts, Set<Integer> counters) {}

  static final Set<String> ROOTS = Set.of("adtree", "sandtree");

  private final Consumer<String> warnings;
  private final Definitions<XmlElement> model =
      new Definitions<>((element, problem, variables) -> element.error(problem));
  private final Map<Meaning, Integer> numbers = new HashMap<>();
  private final Map<XmlElement, Integer> variableOf = new HashMap<>();
  private final Map<XmlElement, Integer> useOf = new HashMap<>();
  private final Map<Integer, String> names = new HashMap<>();

  AdToolParser(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  CausalModel parse(XmlElement root) {
    List<XmlElement> tops = nodes(root).toList();
    if (!ROOTS.contains(root.name) || tops.size() != 1) {
      throw root.error("an ADTool file has <adtree> with one <node> inside. Check the format.");
    }
    // Parents come before their children, and no recursion limits the tree's depth.
    List<XmlElement> all = new ArrayList<>();
    Deque<XmlElement> work = new ArrayDeque<>(tops);
    while (!work.isEmpty()) {
      XmlElement node = work.pop();
      all.add(node);
      Lists.reverse(nodes(node).toList()).forEach(work::push);
    }
    Lists.reverse(all).forEach(this::identify);
    Set<String> taken =
        all.stream().map(AdToolParser::label).collect(Collectors.toCollection(HashSet::new));
    List<XmlElement> firstUses = name(all, taken);
    Map<XmlElement, Expression> uses = new HashMap<>();
    Set<XmlElement> defining = new HashSet<>(firstUses);
    for (XmlElement node : Lists.reverse(all)) {
      uses.put(node, translate(node, uses, defining.contains(node)));
    }
    XmlElement top = tops.get(0);
    String goal = nameOf(top);
    if (isLeaf(top) && counters(top).findAny().isPresent()) {
      goal = fresh(goal + "_uncountered", taken);
      model.equation(goal, requireNonNull(uses.get(top)), top);
    }
    model.builder.name(label(top)).topEvent(goal);
    return model.build(root);
  }

  private void identify(XmlElement node) {
    Set<Integer> parts = parts(node).map(useOf::get).collect(Collectors.toSet());
    Set<Integer> counters = counters(node).map(useOf::get).collect(Collectors.toSet());
    int use =
        number(new Meaning(label(node), isConjunctive(node) && parts.size() > 1, parts, counters));
    useOf.put(node, use);
    variableOf.put(
        node, parts.isEmpty() ? number(new Meaning(label(node), false, parts, Set.of())) : use);
  }

  private int number(Meaning meaning) {
    return numbers.computeIfAbsent(meaning, unseen -> numbers.size());
  }

  /** The first meaning of a label keeps it as its name. Returns each variable's first node. */
  private List<XmlElement> name(List<XmlElement> all, Set<String> taken) {
    List<XmlElement> firstUses = new ArrayList<>();
    Map<String, Integer> meanings = new HashMap<>();
    for (XmlElement node : all) {
      if (names.containsKey(variableOf.get(node))) {
        continue;
      }
      String label = label(node);
      int count = meanings.merge(label, 1, Integer::sum);
      String name = count == 1 ? label : fresh(label + "_" + count, taken);
      if (count > 1) {
        warnings.accept(
            node.about(
                "the label "
                    + Names.quote(label)
                    + " is on nodes that are refined differently, so this one"
                    + " is kept apart as "
                    + Names.quote(name)));
        model.builder.label(name, label);
      }
      names.put(requireNonNull(variableOf.get(node)), name);
      firstUses.add(node);
    }
    return firstUses;
  }

  private static String fresh(String wanted, Set<String> taken) {
    String name = wanted;
    while (!taken.add(name)) {
      name += "_";
    }
    return name;
  }

  /** Defines the node's variable if asked to, and returns what its parent sees. */
  private Expression translate(XmlElement node, Map<XmlElement, Expression> uses, boolean define) {
    String name = nameOf(node);
    List<Expression> parts = parts(node).map(uses::get).toList();
    Expression own = isConjunctive(node) ? Expression.and(parts) : Expression.or(parts);
    Expression countered;
    try {
      countered =
          Expression.and(
              Stream.concat(
                      Stream.of(parts.isEmpty() ? Expression.variable(name) : own),
                      counters(node).map(uses::get).map(Expression::not))
                  .toList());
    } catch (InvalidInputException tooDeep) {
      throw node.error(tooDeep.getMessage());
    }
    if (define && parts.isEmpty()) {
      model.input(name, node);
    } else if (define) {
      model.equation(name, countered, node);
    }
    node.textOf("comment").ifPresent(comment -> model.builder.description(name, comment));
    return parts.isEmpty() ? countered : Expression.variable(name);
  }

  private String nameOf(XmlElement node) {
    return requireNonNull(names.get(variableOf.get(node)));
  }

  private static String label(XmlElement node) {
    return node.textOf("label")
        .orElseThrow(() -> node.error("this node has no <label>; give it one"));
  }

  private static boolean isConjunctive(XmlElement node) {
    if (parts(node).count() < 2) {
      return false;
    }
    return switch (node.required("refinement").toLowerCase(Locale.ROOT)) {
      case "conjunctive" -> true;
      case "disjunctive" -> false;
      default ->
          throw node.error(
              Names.quote(label(node))
                  + " has the refinement "
                  + node.required("refinement")
                  + ". Only conjunctive and disjunctive are Boolean; use one of them.");
    };
  }

  private static boolean isLeaf(XmlElement node) {
    return parts(node).findAny().isEmpty();
  }

  private static boolean isCounter(XmlElement node) {
    return switch (node.attribute("switchRole").orElse("no").toLowerCase(Locale.ROOT)) {
      case "yes", "true", "1" -> true;
      case "no", "false", "0" -> false;
      default -> throw node.error("switchRole must be yes or no");
    };
  }

  private static Stream<XmlElement> nodes(XmlElement parent) {
    return parent.children.stream().filter(child -> child.name.equals("node"));
  }

  private static Stream<XmlElement> parts(XmlElement node) {
    return nodes(node).filter(child -> !isCounter(child));
  }

  private static Stream<XmlElement> counters(XmlElement node) {
    return nodes(node).filter(AdToolParser::isCounter);
  }
}
