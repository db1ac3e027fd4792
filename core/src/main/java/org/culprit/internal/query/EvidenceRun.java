package org.culprit.internal.query;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.culprit.CauseSearch;
import org.culprit.Events;
import org.culprit.EvidenceCheck.Outcome;
import org.culprit.Expression;
import org.culprit.InvalidInputException;
import org.culprit.Span;
import org.culprit.Value;
import org.culprit.Verdict;
import org.culprit.internal.circuit.Formula;
import org.culprit.internal.circuit.Intervention;
import org.culprit.internal.engine.CauseCursor;
import org.culprit.internal.evidence.CausesSearch;
import org.culprit.internal.evidence.CheckSearch;
import org.culprit.internal.evidence.ContextListener;
import org.culprit.internal.evidence.DegreeBounds;
import org.culprit.internal.evidence.DerivedFormulas;
import org.culprit.internal.evidence.Involvement;
import org.culprit.internal.evidence.PossibleFillings;
import org.culprit.internal.evidence.RankingSearch;
import org.culprit.internal.evidence.Survey;
import org.culprit.internal.evidence.Suspect;
import org.culprit.internal.evidence.Sweep;
import org.culprit.internal.evidence.Thresholds;
import org.culprit.internal.model.Candidates;
import org.culprit.internal.model.CompiledContext;
import org.culprit.internal.model.Vocabulary;
import org.culprit.internal.probability.Diagrams;
import org.culprit.internal.probability.SamplingPlan;
import org.culprit.internal.probability.Scenarios;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * One query about a context that may have unknowns. It puts the question in nodes for the searches
 * of {@code internal.evidence}, and gathers their findings.
 */
public final class EvidenceRun {
  private static final String TOO_MANY_TO_RANK =
      "Find some of them out, or use check, which takes any number of unknowns, or why, which does if it may weigh them by priors.";
  private static final String TOO_MANY_TO_CHECK =
      "Find some of them out, or check under the modified or but-for definition with a solver, which takes any number.";

  /** One possible context, with the check in it. */
  public record Example(Intervention filling, QueryRun.Checked check) {}

  /**
   * What a check over the possible contexts found.
   *
   * @param known the plain check, if nothing is unknown
   */
  public record Checked(
      Survey.Facts facts,
      Events candidate,
      Outcome outcome,
      @Nullable Example cause,
      @Nullable Example notACause,
      List<String> worthFindingOut,
      List<Span> spans,
      QueryRun.@Nullable Checked known,
      @Nullable Odds odds,
      boolean complete) {}

  /** The causes of any possible context, and those of them that are causes in every one. */
  public record Listed(
      Survey.Facts facts,
      List<CausesSearch.Found> causes,
      Predicate<CausesSearch.Found> isCertain,
      CauseSearch.Status status) {}

  private final QueryRun base;
  private final CompiledContext evidence;
  private final Vocabulary vocabulary;
  private final Survey survey;

  public EvidenceRun(QueryRun base) {
    this(base, base.question().context());
  }

  /** {@code searched} has those of the unknowns that the searches go through. */
  private EvidenceRun(QueryRun base, CompiledContext searched) {
    this.base = base;
    evidence = base.question().context();
    vocabulary = evidence.model().vocabulary();
    survey = new Survey(base.query(), searched, base.prover());
  }

