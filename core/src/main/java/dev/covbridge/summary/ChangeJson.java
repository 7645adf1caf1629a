package dev.covbridge.summary;

import dev.covbridge.compare.Category;
import dev.covbridge.compare.Comparison;
import dev.covbridge.compare.CoverageChange;
import dev.covbridge.compare.PatchCoverage;
import dev.covbridge.model.FileCoverage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The keys that the JSON of {@code diff} and of {@code check} share.
 *
 * @param change what is shown
 * @param shown turns a path into the one that is written
 */
record ChangeJson(CoverageChange change, UnaryOperator<String> shown) {
  /** Returns the keys {@code totals}, {@code files} and {@code unmeasured}, if there is a patch. */
  Optional<Map<String, Object>> patch() {
    return change.patch().map(this::changedLines);
  }

  /** Returns the key {@code baseline} if there is one, and with a patch also {@code categories}. */
  Map<String, Object> comparison() {
    Map<String, Object> json = new LinkedHashMap<>();
    Comparison comparison = change.comparison().orElse(null);
    if (comparison != null) {
      json.put("baseline", baseline(comparison));
      if (change.patch().isPresent()) {
        Map<String, Object> counts = new LinkedHashMap<>();
        for (Category category : Category.values()) {
          counts.put(category.name(), comparison.count(category));
        }
        json.put("categories", counts);
      }
    }
    return json;
  }

  private Map<String, Object> changedLines(PatchCoverage patch) {
    List<Object> files = new ArrayList<>();
    for (FileCoverage file : patch.changed().files()) {
      Map<String, Object> json = JsonText.object("path", shown.apply(file.path()));
      json.putAll(TotalsTable.json(patch.byFile().getOrDefault(file.path(), file.totals())));
      json.put("missed", TotalsTable.json(file.lines().missedRanges()));
      files.add(json);
    }
    return JsonText.object(
        "totals",
        TotalsTable.json(patch.totals()),
        "files",
        files,
        "unmeasured",
        patch.unmeasured().stream().map(shown).toList());
  }

  private Map<String, Object> baseline(Comparison comparison) {
    List<Object> files = new ArrayList<>();
    for (String path : DiffView.changedPaths(comparison)) {
      files.add(
          JsonText.object(
              "path",
              shown.apply(path),
              "gained",
              TotalsTable.json(comparison.gained(path).ranges()),
              "lost",
              TotalsTable.json(comparison.lost(path).ranges())));
    }
    return JsonText.object(
        "before",
        TotalsTable.json(comparison.before()),
        "after",
        TotalsTable.json(comparison.after()),
        "gained",
        DiffView.gained(comparison),
        "lost",
        comparison.count(Category.LBC),
        "files",
        files);
  }
}
