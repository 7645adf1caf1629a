package dev.covbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.commands.FormatList;
import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Runs every command and format once on a tiny report, so that the launcher can put the classes
 * that they load into a class-data-sharing archive.
 */
public final class CdsTrainingRun {
  private static final String SAMPLE =
      """
      SF:a.c
      FN:1,3,main
      FNDA:1,main
      BRDA:2,0,0,1
      BRDA:2,0,1,0
      DA:1,1
      DA:2,1
      DA:3,0
      FN:1,first
      end_of_record
      SF:/elsewhere/b.c
      DA:2,1
      DA:1,0
      end_of_record
      """;

  private CdsTrainingRun() {}

  /**
   * Trains in the existing folder {@code args[0]}, and leaves its files there. The one called
   * {@code formats} is a {@link FormatList}.
   *
   * @throws IOException if the folder cannot be written
   */
  public static void main(String[] args) throws IOException {
    new LauncherWatch().start();
    Path folder = Path.of(args[0]).toAbsolutePath();
    FormatList.write(folder.resolve("formats"));
    Path reports = Files.createDirectory(folder.resolve("reports"));
    String sample = Files.writeString(reports.resolve("sample.info"), SAMPLE.repeat(4)).toString();
    String patch =
        Files.writeString(folder.resolve("patch"), "--- a/a.c\n+++ b/a.c\n@@ -2 +2 @@\n-a\n+b\n")
            .toString();
    Files.writeString(folder.resolve("a.c"), "int main() {\n  if (a) b;\n} // LCOV_EXCL_LINE\n");
    for (Format format : Formats.installed().all()) {
      if (format.canWrite()) {
        Path output =
            format.writesFolder()
                ? folder.resolve(format.id())
                : reports.resolve(format.id() + ".gz");
        run(
            folder,
            "convert",
            sample,
            "--source-root",
            folder.toString(),
            "--to",
            format.id(),
            "-o",
            output.toString());
      }
    }
    run(folder, "convert", reports.toString(), "-o", sample, "--exclude", "*.h");
    run(folder, "summary", reports.toString(), "--by", "file", "--fail-under-line", "1");
    run(folder, "tests", sample, "--line", "a.c:2", "--minimal");
    // The header alone of GCC's notes, and a gcov that is not there, so that no tool runs.
    Path notes = Files.writeString(folder.resolve("a.gcno"), "oncg*22B1234");
    run(folder, "capture", notes.toString(), "--gcov", folder.resolve("gcov").toString());
    run(folder, "diff", sample, "--patch", patch, "--baseline", sample, "--format", "json");
    Files.writeString(
        folder.resolve("covbridge.toml"), "inputs = ['reports/sample.info']\n[gate]\nline = 0.5\n");
    run(folder, "check", "--patch", patch, "--baseline", sample, "--report", "markdown=comment.md");
  }

  private static void run(Path folder, String... args) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    var unused =
        Main.run(
            new Terminal(
                Terminal.ofProcess().in(),
                nowhere,
                new PrintStream(nowhere, true, UTF_8),
                false,
                false),
            folder,
            args);
  }
}
