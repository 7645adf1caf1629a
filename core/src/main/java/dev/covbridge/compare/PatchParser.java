package dev.covbridge.compare;

import static java.util.Objects.requireNonNullElse;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses a unified diff. A hunk is read by its counts, so no line of code is taken for a header.
 */
final class PatchParser {
  private static final Pattern HUNK =
      Pattern.compile("@@ -([0-9]{1,9})(?:,([0-9]{1,9}))? \\+([0-9]{1,9})(?:,([0-9]{1,9}))? @@");
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;]*m");
  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

  private final String name;
  private final List<String> lines;
  private final List<FileEdits> files = new ArrayList<>();
  private final Set<String> newPaths = new HashSet<>();
  private int next;
  private boolean sawHeader;
  private String gitHeader = "";
  private String movedFrom = "";
  private boolean moved;
  private @Nullable FileEdits current;

  /** Takes the patch's bytes, one character each. */
  PatchParser(String name, String text) {
    this.name = name;
    String plain =
        COLOUR.matcher(text.startsWith(BYTE_ORDER_MARK) ? text.substring(3) : text).replaceAll("");
    this.lines =
        plain.isEmpty()
            ? List.of()
            : List.of(plain.replaceFirst("\r?\n\\z", "").split("\r?\n", -1));
  }

  List<FileEdits> parse() throws ReportException {
    while (next < lines.size()) {
      String line = lines.get(next++);
      if (line.startsWith("diff ")
          || line.startsWith("Binary files ")
          || line.startsWith("Only in ")) {
        sawHeader = true;
        gitHeader = line.startsWith("diff --git ") ? line.substring("diff --git ".length()) : "";
        current = null;
        moved = false;
      } else if (!gitHeader.isEmpty() && line.matches("(?s)(rename|copy) (from|to) .+")) {
        move(line);
      } else if (line.startsWith("--- ")
          && next < lines.size()
          && lines.get(next).startsWith("+++ ")) {
        header(line.substring(4), lines.get(next++).substring(4));
        if (next == lines.size()) {
          throw error("the patch is cut off: no hunk follows the header");
        }
      } else if (line.startsWith("@@")) {
        hunk(line);
      }
    }
    if (!sawHeader && !lines.stream().allMatch(String::isBlank)) {
      throw new ReportException(
          Diagnostic.of(Kind.MALFORMED_INPUT, Position.of(name), "not a unified diff")
              .withAdvice("make it with git diff or diff -u"));
    }
    if (files.isEmpty()
        && lines.stream().anyMatch(line -> line.startsWith("> ") || line.startsWith("*** "))) {
      throw error("not a unified diff, but one of another style");
    }
    return files;
  }

  private void move(String line) throws ReportException {
    String[] words = line.split(" ", 3);
    if (words[1].equals("from")) {
      movedFrom = PatchPaths.decode(words[2]);
    } else {
      begin(movedFrom, PatchPaths.decode(words[2]), words[0].equals("copy"));
      moved = true;
    }
  }

  private void header(String oldField, String newField) throws ReportException {
    sawHeader = true;
    if (!moved) {
      List<String> paths = PatchPaths.of(oldField, newField, gitHeader);
      begin(paths.get(0), paths.get(1), false);
    }
    moved = false;
    gitHeader = "";
  }

  private void begin(String oldPath, String newPath, boolean copy) throws ReportException {
    if (!newPath.isEmpty() && !newPaths.add(newPath)) {
      throw error(newPath + " is changed twice; give one diff of the whole change, not a series");
    }
    current = new FileEdits(oldPath, newPath, copy);
    files.add(current);
  }

  private void hunk(String header) throws ReportException {
    Matcher counts = HUNK.matcher(header);
    FileEdits file = current;
    if (!counts.lookingAt() || file == null) {
      throw error(
          header.startsWith("@@@")
              ? "a combined diff of a merge cannot be used"
              : file == null
                  ? "a hunk comes before any file's header"
                  : "not a hunk's header: " + Diagnostic.quote(header));
    }
    int oldCount = Integer.parseInt(requireNonNullElse(counts.group(2), "1"));
    int newCount = Integer.parseInt(requireNonNullElse(counts.group(4), "1"));
    // An empty side names the line before the hunk.
    int oldLine = Math.max(1, Integer.parseInt(counts.group(1)) + (oldCount == 0 ? 1 : 0));
    int newLine = Math.max(1, Integer.parseInt(counts.group(3)) + (newCount == 0 ? 1 : 0));
    int oldEnd = oldLine + oldCount;
    int newEnd = newLine + newCount;
    while (oldLine < oldEnd || newLine < newEnd) {
      int first = next;
      int removed = run('-', oldEnd - oldLine);
      List<String> removedText =
          lines.subList(first, next).stream()
              .filter(line -> line.startsWith("-"))
              .map(line -> line.substring(1))
              .toList();
      int inserted = run('+', newEnd - newLine);
      if (removed + inserted > 0) {
        file.replace(oldLine, removedText, newLine, inserted);
      } else if (oldLine < oldEnd && newLine < newEnd && run(' ', 1) == 1) {
        removed = 1;
        inserted = 1;
      } else {
        throw error("the hunk is cut off: it has fewer lines than its header says");
      }
      oldLine += removed;
      newLine += inserted;
    }
    // Two dashes start the next header, or the signature of a mail.
    if (next < lines.size() && lines.get(next).matches("(?s)(\\+|-(?!-)).*")) {
      next++;
      throw error("the hunk has more lines than its header says");
    }
  }

  /** Takes up to so many lines with one sign. An editor may have trimmed a context line's space. */
  private int run(char sign, int most) {
    int count = 0;
    for (; next < lines.size() && count < most; next++) {
      char first = lines.get(next).isEmpty() ? ' ' : lines.get(next).charAt(0);
      if (first == sign) {
        count++;
      } else if (first != '\\') {
        break;
      }
    }
    return count;
  }

  private ReportException error(String message) {
    return new ReportException(
        Diagnostic.of(Kind.MALFORMED_INPUT, Position.of(name, next), message));
  }
}
