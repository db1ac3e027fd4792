/** Readers and writers for models and tables of contexts. */
module org.culprit.formats {
  requires com.fasterxml.jackson.core;
  requires com.google.common;
  requires java.xml;
  requires transitive org.culprit.core;

  exports org.culprit.formats;
  exports org.culprit.formats.internal to
      org.culprit.dmn;
  exports org.culprit.formats.internal.reading to
      org.culprit.dmn;
}
