package dev.covbridge.cli;

import dev.covbridge.source.SourceText;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Replaces each {@code @FILE} by the arguments in it, and {@code @@} at a start by {@code @}. A
 * backslash is no escape, which would silently change a regex or a Windows path.
 */
final class ArgumentFiles {
  private ArgumentFiles() {}

  static List<String> expand(String... args) throws IOException {
    List<String> expanded = new ArrayList<>();
    for (String arg : args) {
      expand(arg, new HashSet<>(), expanded);
    }
    return expanded;
  }

  private static void expand(String arg, Set<String> open, List<String> into) throws IOException {
    File file = arg.startsWith("@") && !arg.startsWith("@@") ? new File(arg.substring(1)) : null;
    if (file == null || !file.canRead() || file.isDirectory()) {
      into.add(arg.startsWith("@@") ? arg.substring(1) : arg);
      return;
    }
    if (!open.add(arg)) {
      throw new IOException(file + ": this file of arguments includes itself");
    }
    for (String line : SourceText.lines(file.getName(), Files.readAllBytes(file.toPath()))) {
      for (String word : words(line)) {
        expand(word, open, into);
      }
    }
    open.remove(arg);
  }

  /** Splits at spaces outside quotes, up to a comment. A quote that is never closed is text. */
  private static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = null;
    for (int i = 0; i < line.length() && (word != null || line.charAt(i) != '#'); i++) {
      char c = line.charAt(i);
      int close = c == '"' || c == '\'' ? line.indexOf(c, i + 1) : -1;
      if (!Character.isWhitespace(c)) {
        word = word == null ? new StringBuilder() : word;
        word.append(line, close < 0 ? i : i + 1, close < 0 ? i + 1 : close);
        i = Math.max(i, close);
      }
      if (word != null && (Character.isWhitespace(c) || i + 1 == line.length())) {
        words.add(word.toString());
        word = null;
      }
    }
    return words;
  }
}
