package dev.covbridge.compare;

import java.util.regex.Pattern;

/** Recognises the lines that git and diff write between hunks. */
final class PatchSyntax {
  private static final Pattern GIT_FIELD =
      Pattern.compile(
          "index [0-9a-f,]+\\.\\.|(old|new|new file|deleted file) mode [0-7]{6}"
              + "|(dis)?similarity index [0-9]|(rename|copy) (from|to) (?s).");
  private static final Pattern SUBMODULE =
      Pattern.compile(
          "(?s)Submodule .+ ([0-9a-f]{4,}\\.{2,3}[0-9a-f]{4,}( \\([a-z ]+\\))?:?"
              + "|contains (modified|untracked) content)");
  private static final Pattern FILLER =
      Pattern.compile("$|  [<>] |\\\\ |Index: |={20}|Common subdirectories: |File .+ is a ");
  private static final Pattern OTHER_STYLE =
      Pattern.compile("(?s)[0-9][0-9,]*[acd][0-9,]*|\\*{15}( .*)?|Files .+ differ");
  private static final Pattern BINARY_DATA = Pattern.compile("(literal|delta) [0-9]+");

  private PatchSyntax() {}

  /** Tells whether a line starts a block of a {@code GIT binary patch}. */
  static boolean startsBinaryData(String line) {
    return BINARY_DATA.matcher(line).matches();
  }

  /** Tells whether a line is one of those between {@code diff --git} and {@code ---}. */
  static boolean isGitField(String line) {
    return GIT_FIELD.matcher(line).lookingAt();
  }

  /** Tells whether such a line ends in the mode of a submodule or of a symbolic link. */
  static boolean isSubmoduleOrLink(String field) {
    return field.endsWith(" 160000") || field.endsWith(" 120000");
  }

  /** Tells whether a line reports on a submodule, as with {@code --submodule=log}. */
  static boolean isSubmodule(String line) {
    return SUBMODULE.matcher(line).matches();
  }

  /** Tells whether a line starts the diff of a file against several parents. */
  static boolean isCombined(String line) {
    return line.startsWith("diff --cc ") || line.startsWith("diff --combined ");
  }

  /** Tells whether a line is part of a diff, though it says nothing of a file's lines. */
  static boolean isFiller(String line) {
    return FILLER.matcher(line).lookingAt();
  }

  /** Tells whether a line is a change in diff's normal, ed, context or brief style. */
  static boolean isOtherStyle(String line) {
    return OTHER_STYLE.matcher(line).matches();
  }
}
