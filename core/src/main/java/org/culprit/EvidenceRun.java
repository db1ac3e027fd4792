package org.culprit;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.culprit.EvidenceCheck.Outcome;
import org.culprit.Expression.Operator;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.circuit.World;
import org.culprit.internal.engine.NodeWitness;
import org.culprit.internal.evidence.CausesSearch;
import org.culprit.internal.evidence.CheckSearch;
import org.culprit.internal.evidence.DegreeBounds;
import org.culprit.internal.evidence.DerivedFormulas;
import org.culprit.internal.evidence.Involvement;
import org.culprit.internal.evidence.RankingSearch;
import org.culprit.internal.evidence.Survey;
import org.culprit.internal.evidence.Suspect;
import org.culprit.internal.evidence.Sweep;
import org.culprit.internal.evidence.Thresholds;
import org.culprit.internal.probability.SamplingPlan;
import org.culprit.internal.probability.Weighing;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * One query about a context with unknowns: it puts the question in nodes for the searches of {@code
 * internal.evidence}, and their findings in names.
 */
final class EvidenceRun implements Survey.Errors {
  private final Evidence evidence;
  private final CausalModel model;
  private final QueryRun base;
  private final Survey survey;
  private String tooManyBecause = "";
  private String tooManyRemedy =
      "Find some of them out, or use check, which takes any number of unknowns, or why, which does if it may weigh them by priors.";

  /** {@code base} asks about the evidence's {@linkplain Evidence#base base}. */
  EvidenceRun(Evidence evidence, QueryRun base) {
    this.evidence = evidence;
    this.base = base;
    model = evidence.model();
    survey =
        new Survey(
            base.query(), evidence.unknownNodes(), evidence.observations(), base.prover(), this);
  }

  @Override
  public InvalidInputException contradiction(List<Formula> conflict) {
    return evidence.contradiction(conflict);
  }

  @Override
  public InvalidInputException tooMany(int[] unknowns) {
    return new InvalidInputException(
        String.format(
                Locale.ROOT,
                "the unknowns %s leave more than %,d possible contexts, too many to go through.",
                Names.list(model.vocabulary().contextNames(unknowns)),
                Evidence.MAX_CONTEXTS)
            + tooManyBecause,
        tooManyRemedy);
  }

  /** Checks a suspect, and with a plan also weighs the contexts. */
  EvidenceCheck check(Events events, @Nullable SamplingPlan plan, Progress progress) {
    Suspect suspect = suspect(events);
    if (evidence.situation().isPresent() && plan == null) {
      return EvidenceCheck.of(evidence, resolved(events, suspect), base.check(events));
    }
    tooManyRemedy =
        "Find some of them out, or check under the modified or but-for definition with a solver, which takes any number.";
    WeighingRun odds =
        plan == null
            ? null
            : new WeighingRun(evidence, survey, suspect.happened(), plan).required();
    CheckSearch search = new CheckSearch(survey, suspect);
    boolean complete = survey.run(search::run);
    EvidenceCheck.Example cause = example(search.example(true), events);
    EvidenceCheck.Example notACause = example(search.example(false), events);
    Outcome outcome;
    if (cause != null && notACause != null) {
      outcome = Outcome.DEPENDS;
    } else if (search.isDecided() || complete) {
      outcome = cause == null ? Outcome.NOT_A_CAUSE : Outcome.CAUSE;
    } else {
      outcome = Outcome.UNKNOWN;
    }
    complete &=
        Stream.of(cause, notACause).allMatch(one -> one == null || one.result().isComplete());
    EvidenceCheck.Dependence dependence =
        new EvidenceCheck.Dependence(
            List.copyOf(model.vocabulary().contextNames(search.worthFindingOut())),
            search.stretches().stream().map(this::span).toList());
    Probabilities probabilities = null;
    if (odds != null) {
      try (Sweep sweep = new Sweep(survey.query(), search::judge, odds.threads())) {
        complete &= odds.run(sweep, new int[0], null, progress);
      }
      probabilities = odds.ofCheck(suspect, outcome != Outcome.DEPENDS);
    }
    return new EvidenceCheck(
        possibilities(),
        resolved(events, suspect),
        outcome,
        cause,
        notACause,
        dependence,
        null,
        probabilities,
        complete,
        base.statistics());
  }

