package dev.covbridge.cobertura;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.ReadContext;
import dev.covbridge.internal.place.Anchor;
import dev.covbridge.internal.place.Listing;
import dev.covbridge.internal.place.Placement;
import dev.covbridge.internal.place.Placer;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.source.SourcePaths;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A document's {@code <source>} elements, which its relative file names start from. Of several, a
 * name does not say which, so the one that has the file is taken.
 */
final class SourceFolders {
  private final ReadContext context;
  private final Set<String> folders = new LinkedHashSet<>();

  /** The files that no source has where it is spelled, as in a report from another machine. */
  private final List<FileCoverage> notFound = new ArrayList<>();

  private final Set<String> namesNotFound = new LinkedHashSet<>();

  SourceFolders(ReadContext context) {
    this.context = context;
  }

  void add(String source) {
    String folder = source.strip();
    // scoverage lists the name of its own option.
    if (!folder.isEmpty() && !folder.equals("--source")) {
      folders.add(SourcePaths.normalize(folder + (folder.endsWith(":") ? "/" : "")));
    }
  }

  String pathOf(String filename) {
    String name = SourcePaths.normalize(filename);
    if (folders.isEmpty() || SourcePaths.isAbsolute(name)) {
      return name;
    }
    List<String> joined =
        folders.stream().map(folder -> SourcePaths.resolve(folder, name)).toList();
    List<String> existing =
        joined.size() == 1 ? joined : joined.stream().filter(context.files()::finds).toList();
    if (existing.isEmpty()) {
      namesNotFound.add(name);
      return name;
    }
    warnIfSeveral(name, existing);
    return existing.get(0);
  }

  /** Takes a file under its {@linkplain #pathOf path}. */
  void handOver(FileCoverage file) {
    if (namesNotFound.contains(file.path())) {
      notFound.add(file);
    } else {
      context.add(file);
    }
  }

  /** Places the files that were not found. Sources that share no anchor get one after the other. */
  void finish() {
    List<String> unplaced = new ArrayList<>(folders);
    while (!notFound.isEmpty() && !unplaced.isEmpty()) {
      Placer placer = (Placer) context;
      SeveralSources lookup = new SeveralSources(placer, List.copyOf(unplaced), notFound.size());
      Placement placement =
          placer.place(
              notFound.stream().map(file -> new Listing(file.path(), file.lines())).toList(),
              lookup);
      if (placement.anchor().isEmpty()) {
        break;
      }
      Anchor anchor = placement.anchor().get();
      notFound.removeIf(
          file -> handOverIfFound(file, lookup.pathsFound(anchor, file.path()), anchor));
      unplaced.removeIf(folder -> lookup.follows(anchor, folder));
    }
    for (FileCoverage file : notFound) {
      context.warn(
          Kind.AMBIGUOUS_PATH,
          0,
          file.path()
              + " was found under none of the report's "
              + folders.size()
              + " sources; its path stays relative");
      context.add(file);
    }
  }

  private boolean handOverIfFound(FileCoverage file, List<String> paths, Anchor anchor) {
    if (!paths.isEmpty()) {
      warnIfSeveral(file.path(), paths);
      ((Placer) context).addLookedUp(file, paths.get(0), anchor.follow(paths.get(0)));
    }
    return !paths.isEmpty();
  }

  private void warnIfSeveral(String name, List<String> existing) {
    if (existing.size() > 1) {
      context.warn(
          Kind.AMBIGUOUS_PATH,
          0,
          name + " exists under several of the report's sources; took " + existing.get(0));
    }
  }
}