  /** Runs a search that may have to list the contexts, and words the error if they are too many. */
  private <T> T listing(String reason, String remedy, Supplier<T> search) {
    try {
      return search.get();
    } catch (Survey.TooManyContexts e) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "the unknowns %s leave more than %,d possible contexts, too many to go through.%s",
              Names.list(vocabulary.contextNames(e.unknowns)),
              PossibleFillings.LIMIT,
              reason),
          remedy);
    }
  }

  /** Checks a suspect, and with a plan also weighs the contexts. */
  public Checked check(Events events, @Nullable SamplingPlan plan, ContextListener progress) {
    Suspect suspect = suspect(events);
    if (evidence.isKnown()) {
      evidence.requireKnown();
      if (plan == null) {
        return ofKnown(resolved(events, suspect), base.check(events));
      }
    }
    WeighingRun weighing =
        plan == null
            ? null
            : new WeighingRun(evidence, survey, suspect.happened(), plan).required();
    CheckSearch search = new CheckSearch(survey, suspect);
    boolean complete = listing("", TOO_MANY_TO_CHECK, () -> survey.run(search::run));
    Example cause = example(search.example(true), events);
    Example notACause = example(search.example(false), events);
    Outcome outcome;
    if (cause != null && notACause != null) {
      outcome = Outcome.DEPENDS;
    } else if (search.isDecided() || complete) {
      outcome = cause == null ? Outcome.NOT_A_CAUSE : Outcome.CAUSE;
    } else {
      outcome = Outcome.UNKNOWN;
    }
    complete &= Stream.of(cause, notACause).allMatch(one -> one == null || one.check().complete());
    Odds odds = null;
    if (weighing != null) {
      try (Sweep sweep = new Sweep(survey.query(), search::judge, weighing.threads())) {
        complete &= weighing.run(sweep, new int[0], null, new Diagrams(), progress);
      }
      odds = weighing.ofCheck(suspect, outcome != Outcome.DEPENDS);
    }
    return new Checked(
        survey.facts(),
        resolved(events, suspect),
        outcome,
        cause,
        notACause,
        List.copyOf(vocabulary.contextNames(search.worthFindingOut())),
        search.stretches().stream().map(this::span).toList(),
        null,
        odds,
        complete);
  }

  private static Checked ofKnown(Events candidate, QueryRun.Checked known) {
    Outcome outcome = Outcome.valueOf(known.verdict().name());
    boolean happened = known.question().happened();
    Example example = happened ? new Example(Intervention.NONE, known) : null;
    return new Checked(
        Survey.Facts.ofKnown(happened),
        candidate,
        outcome,
        outcome == Outcome.CAUSE ? example : null,
        outcome == Outcome.NOT_A_CAUSE ? example : null,
        List.of(),
        List.of(),
        known,
        null,
        known.complete());
  }

  private Suspect suspect(Events events) {
    int[] nodes = vocabulary.candidateNodes(events);
    long[] values = new long[nodes.length];
    List<Formula> happened = new ArrayList<>();
    for (int i = 0; i < nodes.length; i++) {
      String name = vocabulary.nameOf(nodes[i]);
      Value value = events.asMap().get(name);
      values[i] = value == null ? Intervention.ANY_OTHER : vocabulary.encode(nodes[i], name, value);
      Expression event =
          value == null
              ? Expression.constant(true)
              : Expression.of(
                  Expression.Operator.EQUAL,
                  Expression.variable(name),
                  Expression.of(vocabulary.decode(nodes[i], values[i])));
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
    return vocabulary.events(valued).and(Events.actual(open));
  }

  /** The full check in an example, or what is known of it if time has run out. */
  private @Nullable Example example(CheckSearch.@Nullable Example found, Events events) {
    if (found == null) {
      return null;
    }
    QueryRun there = base.in(found.filling());
    QueryRun.Checked check = there.check(events);
    return new Example(
        found.filling(),
        check.verdict() == Verdict.UNKNOWN
            ? new QueryRun.Checked(there.question(), events, found.findings(), false)
            : check);
  }

  private Span span(Thresholds.Stretch stretch) {
    return new Span(
        vocabulary.contextName(vocabulary.nameOf(stretch.node())),
        vocabulary.decode(stretch.node(), stretch.low()),
        vocabulary.decode(stretch.node(), stretch.high()),
        stretch.cause(),
        evidence.events(stretch.others()));
  }

  public Listed causes(Candidates among, CauseCursor.Limits limits, ContextListener progress) {
    CausesSearch search = new CausesSearch(survey, among::in, limits);
    CauseSearch.Status status = listing("", TOO_MANY_TO_RANK, () -> search.run(progress));
    return new Listed(survey.facts(), search.causes(), search::isCertain, status);
  }

  /**
   * Ranks each possible context. With a plan, it weighs them too if they all have priors.
   *
   * @param proved hears of each degree if nothing is unknown, and {@code progress} of each context
   *     otherwise
   */
  public static Ranked rank(
      QueryRun base,
      Candidates among,
      @Nullable SamplingPlan plan,
      SharedWork shared,
      Consumer<DegreeBounds.Range> proved,
      ContextListener progress) {
    CompiledContext context = base.question().context();
    if (context.isKnown()) {
      context.requireKnown();
      return shared.withRankings(inferences -> base.rank(inferences.get(), among, null, proved));
    }
    // A model may have thousands of outcomes, each with a few unknowns of its own.
    EvidenceRun run = new EvidenceRun(base, context.openFor(base.query().effect()));
    return shared.withRankings(
        inferences ->
            run.rank(
                among,
                plan,
                shared,
                RankingSearch.judges(base.prover(), inferences, among::in),
                progress));
  }

  private Ranked rank(
      Candidates among,
      @Nullable SamplingPlan plan,
      SharedWork shared,
      Supplier<Sweep.Judge> judges,
      ContextListener progress) {
    WeighingRun weighing = plan == null ? null : new WeighingRun(evidence, survey, List.of(), plan);
    survey.rankAmong(among);
    DegreeBounds bounds = new DegreeBounds();
    try (Sweep sweep =
        new Sweep(survey.query(), judges, weighing == null ? 1 : weighing.threads())) {
      if (weighing == null || !weighing.applies()) {
        List<String> missing = weighing == null ? List.of() : weighing.missing();
        Supplier<Boolean> search = () -> RankingSearch.run(survey, sweep, bounds, progress);
        boolean complete =
            (weighing == null || missing.isEmpty())
                ? listing("", TOO_MANY_TO_RANK, search)
                : listing(
                    " They could be weighed, but " + weighing.lack(),
                    weighing.offer() + ", or find some of the unknowns out.",
                    search);
        return new Ranked(
            base.question(),
            among,
            null,
            survey.facts(),
            bounds.ranges(),
            complete,
            null,
            null,
            true,
            missing);
      }
      int[] watched =
          survey.relevant(List.of()).stream().filter(node -> among.include(node, true)).toArray();
      boolean complete =
          shared.withDiagrams(
              base.question(),
              survey.query(),
              built -> weighing.run(sweep, watched, bounds, built, progress));
      Scenarios.Scenario likeliest = weighing.likeliest(sweep);
      return new Ranked(
          base.question(),
          among,
          null,
          survey.facts(),
          bounds.ranges(),
          complete,
          weighing.ofRanking(likeliest),
          likeliest == null
              ? null
              : new Ranked.Supposed(
                  likeliest.filling(),
                  base.in(likeliest.filling()).ranking(likeliest.causes(), among)),
          weighing.weighing().wereListed(),
          List.of());
    }
  }

  /**
   * The base query's effect is {@code effect} as it would be {@linkplain DerivedFormulas#under
   * under} the action.
   */
  public Blamed blame(Action action, Formula effect, SamplingPlan plan, ContextListener progress) {
    WeighingRun weighing = new WeighingRun(evidence, survey, List.of(), plan).required();
    Supplier<Sweep.Judge> judges =
        RankingSearch.judgesOf(
            action.node(), action.model().circuit(), effect, base.prover(), action.among()::in);
    try (Sweep sweep = new Sweep(survey.query(), judges, plan.threads())) {
      weighing.weighing().countExactly(action.node());
      boolean complete = weighing.run(sweep, new int[0], null, new Diagrams(), progress);
      return weighing.ofAction(
          action.node(), complete, evidence.presetsAmong(survey.query().cone()));
    }
  }

  /**
   * The degrees of a checked suspect's own events.
   *
   * @param surveyed what the check learned of the evidence
   * @param examples are tried if the contexts are many
   */
  public Ranked involvement(Events events, Survey.Facts surveyed, List<Intervention> examples) {
    survey.resume(surveyed);
    DegreeBounds bounds = new DegreeBounds();
    int[] all = evidence.model().endogenousNodes();
    boolean complete =
        new Involvement(survey, suspect(events), all, evidence.model().primaryNodes())
            .run(examples, bounds);
    return new Ranked(
        base.question(),
        new Candidates(all, new BitSet(), "all"),
        Set.copyOf(events.variables()),
        evidence.isKnown() ? surveyed : survey.facts(),
        bounds.ranges(),
        complete,
        null,
        null,
        true,
        List.of());
  }
}
