package dev.covbridge.compare;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.internal.helper.code.CodeLexer;
import dev.covbridge.internal.helper.code.Language;
import dev.covbridge.internal.helper.items.LineSet;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.LineRange;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Report;
import dev.covbridge.model.TestRun;
import dev.covbridge.path.FileSelection;
import dev.covbridge.path.PathRules;
import dev.covbridge.source.Sources;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** Finds the tests that ran some lines, and those that a patch may affect. */
final class TestsOfLines {
  private TestsOfLines() {}

  static Set<String> in(FileCoverage file, IntPredicate line) {
    Set<String> names = new HashSet<>();
    for (TestRun test : file.tests()) {
      if (test.lines().onLines(line).ratio().covered() > 0) {
        names.add(test.name());
      }
    }
    return names;
  }

  static Set<String> affected(
      Report report, Patch patch, PathRules rules, Sources sources, Consumer<Diagnostic> listener) {
    CommonFileNames common = new CommonFileNames(sources, report);
    Map<String, FileCoverage> files = common.files(report);
    FileSelection selection = new FileSelection(rules, sources);
    ChangesWithoutCoverage unseen = new ChangesWithoutCoverage(report, Set.of(), sources);
    Set<String> names = new HashSet<>();
    List<String> unlisted = new ArrayList<>();
    for (FileEdits edits : patch.placedFor(report, sources).files()) {
      FileCoverage old = edits.isCopy() ? null : files.get(common.ofPatch(edits.oldPath()));
      FileCoverage now = files.get(common.ofPatch(edits.newPath()));
      // The old path may be that of a backup, as in "diff -u a.c.orig a.c".
      FileCoverage file = old != null ? old : now;
      String path = common.shown(edits.path());
      if (file != null) {
        boolean whole = edits.isBinary() || edits.oldPath().isEmpty() || !file.equals(now);
        names.addAll(in(file, whole ? line -> true : touched(edits, file.lines())));
      } else if (selection.wouldKeep(path) && unseen.missing(path)) {
        unlisted.add(path);
      }
    }
    if (!unlisted.isEmpty()) {
      listener.accept(
          Diagnostic.of(
                  Kind.UNKNOWN_TESTS,
                  "no report lists "
                      + Words.count(unlisted.size(), "changed source")
                      + ", so tests may be missing: "
                      + Words.sample(unlisted))
              .withAdvice("run every test for this change"));
    }
    return names;
  }

  /** Returns the old lines whose tests may notice the edits. */
  private static IntPredicate touched(FileEdits edits, Lines lines) {
    List<LineRange> ranges = new ArrayList<>();
    for (FileEdits.Run run : edits.runs()) {
      int from = lines.indexFrom(run.oldLine());
      int to = lines.indexFrom(run.oldLine() + run.removed().size());
      // An edit of code that has no count, such as a call's second line, is like an insertion.
      if (from == to && (run.removed().isEmpty() || changesCode(edits, run))) {
        from = Math.max(0, from - 1);
        to = Math.min(lines.size(), to + 1);
      }
      if (from < to) {
        ranges.add(new LineRange(lines.number(from), lines.number(to - 1)));
      }
    }
    return new LineSet(ranges)::contains;
  }

  private static boolean changesCode(FileEdits edits, FileEdits.Run run) {
    List<String> added =
        edits.hunks().stream()
            .flatMap(hunk -> hunk.lines().stream())
            .filter(HunkLine::isAdded)
            .filter(line -> run.inserts(line.newNumber().orElseThrow()))
            .map(HunkLine::text)
            .toList();
    return hasCode(run.removed(), edits.path()) || hasCode(added, edits.path());
  }

  private static boolean hasCode(List<String> lines, String path) {
    String text = String.join("\n", lines);
    Language language = Language.of(path);
    return !(language == Language.UNKNOWN
            ? text.replaceAll("(?m)^\\s*#.*", "")
            : new CodeLexer(text, language).bareText())
        .isBlank();
  }
}
