package dev.covbridge.cobertura;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.ReadContext;
import dev.covbridge.source.SourcePaths;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A document's {@code <source>} elements, which its relative file names start from. */
final class SourceFolders {
  private final ReadContext context;
  private final Set<String> folders = new LinkedHashSet<>();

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
    if (folders.isEmpty() || SourcePaths.isAbsolute(filename)) {
      return SourcePaths.normalize(filename);
    }
    List<String> candidates =
        folders.stream().map(folder -> SourcePaths.resolve(folder, filename)).toList();
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    List<String> existing = candidates.stream().filter(context.files()::finds).toList();
    if (existing.isEmpty()) {
      context.warn(
          Kind.AMBIGUOUS_PATH,
          0,
          filename
              + " was found under none of the report's "
              + folders.size()
              + " sources; its path stays relative");
      return SourcePaths.normalize(filename);
    }
    if (existing.size() > 1) {
      context.warn(
          Kind.AMBIGUOUS_PATH,
          0,
          filename + " exists under several of the report's sources; took " + existing.get(0));
    }
    return existing.get(0);
  }
}
