package dev.covbridge.format;

import dev.covbridge.model.Report;
import java.io.IOException;

/** Writes one format. */
@FunctionalInterface
public interface FormatWriter {
  /**
   * Writes a report to the streams that it opens through {@code context}. Equal reports and
   * settings must give equal bytes.
   *
   * @throws IOException if a stream throws one, or the report cannot be written as asked
   */
  void write(Report report, WriteContext context) throws IOException;
}
