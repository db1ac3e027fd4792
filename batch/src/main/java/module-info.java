/** Answers queries that are written in JSON. Start at {@link org.culprit.batch.Batch}. */
module org.culprit.batch {
  requires com.google.common;
  requires transitive org.culprit.explain;
  requires transitive org.culprit.formats;

  exports org.culprit.batch;

  uses org.culprit.batch.DecisionEngine;
}
