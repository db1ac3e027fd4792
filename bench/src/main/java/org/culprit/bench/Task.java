package org.culprit.bench;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.culprit.Among;
import org.culprit.Cause;
import org.culprit.CauseOptions;
import org.culprit.CauseSearch;
import org.culprit.CheckResult;
import org.culprit.Culprit;
import org.culprit.Degree;
import org.culprit.DegreeRange;
import org.culprit.Events;
import org.culprit.Evidence;
import org.culprit.EvidenceCauses;
import org.culprit.EvidenceCheck;
import org.culprit.EvidenceRanking;
import org.culprit.Expression;
import org.culprit.Ranking;
import org.culprit.Situation;
import org.culprit.Statistics;
import org.culprit.Witness;

/** A question, ready to be put to any checker. */
sealed interface Task {
  Outcome ask(Culprit culprit, Situation situation);

  Outcome ask(Culprit culprit, Evidence evidence);

  /**
   * What came of it. {@code facts} are computed only when competitors are compared, and hold what
   * any two that both state it must agree on.
   */
  record Outcome(boolean finished, Statistics statistics, Supplier<Map<String, String>> facts) {}

  /** Is this a cause? */
  record Check(Events cause, Expression effect) implements Task {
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
  record Causes(Expression effect, CauseOptions options) implements Task {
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
      EvidenceCauses result = culprit.causesAcross(evidence, effect, options, contexts -> {});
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
  record Responsibility(Expression effect, Among among) implements Task {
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
      EvidenceRanking ranking =
          culprit.responsibilityAcross(evidence, effect, among, contexts -> {});
      return new Outcome(
          ranking.isComplete(),
          ranking.statistics(),
          () -> fact("degrees", ranking.degrees(), DegreeRange::toString));
    }
  }

  /** A list whose order does not matter. */
  private static <T> Map<String, String> fact(
      String name, List<T> items, Function<T, String> text) {
    return Map.of(name, items.stream().map(text).sorted().toList().toString());
  }
}
