package org.culprit.dmn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.camunda.bpm.dmn.engine.DmnDecision;
import org.camunda.bpm.dmn.engine.DmnDecisionResult;
import org.camunda.bpm.dmn.engine.DmnEngineConfiguration;
import org.camunda.bpm.dmn.engine.impl.DmnDecisionTableImpl;
import org.camunda.bpm.model.dmn.HitPolicy;
import org.culprit.AdviceOptions;
import org.culprit.Culprit;
import org.culprit.Fraction;
import org.culprit.formats.Query;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kie.dmn.api.core.DMNContext;
import org.kie.dmn.api.core.DMNRuntime;
import org.kie.dmn.core.internal.utils.DMNRuntimeBuilder;
import org.kie.internal.io.ResourceFactory;

/** Compares results, counterfactuals and advice with Apache KIE and Camunda 7. */
@Tag("slow")
class EnginesTest {
  private static final Culprit CULPRIT = Culprit.create().withTimeout(Duration.ofSeconds(1));
  private static final ImmutableList<String> POLICIES =
      ImmutableList.of(
          "UNIQUE",
          "FIRST",
          "ANY",
          "RULE ORDER",
          "COLLECT",
          "COLLECT/SUM",
          "COLLECT/COUNT",
          "COLLECT/MIN",
          "COLLECT/MAX",
          "PRIORITY",
          "OUTPUT ORDER");
  private static final ImmutableList<String> NUMBER_TESTS =
      ImmutableList.of(
          "-",
          "-",
          "-",
          "< 3",
          ">= 2",
          "[1..4)",
          "2, 5",
          "not(3)",
          "null",
          "not(null)",
          "not(> 2)",
          "> y",
          "? > 1",
          "x > 2",
          "!= 1",
          "= 2",
          "-",
          "-",
          "<= 4",
          "y",
          "not(y)");
  private static final ImmutableList<String> STRING_TESTS =
      ImmutableList.of("-", "-", "\"a\"", "\"a\", \"b\"", "not(\"b\")", "null");
  private static final ImmutableList<String> NUMBERS =
      ImmutableList.of(
          "x",
          "x",
          "x + y",
          "x - y",
          "x * y",
          "x / y",
          "decimal(x / 2, 0)",
          "floor(x / 3)",
          "ceiling(y / 2)",
          "abs(x - 3)",
          "min(x, y)",
          "max([x, 2])",
          "if b then x else y",
          "if x > 2 and b then 1 else 4",
          "if (x in [1..3]) or not(b) then 2 else y",
          "if x in (1, 4) then 2 else 3",
          "if x between 1 and y then 3 else 0",
          "if s = \"a\" then x else 2",
          "if y = null then 1 else 3");
  private static final Map<String, List<Object>> VALUES =
      ImmutableMap.of(
          "x",
          decimals(0, 1, 2, 3, 4, 5),
          "y",
          decimals(0, 1, 2, 3, 5),
          "s",
          List.of("a", "b", "c"),
          "b",
          List.of(true, false));

  @TempDir Path folder;
  private final List<String> differences = new ArrayList<>();
  private int replayed;

  private static List<Object> decimals(int... numbers) {
    return Arrays.stream(numbers).<Object>mapToObj(BigDecimal::valueOf).toList();
  }

