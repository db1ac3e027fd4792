/** Causal models, queries and answers. Start at {@link org.culprit.Culprit}. */
module org.culprit.core {
  requires com.google.common;
  requires transitive org.jspecify;

  exports org.culprit;
  exports org.culprit.internal to
      org.culprit.encoding,
      org.culprit.formats;

  uses org.culprit.internal.Engine;
}
