package dev.covbridge.compare;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.internal.helper.files.FileExtension;
import dev.covbridge.internal.helper.log.DiagnosticLog;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.path.FileIdentity;
import dev.covbridge.source.Sources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Collects the changed files whose coverage is unknown, and tells the listener of them. */
final class ChangesWithoutCoverage {
  private final Report report;
  private final FileIdentity identity;
  private final Set<String> extensions = new HashSet<>();
  private final Map<String, List<String>> pathsByFileName = new HashMap<>();
  private final SortedSet<String> unmeasured = new TreeSet<>();
  private final DiagnosticLog log = new DiagnosticLog();
  private boolean misaligned;

  ChangesWithoutCoverage(Report report, Set<String> extensionsBeforeGlobs, Sources sources) {
    extensions.addAll(extensionsBeforeGlobs);
    this.report = report;
    this.identity = FileIdentity.of(sources);
    for (FileCoverage file : report.files()) {
      extensions.add(FileExtension.of(file.path()));
      pathsByFileName
          .computeIfAbsent(fileName(file.path()), name -> new ArrayList<>(1))
          .add(file.path());
    }
    extensions.remove("");
  }

  /** Takes a measured file that the patch shows as binary. */
  void binary(String path) {
    unmeasured.add(path);
    log.accept(
        Diagnostic.of(
                Kind.UNKNOWN_CHANGES,
                Position.of(path),
                "the patch shows this measured file as binary, so its changed lines are unknown")
            .withAdvice("make the patch with git diff --text"));
  }

  /** Takes a changed file that the report lacks. {@code wanted} tells whether the globs keep it. */
  void missing(String path, boolean wanted) {
    if (wanted && extensions.contains(FileExtension.of(path))) {
      unmeasured.add(path);
    }
    pathsByFileName.getOrDefault(fileName(path), List.of()).stream()
        .filter(
            other ->
                wanted
                    && (path.endsWith("/" + other) || other.endsWith("/" + path))
                    && !identity.exists(other))
        .findFirst()
        .ifPresent(
            other -> {
              misaligned = true;
              log.accept(
                  Diagnostic.of(
                      Kind.PATCH_MISMATCH,
                      "the paths do not line up: the patch has "
                          + path
                          + ", the report has "
                          + other));
            });
  }

  /**
   * Notes that none of the patch's paths is in the report; {@code path} is one to show the user.
   */
  void nothingMatched(String path) {
    if (!misaligned) {
      String any = report.files().isEmpty() ? "no file" : report.files().get(0).path();
      log.accept(
          Diagnostic.of(
              Kind.PATCH_MISMATCH,
              "no path of the patch is in the report: the patch has "
                  + path
                  + ", the report has "
                  + pathsByFileName.getOrDefault(fileName(path), List.of(any)).get(0)));
    }
  }

  void emptyPatch() {
    log.accept(
        Diagnostic.of(Kind.EMPTY_PATCH, "the patch changes no file")
            .withAdvice("if it should, check that the command that made it did not fail"));
  }

  /** Tells the listener, and returns the files that were not measured. */
  List<String> conclude(Consumer<Diagnostic> listener) {
    List<String> files = List.copyOf(unmeasured);
    if (!files.isEmpty()) {
      log.accept(
          Diagnostic.of(
              Kind.UNMEASURED_FILES,
              Words.count(files.size(), "changed file was", "changed files were")
                  + " not measured: "
                  + Words.sample(files)));
    }
    log.flushTo(listener);
    return files;
  }

  private static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
