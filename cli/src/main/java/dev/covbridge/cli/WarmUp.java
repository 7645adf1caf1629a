package dev.covbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.Covbridge;
import dev.covbridge.format.Formats;
import dev.covbridge.io.Input;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.Report;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * Converts a tiny report on a second processor while the first starts on the real inputs, so that
 * the classes of the later steps are loaded and linked when it needs them.
 */
final class WarmUp extends Thread {
  private static final String SAMPLE =
      "SF:a.c\nFN:1,f\nFNDA:1,f\nBRDA:1,0,0,1\nDA:1,1\nend_of_record\n";

  WarmUp() {
    super("covbridge-warm-up");
    setDaemon(true);
  }

  @Override
  public void run() {
    try {
      Formats formats = Formats.installed();
      Report report =
          Covbridge.loader()
              .formats(formats)
              .parallelism(Parallelism.of(1))
              .loadInputs(
                  List.of(Input.of(new ByteArrayInputStream(SAMPLE.getBytes(UTF_8)), "sample")));
      Covbridge.writer()
          .formats(formats)
          .parallelism(Parallelism.of(1))
          .write(report, "cobertura", OutputStream.nullOutputStream());
    } catch (IOException | RuntimeException | Error e) {
      // Whatever goes wrong here does so again in the real work, which reports it.
    }
  }
}
