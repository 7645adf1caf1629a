package dev.covbridge.lcov;

import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Counts;
import dev.covbridge.support.scan.LineScanner;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The {@code BRDA} and {@code BA} records of one section. As long as they come in order, which they
 * nearly always do, they need no sorting and no object each.
 */
final class BranchRecords {
  private static final int THROW = 1;
  private static final int FALLTHROUGH = 2;
  private static final int UNREACHABLE = 4;

  /** Stands for an ID that is text. */
  private static final long TEXT = Long.MAX_VALUE;

  private static final int SETTLE_FROM = 1 << 16;

  private final Branches.Builder builder = Branches.builder();
  private final Map<Integer, Long> nextBazelId = new HashMap<>();
  private Row[] rows = new Row[0];
  private int size;

  /** One record. Rows are reused from section to section. */
  private static final class Row {
    int line;
    long block;

    /** Means something only where the block is {@link #TEXT}, as the label does for the ID. */
    String blockText = "";

    long id;
    String label = "";
    long count;
    int flags;

    Row plain(int line, long block, long id, long count) {
      this.line = line;
      this.block = block;
      this.id = id;
      this.count = count;
      flags = 0;
      return this;
    }
  }

  void clear() {
    size = 0;
    nextBazelId.clear();
  }

  /** Reads {@code BRDA:line,[e|f][U]block,branch,taken}, where the branch may hold commas. */
  void add(LineScanner line, String path, ReadContext context) throws ReportException {
    Row row = spare(line, context);
    row.line = SectionRecords.lineNumber(line);
    line.comma("a block");
    row.flags = 0;
    row.blockText = "";
    row.block = line.digits();
    if (row.block < 0) {
      readFlaggedBlock(row, line);
    }
    line.comma("a branch");
    int length = line.lengthToLastComma();
    if (length <= 0) {
      throw line.malformed("expected a branch, a comma and its count in " + line.quoted());
    }
    row.id = length == line.fieldLength() ? line.digits() : -1;
    row.label = row.id < 0 ? line.text(length) : "";
    row.id = row.id < 0 ? TEXT : row.id;
    line.comma("a count");
    row.count = line.remaining() == 1 && line.skip('-') ? Branches.NOT_EVALUATED : line.count(path);
    keep(row, line, context);
  }

  /** Adds a {@code BRDA} record that holds only numbers, unless room must be made for it. */
  boolean addPlain(int line, long block, long id, long count) {
    if (size == rows.length) {
      return false;
    }
    rows[size++].plain(line, block, id, count);
    return true;
  }

  /** Reads Bazel's {@code BA:line,state}: 0 not evaluated, 1 not taken, 2 taken. */
  void addBazel(LineScanner line, ReadContext context) throws ReportException {
    Row row = spare(line, context);
    row.line = SectionRecords.lineNumber(line);
    line.comma("a state");
    int state = line.integer("a state from 0 to 2");
    if (state < 0 || state > 2) {
      throw line.malformed("expected a state from 0 to 2 but found " + state);
    }
    long id = nextBazelId.merge(row.line, 1L, Long::sum) - 1;
    keep(row.plain(row.line, 0, id, state - 1L), line, context);
  }

  Branches finish(LineScanner line, ReadContext context) throws ReportException {
    if (!fillBuilder()) {
      sortAndSum();
      fillBuilder();
    }
    checkLimit(line, context);
    return builder.build();
  }

  /** Adds the rows to the builder, and tells whether they were in order and distinct. */
  private boolean fillBuilder() {
    builder.clear();
    for (int i = 0; i < size; i++) {
      Row row = rows[i];
      int order = i == 0 || rows[i - 1].line < row.line ? -1 : compareBlocks(rows[i - 1], row);
      if (order < 0) {
        builder.block(row.line);
      } else if (order > 0 || (rows[i - 1].id >= row.id && compare(rows[i - 1], row) >= 0)) {
        return false;
      }
      builder.add(row.count);
      if (row.flags != 0 || row.id == TEXT) {
        describe(row);
      }
    }
    return true;
  }

  private void describe(Row row) {
    builder.label(row.id == TEXT ? row.label : "");
    if ((row.flags & THROW) != 0) {
      builder.flag(BranchFlag.THROW);
    }
    if ((row.flags & FALLTHROUGH) != 0) {
      builder.flag(BranchFlag.FALLTHROUGH);
    }
    if ((row.flags & UNREACHABLE) != 0) {
      builder.flag(BranchFlag.UNREACHABLE);
    }
  }

  private static void readFlaggedBlock(Row row, LineScanner line) throws ReportException {
    row.flags = line.skip('e') ? THROW : line.skip('f') ? FALLTHROUGH : 0;
    row.flags |= line.skip('U') ? UNREACHABLE : 0;
    row.block = line.digits();
    if (row.block < 0) {
      row.block = TEXT;
      row.blockText = line.text(line.fieldLength());
      if (row.blockText.isEmpty()) {
        throw line.malformed("expected a block in " + line.quoted());
      }
      // A word such as "else" is a label. gcovr's None stands for a number, and takes flags as one.
      if (!row.blockText.equals("None")) {
        String kind = (row.flags & THROW) != 0 ? "e" : (row.flags & FALLTHROUGH) != 0 ? "f" : "";
        row.blockText = kind + ((row.flags & UNREACHABLE) != 0 ? "U" : "") + row.blockText;
        row.flags = 0;
      }
    }
  }

  private Row spare(LineScanner line, ReadContext context) throws ReportException {
    if (size == rows.length) {
      // Sums repeats before growing, so that memory follows the branches and not the records.
      if (size >= SETTLE_FROM) {
        sortAndSum();
        checkLimit(line, context);
      }
      if (size >= rows.length / 2) {
        int old = rows.length;
        rows = Arrays.copyOf(rows, Math.max(16, 2 * old));
        for (int i = old; i < rows.length; i++) {
          rows[i] = new Row();
        }
      }
    }
    return rows[size];
  }

  private void keep(Row row, LineScanner line, ReadContext context) {
    if (SectionRecords.isPlaced(row.line, line, context)) {
      size++;
    }
  }

  /** Sorts the rows, of which there must be one, and sums those of one branch. */
  private void sortAndSum() {
    Arrays.sort(rows, 0, size, BranchRecords::compare);
    int last = 0;
    for (int i = 1; i < size; i++) {
      Row row = rows[i];
      if (compare(rows[last], row) == 0) {
        rows[last].count = Counts.addBranch(rows[last].count, row.count);
        rows[last].flags |= row.flags;
      } else {
        rows[i] = rows[++last];
        rows[last] = row;
      }
    }
    size = last + 1;
  }

  private void checkLimit(LineScanner line, ReadContext context) throws ReportException {
    int most = context.limits().get(Limit.BRANCHES_PER_LINE);
    for (int i = most; i < size; i++) {
      if (rows[i].line == rows[i - most].line) {
        throw line.exceeded(Limit.BRANCHES_PER_LINE);
      }
    }
  }

  private static int compareBlocks(Row a, Row b) {
    int order = a.line != b.line ? Integer.compare(a.line, b.line) : Long.compare(a.block, b.block);
    return order != 0 || a.block != TEXT ? order : NaturalOrder.compare(a.blockText, b.blockText);
  }

  private static int compare(Row a, Row b) {
    int order = compareBlocks(a, b);
    order = order != 0 ? order : Long.compare(a.id, b.id);
    return order != 0 || a.id != TEXT ? order : NaturalOrder.compare(a.label, b.label);
  }
}
