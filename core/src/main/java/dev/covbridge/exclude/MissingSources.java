package dev.covbridge.exclude;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.SettingName;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Drops the files whose source is gone, for {@link NoiseFilter#MISSING}. */
final class MissingSources {
  private static final int MOST_NAMED = 3;

  private MissingSources() {}

  static Report drop(Report report, Sources sources, Consumer<Diagnostic> log) {
    List<FileCoverage> kept = new ArrayList<>();
    List<String> gone = new ArrayList<>();
    for (FileCoverage file : report.files()) {
      if (exists(file.path(), sources)) {
        kept.add(file);
      } else {
        gone.add(file.path());
      }
    }
    if (gone.isEmpty()) {
      return report;
    }
    List<String> named = new ArrayList<>(gone.subList(0, Math.min(gone.size(), MOST_NAMED)));
    if (gone.size() > MOST_NAMED) {
      named.add((gone.size() - MOST_NAMED) + " more");
    }
    String what =
        Words.count(gone.size(), "file") + " whose source is missing: " + Words.list(named);
    log.accept(
        kept.isEmpty()
            ? Diagnostic.of(Kind.NOTHING_SELECTED, "no file is left after dropping " + what)
                .withAdvice("name their folder with %s", SettingName.SOURCE_ROOT)
            : Diagnostic.of(Kind.EXCLUDED, "dropped " + what));
    return Report.of(kept);
  }

  /** A file outside the roots, such as a system header, is never read, but is not missing. */
  private static boolean exists(String path, Sources sources) {
    return sources.exists(path)
        || (!sources.roots().isEmpty() && new File(sources.resolve(path)).isFile());
  }
}
