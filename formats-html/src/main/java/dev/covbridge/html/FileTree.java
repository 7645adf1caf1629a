package dev.covbridge.html;

import dev.covbridge.model.Totals;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The files as rows of a tree, folders first. A folder that holds only one folder shares its row.
 * Nothing here recurses, and a path costs two rows at most, however deep it is.
 *
 * @param prefix the folders that all paths start with, up to and including the last slash
 */
record FileTree(String prefix, List<Row> rows, Totals totals, int files) {
  /**
   * A file, or a folder that holds the deeper rows after it.
   *
   * @param name what its path adds to its parent's; a folder's ends in a slash
   * @param entry null for a folder
   */
  record Row(int depth, String name, Totals totals, @Nullable FileEntry entry) {}

  /** The entries from {@code first} until {@code end}, which agree up to {@code offset}. */
  private record Run(int first, int end, int offset, int depth) {}

  /** Returns the tree of entries that are sorted by path. */
  static FileTree of(List<FileEntry> entries) {
    if (entries.isEmpty()) {
      return new FileTree("", List.of(), Totals.NONE, 0);
    }
    Run all = new Run(0, entries.size(), 0, -1);
    int start = sharedFolders(entries, all);
    List<Row> rows = new ArrayList<>();
    Deque<Run> pending = new ArrayDeque<>();
    pushChildren(entries, all, start, pending);
    while (!pending.isEmpty()) {
      Run run = pending.pop();
      String path = path(entries, run.first());
      int shared = sharedFolders(entries, run);
      if (shared == run.offset()) {
        FileEntry entry = entries.get(run.first());
        rows.add(new Row(run.depth(), path.substring(shared), entry.totals(), entry));
      } else {
        rows.add(
            new Row(run.depth(), path.substring(run.offset(), shared), sum(entries, run), null));
        pushChildren(entries, run, shared, pending);
      }
    }
    return new FileTree(
        path(entries, 0).substring(0, start), rows, sum(entries, all), entries.size());
  }

  private static void pushChildren(
      List<FileEntry> entries, Run parent, int offset, Deque<Run> pending) {
    List<Run> folders = new ArrayList<>();
    List<Run> files = new ArrayList<>();
    for (int first = parent.first(); first < parent.end(); ) {
      String path = path(entries, first);
      int slash = path.indexOf('/', offset);
      int end = first + 1;
      while (slash >= 0
          && end < parent.end()
          && path(entries, end).regionMatches(offset, path, offset, slash + 1 - offset)) {
        end++;
      }
      (slash < 0 ? files : folders).add(new Run(first, end, offset, parent.depth() + 1));
      first = end;
    }
    folders.addAll(files);
    for (int i = folders.size() - 1; i >= 0; i--) {
      pending.push(folders.get(i));
    }
  }

  /** Returns where the folders end that a run shares; sorted, its first and last path decide. */
  private static int sharedFolders(List<FileEntry> entries, Run run) {
    String first = path(entries, run.first());
    String last = path(entries, run.end() - 1);
    int shared = run.offset();
    int limit = Math.min(first.length(), last.length());
    for (int i = shared; i < limit && first.charAt(i) == last.charAt(i); i++) {
      shared = first.charAt(i) == '/' ? i + 1 : shared;
    }
    return shared;
  }

  private static Totals sum(List<FileEntry> entries, Run run) {
    Totals sum = Totals.NONE;
    for (FileEntry entry : entries.subList(run.first(), run.end())) {
      sum = sum.plus(entry.totals());
    }
    return sum;
  }

  private static String path(List<FileEntry> entries, int index) {
    return entries.get(index).file().path();
  }
}
