package dev.covbridge.capture;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.internal.helper.files.PathGlob;
import dev.covbridge.internal.helper.files.ShellGlob;
import dev.covbridge.internal.helper.work.Interrupts;
import dev.covbridge.io.Input;
import dev.covbridge.source.SourcePaths;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files of a build, by kind. Each is listed once, however many links lead to it. */
final class BuildFiles {
  private static final Set<String> VERSION_CONTROL = Set.of(".git", ".hg", ".svn");
  private static final Pattern CMAKE_VERSION =
      Pattern.compile("[0-9]+\\.[0-9]+\\.[0-9].*(?<!\\.dir)");

  /** GCC 11 leaves these empty for a precompiled header and for the steps of {@code -flto}. */
  private static final Pattern NOTES_WITHOUT_CODE =
      Pattern.compile(".*\\.(h|hh|hpp|hxx|wpa|ltrans)(\\.gch.*)?\\.gcno");

  final List<Path> notes = new ArrayList<>();
  final List<Path> counters = new ArrayList<>();
  final List<Path> rawProfiles = new ArrayList<>();
  final List<Path> mergedProfiles = new ArrayList<>();

  /** All the rest, since a binary may have any name. */
  final List<Path> others = new ArrayList<>();

  private final Set<Path> named = new HashSet<>();
  private final Set<Object> seen = new HashSet<>();
  private final List<PathGlob> skipped;
  private final CaptureLog log;

  private BuildFiles(List<PathGlob> skipped, CaptureLog log) {
    this.skipped = skipped;
    this.log = log;
  }

  static BuildFiles find(List<Input> places, List<PathGlob> skipped, CaptureLog log)
      throws IOException {
    BuildFiles files = new BuildFiles(skipped, log);
    for (Input place : places) {
      for (Path start : files.expand(place)) {
        files.named.add(start.normalize());
        files.search(start);
        // The user who names one file of a pair means both.
        for (Path partner : List.of(withSuffix(start, ".gcno"), withSuffix(start, ".gcda"))) {
          if (name(start).matches("(?s).*\\.gc(no|da)") && Files.isRegularFile(partner)) {
            files.search(partner);
          }
        }
      }
    }
    List.of(files.notes, files.counters, files.rawProfiles, files.mergedProfiles, files.others)
        .forEach(Collections::sort);
    return files;
  }

  /** Tells whether the user named the file, and not only a folder above it. */
  boolean wasNamed(Path file) {
    return named.contains(file.normalize());
  }

  static String name(Path path) {
    return Objects.toString(path.getFileName(), "");
  }

  /** Returns the file beside this one whose name has another last part, such as {@code .gcda}. */
  static Path withSuffix(Path file, String suffix) {
    String name = name(file);
    return file.resolveSibling(name.substring(0, Math.max(0, name.lastIndexOf('.'))) + suffix);
  }

  private List<Path> expand(Input place) throws IOException {
    try {
      List<Path> paths =
          place.path().isPresent() ? List.of(place.path().get()) : ShellGlob.expand(place.name());
      if (paths.isEmpty()) {
        throw new IOException("no such file or folder, and nothing matches it as a glob");
      }
      return paths;
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      log.unreadable(place.name(), e);
      return List.of();
    }
  }

  /** Links come last, so that a file is known by its own name where the search reaches that. */
  private void search(Path start) throws IOException {
    Deque<Path> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      Interrupts.check();
      Path path = pending.pop();
      try {
        for (Path child : visit(path)) {
          if (isLeftOut(child, start)) {
            continue;
          }
          if (!Files.isSymbolicLink(child)) {
            pending.addFirst(child);
          } else if (Files.exists(child)) {
            pending.addLast(child);
          }
        }
      } catch (IOException | UncheckedIOException e) {
        log.unreadable(path.toString(), e);
      }
    }
  }

  /** Notes a file, or returns what a folder holds. */
  private List<Path> visit(Path path) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    if (attributes.isOther() || !seen.add(identity(path, attributes))) {
      return List.of();
    }
    if (attributes.isDirectory()) {
      try (Stream<Path> children = Files.list(path)) {
        return children.sorted(Comparator.reverseOrder()).toList();
      }
    }
    String name = name(path);
    switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".gcno" -> addUnlessEmpty(notes, path, attributes);
      case ".gcda" -> addUnlessEmpty(counters, path, attributes);
      case ".profraw" -> addUnlessEmpty(rawProfiles, path, attributes);
      case ".profdata" -> addUnlessEmpty(mergedProfiles, path, attributes);
      default -> others.add(path);
    }
    return List.of();
  }

  private void addUnlessEmpty(List<Path> files, Path file, BasicFileAttributes attributes) {
    if (attributes.size() > 0) {
      files.add(file);
    } else if (!NOTES_WITHOUT_CODE.matcher(name(file)).matches()) {
      log.warn(
          Kind.EMPTY_INPUT,
          file,
          "the file is empty; skipped",
          "a test or the compiler may have been killed");
    }
  }

  /** Notes count once in each folder: a compiler cache links one file into several builds. */
  private static Object identity(Path path, BasicFileAttributes attributes) throws IOException {
    if (name(path).endsWith(".gcno")) {
      return path.resolveSibling(".").toRealPath().resolve(name(path));
    }
    Object key = attributes.fileKey();
    return key != null ? key : path.toRealPath();
  }

  private boolean isLeftOut(Path path, Path start) {
    Path folder = path.getParent();
    boolean probes =
        folder != null
            && name(folder).equals("CMakeFiles")
            && CMAKE_VERSION.matcher(name(path)).matches();
    return probes
        || VERSION_CONTROL.contains(name(path))
        || skipped.stream()
            .anyMatch(
                glob ->
                    glob.test(SourcePaths.normalize(path.toString()))
                        || glob.test(SourcePaths.normalize(start.relativize(path).toString())));
  }
}