  /** An engine's result as a FEEL value, with null for an error. */
  private static Function<Map<String, Object>, Object> engine(
      Path file, Dialect dialect, String decision) throws IOException {
    if (dialect == Dialect.STANDARD) {
      DMNRuntime runtime =
          DMNRuntimeBuilder.fromDefaults()
              .buildConfiguration()
              .fromResources(List.of(ResourceFactory.newFileResource(file.toFile())))
              .getOrElseThrow(IllegalStateException::new);
      return request -> {
        DMNContext context = runtime.newContext();
        request.forEach(context::set);
        return Values.fromJava(
            runtime
                .evaluateByName(runtime.getModels().get(0), context, decision)
                .getDecisionResultByName(decision)
                .getResult());
      };
    }
    var camunda = DmnEngineConfiguration.createDefaultDmnEngineConfiguration().buildEngine();
    DmnDecision parsed;
    try (InputStream in = Files.newInputStream(file)) {
      parsed =
          Iterables.find(
              camunda.parseDecisions(in), one -> decision.equals(Feel.name(one.getName())));
    }
    DmnDecisionTableImpl table =
        parsed.getDecisionLogic() instanceof DmnDecisionTableImpl own ? own : null;
    var policy = table == null ? null : table.getHitPolicyHandler().getHitPolicyEntry();
    boolean list =
        policy != null
            && policy.getAggregator() == null
            && EnumSet.of(HitPolicy.COLLECT, HitPolicy.RULE_ORDER).contains(policy.getHitPolicy());
    return request -> {
      DmnDecisionResult result;
      try {
        result = camunda.evaluateDecision(parsed, request);
      } catch (RuntimeException error) {
        return Values.NULL;
      }
      List<Object> rows = new ArrayList<>();
      for (Map<String, Object> row : result.getResultList()) {
        Map<String, Object> full = new HashMap<>(row);
        if (table != null && (full.isEmpty() || table.getOutputs().size() > 1)) {
          table.getOutputs().forEach(output -> full.putIfAbsent(output.getOutputName(), null));
        }
        rows.add(Values.fromJava(full.size() == 1 ? full.values().iterator().next() : full));
      }
      return list ? rows : Iterables.getFirst(rows, Values.NULL);
    };
  }

  /** Camunda hands numbers on as doubles. */
  private static boolean same(Object a, Object b) {
    if (a instanceof Map<?, ?> x && b instanceof Map<?, ?> y) {
      return x.keySet().equals(y.keySet())
          && x.keySet().stream().allMatch(key -> same(x.get(key), y.get(key)));
    }
    if (a instanceof List<?> x && b instanceof List<?> y) {
      return x.size() == y.size()
          && IntStream.range(0, x.size()).allMatch(i -> same(x.get(i), y.get(i)));
    }
    return (a instanceof BigDecimal x && b instanceof BigDecimal y)
        ? Math.abs(x.doubleValue() - y.doubleValue()) <= 1e-9 * Math.abs(y.doubleValue())
        : a.equals(b);
  }

  private static Map<String, Object> with(Map<?, ?> request, String path, Object value) {
    Map<String, Object> changed = new HashMap<>();
    request.forEach((key, own) -> changed.put((String) key, own));
    int dot = path.indexOf('.');
    String key = dot < 0 ? path : path.substring(0, dot);
    changed.put(
        key,
        dot < 0
            ? value
            : with(
                changed.get(key) instanceof Map<?, ?> inner ? inner : Map.of(),
                path.substring(dot + 1),
                value));
    return changed;
  }

  private boolean agree(Object ours, Object theirs, String where) {
    boolean same = same(Values.fromJava(ours), theirs);
    if (!same) {
      differences.add(where + ": " + ours + " but the engine has " + theirs);
    }
    return same;
  }

  private void replay(
      DmnAnswer answer,
      Map<String, Object> request,
      Function<Map<String, Object>, Object> engine,
      String where) {
    for (DmnAnswer.Change change : answer.changes()) {
      Map<String, Object> changed = request;
      for (Map.Entry<String, Object> input : change.inputs().entrySet()) {
        changed = with(changed, input.getKey(), input.getValue());
      }
      agree(change.result(), engine.apply(changed), where + " " + changed);
      replayed++;
    }
  }

  @Test
  void agreesOnThePublicFiles() throws IOException {
    Path suite =
        Path.of(System.getProperty("culprit.test.root"), "../shared/conformance/dmn.jsonl");
    assumeTrue(
        Files.exists(suite) || Boolean.getBoolean("culprit.test.required"),
        "no conformance suites");
    Map<String, Function<Map<String, Object>, Object>> engines = new HashMap<>();
    Map<Path, DmnModel> models = new HashMap<>();
    for (String line : Files.readAllLines(suite)) {
      Query query = Query.of(line, suite.getParent(), warning -> {});
      if (query.task().equals("why")) {
        String decision = (String) query.fields().get("decision");
        Path file = query.model().get(0);
        DmnModel model =
            models.computeIfAbsent(file, key -> DmnModel.read(key, warning -> {})).about(decision);
        if (!engines.containsKey(file + decision)) {
          engines.put(file + decision, engine(file, model.dialect(), decision));
        }
        var engine = engines.get(file + decision);
        Map<String, Object> request = with((Map<?, ?>) query.fields().get("context"), "unread", 0);
        DmnAnswer why = model.why(CULPRIT, request);
        agree(why.results().get(decision), engine.apply(request), "" + query.id());
        replay(why, request, engine, "" + query.id());
      }
    }
    assertThat(String.join("\n", Iterables.limit(differences, 12))).isEmpty();
    assertThat(replayed).isGreaterThan(200);
  }

