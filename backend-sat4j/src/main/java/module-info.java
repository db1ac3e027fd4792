/** The backend {@code sat4j}. */
module org.culprit.backend.sat4j {
  requires transitive org.culprit.encoding;
  requires org.ow2.sat4j.core;

  provides org.culprit.spi.Backend with
      org.culprit.backend.sat4j.Sat4jBackend;
}
