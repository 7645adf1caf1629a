package dev.covbridge.go;

import dev.covbridge.model.Span;
import dev.covbridge.model.Statements;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Corrects a fault of Go 1.27.0. It splits a block at blank lines and comments, and gives each
 * piece the whole block's number of statements (golang/go#80974).
 *
 * <p>A profile does not name its version. The fault shows where a piece has more statements than
 * lines. The two arms of an {@code if} can look like pieces too, which only the source tells apart.
 */
final class SplitBlocks {
  private final Statements rows;
  private final List<String> source;
  private boolean inDoubt;

  /** Takes one file's rows, and the lines of its source if they are known. */
  SplitBlocks(Statements rows, List<String> source) {
    this.rows = rows;
    this.source = source;
  }

  /** Tells whether the rows have the fault for certain. */
  static boolean showIn(Statements rows) {
    SplitBlocks blocks = new SplitBlocks(rows, List.of());
    for (int from = 0, end; from < rows.size(); from = end) {
      end = blocks.endOfPieces(from);
      if (end > from + 1 && blocks.hasOverfullPiece(from, end)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the rows with each block's statements shared among its pieces, by their lines. */
  Statements corrected() {
    Statements.Builder corrected = Statements.builder();
    for (int from = 0, end; from < rows.size(); from = end) {
      end = endOfPieces(from);
      boolean split = !source.isEmpty() || hasOverfullPiece(from, end);
      inDoubt |= !split && end > from + 1;
      long allLines = IntStream.range(from, end).mapToLong(this::lines).sum();
      long linesSoFar = 0;
      int given = 0;
      for (int i = from; i < end; i++) {
        linesSoFar += lines(i);
        int due = (int) Math.round((double) rows.weight(i) * linesSoFar / allLines);
        corrected.add(rows.span(i), split ? due - given : rows.weight(i), rows.count(i));
        given = due;
      }
    }
    return corrected.build();
  }

  /** Tells whether {@link #corrected} met rows that may or may not be the pieces of one block. */
  boolean isInDoubt() {
    return inDoubt;
  }

  private int endOfPieces(int from) {
    int end = from + 1;
    while (end < rows.size()
        && rows.weight(end) == rows.weight(from)
        && rows.span(end).startColumn() >= rows.span(from).startColumn()
        && isCutBetween(rows.span(end - 1), rows.span(end))) {
      end++;
    }
    return end;
  }

  /** A piece ends in column 1 of the first line that has no code. */
  private boolean isCutBetween(Span piece, Span next) {
    if (piece.endColumn() != 1 || piece.endLine() < 1 || next.startLine() <= piece.endLine()) {
      return false;
    }
    if (piece.endLine() > source.size()) {
      return source.isEmpty();
    }
    String gap = source.get(piece.endLine() - 1).strip();
    return gap.isEmpty() || gap.startsWith("//") || gap.startsWith("/*");
  }

  private boolean hasOverfullPiece(int from, int end) {
    return IntStream.range(from, end).anyMatch(i -> rows.weight(i) > lines(i));
  }

  private int lines(int row) {
    return Math.max(1, ProfileParser.lineCount(rows.span(row)));
  }
}
