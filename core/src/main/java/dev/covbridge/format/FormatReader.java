package dev.covbridge.format;

import dev.covbridge.diagnostics.ReportException;
import java.io.IOException;
import java.io.InputStream;

/** Reads one format. It is used by one thread at a time, and not again once it has thrown. */
@FunctionalInterface
public interface FormatReader {
  /**
   * Reads an input to its end and hands each record of a file to {@link ReadContext#add}.
   *
   * @param in the decompressed bytes, with UTF-16 turned into UTF-8; the caller closes it
   * @throws IOException a {@link ReportException} for bad input, or whatever {@code in} throws
   */
  void read(InputStream in, ReadContext context) throws IOException;
}
