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
  private final List<Waiting> waiting = new ArrayList<>();

  /** A file under its name, and its paths under the sources that have it where they are spelled. */
  private record Waiting(FileCoverage file, List<String> existing) {}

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

  /** Returns the path of a file name. Among several sources, it stays a name until the end. */
  String pathOf(String filename) {
    String name = SourcePaths.normalize(filename);
    return folders.size() == 1 && !SourcePaths.isAbsolute(name)
        ? SourcePaths.resolve(folders.iterator().next(), name)
        : name;
  }

  /** Takes a file under its {@linkplain #pathOf path}. */
  void handOver(FileCoverage file) {
    if (folders.size() > 1 && !SourcePaths.isAbsolute(file.path())) {
      waiting.add(new Waiting(file, existingPaths(file.path())));
    } else {
      context.add(file);
    }
  }

  private List<String> existingPaths(String name) {
    return folders.stream()
        .map(folder -> SourcePaths.resolve(folder, name))
        .filter(context.files()::finds)
        .toList();
  }

  /**
   * Hands over the files that waited. If any is missing, those under relative sources are placed
   * with it: that the root has {@code app/main.py} does not show that the report is the root's.
   */
  void finish() {
    boolean allFound = waiting.stream().noneMatch(each -> each.existing().isEmpty());
    List<FileCoverage> open = new ArrayList<>();
    for (Waiting each : waiting) {
      List<String> existing = each.existing();
      if (allFound || (!existing.isEmpty() && SourcePaths.isAbsolute(existing.get(0)))) {
        warnIfSeveral(each.file().path(), existing);
        context.add(each.file().toBuilder().path(existing.get(0)).build());
      } else {
        open.add(each.file());
      }
    }
    place(open);
  }

  /** Sources that share no anchor get one after the other. */
  private void place(List<FileCoverage> notFound) {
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
