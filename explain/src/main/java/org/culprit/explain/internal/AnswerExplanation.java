package org.culprit.explain.internal;

import java.io.StringWriter;
import java.util.Map;
import org.culprit.explain.Explanation;
import org.culprit.explain.internal.answer.Answer;
import org.culprit.explain.internal.answer.ForeignAnswer;
import org.culprit.explain.internal.json.JsonRenderer;
import org.culprit.explain.internal.text.TextOut;
import org.culprit.explain.internal.text.TextRenderer;
import org.culprit.explain.internal.words.Phrases;

/** The library's one implementation of an explanation: a view, with its text and its JSON. */
public final class AnswerExplanation implements Explanation {
  private final Answer answer;

  /** For a view. */
  public AnswerExplanation(Answer answer) {
    this.answer = answer;
  }

  /** The view of any explanation. */
  public static Answer answerOf(Explanation explanation) {
    return explanation instanceof AnswerExplanation own
        ? own.answer
        : new ForeignAnswer(explanation);
  }

  /** The whole text of a view. */
  public static String text(Answer answer) {
    StringWriter text = new StringWriter();
    answer.accept(new TextRenderer(new TextOut(text, true)));
    return text.toString();
  }

  @Override
  public String headline() {
    return Phrases.opening(answer.headline());
  }

  @Override
  public String text() {
    return text(answer);
  }

  @Override
  public String json() {
    StringWriter text = new StringWriter();
    JsonRenderer.write(answer, Map.of(), text);
    return text.toString();
  }

  @Override
  public boolean wasStopped() {
    return answer.wasStopped();
  }

  @Override
  public boolean isComplete() {
    return answer.isComplete();
  }

  @Override
  public String toString() {
    return text();
  }
}
