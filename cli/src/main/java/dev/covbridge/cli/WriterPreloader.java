package dev.covbridge.cli;

import dev.covbridge.Covbridge;
import dev.covbridge.format.Formats;
import dev.covbridge.io.Output;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Loads the writers' libraries on a spare thread while the inputs are still being read. */
final class WriterPreloader {
  private WriterPreloader() {}

  /** Writes a tiny report to nowhere, in each of the outputs' formats. */
  static void start(List<Output> outputs, Formats formats) {
    Thread thread =
        new Thread(
            () -> outputs.forEach(output -> write(output.format(), formats)), "covbridge-warm-up");
    thread.setDaemon(true);
    // Whatever goes wrong here does so again in the real write, which reports it.
    thread.setUncaughtExceptionHandler((failed, failure) -> {});
    thread.start();
  }

  private static void write(String id, Formats formats) {
    Report tiny =
        Report.of(
            FileCoverage.builder("a")
                .addLine(1, 1)
                .addFunction("f", 1, 1)
                .addBranches(1, 1, 0)
                .build());
    try {
      if (!formats.forWriting(id).writesFolder()) {
        Covbridge.writer().formats(formats).write(tiny, id, OutputStream.nullOutputStream());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
