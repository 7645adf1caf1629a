package dev.covbridge.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.covbridge.internal.helper.items.LineSet;
import dev.covbridge.model.LineRange;
import dev.covbridge.source.SourcePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a patch does to one file. A path is empty on the side where the file does not exist. */
final class FileEdits {
  private final String oldPath;
  private final String newPath;
  private final boolean copy;
  private boolean binary;
  private boolean untracked;

  private final List<Hunk> hunks = new ArrayList<>();
  private final List<Run> runs = new ArrayList<>();

  /** Neighbouring changed lines: those removed from an old line on, and those in their place. */
  record Run(int oldLine, int newLine, int inserted, List<String> removed) {
    boolean inserts(int line) {
      return line >= newLine && line - newLine < inserted;
    }
  }

  /**
   * How far the old lines move. An entry holds from its line until the next entry, and null means
   * removed. Deleting lines 3 and 4 gives {3=null, 5=-2}.
   */
  private final NavigableMap<Integer, @Nullable Integer> shifts = new TreeMap<>();

  FileEdits(String oldPath, String newPath, boolean copy) {
    this.oldPath = oldPath;
    this.newPath = newPath;
    this.copy = copy;
  }

  /** Returns the edits of a file that git does not track: all its lines are new, however many. */
  static FileEdits untracked(String path) {
    FileEdits edits = new FileEdits("", path, false);
    edits.untracked = true;
    edits.replace(1, List.of(), 1, Integer.MAX_VALUE - 1);
    return edits;
  }

  /** Returns the edits of this untracked file, with a hunk that shows its content. */
  FileEdits showing(byte[] content) {
    FileEdits edits = untracked(newPath);
    edits.addHunk(Hunk.adding(content));
    return edits;
  }

  /** Returns the new path, or the old one of a file that was deleted. */
  String path() {
    return newPath.isEmpty() ? oldPath : newPath;
  }

  String oldPath() {
    return oldPath;
  }

  String newPath() {
    return newPath;
  }

  /** Tells whether the old file lives on beside the new one. */
  boolean isCopy() {
    return copy;
  }

  /** Tells whether the patch shows the file as binary, so that its changed lines are unknown. */
  boolean isBinary() {
    return binary;
  }

  /** Tells whether git does not track the file. It is a change only if a report lists it. */
  boolean isUntracked() {
    return untracked;
  }

  /** Tells whether the file has new lines, or as a binary one may have. */
  boolean addsLines() {
    return !newPath.isEmpty() && (binary || !added().isEmpty());
  }

  List<Hunk> hunks() {
    return List.copyOf(hunks);
  }

  List<Run> runs() {
    return List.copyOf(runs);
  }

  void addHunk(Hunk hunk) {
    hunks.add(hunk);
  }

  void markBinary() {
    binary = true;
  }

  /** Records one run of changed lines. Runs must come in the order of the file. */
  void replace(int oldLine, List<String> removedText, int newLine, int inserted) {
    int removed = removedText.size();
    runs.add(new Run(oldLine, newLine, inserted, removedText));

    shifts.put(oldLine, null);
    shifts.put(oldLine + removed, newLine + inserted - oldLine - removed);
  }

  LineSet added() {
    return new LineSet(
        runs.stream()
            .filter(run -> run.inserted() > 0)
            .map(run -> new LineRange(run.newLine(), run.newLine() + run.inserted() - 1))
            .toList());
  }

  /** Returns where an old line is now, or nothing if it was removed or changed. */
  OptionalInt follow(int oldLine) {
    Map.Entry<Integer, @Nullable Integer> entry = shifts.floorEntry(oldLine);
    Integer shift = entry == null ? Integer.valueOf(0) : entry.getValue();
    return shift == null || newPath.isEmpty() || oldLine + shift < 1
        ? OptionalInt.empty()
        : OptionalInt.of(oldLine + shift);
  }

  /**
   * Returns the old file, given the new one; or nothing if that is binary or too short to be it.
   */
  Optional<byte[]> undo(byte[] changed) {
    if (binary) {
      return Optional.empty();
    }
    List<String> lines = List.of(new String(changed, ISO_8859_1).split("\n", -1));
    List<String> old = new ArrayList<>();
    int next = 0;
    for (Run run : runs) {
      int start = run.newLine() - 1;
      if (start < next || start + run.inserted() > lines.size()) {
        return Optional.empty();
      }
      old.addAll(lines.subList(next, start));
      old.addAll(run.removed());
      next = start + run.inserted();
    }
    old.addAll(lines.subList(next, lines.size()));
    return Optional.of(String.join("\n", old).getBytes(ISO_8859_1));
  }

  /** Returns the same edits, with a folder put in front of their paths. */
  FileEdits from(String folder) {
    UnaryOperator<String> place = path -> path.isEmpty() ? path : SourcePaths.resolve(folder, path);
    FileEdits placed = new FileEdits(place.apply(oldPath), place.apply(newPath), copy);
    placed.binary = binary;
    placed.untracked = untracked;
    placed.hunks.addAll(hunks);
    placed.runs.addAll(runs);
    placed.shifts.putAll(shifts);
    return placed;
  }
}
