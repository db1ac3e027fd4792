package org.culprit.report;

import com.google.common.collect.Maps;
import java.util.Set;
import org.culprit.Cause;
import org.culprit.CheckResult;
import org.culprit.Domain;
import org.culprit.Events;
import org.culprit.Expression;
import org.culprit.Situation;
import org.culprit.Value;
import org.culprit.Verdict;
import org.culprit.Witness;
import org.culprit.explain.internal.answer.IncidentFacts;
import org.culprit.explain.internal.answer.Proof;

/**
 * What a picture is about: the actual world or a supposed one, and a change to it.
 *
 * @param supposed the variables whose value in {@code actual} the evidence leaves open
 * @param proved whether the variables of the setting are known to be a cause
 * @param title the caption of the changed world
 */
record WorldPair(
    Situation actual,
    Set<String> supposed,
    Events setting,
    Events contingency,
    Expression effect,
    boolean proved,
    String title) {

  static WorldPair of(
      Situation actual, Set<String> supposed, Witness witness, Expression effect, boolean proved) {
    String title =
        supposed.isEmpty() ? "What would have happened" : "What would then have happened";
    return new WorldPair(
        actual, supposed, witness.setting(), witness.contingency(), effect, proved, title);
  }

  static WorldPair of(Proof proof) {
    IncidentFacts incident = proof.incident();
    Situation actual = proof.situation();
    return of(
        actual,
        Suppositions.in(actual, incident),
        proof.cause().witness(),
        incident.effect(),
        true);
  }

  /** A check's witness. Without one, each variable of the suspect takes another value. */
  static WorldPair of(CheckResult result, IncidentFacts incident) {
    Situation actual = result.situation();
    Set<String> supposed = Suppositions.in(actual, incident);
    Expression effect = result.effect();
    if (result.smallerCause().isPresent()) {
      Cause smaller = result.smallerCause().get();
      return of(actual, supposed, smaller.witness(), effect, smaller.isActualCause());
    }
    if (result.witness().isPresent()) {
      return of(
          actual, supposed, result.witness().get(), effect, result.verdict() == Verdict.CAUSE);
    }
    Events setting =
        Events.ofValues(
            Maps.toMap(
                result.candidate().variables(),
                name -> another(actual.model().domain(name), actual.value(name))));
    String title = "With the suspect changed and nothing held";
    return new WorldPair(actual, supposed, setting, Events.none(), effect, false, title);
  }

  /** The caption of the unchanged world. */
  String actualTitle() {
    if (!actual.model().intervention().isEmpty()) {
      return "The what-if";
    }
    return supposed.isEmpty() ? "What happened" : "What may have happened";
  }

  /** An end of the domain, since a far value shows best that the change does not matter. */
  private static Value another(Domain domain, Value actual) {
    return domain.get(0).equals(actual) ? domain.get(domain.size() - 1) : domain.get(0);
  }
}
