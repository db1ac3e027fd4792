/** The backend {@code ilp}. */
module org.culprit.backend.ilp {
  requires transitive org.culprit.encoding;
  requires ojalgo;

  provides org.culprit.spi.Backend with
      org.culprit.backend.ilp.IlpBackend;
}
