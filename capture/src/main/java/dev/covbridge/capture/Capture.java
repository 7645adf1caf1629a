package dev.covbridge.capture;

import static java.util.Objects.requireNonNull;

import dev.covbridge.ReportLoader;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.internal.helper.files.OnDemandStream;
import dev.covbridge.internal.helper.files.PathGlob;
import dev.covbridge.internal.helper.log.Causes;
import dev.covbridge.internal.helper.work.Interrupts;
import dev.covbridge.io.Input;
import dev.covbridge.io.Parallelism;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/**
 * The coverage in a build of GCC, clang or rustc, as inputs for a {@link ReportLoader}.
 *
 * <pre>{@code
 * try (Capture capture = Capture.builder().open(Path.of("build"))) {
 *   Report report = Covbridge.loader().loadInputs(capture.inputs());
 * }
 * }</pre>
 *
 * <p>It runs the compiler's own gcov, llvm-profdata and llvm-cov, without a shell and in a
 * temporary folder. Nothing in the build is run, and only {@link #resetCounters} changes it. The
 * loader needs covbridge-formats-gcov or covbridge-formats-llvmjson to read what they print.
 */
public final class Capture implements AutoCloseable {
  /** Hears how far a capture is. */
  @FunctionalInterface
  public interface Progress {
    /** Tells how many objects and binaries are done. It is called from one thread at a time. */
    void advanced(int done, int total);
  }

  private final CaptureLog log;
  private final ToolWorkspace workspace;
  private final List<Input> inputs = new ArrayList<>();

  private Capture(CaptureSettings settings) throws IOException {
    this.log = new CaptureLog(settings);
    this.workspace = new ToolWorkspace(settings.commandListener);
  }

  /** Returns a new builder, which finds the tools on the {@code PATH}. */
  public static Builder builder() {
    return new Builder(new CaptureSettings());
  }

  /** Returns the inputs, which can be loaded once. gcov runs while they are loaded. */
  public List<Input> inputs() {
    return List.copyOf(inputs);
  }

  /**
   * Deletes the {@code .gcda} and {@code .profraw} files that were read, so that the next capture
   * holds only what runs from now on. Call it once the inputs are loaded and the report is saved;
   * the capture may be closed by then. Files that were skipped stay.
   *
   * @throws IOException a {@link ReportException} that names the first file that cannot be deleted,
   *     after all others were
   */
  public void resetCounters() throws IOException {
    ReportException first = null;
    for (Path counters : log.usedCounters()) {
      try {
        // Deleting only a link would leave the counts for the next run to add to.
        if (Files.exists(counters)) {
          Files.delete(counters.toRealPath());
        }
      } catch (IOException e) {
        first = first == null ? Causes.cannotBe("deleted", counters, e) : first;
      }
    }
    if (first != null) {
      throw first;
    }
  }

  /** Ends the tools, removes the temporary folder, and tells of what the tools warned of. */
  @Override
  public void close() {
    workspace.close();
    log.flush();
  }

  private void prepare(List<Input> places, CaptureSettings settings) throws IOException {
    BuildFiles files = BuildFiles.find(places, settings.skipped, log);
    GcovCapture gcov = new GcovCapture(files, settings, workspace, log);
    LlvmCapture llvm = new LlvmCapture(files, settings, workspace, log);
    log.expect(gcov.objects() + llvm.binaries());
    inputs.addAll(gcov.inputs());
    inputs.addAll(llvm.inputs());
    if (inputs.isEmpty()) {
      throw log.firstSkipped().orElseGet(() -> noData(places.get(0)));
    }
    markAsOneReport(places);
    if (!gcov.ran() && !llvm.ran()) {
      log.accept(
          Diagnostic.of(Kind.NOTHING_RAN, "nothing ran: found no counters, so every count is zero")
              .withAdvice(
                  llvm.binaries() == 0
                      ? "run the tests first; if GCOV_PREFIX sent their .gcda files elsewhere, name that folder too"
                      : "run the tests first; name the folder in which they ran too, or set LLVM_PROFILE_FILE to a place in the build folder"));
    }
    log.flush();
  }

