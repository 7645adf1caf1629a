package dev.covbridge.go;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.ReadContext;
import dev.covbridge.internal.place.Folders;
import dev.covbridge.internal.place.Listing;
import dev.covbridge.internal.place.Placement;
import dev.covbridge.internal.place.Placer;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.source.SourcePaths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Hands over the files of one profile, each in the folder of the module that its path names. */
final class ImportPaths {
  private final GoModules modules;
  private final ReadContext context;
  private final Placer placer;
  private final Map<String, Placement> placementsByModule = new HashMap<>();
  private final SortedSet<String> unresolved = new TreeSet<>();
  private List<String> expected = List.of();

  ImportPaths(GoModules modules, ReadContext context) {
    this.modules = modules;
    this.context = context;
    this.placer = (Placer) context;
  }

  /** Takes the paths that are about to be added. They tell modules of one name apart. */
  void expect(Collection<String> paths) {
    expected = List.copyOf(paths);
  }

  /** Takes a file under its import path. */
  void add(FileCoverage file) {
    String path = SourcePaths.normalize(file.path());
    Optional<Placement> placement = placementOf(path);
    if (placement.isPresent()) {
      placer.addLookedUp(
          file, path, placement.get().anchor().flatMap(anchor -> anchor.follow(path)));
      return;
    }
    if (!SourcePaths.isAbsolute(path)
        && context.files().locate(path).equals(path)
        && !placer.checkout().exists(path)) {
      unresolved.add(path);
    }
    context.add(file);
  }

  /** Returns the absolute path of a file in its module, or else the import path. */
  String sourceOf(String path) {
    return placementOf(path)
        .map(placed -> placer.checkout().absolute(placed.follow(path)))
        .orElse(path);
  }

  /** The longest module path that starts an import path counts. */
  private Optional<Placement> placementOf(String path) {
    int end = SourcePaths.isAbsolute(path) ? 0 : path.lastIndexOf('/');
    for (; end > 0; end = path.lastIndexOf('/', end - 1)) {
      String module = path.substring(0, end);
      if (!modules.foldersOf(module, context).isEmpty()) {
        return Optional.of(placementsByModule.computeIfAbsent(module, this::place));
      }
    }
    return Optional.empty();
  }

  /** Each folder that declares the module is a candidate, since it has the {@code go.mod}. */
  private Placement place(String module) {
    Set<String> folders = modules.foldersOf(module, context);
    List<Listing> files = new ArrayList<>(List.of(Listing.of(module + "/go.mod")));
    if (folders.size() > 1) {
      expected.stream()
          .filter(path -> Folders.holds(module, path))
          .forEach(path -> files.add(Listing.of(path)));
    }
    return placer.place(files, new ModuleLookup(module, folders, placer.checkout()));
  }

  void noteUnresolved() {
    if (!unresolved.isEmpty()) {
      context.warn(
          Kind.SOURCES_NOT_FOUND,
          0,
          "found no go.mod for "
              + unresolved.first()
              + (unresolved.size() == 1
                  ? ", so it keeps its import path"
                  : " and " + (unresolved.size() - 1) + " more, so they keep their import paths"));
    }
  }
}
