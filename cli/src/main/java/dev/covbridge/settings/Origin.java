package dev.covbridge.settings;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a value was given.
 *
 * @param folder where its relative paths start from
 * @param name its setting as it was written there, such as {@code --exclude}
 * @param place its file and line, or empty if the caller gave it
 */
public record Origin(Path folder, String name, String place) {
  /** Returns the error for a value that cannot be used. */
  public IllegalArgumentException mistake(@Nullable String cause) {
    return new IllegalArgumentException(
        (place.isEmpty() ? "" : place + ": ") + name + ": " + cause);
  }
}
