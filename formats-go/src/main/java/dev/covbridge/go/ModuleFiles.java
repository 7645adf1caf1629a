package dev.covbridge.go;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads the directives of {@code go.mod} and {@code go.work}, which share one syntax. */
final class ModuleFiles {
  /** A comment, a quoted word, a parenthesis, or a bare word. */
  private static final Pattern TOKEN =
      Pattern.compile("//.*|\"(?:[^\"\\\\]++|\\\\.)*+\"|`[^`]*+`|[()]|(?:[^\\s()/]++|/(?!/))++");

  private ModuleFiles() {}

  /**
   * Returns the first argument of each directive of a kind, whether it is written {@code use a} or
   * as a block, {@code use (}, with one on each line.
   */
  static List<String> arguments(String text, String directive) {
    List<String> found = new ArrayList<>();
    String block = "";
    for (String line : text.replace("\uFEFF", "").lines().toList()) {
      List<String> words = words(line);
      if (words.isEmpty()) {
        continue;
      }
      if (words.get(words.size() - 1).equals(")")) {
        block = "";
      } else if (block.equals(directive)) {
        found.add(unquote(words.get(0)));
      } else if (block.isEmpty() && words.size() > 1 && words.get(1).equals("(")) {
        block = words.get(0);
      } else if (block.isEmpty() && words.size() > 1 && words.get(0).equals(directive)) {
        found.add(unquote(words.get(1)));
      }
    }
    return found;
  }

  private static List<String> words(String line) {
    return TOKEN
        .matcher(line)
        .results()
        .map(MatchResult::group)
        .filter(word -> !word.startsWith("//"))
        .toList();
  }

  private static String unquote(String word) {
    return word.matches("\".*\"|`.*`")
        ? word.substring(1, word.length() - 1).replace("\\\\", "\\")
        : word;
  }
}
