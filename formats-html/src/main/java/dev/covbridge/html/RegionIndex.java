package dev.covbridge.html;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Region;
import dev.covbridge.model.Report;
import dev.covbridge.model.Span;
import dev.covbridge.model.Statements;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The regions of a report by the file that they lie in, which for a macro's is its definition's.
 * Once built, it may be read from several threads.
 */
final class RegionIndex {
  private final Map<String, List<Region>> code = new HashMap<>();
  private final Map<String, Map<Integer, List<ConditionSite>>> conditions = new HashMap<>();

  /** Regions, the macro uses that lead to them, and the file of the outermost use. */
  private record Expansion(List<Region> regions, List<Span> uses, String usedIn) {}

  private RegionIndex() {}

  static RegionIndex of(Report report) {
    RegionIndex index = new RegionIndex();
    for (FileCoverage file : report.files()) {
      Statements statements = file.statements();
      for (int i = 0; i < statements.size(); i++) {
        index.add(
            file.path(), Region.of(Region.Kind.CODE, statements.span(i), statements.count(i)));
      }
      for (FunctionCoverage function : file.functions()) {
        if (!function.regions().isEmpty()) {
          index.addRegionsOf(function, file.path());
        }
      }
    }
    return index;
  }

  private void addRegionsOf(FunctionCoverage function, String functionPath) {
    Deque<Expansion> pending = new ArrayDeque<>();
    pending.add(new Expansion(function.regions(), List.of(), functionPath));
    while (!pending.isEmpty()) {
      Expansion expansion = pending.pop();
      boolean inMacro = !expansion.uses().isEmpty();
      for (Region region : expansion.regions()) {
        String path = region.file().orElse(functionPath);
        if (region.kind().isBranch()) {
          add(path, new ConditionSite(function, List.of(), region, inMacro));
          if (inMacro) {
            add(expansion.usedIn(), new ConditionSite(function, expansion.uses(), region, false));
          }
        } else {
          add(path, region);
        }
        if (!region.children().isEmpty()) {
          List<Span> uses = new ArrayList<>(expansion.uses());
          uses.add(region.span());
          pending.add(new Expansion(region.children(), uses, inMacro ? expansion.usedIn() : path));
        }
      }
    }
  }

  private void add(String path, Region region) {
    code.computeIfAbsent(path, key -> new ArrayList<>()).add(region);
  }

  private void add(String path, ConditionSite site) {
    conditions
        .computeIfAbsent(path, key -> new HashMap<>())
        .computeIfAbsent(site.place().startLine(), key -> new ArrayList<>())
        .add(site);
  }

  /** Returns what to shade in one file. */
  UnrunRegions shading(String path) {
    return new UnrunRegions(code.getOrDefault(path, List.of()));
  }

  /** Returns the conditions of one file, by the line on which their place starts. */
  Map<Integer, List<ConditionSite>> conditions(String path) {
    return conditions.getOrDefault(path, Map.of());
  }
}
