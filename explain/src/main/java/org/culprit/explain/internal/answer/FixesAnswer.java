package org.culprit.explain.internal.answer;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.culprit.Events;
import org.culprit.Fixes;
import org.culprit.Fraction;
import org.culprit.Value;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/** The answer to "what should be fixed?" over a log. */
public record FixesAnswer(Fixes fixes) implements Answer {
  /**
   * A step that does better than the one before it.
   *
   * @param allowed how many fixes it could use
   * @param gain by how much it lowers the remaining weight
   */
  public record Gain(int allowed, Fixes.Step step, Fraction gain) {}

  private Wording words() {
    return Wording.plain(fixes.model());
  }

  /** The steps that add something. */
  public List<Gain> gains() {
    List<Gain> gains = new ArrayList<>();
    Fraction before = fixes.weight();
    int allowed = 0;
    for (Fixes.Step step : fixes.steps()) {
      allowed++;
      if (step.remaining().compareTo(before) < 0) {
        gains.add(new Gain(allowed, step, before.minus(step.remaining())));
      }
      before = step.remaining();
    }
    return gains;
  }

  /** A step's figures, by the titles of their columns. */
  public Map<String, String> figures(Gain gain) {
    Fixes.Step step = gain.step();
    Map<String, String> cells = new LinkedHashMap<>();
    cells.put("Prevented", Phrases.number(step.prevented()));
    if (fixes.steps().stream().anyMatch(any -> any.broughtAbout() > 0)) {
      cells.put(
          fixes.isOfJournal() ? "Brought about or prolonged" : "Brought about",
          Phrases.number(step.broughtAbout()));
    }
    cells.put(
        fixes.isWeighted() ? "Remaining weight" : "Remaining", Phrases.amount(step.remaining()));
    cells.put("Further gain", Phrases.amount(gain.gain()));
    cells.put("Cost", Phrases.amount(step.cost()));
    return cells;
  }

  /** What a step does, with every one of its fixes. */
  public String deeds(Gain gain) {
    return deeds(gain.step().changes(), Wording.withLabels(fixes.model()).listingAll())
        + (gain.step().isBest() ? "" : " (the best found before the stop)");
  }

  private static String deeds(Events changes, Wording words) {
    StringJoiner deeds = new StringJoiner(", and ");
    for (boolean value : new boolean[] {false, true}) {
      List<String> names =
          changes.variables().stream()
              .filter(name -> words.isAbsence(name, changes.get(name)) != value)
              .toList();
      if (!names.isEmpty()) {
        String listed = words.variables(names);
        deeds.add(
            words.either(
                (value ? "ensure " : "rule out ") + listed, "keep " + listed + " " + value));
      }
    }
    return deeds.toString();
  }

  /** The question, as a sentence. */
  public String question() {
    return "Which fixes would have done most against " + words().effect(fixes.effect()) + "?";
  }

  @Override
  public String headline() {
    return words()
        .afterWhatIf(
            (fixes.doubts().isEmpty()
                    ? "The "
                    : "The log may have been misread; as it was read, the ")
                + finding()
                + (fixes.unexplained() == 0
                    ? ""
                    : "; "
                        + Phrases.count(fixes.unexplained(), "reported incident")
                        + " that the model does not explain would remain")
                + (fixes.errors() == 0
                    ? ""
                    : "; " + Phrases.count(fixes.errors(), "row") + " had an error")
                + (fixes.isCutShort() ? "; the log was not read to its end" : "")
                + ".");
  }

