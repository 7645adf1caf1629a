package dev.covbridge.go;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.ReadContext;
import dev.covbridge.path.FileIdentity;
import dev.covbridge.source.SourcePaths;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** Turns the import paths of one profile into the paths of source files. */
final class ImportPaths {
  private final GoModules modules;
  private final ReadContext context;
  private final FileIdentity files;
  private final Map<String, String> chosenFolders = new HashMap<>();
  private final SortedSet<String> unresolved = new TreeSet<>();

  ImportPaths(GoModules modules, ReadContext context) {
    this.modules = modules;
    this.context = context;
    this.files = context.files();
  }

  /** Returns the path with its longest module path replaced by that module's folder. */
  String resolve(String path) {
    if (SourcePaths.isAbsolute(path)) {
      return path;
    }
    String located = files.locate(path);
    boolean moved = !located.equals(SourcePaths.normalize(path));
    if (moved && files.exists(located)) {
      return path; // The user's rules, or the report's folder, already lead to the file.
    }
    for (int end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
      String module = path.substring(0, end);
      List<String> folders = modules.foldersOf(module, context);
      if (!folders.isEmpty()) {
        String folder = chosenFolders.computeIfAbsent(module, key -> choose(module, folders));
        String source = spell(SourcePaths.resolve(folder, path.substring(end + 1)));
        // A rule that fits only the import path would otherwise have no effect.
        return isRewritten(path) && !isRewritten(source) ? path : source;
      }
    }
    if (!moved && !files.exists(located)) {
      unresolved.add(path);
    }
    return path;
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

  /** A path stays absolute where the relative one would be taken from the report's own folder. */
  private String spell(String absolute) {
    String relative = files.shortest(absolute);
    String located = files.locate(relative);
    boolean placed = located.endsWith("/" + relative) && files.locate(absolute).equals(absolute);
    return placed && !files.key(located).equals(files.key(absolute)) ? absolute : relative;
  }

  /** Tells whether locating a path does more than put a folder before it. */
  private boolean isRewritten(String path) {
    String normal = SourcePaths.normalize(path);
    String located = files.locate(path);
    return !located.equals(normal)
        && !located.endsWith("/" + normal)
        && !files.key(located).equals(files.key(normal));
  }

  /** Of several folders that declare a module, the one that the profile starts from is meant. */
  private String choose(String module, List<String> folders) {
    if (folders.size() > 1) {
      String own = files.locate("go.mod");
      for (String folder : folders) {
        if (!own.equals("go.mod") && files.key(own).equals(files.key(declaration(folder)))) {
          return folder;
        }
      }
      context.warn(
          Kind.AMBIGUOUS_PATH,
          0,
          "the module "
              + module
              + " is declared by both "
              + declaration(folders.get(0))
              + " and "
              + declaration(folders.get(1))
              + ", and the first is taken");
    }
    return folders.get(0);
  }

  private String declaration(String folder) {
    return files.shortest(SourcePaths.resolve(folder, "go.mod"));
  }
}
