package dev.covbridge.jacoco;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.ReadContext;
import dev.covbridge.internal.place.Anchor;
import dev.covbridge.internal.place.Folders;
import dev.covbridge.internal.place.Listing;
import dev.covbridge.internal.place.Placement;
import dev.covbridge.internal.place.Placer;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.source.SourcePaths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Gives each file of one report its path. The report says only {@code shop/Cart.java}, where the
 * sources have {@code cart/src/main/java/shop/Cart.java}. Each group is placed as a report is.
 */
final class PackageFileFinder {
  private final ReadContext context;
  private final Placer placer;
  private final DeclaredPackages declared;
  private final Map<List<String>, List<FileCoverage>> filesByGroups = new LinkedHashMap<>();
  private final Map<String, Claim> claimsBySource = new HashMap<>();
  private final SortedSet<String> missing = new TreeSet<>();

  /** The first entry of the report that was taken for a source. */
  private record Claim(List<String> groups, FileCoverage file) {}

  PackageFileFinder(ReadContext context, DeclaredPackages declared) {
    this.context = context;
    this.placer = (Placer) context;
    this.declared = declared;
  }

  /** Returns the path that the report spells, for a file whose path is still its bare name. */
  static String inPackage(String packageName, FileCoverage file) {
    // Pester puts the package's last folders before the name too.
    String folder = Folders.parentOf(SourcePaths.normalize(file.path()));
    boolean repeated = !folder.isEmpty() && ("/" + packageName).endsWith("/" + folder);
    return SourcePaths.normalize(
        join(
            packageName,
            repeated ? Folders.nameOf(SourcePaths.normalize(file.path())) : file.path()));
  }

  /** Takes a file that has its path {@link #inPackage}. */
  void add(List<String> groups, FileCoverage file) {
    if (SourcePaths.isAbsolute(file.path())) {
      context.add(file);
    } else {
      filesByGroups.computeIfAbsent(groups, any -> new ArrayList<>()).add(file);
    }
  }

  /** Places the files so far, and hands them over. */
  void finish(String reportName) {
    filesByGroups.forEach(
        (groups, files) ->
            place(groups, groups.isEmpty() ? reportName : groups.get(groups.size() - 1), files));
    if (!missing.isEmpty()) {
      String message =
          "found no source for "
              + (missing.size() == 1 ? "" : missing.size() + " files, such as ")
              + missing.first()
              + "; such paths lack their source folder";
      context.warn(Kind.SOURCES_NOT_FOUND, 0, message);
    }
  }

  private void place(List<String> groups, String name, List<FileCoverage> files) {
    PackageLookup lookup = new PackageLookup(declared, placer.site(), name, !groups.isEmpty());
    Placement placement =
        placer.place(
            files.stream().map(file -> new Listing(file.path(), file.lines())).toList(), lookup);
    String module = placement.anchor().orElse(Anchor.ROOT).folder();
    // Of two paths that end one source's, the longer one means it.
    files.sort(Comparator.comparingInt(file -> -file.path().length()));
    for (FileCoverage file : files) {
      String entry = entryOf(groups, file);
      Optional<String> source =
          placement.tie().isEmpty()
              ? choose(new Claim(groups, file), lookup.filesBelow(module, file.path()))
              : Optional.empty();
      placer.addLookedUp(
          groups.isEmpty() ? file : file.toBuilder().path(entry).build(), file.path(), source);
    }
  }

  /** Two groups may list one class of a shared module, but then they list the same lines. */
  private Optional<String> choose(Claim own, List<String> sources) {
    String entry = entryOf(own.groups(), own.file());
    if (sources.size() > 1) {
      return inDoubt(entry, "may be " + sources.get(0) + " or " + sources.get(1));
    }
    Claim first =
        sources.isEmpty() ? null : claimsBySource.computeIfAbsent(sources.get(0), any -> own);
    if (first == null || !first.file().path().equals(own.file().path())) {
      missing.add(entry);
      return Optional.empty();
    }
    if (!first.groups().equals(own.groups())
        && !first.file().lines().ranges().equals(own.file().lines().ranges())) {
      String other = entryOf(first.groups(), first.file());
      return inDoubt(entry, "has other lines than " + other + ", taken for " + sources.get(0));
    }
    return Optional.of(sources.get(0));
  }

  private Optional<String> inDoubt(String entry, String reason) {
    context.warn(Kind.AMBIGUOUS_PATH, 0, entry + " " + reason + "; its path stays as it is");
    return Optional.empty();
  }

  private static String entryOf(List<String> groups, FileCoverage file) {
    return join(String.join("/", groups), file.path());
  }

  private static String join(String folder, String path) {
    return folder.isEmpty() || folder.endsWith("/") ? folder + path : folder + "/" + path;
  }
}
