package dev.covbridge.exclude;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.SettingName;
import dev.covbridge.format.Feature;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Report;
import dev.covbridge.model.Totals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Adds up what exclusion did to all files, and says it in one note. Thread-safe. */
final class ExclusionAudit {
  private final Consumer<Diagnostic> log;
  private Totals removed = Totals.NONE;
  private int filesChanged;
  private int missing;
  private int outside;
  private int unreadable;
  private boolean throwFlagsNeeded;

  ExclusionAudit(Consumer<Diagnostic> log) {
    this.log = log;
  }

  void report(Diagnostic diagnostic) {
    log.accept(diagnostic);
  }

  synchronized void removed(Totals totals) {
    removed = removed.plus(totals);
    filesChanged += totals.isEmpty() ? 0 : 1;
  }

  synchronized void notScanned(boolean underRoot) {
    missing += underRoot ? 1 : 0;
    outside += underRoot ? 0 : 1;
  }

  synchronized void unreadable() {
    unreadable++;
  }

  synchronized void needThrowFlags() {
    throwFlagsNeeded = true;
  }

  synchronized void conclude(Report before) {
    if (throwFlagsNeeded
        && before.files().stream().allMatch(file -> Feature.BRANCH_FLAGS.countIn(file) == 0)) {
      report(
          Diagnostic.of(
                  Kind.BAD_MARKER,
                  "no exception branch was excluded: the input does not flag throw branches")
              .withAdvice("GCC's gcov and lcov 2 flag them"));
    }
    if (filesChanged > 0 || unscanned() > 0) {
      Diagnostic note =
          Diagnostic.of(Kind.EXCLUDED, removedInWords() + notScannedInWords(before.files().size()));
      report(
          missing + outside == 0
              ? note
              : note.withAdvice(
                  "name their folder with %s, or use %s",
                  SettingName.SOURCE_ROOT, SettingName.NO_MARKERS));
    }
  }

  private int unscanned() {
    return missing + outside + unreadable;
  }

  private String removedInWords() {
    List<String> items = new ArrayList<>();
    for (Metric metric : Metric.values()) {
      long count = removed.get(metric).total();
      if (count > 0) {
        items.add(count + " " + removed.noun(metric, count));
      }
    }
    return items.isEmpty()
        ? "excluded nothing"
        : "excluded " + Words.list(items) + " in " + Words.count(filesChanged, "file");
  }

  private String notScannedInWords(int files) {
    List<String> causes = new ArrayList<>();
    if (missing > 0) {
      causes.add(missing + " missing");
    }
    if (outside > 0) {
      causes.add(outside + " outside the source roots");
    }
    if (unreadable > 0) {
      causes.add(unreadable + " unreadable");
    }
    return causes.isEmpty()
        ? ""
        : "; "
            + unscanned()
            + " of "
            + Words.count(files, "source")
            + " not scanned ("
            + String.join(", ", causes)
            + ")";
  }
}
