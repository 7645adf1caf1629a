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
  private final List<RegionTuple> open = new ArrayList<>();

  private SegmentSweep() {}

  static Segments of(List<RegionTuple> regions) {
    List<RegionTuple> distinct = combine(regions);
    SegmentSweep sweep = new SegmentSweep();
    for (int i = 0; i < distinct.size(); i++) {
      RegionTuple region = distinct.get(i);
      boolean isLast = i + 1 == distinct.size();
      sweep.closeUpTo(region.start());
      if (region.isEmpty()) {
        sweep.markEmpty(region, isLast);
      } else {
        if (isLast || distinct.get(i + 1).start() != region.start()) {
          sweep.emit(region.start(), region, region.kind() != RegionTuple.GAP);
        }
        sweep.open.add(region);
      }
    }
    sweep.closeUpTo(Long.MAX_VALUE);
    return sweep.segments;
  }

  /** Sorts, and sums the regions of one span and kind, which are a template's instances. */
  private static List<RegionTuple> combine(List<RegionTuple> regions) {
    List<RegionTuple> sorted = new ArrayList<>(regions);
    sorted.removeIf(region -> PackedPlaces.end(region.span()) < region.start());
    sorted.sort(Comparator.comparing(RegionTuple::span).thenComparingInt(RegionTuple::kind));
    List<RegionTuple> distinct = new ArrayList<>();
    for (RegionTuple region : sorted) {
      RegionTuple last = distinct.isEmpty() ? null : distinct.get(distinct.size() - 1);
      if (last == null || !last.span().equals(region.span())) {
        distinct.add(region);
      } else if (last.kind() == region.kind()) {
        distinct.set(
            distinct.size() - 1,
            new RegionTuple(
                last.span(), Counts.add(last.count(), region.count()), 0, 0, 0, last.kind()));
      }
    }
    return distinct;
  }

  /**
   * Closes the regions that end at or before {@code place}, earliest first. Each end gets a segment
   * that resumes the enclosing region's count, except an end exactly at {@code place}, where the
   * next region's segment will stand.
   */
  private void closeUpTo(long place) {
    for (long end = nextEnd(); !open.isEmpty() && end <= place; end = nextEnd()) {
      long closing = end;
      open.removeIf(region -> PackedPlaces.end(region.span()) == closing);
      if (end < place) {
        emit(end, open.isEmpty() ? null : open.get(open.size() - 1), false);
      }
    }
  }

  private long nextEnd() {
    long end = Long.MAX_VALUE;
    for (RegionTuple region : open) {
      end = Math.min(end, PackedPlaces.end(region.span()));
    }
    return end;
  }

  private void markEmpty(RegionTuple region, boolean isLast) {
    RegionTuple around = open.isEmpty() ? null : open.get(open.size() - 1);
    boolean skipped = isLast || region.kind() == RegionTuple.SKIPPED;
    emit(
        region.start(),
        skipped ? null : requireNonNullElse(around, region),
        region.kind() != RegionTuple.GAP);
    if (skipped && around != null) {
      emit(region.start(), around, false);
    }
  }

  private void emit(long place, @Nullable RegionTuple region, boolean entry) {
    int flags = entry ? Segments.ENTRY : 0;
    long count = 0;
    if (region != null && region.kind() != RegionTuple.SKIPPED) {
      flags |= Segments.HAS_COUNT | (region.kind() == RegionTuple.GAP ? Segments.GAP : 0);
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
      segments.add(PackedPlaces.line(place), PackedPlaces.column(place), count, flags);
    }
  }
}
