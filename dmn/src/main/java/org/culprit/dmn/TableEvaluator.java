package org.culprit.dmn;

import com.google.common.collect.Comparators;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.culprit.dmn.Logic.Column;
import org.culprit.dmn.Logic.Formula;
import org.culprit.dmn.Logic.Output;
import org.culprit.dmn.Logic.Policy;
import org.culprit.dmn.Logic.Rule;
import org.culprit.dmn.Logic.Table;
import org.culprit.dmn.Term.Case;
import org.culprit.dmn.Values.Failure;
import org.kie.dmn.feel.lang.ast.UnaryTestListNode;

/** Evaluates one decision table: its cells, its rules, and then its hit policy. */
final class TableEvaluator {
  /** One value that a rule may give. */
  private record Hit(int rule, Guard guard, Object value) {}

  private final Evaluator evaluator;
  private final Table table;
  private final Scope scope;
  private final boolean standard;
  private final String title;
  private final Set<String> inputs = new LinkedHashSet<>();
  private final List<Guard> matches = new ArrayList<>();
  private final List<BitSet> failed = new ArrayList<>();
  private final List<Hit> hits = new ArrayList<>();
  // The result is that of the first row that applies. The errors come first.
  private final List<Case> rows = new ArrayList<>();

  TableEvaluator(Evaluator evaluator, Table table, Scope scope) {
    this.evaluator = evaluator;
    this.table = table;
    this.scope = scope;
    standard = evaluator.dialect == Dialect.STANDARD;
    title =
        table.name().equals(evaluator.current())
            ? table.name()
            : evaluator.current() + " (" + table.name() + ")";
  }

  Term result() {
    try {
      List<Term> subjects = table.inputs().stream().map(this::subject).toList();
      match(subjects);
      collectHits();
      applyPolicy();
      Term result = evaluator.named(scope.site() + " table", title, rows, inputs);
      if (evaluator.isReplay() && scope.site().startsWith("decision")) {
        List<Object> values = subjects.stream().map(Term::constant).toList();
        evaluator.traces.put(
            scope.site(),
            new Trace(
                evaluator.current(),
                table,
                values,
                failed,
                fired(result.constant()),
                result.constant()));
      }
      return result;
    } catch (Untranslatable e) {
      throw e.in("the table " + title, inputs);
    }
  }

  private Term seen(Term term) {
    inputs.addAll(term.inputs());
    return term;
  }

  private void failWhere(Guard guard, Supplier<String> problem) {
    if (!guard.never()) {
      rows.add(new Case(guard, new Failure("in " + title + ", " + problem.get())));
    }
  }

  private void failWith(Term term, Guard reached, Supplier<String> where) {
    for (Case one : term.cases()) {
      if (one.value() instanceof Failure failure) {
        failWhere(reached.and(one.guard()), () -> where.get() + ": " + failure.message());
      }
    }
  }

  private Term subject(Column column) {
    Term subject =
        seen(
            evaluator.operations.converted(
                evaluator.evaluate(column.expression(), scope), column.type()));
    failWith(subject, Guard.TRUE, column::label);
    Formula allowed = column.allowed();
    if (standard && allowed != null) {
      failWhere(
          passes(allowed, subject, scope).isTrue().not(),
          () ->
              column.label()
                  + " is "
                  + Values.show(subject.actual())
                  + ", and the table allows only "
                  + allowed.text());
    }
    return subject;
  }

  private Term passes(Formula tests, Term subject, Scope names) {
    return seen(new Formulas(evaluator, tests).passedBy(subject, names));
  }

  private void match(List<Term> subjects) {
    // The cells of a column that have one text are one formula.
    IdentityHashMap<Formula, Term> cells = new IdentityHashMap<>();
    for (Rule rule : table.rules()) {
      List<Guard> passed = new ArrayList<>();
      BitSet failing = new BitSet();
      for (int i = 0; i < subjects.size(); i++) {
        Column column = table.inputs().get(i);
        Term subject = subjects.get(i);
        Term cell =
            cells.computeIfAbsent(
                rule.tests().get(i),
                tests ->
                    passes(
                        tests,
                        subject,
                        standard ? scope : scope.with(Map.of(column.variable(), subject))));
        if (!cell.fails().never()) {
          failWith(cell, Guard.all(passed), () -> "rule " + rule.number() + ", " + column.label());
        }
        passed.add(cell.isTrue());
        failing.set(i, !passed.get(i).holds());
      }
      failed.add(failing);
      matches.add(
          evaluator.rule(
              scope.site() + " rule " + rule.number(),
              "rule " + rule.number() + " of " + title,
              Guard.all(passed)));
    }
  }

