package dev.covbridge.merge;

import dev.covbridge.internal.helper.items.FunctionColumns;
import dev.covbridge.internal.helper.lists.NameIndex;
import dev.covbridge.model.Counts;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sums the functions of one file by name, in arrays with a row for each name. Where a record lists
 * a name twice, its second is added to the second of other records. Otherwise nothing is sorted,
 * and adding a known function changes only a number.
 */
final class FunctionSum {
  private final NameIndex index = new NameIndex(0);
  private long[] counts = new long[0];

  /** The lowest start and the highest end that came in columns; 0 if none did. */
  private int[] starts = new int[0];

  private int[] ends = new int[0];

  /** What the functions that came as objects say, but for their counts. */
  private @Nullable FunctionCoverage[] described = new FunctionCoverage[0];

  private boolean anyDescribed;

  /** The number of the last record that listed the name. */
  private int[] lastRecords = new int[0];

  private int records;

  /** The sums of each name's second function, then those of its third, and so on. */
  private final List<FunctionSum> laterRanks = new ArrayList<>(0);

  void add(FileCoverage file) {
    if (!addUnlessRepeated(file.functionsInAnyOrder())) {
      addByRank(file.functions());
    }
  }

  /** Returns the sums in the order in which their names first came, which is close to sorted. */
  List<FunctionCoverage> result() {
    int size = index.size();
    FunctionColumns columns =
        new FunctionColumns(
            Arrays.copyOf(index.names(), size),
            Arrays.copyOf(index.hashes(), size),
            Arrays.copyOf(starts, size),
            Arrays.copyOf(ends, size),
            Arrays.copyOf(counts, size));
    if (!anyDescribed && laterRanks.isEmpty()) {
      return columns;
    }
    List<FunctionCoverage> functions = new ArrayList<>(size);
    for (int row = 0; row < size; row++) {
      FunctionCoverage function = described[row];
      if (function == null) {
        function = columns.get(row);
      } else if (starts[row] != 0) {
        function = function.plus(columns.get(row));
      }
      functions.add(function.withCount(counts[row]));
    }
    for (FunctionSum later : laterRanks) {
      functions.addAll(later.result());
    }
    return functions;
  }

  /** Adds the functions of a record unless two have one name, and tells whether it did. */
  private boolean addUnlessRepeated(List<FunctionCoverage> functions) {
    FunctionColumns columns = functions instanceof FunctionColumns plain ? plain : null;
    int[] rows = new int[functions.size()];
    records++;
    for (int i = 0; i < rows.length; i++) {
      rows[i] = columns != null ? rowOf(columns.name(i), columns.hash(i)) : rowOf(functions.get(i));
      if (lastRecords[rows[i]] == records) {
        return false;
      }
      lastRecords[rows[i]] = records;
    }
    if (columns != null) {
      add(rows, columns);
    } else {
      for (int i = 0; i < rows.length; i++) {
        add(rows[i], functions.get(i));
      }
    }
    return true;
  }

  private void addByRank(List<FunctionCoverage> sorted) {
    int[] listed = new int[index.size() + sorted.size()];
    for (FunctionCoverage function : sorted) {
      int rank = listed[rowOf(function)]++;
      if (rank > laterRanks.size()) {
        laterRanks.add(new FunctionSum());
      }
      FunctionSum sum = rank == 0 ? this : laterRanks.get(rank - 1);
      sum.add(sum.rowOf(function), function);
    }
  }

  private void add(int[] rows, FunctionColumns functions) {
    for (int i = 0; i < rows.length; i++) {
      int row = rows[i];
      counts[row] = Counts.add(counts[row], functions.count(i));
      if (starts[row] == 0 || functions.start(i) < starts[row]) {
        starts[row] = functions.start(i);
      }
      if (functions.end(i) > ends[row]) {
        ends[row] = functions.end(i);
      }
    }
  }

  private void add(int row, FunctionCoverage function) {
    counts[row] = Counts.add(counts[row], function.count());
    FunctionCoverage known = described[row];
    if (known == null || saysMoreThanACount(function, known)) {
      described[row] = known == null ? function : known.plus(function);
      anyDescribed = true;
    }
  }

  private int rowOf(FunctionCoverage function) {
    return rowOf(function.name(), function.name().hashCode());
  }

  private int rowOf(String name, int hash) {
    int row = index.numberOf(name, hash);
    if (row == counts.length) {
      int room = index.names().length;
      counts = Arrays.copyOf(counts, room);
      starts = Arrays.copyOf(starts, room);
      ends = Arrays.copyOf(ends, room);
      described = Arrays.copyOf(described, room);
      lastRecords = Arrays.copyOf(lastRecords, room);
    }
    return row;
  }

  private static boolean saysMoreThanACount(FunctionCoverage other, FunctionCoverage known) {
    return other.startLine() != known.startLine()
        || other.hasKnownStart() != known.hasKnownStart()
        || !other.regions().isEmpty()
        || (other.lineTotal().isPresent() && !other.lineTotal().equals(known.lineTotal()))
        || (other.endLine().isPresent() && !other.endLine().equals(known.endLine()))
        || !(other.statedReadableName().equals(other.name())
            || other.statedReadableName().equals(known.statedReadableName()));
  }
}
