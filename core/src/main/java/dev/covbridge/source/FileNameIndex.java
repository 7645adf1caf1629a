package dev.covbridge.source;

import dev.covbridge.internal.helper.files.ForeignFolders;
import dev.covbridge.internal.helper.files.ProjectFiles;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The files below some roots by their name, from one walk that enters no linked folder. It needs
 * only names, in no order, and so takes a fraction of the time that a search for reports does.
 */
final class FileNameIndex {
  private final Map<String, List<File>> foldersByName = new HashMap<>();
  private final Deque<File> pending = new ArrayDeque<>();
  private int listed;

  /** Lists the files below the roots, the upper folders first, until it has {@code limit}. */
  FileNameIndex(List<Path> roots, int limit) {
    Set<File> seen = new HashSet<>();
    for (Path root : roots) {
      pending.add(root.toFile());
    }
    while (!pending.isEmpty() && listed < limit) {
      File folder = pending.remove();
      if (seen.add(folder)) {
        list(folder);
      }
    }
  }

  boolean isCutOff() {
    return !pending.isEmpty();
  }

  List<String> find(String name) {
    List<File> folders = foldersByName.get(name);
    return folders == null
        ? List.of()
        : folders.stream()
            .map(folder -> SourcePaths.resolve(folder.getPath(), name))
            .sorted()
            .toList();
  }

  /** A folder that cannot be read counts as empty. The caller reports the files that it misses. */
  private void list(File folder) {
    String[] names = folder.list();
    for (String name : names == null ? new String[0] : names) {
      File child = new File(folder, name);
      if (!child.isDirectory()) {
        add(folder, name);
      } else if (name.startsWith(".")) {
        listProjects(child, 2);
      } else if (mayEnter(child)) {
        pending.add(child);
      }
    }
  }

  /** Hidden folders mostly hold caches, but also projects such as {@code .github/actions/lint}. */
  private void listProjects(File folder, int levelsBelow) {
    String[] names = folder.isDirectory() && mayEnter(folder) ? folder.list() : null;
    for (String name : names == null ? new String[0] : names) {
      if (ProjectFiles.NAMES.contains(name)) {
        add(folder, name);
      } else if (levelsBelow > 0) {
        listProjects(new File(folder, name), levelsBelow - 1);
      }
    }
  }

  private static boolean mayEnter(File folder) {
    return !Files.isSymbolicLink(folder.toPath()) && !ForeignFolders.includes(folder.toPath());
  }

  private void add(File folder, String name) {
    listed++;
    foldersByName.computeIfAbsent(name, any -> new ArrayList<>(1)).add(folder);
  }
}
