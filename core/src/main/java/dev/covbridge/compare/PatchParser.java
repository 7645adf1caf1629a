package dev.covbridge.compare;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses a unified diff. A hunk is read by its counts, so no line of code is taken for a header.
 */
final class PatchParser {
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;]*m");
  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";
  private static final String GIT_DIFF = "diff --git ";
  private static final String BINARY_FILES = "Binary files ";
  private static final String DIFFER = " differ";
  private static final String MAKE_AGAIN =
      "make the patch again with git diff or diff -u, and pass it on unchanged";

  private final String name;
  private final List<String> lines;
  private final boolean endsInLineFeed;
  private final CommitMessages messages;
  private final PatchSeries series = new PatchSeries();
  private int next;
  private boolean sawDiff;
  private boolean sawUnifiedDiff;
  private boolean cutOff;
  private int otherStyleLine;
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
    this.endsInLineFeed = plain.endsWith("\n");
    this.messages = new CommitMessages(lines);
  }

  List<FileEdits> parse() throws ReportException {
    while (next < lines.size()) {
      if (messages.isMailText(next)) {
        series.startCommit();
        current = null;
        next++;
      } else if (atFileNames()) {
        begin(fileNames(""), false);
      } else {
        line(lines.get(next++));
      }
    }
    List<FileEdits> files = series.asOneDiff();
    if (otherStyleLine > 0 && !sawUnifiedDiff) {
      throw notUnified(Position.of(name, otherStyleLine), ", but one of another style");
    }
    if (cutOff) {
      boolean joined = lines.get(lines.size() - 1).contains("@@ -");
      throw error(
          joined
              ? "the patch has lost its line ends"
              : "the patch is cut off: no hunk follows the header",
          joined ? "keep it in a file; a shell variable without quotes joins lines" : MAKE_AGAIN);
    }
    if (!sawDiff && !sawUnifiedDiff && !lines.stream().allMatch(String::isBlank)) {
      throw notUnified(Position.of(name), "");
    }
    return files;
  }

  private void line(String line) throws ReportException {
    if (line.startsWith("@@")) {
      hunk(line);
    } else if (line.startsWith(GIT_DIFF)) {
      gitFile(withGitsPrefixes(line.substring(GIT_DIFF.length())));
    } else if (PatchSyntax.isCombined(line)) {
      throw combinedDiff();
    } else if (line.startsWith(BINARY_FILES) && line.endsWith(DIFFER) && line.contains(" and ")) {
      String both = line.substring(BINARY_FILES.length(), line.length() - DIFFER.length());
      List<String> fields = PatchPaths.split(withGitsPrefixes(both), " and ");
      begin(PatchPaths.of(fields.get(0), fields.get(1), ""), false).markBinary();
      endFile();
    } else if (next == lines.size() && PatchEnding.startsHeader(line, endsInLineFeed)) {
      cutOff = true;
    } else if (line.startsWith("diff -")
        || line.startsWith("Only in ")
        || PatchSyntax.isSubmodule(line)) {
      endFile();
    } else if (!PatchSyntax.isFiller(line)) {
      if (otherStyleLine == 0 && PatchSyntax.isOtherStyle(line)) {
        otherStyleLine = next;
      }
      series.startCommit();
      next = messages.endOfText(next - 1);
    }
  }

  /** Reads what git says of one file, up to its first hunk. */
  private void gitFile(String header) {
    endFile();
    sawUnifiedDiff = true;
    List<String> fields = PatchPaths.split(header, " ");
    String oldField = fields.get(0);
    String newField = fields.get(1);
    String movedFrom = "";
    FileEdits moved = null;
    boolean pointer = false;
    int firstField = next;
    while (PatchSyntax.isGitField(peek(0))) {
      String line = lines.get(next++);
      List<String> words = List.of(line.split(" ", 3));
      if (words.get(1).equals("from")) {
        movedFrom = words.get(2);
      } else if (words.get(1).equals("to")) {
        moved = begin(PatchPaths.ofMove(movedFrom, words.get(2), header), line.startsWith("copy"));
      } else {
        oldField = line.startsWith("new file ") ? PatchPaths.NO_FILE : oldField;
        newField = line.startsWith("deleted file ") ? PatchPaths.NO_FILE : newField;
        pointer |= PatchSyntax.isSubmoduleOrLink(line);
      }
    }
    if (atFileNames()) {
      List<String> paths = fileNames(header);
      if (pointer) {
        // Its hunk names a commit or a target, and no line of a file: read it, but do not keep it.
        current = new FileEdits(paths.get(0), paths.get(1), false);
      } else if (moved == null) {
        begin(paths, false);
      }
    } else if ((peek(0).startsWith(BINARY_FILES) && peek(0).endsWith(DIFFER))
        || peek(0).equals("GIT binary patch")) {
      next++;
      (moved == null ? begin(PatchPaths.of(oldField, newField, header), false) : moved)
          .markBinary();
      skipBinaryData();
      endFile();
    } else if (next + 1 >= lines.size()) {
      cutOff = !PatchEnding.needsNoHunk(lines.subList(firstField, next));
    }
  }

  /**
   * Skips a binary patch's two blocks, one to apply it and one to undo it. An empty line ends each.
   */
  private void skipBinaryData() {
    while (PatchSyntax.startsBinaryData(peek(0))) {
      do {
        next++;
      } while (!peek(0).isEmpty() && peek(0).indexOf(' ') < 0);
      if (next < lines.size() && peek(0).isEmpty()) {
        next++;
      }
    }
  }

  private boolean atFileNames() {
    return peek(0).startsWith("--- ") && peek(1).startsWith("+++ ");
  }

  private List<String> fileNames(String gitHeader) {
    List<String> paths =
        PatchPaths.of(
            withGitsPrefixes(peek(0).substring(4)),
            withGitsPrefixes(peek(1).substring(4)),
            gitHeader);
    next += 2;
    sawUnifiedDiff = true;
    cutOff = next == lines.size();
    return paths;
  }

  /** Bitbucket writes {@code src://} and {@code dst://} where git has {@code a/} and {@code b/}. */
  private static String withGitsPrefixes(String paths) {
    return paths.replace("src://", "a/").replace("dst://", "b/");
  }

  private FileEdits begin(List<String> paths, boolean copy) {
    FileEdits file = new FileEdits(paths.get(0), paths.get(1), copy);
    series.add(file, Position.of(name, next));
    current = file;
    return file;
  }

  private void endFile() {
    sawDiff = true;
    current = null;
  }

  private void hunk(String line) throws ReportException {
    FileEdits file = current;
    if (line.startsWith("@@@")) {
      throw combinedDiff();
    } else if (file == null) {
      throw error("a hunk comes before any file's header", MAKE_AGAIN);
    }
    HunkHeader header =
        HunkHeader.parse(line)
            .orElseThrow(() -> error("not a hunk's header: " + Diagnostic.quote(line), MAKE_AGAIN));
    int oldLine = header.oldLine();
    int newLine = header.newLine();
    int oldEnd = oldLine + header.oldCount();
    int newEnd = newLine + header.newCount();
    int body = next;
    boolean changed = false;
    while (oldLine < oldEnd || newLine < newEnd) {
      int first = next;
      int removed = run('-', oldEnd - oldLine);
      List<String> removedText =
          lines.subList(first, next).stream()
              .filter(text -> text.startsWith("-"))
              .map(text -> text.substring(1))
              .toList();
      int inserted = run('+', newEnd - newLine);
      if (removed + inserted > 0) {
        file.replace(oldLine, removedText, newLine, inserted);
        changed = true;
      } else if (oldLine < oldEnd && newLine < newEnd && run(' ', 1) == 1) {
        removed = 1;
        inserted = 1;
      } else {
        throw error("the hunk is cut off: it has fewer lines than its header says", MAKE_AGAIN);
      }
      oldLine += removed;
      newLine += inserted;
    }
    // Two dashes start the next header, or the signature of a mail.
    if (peek(0).matches("(?s)(\\+|-(?!-)).*")) {
      next++;
      throw error("the hunk has more lines than its header says", MAKE_AGAIN);
    }
    if (!changed) {
      throw error(
          "the hunk adds and removes no line", "make a diff of whole lines, not one of words");
    }
    file.addHunk(new Hunk(line, header, lines.subList(body, next)));
  }

  /**
   * Reads up to {@code most} lines that start with {@code sign}. An empty line counts as a context
   * line whose space an editor trimmed.
   */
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

  /** Returns a line that is not yet read, or an empty one past the end. */
  private String peek(int ahead) {
    return next + ahead < lines.size() ? lines.get(next + ahead) : "";
  }

  private ReportException combinedDiff() {
    return error(
        "a combined diff of a merge cannot be used",
        "compare with one parent only, as git diff BASE...HEAD does");
  }

  private static ReportException notUnified(Position position, String detail) {
    return new ReportException(
        Diagnostic.of(Kind.MALFORMED_INPUT, position, "not a unified diff" + detail)
            .withAdvice("make it with git diff or diff -u"));
  }

  private ReportException error(String message, String advice) {
    return new ReportException(
        Diagnostic.of(Kind.MALFORMED_INPUT, Position.of(name, next), message).withAdvice(advice));
  }
}
