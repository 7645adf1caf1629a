package dev.covbridge.internal.pipeline.read;

import dev.covbridge.internal.helper.log.DiagnosticLog;
import dev.covbridge.internal.place.Placement;
import dev.covbridge.internal.place.Site;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/** All that one report's reader hands over. Thread-safe. */
final class ReportRecords {
  final Site site;

  /** The records whose paths are as the report spells them. */
  final RecordsByPath spelled = new RecordsByPath();

  /** The records that the reader has looked up, under their paths in the checkout. */
  final RecordsByPath lookedUp = new RecordsByPath();

  /** The paths of those for which it found no source. */
  final Set<String> withoutSource = ConcurrentHashMap.newKeySet();

  /** How the reader placed them. */
  final Queue<Placement> placements = new ConcurrentLinkedQueue<>();

  /** For a path that a reader worked out, how the report spells it. The globs match those too. */
  final Map<String, Set<String>> spellingsByPath = new ConcurrentHashMap<>();

  /** The names that the report states, each as the one string that all its records share. */
  final Map<String, String> testNames = new ConcurrentHashMap<>();

  /** The reader's warnings and notes. They are passed on only if the report counts. */
  final DiagnosticLog log;

  ReportRecords(Site site, DiagnosticLog log) {
    this.site = site;
    this.log = log;
  }

  void addSpelling(String path, String spelling) {
    spellingsByPath.computeIfAbsent(path, any -> ConcurrentHashMap.newKeySet(1)).add(spelling);
  }
}
