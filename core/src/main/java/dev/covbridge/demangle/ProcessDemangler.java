package dev.covbridge.demangle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.internal.helper.files.Cleanup;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs one filter process for all symbols. Files carry its streams, so neither side can block. */
final class ProcessDemangler implements Demangler {
  private static final long TIMEOUT_MINUTES = 5;

  private final List<String> command;

  ProcessDemangler(List<String> command) {
    if (command.isEmpty()) {
      throw new IllegalArgumentException("a demangler needs a command");
    }
    this.command = List.copyOf(command);
  }

  @Override
  public List<String> demangle(List<String> symbols) throws IOException {
    try (Cleanup cleanup = new Cleanup()) {
      Path in = cleanup.temporaryFile(".symbols");
      Path out = cleanup.temporaryFile(".names");
      Files.writeString(in, String.join("\n", symbols) + "\n", StandardOpenOption.WRITE);
      Process process =
          cleanup.start(
              new ProcessBuilder(command)
                  .redirectInput(in.toFile())
                  .redirectOutput(out.toFile())
                  .redirectError(ProcessBuilder.Redirect.DISCARD));
      await(process);
      cleanup.checkOpen();
      if (process.exitValue() != 0) {
        throw new IOException(command.get(0) + " ended with exit code " + process.exitValue());
      }
      return new String(Files.readAllBytes(out), UTF_8).lines().toList();
    }
  }

  private void await(Process process) throws IOException {
    try {
      if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES)) {
        throw new IOException(
            command.get(0) + " did not finish in " + TIMEOUT_MINUTES + " minutes");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }
}
