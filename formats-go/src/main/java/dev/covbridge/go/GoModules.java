package dev.covbridge.go;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.format.ReadContext;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The Go modules among some sources. They are looked for when the first is asked for. */
final class GoModules {
  private final Sources sources;
  private @Nullable Map<String, SortedSet<String>> foldersByModule;

  GoModules(Sources sources) {
    this.sources = sources;
  }

  boolean areOf(Sources other) {
    return sources.equals(other);
  }

  /** Returns the sorted folders whose {@code go.mod} declares a module path. */
  List<String> foldersOf(String module, ReadContext context) {
    if (foldersByModule == null) {
      foldersByModule = search(context);
    }
    SortedSet<String> folders = foldersByModule.get(module);
    return folders == null ? List.of() : List.copyOf(folders);
  }

  private Map<String, SortedSet<String>> search(ReadContext context) {
    Map<String, SortedSet<String>> found = new HashMap<>();
    // Sources without a root know only relative paths.
    for (String root : sources.roots().isEmpty() ? List.of("") : sources.roots()) {
      for (String folder : moduleFolders(root, context)) {
        String text = read(SourcePaths.resolve(folder, "go.mod"), context).orElse("");
        for (String module : ModuleFiles.arguments(text, "module")) {
          found.computeIfAbsent(module, path -> new TreeSet<>()).add(folder);
        }
      }
    }
    return found;
  }

  private List<String> moduleFolders(String root, ReadContext context) {
    Optional<String> workspace = read(SourcePaths.resolve(root, "go.work"), context);
    List<String> folders = new ArrayList<>();
    if (workspace.isPresent()) {
      folders.addAll(ModuleFiles.arguments(workspace.get(), "use"));
    } else {
      folders.add(".");
      for (String file : sources.named("go.mod")) {
        (root.isEmpty() ? Optional.of(file) : SourcePaths.relativize(root, file))
            .filter(below -> !isIgnoredByGo("/" + below))
            .ifPresent(below -> folders.add(below + "/.."));
      }
    }
    return folders.stream().map(folder -> SourcePaths.resolve(root, folder)).toList();
  }

  private static boolean isIgnoredByGo(String path) {
    return path.contains("/vendor/") || path.contains("/testdata/");
  }

  private Optional<String> read(String path, ReadContext context) {
    try {
      return sources.read(path).map(bytes -> new String(bytes, UTF_8));
    } catch (IOException e) {
      context.report(
          Diagnostic.of(
              Kind.SOURCE_MISMATCH,
              Position.of(path),
              "cannot be read, so its import paths are not resolved: " + e.getMessage()));
      return Optional.empty();
    }
  }
}
