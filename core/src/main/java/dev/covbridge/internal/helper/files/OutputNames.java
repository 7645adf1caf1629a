package dev.covbridge.internal.helper.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names of the files that writing an output makes, so that reading can leave them out. */
public final class OutputNames {
  private static final String TEMPORARY_PREFIX = ".covbridge-";

  private OutputNames() {}

  /** Returns a name for a file that is still being written. */
  public static String temporary() {
    return TEMPORARY_PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
  }

  /** Tells whether a name is of a file that is being written, or that a killed run left. */
  public static boolean isTemporary(String name) {
    return name.startsWith(TEMPORARY_PREFIX) && name.endsWith(".tmp");
  }

  /** Returns the path of a numbered part: {@code coverage-2.xml} of {@code coverage.xml}. */
  public static Path part(Path whole, int number) {
    String name = String.valueOf(whole.getFileName());
    int dot = extensionAt(name);
    return whole.resolveSibling(name.substring(0, dot) + "-" + number + name.substring(dot));
  }

  /** Returns the existing files that are named as parts of {@code whole}. */
  public static List<Path> namedAsParts(Path whole) throws IOException {
    String name = String.valueOf(whole.getFileName());
    int dot = extensionAt(name);
    Pattern part =
        Pattern.compile(
            Pattern.quote(name.substring(0, dot))
                + "-[1-9][0-9]*"
                + Pattern.quote(name.substring(dot)));
    Path folder = whole.resolveSibling("");
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> siblings = Files.list(folder)) {
      return siblings
          .filter(file -> part.matcher(String.valueOf(file.getFileName())).matches())
          .sorted()
          .toList();
    }
  }

  /** Tells whether a name with {@code /} between its segments stays below the folder it is in. */
  public static boolean isPlainRelative(String name) {
    for (String segment : name.split("/", -1)) {
      if (segment.isEmpty()
          || segment.equals(".")
          || segment.equals("..")
          || segment.chars().anyMatch(c -> c < ' ' || c == '\\' || c == ':')) {
        return false;
      }
    }
    return true;
  }

  private static int extensionAt(String name) {
    String plain = Compression.withoutSuffix(name);
    int dot = plain.lastIndexOf('.');
    return dot > 0 ? dot : plain.length();
  }
}
