package dev.covbridge.llvmjson;

import dev.covbridge.model.Lines;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * Corrects a file's segments, so that a reader derives exactly the model's line counts from them.
 *
 * <p>An export has no line counts. It has segments, each of which says "from this line and column
 * on, the count is N", and those are made from the functions' regions. After a merge or an
 * exclusion the regions may disagree with the lines, and a report from lcov has no regions at all.
 * So each line that would come out wrong gets segments of its own.
 *
 * <p>For example, one region with count 5 runs from 1:1 to 3:9, but line 2 was excluded:
 *
 * <pre>
 * before          after
 * 1:1 count 5     1:1 count 5
 *                 1:2 no count    keeps the 5 from reaching line 2
 *                 2:2 count 5     resumes it for line 3; starts no region, so line 2 has no count
 * 3:9 no count    3:9 no count
 * </pre>
 */
final class SegmentCorrection {
  private final Lines wanted;
  private final Segments original;
  private final Segments patched = new Segments();
  private int next;

  private SegmentCorrection(Lines wanted, Segments original) {
    this.wanted = wanted;
    this.original = original;
  }

  static Segments toYield(Lines wanted, Segments fromRegions) {
    // Regions that span far more lines than the file has are not worth correcting one by one.
    Segments original =
        fromRegions.linesCarried() > 10L * wanted.size() + 100_000 ? new Segments() : fromRegions;
    Lines derived = original.lines(true);
    int[] wrong =
        IntStream.concat(
                IntStream.range(0, wanted.size()).map(wanted::number),
                IntStream.range(0, derived.size()).map(derived::number))
            .filter(line -> !wanted.countOf(line).equals(derived.countOf(line)))
            .sorted()
            .toArray();
    SegmentCorrection patch = new SegmentCorrection(wanted, original);
    for (int i = 0; i < wrong.length; i++) {
      if (i == 0 || wrong[i] != wrong[i - 1]) {
        patch.replace(wrong[i]);
      }
    }
    patch.copyBefore(Long.MAX_VALUE);
    return patch.patched;
  }

  private void replace(int line) {
    copyBefore(line);
    int last = patched.size() - 1;
    if (last >= 0 && patched.has(last, Segments.HAS_COUNT)) {
      // A count lasts until the next segment, so end it on the line above this one.
      patched.add(line - 1, patched.line(last) == line - 1 ? patched.column(last) + 1 : 2, 0, 0);
    }
    OptionalLong count = wanted.countOf(line);
    if (count.isPresent()) {
      patched.add(line, 1, count.getAsLong(), Segments.HAS_COUNT | Segments.ENTRY);
    }
    while (next < original.size() && original.line(next) == line) {
      next++;
    }
    // Resume the count that the original had at the end of this line, for the lines below.
    boolean carries = next > 0 && original.has(next - 1, Segments.HAS_COUNT);
    patched.add(line, 2, carries ? original.count(next - 1) : 0, carries ? Segments.HAS_COUNT : 0);
  }

  private void copyBefore(long line) {
    for (; next < original.size() && original.line(next) < line; next++) {
      patched.add(
          original.line(next), original.column(next), original.count(next), original.flags(next));
    }
  }
}
