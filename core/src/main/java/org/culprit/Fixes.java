package org.culprit;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.culprit.internal.circuit.Deadline;
import org.culprit.internal.engine.Meter;
import org.culprit.internal.fixes.FixSearch;
import org.culprit.internal.model.Vocabulary;
import org.culprit.internal.query.FixRun;

/**
 * What to fix so that a log would have had the fewest incidents. A fix gives one Boolean suspect
 * one value in every row. The best two fixes need not include the best single one, so each number
 * of them has an answer of its own.
 *
 * @since 0.4.0
 */
public final class Fixes {
  /**
   * The best fixes of at most some number. Of those that leave the same weight, they are the
   * cheapest.
   *
   * @param changes there are fewer than that number if more would not help
   * @param remaining the weight of the rows that then have the effect
   * @param prevented the incidents that would not have happened
   * @param broughtAbout the rows that would have had the effect only because of the fixes
   * @param isBest whether it is proved that no others do better. It is false only if the search was
   *     stopped.
   */
  public record Step(
      Events changes,
      Fraction cost,
      Fraction remaining,
      long prevented,
      long broughtAbout,
      boolean isBest) {}

  private final CausalModel model;
  private final Expression effect;
  private final long incidents;
  private final long errors;
  private final long unexplained;
  private final Map<String, String> rules;
  private final boolean cutShort;
  private final boolean weighted;
  private final boolean ofJournal;
  private final List<String> doubts;
  private final List<String> suspects;
  private final Events presets;
  private final FixSearch.Tally happened;
  private final List<Step> steps;
  private final Statistics statistics;

  private Fixes(Log log, int most) {
    Vocabulary vocabulary = log.inquiry.model().inside().vocabulary();
    Deadline deadline = log.culprit.startClock();
    List<FixRun.Step> found = log.run.search(most, deadline);
    model = log.inquiry.model();
    effect = log.effect;
    incidents = log.rows;
    errors = log.errors;
    unexplained = log.unexplained;
    rules = log.run.rules();
    cutShort = log.cutShort;
    weighted = log.weighted;
    ofJournal = log.ofJournal;
    doubts = List.copyOf(log.doubts);
    suspects = List.copyOf(vocabulary.names(log.run.suspects()));
    presets = log.run.presets();
    FixSearch.Tally before = found.get(0).outcome().left();
    happened = before;
    steps =
        found.stream()
            .skip(1)
            .map(
                step -> {
                  FixSearch.Outcome outcome = step.outcome();
                  return new Step(
                      vocabulary.events(outcome.fixes()),
                      step.cost(),
                      outcome.remaining(),
                      before.count() - outcome.left().count(),
                      outcome.broughtAbout().count(),
                      step.proved());
                })
            .toList();
    statistics = new Statistics(log.culprit.inferring(), new Meter(), deadline);
  }

  /** The model. */
  public CausalModel model() {
    return model;
  }

  /** What counts as an incident: that the goal is missed. */
  public Expression effect() {
    return effect;
  }

  /** All rows, those with an error included. */
  public long incidents() {
    return incidents;
  }

  /** The rows that have the effect. */
  public long happened() {
    return happened.count();
  }

  /** Their weight, with which {@link Step#remaining} is to be compared. */
  public Fraction weight() {
    return happened.weight();
  }

  /** Whether the rows were the {@linkplain Log#addStretch stretches} of a journal. */
  public boolean isOfJournal() {
    return ofJournal;
  }

  /** Whether some weight is not 1. */
  public boolean isWeighted() {
    return weighted;
  }

  /** The rows that could not be read or used. They count in no other figure. */
  public long errors() {
    return errors;
  }

  /**
   * The incidents that a journal reports although its state rules the effect out. No fix is known
   * to prevent them. They count in {@link #incidents}, and in no other figure.
   */
  public long unexplained() {
    return unexplained;
  }

  /** The rule of each Boolean variable that was considered and has one. */
  public Map<String, String> rules() {
    return rules;
  }

  /** Whether the log has further rows that were never read. */
  public boolean isCutShort() {
    return cutShort;
  }

  /** Reasons to think that the log was misread. */
  public List<String> doubts() {
    return doubts;
  }

  /** The Boolean variables that the effect depends on and that a fix was allowed to set. */
  public List<String> suspects() {
    return suspects;
  }

  /** The presets that some row rests on, as {@link Situation#presetsBehind} has them. */
  public Events presets() {
    return presets;
  }

  /**
   * The best single fix, the best two, and so on. The list ends early if the suspects are fewer, or
   * the search was stopped.
   */
  public List<Step> steps() {
    return steps;
  }

  /** False if the log was cut short, or the time limit or an interrupt stopped the search. */
  public boolean isComplete() {
    return !cutShort && steps.stream().allMatch(Step::isBest);
  }

  /** What the search cost. */
  public Statistics statistics() {
    return statistics;
  }

  @Override
  public String toString() {
    return happened() + " of " + incidents + ": " + steps;
  }

  /** Gathers a log. It keeps a few bytes for each different row. Not thread-safe. */
  public static final class Log {
    private final Culprit culprit;
    private final Inquiry inquiry;
    private final Expression effect;
    private final FixRun run;
    private final Set<String> doubts = new TreeSet<>();
    private long rows;
    private long errors;
    private long unexplained;
    private boolean cutShort;
    private boolean weighted;
    private boolean ofJournal;

    Log(Culprit culprit, Inquiry inquiry, Expression effect, FixRun run) {
      this.culprit = culprit;
      this.inquiry = inquiry;
      this.effect = effect;
      this.run = run;
    }

    /** What counts as an incident: that the goal is missed. */
    public Expression effect() {
      return effect;
    }

    /**
     * Adds a row.
     *
     * @throws InvalidInputException if the context does not fit the model, or the effect depends on
     *     one of its unknowns
     */
    public Log add(Context context, Fraction weight) {
      run.add(List.of(inquiry.evidence(context).inside()), weight);
      weighted |= !weight.equals(Fraction.ONE);
      rows++;
      return this;
    }

    /**
     * Adds the states of a journal from one moment at which the effect came on or went off to the
     * next. An incident is prevented only if the effect stays off in all of its states. A stretch
     * without the effect is no row, and counts once if a fix brings the effect about in it.
     *
     * @throws InvalidInputException as {@link #add} does
     */
    public Log addStretch(List<Context> states) {
      ofJournal = true;
      rows +=
          run.add(
                  states.stream().map(state -> inquiry.evidence(state).inside()).toList(),
                  Fraction.ONE)
              ? 1
              : 0;
      return this;
    }

    /** Counts an incident that a journal reports although its state rules the effect out. */
    public Log addUnexplained() {
      rows++;
      unexplained++;
      return this;
    }

    /** Whether the effect depends on none of a context's unknowns, so that it can be added. */
    public boolean isKnown(Context context) {
      return run.isKnown(inquiry.evidence(context).inside());
    }

    /** Counts a row that could not be read or added. */
    public Log addError() {
      rows++;
      errors++;
      return this;
    }

    /** Notes, in a sentence, a reason to think that the log was misread. */
    public Log addDoubt(String doubt) {
      doubts.add(doubt);
      return this;
    }

    /** Notes that the rest of the log will not be read. */
    public Log cutShort() {
      cutShort = true;
      return this;
    }

    /**
     * Finds the best fixes for each number up to {@code most}. The time limit applies to this
     * search.
     */
    public Fixes best(int most) {
      if (most < 1) {
        throw new InvalidInputException("the number of fixes must be 1 or more, not " + most);
      }
      return new Fixes(this, most);
    }
  }
}
