package org.culprit.dmn;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.culprit.InvalidInputException;
import org.culprit.dmn.Values.Failure;
import org.jspecify.annotations.Nullable;
import org.kie.dmn.api.feel.runtime.events.FEELEvent;
import org.kie.dmn.api.feel.runtime.events.FEELEventListener;
import org.kie.dmn.feel.codegen.feel11.ProcessedUnaryTest;
import org.kie.dmn.feel.lang.CompilerContext;
import org.kie.dmn.feel.lang.EvaluationContext;
import org.kie.dmn.feel.lang.Type;
import org.kie.dmn.feel.lang.ast.ASTNode;
import org.kie.dmn.feel.lang.ast.BaseNode;
import org.kie.dmn.feel.lang.ast.FunctionDefNode;
import org.kie.dmn.feel.lang.ast.InNode;
import org.kie.dmn.feel.lang.ast.InfixOpNode;
import org.kie.dmn.feel.lang.ast.InfixOperator;
import org.kie.dmn.feel.lang.ast.UnaryTestListNode;
import org.kie.dmn.feel.lang.impl.FEELBuilder;
import org.kie.dmn.feel.lang.impl.FEELImpl;
import org.kie.dmn.feel.lang.impl.MapBackedType;
import org.kie.dmn.feel.lang.types.BuiltInType;
import org.kie.dmn.feel.lang.types.GenListType;
import org.kie.dmn.feel.runtime.FEELFunction;
import org.kie.dmn.feel.runtime.events.UnknownVariableErrorEvent;
import org.kie.dmn.feel.runtime.functions.BuiltInFunctions;

