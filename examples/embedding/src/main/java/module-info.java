/** Names no solver: the backend is whichever one is on the module path. */
module example {
  requires org.culprit.core;
  requires org.culprit.report;
}
