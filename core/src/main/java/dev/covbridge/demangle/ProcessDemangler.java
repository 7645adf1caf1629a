package dev.covbridge.demangle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
    Path in = Files.createTempFile("covbridge-", ".symbols");
    Path out = Files.createTempFile("covbridge-", ".names");
    try {
      Files.writeString(in, String.join("\n", symbols) + "\n");
      await(
          new ProcessBuilder(command)
              .redirectInput(in.toFile())
              .redirectOutput(out.toFile())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start());
      return new String(Files.readAllBytes(out), UTF_8).lines().toList();
    } finally {
      Files.deleteIfExists(in);
      Files.deleteIfExists(out);
    }
  }

  private void await(Process process) throws IOException {
    try {
      if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES)) {
        throw new IOException(
            command.get(0) + " did not finish in " + TIMEOUT_MINUTES + " minutes");
      }
      if (process.exitValue() != 0) {
        throw new IOException(command.get(0) + " ended with exit code " + process.exitValue());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } finally {
      process.destroyForcibly();
    }
  }
}