/** The FEEL library, which parses all text and evaluates whatever is constant. */
final class Feel {
  private static final ClassLoader NO_CLASSES =
      new ClassLoader(null) {
        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
          throw new ClassNotFoundException(name);
        }
      };
  private static final FEELImpl LIBRARY =
      (FEELImpl) FEELBuilder.builder().withClassloader(NO_CLASSES).build();
  private static final Map<String, Syntax> OPERATIONS = new ConcurrentHashMap<>();
  private static final ImmutableSet<String> FUNCTIONS =
      Arrays.stream(BuiltInFunctions.getFunctions())
          .map(FEELFunction::getName)
          .collect(ImmutableSet.toImmutableSet());
  private static final Pattern STRING_OR_QUOTED_NAME =
      Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|`([^`]+)`");

  /** The library's functions that parse a string, which would escape the checks made here. */
  private static final ImmutableSet<String> PARSERS = ImmutableSet.of("decision table", "range");

  /** The functions that Camunda adds and that are followed here, as they would be defined. */
  static final ImmutableMap<String, String> CAMUNDA_FUNCTIONS =
      ImmutableMap.of("is defined", "a != null", "get or else", "if a != null then a else b");

  private Feel() {}

  /** A name with its spaces as FEEL compares them. */
  static String name(String text) {
    return CharMatcher.whitespace().trimAndCollapseFrom(text, ' ');
  }

  static boolean isBuiltIn(String name) {
    return FUNCTIONS.contains(name);
  }

  /**
   * Parses an expression, or unary tests. FEEL's names may have spaces and signs in them, so the
   * parser must know which there are.
   */
  static Syntax parse(String source, boolean tests, Map<String, ItemType> names) {
    return (tests ? PlainTests.parse(source) : Optional.<Syntax>empty())
        .orElseGet(() -> parseInFull(source, tests, names));
  }

  private static Syntax parseInFull(String source, boolean tests, Map<String, ItemType> names) {
    List<String> errors = new ArrayList<>();
    CompilerContext context =
        LIBRARY.newCompilerContext(
            List.of(
                event -> {
                  if (event.getSeverity() == FEELEvent.Severity.ERROR
                      && !(event instanceof UnknownVariableErrorEvent)) {
                    errors.add(event.getMessage());
                  }
                }));
    String text =
        STRING_OR_QUOTED_NAME
            .matcher(source)
            .replaceAll(
                match -> {
                  if (match.group(1) != null) {
                    context.addInputVariableType(match.group(1), BuiltInType.UNKNOWN);
                  }
                  return Matcher.quoteReplacement(match.group(match.group(1) == null ? 0 : 1));
                });
    String spaced = name(text);
    names.forEach(
        (name, type) -> {
          if (spaced.contains(name)) {
            context.addInputVariableType(name, type(type));
          }
        });
    Syntax syntax = null;
    try {
      if (tests) {
        context.addInputVariableType("?", BuiltInType.UNKNOWN);
      }
      ASTNode tree =
          tests
              ? new Tests(text, context).tree()
              : LIBRARY.processExpression(text, context).getInterpreted().getASTNode();
      syntax = Syntax.of((BaseNode) tree);
    } catch (RuntimeException | StackOverflowError e) {
      errors.add("it is incomplete, or nested too deeply");
    }
    if (syntax == null || !errors.isEmpty()) {
      throw new InvalidInputException(
          quote(source) + " is not valid FEEL: " + Ascii.truncate(name(errors.get(0)), 160, "..."));
    }
    if (syntax
        .all()
        .anyMatch(
            part -> part.node() instanceof FunctionDefNode function && function.isExternal())) {
      throw new InvalidInputException(
          "it defines an external function, and Java and PMML are never run");
    }
    return syntax;
  }

  /** Whether a part is an {@code and} or an {@code or}. */
  static boolean isLogic(Syntax syntax) {
    return syntax.node() instanceof InfixOpNode infix
        && (infix.getOperator() == InfixOperator.AND || infix.getOperator() == InfixOperator.OR);
  }

  /**
   * Parses as Camunda does. The library, and so Apache KIE, takes {@code x in a or b} for {@code x
   * in (a or b)}, and brackets keep it from that.
   */
  static Syntax parseAsCamunda(String source, boolean tests, Map<String, ItemType> names) {
    Syntax syntax = parse(source, tests, names);
    if (syntax
        .all()
        .anyMatch(
            part ->
                part.node() instanceof InfixOpNode infix
                    && infix.getRight().getText().startsWith("="))) {
      throw new InvalidInputException(
          quote(source) + " is not valid FEEL.", "Compare with one equals sign.");
    }
    Syntax greedy =
        syntax
            .all()
            .filter(part -> part.node() instanceof InNode && isLogic(part.child(1)))
            .findFirst()
            .orElse(null);
    if (greedy == null) {
      return syntax;
    }
    Syntax operand = greedy.child(1);
    while (isLogic(operand)) {
      operand = operand.child(0);
    }

    int start = greedy.node().getStartChar();

    Matcher next =
        Pattern.compile("\\b(and|or)\\b")
            .matcher(source)
            .region(operand.node().getEndChar() + 1, source.length());
    // The positions hold only for plain text, and brackets that pile up have not helped.
    if (source.contains("`")
        || source.codePointCount(0, source.length()) < source.length()
        || !next.find()
        || source.contains("(((((((((")) {
      throw new InvalidInputException(
          quote(source) + " is ambiguous.", "Put brackets around each test with in.");
    }
    int cut = next.start();
    return parseAsCamunda(
        source.substring(0, start)
            + "("
            + source.substring(start, cut)
            + ") "
            + source.substring(cut),
        tests,
        names);
  }

  static String quote(String source) {
    return "'" + Ascii.truncate(name(source), 80, "...") + "'";
  }

  private static final class Tests extends ProcessedUnaryTest {
    Tests(String text, CompilerContext context) {
      super(text, context, List.of());
    }

    BaseNode tree() {
      return ast;
    }
  }

  private static Type type(ItemType type) {
    if (type.fields().isEmpty()) {
      return BuiltInType.UNKNOWN;
    }
    MapBackedType fields = new MapBackedType("context");
    type.fields().forEach((name, field) -> fields.addField(name, type(field)));
    return type.isList() ? new GenListType(fields) : fields;
  }

  /** An expression over {@code a} and {@code b}. */
  static Syntax operation(String text) {
    return OPERATIONS.computeIfAbsent(
        text, key -> parse(key, false, Map.of("a", ItemType.ANY, "b", ItemType.ANY)));
  }

  static Object apply(String operation, Object a, Object b, Dialect dialect) {
    return evaluate(operation(operation), Map.of("a", a, "b", b), dialect);
  }

  static Object evaluate(Syntax syntax, Map<String, Object> names, Dialect dialect) {
    return run(syntax, names, dialect, context -> syntax.node().evaluate(context));
  }

  /** Whether the value of {@code ?} passes a cell's tests, as Apache KIE decides it. */
  static Object passes(Syntax tests, Map<String, Object> names) {
    Object subject = Values.toJava(requireNonNull(names.get("?")));
    return run(
        tests,
        names,
        Dialect.STANDARD,
        context ->
            ((UnaryTestListNode) tests.node())
                .getCompiledUnaryTests().stream()
                    .anyMatch(test -> Boolean.TRUE.equals(test.apply(context, subject))));
  }

  /** In the standard dialect an error ends the decision. Camunda goes on with null. */
  private static Object run(
      Syntax syntax,
      Map<String, Object> names,
      Dialect dialect,
      Function<EvaluationContext, @Nullable Object> work) {
    List<String> errors = new ArrayList<>();
    Map<String, @Nullable Object> values = new HashMap<>();
    for (String function : PARSERS) {
      if (syntax.calls().contains(function) && !names.containsKey(function)) {
        throw new InvalidInputException(
            "the function "
                + function
                + " runs a string as FEEL, which could reach Java, so it is never run.");
      }
      values.put(function, null);
    }
    names.forEach((name, value) -> values.put(name, Values.toJava(value)));
    List<PropertyCheck.Refusal> refusals = new ArrayList<>();
    FEELEventListener listener =
        event -> {
          // A built-in function catches even an Error from a function that it is given.
          if (event.getSourceException() != null
              && Throwables.getRootCause(event.getSourceException())
                  instanceof PropertyCheck.Refusal refusal) {
            refusals.add(refusal);
          }
          if (event.getSeverity() == FEELEvent.Severity.ERROR) {
            errors.add(String.valueOf(event.getMessage()));
          }
        };
    Object result = null;
    try {
      result = work.apply(LIBRARY.newEvaluationContext(List.of(listener), values));
    } catch (PropertyCheck.Refusal e) {
      refusals.add(e);
    } catch (InvalidInputException e) {
      throw e;
    } catch (RuntimeException e) {
      errors.add(quote(syntax.text()) + " cannot be applied to its values");
    }
    if (!refusals.isEmpty()) {
      throw new InvalidInputException(
          quote(syntax.text())
              + " reads "
              + refusals.get(0).getMessage()
              + " from a value that has it only in Java, and Java is never run.",
          "Use a function of standard FEEL.");
    }
    return errors.isEmpty() || dialect == Dialect.CAMUNDA
        ? Values.fromJava(result)
        : new Failure(errors.get(0));
  }
}
