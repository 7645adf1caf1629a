package dev.covbridge.compare;

import dev.covbridge.internal.helper.files.OnDisk;
import dev.covbridge.internal.place.Folders;
import dev.covbridge.path.FileIdentity;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The sources as they were before a patch, made by undoing it on those of today. */
final class EarlierSources implements Sources, OnDisk {
  private record Change(FileEdits edits, String newPlace) {}

  private final Sources now;
  private final FileIdentity identity;
  private final Map<String, Change> byOldPlace = new HashMap<>();
  private final Set<String> newPlaces = new HashSet<>();
  private final Set<String> oldFolders = new HashSet<>();

  EarlierSources(List<FileEdits> patch, Sources now) {
    this.now = now;
    this.identity = FileIdentity.of(now);
    for (FileEdits edits : patch) {
      if (!edits.oldPath().isEmpty() && !edits.isCopy()) {
        for (String root : now.roots().isEmpty() ? List.of("") : now.roots()) {
          String newPlace =
              edits.newPath().isEmpty() ? "" : SourcePaths.resolve(root, edits.newPath());
          byOldPlace.put(
              identity.key(SourcePaths.resolve(root, edits.oldPath())),
              new Change(edits, newPlace));
          newPlaces.add(newPlace);
          String folder = SourcePaths.resolve(root, edits.oldPath());
          do {
            folder = Folders.parentOf(folder);
          } while (oldFolders.add(folder));
        }
      }
    }
  }

  @Override
  public Optional<byte[]> read(String path) throws IOException {
    Change change = byOldPlace.get(identity.key(path));
    if (change == null) {
      return now.read(path);
    }
    Optional<byte[]> changed =
        change.newPlace().isEmpty() ? Optional.of(new byte[0]) : now.read(change.newPlace());
    return changed.flatMap(change.edits()::undo);
  }

  @Override
  public boolean exists(String path) {
    return (byOldPlace.containsKey(identity.key(path)) && now.roots().size() < 2)
        || now.exists(path);
  }

  @Override
  public List<String> named(String fileName) {
    Stream<String> moved =
        byOldPlace.keySet().stream().filter(place -> place.endsWith("/" + fileName));
    Stream<String> present =
        now.named(fileName).stream().filter(path -> !newPlaces.contains(identity.key(path)));
    return Stream.concat(moved, present).distinct().sorted().toList();
  }

  @Override
  public boolean mayHaveFolder(String path) {
    return now.mayHaveFolder(path) || oldFolders.contains(path);
  }

  @Override
  public String withoutLinks(String path) {
    return now instanceof OnDisk disk ? disk.withoutLinks(path) : path;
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
