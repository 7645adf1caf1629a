package dev.covbridge.source;

import dev.covbridge.internal.helper.files.FolderWalk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The files below some roots by their name, from one walk that enters no linked folder. */
final class FileNameIndex implements FolderWalk.Visitor {
  private final Map<String, List<Path>> filesByName = new HashMap<>();
  private int room;

  /** Lists the files below the roots, but no more than {@code limit}. */
  FileNameIndex(List<Path> roots, int limit) {
    room = limit;
    FolderWalk walk = new FolderWalk(List.of());
    try {
      for (Path root : roots) {
        walk.path(root, this);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e); // The walk throws only what this visitor does.
    }
  }

  List<String> find(String name) {
    List<Path> files = filesByName.get(name);
    return files == null
        ? List.of()
        : files.stream().map(file -> SourcePaths.normalize(file.toString())).sorted().toList();
  }

  @Override
  public void file(Path file, BasicFileAttributes attributes, boolean inFolder) {
    room--;
    filesByName
        .computeIfAbsent(String.valueOf(file.getFileName()), name -> new ArrayList<>(1))
        .add(file);
  }

  @Override
  public boolean enters(Path folder) {
    return !String.valueOf(folder.getFileName()).startsWith(".")
        && FolderWalk.Visitor.super.enters(folder);
  }

  @Override
  public boolean follows(Path link) {
    return !Files.isDirectory(link);
  }

  @Override
  public boolean isDone() {
    return room <= 0;
  }

  @Override
  public void failed(String name, Exception failure) {
    // Its files are not found, which whoever asks for one of them reports.
  }
}
