package dev.covbridge.settings;

import dev.covbridge.internal.helper.files.FolderWalk;
import dev.covbridge.internal.helper.files.ShellGlob;
import dev.covbridge.io.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What a file of settings may name if it was only found. A pull request can edit such a file, so it
 * must not run a program, nor read or write outside its own folder.
 */
public final class Trust {
  private static final int MOST_LINKS = 40;

  private Trust() {}

  /** Returns what is wrong with a value of a file in some folder, if anything is. */
  public static Optional<String> breach(Setting<?> setting, String text, Path folder) {
    ValueType type = setting.type();
    Object value = type.parse(setting, text, folder);
    return switch (type) {
      case PROGRAM, COMMAND -> Optional.of("names a program");
      case PATH -> leaves(folder, value.toString());
      case OUTPUT -> outputLeaves(folder, value.toString());
      case NAMED_OUTPUT -> outputLeaves(folder, ((Map.Entry<?, ?>) value).getValue().toString());
      case INPUT -> ((InputName) value).input().flatMap(input -> leaves(folder, input));
      case FLAG, TEXT, CHOICE, PAIR, REGEX, PERCENT, SIZE, COUNT, BASE -> Optional.empty();
    };
  }

  private static Optional<String> leaves(Path folder, Input input) {
    if (input.path().isPresent()) {
      return leaves(folder, input.name());
    }
    String fixed = ShellGlob.start(input.name());
    return input.name().indexOf("..", fixed.length()) >= 0
        ? Optional.of("has .. in a glob")
        : leaves(folder, fixed).or(() -> matchLeaves(folder, input.name()));
  }

  /** A wildcard may match a link, so each match is held to the rule as if it were named. */
  private static Optional<String> matchLeaves(Path folder, String glob) {
    try {
      return ShellGlob.expand(glob).stream()
          .flatMap(match -> leaves(folder, match.toString()).stream())
          .findFirst();
    } catch (IOException e) {
      return Optional.empty(); // A run that uses this glob fails on it too, and says why.
    }
  }

  private static Optional<String> outputLeaves(Path folder, String name) {
    return name.equals("-") ? Optional.empty() : leaves(folder, name);
  }

  private static Optional<String> leaves(Path folder, String name) {
    try {
      Path home = followed(folder, 0);
      Path path = followed(Path.of(name), 0);
      if (!path.startsWith(home)) {
        return Optional.of("leads outside the file's folder");
      }
      // Git may run what is written into .git, such as a hook.
      return FolderWalk.entersGit(home, path) ? Optional.of("leads into .git") : Optional.empty();
    } catch (IOException e) {
      return Optional.of("has links that cannot be followed");
    }
  }

  /** Follows every link in a path, also where the path or a link's target does not exist yet. */
  private static Path followed(Path path, int links) throws IOException {
    if (links > MOST_LINKS) {
      throw new IOException("too many links");
    }
    Path absolute = path.toAbsolutePath();
    Path reached = Objects.requireNonNull(absolute.getRoot());
    for (Path name : absolute) {
      reached = reached.resolve(name).normalize();
      if (Files.isSymbolicLink(reached)) {
        reached = followed(reached.resolveSibling(Files.readSymbolicLink(reached)), links + 1);
      }
    }
    return reached;
  }
}
