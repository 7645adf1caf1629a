package dev.covbridge.capture;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.internal.helper.files.FileExtension;
import dev.covbridge.internal.helper.files.FolderWalk;
import dev.covbridge.internal.helper.files.ForeignFolders;
import dev.covbridge.internal.helper.files.PathGlob;
import dev.covbridge.internal.helper.work.Interrupts;
import dev.covbridge.io.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** The files of a build, by kind. Each is listed once, however many links lead to it. */
final class BuildFiles implements FolderWalk.Visitor {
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
  private final CaptureLog log;

  private BuildFiles(CaptureLog log) {
    this.log = log;
  }

  static BuildFiles find(List<Input> places, List<PathGlob> skipped, CaptureLog log)
      throws IOException {
    BuildFiles files = new BuildFiles(log);
    FolderWalk walk = new FolderWalk(skipped);
    for (Input place : places) {
      if (place.path().isPresent()) {
        walk.path(place.path().get(), files);
      } else {
        walk.glob(place.name(), files);
      }
    }
    Interrupts.check();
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

  @Override
  public void file(Path file, BasicFileAttributes attributes, boolean inFolder) throws IOException {
    add(file, attributes);
    if (inFolder) {
      return;
    }
    named.add(file.normalize());
    // The user who names one file of a pair means both.
    for (Path partner : List.of(withSuffix(file, ".gcno"), withSuffix(file, ".gcda"))) {
      if (name(file).matches("(?s).*\\.gc(no|da)") && Files.isRegularFile(partner)) {
        add(partner, Files.readAttributes(partner, BasicFileAttributes.class));
      }
    }
  }

  /**
   * Leaves out the programs with which CMake probes the compiler. It does enter {@code
   * node_modules} and virtual environments, where a project's native extension is installed.
   */
  @Override
  public boolean enters(Path folder) {
    Path parent = folder.getParent();
    boolean probes =
        parent != null
            && name(parent).equals("CMakeFiles")
            && CMAKE_VERSION.matcher(name(folder)).matches();
    return !probes && !ForeignFolders.isVersionControl(folder);
  }

  @Override
  public void failed(String name, Exception failure) throws IOException {
    log.unreadable(name, failure);
  }

  private void add(Path path, BasicFileAttributes attributes) throws IOException {
    if (attributes.isOther() || !seen.add(identity(path, attributes))) {
      return;
    }
    switch (FileExtension.of(name(path))) {
      case ".gcno" -> addUnlessEmpty(notes, path, attributes);
      case ".gcda" -> addUnlessEmpty(counters, path, attributes);
      case ".profraw" -> addUnlessEmpty(rawProfiles, path, attributes);
      case ".profdata" -> addUnlessEmpty(mergedProfiles, path, attributes);
      default -> others.add(path);
    }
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
    return FolderWalk.identity(path, attributes);
  }
}
