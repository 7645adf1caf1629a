package dev.covbridge.internal.place;

import dev.covbridge.internal.helper.items.FunctionColumns;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Region;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Gives a file another path, and does the same for the files that its macros come from. */
public final class PathRewriter {
  private PathRewriter() {}

  /**
   * Returns the file under {@code path}, with {@code others} applied to the paths of its macros.
   */
  public static FileCoverage move(FileCoverage file, String path, UnaryOperator<String> others) {
    Map<String, String> known = new HashMap<>();
    Set<List<Region>> seen = Collections.newSetFromMap(new IdentityHashMap<>(2));
    List<FunctionCoverage> listed = FunctionColumns.withDetails(file.functionsInAnyOrder());
    for (int i = 0, size = listed.size(); i < size; i++) {
      List<Region> regions = listed.get(i).regions();
      // The instances of a template may share one tree of regions.
      if (!regions.isEmpty() && seen.add(regions)) {
        collect(regions, others, known);
      }
    }
    known.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
    if (known.isEmpty()) {
      return path.equals(file.path()) ? file : file.toBuilder().path(path).build();
    }
    List<FunctionCoverage> functions =
        file.functions().stream().map(f -> f.withRegions(move(f.regions(), known))).toList();
    return file.toBuilder().path(path).functions(functions).build();
  }

  private static List<Region> move(List<Region> regions, Map<String, String> paths) {
    List<Region> moved = new ArrayList<>(regions.size());
    for (Region region : regions) {
      String path = paths.get(region.file().orElse(""));
      Region own = path == null ? region : region.inFile(path);
      moved.add(own.children().isEmpty() ? own : own.withChildren(move(own.children(), paths)));
    }
    return moved;
  }

  private static void collect(
      List<Region> regions, UnaryOperator<String> rewrite, Map<String, String> known) {
    for (Region region : regions) {
      if (region.file().isPresent()) {
        known.computeIfAbsent(region.file().get(), rewrite);
      }
      if (!region.children().isEmpty()) {
        collect(region.children(), rewrite, known);
      }
    }
  }
}
