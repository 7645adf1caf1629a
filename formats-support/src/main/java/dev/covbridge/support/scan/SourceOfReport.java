package dev.covbridge.support.scan;

import dev.covbridge.format.ReadContext;
import dev.covbridge.source.SourceText;
import java.io.IOException;
import java.util.List;

/** Reads a source for the few readers whose tool's fault shows only there. */
public final class SourceOfReport {
  private SourceOfReport() {}

  /** Returns the lines of the file that the report names, or none if it cannot be read. */
  public static List<String> lines(ReadContext context, String path) {
    try {
      return context
          .sources()
          .read(context.files().locate(path))
          .map(content -> SourceText.lines(path, content))
          .orElse(List.of());
    } catch (IOException e) {
      return List.of(); // The reader warns of what it cannot tell without the source.
    }
  }
}
