package dev.covbridge.compare;

import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sources as they were before a patch, made by undoing it on those of today. */
final class EarlierSources implements Sources {
  private record Change(FileEdits edits, String newPlace) {}

  private final Sources now;
  private final Map<String, Change> byOldPlace = new HashMap<>();

  EarlierSources(List<FileEdits> patch, Sources now) {
    this.now = now;
    for (FileEdits edits : patch) {
      if (!edits.oldPath().isEmpty() && !edits.isCopy()) {
        for (String root : now.roots().isEmpty() ? List.of("") : now.roots()) {
          String newPlace =
              edits.newPath().isEmpty() ? "" : SourcePaths.resolve(root, edits.newPath());
          byOldPlace.put(SourcePaths.resolve(root, edits.oldPath()), new Change(edits, newPlace));
        }
      }
    }
  }

  @Override
  public Optional<byte[]> read(String path) throws IOException {
    Change change = byOldPlace.get(FileIndex.place(path, now));
    if (change == null) {
      return now.read(path);
    }
    Optional<byte[]> changed =
        change.newPlace().isEmpty() ? Optional.of(new byte[0]) : now.read(change.newPlace());
    return changed.flatMap(change.edits()::undo);
  }

  @Override
  public List<String> roots() {
    return now.roots();
  }

  @Override
  public Optional<String> relativize(String path) {
    return now.relativize(path);
  }
}
