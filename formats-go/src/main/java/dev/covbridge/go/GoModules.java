package dev.covbridge.go;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.format.ReadContext;
import dev.covbridge.internal.place.Folders;
import dev.covbridge.internal.place.Placer;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The Go modules among some sources. They are looked for when the first is asked for. */
final class GoModules {
  private final Sources sources;
  private @Nullable Map<String, Set<String>> foldersByModule;

  GoModules(Sources sources) {
    this.sources = sources;
  }

  boolean areOf(Sources other) {
    return sources.equals(other);
  }

  /** Returns the folders of the checkout whose {@code go.mod} declares a module path. */
  Set<String> foldersOf(String module, ReadContext context) {
    if (foldersByModule == null) {
      foldersByModule = search(context);
    }
    return foldersByModule.getOrDefault(module, Set.of());
  }

  /** Of several folders that declare one module, those that a {@code go.work} uses count. */
  private Map<String, Set<String>> search(ReadContext context) {
    List<String> used = new ArrayList<>();
    List<String> all = new ArrayList<>();
    // Sources without a root know only relative paths.
    for (String root : sources.roots().isEmpty() ? List.of("") : sources.roots()) {
      String workspace = read(SourcePaths.resolve(root, "go.work"), context).orElse("");
      ModuleFiles.arguments(workspace, "use")
          .forEach(folder -> used.add(SourcePaths.resolve(root, folder)));
      all.add(root);
    }
    for (String file : sources.named("go.mod")) {
      if (!isIgnoredByGo("/" + sources.relativize(file).orElse(file))) {
        all.add(Folders.parentOf(file));
      }
    }
    Map<String, Set<String>> found = byModule(all, context);
    found.putAll(byModule(used, context));
    return found;
  }

  private Map<String, Set<String>> byModule(List<String> folders, ReadContext context) {
    Map<String, Set<String>> found = new HashMap<>();
    for (String folder : folders) {
      String file = SourcePaths.resolve(folder, "go.mod");
      for (String module : ModuleFiles.arguments(read(file, context).orElse(""), "module")) {
        found
            .computeIfAbsent(module, path -> new TreeSet<>())
            .add(Folders.parentOf(((Placer) context).checkout().shortest(file)));
      }
    }
    return found;
  }

  private static boolean isIgnoredByGo(String path) {
    return path.contains("/vendor/") || path.contains("/testdata/") || path.contains("/.");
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