  private String finding() {
    String effect = words().effect(fixes.effect());
    if (fixes.happened() == 0) {
      return "model finds " + effect + " in no incident of the log";
    }
    String incidents = Phrases.count(fixes.happened(), "incident") + " with " + effect;
    List<Gain> gains = gains();
    if (gains.isEmpty()) {
      return "log has "
          + incidents
          + (isSearched()
              ? ", and no "
                  + (fixes.steps().size() == 1
                      ? "single fix that is allowed"
                      : "choice of up to " + fixes.steps().size() + " fixes that are allowed")
                  + " would have left "
                  + (fixes.isWeighted() ? "less weight" : "fewer")
              : ", and the search was stopped before it found a fix");
    }
    Fixes.Step last = gains.get(gains.size() - 1).step();
    int size = last.changes().size();
    return "best "
        + (size == 1 ? "single fix" : several(size))
        + (last.isBest() ? "" : " found before the search was stopped")
        + (size == 1 ? " is to " : " are to ")
        + deeds(last.changes(), words())
        + (fixes.isWeighted()
            ? ", which would have lowered the weight from "
                + Phrases.amount(fixes.weight())
                + " to "
                + Phrases.amount(last.remaining())
                + " and"
            : ", which would have")
        + " prevented "
        + Phrases.number(last.prevented())
        + " of the "
        + incidents
        + (last.broughtAbout() == 0
            ? ""
            : (fixes.isOfJournal() ? ", and brought about or prolonged " : ", and brought about ")
                + Phrases.number(last.broughtAbout()));
  }

  private static String several(int count) {
    return count + (count == 1 ? " fix" : " fixes");
  }

  private boolean isSearched() {
    return fixes.steps().stream().allMatch(Fixes.Step::isBest);
  }

  /** How the steps bear on each other: those that add nothing, and those that drop a fix. */
  public List<String> remarks() {
    List<String> sentences = new ArrayList<>();
    Events before = Events.none();
    int allowed = 0;
    for (Gain gain : gains()) {
      if (gain.allowed() > allowed + 1) {
        sentences.add(noGain(gain.allowed() - 1, allowed));
      }
      Events now = gain.step().changes();
      Map<String, Value> dropped =
          Maps.filterEntries(
              before.asMap(), fix -> !fix.getValue().equals(now.asMap().get(fix.getKey())));
      if (!dropped.isEmpty()) {
        sentences.add(
            "The "
                + several(gain.allowed())
                + " shown do not contain the best "
                + (allowed == 1 ? "single one" : allowed)
                + ": they do not "
                + deeds(Events.ofValues(dropped), words())
                + ".");
      }
      before = now;
      allowed = gain.allowed();
    }
    int proved = (int) fixes.steps().stream().filter(Fixes.Step::isBest).count();
    if (allowed > 0 && proved > allowed) {
      sentences.add(noGain(proved, allowed));
    }
    if (!isSearched()) {
      sentences.add(
          "The search for the best "
              + (proved == 0 ? "single fix" : several(proved + 1))
              + " was stopped, so there may be better ones.");
    }
    return sentences;
  }

  private static String noGain(int more, int fewer) {
    return "Allowing "
        + several(more)
        + " does no better than "
        + (fewer == 0 ? "none" : fewer)
        + ".";
  }

  /** The counts of the log, what the figures mean, and what was assumed. */
  public List<String> notes() {
    Wording words = words();
    List<String> notes = new ArrayList<>();
    notes.add(
        Phrases.count(fixes.incidents() - fixes.errors(), "incident")
            + " read, "
            + Phrases.number(fixes.happened())
            + " of them with the effect"
            + (fixes.isWeighted()
                ? ", which weigh "
                    + Phrases.amount(fixes.weight())
                    + ". The fixes were chosen by weight, and the further gain is a weight too."
                : ".")
            + (fixes.errors() == 0 ? "" : " Rows with an error count in no other figure.")
            + (fixes.unexplained() == 0 ? "" : " Unexplained incidents count in no other figure."));
    if (fixes.isOfJournal()) {
      notes.add(
          "An incident is prevented only if the effect stays off for as long as it was on. Each time between incidents in which it would be on counts once against a fix. How long either lasts plays no part.");
    }
    notes.add(
        "A fix gives one yes-or-no variable one value throughout the log. There "
            + (fixes.suspects().size() == 1 ? "was " : "were ")
            + Phrases.count(fixes.suspects().size(), "such variable")
            + " to choose from.");
    if (!gains().isEmpty()) {
      notes.add(
          "The further gain is what a row saves over the one above it. Cost only decides ties, and is 1 for a fix unless a rule gives it.");
    }
    notes.addAll(AdviceAnswer.describe(fixes.rules(), words));
    words.presetNoteForAdvice(fixes.presets()).ifPresent(notes::add);
    return notes;
  }

  @Override
  public boolean wasStopped() {
    return !fixes.isComplete();
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.fixes(this);
  }
}
