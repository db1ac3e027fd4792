package org.culprit.dmn;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a decision or a knowledge model computes: one of DMN's boxed expressions. */
interface Logic {
  /**
   * FEEL text, as an expression or as the unary tests of a cell.
   *
   * @param id tells it from the other formulas of its file
   * @param place its file, line, decision and cell, as messages name them
   */
  record Formula(int id, String text, Syntax syntax, String place) implements Logic {}

  /** Entries that each see those before. Without a result, the value is all of them. */
  record Entries(Map<String, Logic> entries, @Nullable Logic result) implements Logic {}

  record Conditional(Logic condition, Logic then, Logic otherwise) implements Logic {}

  record Invocation(Formula function, Map<String, Logic> arguments) implements Logic {}

  record Lambda(String name, List<String> parameters, Logic body) implements Logic {}

  /** Logic that is wrong or is never run. It costs only the decisions that need it. */
  record Refused(String message) implements Logic {}

  /** A decision table. Its name is that of the decision, knowledge model or entry that holds it. */
  record Table(
      String name, Policy policy, List<Column> inputs, List<Output> outputs, List<Rule> rules)
      implements Logic {}

  /** An input of a table. In Camunda, its cells can read it as {@code variable}. */
  record Column(
      String label, Formula expression, String type, @Nullable Formula allowed, String variable) {}

  record Output(
      String name,
      String label,
      String type,
      @Nullable Formula allowed,
      @Nullable Formula fallback) {}

  record Rule(int number, List<Formula> tests, List<Formula> results, String annotation) {}

  /** A hit policy, with its aggregation. */
  enum Policy {
    UNIQUE,
    FIRST,
    PRIORITY,
    ANY,
    RULE_ORDER,
    OUTPUT_ORDER,
    COLLECT,
    SUM,
    COUNT,
    MIN,
    MAX;

    boolean givesList() {
      return this == RULE_ORDER || this == OUTPUT_ORDER || this == COLLECT;
    }

    boolean aggregates() {
      return compareTo(COLLECT) > 0;
    }

    String title() {
      return (aggregates() ? "COLLECT " : "") + name().replace('_', ' ');
    }
  }
}
