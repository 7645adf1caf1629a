package dev.covbridge.html;

import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.model.Totals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * A file of the report and the name of its page.
 *
 * @param id unique in the report, short, and made of lower-case letters, digits, {@code _} and
 *     {@code -}
 */
record FileEntry(FileCoverage file, Totals totals, String id) {
  private static final int LONGEST_STEM = 48;

  /** Returns an entry for each file. An ID follows from the path alone, so links outlive a run. */
  static List<FileEntry> listOf(Report report) {
    List<FileEntry> entries = new ArrayList<>();
    Map<String, Integer> uses = new HashMap<>();
    for (FileCoverage file : report.files()) {
      String id = stem(file.path()) + "-" + HexFormat.of().toHexDigits(hash(file.path()));
      // The hash is not cryptographic, so two paths can share it.
      int use = uses.merge(id, 1, Integer::sum);
      entries.add(new FileEntry(file, file.totals(), use == 1 ? id : id + "-" + use));
    }
    return entries;
  }

  Totals excluded() {
    return file.excluded();
  }

  /** Returns the fragment that leads to the first exclusion on the page; empty without one. */
  String firstExclusion() {
    return file.exclusions().isEmpty() ? "" : "#L" + file.exclusions().get(0).lines().first();
  }

  /** Returns the page's path below the report's folder. */
  String page() {
    return "files/" + id + ".html";
  }

  /** Dots go too: Windows takes {@code aux.c-1.html} for a device. */
  private static String stem(String path) {
    StringBuilder stem = new StringBuilder();
    for (int i = path.lastIndexOf('/') + 1;
        i < path.length() && stem.length() < LONGEST_STEM;
        i++) {
      char c = path.charAt(i);
      stem.append(c < 128 && Character.isLetterOrDigit(c) ? Character.toLowerCase(c) : '_');
    }
    return stem.isEmpty() ? "_" : stem.toString();
  }

  /** FNV-1a, which spares a short run the start of the security providers. */
  private static int hash(String path) {
    int hash = 0x811c9dc5;
    for (int i = 0; i < path.length(); i++) {
      hash = (hash ^ path.charAt(i)) * 0x01000193;
    }
    return hash;
  }
}
