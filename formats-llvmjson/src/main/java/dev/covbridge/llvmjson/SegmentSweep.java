package dev.covbridge.llvmjson;

import static java.util.Objects.requireNonNullElse;

import dev.covbridge.model.Counts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes segments of nested regions: wherever one starts or ends, the innermost open one counts. */
final class SegmentSweep {
  private final Segments segments = new Segments();
  private final List<Tuple> open = new ArrayList<>();

  private SegmentSweep() {}

  static Segments of(List<Tuple> regions) {
    List<Tuple> distinct = combine(regions);
    SegmentSweep sweep = new SegmentSweep();
    for (int i = 0; i < distinct.size(); i++) {
      Tuple region = distinct.get(i);
      boolean isLast = i + 1 == distinct.size();
      sweep.closeUpTo(region.start());
      if (region.isEmpty()) {
        sweep.markEmpty(region, isLast);
      } else {
        if (isLast || distinct.get(i + 1).start() != region.start()) {
          sweep.emit(region.start(), region, region.kind() != Tuple.GAP);
        }
        sweep.open.add(region);
      }
    }
    sweep.closeUpTo(Long.MAX_VALUE);
    return sweep.segments;
  }

  /** Sorts, and sums the regions of one span and kind, which are a template's instances. */
  private static List<Tuple> combine(List<Tuple> regions) {
    List<Tuple> sorted = new ArrayList<>(regions);
    sorted.removeIf(region -> Places.end(region.span()) < region.start());
    sorted.sort(Comparator.comparing(Tuple::span).thenComparingInt(Tuple::kind));
    List<Tuple> distinct = new ArrayList<>();
    for (Tuple region : sorted) {
      Tuple last = distinct.isEmpty() ? null : distinct.get(distinct.size() - 1);
      if (last == null || !last.span().equals(region.span())) {
        distinct.add(region);
      } else if (last.kind() == region.kind()) {
        distinct.set(
            distinct.size() - 1,
            new Tuple(last.span(), Counts.add(last.count(), region.count()), 0, 0, 0, last.kind()));
      }
    }
    return distinct;
  }

  /**
   * Ends the open regions in the order of their ends. One that ends right at {@code place} is
   * silent.
   */
  private void closeUpTo(long place) {
    for (long end = nextEnd(); !open.isEmpty() && end <= place; end = nextEnd()) {
      long closing = end;
      open.removeIf(region -> Places.end(region.span()) == closing);
      if (end < place) {
        emit(end, open.isEmpty() ? null : open.get(open.size() - 1), false);
      }
    }
  }

  private long nextEnd() {
    long end = Long.MAX_VALUE;
    for (Tuple region : open) {
      end = Math.min(end, Places.end(region.span()));
    }
    return end;
  }

  private void markEmpty(Tuple region, boolean isLast) {
    Tuple around = open.isEmpty() ? null : open.get(open.size() - 1);
    boolean skipped = isLast || region.kind() == Tuple.SKIPPED;
    emit(
        region.start(),
        skipped ? null : requireNonNullElse(around, region),
        region.kind() != Tuple.GAP);
    if (skipped && around != null) {
      emit(region.start(), around, false);
    }
  }

  private void emit(long place, @Nullable Tuple region, boolean entry) {
    int flags = entry ? Segments.ENTRY : 0;
    long count = 0;
    if (region != null && region.kind() != Tuple.SKIPPED) {
      flags |= Segments.HAS_COUNT | (region.kind() == Tuple.GAP ? Segments.GAP : 0);
      count = region.count();
    }
    int last = segments.size() - 1;
    boolean repeats =
        region != null
            && !entry
            && last >= 0
            && (segments.flags(last) & ~Segments.GAP) == (flags & Segments.HAS_COUNT)
            && segments.count(last) == count;
    if (!repeats) {
      segments.add(Places.line(place), Places.column(place), count, flags);
    }
  }
}
