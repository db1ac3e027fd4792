/** The backend {@code external}. */
module org.culprit.backend.external {
  requires com.google.common;
  requires transitive org.culprit.encoding;

  provides org.culprit.spi.Backend with
      org.culprit.backend.external.ExternalBackend;
}
