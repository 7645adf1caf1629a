package dev.covbridge.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.internal.helper.files.Cleanup;
import dev.covbridge.internal.helper.log.Causes;
import dev.covbridge.internal.helper.work.Interrupts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The temporary folder in which tools run. Closing it ends them and removes it. Thread-safe. */
final class ToolWorkspace implements AutoCloseable {
  private final Cleanup cleanup = new Cleanup();
  private final Consumer<List<String>> commandListener;
  private final AtomicLong folders = new AtomicLong();
  private final Map<List<String>, String> answers = new HashMap<>();
  private final Path root;

  ToolWorkspace(Consumer<List<String>> commandListener) throws IOException {
    this.commandListener = commandListener;
    try {
      this.root = cleanup.temporaryFolder();
    } catch (IOException e) {
      cleanup.close();
      throw e;
    }
  }

  Path newFolder() throws IOException {
    Path folder = root.resolve(Long.toString(folders.incrementAndGet()));
    return create(folder, () -> Files.createDirectory(folder));
  }

  /** Writes a file into a folder of its own. */
  Path write(String name, CharSequence text) throws IOException {
    return write(name, text.toString().getBytes(UTF_8));
  }

  Path write(String name, byte[] content) throws IOException {
    Path file = newFolder().resolve(name);
    return create(file, () -> Files.write(file, content));
  }

  /** Makes a file appear at another place: as a link, or as a copy where links are not allowed. */
  Path link(Path place, Path file) throws IOException {
    return create(
        place,
        () -> {
          try {
            return Files.createSymbolicLink(place, file.toAbsolutePath());
          } catch (IOException | UnsupportedOperationException e) {
            return Files.copy(file, place);
          }
        });
  }

  /** Starts a tool in a folder of its own. What it prints is read as it comes. */
  ToolRun stream(List<String> command) throws IOException {
    return start(command, true);
  }

  /** Runs a tool to its end, in a folder of its own. What it prints goes to a file. */
  ToolRun run(List<String> command) throws IOException {
    ToolRun run = start(command, false);
    run.exitCode();
    return run;
  }

  /** Returns what a tool answers to a question such as its version, or nothing if it fails. */
  synchronized String ask(List<String> program, String... question) throws IOException {
    List<String> command = Stream.concat(program.stream(), Stream.of(question)).toList();
    String answer = answers.get(command);
    if (answer == null) {
      try (ToolRun run = run(command)) {
        answer = run.exitCode() == 0 ? new String(Files.readAllBytes(run.outputFile()), UTF_8) : "";
      } catch (ReportException e) {
        answer = "";
      }
      answers.put(command, answer);
    }
    return answer;
  }

  @Override
  public void close() {
    cleanup.close();
  }

  private ToolRun start(List<String> command, boolean piped) throws IOException {
    commandListener.accept(List.copyOf(command));
    return new ToolRun(command, newFolder(), piped, cleanup);
  }

  private Path create(Path path, Cleanup.FileWork<Path> creation) throws IOException {
    try {
      return cleanup.create(path, creation);
    } catch (IOException e) {
      Interrupts.rethrow(e);
      throw Causes.cannotBe("written", path, e);
    }
  }
}
