package dev.covbridge.capture;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.internal.helper.files.PathGlob;
import dev.covbridge.internal.helper.files.ProgramSearch;
import dev.covbridge.io.Parallelism;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a {@link Capture.Builder} was told. */
final class CaptureSettings {
  final List<PathGlob> skipped = new ArrayList<>();
  ProgramSearch programs = new ProgramSearch(Objects.toString(System.getenv("PATH"), ""));
  List<String> gcov = List.of();
  @Nullable String llvmCov;
  boolean keepGoing;
  boolean allWarnings;
  Parallelism parallelism = Parallelism.ofProcessors();
  Consumer<Diagnostic> listener = diagnostic -> {};
  Consumer<List<String>> commandListener = command -> {};
  Capture.Progress progress = (done, total) -> {};
}
