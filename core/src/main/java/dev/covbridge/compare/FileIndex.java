package dev.covbridge.compare;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import java.util.SortedMap;
import java.util.TreeMap;

/** The files of a report under the paths that a patch or another report would give them. */
final class FileIndex {
  private FileIndex() {}

  static SortedMap<String, FileCoverage> of(Report report, Sources sources) {
    SortedMap<String, FileCoverage> files = new TreeMap<>();
    for (FileCoverage file : report.files()) {
      String key = key(file.path(), sources);
      files.put(files.containsKey(key) ? file.path() : key, file);
    }
    return files;
  }

  static String key(String path, Sources sources) {
    return path.isEmpty() ? path : sources.relativize(path).orElse(path);
  }
}