  private void collectHits() {
    IdentityHashMap<Formula, Term> cells = new IdentityHashMap<>();
    for (int r = 0; r < matches.size(); r++) {
      Guard matched = matches.get(r);
      if (matched.never()) {
        continue;
      }
      Rule rule = table.rules().get(r);
      List<Term> values = new ArrayList<>();
      for (int i = 0; i < table.outputs().size(); i++) {
        Output output = table.outputs().get(i);
        Term value =
            cells.computeIfAbsent(rule.results().get(i), formula -> output(output, formula));
        if (!value.fails().never()) {
          boolean lazy = table.policy() == Policy.FIRST;
          failWith(
              value,
              lazy ? matched.and(Guard.any(matches.subList(0, r)).not()) : matched,
              () -> "rule " + rule.number());
        }
        values.add(value);
      }
      for (Case one : row(values).cases()) {
        hits.add(new Hit(r, matched.and(one.guard()), one.value()));
      }
    }
  }

  private Term output(Output output, Formula formula) {
    Term value =
        seen(evaluator.operations.converted(evaluator.evaluate(formula, scope), output.type()));
    Formula allowed = output.allowed();
    if (!standard || allowed == null) {
      return value;
    }
    Term refusal =
        Term.of(new Failure(Feel.quote(formula.text()) + " is not among the output's values"));
    Guard valid =
        value.where(
            one ->
                Guard.all(
                    (one instanceof List<?> items ? items : List.of(one))
                        .stream()
                            .map(item -> passes(allowed, value.only(item), scope).isTrue())
                            .toList()));
    return value.onlyIf(valid, refusal, value.inputs());
  }

  private Term row(List<Term> values) {
    if (values.size() == 1) {
      return values.get(0);
    }
    Map<String, Term> entries = new LinkedHashMap<>();
    for (int i = 0; i < values.size(); i++) {
      entries.put(table.outputs().get(i).name(), values.get(i));
    }
    return Term.record(entries);
  }

  private void applyPolicy() {
    Policy policy = table.policy();
    hits.removeIf(hit -> hit.value instanceof Failure);
    if (policy == Policy.UNIQUE) {
      failWhere(
          Guard.atLeast(2, matches),
          () -> "the rules " + matching() + " match, and the hit policy UNIQUE allows one");
    } else if (policy == Policy.ANY) {
      failWhere(
          disagreement(),
          () ->
              "the rules "
                  + matching()
                  + " match with different outputs, which the hit policy ANY forbids");
    } else if (policy == Policy.PRIORITY || policy == Policy.OUTPUT_ORDER) {
      Map<Object, List<Integer>> ranks = new HashMap<>();
      hits.sort(
          Comparator.comparing(
              hit -> ranks.computeIfAbsent(hit.value, this::rank),
              Comparators.lexicographical(Comparator.<Integer>naturalOrder())));
    }
    Guard any = Guard.any(matches);
    if (policy.givesList()) {
      add(
          any,
          Term.list(hits.stream().map(hit -> new Case(hit.guard, hit.value)).toList(), inputs));
    } else if (policy.aggregates()) {
      if (!any.never()) {
        add(any, row(table.outputs().stream().map(this::aggregate).toList()));
      }
    } else {
      hits.forEach(hit -> rows.add(new Case(hit.guard, hit.value)));
    }
    add(Guard.TRUE, fallback());
  }

  private void add(Guard guard, Term term) {
    term.cases().forEach(one -> rows.add(new Case(guard.and(one.guard()), one.value())));
    if (guard.always()) {
      rows.add(new Case(Guard.TRUE, term.cases().get(term.cases().size() - 1).value()));
    }
  }

  private String matching() {
    return IntStream.range(0, matches.size())
        .filter(rule -> matches.get(rule).holds())
        .mapToObj(rule -> String.valueOf(rule + 1))
        .collect(Collectors.joining(", "));
  }

  private Term fallback() {
    List<Term> defaults = new ArrayList<>();
    for (Output output : table.outputs()) {
      if (standard && output.fallback() != null) {
        defaults.add(seen(evaluator.evaluate(output.fallback(), scope)));
      }
    }
    if (defaults.size() == table.outputs().size()) {
      return row(defaults);
    }
    boolean list = table.policy() == Policy.COLLECT || (!standard && table.policy().givesList());
    return list
        ? Term.of(List.of())
        : table.policy() == Policy.COUNT ? Term.of(BigDecimal.ZERO) : Term.NULL;
  }

  /** For each distinct value, where some rule gives it. */
  private List<Guard> distinct(List<Case> values) {
    Map<Object, List<Guard>> groups = new LinkedHashMap<>();
    for (Case one : values) {
      if (Operations.isOpen(one.value())) {
        throw new Untranslatable("its hit policy compares outputs that are computed");
      }
      groups.computeIfAbsent(Values.key(one.value()), key -> new ArrayList<>()).add(one.guard());
    }
    return groups.values().stream().map(Guard::any).toList();
  }

  private Guard disagreement() {
    return Guard.atLeast(2, distinct(Lists.transform(hits, hit -> new Case(hit.guard, hit.value))));
  }

