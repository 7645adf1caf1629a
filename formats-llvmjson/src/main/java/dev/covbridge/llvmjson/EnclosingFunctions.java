package dev.covbridge.llvmjson;

import dev.covbridge.model.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Finds a function with a region around some text of one file. */
final class EnclosingFunctions {
  /**
   * The regions by their start. One that lies inside an earlier one is left out, so the last entry
   * before a place is the only one that can enclose it.
   */
  private final NavigableMap<Long, Map.Entry<RegionTuple, ExportedFunction>> outermost =
      new TreeMap<>();

  /** Returns the enclosures that the functions' regions make. */
  static EnclosingFunctions ofRegions(String filename, FunctionIndex index) {
    List<Map.Entry<RegionTuple, ExportedFunction>> regions = new ArrayList<>();
    for (ExportedFunction function : index.touching(filename)) {
      Span last = null;
      for (RegionTuple region : function.regions) {
        if ((last == null || !last.encloses(region.span()))
            && function.filenames.get(region.fileId()).equals(filename)) {
          regions.add(Map.entry(region, function));
          last = region.span();
        }
      }
    }
    return new EnclosingFunctions(regions);
  }

  /**
   * Returns the enclosures from each function's start to its end, gaps between regions included.
   */
  static EnclosingFunctions ofExtents(String filename, FunctionIndex index) {
    List<Map.Entry<RegionTuple, ExportedFunction>> extents = new ArrayList<>();
    for (ExportedFunction function : index.startingIn(filename)) {
      long end = -1;
      for (RegionTuple region : function.regions) {
        end = region.fileId() == 0 ? Math.max(end, PackedPlaces.end(region.span())) : end;
      }
      if (end >= 0) {
        Span first = function.regions.get(0).span();
        Span extent =
            new Span(
                first.startLine(),
                first.startColumn(),
                PackedPlaces.line(end),
                PackedPlaces.column(end));
        extents.add(Map.entry(new RegionTuple(extent, 0, 0, 0, 0, RegionTuple.CODE), function));
      }
    }
    return new EnclosingFunctions(extents);
  }

  private EnclosingFunctions(List<Map.Entry<RegionTuple, ExportedFunction>> regions) {
    regions.sort(Comparator.comparing(region -> region.getKey().span()));
    long reach = -1;
    for (Map.Entry<RegionTuple, ExportedFunction> region : regions) {
      if (PackedPlaces.end(region.getKey().span()) > reach) {
        reach = PackedPlaces.end(region.getKey().span());
        outermost.put(region.getKey().start(), region);
      }
    }
  }

  /** Returns a region that encloses {@code span}, and its function. */
  Optional<Map.Entry<RegionTuple, ExportedFunction>> around(Span span) {
    return Optional.ofNullable(outermost.floorEntry(PackedPlaces.start(span)))
        .map(Map.Entry::getValue)
        .filter(region -> region.getKey().span().encloses(span));
  }
}
