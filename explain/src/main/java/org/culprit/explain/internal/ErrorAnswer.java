package org.culprit.explain.internal;

/** Stands where an answer could not be given. */
public final class ErrorAnswer extends Answer {
  private final String message;

  /** With a message that names the problem. */
  public ErrorAnswer(String message) {
    this.message = message;
  }

  @Override
  String gist() {
    return "error: " + message;
  }

  @Override
  public void write(TextOut out) {
    out.line(headline());
  }

  @Override
  public void write(JsonOut out) {
    out.field("error", message);
  }

  @Override
  public void write(CsvOut out) {
    out.note("", "error", message);
  }
}