  /** The place of each output among its allowed values, which is its priority. */
  private List<Integer> rank(Object value) {
    List<Integer> rank = new ArrayList<>();
    for (Output output : table.outputs()) {
      Formula allowed = output.allowed();
      if (allowed != null) {
        Term own = part(value, output);
        if (!own.isConstant()) {
          throw new Untranslatable("its hit policy orders outputs that are computed");
        }
        rank.add(
            Iterables.indexOf(
                allowed.syntax().children(),
                test -> {
                  Syntax one =
                      Syntax.of(
                          new UnaryTestListNode(
                              List.of(test.node()), UnaryTestListNode.State.Positive));
                  return Feel.passes(one, Map.of("?", own.constant())).equals(true);
                }));
      }
    }
    return rank;
  }

  private Term part(Object value, Output output) {
    Term whole = new Term(List.of(), inputs).only(value);
    return table.outputs().size() == 1 ? whole : evaluator.operations.field(whole, output.name());
  }

  private Term aggregate(Output output) {
    List<Case> values = new ArrayList<>();
    for (Hit hit : hits) {
      // To Camunda an empty cell is no output, though it counts a null.
      if (!standard
          && table
              .rules()
              .get(hit.rule)
              .results()
              .get(table.outputs().indexOf(output))
              .text()
              .isEmpty()) {
        continue;
      }
      part(hit.value, output)
          .cases()
          .forEach(one -> values.add(new Case(hit.guard.and(one.guard()), one.value())));
    }
    if (!standard && table.policy() != Policy.COUNT) {
      values.removeIf(one -> Values.isNull(one.value()));
    }
    if (table.policy() == Policy.COUNT) {
      List<Guard> counted = standard ? distinct(values) : Lists.transform(values, Case::guard);
      return sum(counted.stream().map(guard -> new Case(guard, BigDecimal.ONE)).toList());
    }
    boolean ordered = standard && table.policy() != Policy.SUM;
    Predicate<Case> usable =
        one ->
            Ratio.isNumber(one.value())
                || (ordered && (one.value() instanceof String || one.value() instanceof LocalDate));
    List<Case> numbers = values.stream().filter(usable).toList();
    Guard other = Guard.any(values.stream().filter(usable.negate()).map(Case::guard).toList());
    Term total = table.policy() == Policy.SUM ? sum(numbers) : extreme(numbers);
    Term instead =
        standard && !ordered
            ? Term.NULL
            : Term.of(new Failure("in " + title + ", an output is not a number"));
    return instead.onlyIf(
        other,
        total.onlyIf(Guard.any(Lists.transform(numbers, Case::guard)), Term.NULL, inputs),
        inputs);
  }

  private Term sum(List<Case> values) {
    Term total = Term.of(BigDecimal.ZERO);
    List<Amount> open = new ArrayList<>();
    for (Case one : values) {
      if (one.guard().always() && Term.isConstant(one.value())) {
        total = evaluator.operations.infix("+", total, Term.of(one.value()));
      } else {
        Ratio number = Ratio.from(one.value());
        if (!number.isDecimal()) {
          throw new Untranslatable("it adds up quotients");
        }
        open.add(Amount.choose(one.guard(), number.top(), Amount.ZERO));
      }
    }
    return open.isEmpty()
        ? total
        : evaluator.operations.infix(
            "+",
            total,
            new Term(List.of(new Case(Guard.TRUE, Ratio.of(Amount.sum(open)))), inputs));
  }

  private Term extreme(List<Case> values) {
    String function = table.policy() == Policy.MIN ? "min" : "max";
    if (values.stream().allMatch(one -> one.value() instanceof BigDecimal)) {
      Comparator<Case> order = Comparator.comparing(one -> (BigDecimal) one.value());
      List<Case> sorted = new ArrayList<>(values);
      sorted.sort(table.policy() == Policy.MIN ? order : order.reversed());
      sorted.add(new Case(Guard.TRUE, Values.NULL));
      return Variables.inlined(sorted, inputs);
    }
    Term best = Term.NULL;
    for (Case one : values) {
      Term before = best;
      Term own = new Term(List.of(), inputs).only(one.value());
      best =
          before
              .map(
                  value ->
                      Values.isNull(value)
                          ? own
                          : evaluator.operations.binary(function, before.only(value), own))
              .onlyIf(one.guard(), before, inputs);
    }
    return best;
  }

  private BitSet fired(Object result) {
    BitSet fired = new BitSet();
    Policy policy = table.policy();
    for (Hit hit : result instanceof Failure ? List.<Hit>of() : hits) {
      boolean chooses =
          (policy == Policy.MIN || policy == Policy.MAX) && table.outputs().size() == 1;
      fired.set(hit.rule, !chooses || Values.alike(hit.value, result));
      if (policy == Policy.FIRST || policy == Policy.PRIORITY) {
        break;
      }
    }
    return fired;
  }
}
