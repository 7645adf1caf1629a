package dev.covbridge.internal.helper.files;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds programs as a shell would, but never through a relative entry of the search path. */
public final class ProgramSearch {
  private final List<Path> folders;

  /** Searches those folders, given as in {@code PATH}. */
  public ProgramSearch(String searchPath) {
    this.folders =
        Arrays.stream(searchPath.split(File.pathSeparator, -1))
            .map(File::new)
            .filter(folder -> folder.isAbsolute() && folder.isDirectory())
            .map(File::toPath)
            .toList();
  }

  /** Returns the absolute path of a program that is given by its name or by a path. */
  public Optional<Path> find(String program) {
    if (program.contains("/") || program.contains(File.separator)) {
      return at(Path.of(program).toAbsolutePath());
    }
    return folders.stream().flatMap(folder -> at(folder.resolve(program)).stream()).findFirst();
  }

  /** Returns the programs whose names match, by the order of the folders and then by name. */
  public List<Path> matching(String regex) {
    Pattern name = Pattern.compile(regex + "(\\.exe)?");
    return folders.stream()
        .flatMap(folder -> children(folder).stream())
        .filter(file -> name.matcher(name(file)).matches() && at(file).isPresent())
        .toList();
  }

  /**
   * Returns the programs with a release after their name, as in {@code llvm-cov-19}, newest first.
   */
  public List<Path> releasesOf(String program) {
    Comparator<Path> byRelease =
        Comparator.comparingInt(file -> Integer.parseInt(name(file).replaceAll("[^0-9]", "")));
    return matching(program + "-[0-9]{1,3}").stream().sorted(byRelease.reversed()).toList();
  }

  /** Returns the program at that path, which on Windows has one more suffix. */
  public static Optional<Path> at(Path path) {
    return Stream.of(path, path.resolveSibling(name(path) + ".exe"))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  /** Returns what a folder holds, by name, or nothing if it cannot be listed. */
  public static List<Path> children(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  private static String name(Path path) {
    return Objects.toString(path.getFileName(), "");
  }
}
