package org.culprit.bench.questions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.culprit.Advice;
import org.culprit.AdviceOptions;
import org.culprit.Among;
import org.culprit.CausalModel;
import org.culprit.Cause;
import org.culprit.CauseOptions;
import org.culprit.CauseSearch;
import org.culprit.CheckResult;
import org.culprit.Context;
import org.culprit.Culprit;
import org.culprit.Degree;
import org.culprit.DegreeRange;
import org.culprit.Events;
import org.culprit.Evidence;
import org.culprit.EvidenceCauses;
import org.culprit.EvidenceCheck;
import org.culprit.EvidenceRanking;
import org.culprit.Expression;
import org.culprit.Inquiry;
import org.culprit.Ranking;
import org.culprit.Sampling;
import org.culprit.Situation;
import org.culprit.Statistics;
import org.culprit.Witness;

/** A question, ready to be put to any checker. */
public sealed interface Task {
  /** One whole query, the evaluation of the context included. */
  Outcome ask(Culprit culprit, CausalModel model, Context context);

  /**
   * A question that the checker answers by one method for a known context and another otherwise.
   */
  sealed interface Direct extends Task {
    Outcome ask(Culprit culprit, Situation situation);

    Outcome ask(Culprit culprit, Evidence evidence);

    @Override
    default Outcome ask(Culprit culprit, CausalModel model, Context context) {
      return context.hasUnknowns()
          ? ask(culprit, model.evidence(context))
          : ask(culprit, model.in(context));
    }
  }

  /**
   * What came of it. {@code facts} are computed only when competitors are compared, and hold what
   * any two that both state it must agree on.
   */
  record Outcome(boolean finished, Statistics statistics, Supplier<Map<String, String>> facts) {}

  /** Is this a cause? */
  record Check(Events cause, Expression effect) implements Direct {
    @Override
    public Outcome ask(Culprit culprit, Situation situation) {
      CheckResult result = culprit.check(situation, cause, effect);
      return new Outcome(result.isComplete(), result.statistics(), () -> facts(result));
    }

    @Override
    public Outcome ask(Culprit culprit, Evidence evidence) {
      EvidenceCheck result = culprit.checkAcross(evidence, cause, effect);
      return new Outcome(
          result.isComplete(),
          result.statistics(),
          () -> Map.of("verdict", result.outcome().toString()));
    }

    private Map<String, String> facts(CheckResult result) {
      Map<String, String> facts = new TreeMap<>();
      facts.put("verdict", result.verdict().toString());
      facts.put("ac1", String.valueOf(result.ac1()));
      result.ac2().ifPresent(holds -> facts.put("ac2", holds.toString()));
      result.ac3().ifPresent(holds -> facts.put("ac3", holds.toString()));
      result
          .witness()
          .filter(Witness::isMinimal)
          .filter(
              witness ->
                  cause.variables().stream()
                      .allMatch(
                          name ->
                              !witness.setting().get(name).equals(result.situation().value(name))))
          .ifPresent(witness -> facts.put("contingencySize", "" + witness.contingency().size()));
      result
          .smallerCause()
          .filter(Cause::isActualCause)
          .ifPresent(smaller -> facts.put("smallerCauseSize", "" + smaller.events().size()));
      return facts;
    }
  }

  /** What are the causes? */
  record Causes(Expression effect, CauseOptions options) implements Direct {
    @Override
    public Outcome ask(Culprit culprit, Situation situation) {
      try (CauseSearch search = culprit.causes(situation, effect, options)) {
        List<Cause> causes = search.stream().toList();
        boolean all = search.status() != CauseSearch.Status.LIMIT;
        return new Outcome(
            search.status() != CauseSearch.Status.STOPPED,
            search.statistics(),
            () -> facts(causes, all));
      }
    }

    @Override
    public Outcome ask(Culprit culprit, Evidence evidence) {
      EvidenceCauses result = culprit.causesAcross(evidence, effect, options);
      return new Outcome(
          result.status() != CauseSearch.Status.STOPPED,
          result.statistics(),
          () ->
              result.status() == CauseSearch.Status.LIMIT
                  ? Map.of()
                  : fact(
                      "causes",
                      result.causes(),
                      one -> one.cause().events() + " " + one.isCertain()));
    }

    private static Map<String, String> facts(List<Cause> causes, boolean all) {
      Map<String, String> facts = new TreeMap<>();
      facts.put("sizes", causes.stream().map(cause -> cause.events().size()).toList().toString());
      causes.forEach(
          cause ->
              facts.put("responsibility of " + cause.events(), cause.responsibility().toString()));
      if (all) {
        facts.putAll(fact("causes", causes, cause -> cause.events().toString()));
      }
      return facts;
    }
  }

  /** What is each variable's degree? */
  record Responsibility(Expression effect, Among among) implements Direct {
    @Override
    public Outcome ask(Culprit culprit, Situation situation) {
      Ranking ranking = culprit.responsibility(situation, effect, among);
      return new Outcome(
          ranking.isComplete(),
          ranking.statistics(),
          () -> fact("degrees", ranking.degrees(), Degree::toString));
    }

    @Override
    public Outcome ask(Culprit culprit, Evidence evidence) {
      return new Why(effect, among, /* weighed= */ false, Sampling.standard())
          .ask(culprit, evidence.model(), evidence.context());
    }
  }

  /** Why did it happen? Each run has a new inquiry, because an inquiry remembers its answers. */
  record Why(Expression effect, Among among, boolean weighed, Sampling sampling) implements Task {
    @Override
    public Outcome ask(Culprit culprit, CausalModel model, Context context) {
      Inquiry inquiry = culprit.inquiry(model).about(effect).among(among).withSampling(sampling);
      EvidenceRanking ranking =
          (weighed ? inquiry : inquiry.withoutProbability()).why(context).rankings().get(0);
      return new Outcome(
          ranking.isComplete(),
          ranking.statistics(),
          () ->
              ranking.hasRanges()
                  ? fact("degrees", ranking.degrees(), DegreeRange::toString)
                  : Map.of());
    }
  }

  /**
   * What should change? Only the first cost is a fact: the others depend on how ties are broken.
   */
  record Advise(Optional<Expression> effect, Among among, AdviceOptions options) implements Task {
    @Override
    public Outcome ask(Culprit culprit, CausalModel model, Context context) {
      Inquiry inquiry = culprit.inquiry(model).among(among);
      Advice advice = effect.map(inquiry::about).orElse(inquiry).advise(context, options);
      return new Outcome(advice.isComplete(), advice.statistics(), () -> facts(advice));
    }

    private static Map<String, String> facts(Advice advice) {
      Map<String, String> facts = new TreeMap<>();
      advice.possible().ifPresent(possible -> facts.put("possible", possible.toString()));
      advice.plans().stream()
          .findFirst()
          .filter(Advice.Plan::isCheapest)
          .ifPresent(plan -> facts.put("cost", plan.cost().toString()));
      return facts;
    }
  }

  /** A list whose order does not matter. */
  private static <T> Map<String, String> fact(
      String name, List<T> items, Function<T, String> text) {
    return Map.of(name, items.stream().map(text).sorted().toList().toString());
  }
}
