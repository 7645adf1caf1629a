package dev.covbridge.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.internal.helper.files.Cleanup;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.internal.helper.work.Interrupts;
import dev.covbridge.internal.helper.work.TaskQueue;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.spi.AbstractInterruptibleChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** One process of a tool. Closing it ends the process and removes what it wrote. */
final class ToolRun implements AutoCloseable {
  private static final int MOST_ERROR_BYTES = 1 << 24;
  private static final int LONGEST_EXCERPT = 400;

  private final String tool;
  private final Path folder;
  private final Cleanup cleanup;
  private final Process process;

  ToolRun(List<String> command, Path folder, boolean piped, Cleanup cleanup) throws IOException {
    this.tool = command.get(0);
    this.folder = folder;
    this.cleanup = cleanup;
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(folder.resolve("stderr").toFile());
    if (!piped) {
      builder.redirectOutput(folder.resolve("stdout").toFile());
    }
    builder.environment().put("LC_ALL", "C");
    // Neither llvm-cov nor rustup is to download anything.
    builder.environment().remove("DEBUGINFOD_URLS");
    builder.environment().put("RUSTUP_AUTO_INSTALL", "0");
    try {
      this.process = cleanup.start(builder);
    } catch (IOException e) {
      Interrupts.rethrow(e);
      throw new ReportException(
          Diagnostic.of(Kind.TOOL_FAILED, Position.of(tool), "cannot be run: " + Words.cause(e)),
          e);
    }
    process.getOutputStream().close();
  }

  /** Returns the tool's working folder. */
  Path folder() {
    return folder;
  }

  /** Returns the file with what the tool printed, unless that is piped. */
  Path outputFile() {
    return folder.resolve("stdout");
  }

  /**
   * Returns what the tool prints. At its end {@code verdict} runs, and may throw. Closing the
   * stream closes this run.
   */
  InputStream output(TaskQueue.Task verdict) {
    return Channels.newInputStream(new OutputPipe(verdict));
  }

  /** Waits for the end. */
  int exitCode() throws InterruptedIOException {
    return cleanup.exitCodeOf(process);
  }

  /** Waits for the end, and returns the lines of standard error that are not blank. */
  List<String> errorLines() throws IOException {
    exitCode();
    try (InputStream in = Files.newInputStream(folder.resolve("stderr"))) {
      return new String(in.readNBytes(MOST_ERROR_BYTES), UTF_8)
          .lines()
          .filter(line -> !line.isBlank())
          .toList();
    }
  }

  /** Returns the error that the tool failed on a file, with the start of what it said. */
  ReportException failure(String file, List<String> said) throws InterruptedIOException {
    String words = String.join("; ", said);
    String excerpt =
        words.length() > LONGEST_EXCERPT ? words.substring(0, LONGEST_EXCERPT) + "..." : words;
    return new ReportException(
        Diagnostic.of(
                Kind.TOOL_FAILED,
                Position.of(file),
                tool
                    + " failed with exit code "
                    + exitCode()
                    + (said.isEmpty() ? "" : ": " + excerpt))
            .withAdvice("build again in an empty folder, and run the tests again"));
  }

  @Override
  public void close() {
    if (process.isAlive()) {
      Cleanup.end(process);
    }
    Cleanup.remove(folder);
  }

  /** A read from a process ignores interrupts. As a channel, an interrupt ends the process. */
  private final class OutputPipe extends AbstractInterruptibleChannel
      implements ReadableByteChannel {
    private final TaskQueue.Task verdict;
    private boolean accepted;

    OutputPipe(TaskQueue.Task verdict) {
      this.verdict = verdict;
    }

    @Override
    public int read(ByteBuffer into) throws IOException {
      int count = -1;
      begin();
      try {
        count =
            process
                .getInputStream()
                .read(into.array(), into.arrayOffset() + into.position(), into.remaining());
      } finally {
        end(count >= 0);
      }
      if (count >= 0) {
        into.position(into.position() + count);
      } else if (!accepted) {
        verdict.run();
        accepted = true;
      }
      return count;
    }

    @Override
    protected void implCloseChannel() {
      ToolRun.this.close();
    }
  }
}
