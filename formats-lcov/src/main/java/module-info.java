/**
 * Reads and writes lcov tracefiles. It exports nothing: covbridge finds it as a service.
 *
 * @provides dev.covbridge.format.Format
 */
module dev.covbridge.lcov {
  requires dev.covbridge.core;
  requires dev.covbridge.support;

  provides dev.covbridge.format.Format with
      dev.covbridge.lcov.LcovFormat,
      dev.covbridge.lcov.Lcov2Format;
}
