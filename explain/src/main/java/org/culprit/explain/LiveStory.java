package org.culprit.explain;

import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Consumer;
import org.culprit.Definition;
import org.culprit.Degree;
import org.culprit.Diagnosis;
import org.culprit.Expression;
import org.culprit.Progress;
import org.culprit.Ranking;
import org.culprit.Situation;
import org.culprit.explain.internal.answer.DiagnosisAnswer;
import org.culprit.explain.internal.answer.IncidentFacts;
import org.culprit.explain.internal.answer.RankingAnswer;
import org.culprit.explain.internal.answer.RankingAnswer.Telling;
import org.culprit.explain.internal.text.Story;
import org.culprit.explain.internal.text.TextOut;

/**
 * Writes the text of {@link Explanation#why} while the ranking is still being found. Pass its
 * {@link #progress} to {@link org.culprit.Inquiry#why(org.culprit.Context, Progress)} for one
 * effect, and then call {@link #finish}.
 *
 * <p>Events of equal degree are told together, so they wait until a lower degree arrives, and if no
 * event is decisive the opening waits for the end. To keep a reader from waiting too, call {@link
 * #flush} from any thread. A failure of the stream is thrown as {@link UncheckedIOException}.
 */
public final class LiveStory implements Consumer<Degree> {
  private final Story story;
  private final Progress progress =
      new Progress() {
        @Override
        public void proved(Degree degree) {
          add(degree);
        }
      };

  /** Starts a story. Nothing is written until there is something to say. */
  public LiveStory(Situation situation, Expression effect, Definition definition, Writer out) {
    story =
        new Story(
            IncidentFacts.of(situation, situation.model().resolve(effect), definition, true),
            new TextOut(out, true));
  }

  /**
   * The listener through which the story hears each degree.
   *
   * @since 0.4.0
   */
  public Progress progress() {
    return progress;
  }

  /**
   * Hears a degree.
   *
   * @deprecated Use {@link #progress}.
   */
  @Deprecated(since = "0.4.0")
  @Override
  public void accept(Degree degree) {
    add(degree);
  }

  private synchronized void add(Degree degree) {
    story.add(degree);
  }

  /** Tells the events that are waiting. */
  public synchronized void flush() {
    story.tellWaiting(true);
  }

  /** Ends the story with the ranking whose degrees it has heard. */
  public synchronized void finish(Ranking ranking) {
    story.tell(RankingAnswer.of(ranking, Telling.STORY));
  }

  /**
   * Follows the stories of a diagnosis, which were told live, with what it passed over.
   *
   * @since 0.3.0
   */
  public static void conclude(Diagnosis diagnosis, Writer out) {
    new TextOut(out, true).paragraph(DiagnosisAnswer.of(diagnosis).notes());
  }
}
