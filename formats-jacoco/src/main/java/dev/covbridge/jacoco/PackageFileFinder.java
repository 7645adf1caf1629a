package dev.covbridge.jacoco;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.ReadContext;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.source.SourcePaths;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives each file of one report its path. The report says only {@code shop/Cart.java}, where the
 * sources have {@code cart/src/main/java/shop/Cart.java}.
 */
final class PackageFileFinder {
  private final ReadContext context;
  private final PackageFileSearch search;
  private final Map<String, Claim> claimsBySource = new HashMap<>();
  private long missing;
  private String firstMissing = "";

  /** The first entry of the report that was taken for a source. */
  private record Claim(String entry, int hashOfLineNumbers) {}

  PackageFileFinder(ReadContext context) {
    this.context = context;
    this.search = new PackageFileSearch(context.files(), context.sources());
  }

  /** Returns the path that the report spells, for a file whose path is still its bare name. */
  static String inPackage(String packageName, FileCoverage file) {
    return SourcePaths.normalize(join(packageName, file.path()));
  }

  /** Returns the path to hand over for a file that has that path {@link #inPackage}. */
  String pathOf(List<String> groups, String inPackage, FileCoverage file) {
    if (SourcePaths.isAbsolute(inPackage)) {
      return inPackage;
    }
    String entry = join(String.join("/", groups), inPackage);
    String group = groups.isEmpty() ? "" : groups.get(groups.size() - 1);
    List<String> found = search.find(group, inPackage);
    if (found.isEmpty()) {
      if (missing++ == 0) {
        firstMissing = entry;
      }
      return entry;
    }
    String source = found.get(0);
    if (found.size() > 1) {
      return inDoubt(entry, "may be " + source + " or " + found.get(1));
    }
    Claim own = new Claim(entry, file.lines().ranges().hashCode());
    Claim first = claimsBySource.computeIfAbsent(source, key -> own);
    if (!first.entry().equals(entry) && first.hashOfLineNumbers() != own.hashOfLineNumbers()) {
      return inDoubt(entry, "has other lines than " + first.entry() + ", taken for " + source);
    }
    return search.spellingOf(source, inPackage);
  }

  void noteMissingSources() {
    if (missing > 0) {
      String message =
          "found no source for "
              + (missing == 1 ? "" : missing + " files, such as ")
              + firstMissing
              + "; such paths lack their source folder";
      context.warn(Kind.SOURCES_NOT_FOUND, 0, message);
    }
  }

  private String inDoubt(String entry, String reason) {
    context.warn(Kind.AMBIGUOUS_PATH, 0, entry + " " + reason + "; its path stays as it is");
    return entry;
  }

  private static String join(String folder, String path) {
    return folder.isEmpty() || folder.endsWith("/") ? folder + path : folder + "/" + path;
  }
}