  private Suspect suspect(Events events) {
    Vocabulary vocabulary = model.vocabulary();
    int[] nodes = vocabulary.candidateNodes(events);
    long[] values = new long[nodes.length];
    List<Formula> happened = new ArrayList<>();
    for (int i = 0; i < nodes.length; i++) {
      String name = vocabulary.nameOf(nodes[i]);
      Value value = events.asMap().get(name);
      Expression variable = Expression.variable(name);
      values[i] = value == null ? Intervention.ANY_OTHER : vocabulary.encode(nodes[i], name, value);
      Expression event =
          value == null
              ? Expression.constant(true)
              : Expression.of(
                  Operator.EQUAL, variable, Expression.of(vocabulary.decode(nodes[i], values[i])));
      happened.add(vocabulary.effect(event));
    }
    return new Suspect(new Intervention(nodes, values), happened);
  }

  private Events resolved(Events events, Suspect suspect) {
    Intervention candidate = suspect.events();
    Intervention valued =
        candidate.filter(node -> candidate.valueOf(node) != Intervention.ANY_OTHER);
    String[] open =
        Sets.difference(events.variables(), events.asMap().keySet()).toArray(new String[0]);
    return model.vocabulary().events(valued).and(Events.actual(open));
  }

  /** The full check in an example, or what is known of it if time has run out. */
  private EvidenceCheck.@Nullable Example example(
      CheckSearch.@Nullable Example found, Events events) {
    if (found == null) {
      return null;
    }
    QueryRun there = base.in(evidence.in(found.filling()));
    CheckResult result = there.check(events);
    if (result.verdict() == Verdict.UNKNOWN) {
      result = there.result(events, found.findings(), false);
    }
    return new EvidenceCheck.Example(evidence.events(found.filling()), result);
  }

  private Span span(Thresholds.Stretch stretch) {
    Vocabulary vocabulary = model.vocabulary();
    return new Span(
        model.contextName(vocabulary.nameOf(stretch.node())),
        vocabulary.decode(stretch.node(), stretch.low()),
        vocabulary.decode(stretch.node(), stretch.high()),
        stretch.cause(),
        evidence.events(stretch.others()));
  }

  EvidenceCauses causes(CauseOptions options, Progress progress) {
    CausesSearch search = new CausesSearch(survey, options.among.in(model), options.limits());
    CauseSearch.Status status = search.run(progress);
    List<PossibleCause> listed = new ArrayList<>();
    for (CausesSearch.Found found : search.causes()) {
      listed.add(possible(found.filling(), found.witness(), search.isCertain(found)));
    }
    return new EvidenceCauses(
        possibilities(), listed, status, survey.contexts(), base.statistics());
  }

  /** Ranks each possible context. With a plan, it weighs them too if they all have priors. */
  EvidenceRanking rank(Among among, @Nullable SamplingPlan plan, Progress progress) {
    Function<World, int[]> amongThere = among.in(model);
    if (evidence.situation().isPresent()) {
      Ranking known =
          base.rank(base.prover().strategies().inference(), among, amongThere, null, degree -> {});
      progress.contexts(1, 1);
      return EvidenceRanking.of(evidence, known);
    }
    WeighingRun odds = plan == null ? null : new WeighingRun(evidence, survey, List.of(), plan);
    DegreeBounds bounds = new DegreeBounds();
    Supplier<Sweep.Judge> judges = RankingSearch.judges(base.prover(), amongThere);
    try (Sweep sweep = new Sweep(survey.query(), judges, odds == null ? 1 : odds.threads())) {
      List<String> missing = odds == null ? List.of() : odds.missing();
      if (odds == null || !odds.applies()) {
        if (odds != null && !missing.isEmpty()) {
          tooManyBecause = " They could be weighed, but " + odds.lack();
          tooManyRemedy = odds.offer() + ", or find some of the unknowns out.";
        }
        boolean complete = RankingSearch.run(survey, sweep, bounds, progress);
        return ranking(
            bounds,
            complete,
            new Candidates(among),
            new EvidenceRanking.Extras(null, null, true, missing));
      }
      Weighing weighing = odds.weighing();
      int[] watched = among.nodes(model, node -> true);
      boolean complete = odds.run(sweep, watched, bounds, progress);
      Probabilities figures = odds.ofRanking(base, among, sweep);
      return ranking(
          bounds,
          complete,
          new Candidates(among),
          new EvidenceRanking.Extras(null, figures, weighing.wereListed(), missing));
    }
  }

