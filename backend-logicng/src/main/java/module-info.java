/** The backends {@code logicng}, {@code logicng-glucose} and {@code logicng-minicard}. */
module org.culprit.backend.logicng {
  requires transitive org.culprit.encoding;
  requires logicng;

  provides org.culprit.spi.Backend with
      org.culprit.backend.logicng.MiniSatBackend,
      org.culprit.backend.logicng.GlucoseBackend,
      org.culprit.backend.logicng.MiniCardBackend;
}
