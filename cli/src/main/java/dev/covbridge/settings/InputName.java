package dev.covbridge.settings;

import java.io.File;
import java.nio.file.Path;

/**
 * An input as the user named it.
 *
 * @param label the text before {@code =} in {@code LABEL=INPUT}, or else the whole text
 * @param name a path or a glob from the working directory, or {@code -} for standard input
 * @param isGlob whether the name is a glob
 * @param isLabelled whether it was given as {@code LABEL=INPUT}
 */
public record InputName(String label, String name, boolean isGlob, boolean isLabelled) {
  /** A file that exists is taken by its name, whatever signs that has. */
  static InputName parse(String text, Path folder, boolean mayHaveLabel) {
    int equals = text.indexOf('=');
    boolean labelled =
        mayHaveLabel && equals > 0 && text.lastIndexOf('/', equals) < 0 && !exists(text, folder);
    String label = labelled ? text.substring(0, equals) : text;
    String name = labelled ? text.substring(equals + 1) : text;
    if (name.isEmpty()) {
      throw new IllegalArgumentException("an input's name is empty");
    }
    return new InputName(
        label,
        name.equals("-") ? name : ValueType.from(folder, name),
        firstWildcard(name) >= 0 && !exists(name, folder),
        labelled);
  }

  /** Returns the index of the first sign that makes a name a glob, or -1. */
  static int firstWildcard(String name) {
    for (int i = 0; i < name.length(); i++) {
      if ("*?[{".indexOf(name.charAt(i)) >= 0) {
        return i;
      }
    }
    return -1;
  }

  private static boolean exists(String name, Path folder) {
    return new File(ValueType.from(folder, name)).exists();
  }
}
