/**
 * Reads the coverage profiles of go test. It exports nothing: covbridge finds it as a service.
 *
 * @provides dev.covbridge.format.Format
 */
module dev.covbridge.go {
  requires dev.covbridge.core;
  requires dev.covbridge.support;

  provides dev.covbridge.format.Format with
      dev.covbridge.go.GoFormat;
}
