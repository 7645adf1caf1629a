package dev.covbridge.compare;

import dev.covbridge.internal.helper.items.LineSet;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.LineRange;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Totals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One file of a patch, with the coverage of what changed in it. Immutable. */
public final class ChangedFile {
  private final String path;
  private final FileEdits edits;
  private final @Nullable FileCoverage coverage;
  private final @Nullable ChangedItems items;
  private final boolean unmeasured;

  ChangedFile(
      String path,
      FileEdits edits,
      @Nullable FileCoverage coverage,
      @Nullable ChangedItems items,
      boolean unmeasured) {
    this.path = path;
    this.edits = edits;
    this.coverage = coverage;
    this.items = items;
    this.unmeasured = unmeasured;
  }

  /**
   * Returns its path from the source root, or its absolute path where that alone tells it from a
   * file of another root. A deleted file has the path that it had.
   */
  public String path() {
    return path;
  }

  /** Returns the whole file as the report has it, under the report's path. */
  public Optional<FileCoverage> coverage() {
    return Optional.ofNullable(coverage);
  }

  /** Tells whether it is one of {@link PatchCoverage#unmeasured()}. */
  public boolean isUnmeasured() {
    return unmeasured;
  }

  /** Returns the lines that count for the patch. */
  public Lines lines() {
    return items == null ? Lines.NONE : items.part().lines();
  }

  /** Returns the totals of what changed. */
  public Totals totals() {
    return items == null ? Totals.NONE : items.totals();
  }

  /**
   * Returns the runs of changed lines that did not run. A run may span changed lines that do not
   * count, such as blank ones, but never a line that ran or did not change.
   */
  public List<LineRange> missed() {
    Lines lines = lines();
    LineSet added = edits.added();
    List<LineRange> runs = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.count(i) == 0) {
        int first = lines.number(i);
        while (i + 1 < lines.size()
            && lines.count(i + 1) == 0
            && added.containsAllBetween(lines.number(i), lines.number(i + 1))) {
          i++;
        }
        runs.add(new LineRange(first, lines.number(i)));
      }
    }
    return List.copyOf(runs);
  }

  /** Returns its hunks. A binary file has none, nor has one that was only renamed. */
  public List<Hunk> hunks() {
    return edits.hunks();
  }

  FileEdits edits() {
    return edits;
  }

  Optional<FileCoverage> changedPart() {
    return Optional.ofNullable(items).map(changed -> changed.part().toBuilder().path(path).build());
  }
}
