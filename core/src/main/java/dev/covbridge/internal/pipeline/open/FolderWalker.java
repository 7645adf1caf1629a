package dev.covbridge.internal.pipeline.open;

import static java.util.Objects.requireNonNull;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.internal.helper.files.ForeignFolders;
import dev.covbridge.internal.helper.files.OutputNames;
import dev.covbridge.internal.helper.files.ShellGlob;
import dev.covbridge.internal.helper.log.ErrorPolicy;
import dev.covbridge.source.SourcePaths;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds the files of paths, folders and globs, each once however often it is reached. */
final class FolderWalker {
  private final Map<Object, Map.Entry<InputFile, Path>> files = new LinkedHashMap<>();

  /** For each folder, the labels under which it was searched. */
  private final Map<Object, Set<String>> folders = new HashMap<>();

  private final Set<Object> outputs = new HashSet<>();

  private final SearchRules rules;
  private final ErrorPolicy errors;
  private final Consumer<Diagnostic> log;

  FolderWalker(SearchRules rules, ErrorPolicy errors, Consumer<Diagnostic> log) {

    this.rules = rules;
    this.errors = errors;
    this.log = log;
    for (Path output : rules.ownOutputs()) {
      try {
        outputs.add(identity(output, Files.readAttributes(output, BasicFileAttributes.class)));
      } catch (IOException e) {
        // An output that does not exist yet cannot turn up.
      }
    }
  }

  /** Hands over the files found so far, each with the labels of all inputs that reach it. */
  void forEachFile(BiConsumer<InputFile, Path> action) {
    files.values().forEach(file -> action.accept(file.getKey(), file.getValue()));
  }

  /** Visits a path that the user named. It may be a pipe, or an output to accumulate into. */
  void named(InputFindings origin, Path path) {
    visit(origin, path, InputFile.Reach.NAMED);
  }

  void matching(InputFindings origin, String glob) {
    try {
      List<Path> paths = ShellGlob.expand(glob);
      if (paths.isEmpty()) {
        throw new IOException("no such file or folder, and nothing matches it as a glob");
      }
      paths.forEach(path -> visit(origin, path, InputFile.Reach.MATCHED));
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      fail(origin, glob, e);
    }
  }

  private void visit(InputFindings origin, Path start, InputFile.Reach first) {
    Deque<Path> pending = new ArrayDeque<>(List.of(start));
    // After an interrupt the search just stops; the reading that follows throws.
    for (InputFile.Reach reach = first;
        !pending.isEmpty() && !Thread.currentThread().isInterrupted();
        reach = InputFile.Reach.FOUND) {
      Path path = pending.pop();
      InputFile entry =
          new InputFile(
              origin,
              new HashSet<>(origin.labels()),
              path.toString(),
              SourcePaths.normalize(path.toAbsolutePath().toString()),
              reach,
              0);
      try {
        if (!rules.leavesOut(entry)) {
          step(entry, path, pending);
        }
      } catch (IOException | UncheckedIOException e) {
        if (!entry.named() && Files.isSymbolicLink(path) && !Files.exists(path)) {
          origin.skipped(path.toString(), null);
        } else {
          fail(origin, path.toString(), e);
        }
      }
    }
  }

  private void step(InputFile entry, Path path, Deque<Path> pending) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    Object identity = identity(path, attributes);
    if (entry.reach() == InputFile.Reach.FOUND
        && attributes.isDirectory()
        && ForeignFolders.includes(path)) {
      entry.origin().notSearched(entry.name());
    } else if (!entry.named()
        && !attributes.isDirectory()
        && outputs.contains(identity)
        && !files.containsKey(identity)) {
      entry.origin().skippedOwnOutput(entry.name());
      log.accept(
          Diagnostic.of(
              Kind.SKIPPED_FILES,
              Position.of(entry.name()),
              "not read, since it is this command's own output"));
    } else if (!entry.named()
        && (attributes.isOther() || OutputNames.isTemporary(String.valueOf(path.getFileName())))) {
      entry.origin().skipped(entry.name(), null);
    } else if (!isNew(entry, path, identity, attributes.isDirectory())) {
      if (entry.named()) {
        log.accept(
            Diagnostic.of(
                Kind.SKIPPED_FILES, Position.of(entry.name()), "reached twice, and read once"));
      }
      if (entry.named() || !attributes.isDirectory()) {
        entry.origin().accountFor();
      }
    } else if (attributes.isDirectory()) {
      try (Stream<Path> children = Files.list(path)) {
        children.sorted(Comparator.reverseOrder()).forEachOrdered(pending::push);
      }
    }
  }

  /** A folder is searched again for a further label, so that its files get that label too. */
  private boolean isNew(InputFile entry, Path path, Object identity, boolean isFolder) {
    if (isFolder) {
      return folders.computeIfAbsent(identity, key -> new HashSet<>()).addAll(entry.labels());
    }
    Map.Entry<InputFile, Path> earlier = files.putIfAbsent(identity, Map.entry(entry, path));
    if (earlier != null) {
      earlier.getKey().labels().addAll(entry.labels());
    }
    return earlier == null;
  }

  private void fail(InputFindings origin, String name, Exception failure) {
    origin.accountFor();
    errors.failed(
        name,
        FailureNamingStream.unreadable(
            name,
            failure instanceof UncheckedIOException wrapped
                ? requireNonNull(wrapped.getCause())
                : failure));
  }

  private static Object identity(Path path, BasicFileAttributes attributes) throws IOException {
    Object key = attributes.fileKey();
    return key != null ? key : path.toRealPath();
  }
}
