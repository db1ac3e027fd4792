package org.culprit.dmn;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.culprit.dmn.Logic.Lambda;
import org.culprit.dmn.Values.Failure;
import org.jspecify.annotations.Nullable;
import org.kie.dmn.api.feel.runtime.events.FEELEvent;
import org.kie.dmn.feel.lang.EvaluationContext;
import org.kie.dmn.feel.lang.impl.NamedParameter;
import org.kie.dmn.feel.lang.types.BuiltInType;
import org.kie.dmn.feel.runtime.events.FEELEventBase;
import org.kie.dmn.feel.runtime.functions.BaseFEELFunction;

/** A function of the file, with the names that it sees. The FEEL library can call it too. */
final class Closure extends BaseFEELFunction {
  final Lambda lambda;
  final Scope scope;
  private final Evaluator evaluator;

  Closure(Lambda lambda, Scope scope, Evaluator evaluator) {
    super(lambda.name());
    this.lambda = lambda;
    this.scope = scope;
    this.evaluator = evaluator;
  }

  /** The inputs that it reads otherwise than through its parameters. */
  Set<String> captured() {
    return scope.inputs();
  }

  @Override
  public @Nullable Object invokeReflectively(EvaluationContext context, Object[] given) {
    Map<String, Term> arguments = new HashMap<>();
    for (int i = 0; i < given.length; i++) {
      if (given[i] instanceof NamedParameter named) {
        arguments.put(named.getName(), Term.of(Values.fromJava(named.getValue())));
      } else if (i < lambda.parameters().size()) {
        arguments.put(lambda.parameters().get(i), Term.of(Values.fromJava(given[i])));
      }
    }
    Object result = evaluator.call(this, arguments, "").constant();
    if (result instanceof Failure failure) {
      context.notifyEvt(() -> new FEELEventBase(FEELEvent.Severity.ERROR, failure.message(), null));
    }
    return Values.toJava(result);
  }

  @Override
  public List<List<Param>> getParameters() {
    return List.of(
        lambda.parameters().stream().map(name -> new Param(name, BuiltInType.UNKNOWN)).toList());
  }

  @Override
  public String toString() {
    return "the function " + lambda.name();
  }
}
