package dev.covbridge.source;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The files below some roots by their name, from one walk that follows no link inside a root. */
final class FileNameIndex {
  private final Map<String, List<String>> foldersByName = new HashMap<>();

  FileNameIndex(List<Path> roots) {
    Set<Path> seen = new HashSet<>();
    Deque<Path> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Path folder = pending.pop();
      if (seen.add(folder)) {
        list(folder, pending);
      }
    }
  }

  List<String> find(String name) {
    return foldersByName.getOrDefault(name, List.of()).stream()
        .map(folder -> SourcePaths.resolve(folder, name))
        .sorted()
        .toList();
  }

  private void list(Path folder, Deque<Path> pending) {
    String text = SourcePaths.normalize(folder.toString());
    try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
      for (Path child : children) {
        String name = String.valueOf(child.getFileName());
        if (!Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
          foldersByName.computeIfAbsent(name, key -> new ArrayList<>(1)).add(text);
        } else if (!name.startsWith(".") && !name.equals("node_modules")) {
          pending.push(child);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // Its files are not found, which whoever asks for one of them reports.
    }
  }
}
