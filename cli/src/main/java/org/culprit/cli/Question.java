package org.culprit.cli;

import java.io.IOException;
import org.culprit.Context;
import org.culprit.explain.Explanation;
import org.culprit.explain.ExplanationWriter;

/** A command's question, ready to be asked of any context. */
interface Question {
  String CONTEXTS_DONE = "possible contexts done";

  /** The answer for a row of a table. It may be asked for on any thread. */
  Explanation answer(Context context);

  /** Writes the answer for a single incident, with progress and advice, and returns it. */
  default Explanation tell(Context context, ExplanationWriter out, Terminal terminal)
      throws IOException {
    terminal.showProgress("");
    Explanation answer = answer(context);
    out.write(answer);
    return answer;
  }
}
