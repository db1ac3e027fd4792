/**
 * Causal models, queries and answers. Start at {@link org.culprit.Inquiry} to explain incidents,
 * and at {@link org.culprit.Culprit#check} to ask whether one suspect is a cause.
 */
module org.culprit.core {
  requires com.google.common;
  requires transitive org.jspecify;

  exports org.culprit;
  exports org.culprit.internal.circuit to
      org.culprit.encoding,
      org.culprit.formats;
  exports org.culprit.internal.compile to
      org.culprit.encoding,
      org.culprit.formats;
  exports org.culprit.internal.engine to
      org.culprit.encoding;
  exports org.culprit.internal.model to
      org.culprit.encoding,
      org.culprit.formats;
  exports org.culprit.internal.syntax to
      org.culprit.dmn,
      org.culprit.encoding,
      org.culprit.formats;

  uses org.culprit.internal.engine.Engine;
}
