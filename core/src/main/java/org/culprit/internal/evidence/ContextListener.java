package org.culprit.internal.evidence;

/** Hears that another context is answered. While contexts are sampled, the total is an estimate. */
public interface ContextListener {
  ContextListener NONE = (done, total) -> {};

  void contexts(long done, long total);
}
