package dev.covbridge.capture;

import dev.covbridge.capture.internal.BinaryHeader;
import dev.covbridge.capture.internal.PathStart;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * An executable or shared library with LLVM's coverage mapping.
 *
 * @param file its file
 * @param header what it says of itself
 * @param sources the sources that it maps; none if the layout of its mapping is unknown
 * @param pathStart where the relative ones among them start
 * @param functions how many of its functions have counters
 */
record Binary(
    Path file, BinaryHeader header, Set<String> sources, PathStart pathStart, int functions) {
  private static final Pattern BUILD_SCRIPT =
      Pattern.compile(".*/build/[^/]+-[0-9a-f]{16}/build[-_]script[-_][^/]*");

  /** Tells whether cargo made it to run while it builds. A crate may have such a name too. */
  boolean isBuildScript() {
    String path = file.toAbsolutePath().normalize().toString().replace('\\', '/');
    return BUILD_SCRIPT.matcher(path).matches();
  }

  /** Returns how many folders, and then the name up to its first dot, a profile shares with it. */
  int nearnessTo(Path profile) {
    Path own = withoutSuffixes(file);
    Path other = withoutSuffixes(profile);
    int shared = 0;
    while (shared < Math.min(own.getNameCount(), other.getNameCount())
        && own.getName(shared).equals(other.getName(shared))) {
      shared++;
    }
    return shared;
  }

  private static Path withoutSuffixes(Path file) {
    String name = BuildFiles.name(file).replaceFirst("(?s)\\..*", "");
    return file.toAbsolutePath().normalize().resolveSibling(name);
  }
}
