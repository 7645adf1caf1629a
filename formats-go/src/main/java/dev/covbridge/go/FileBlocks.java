package dev.covbridge.go;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.ReadContext;
import dev.covbridge.model.Counts;
import dev.covbridge.model.Span;
import dev.covbridge.model.Statements;
import org.jspecify.annotations.Nullable;

/**
 * The blocks of one file in one section. With {@code -coverpkg} every test binary repeats every
 * block, so repeats are joined along the way, and memory follows the blocks and not the rows.
 */
final class FileBlocks {
  /** So many rows in a row are collected before they are first joined. */
  private static final int BATCH = 4096;

  private final String path;
  private final boolean setMode;
  private Statements joined = Statements.NONE;
  private Statements.@Nullable Builder waiting;
  private int waitingRows;

  /** The first line of a block whose repeats differ in their number of statements. */
  private int disputedLine = -1;

  FileBlocks(String path, boolean setMode) {
    this.path = path;
    this.setMode = setMode;
  }

  String path() {
    return path;
  }

  void add(BlockRow row) {
    if (waiting == null) {
      waiting = Statements.builder();
    }
    waiting.add(row.span(), row.statements(), row.count());
    if (++waitingRows >= BATCH) {
      pause();
    }
  }

  /** Joins the waiting rows if they are enough to pay for sorting the others again. */
  void pause() {
    if (waitingRows >= joined.size()) {
      join();
    }
  }

  /** Returns one row for each span. */
  Statements blocks() {
    join();
    return joined;
  }

  /** Returns the {@link #blocks()}, and warns if their repeats disagreed. */
  Statements finish(ReadContext context) {
    join();
    if (disputedLine >= 0) {
      context.warn(
          Kind.MERGE_CONFLICT,
          0,
          path
              + ": the block on line "
              + disputedLine
              + " is listed with different numbers of statements, of which the largest counts");
    }
    return joined;
  }

  private void join() {
    if (waiting == null) {
      return;
    }
    for (int i = 0; i < joined.size(); i++) {
      waiting.add(joined.span(i), joined.weight(i), joined.count(i));
    }
    joined = withoutRepeats(waiting.build());
    waiting = null;
    waitingRows = 0;
  }

  private Statements withoutRepeats(Statements rows) {
    Statements.Builder blocks = Statements.builder();
    for (int next = 0; next < rows.size(); ) {
      Span span = rows.span(next);
      int weight = rows.weight(next);
      long count = rows.count(next);
      while (++next < rows.size() && rows.span(next).equals(span)) {
        if (rows.weight(next) != weight && disputedLine < 0) {
          disputedLine = span.startLine();
        }
        weight = Math.max(weight, rows.weight(next));
        count = Counts.add(count, rows.count(next));
      }
      blocks.add(span, weight, setMode ? Math.min(1, count) : count);
    }
    return blocks.build();
  }
}
