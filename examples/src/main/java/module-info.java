/** Programs that use covbridge as a library. */
module dev.covbridge.examples {
  requires dev.covbridge.capture;
  requires dev.covbridge.core;

  provides dev.covbridge.format.Format with
      dev.covbridge.examples.CsvFormat;
}
