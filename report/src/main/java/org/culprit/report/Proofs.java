package org.culprit.report;

import java.util.LinkedHashMap;
import java.util.Map;
import org.culprit.Cause;
import org.culprit.explain.internal.answer.Proof;
import org.culprit.explain.internal.words.Phrases;
import org.culprit.explain.internal.words.Wording;

/**
 * The proofs of a chart's rows. Each row has a radio button, and a style rule shows only the proof
 * whose button is chosen, so that the page needs no script.
 */
final class Proofs {
  /** More events than this from one cause are counted, and not named one by one. */
  static final int MOST_APART = 6;

  private static final int MOST_DRAWN = 24;

  private final Page page;
  private final Map<Proof, Integer> numbers = new LinkedHashMap<>();
  private int group;
  private boolean full;

  Proofs(Page page) {
    this.page = page;
  }

  /** Adds the button that chooses a proof, which is disabled if there is no room to draw it. */
  void offer(Proof proof) {
    boolean first = numbers.isEmpty();
    group = first ? page.reserveIds(MOST_DRAWN) : group;
    if (first
        || (numbers.size() < MOST_DRAWN && page.hasRoomForPictures(numbers.size() + MOST_DRAWN))) {
      numbers.putIfAbsent(proof, group + numbers.size());
    }
    Integer number = numbers.get(proof);
    page.body.add("<input type='radio' name='chart{}' ", group);
    if (number == null) {
      full = true;
      page.body.add("disabled>");
    } else {
      page.body.add(first ? "value='{}' checked>" : "value='{}'>", number);
    }
  }

  /** Tells the reader of a chart what its buttons do. */
  void hint() {
    if (full) {
      page.note("Drawn: the first " + Phrases.count(numbers.size(), "cause") + ".");
    }
    if (numbers.size() > 1) {
      page.body.add("<p class='note hint'>Choose a row to see its proof below.</p>\n");
    }
  }

  /** Draws the proofs that were offered. */
  void draw() {
    numbers.forEach(
        (proof, number) -> {
          // A browser too old for :has() ignores this rule and shows every proof.
          page.styles.add(
              "body:has([name=chart{}]:checked:not([value=\"{}\"])) #proof{} { display: none }\n",
              group,
              number,
              number);
          page.body.add("<section class='proof' id='proof{}'>", number);
          draw(proof);
          page.body.add("</section>\n");
        });
  }

  private void draw(Proof proof) {
    Cause cause = proof.cause();
    Wording words = Wording.plain(proof.incident().model());
    page.heading(
        "The proof for "
            + (cause.events().size() > MOST_APART
                ? Phrases.count(cause.events().size(), "event") + " together"
                : words.events(cause.events()))
            + (proof.supposed().isEmpty() ? "" : ", in a supposed case"));
    page.paragraph(
        proof.sentences(words)
            + " Responsibility: "
            + Phrases.responsibility(
                cause.witness(), cause.responsibility(), proof.incident().definition())
            + ".");
    page.picture(WorldPair.of(proof));
  }
}
