package dev.covbridge.internal.pipeline.read;

import dev.covbridge.internal.place.Checkout;
import dev.covbridge.internal.place.PathRewriter;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.path.PathRules;
import dev.covbridge.source.SourcePaths;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Gives placed files back the absolute paths that another machine's report had for them, so that
 * converting a report does not change its paths. That needs one path for each file, and one file
 * for each path; otherwise all keep their paths in the checkout. Thread-safe.
 */
final class ForeignSpellings {
  private final PathRules rules;
  private final Checkout checkout;
  private final Map<String, String> foreignByKey = new ConcurrentHashMap<>();
  private final Set<String> spelledOtherwise = ConcurrentHashMap.newKeySet();

  ForeignSpellings(PathRules rules, Checkout checkout) {
    this.rules = rules;
    this.checkout = checkout;
  }

  void add(PlacedFile file) {
    String spelled = rules.rewrite(file.spellings().get(0));
    boolean foreign =
        !spelled.equals(file.path())
            && SourcePaths.isAbsolute(spelled)
            && checkout.sources().relativize(spelled).isEmpty();
    if (!foreign || !foreignByKey.computeIfAbsent(file.key(), key -> spelled).equals(spelled)) {
      spelledOtherwise.add(file.key());
    }
  }

  Report restore(Report report) {
    if (foreignByKey.isEmpty() || rules.makesPathsRelative()) {
      return report;
    }
    Map<String, String> foreignByPath = new HashMap<>();
    Set<String> taken = new HashSet<>();
    for (FileCoverage file : report.files()) {
      String key = checkout.key(file.path());
      String foreign = foreignByKey.get(key);
      if (foreign != null) {
        if (spelledOtherwise.contains(key)
            || !taken.add(foreign)
            || report.file(foreign).isPresent()) {
          return report;
        }
        foreignByPath.put(file.path(), foreign);
      }
    }
    return Report.of(report.files().stream().map(file -> restore(file, foreignByPath)).toList());
  }

  private static FileCoverage restore(FileCoverage file, Map<String, String> foreignByPath) {
    String foreign = foreignByPath.getOrDefault(file.path(), file.path());
    FileCoverage moved =
        PathRewriter.move(file, foreign, path -> foreignByPath.getOrDefault(path, path));
    return foreign.equals(file.path()) ? moved : moved.toBuilder().sourcePath(file.path()).build();
  }
}
