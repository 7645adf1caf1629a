package dev.covbridge.summary;

import dev.covbridge.format.Format;
import dev.covbridge.format.WriteContext;
import java.io.IOException;

/**
 * A format that can also write a {@link Verdict}, as HTML does. It is installed as any {@link
 * Format} is. This interface grows only by default methods.
 */
public interface VerdictFormat extends Format {
  /**
   * Writes a verdict to the streams that it opens through {@code context}. It may be called from
   * several threads at once.
   *
   * @throws IOException if a stream throws one
   */
  void write(Verdict verdict, WriteContext context) throws IOException;
}
