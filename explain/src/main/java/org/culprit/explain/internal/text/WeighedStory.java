package org.culprit.explain.internal.text;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.culprit.explain.internal.answer.IncidentFacts;
import org.culprit.explain.internal.answer.ProbabilityView;
import org.culprit.explain.internal.answer.Proof;
import org.culprit.explain.internal.answer.RankingAnswer;
import org.culprit.explain.internal.answer.Share;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/** The answer to "why?" under priors, in the order in which an investigator needs it. */
final class WeighedStory {
  private static final int SCENARIOS = 5;
  private static final int EVENTS = 12;
  private static final int COUNTERFACTUALS = 3;

  private WeighedStory() {}

  static void write(RankingAnswer answer, ProbabilityView weighing, TextOut out) {
    IncidentFacts incident = answer.incident();
    Wording named = Wording.withLabels(incident.model());
    out.line(answer.headline());
    answer.lead().forEach(out::line);

    List<ProbabilityView.Scenario> scenarios =
        weighing.scenarios().stream().limit(SCENARIOS).toList();
    if (!scenarios.isEmpty()) {
      out.line("\nLikeliest scenarios, by the events that are responsible");
      out.table(
          Lists.transform(scenarios, one -> List.of(one.chance(), Phrases.opening(one.events()))));
      if (weighing.scenarios().size() > scenarios.size()) {
        out.line("  … and less likely ones.");
      }
    }

    List<Share> shares = answer.shares();
    if (!shares.isEmpty()) {
      out.line("\nHow likely each event is to have been responsible");
      out.figures(
          shares.subList(0, Math.min(shares.size(), EVENTS)),
          share -> named.variable(share.variable()));
      out.more(shares.size() - EVENTS, "event");
      out.line("  " + answer.scale());
    }

    out.section("Inspect first", weighing.inspect());
    out.section("The likeliest scenario (supposed, not known)", counterfactuals(weighing));

    List<String> assumed = new ArrayList<>(weighing.assumptions());
    answer.stop().ifPresent(assumed::add);
    assumed.addAll(answer.notes(out.words(incident.model())));
    out.section("What was assumed", assumed);
  }

  private static List<String> counterfactuals(ProbabilityView weighing) {
    List<String> lines = new ArrayList<>();
    for (Proof proof : Iterables.limit(weighing.likeliestCauses(), COUNTERFACTUALS)) {
      Wording words = Wording.plain(proof.incident().model());
      if (lines.isEmpty() && !proof.supposed().isEmpty()) {
        lines.add(proof.supposition(words).strip());
      }
      lines.add(proof.counterfactual(words));
    }
    return lines;
  }
}
