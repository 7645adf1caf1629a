/**
 * Reads gcov's intermediate text, JSON and annotated source, and writes the first two. It also
 * reads gcovr's JSON. It exports nothing: covbridge finds it as a service.
 *
 * @provides dev.covbridge.format.Format
 */
module dev.covbridge.gcov {
  requires dev.covbridge.core;
  requires dev.covbridge.support;
  requires com.fasterxml.jackson.core;

  provides dev.covbridge.format.Format with
      dev.covbridge.gcov.GcovIntermediateFormat,
      dev.covbridge.gcov.GcovJsonFormat,
      dev.covbridge.gcov.GcovAnnotatedFormat,
      dev.covbridge.gcov.GcovrJsonFormat;
}