  private static <T> T any(List<T> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void agreesOnRandomModels(Dialect dialect) throws IOException {
    List<String> policies = dialect == Dialect.CAMUNDA ? POLICIES.subList(0, 9) : POLICIES;
    for (int seed = 0; seed < 8 * policies.size(); seed++) {
      Random random = new Random(seed);
      String policy = policies.get(seed % policies.size());
      boolean ordered = policy.equals("PRIORITY") || policy.equals("OUTPUT ORDER");
      List<String> first = Lists.newArrayList(any(NUMBERS, random) + " | b");
      List<String> last = Lists.newArrayList("A | " + any(NUMBERS, random) + " | s");
      for (int rule = 0; rule < 4; rule++) {
        first.add(
            any(NUMBER_TESTS, random)
                + "|"
                + any(List.of("-", "-", "true", "false"), random)
                + "|"
                + any(List.of("1", "2", "4", "y"), random));
        last.add(
            String.join(
                "|",
                any(NUMBER_TESTS.subList(0, 6), random),
                any(NUMBER_TESTS, random),
                any(STRING_TESTS, random),
                any(List.of("1", "2", "3", ordered ? "3" : "x"), random)));
      }
      Path file =
          Xml.write(
              folder.resolve(seed + ".dmn"),
              Xml.input("x", "number")
                  + Xml.input("y", "number")
                  + Xml.input("s", "string")
                  + Xml.input("b", "boolean"),
              Xml.decision("A", Xml.table("FIRST", "A", "", first), "x", "y", "s", "b"),
              Xml.decision(
                  "Z",
                  Xml.table(policy, "Z", ordered ? "2, 3, 1" : "", last),
                  "A",
                  "x",
                  "y",
                  "s",
                  "b"));
      DmnModel model = DmnModel.read(file, dialect, warning -> {});
      var engine = engine(file, dialect, "Z");
      for (int round = 0; round < 4; round++) {
        Map<String, Object> request = new HashMap<>();
        VALUES.forEach(
            (name, values) ->
                request.put(name, random.nextInt(6) == 0 ? null : any(values, random)));
        compare(model, request, engine, seed + " " + policy + first + last);
      }
    }
    assertThat(String.join("\n", Iterables.limit(differences, 12))).isEmpty();
    assertThat(replayed).isGreaterThan(200);
  }

  private void compare(
      DmnModel model,
      Map<String, Object> request,
      Function<Map<String, Object>, Object> engine,
      String where) {
    DmnAnswer why = model.why(CULPRIT, request);
    Object result = engine.apply(request);
    if (!agree(why.results().get("Z"), result, where + " " + request)) {
      return;
    }
    replay(why, request, engine, where);
    why.notExamined().values().stream()
        .filter(reason -> !reason.contains("compares outputs") && !reason.contains("it is missing"))
        .distinct()
        .forEach(reason -> differences.add(where + request + reason));
    // Whatever input the engine shows to be decisive must have been found.
    for (String name :
        (result instanceof List || !why.isComplete()) ? Set.<String>of() : VALUES.keySet()) {
      for (Object value : VALUES.get(name)) {
        Object other = engine.apply(with(request, name, value));
        if (!Values.isNull(other)
            && !same(other, result)
            && !why.notExamined().containsKey(name)
            && !Fraction.ONE.equals(why.responsibility().get(name))) {
          differences.add(where + request + " misses " + name + "=" + value);
          break;
        }
      }
    }
    if (!(result instanceof List) && !where.contains("ORDER") && !where.contains("COLLECT[")) {
      DmnAnswer advice =
          model.advise(CULPRIT, request, "Z = 2", AdviceOptions.standard().withLimit(2));
      advice
          .changes()
          .forEach(change -> agree(change.result(), BigDecimal.valueOf(2), where + " advice"));
      replay(advice, request, engine, where);
    }
  }
}
