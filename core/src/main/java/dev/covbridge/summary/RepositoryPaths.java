package dev.covbridge.summary;

import dev.covbridge.internal.helper.files.WorkTree;
import dev.covbridge.path.FileIdentity;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Spells paths from the top of the git work tree, which is where CI services look for files. */
final class RepositoryPaths implements UnaryOperator<String> {
  private final Sources sources;
  private final FileIdentity identity;

  /** Each source root and then the top itself, with its path from the top. */
  private final Map<String, String> folders = new LinkedHashMap<>();

  RepositoryPaths(Sources sources) {
    this.sources = sources;
    this.identity = FileIdentity.of(sources);
    List<Path> roots = roots(sources);
    roots.forEach(root -> folders.put(text(root), WorkTree.pathTo(root)));
    roots.forEach(root -> WorkTree.topOf(root).ifPresent(top -> folders.put(text(top), "")));
  }

  @Override
  public String apply(String path) {
    // Git knows a file by its own path, not by that of a link to it.
    return fromTop(identity.key(path)).or(() -> fromTop(sources.resolve(path))).orElse(path);
  }

  private Optional<String> fromTop(String absolute) {
    return folders.entrySet().stream()
        .flatMap(
            folder ->
                SourcePaths.relativize(folder.getKey(), absolute)
                    .map(below -> SourcePaths.resolve(folder.getValue(), below))
                    .stream())
        .findFirst();
  }

  private static String text(Path folder) {
    return SourcePaths.normalize(folder.toString());
  }

  /** Sources that are not on this disk may have roots that are no paths here. */
  private static List<Path> roots(Sources sources) {
    try {
      return sources.roots().stream().map(Path::of).toList();
    } catch (InvalidPathException e) {
      return List.of();
    }
  }
}
