package dev.covbridge.capture;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds programs as a shell would, but never through a relative entry of the search path. */
final class ProgramSearch {
  private final List<Path> folders;

  /** Searches those folders, given as in {@code PATH}. */
  ProgramSearch(String searchPath) {
    this.folders =
        Arrays.stream(searchPath.split(File.pathSeparator, -1))
            .map(File::new)
            .filter(folder -> folder.isAbsolute() && folder.isDirectory())
            .map(File::toPath)
            .toList();
  }

  /** Returns the absolute path of a program that is given by its name or by a path. */
  Optional<Path> find(String program) {
    if (program.contains("/") || program.contains(File.separator)) {
      return at(Path.of(program).toAbsolutePath());
    }
    return folders.stream().flatMap(folder -> at(folder.resolve(program)).stream()).findFirst();
  }

  /** Returns the programs whose names match, by the order of the folders and then by name. */
  List<Path> matching(String regex) {
    Pattern name = Pattern.compile(regex + "(\\.exe)?");
    return folders.stream()
        .flatMap(folder -> children(folder).stream())
        .filter(file -> name.matcher(BuildFiles.name(file)).matches() && at(file).isPresent())
        .toList();
  }

  /** Returns the program at that path, which on Windows has one more suffix. */
  static Optional<Path> at(Path path) {
    return Stream.of(path, path.resolveSibling(BuildFiles.name(path) + ".exe"))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  /** Returns what a folder holds, by name, or nothing if it cannot be listed. */
  static List<Path> children(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }
}
