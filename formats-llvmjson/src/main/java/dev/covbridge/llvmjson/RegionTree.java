package dev.covbridge.llvmjson;

import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Region;
import dev.covbridge.model.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a function's flat regions, linked by file IDs, into the model's tree. */
final class RegionTree {
  private final ExportedFunction function;
  private final ReadContext context;
  private final List<List<RegionTuple>> byFileId = new ArrayList<>();

  private RegionTree(ExportedFunction function, ReadContext context) {
    this.function = function;
    this.context = context;
    for (int i = 0; i < function.filenames.size(); i++) {
      byFileId.add(new ArrayList<>());
    }
    Set<Span> points = Set.of();
    for (RegionTuple region : function.regions) {
      if (!region.isEmpty() || region.kind() != RegionTuple.GAP) {
        byFileId.get(region.fileId()).add(region);
      }
      if (region.isEmpty() && region.kind() == RegionTuple.CODE) {
        points = points.isEmpty() ? new HashSet<>() : points;
        points.add(region.span());
      }
    }
    // A branch of zero width is one that covbridge made up, and is no region. The exception is one
    // with code at the same point: clang shrinks a system header's macro, such as assert, to a
    // point.
    for (RegionTuple branch : function.branches) {
      if (!branch.isEmpty() || points.contains(branch.span())) {
        byFileId.get(branch.fileId()).add(branch);
      }
    }
  }

  static FunctionCoverage function(ExportedFunction function, ReadContext context)
      throws ReportException {
    RegionTuple first = function.regions.get(0);
    FunctionCoverage plain =
        FunctionCoverage.of(function.name, first.span().startLine(), function.count);
    if (function.regions.size() == 1) {
      for (int end : new int[] {0, first.span().endLine()}) {
        if (first.span().equals(FlatRegions.standIn(plain.startLine(), end))) {
          return plain.withEndLine(end);
        }
      }
    }
    // rustc's first region covers only the signature.
    int end = 0;
    for (RegionTuple region : function.regions) {
      end = region.fileId() == 0 ? Math.max(end, region.span().endLine()) : end;
    }
    RegionTree tree = new RegionTree(function, context);
    List<Region> regions = new ArrayList<>();
    // Any file ID that no expansion leads to stays at the top, marked with its file.
    for (int id = 0; id < function.filenames.size(); id++) {
      regions.addAll(tree.take(id, 0));
    }
    return plain.withEndLine(end).withRegions(regions);
  }

  /** Returns the regions of a file ID, once only, so that a cycle of expansions ends. */
  private List<Region> take(int fileId, int depth) throws ReportException {
    List<RegionTuple> tuples =
        fileId < byFileId.size() ? byFileId.set(fileId, List.of()) : List.of();
    if (depth > 0 && depth > context.limits().get(Limit.NESTING_DEPTH)) {
      throw context.limits().exceeded(Limit.NESTING_DEPTH, context.position(0, 0));
    }
    List<Region> regions = new ArrayList<>(tuples.size());
    for (RegionTuple tuple : tuples) {
      Region.Kind kind = kindOf(tuple.kind());
      if (kind != null) {
        Region region = Region.of(kind, tuple.span(), tuple.count());
        region =
            tuple.falseCount() == 0 ? region : region.withCounts(tuple.count(), tuple.falseCount());
        region = fileId == 0 ? region : region.inFile(function.filenames.get(fileId));
        regions.add(
            kind == Region.Kind.EXPANSION
                ? region.withChildren(take(tuple.expandedId(), depth + 1))
                : region);
      }
    }
    return regions;
  }

  /** A decision's region only repeats its MC/DC record. */
  private static Region.@Nullable Kind kindOf(int kind) {
    return switch (kind) {
      case RegionTuple.CODE -> Region.Kind.CODE;
      case RegionTuple.EXPANSION -> Region.Kind.EXPANSION;
      case RegionTuple.SKIPPED -> Region.Kind.SKIPPED;
      case RegionTuple.GAP -> Region.Kind.GAP;
      case RegionTuple.BRANCH -> Region.Kind.BRANCH;
      case RegionTuple.CONDITION -> Region.Kind.CONDITION;
      default -> null;
    };
  }
}
