package dev.covbridge.compare;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gathers the files of a patch's commits into one diff. That is right only if no file is changed
 * twice: the line numbers of the earlier change would not be those of the report.
 */
final class PatchSeries {
  private record Step(FileEdits edits, int commit, Position position) {}

  private final List<Step> steps = new ArrayList<>();
  private int commit;

  /** Says that the files from here on belong to another commit. */
  void startCommit() {
    commit++;
  }

  void add(FileEdits edits, Position position) {
    steps.add(new Step(edits, commit, position));
  }

  /** Returns the files of all commits, or throws if one of them is changed twice. */
  List<FileEdits> asOneDiff() throws ReportException {
    List<Step> distinct = withoutRepeatedBinaries();
    checkAcrossCommits(distinct);
    checkAsOneCommit(distinct);
    return distinct.stream().map(Step::edits).toList();
  }

  /** A binary file has no line numbers to go wrong, so it may change often under one name. */
  private List<Step> withoutRepeatedBinaries() {
    Set<String> binaries = new HashSet<>();
    List<Step> distinct = new ArrayList<>();
    for (Step step : steps) {
      FileEdits edits = step.edits();
      if (!edits.isBinary() || isMove(edits) || binaries.add(edits.path())) {
        distinct.add(step);
      }
    }
    return distinct;
  }

  /** The order does not matter: git log starts with the newest commit, mails with the oldest. */
  private static void checkAcrossCommits(List<Step> steps) throws ReportException {
    Map<String, Integer> changedIn = new HashMap<>();
    for (Step step : steps) {
      changedIn.putIfAbsent(step.edits().newPath(), step.commit());
      if (!step.edits().isCopy()) {
        changedIn.putIfAbsent(step.edits().oldPath(), step.commit());
      }
    }
    for (Step step : steps) {
      for (String path : List.of(step.edits().oldPath(), step.edits().newPath())) {
        if (!path.isEmpty() && changedIn.getOrDefault(path, step.commit()) != step.commit()) {
          throw changedTwice(path, step);
        }
      }
    }
  }

  /** Fails if one commit changes a file twice, as when diffs were joined without commit headers. */
  private static void checkAsOneCommit(List<Step> steps) throws ReportException {
    Map<String, FileEdits> byOldPath = new HashMap<>();
    for (Step step : steps) {
      FileEdits edits = step.edits();
      if (!edits.oldPath().isEmpty()
          && !edits.isCopy()
          && byOldPath.put(edits.oldPath(), edits) != null) {
        throw changedTwice(edits.oldPath(), step);
      }
    }
    Map<String, FileEdits> byNewPath = new HashMap<>();
    for (Step step : steps) {
      FileEdits edits = step.edits();
      FileEdits earlier = byNewPath.get(edits.oldPath());
      // One diff may edit a file and copy it as it was, or let files trade names.
      if (earlier != null
          && !(edits.isCopy() && earlier.oldPath().equals(earlier.newPath()))
          && !tradesNames(earlier, byOldPath)) {
        throw changedTwice(edits.oldPath(), step);
      }
      if (!edits.newPath().isEmpty() && byNewPath.put(edits.newPath(), edits) != null) {
        throw changedTwice(edits.newPath(), step);
      }
    }
  }

  /** Tells whether renames lead from this one round to it again, as a to b and b to a do. */
  private static boolean tradesNames(FileEdits start, Map<String, FileEdits> byOldPath) {
    FileEdits edits = start;
    for (int i = 0; i < byOldPath.size() && edits != null && isMove(edits); i++) {
      if (edits.newPath().equals(start.oldPath())) {
        return true;
      }
      edits = byOldPath.get(edits.newPath());
    }
    return false;
  }

  private static boolean isMove(FileEdits edits) {
    return !edits.oldPath().isEmpty()
        && !edits.newPath().isEmpty()
        && !edits.oldPath().equals(edits.newPath());
  }

  private static ReportException changedTwice(String path, Step step) {
    return new ReportException(
        Diagnostic.of(
                Kind.MALFORMED_INPUT,
                step.position(),
                path + " is changed twice: this is a series of patches, not one diff")
            .withAdvice("make one diff of the whole change with git diff BASE...HEAD"));
  }
}
