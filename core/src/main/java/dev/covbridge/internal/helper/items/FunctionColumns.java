package dev.covbridge.internal.helper.items;

import dev.covbridge.internal.helper.lists.FrozenList;
import dev.covbridge.model.FunctionCoverage;
import java.util.List;

/**
 * Functions of which only a name, lines and a count are known, as in a tracefile. They are held in
 * arrays, and become objects only when asked for. Most are merged at once, and never are.
 */
public final class FunctionColumns extends FrozenList<FunctionCoverage> {
  private final String[] names;
  private final int[] hashes;
  private final int[] starts;
  private final int[] ends;
  private final long[] counts;

  /**
   * Takes over arrays of one length, which nobody may change afterwards.
   *
   * @param hashes the hash code of each name, so that a merge need not fetch the name from memory
   * @param ends 0 where the last line is unknown, and otherwise not before the start
   */
  public FunctionColumns(String[] names, int[] hashes, int[] starts, int[] ends, long[] counts) {
    this.names = names;
    this.hashes = hashes;
    this.starts = starts;
    this.ends = ends;
    this.counts = counts;
  }

  /** Returns those functions that may have regions, a class or anything else that columns lack. */
  public static List<FunctionCoverage> withDetails(List<FunctionCoverage> functions) {
    return functions instanceof FunctionColumns ? List.of() : functions;
  }

  /** Returns the name of a row. */
  public String name(int row) {
    return names[row];
  }

  /** Returns the hash code of a row's name. */
  public int hash(int row) {
    return hashes[row];
  }

  /** Returns the first line of a row. */
  public int start(int row) {
    return starts[row];
  }

  /** Returns the last line of a row, or 0. */
  public int end(int row) {
    return ends[row];
  }

  /** Returns the count of a row. */
  public long count(int row) {
    return counts[row];
  }

  @Override
  public int size() {
    return names.length;
  }

  @Override
  public FunctionCoverage get(int row) {
    FunctionCoverage function = FunctionCoverage.of(names[row], starts[row], counts[row]);
    return ends[row] == 0 ? function : function.withEndLine(ends[row]);
  }
}
