package dev.covbridge.merge;

import static java.util.Objects.requireNonNull;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.internal.helper.items.FunctionColumns;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Producer;
import dev.covbridge.model.Span;
import dev.covbridge.model.Statements;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The running sum of one file. Records of one {@link RecordKind} are added as they come, and the
 * kinds are joined at the end. As a rule there is only one.
 */
final class FileSum implements MergeConflict.Listener {
  /** The only record so far. Most files of a single report never get a second. */
  private @Nullable FileCoverage only;

  private boolean onlyIsSaturated;
  private @Nullable Several several;
  private final Map<MergeConflict, Integer> firstConflicts = new EnumMap<>(MergeConflict.class);

  /** What it takes to add up two records or more. */
  private final class Several {
    final String path;
    final SortedMap<RecordKind, RecordSum> byKind = new TreeMap<>();
    final LowerBounds.Watch watch = new LowerBounds.Watch();
    final BuildSigns builds = new BuildSigns();

    Several(String path) {
      this.path = path;
    }

    void add(FileCoverage file) {
      if (!file.mergedFrom().isEmpty()) {
        file.mergedFrom().forEach(part -> add(part.toBuilder().path(path).build()));
        return;
      }
      watch.add(file);
      builds.add(file);
      RecordKind kind = new RecordKind(file);
      RecordSum sum = byKind.get(kind);
      if (sum == null) {
        sum = new RecordSum(FileSum.this);
        byKind.put(kind, sum);
      }
      sum.add(file);
    }

    FileCoverage result(MergeNotes notes) {
      List<FileCoverage> parts = byKind.values().stream().map(RecordSum::result).toList();
      parts.forEach(FileSum.this::findOverlap);
      LowerBounds bounds = new LowerBounds();
      FileCoverage merged =
          parts.size() == 1 ? parts.get(0) : PartJoin.of(parts, FileSum.this, bounds);
      watch.tell(merged, bounds);
      notes.addLowerBounds(path, bounds);
      if (builds.suggestSeveral(merged)) {
        notes.addSeveralBuilds(path);
      }
      return merged;
    }
  }

  synchronized void add(FileCoverage file) {
    if (only == null && several == null) {
      only = file;
      onlyIsSaturated = isSaturated(file); // Now, while its counts are in the cache.
      findOverlap(file);
      return;
    }
    if (several == null) {
      several = new Several(file.path());
      several.add(requireNonNull(only));
      only = null;
    }
    several.add(file);
  }

  synchronized Optional<FileCoverage> result(Consumer<Diagnostic> listener, MergeNotes notes) {
    FileCoverage file = several == null ? only : several.result(notes);
    if (file == null) {
      return Optional.empty();
    }
    firstConflicts.forEach((conflict, line) -> listener.accept(conflict.at(file.path(), line)));
    if (several == null ? onlyIsSaturated : isSaturated(file)) {
      String message =
          "a count reached " + Long.MAX_VALUE + ", the largest there is, and stays there";
      listener.accept(Diagnostic.of(Kind.SATURATED_COUNT, Position.of(file.path()), message));
    }
    return Optional.of(file);
  }

  /** Statements are sorted by their start, so if any two overlap, two neighbours do. */
  private void findOverlap(FileCoverage file) {
    if (!file.producer().has(Producer.Trait.DISJOINT_STATEMENTS)) {
      return;
    }
    Statements statements = file.statements();
    for (int i = 1; i < statements.size(); i++) {
      Span before = statements.span(i - 1);
      Span span = statements.span(i);
      if (span.startLine() < before.endLine()
          || (span.startLine() == before.endLine() && span.startColumn() < before.endColumn())) {
        found(MergeConflict.OVERLAP, span.startLine());
        return;
      }
    }
  }

  @Override
  public synchronized void found(MergeConflict conflict, int line) {
    firstConflicts.merge(conflict, line, Math::min);
  }

  private static boolean isSaturated(FileCoverage file) {
    Lines lines = file.lines();
    Branches branches = file.countedBranches();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.count(i) == Long.MAX_VALUE) {
        return true;
      }
    }
    for (int i = 0; i < branches.size(); i++) {
      if (branches.count(i) == Long.MAX_VALUE) {
        return true;
      }
    }
    List<FunctionCoverage> functions = file.functionsInAnyOrder();
    FunctionColumns columns = functions instanceof FunctionColumns plain ? plain : null;
    for (int i = 0, size = functions.size(); i < size; i++) {
      if ((columns != null ? columns.count(i) : functions.get(i).count()) == Long.MAX_VALUE) {
        return true;
      }
    }
    return false;
  }
}
