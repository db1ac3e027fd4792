package org.culprit.internal.summary;

import java.util.List;
import java.util.Set;
import org.culprit.internal.model.Candidates;
import org.culprit.internal.model.Fingerprint;
import org.culprit.internal.model.StructuralModel;
import org.culprit.internal.model.Vocabulary;
import org.culprit.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/**
 * What a cause could contain in a summary: a number for those variables, and how they were named.
 */
public record SuspectSet(long fingerprint, String among) {
  /** That of the bytes of release 0.3.0, which may be merged with any other. */
  static final SuspectSet UNKNOWN = new SuspectSet(0, "");

  /** That of rankings among different variables. */
  static final SuspectSet MIXED = new SuspectSet(1, "several sets of variables");

  /** {@code only} are the variables that were ranked, if not all the candidates were. */
  public static SuspectSet of(StructuralModel model, Candidates among, @Nullable Set<String> only) {
    Vocabulary vocabulary = model.vocabulary();
    return new SuspectSet(
        Fingerprint.hash(
            vocabulary.names(among.ever()),
            name ->
                (among.include(vocabulary.find(name), false) ? "" : " if it is 1")
                    + (only == null || only.contains(name) ? "" : " unranked")),
        among + (only == null ? "" : " for " + Names.list(List.copyOf(only)) + " alone"));
  }
}
