package org.culprit.explain.internal.text;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import org.culprit.Degree;
import org.culprit.Fraction;
import org.culprit.explain.internal.answer.Figure;
import org.culprit.explain.internal.answer.IncidentFacts;
import org.culprit.explain.internal.answer.RankingAnswer;
import org.culprit.explain.internal.answer.RankingHeadline;
import org.culprit.explain.internal.answer.Share;
import org.culprit.explain.internal.words.Wording;

/**
 * The answer to "why?" for one incident: the headline, and then each event with its counterfactual.
 * It can be told at once, or begun while the degrees are still being found.
 */
public final class Story {
  private static final int INDENT = 8;
  private static final int INDENT_FOR_RANGES = 14;

  private final IncidentFacts incident;
  private final TextOut out;
  private final List<Share> waiting = new ArrayList<>();
  private boolean begun;

  /** Starts a story, and writes nothing yet. */
  public Story(IncidentFacts incident, TextOut out) {
    this.incident = incident;
    this.out = out;
  }

  /**
   * Takes the next degree. Those of one value wait for each other, to be told in their order. If no
   * event is decisive, the opening waits for the finished ranking, which knows the decisive gates.
   */
  public void add(Degree degree) {
    if (incident.isEffect(degree.variable())) {
      return;
    }
    Share share = Share.of(incident, degree);
    if (!waiting.isEmpty()
        && !waiting.get(waiting.size() - 1).atMost().equals(share.atMost())
        && (begun || waiting.get(0).atMost().equals(Fraction.ONE))) {
      tellWaiting(false);
    }
    waiting.add(share);
  }

  /** Tells the degrees that wait. {@code hurried} says that more of the last value may follow. */
  public void tellWaiting(boolean hurried) {
    if (waiting.isEmpty()) {
      return;
    }
    List<Share> shares = RankingAnswer.inOrder(waiting, incident);
    if (!begun) {
      open(
          Wording.plain(incident.model())
              .afterWhatIf(new RankingHeadline(incident).leaders(shares, true, hurried)),
          List.of());
    }
    entries(shares);
    waiting.clear();
    out.flush();
  }

  /** Tells a ranking, or the rest of the one whose degrees were added. */
  public void tell(RankingAnswer answer) {
    List<Share> shares = answer.shares();
    if (shares.isEmpty()) {
      out.line(answer.headline());
    } else {
      if (begun) {
        entries(RankingAnswer.inOrder(waiting, incident));
        out.paragraph(answer.lead());
      } else {
        open(answer.headline(), answer.lead());
        entries(shares);
      }
      out.line("\n" + answer.scale());
      answer.ranges().ifPresent(out::line);
    }
    if (!shares.isEmpty() || incident.isOpen()) {
      answer.stop().ifPresent(out::line);
    }
    answer.notes(out.words(incident.model())).forEach(out::line);
    if (incident.isOpen()) {
      out.mention(incident);
      out.glossary(incident.model());
    }
  }

  private void open(String headline, List<String> lead) {
    begun = true;
    out.line(headline);
    lead.forEach(out::line);
    out.line("\nResponsibility");
  }

  private void entries(List<Share> shares) {
    int indent = incident.unknowns().isEmpty() ? INDENT : INDENT_FOR_RANGES;
    Wording words = Wording.withLabels(incident.model());
    for (int i = 0; i < shares.size(); i++) {
      Share share = shares.get(i);
      StringBuilder entry =
          new StringBuilder(Strings.padEnd("  " + share.bounds().orElseThrow() + " ", indent, ' '));
      entry.append((words.variable(share.variable()) + " " + share.remark()).strip()).append('.');
      share.figures().stream()
          .filter(Figure::isShown)
          .forEach(figure -> entry.append(" " + figure.title() + ": " + figure.text() + "."));
      out.line(entry.toString());
      // The events of one cause share its counterfactual.
      if (i + 1 == shares.size() || !shares.get(i + 1).proof().equals(share.proof())) {
        out.line(
            " ".repeat(indent)
                + share.proof().orElseThrow().sentences(Wording.plain(incident.model())));
      }
    }
  }
}