  /** The loader then places all inputs together, as a report that lies in the build folder. */
  private void markAsOneReport(List<Input> places) {
    Path build =
        places.stream()
            .flatMap(place -> place.path().stream())
            .map(path -> Files.isDirectory(path) ? path : path.resolveSibling(".").normalize())
            .min(Comparator.naturalOrder())
            .orElse(Path.of("."));
    for (Input input : inputs) {
      if (input.stream().orElse(null) instanceof OnDemandStream part) {
        part.markAsPartOf(build);
      }
    }
  }

  private static ReportException noData(Input place) {
    return new ReportException(
        Diagnostic.of(
                Kind.NO_COVERAGE_DATA,
                Position.of(place.name()),
                "found no coverage data: no .gcno file, and no binary with a coverage mapping")
            .withAdvice(
                "compile with --coverage, with -fprofile-instr-generate -fcoverage-mapping, or with -C instrument-coverage; name the build folder, and do not strip the binaries"));
  }

  /** Sets up captures. Each setter changes this builder and returns it. */
  public static final class Builder {
    private final CaptureSettings settings;

    Builder(CaptureSettings settings) {
      this.settings = settings;
    }

    /**
     * Sets the gcov to run, as a program and its first arguments. Its version must still fit.
     *
     * @throws IllegalArgumentException if the command is empty
     */
    public Builder gcov(List<String> command) {
      if (command.isEmpty()) {
        throw new IllegalArgumentException("the gcov command is empty");
      }
      settings.gcov = List.copyOf(command);
      return this;
    }

    /** Sets the llvm-cov to run, by name or path. Its llvm-profdata must lie beside it. */
    public Builder llvmCov(String program) {
      settings.llvmCov = requireNonNull(program);
      return this;
    }

    /**
     * Sets whether a file that cannot be used is skipped with a warning. Give the loader the same
     * {@linkplain ReportLoader#keepGoing setting}, since gcov can fail during the load.
     */
    public Builder keepGoing(boolean keepGoing) {
      settings.keepGoing = keepGoing;
      return this;
    }

    /**
     * Leaves files and folders out of the search, as {@link ReportLoader#skipInput} does.
     *
     * @throws IllegalArgumentException if the glob is empty
     */
    public Builder skipInput(String glob) {
      settings.skipped.add(new PathGlob(glob));
      return this;
    }

    /** Sets the threads that read headers, and how many LLVM's tools use. The loader's run gcov. */
    public Builder parallelism(Parallelism parallelism) {
      settings.parallelism = requireNonNull(parallelism);
      return this;
    }

    /** Sets who hears of warnings and notes, on the thread that opens or closes the capture. */
    public Builder onDiagnostic(Consumer<Diagnostic> listener) {
      settings.listener = requireNonNull(listener);
      return this;
    }

    /** Sets whether the listener hears every warning, or only the first few of each kind. */
    public Builder allWarnings(boolean all) {
      settings.allWarnings = all;
      return this;
    }

    /** Sets who hears, from any thread, of each command before it runs. */
    public Builder onCommand(Consumer<List<String>> listener) {
      settings.commandListener = requireNonNull(listener);
      return this;
    }

    /** Sets who hears of the progress. */
    public Builder onProgress(Progress progress) {
      settings.progress = requireNonNull(progress);
      return this;
    }

    /**
     * Opens the capture of some folders and files.
     *
     * @throws IOException as {@link #openInputs} does
     */
    public Capture open(Path... places) throws IOException {
      return openInputs(Arrays.stream(places).map(Input::of).toList());
    }

    /**
     * Searches folders, files and globs, chooses the tools, and runs those of LLVM.
     *
     * @throws IllegalArgumentException if there is no place, or one is a stream
     * @throws IOException a {@link ReportException} if there is no coverage data, a file is
     *     corrupt, or a tool is missing or fails; an {@link InterruptedIOException} on an interrupt
     */
    public Capture openInputs(List<Input> places) throws IOException {
      if (places.isEmpty() || places.stream().anyMatch(place -> place.stream().isPresent())) {
        throw new IllegalArgumentException("a capture needs folders or files");
      }
      Capture capture = new Capture(settings);
      try {
        capture.prepare(places, settings);
        return capture;
      } catch (IOException | RuntimeException | Error e) {
        capture.close();
        Interrupts.check();
        throw e;
      }
    }
  }
}
