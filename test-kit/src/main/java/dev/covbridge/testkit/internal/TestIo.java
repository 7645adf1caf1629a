package dev.covbridge.testkit.internal;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportWriter;
import dev.covbridge.io.Input;
import dev.covbridge.source.Sources;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** Inputs and writers that behave the same on every machine. */
public final class TestIo {
  private TestIo() {}

  /** Returns the content of a file, decompressed if its name ends in {@code .gz}. */
  public static byte[] content(Path report) throws IOException {
    try (InputStream file = Files.newInputStream(report);
        InputStream in = report.toString().endsWith(".gz") ? new GZIPInputStream(file) : file) {
      return in.readAllBytes();
    }
  }

  /** Returns bytes as the only input, which is named {@code input}. */
  public static List<Input> input(byte[] bytes) {
    return List.of(Input.of(new ByteArrayInputStream(bytes), "input"));
  }

  /** Returns a writer with {@code /project} as the source root and a fixed time. */
  public static ReportWriter writer() {
    return Covbridge.writer()
        .sources(Sources.under(Path.of("/project")))
        .timestamp(Instant.ofEpochSecond(1_790_000_000));
  }
}
