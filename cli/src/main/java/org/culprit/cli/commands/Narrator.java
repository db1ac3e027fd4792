package org.culprit.cli.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Timer;
import java.util.TimerTask;
import org.culprit.Definition;
import org.culprit.Degree;
import org.culprit.Diagnosis;
import org.culprit.Expression;
import org.culprit.Progress;
import org.culprit.Ranking;
import org.culprit.Situation;
import org.culprit.cli.streams.Terminal;
import org.culprit.explain.Explanation;
import org.culprit.explain.ExplanationWriter;
import org.culprit.explain.ExplanationWriter.Form;
import org.culprit.explain.LiveStory;
import org.jspecify.annotations.Nullable;

/**
 * Prints the story of each outcome that happened as its ranking is found, and never sits on a
 * degree for long. With unknowns there is no story until the end, and it only shows the progress.
 */
final class Narrator implements Progress, AutoCloseable {
  private static final long PATIENCE_MILLIS = 1000;

  private final Definition definition;
  private final Terminal terminal;
  private final Timer timer = new Timer("culprit-story", true);
  private volatile @Nullable LiveStory story;
  private boolean toldAny;

  Narrator(Definition definition, Terminal terminal) {
    this.definition = definition;
    this.terminal = terminal;
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            LiveStory running = story;
            try {
              if (running != null) {
                running.flush();
              }
            } catch (UncheckedIOException closed) {
              // The command meets the same failure with its own next line.
              cancel();
            }
          }
        },
        PATIENCE_MILLIS,
        PATIENCE_MILLIS);
  }

  @Override
  public void started(Situation situation, Expression effect) {
    if (situation.holds(effect)) {
      try {
        terminal.out().write(toldAny ? "\n" : "");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      story = new LiveStory(situation, effect, definition, terminal.out());
    }
  }

  @Override
  public void proved(Degree degree) {
    terminal.progress().proved(degree);
    LiveStory running = story;
    if (running != null) {
      running.progress().proved(degree);
    }
  }

  @Override
  public void finished(Ranking ranking) {
    LiveStory running = story;
    story = null;
    if (running != null) {
      running.finish(ranking);
      toldAny = true;
    }
  }

  @Override
  public void contexts(long done, long expected) {
    terminal.progress().contexts(done, expected);
  }

  /** Prints whatever of the diagnosis has not been told yet. */
  void conclude(Diagnosis diagnosis, Explanation whole) throws IOException {
    if (!toldAny) {
      ExplanationWriter.to(terminal.out(), Form.TEXT).write(whole);
    } else {
      LiveStory.conclude(diagnosis, terminal.out());
    }
  }

  @Override
  public void close() {
    timer.cancel();
  }
}
