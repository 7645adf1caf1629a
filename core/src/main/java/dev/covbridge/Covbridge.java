package dev.covbridge;

import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.model.Report;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Reads and writes coverage reports in every installed format. Thread-safe.
 *
 * <pre>{@code
 * Report report = Covbridge.read(Path.of("lcov.info"));
 * Covbridge.write(report, "cobertura", Path.of("coverage.xml"));
 * }</pre>
 *
 * <p>The two shortcuts drop warnings. To hear of them, use {@link #loader()} and {@link #writer()}.
 * The loader also takes globs, and the {@linkplain ReportLoader#sources checkout} that reports of
 * several packages need.
 */
public final class Covbridge {
  private Covbridge() {}

  /**
   * Reads and merges files, folders and archives, detecting their formats. No marker is applied.
   *
   * @throws IOException a {@link ReportException} if an input is missing, corrupt or no report
   */
  public static Report read(Path... inputs) throws IOException {
    return loader().load(inputs);
  }

  /**
   * Writes a report, all or nothing, in the format of that ID.
   *
   * @throws IllegalArgumentException if no installed format of that ID writes
   * @throws IOException a {@link ReportException} if the output cannot be written
   */
  public static void write(Report report, String format, Path output) throws IOException {
    writer().write(report, format, output);
  }

  /** Returns a new loader, which changes nothing that it reads until told to. */
  public static ReportLoader loader() {
    return new ReportLoader();
  }

  /** Returns a new writer. */
  public static ReportWriter writer() {
    return new ReportWriter();
  }

  /** Returns the version of this library, such as {@code 1.0.0}. */
  public static String version() {
    // Reading it from a resource would open jars, and slow each short run.
    return "1.2.0";
  }
}
