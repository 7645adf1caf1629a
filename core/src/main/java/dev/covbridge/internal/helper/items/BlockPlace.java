package dev.covbridge.internal.helper.items;

import dev.covbridge.model.Branches;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Where one block of branches lies.
 *
 * @param column 0 where it is not known
 * @param row the index of its first branch
 */
public record BlockPlace(int line, int size, int column, int row) {
  /** Blocks that compare equal are the same block, or instances of it in a template. */
  public static final Comparator<BlockPlace> BY_COLUMN =
      Comparator.comparingInt(BlockPlace::line)
          .thenComparingInt(BlockPlace::size)
          .thenComparingInt(BlockPlace::column);

  /** Returns the blocks of a range of rows, sorted {@link #BY_COLUMN}. */
  public static List<BlockPlace> byColumn(Branches branches, int from, int to) {
    List<BlockPlace> blocks = new ArrayList<>();
    for (int row = from, end; row < to; row = end) {
      end = branches.blockEnd(row);
      blocks.add(
          new BlockPlace(branches.line(row), end - row, branches.column(row).orElse(0), row));
    }
    blocks.sort(BY_COLUMN);
    return blocks;
  }
}
