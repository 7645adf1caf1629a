/**
 * Reads SimpleCov's JSON. It exports nothing: covbridge finds it as a service.
 *
 * @provides dev.covbridge.format.Format
 */
module dev.covbridge.simplecov {
  requires dev.covbridge.core;
  requires dev.covbridge.support;
  requires com.fasterxml.jackson.core;

  provides dev.covbridge.format.Format with
      dev.covbridge.simplecov.SimpleCovFormat;
}
