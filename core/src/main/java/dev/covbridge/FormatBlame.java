package dev.covbridge;

import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.Formats;
import dev.covbridge.internal.helper.work.TaskQueue;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Runs a load or a write so that an unchecked exception of a format becomes an error that names it.
 */
final class FormatBlame {

  /** A load, or other work with a result. */
  interface Work<T> {
    T run() throws IOException;
  }

  private FormatBlame() {}

  static void run(Formats formats, TaskQueue.Task action) throws IOException {
    during(
        formats,
        () -> {
          action.run();
          return true;
        });
  }

  /** Takes the formats that the user chose; none stands for the installed ones. */
  static <T> T during(@Nullable Formats formats, Work<T> work) throws IOException {
    try {
      return work.run();
    } catch (RuntimeException | LinkageError e) {
      Optional<ReportException> blamed = (formats != null ? formats : Formats.installed()).blame(e);
      if (blamed.isPresent()) {
        throw blamed.get();
      }
      throw e;
    }
  }
}
