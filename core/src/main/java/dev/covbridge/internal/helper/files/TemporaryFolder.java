package dev.covbridge.internal.helper.files;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.internal.helper.log.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The system's folder for temporary files, which containers often make read-only. */
final class TemporaryFolder {
  private TemporaryFolder() {}

  /** Creates an empty file in it. A failure names the folder. */
  static Path createFile(String suffix) throws ReportException {
    return create(folder -> Files.createTempFile(folder, "covbridge-", suffix));
  }

  /** Creates an empty folder in it. A failure names the system's folder. */
  static Path createFolder() throws ReportException {
    return create(folder -> Files.createTempDirectory(folder, "covbridge-").toAbsolutePath());
  }

  private interface Creation {
    Path in(Path folder) throws IOException;
  }

  private static Path create(Creation creation) throws ReportException {
    String folder = System.getProperty("java.io.tmpdir");
    try {
      return creation.in(Path.of(folder));
    } catch (IOException e) {
      throw new ReportException(
          Diagnostic.of(
                  Kind.UNWRITABLE_OUTPUT,
                  "the temporary folder " + folder + " cannot be written: " + Words.cause(e))
              .withAdvice("name a writable one in the system property java.io.tmpdir"),
          e);
    }
  }
}
