package dev.covbridge.html;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Region;
import dev.covbridge.model.Report;
import dev.covbridge.model.Statements;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The regions of a report by the file that they lie in, which for a macro's is its definition's.
 */
final class RegionIndex {
  private final Map<String, List<Region>> byPath = new HashMap<>();

  private RegionIndex() {}

  static RegionIndex of(Report report) {
    RegionIndex index = new RegionIndex();
    Deque<Region> pending = new ArrayDeque<>();
    for (FileCoverage file : report.files()) {
      Statements statements = file.statements();
      for (int i = 0; i < statements.size(); i++) {
        index.add(
            file.path(), Region.of(Region.Kind.CODE, statements.span(i), statements.count(i)));
      }
      for (FunctionCoverage function : file.functions()) {
        pending.addAll(function.regions());
        while (!pending.isEmpty()) {
          Region region = pending.pop();
          pending.addAll(region.children());
          if (!region.kind().isBranch()) {
            index.add(region.file().orElse(file.path()), region);
          }
        }
      }
    }
    return index;
  }

  private void add(String path, Region region) {
    byPath.computeIfAbsent(path, key -> new ArrayList<>()).add(region);
  }

  /** Returns what to shade in one file. It may be called from several threads at once. */
  UnrunRegions shading(String path) {
    return new UnrunRegions(byPath.getOrDefault(path, List.of()));
  }
}
