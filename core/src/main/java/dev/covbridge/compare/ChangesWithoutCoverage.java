package dev.covbridge.compare;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.SettingName;
import dev.covbridge.internal.helper.files.FileExtension;
import dev.covbridge.internal.helper.log.DiagnosticLog;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Decides which changed files should have been measured, and tells the listener of them. */
final class ChangesWithoutCoverage {
  private final Report report;
  private final Sources sources;
  private final SourceLanguages languages;
  private final Map<String, List<String>> pathsByFileName = new HashMap<>();
  private final DiagnosticLog log = new DiagnosticLog();
  private boolean misaligned;

  ChangesWithoutCoverage(Report report, Set<String> extensionsBeforeGlobs, Sources sources) {
    this.report = report;
    this.sources = sources;
    Set<String> extensions = new HashSet<>(extensionsBeforeGlobs);
    for (FileCoverage file : report.files()) {
      extensions.add(FileExtension.of(loosely(file.path())));
      pathsByFileName
          .computeIfAbsent(fileName(file.path()), name -> new ArrayList<>(1))
          .add(file.path());
    }
    this.languages = new SourceLanguages(extensions);
  }

  /** Takes a measured file that the patch shows as binary. */
  void binary(String path) {
    log.accept(
        Diagnostic.of(
                Kind.UNKNOWN_CHANGES,
                Position.of(path),
                "the patch shows this measured file as binary, so its changed lines are unknown")
            .withAdvice("make the patch with git diff --text"));
  }

  /** Takes a measured file whose added lines stand elsewhere in the checkout. */
  void shifted(String path, AddedText.Shift shift) {
    log.accept(
        Diagnostic.of(
                Kind.PATCH_MISMATCH,
                Position.of(path),
                "the patch is of another revision than the checkout: what it adds at line "
                    + shift.inPatch()
                    + " stands at line "
                    + shift.inCheckout()
                    + ", so other lines were counted")
            .withAdvice(
                "take the patch from the checkout that was tested, with %s", SettingName.SINCE));
  }

  /**
   * Takes a changed file that the globs keep and the report lacks; tells whether it belongs there.
   */
  boolean missing(String path) {
    Optional<String> lookalike =
        namesakes(path).stream()
            .filter(other -> looksLike(path, other) && !sources.exists(other))
            .findFirst();
    lookalike.ifPresent(other -> mismatch("the paths do not line up", path, other));
    return lookalike.isPresent() || languages.include(path);
  }

  /** Tells the listener what was not measured. */
  void conclude(PatchCoverage patch, Consumer<Diagnostic> listener) {
    List<String> files = patch.unmeasured();
    if (patch.files().isEmpty()) {
      log.accept(
          Diagnostic.of(Kind.EMPTY_PATCH, "the patch changes no file")
              .withAdvice("if it should, check that the command that made it did not fail"));
    }
    if (!files.isEmpty()) {
      if (!misaligned && !pathsLineUp(patch)) {
        String other =
            namesakes(files.get(0)).stream()
                .findFirst()
                .orElse(report.files().isEmpty() ? "no file" : report.files().get(0).path());
        mismatch("no path of the patch is in the report", files.get(0), other);
      }
      log.accept(
          Diagnostic.of(
              Kind.UNMEASURED_FILES,
              Words.count(files.size(), "changed file was", "changed files were")
                  + " not measured: "
                  + Words.sample(files)));
    }
    log.flushTo(listener);
  }

  /** One file of the report that is in the patch, or in the checkout, shows that they do. */
  private boolean pathsLineUp(PatchCoverage patch) {
    return patch.files().stream().anyMatch(file -> file.coverage().isPresent())
        || report.files().stream().anyMatch(file -> sources.exists(file.path()));
  }

  private void mismatch(String problem, String inPatch, String inReport) {
    misaligned = true;
    log.accept(
        Diagnostic.of(
            Kind.PATCH_MISMATCH,
            problem + ": the patch has " + inPatch + ", the report has " + inReport));
  }

  private List<String> namesakes(String path) {
    return pathsByFileName.getOrDefault(fileName(path), List.of());
  }

  /** Tells whether one of two paths ends in the other, taken loosely. */
  private static boolean looksLike(String path, String other) {
    String one = "/" + loosely(path);
    String two = "/" + loosely(other);
    return one.endsWith(two) || two.endsWith(one);
  }

  /**
   * Returns {@code src/menu.vue} for a bundler's {@code loader.js?x!./src/Menu.vue?type=script}.
   */
  private static String loosely(String path) {
    String file = path.substring(path.lastIndexOf('!') + 1);
    int query = file.indexOf('?');
    return SourcePaths.normalize(query < 0 ? file : file.substring(0, query))
        .toLowerCase(Locale.ROOT);
  }

  private static String fileName(String path) {
    String loose = loosely(path);
    return loose.substring(loose.lastIndexOf('/') + 1);
  }
}
