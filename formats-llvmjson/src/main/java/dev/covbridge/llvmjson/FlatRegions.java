package dev.covbridge.llvmjson;

import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Region;
import dev.covbridge.model.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;

/** Turns a function's tree of regions into llvm-cov's flat lists, linked by file IDs. */
final class FlatRegions {
  private final ExportedFunction flat = new ExportedFunction();
  private final Queue<List<Region>> pending = new ArrayDeque<>();

  private FlatRegions() {}

  static ExportedFunction of(FunctionCoverage function, String path) {
    FlatRegions regions = new FlatRegions();
    ExportedFunction flat = regions.flat;
    flat.name = function.name();
    flat.count = function.count();
    Map<String, List<Region>> tops = new TreeMap<>(Map.of("", new ArrayList<>()));
    function
        .regions()
        .forEach(
            region ->
                tops.computeIfAbsent(region.file().orElse(""), file -> new ArrayList<>())
                    .add(region));
    tops.values().forEach(top -> regions.newFileId(top, path));
    for (int fileId = 0; !regions.pending.isEmpty(); fileId++) {
      for (Region region : regions.pending.remove()) {
        regions.add(region, fileId, path);
      }
    }
    // Readers take a function's start from its first region.
    int start = function.startLine();
    if (flat.regions.isEmpty()) {
      flat.hasRegions = false;
      Span span = standIn(start, function.endLine().orElse(0));
      flat.regions.add(new RegionTuple(span, function.count(), 0, 0, 0, RegionTuple.CODE));
    } else if (flat.regions.get(0).span().startLine() != start) {
      flat.regions.add(
          0,
          new RegionTuple(
              new Span(start, 1, start, 1), function.count(), 0, 0, 0, RegionTuple.GAP));
    }
    return flat;
  }

  /**
   * Returns a placeholder span for a function without regions, since an export can give a
   * function's lines in no other way. The span is empty or ends at column 1. No real body does, so
   * our reader knows it for a placeholder and makes no region of it.
   */
  static Span standIn(int start, int end) {
    int column = end == start ? 2 : 1;
    return new Span(start, column, Math.max(start, end), column);
  }

  private int newFileId(List<Region> regions, String path) {
    pending.add(regions);
    flat.filenames.add(regions.isEmpty() ? path : regions.get(0).file().orElse(path));
    return flat.filenames.size() - 1;
  }

  private void add(Region region, int fileId, String path) {
    int expanded = region.kind() == Region.Kind.EXPANSION ? newFileId(region.children(), path) : 0;
    RegionTuple tuple =
        new RegionTuple(
            region.span(), region.count(), region.falseCount(), fileId, expanded, kindOf(region));
    (region.kind().isBranch() ? flat.branches : flat.regions).add(tuple);
  }

  static int kindOf(Region region) {
    return switch (region.kind()) {
      case CODE -> RegionTuple.CODE;
      case EXPANSION -> RegionTuple.EXPANSION;
      case SKIPPED -> RegionTuple.SKIPPED;
      case GAP -> RegionTuple.GAP;
      case BRANCH -> RegionTuple.BRANCH;
      case CONDITION -> RegionTuple.CONDITION;
    };
  }
}