  /**
   * The base query's effect is {@code effect} as it would be {@linkplain DerivedFormulas#under
   * under} the action.
   */
  Blame blame(Action action, Formula effect, SamplingPlan plan, Progress progress) {
    WeighingRun odds = new WeighingRun(evidence, survey, List.of(), plan).required();
    Supplier<Sweep.Judge> judges =
        RankingSearch.judgesOf(
            action.node(), action.model().circuit(), effect, base.prover(), action.amongThere());
    try (Sweep sweep = new Sweep(survey.query(), judges, plan.threads())) {
      odds.weighing().countExactly(action.node());
      boolean complete = odds.run(sweep, new int[0], null, progress);
      Events presets = evidence.presetsBehind(survey.query().cone());
      return odds.ofAction(action.node(), complete, presets, base.statistics());
    }
  }

  /** The degrees of a suspect's own events. {@code examples} are tried if the contexts are many. */
  EvidenceRanking involvement(Events events, List<Situation> examples) {
    DegreeBounds bounds = new DegreeBounds();
    List<Intervention> fillings =
        Lists.transform(
            examples, there -> Intervention.of(evidence.unknownNodes(), there.world()::value));
    boolean complete =
        new Involvement(survey, suspect(events), model.endogenousNodes(), model.primaryNodes())
            .run(fillings, bounds);
    Candidates only = new Candidates(Among.all(), Set.copyOf(events.variables()));
    EvidenceRanking found = ranking(bounds, complete, only, EvidenceRanking.Extras.NONE);
    if (evidence.unknownNodes().length > 0) {
      return found;
    }
    Map<String, Degree> degrees = new LinkedHashMap<>();
    found
        .degrees()
        .forEach(
            range -> degrees.put(range.variable(), new Degree(range.variable(), range.cause())));

    return EvidenceRanking.of(
        evidence, new Ranking(base.asked(), degrees, complete, only, base.statistics()));
  }

  private EvidenceRanking ranking(
      DegreeBounds bounds, boolean complete, Candidates candidates, EvidenceRanking.Extras extras) {
    List<DegreeRange> degrees = new ArrayList<>();
    for (DegreeBounds.Range range : bounds.ranges()) {
      degrees.add(
          new DegreeRange(
              model.vocabulary().nameOf(range.node()),
              range.worstCost() == 0 ? Fraction.ZERO : Fraction.reciprocal(range.worstCost()),
              possible(range.filling(), range.cause(), false)));
    }
    return new EvidenceRanking(
        possibilities(),
        candidates,
        degrees,
        complete,
        survey.contexts(),
        base.statistics(),
        extras);
  }

  private PossibleCause possible(Intervention filling, NodeWitness proof, boolean certain) {
    Cause cause = base.in(evidence.in(filling)).cause(proof, true);
    return new PossibleCause(evidence, filling, cause, certain);
  }

  private Possibilities possibilities() {
    return new Possibilities(
        evidence,
        base.asked(),
        survey.possible(),
        survey.certain(),
        evidence.events(survey.forced()),
        model.vocabulary().contextNames(survey.relevantUnknowns()));
  }
}
