package dev.covbridge.examples;

import dev.covbridge.Covbridge;
import dev.covbridge.capture.Capture;
import dev.covbridge.model.Report;
import java.io.IOException;
import java.nio.file.Path;

/** Prints the line coverage of the folder {@code build}, after its tests have run. */
public final class CaptureBuild {
  private CaptureBuild() {}

  /** Takes no arguments. */
  public static void main(String[] args) throws IOException {
    try (Capture capture = Capture.builder().open(Path.of("build"))) {
      Report report = Covbridge.loader().exclude("/usr/*").loadInputs(capture.inputs());
      System.out.println(report.totals().lines());
    }
  }
}
