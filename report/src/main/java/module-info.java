/** Answers as a page or a picture. Start at {@link org.culprit.report.Report}. */
module org.culprit.report {
  requires com.google.common;
  requires org.eclipse.elk.alg.layered;
  requires org.eclipse.elk.core;
  requires org.eclipse.elk.graph;
  requires org.eclipse.emf.common;
  requires transitive org.culprit.explain;

  exports org.culprit.report;
}
